// Package job holds the resources of one arithmetic call: scratch memory, an
// allowance of workers, and the caller's cancellation and progress hooks.
//
// A Job belongs to one goroutine; each worker gets its own. A nil *Job stands
// for the defaults, so that short operations set nothing up: Tick accepts it,
// and a function that needs more calls [Start] first.
package job

import (
	"context"
	"sync"
	"sync/atomic"
)

// A Job is one goroutine's share of a call.
type Job struct {
	stack
	seat int // 0, or a helper's number
	call *call
	own  call // what call points to, unless this Job is a worker's
}

// call is the state that all goroutines of one call share.
type call struct {
	bySteps bool
	watched bool // whether Tick has anything to do
	done    <-chan struct{}
	report  func(work int64)
	work    atomic.Int64
	crew
}

var idle = sync.Pool{New: func() any { return new(Job) }}

// Start returns a Job with the default limits. The caller must Finish it.
func Start() *Job {
	j := idle.Get().(*Job)
	j.call = &j.own
	return j
}

// Finish ends the call's helpers and gives back everything that j holds.
func (j *Job) Finish() {
	if j.own.watched || j.own.postings.Load() != 0 {
		j.own.dismiss()
		j.own = call{}
	}
	j.Release(Mark{})
	j.call, j.seat = nil, 0
	idle.Put(j)
}

// Options are the limits and hooks of a call made through [Run].
type Options struct {
	Workers int // the most goroutines at work, the caller's included; 0 means GOMAXPROCS
	// Report, if set, receives the running total of all Ticks. Only the
	// goroutine that called Run calls it.
	Report func(work int64)
	// BySteps makes Report receive the total of all Steps instead.
	BySteps bool
}

// stopped is the panic value that unwinds a cancelled or failed call.
type stopped struct{}

// Run calls f with a Job. If ctx ends first, f is unwound at its next Tick and
// Run returns the context's error.
func Run(ctx context.Context, opts Options, f func(*Job)) (err error) {
	if err := ctx.Err(); err != nil {
		return err
	}
	j := Start()
	j.own.watched, j.own.done, j.own.report, j.own.workers = true, ctx.Done(), opts.Report, opts.Workers
	j.own.bySteps = opts.BySteps
	defer func() {
		j.Finish()
		switch p := recover(); p {
		case nil:
		case stopped{}:
			err = ctx.Err()
		default:
			panic(p)
		}
	}()
	f(j)
	return nil
}

// LinearRun is how many words a linear pass handles between Ticks.
const LinearRun = 1 << 16

// Tick records work, in words of products formed, and unwinds the call if it
// has been cancelled. A loop that can run for a millisecond must tick, and
// must not leave a shared cache half written across a tick.
func (j *Job) Tick(work int) {
	if j != nil && j.call.watched {
		j.tick(work, false)
	}
}

// Step is Tick for n modular products, which are the better measure of a power.
func (j *Job) Step(n int) {
	if j != nil && j.call.watched {
		j.tick(n, true)
	}
}

func (j *Job) tick(work int, steps bool) {
	c := j.call
	select {
	case <-c.done:
		panic(stopped{})
	default:
	}
	if c.report != nil && steps == c.bySteps {
		if total := c.work.Add(int64(work)); c == &j.own {
			c.report(total)
		}
	}
}
