package job

import (
	"runtime"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
)

// helped reports whether a helper takes a part of a loop that leaves it ample time.
func helped(t *testing.T) bool {
	var taken atomic.Bool
	run(t, 0, func(root *Job) {
		root.For(2, func(j *Job, _ int) {
			if j != root {
				taken.Store(true)
			}
			for !taken.Load() && j.crew != nil && j.crew.helpers.Load() > 0 {
				time.Sleep(patience)
			}
		})
	})
	awaitHelpers()
	return taken.Load()
}

func TestLateHelperTakesNoTask(t *testing.T) {
	withProcs(t, 2)
	assert.True(t, helped(t))
	punctual = -time.Second
	assert.False(t, helped(t))
}

func TestCallDoesNotWaitForAHelperThatHasNotStarted(t *testing.T) {
	withProcs(t, 2)
	var c *crew
	run(t, 0, func(j *Job) {
		c = newCrew(j.terms, 2)
		j.crew = c
		c.helpers.Add(1)
		allHelpers.Add(1)
		j.Both(func(*Job) {}, func(*Job) {})
	})
	c.help(1, time.Now().Add(punctual)) // it finds the call over
	assert.Zero(t, c.helpers.Load())
}

func TestRefusedHireKeepsThePlaceOpen(t *testing.T) {
	withProcs(t, 2)
	run(t, 2, func(j *Job) {
		allHelpers.Add(1) // another call has the one helper
		j.Both(func(*Job) {}, func(*Job) {})
		allHelpers.Add(-1)
		assert.Zero(t, j.crew.helpers.Load())
	})
}

func TestWorkersNeverOutnumberTheCores(t *testing.T) {
	withProcs(t, 64)
	cores = 3
	run(t, 0, func(j *Job) { assert.Equal(t, 3, j.Workers()) })
}

func TestNoHelperWorksOnCrowdedCores(t *testing.T) {
	withProcs(t, 16)
	cores = 2
	var stop atomic.Bool
	var started, group sync.WaitGroup
	for range cores + 1 {
		started.Add(1)
		group.Go(func() {
			for started.Done(); !stop.Load(); {
				runtime.KeepAlive(t)
			}
		})
	}
	started.Wait()
	// The runtime's count can miss a goroutine that is being preempted.
	assert.Eventually(t, func() bool { return !helped(t) && processors() == 1 }, time.Minute, time.Millisecond)
	stop.Store(true)
	group.Wait()
	assert.Eventually(t, func() bool { return helped(t) }, time.Minute, time.Millisecond)
	assert.Zero(t, crowdedFor.Load())
}
