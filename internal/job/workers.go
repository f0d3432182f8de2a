package job

// Workers returns the most goroutines that can work on this call at once.
func (j *Job) Workers() int {
	switch j.workers {
	case 0:
		return processors()
	case 1:
		return 1
	default:
		return min(j.workers, processors())
	}
}

// Crewed reports whether a helper is looking for a task, so that even a short loop would gain.
// If none is and the call is a long one, it hires one for the loops to come.
func (j *Job) Crewed() bool {
	if j.crew != nil && j.crew.seeking.Load() > 0 {
		return true
	}
	if j.long && j.Workers() > 1 {
		j.form(j.Workers())
		j.crew.hire()
	}
	return false
}

func (j *Job) form(workers int) {
	if j.crew == nil {
		j.crew = newCrew(j.terms, workers)
	}
}

// For calls task for every i in [0, n), in any order and on as many goroutines
// as are free, each with its own Job. However For ends, all of them have ended.
// It passes on a task's panic.
//
// Each goroutine favours the same stretch of indexes in every loop of a call, so
// successive loops over the same data find it in their own cache.
//
// The task escapes to the heap, so a short path that must not allocate loops
// by itself.
func (j *Job) For(n int, task func(j *Job, i int)) {
	workers := j.Workers()
	if n <= 1 || workers == 1 {
		for i := range n {
			task(j, i)
		}
		return
	}
	j.form(workers)
	l := newLoop(n, workers, task)
	j.crew.post(l)
	defer j.join(l) // for a task that unwinds this goroutine from within the next line
	j.join(l)
	if j.crew.failed.Load() {
		panic(j.crew.cause())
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

// join works until every task of l has ended.
func (j *Job) join(l *loop) {
	j.drain(l)
	for !j.seek(l.finished) {
		j.crew.sleep(l.finished)
	}
}

// seek works on any open loop until done, and reports false if its patience ran
// out first. A task only ever waits for tasks that started after it, so running
// one on top of a waiting one cannot deadlock.
func (j *Job) seek(done func() bool) bool {
	c := j.crew
	for !done() {
		seen := c.postings.Load()
		if l := c.openLoop(); l != nil {
			j.drain(l)
		} else if !c.spin(func() bool { return done() || c.postings.Load() != seen }) {
			return false
		}
	}
	return true
}

// drain takes tasks from l until none is left. Before each it tries to hire one
// more helper, so that the crew doubles and picks up places that others free.
func (j *Job) drain(l *loop) {
	c := j.crew
	for i := l.tickets.Add(1) - 1; i < l.count; i = l.tickets.Add(1) - 1 {
		if i+1 == l.count {
			c.close(l)
		} else if int64(c.seeking.Load()) < l.count-i-1 && !c.failed.Load() {
			c.hire()
		}
		j.do(l, l.claim(j.seat))
	}
}

// do runs one task, unless the call has failed. A task that does not return
// fails the call. A helper keeps its panic for the caller; the caller's own panic
// or Goexit goes on unwinding it.
func (j *Job) do(l *loop, i int) {
	c, returned := j.crew, false
	defer func() {
		if !returned && j.seat == 0 {
			c.fail(nil)
		} else if !returned {
			c.fail(recover())
		}
		if l.unfinished.Add(-1) == 0 {
			c.wakeSleepers()
		}
	}()
	if !c.failed.Load() {
		l.task(j, i)
	}
	returned = true
}
