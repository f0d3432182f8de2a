package job

import (
	"context"
	"errors"
	"runtime"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func withProcs(t *testing.T, n int) {
	before := runtime.GOMAXPROCS(n)
	t.Cleanup(func() {
		runtime.GOMAXPROCS(before)
		assert.Zero(t, allHelpers.Load(), "a helper outlived its call")
	})
}

func run(t *testing.T, workers int, f func(j *Job)) {
	assert.NoError(t, Run(context.Background(), Options{Workers: workers}, f))
}

func TestScratchAreasNeverOverlap(t *testing.T) {
	j := Start()
	defer j.Finish()
	var descend func(depth int)
	descend = func(depth int) {
		defer j.Release(j.Mark())
		words := j.Zeros([]int{0, 1, 9, baseWords - 8, 3 * baseWords, 100}[depth%6])
		require.NotContains(t, words, uint64(1))
		for i := range words {
			words[i] = uint64(depth)
		}
		for range min(depth, 1+depth%2) {
			descend(depth - 1)
		}
		for _, w := range words {
			if w != uint64(depth) {
				t.Fatalf("depth %d was overwritten by %d", depth, w)
			}
		}
	}
	descend(8)
	assert.Equal(t, Mark{}, j.Mark())
}

func TestBlocksAreReusedAndThenCollected(t *testing.T) {
	const n = 1 << 22
	address := func() *uint64 {
		j := Start()
		defer j.Finish()
		return &j.Words(n)[0]
	}
	first := address()
	require.Same(t, first, address())
	runtime.GC()
	runtime.GC()
	assert.Nil(t, shelf.takeBestFit(n))
}

// gauge records the most goroutines that were inside it at once.
type gauge struct{ now, most atomic.Int32 }

func (g *gauge) hold() {
	n := g.now.Add(1)
	for most := g.most.Load(); n > most && !g.most.CompareAndSwap(most, n); {
		most = g.most.Load()
	}
	time.Sleep(time.Millisecond)
	g.now.Add(-1)
}

func TestNestedLoopsRunEachTaskOnceWithinTheAllowance(t *testing.T) {
	withProcs(t, 8)
	for workers, want := range map[int]int32{1: 1, 2: 2, 3: 3, 0: 8, 100: 8} {
		var g gauge
		var runs [6][10]int
		run(t, workers, func(j *Job) {
			j.For(len(runs), func(j *Job, outer int) {
				j.For(len(runs[outer]), func(_ *Job, inner int) {
					runs[outer][inner]++
					g.hold()
				})
			})
		})
		for _, row := range runs {
			assert.Equal(t, [10]int{1, 1, 1, 1, 1, 1, 1, 1, 1, 1}, row)
		}
		assert.LessOrEqual(t, g.most.Load(), want, workers)
		assert.GreaterOrEqual(t, g.most.Load(), min(want, 2), workers)
	}
}

func TestManyCallersShareTheHelpers(t *testing.T) {
	const procs, callers = 4, 20
	withProcs(t, procs)
	var g gauge
	var group sync.WaitGroup
	for range callers {
		group.Go(func() { run(t, 0, func(j *Job) { j.For(20, func(*Job, int) { g.hold() }) }) })
	}
	group.Wait()
	assert.Less(t, g.most.Load(), int32(callers+procs))
}

func TestPanicReachesTheCallerAfterAllTasksEnd(t *testing.T) {
	withProcs(t, 4)
	failure := errors.New("failure")
	var g gauge
	assert.PanicsWithValue(t, failure, func() {
		run(t, 0, func(root *Job) {
			root.For(1000, func(j *Job, _ int) {
				if g.hold(); j != root {
					j.Both(func(*Job) {}, func(*Job) { panic(failure) })
				}
			})
		})
	})
	assert.Zero(t, g.now.Load())
}

func TestCancellationUnwindsEveryWorker(t *testing.T) {
	withProcs(t, 4)
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	var reported int64
	err := Run(ctx, Options{Report: func(work int64) { reported = work; cancel() }}, func(j *Job) {
		j.For(4, func(j *Job, _ int) {
			for {
				j.Tick(3)
				runtime.Gosched()
			}
		})
	})
	assert.Equal(t, context.Canceled, err)
	assert.True(t, reported > 0 && reported%3 == 0, reported)
	assert.Equal(t, context.Canceled, Run(ctx, Options{}, func(*Job) { t.Error("ran after cancellation") }))
}
