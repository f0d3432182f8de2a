package job

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// allHelpers counts the helper goroutines at work for all calls together. It
// stays below GOMAXPROCS, so that many callers at once share the processors
// and do not multiply goroutines.
var allHelpers atomic.Int32

// Workers returns the most goroutines that can work on this call at once.
func (j *Job) Workers() int {
	if j.call.workers == 1 {
		return 1
	}
	procs := runtime.GOMAXPROCS(0)
	if j.call.workers == 0 {
		return procs
	}
	return min(j.call.workers, procs)
}

// For calls task for every i in [0, n), in any order and on as many goroutines
// as are free, each with its own Job. When For returns, or passes on a task's
// panic, all of them have ended.
//
// The task escapes to the heap, so a short path that must not allocate loops
// by itself.
func (j *Job) For(n int, task func(j *Job, i int)) {
	l := &loop{call: j.call, count: int64(n), task: task, procs: runtime.GOMAXPROCS(0), workers: j.Workers()}
	l.run(j)
	if l.hired.Load() {
		// While this goroutine waits, its place is free for the helpers' own loops.
		j.call.adjustHelpers(-1)
		l.helpers.Wait()
		j.call.adjustHelpers(1)
	}
	if l.failure != nil {
		panic(l.failure)
	}
	if j.call.failed.Load() {
		panic(stopped{})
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

type loop struct {
	call           *call
	task           func(*Job, int)
	count          int64
	procs, workers int
	next           atomic.Int64
	hired          atomic.Bool
	helpers        sync.WaitGroup
	mu             sync.Mutex
	failure        any // a recovered panic value
}

// run takes tasks until none is left. Before each it tries to hire one more
// helper, so that the crew doubles and picks up places that others free.
func (l *loop) run(j *Job) {
	defer l.catch()
	for !l.call.failed.Load() {
		i := l.next.Add(1) - 1
		if i >= l.count {
			return
		}
		if i+1 < l.count {
			l.hire()
		}
		l.task(j, int(i))
	}
}

func (l *loop) hire() {
	if !incrementBelow(&l.call.helpers, l.workers-1) {
		return
	}
	if !incrementBelow(&allHelpers, l.procs-1) {
		l.call.helpers.Add(-1)
		return
	}
	l.hired.Store(true)
	l.helpers.Go(func() {
		defer l.call.adjustHelpers(-1)
		j := Start()
		defer j.Finish()
		j.call = l.call
		l.run(j)
	})
}

// catch keeps a task's panic for the caller. A real one outranks the unwinding
// that it causes elsewhere.
func (l *loop) catch() {
	p := recover()
	if p == nil {
		return
	}
	l.call.failed.Store(true)
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.failure == nil || l.failure == (stopped{}) {
		l.failure = p
	}
}

func (c *call) adjustHelpers(by int32) {
	c.helpers.Add(by)
	allHelpers.Add(by)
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
