package job

import (
	"context"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// together runs one task on root and one on a helper, at the same time.
func together(root *Job, own, helped func(*Job)) {
	if root.crew == nil {
		awaitHelpers() // the last call's may still hold the place
	}
	var started sync.WaitGroup
	started.Add(2)
	root.For(2, func(j *Job, _ int) {
		started.Done()
		started.Wait()
		if j == root {
			own(j)
		} else {
			helped(j)
		}
	})
}

func TestForOutwaitsASlowHelper(t *testing.T) {
	withProcs(t, 2)
	j := Start()
	var ended atomic.Bool
	together(j, func(*Job) {}, func(*Job) {
		time.Sleep(100 * patience)
		ended.Store(true)
	})
	assert.True(t, ended.Load())
	assert.Empty(t, j.crew.open)
	j.Finish()
}

// The inner loop cannot end unless its opening wakes the caller.
func TestOpeningALoopWakesASleeper(t *testing.T) {
	withProcs(t, 2)
	run(t, 2, func(root *Job) {
		together(root, func(*Job) {}, func(helper *Job) {
			for helper.crew.sleeping.Load() == 0 {
				time.Sleep(patience)
			}
			together(helper, func(*Job) {}, func(j *Job) { assert.Same(t, root, j) })
		})
	})
}

func TestLimitsEndWithTheCall(t *testing.T) {
	withProcs(t, 4)
	run(t, 100, func(j *Job) { assert.Equal(t, 4, j.Workers()) })
	for range 10 {
		run(t, 1, func(*Job) {})
		j := Start()
		assert.Equal(t, 4, j.Workers())
		j.Finish()
	}
}

func TestOnlyTheCallerReportsAndInOneUnit(t *testing.T) {
	withProcs(t, 2)
	for bySteps, want := range map[bool][]int64{false: {101}, true: {1010}} {
		var got []int64
		options := Options{BySteps: bySteps, Report: func(work int64) { got = append(got, work) }}
		require.NoError(t, Run(context.Background(), options, func(j *Job) {
			together(j, func(*Job) {}, func(j *Job) { j.Tick(100); j.Step(1000) })
			j.Tick(1)
			j.Step(10)
		}))
		assert.Equal(t, want, got)
	}
}

func TestFailureOutranksCancellation(t *testing.T) {
	for _, panics := range [][]any{{"failure", stopped{}}, {stopped{}, "failure"}} {
		j := &Job{share: share{crew: newCrew(terms{}, 2), seat: 1}}
		for _, p := range panics {
			j.crew.failed.Store(false) // as if both tasks had started before either ended
			j.do(newLoop(1, 1, func(*Job, int) { panic(p) }), 0)
		}
		assert.Equal(t, "failure", j.crew.cause())
		j.do(newLoop(1, 1, func(*Job, int) { t.Error("a task started after the failure") }), 0)
	}
}

func TestContendedClaimsGiveEachTaskOnce(t *testing.T) {
	const seats, each = 4, 2000
	withProcs(t, seats)
	for range 20 {
		l, claims := newLoop(seats*each, seats*each, nil), make([]atomic.Int32, seats*each)
		var group sync.WaitGroup
		for range seats {
			group.Go(func() {
				for i := range each { // all at one stretch, so that they meet at the next
					claims[l.claim(seats*i)].Add(1)
				}
			})
		}
		group.Wait()
		for i := range claims {
			if n := claims[i].Load(); n != 1 {
				t.Fatalf("task %d was claimed %d times", i, n)
			}
		}
	}
}

func TestASleeperKeepsItsPlaceAndWakesForNewLoops(t *testing.T) {
	withProcs(t, 8)
	var inner, after gauge
	helperStarted := make(chan struct{})
	run(t, 2, func(root *Job) {
		root.For(2, func(j *Job, _ int) {
			if j == root {
				<-helperStarted
				return
			}
			close(helperStarted)
			for j.crew.sleeping.Load() == 0 {
				time.Sleep(patience)
			}
			for inner.most.Load() < 2 {
				j.For(8, func(*Job, int) { inner.hold() })
			}
		})
		root.For(30, func(*Job, int) { after.hold() })
	})
	assert.EqualValues(t, 2, inner.most.Load())
	assert.LessOrEqual(t, after.most.Load(), int32(2))
}
