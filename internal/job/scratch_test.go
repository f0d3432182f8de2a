package job

import (
	"context"
	"runtime"
	"runtime/debug"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/view"
)

// newJob returns a Job that has no scratch yet.
func newJob(t *testing.T) *Job {
	j := new(Job)
	j.call = &j.own
	t.Cleanup(j.Finish)
	return j
}

func TestWordsAreAlignedAndBoundedToTheEndOfAnArea(t *testing.T) {
	j := newJob(t)
	for _, n := range []int{baseWords + 1, 1, 7, baseWords - 24, 1, 1, 9, baseWords} {
		words := j.Words(n)
		require.Len(t, view.CacheAligned(words), n)
		require.Equal(t, n, cap(words))
	}
	assert.Nil(t, j.base, "the base can only be the bottom of the stack")
}

func TestFinishLetsGoOfBorrowedBlocks(t *testing.T) {
	const n = 1 << 20
	j := Start()
	j.Words(n)
	j.Finish()
	runtime.GC()
	runtime.GC()
	assert.Nil(t, shelf.takeBestFit(n))
	runtime.KeepAlive(j)
}

func TestShortRequestLeavesAHugeBlockAlone(t *testing.T) {
	const n = 1 << 21
	j := newJob(t)
	huge := &j.Words(n)[0]
	j.Release(Mark{})
	assert.NotSame(t, huge, &j.Words(n / 5)[0])
}

func TestNewMemoryNoticesCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	assert.Equal(t, context.Canceled, Run(ctx, Options{}, func(j *Job) {
		assert.Len(t, j.Result(LinearRun), LinearRun)
		cancel()
		j.Result(LinearRun)
	}))
}

// A list that grew with every use would allocate too rarely to show in an average per call.
func TestReusingBlocksAllocatesNothing(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	j := Start()
	defer j.Finish()
	assert.Zero(t, testing.AllocsPerRun(2, func() {
		for range 1000 {
			j.Words(2 * baseWords)
			j.Words(3 * baseWords)
			j.Release(Mark{})
		}
	}))
}
