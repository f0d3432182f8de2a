//go:build !race

package natural_test

import (
	"fmt"
	"runtime"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/test/effort"
	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/natural"
)

// Memory jumps wherever the plan changes, so the lengths step through both transforms.
func TestProductMemoryIsBoundedAndGivenBack(t *testing.T) {
	effort.SkipUnlessExhaustive(t, "millions of words")
	lengths := []int{1 << 16, 1<<16 + 1, 68_385, 75_000, 82_000, 1<<17 + 9000, 147_000, 200_000, 600_000, 1_500_000}
	for words := 1 << 15; words < 1<<18; words += words / 24 {
		lengths = append(lengths, words)
	}
	for _, workers := range []int{1, 2} {
		for _, words := range lengths {
			t.Run(fmt.Sprint(words, " words, ", workers, " workers"), func(t *testing.T) { checkProductMemory(t, words, workers) })
		}
	}
}

func checkProductMemory(t *testing.T, words, workers int) {
	defer job.Pretend(workers)()
	x, y, result := randomNatural(1, words), randomNatural(2, words), int64(16*words)
	x.Mul(y) // builds the twiddle tables, which stay
	live := liveHeap()
	var z nat
	allocated := int64(testwords.AllocatedBy(func() { z = x.Mul(y) }))

	limit := 8 * result
	if words < 1<<16 { // from there on, the multiple alone has room for a second worker
		limit += int64(workers-1) * natural.BytesPerHelper
	}
	// All that is allocated bounds the peak.
	assert.LessOrEqual(t, allocated, limit)
	t.Logf("%.2f times the result", float64(allocated)/float64(result))
	// A helper may end after its call has returned, and holds its own scratch until then.
	assert.Eventually(t, func() bool { return liveHeap()-live <= result+result/8 }, 10*time.Second, time.Millisecond)
	runtime.KeepAlive([]nat{x, y, z})
}
