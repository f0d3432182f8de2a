package job

import (
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"time"
)

// Waking a sleeping processor takes as long as a product of 2^18 bits. So a
// goroutine that runs out of tasks first looks for more in the other loops of
// its call, for up to this long, and only then sleeps or ends.
const patience = 300 * time.Microsecond

// allHelpers counts the helper goroutines at work for all calls together. It
// stays below GOMAXPROCS, so that many callers at once share the processors
// and do not multiply goroutines.
var allHelpers atomic.Int32

// A crew is the goroutines of one call, and the loops that they work on.
type crew struct {
	workers  int          // the allowance, or 0 for GOMAXPROCS
	helpers  atomic.Int32 // goroutines at work beside the first
	seeking  atomic.Int32 // goroutines that are looking for a task
	sleeping atomic.Int32 // goroutines that wait for news
	ending   atomic.Bool  // the call is over
	failed   atomic.Bool  // a task panicked, so the others should stop
	postings atomic.Int64 // counts the loops ever opened, for seekers to watch

	mu      sync.Mutex
	open    []*loop   // oldest first, which is usually largest first
	failure any       // the panic value
	news    sync.Cond // on mu: a loop has opened or finished
}

// Workers returns the most goroutines that can work on this call at once.
func (j *Job) Workers() int {
	switch allowed := j.call.workers; allowed {
	case 0:
		return runtime.GOMAXPROCS(0)
	case 1:
		return 1
	default:
		return min(allowed, runtime.GOMAXPROCS(0))
	}
}

// Crewed reports whether a helper is looking for a task, so that even a short loop would gain.
func (j *Job) Crewed() bool { return j.call.seeking.Load() > 0 }

// For calls task for every i in [0, n), in any order and on as many goroutines
// as are free, each with its own Job. When For returns, or passes on a task's
// panic, all of them have ended.
//
// Each goroutine favours the same stretch of indexes in every loop of a call, so
// successive loops over the same data find it in their own cache.
//
// The task escapes to the heap, so a short path that must not allocate loops
// by itself.
func (j *Job) For(n int, task func(j *Job, i int)) {
	if n <= 1 || j.Workers() == 1 {
		for i := range n {
			task(j, i)
		}
		return
	}
	c, l := j.call, newLoop(n, j.Workers(), task)
	c.mu.Lock()
	c.open = append(c.open, l)
	c.mu.Unlock()
	c.postings.Add(1)
	c.wakeSleepers()

	j.work(l)
	for finished := func() bool { return l.unfinished.Load() == 0 }; !j.seek(finished); {
		c.sleep(finished)
	}
	if c.failed.Load() {
		c.mu.Lock()
		defer c.mu.Unlock()
		panic(c.failure)
	}
}

// Both runs two independent tasks, at the same time if a worker is free.
func (j *Job) Both(first, second func(*Job)) {
	j.For(2, func(j *Job, i int) {
		if i == 0 {
			first(j)
		} else {
			second(j)
		}
	})
}

// work takes tasks from l until none is left. Before each it tries to hire one
// more helper, so that the crew doubles and picks up places that others free.
func (j *Job) work(l *loop) {
	for i := l.tickets.Add(1) - 1; i < l.count; i = l.tickets.Add(1) - 1 {
		if i+1 == l.count {
			j.call.close(l)
		} else if int64(j.call.seeking.Load()) < l.count-i-1 {
			j.hire()
		}
		j.do(l, l.claim(j.seat))
	}
}

// do runs one task, and keeps the call's first panic for For to pass on.
func (j *Job) do(l *loop, i int) {
	c, mark := j.call, j.Mark()
	defer func() {
		if p := recover(); p != nil {
			c.mu.Lock()
			if c.failure == nil || c.failure == (stopped{}) {
				c.failure = p
			}
			c.mu.Unlock()
			c.failed.Store(true)
			j.Release(mark)
		}
		if l.unfinished.Add(-1) == 0 {
			c.wakeSleepers()
		}
	}()
	if !c.failed.Load() {
		l.task(j, i)
	}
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

// seek works on any open loop until done, and reports false if its patience ran
// out first. A task only ever waits for tasks that started after it, so running
// one on top of a waiting one cannot deadlock.
func (j *Job) seek(done func() bool) bool {
	c := j.call
	for !done() {
		seen := c.postings.Load()
		if l := c.openLoop(); l != nil {
			j.work(l)
		} else if !c.spin(func() bool { return done() || c.postings.Load() != seen }) {
			return false
		}
	}
	return true
}

// spin waits for a condition without sleeping, but lets other goroutines run.
func (c *crew) spin(condition func() bool) bool {
	c.seeking.Add(1)
	defer c.seeking.Add(-1)
	for start := time.Now(); time.Since(start) < patience; runtime.Gosched() {
		for range 2000 {
			if condition() {
				return true
			}
		}
	}
	return false
}

// sleep waits until done, or until there is a task to take. A sleeper keeps its
// place in the crew, so waking cannot overfill that.
func (c *crew) sleep(done func() bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.news.L == nil {
		c.news.L = &c.mu
	}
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

func (j *Job) hire() {
	c := j.call
	if !incrementBelow(&c.helpers, j.Workers()-1) {
		return
	}
	if !incrementBelow(&allHelpers, runtime.GOMAXPROCS(0)-1) {
		c.helpers.Add(-1)
		return
	}
	seat := int(c.helpers.Load())
	go func() {
		helper := Start()
		helper.call, helper.seat = c, seat
		helper.seek(c.ending.Load)
		helper.Finish()
		allHelpers.Add(-1)
		c.helpers.Add(-1) // the last use of c, which may then serve another call
	}()
}

// dismiss waits for the helpers to end. They have no tasks left.
func (c *crew) dismiss() {
	c.ending.Store(true)
	for spins := 1; c.helpers.Load() > 0; spins++ {
		if spins%2000 == 0 {
			runtime.Gosched()
		}
	}
}

func incrementBelow(counter *atomic.Int32, limit int) bool {
	for {
		n := counter.Load()
		if int(n) >= limit {
			return false
		}
		if counter.CompareAndSwap(n, n+1) {
			return true
		}
	}
}
