//go:build (amd64 || arm64) && !race

package job

import (
	"fmt"
	"os"
	"regexp"
	"runtime"
	"runtime/debug"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// advised returns the ranges of addresses for which the process has asked for huge pages.
func advised(t *testing.T) (ranges [][2]uint64) {
	maps, err := os.ReadFile("/proc/self/smaps")
	require.NoError(t, err)
	for _, m := range regexp.MustCompile(`(?ms)^([0-9a-f]+)-([0-9a-f]+) .*?^VmFlags:([^\n]*)`).FindAllSubmatch(maps, -1) {
		if regexp.MustCompile(`\bhg\b`).Match(m[3]) {
			ranges = append(ranges, [2]uint64{hexadecimal(t, string(m[1])), hexadecimal(t, string(m[2]))})
		}
	}
	return ranges
}

func hexadecimal(t *testing.T, s string) uint64 {
	v, err := strconv.ParseUint(s, 16, 64)
	require.NoError(t, err)
	return v
}

func requireMappings(t *testing.T) {
	if testing.Short() || !hugePagesOnRequest() {
		t.Skip("needs a real kernel that gives huge pages on request")
	}
	require.Eventually(t, func() bool { runtime.GC(); return advised(t) == nil }, time.Minute, time.Millisecond)
}

func TestAdviceCoversOneBlockAndGoesWithIt(t *testing.T) {
	requireMappings(t)
	j := Start()
	words := j.Zeros(3 * mappedWords)
	start := hexadecimal(t, fmt.Sprintf("%p", words)[2:])
	assert.Zero(t, start%hugePage)
	for range 3 {
		runtime.GC()
	}
	assert.Equal(t, [][2]uint64{{start, start + 8*uint64(len(words))}}, advised(t), "a borrowed block stays")
	j.Finish()
	requireMappings(t)
}

func TestALongerMappingReplacesIdleOnes(t *testing.T) {
	requireMappings(t)
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	j := newJob(t)
	kept := j.Zeros(mappedWords)
	mark := j.Mark()
	for _, times := range []int{2, 3, 4, 2} {
		j.Zeros(times * mappedWords)
		assert.Len(t, advised(t), 2)
		j.Release(mark)
	}
	assert.Zero(t, kept[0])
}

func TestScratchStaysOnTheHeapUnderAMemoryLimit(t *testing.T) {
	requireMappings(t)
	defer debug.SetMemoryLimit(debug.SetMemoryLimit(1 << 40))
	newJob(t).Words(mappedWords)
	assert.Empty(t, advised(t))
}
