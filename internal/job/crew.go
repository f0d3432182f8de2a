package job

import (
	"slices"
	"sync"
	"sync/atomic"
	"time"
)

// Waking a sleeping processor takes as long as a product of 2^18 bits. So a
// goroutine that runs out of tasks first looks for more in the other loops of
// its call, for up to this long, and only then sleeps or ends.
const patience = 300 * time.Microsecond

// maxLooks ends that search if the clock stands still, as under testing/synctest.
const maxLooks = 1 << 14

// A crew is where the goroutines of one call meet. It is never reused, so a
// helper may still look at it when the call is over.
type crew struct {
	terms terms
	size  int // the most goroutines, the caller's included

	helpers  atomic.Int32 // goroutines hired and not yet gone
	seeking  atomic.Int32 // goroutines that are looking for a task
	sleeping atomic.Int32 // goroutines that wait for news
	ended    atomic.Bool  // the call is over
	failed   atomic.Bool  // a task did not return, so the others should stop
	postings atomic.Int64 // counts the loops ever opened, for seekers to watch
	work     atomic.Int64 // the helpers' part of what the caller reports

	mu      sync.Mutex
	open    []*loop   // oldest first, which is usually largest first
	failure any       // what a helper panicked with, or stopped{}
	news    sync.Cond // on mu: a loop has opened or finished
}

func newCrew(t terms, size int) *crew {
	c := &crew{terms: t, size: size, failure: stopped{}}
	c.news.L = &c.mu
	return c
}

func (c *crew) post(l *loop) {
	c.mu.Lock()
	c.open = append(c.open, l)
	c.mu.Unlock()
	c.postings.Add(1)
	c.wakeSleepers()
}

func (c *crew) close(l *loop) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.open = slices.DeleteFunc(c.open, func(other *loop) bool { return other == l })
}

func (c *crew) openLoop() *loop {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.openLoopLocked()
}

func (c *crew) openLoopLocked() *loop {
	for _, l := range c.open {
		if l.tickets.Load() < l.count {
			return l
		}
	}
	return nil
}

// fail stops the call, and keeps the first panic that is more than a stop.
func (c *crew) fail(panicked any) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if panicked != nil && c.failure == (stopped{}) {
		c.failure = panicked
	}
	c.failed.Store(true)
}

// cause returns the panic value that unwinds a failed call.
func (c *crew) cause() any {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.failure
}

// spin waits a moment for a condition. It does not yield: in a busy process
// that would put it behind every other goroutine.
func (c *crew) spin(condition func() bool) bool {
	c.seeking.Add(1)
	defer c.seeking.Add(-1)
	for looks, start := 0, time.Now(); looks < maxLooks && time.Since(start) < patience; looks++ {
		if condition() {
			return true
		}
	}
	return false
}

// sleep waits until done, or until there is a task to take. A sleeper keeps its
// place in the crew, so waking cannot overfill that.
func (c *crew) sleep(done func() bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.sleeping.Add(1) // before the check, so that whoever changes the answer sees it
	for !done() && c.openLoopLocked() == nil {
		c.news.Wait()
	}
	c.sleeping.Add(-1)
}

func (c *crew) wakeSleepers() {
	if c.sleeping.Load() > 0 {
		c.mu.Lock()
		defer c.mu.Unlock()
		c.news.Broadcast()
	}
}
