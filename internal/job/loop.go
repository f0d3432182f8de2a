package job

import "sync/atomic"

// A loop is a set of tasks. A goroutine draws a ticket, which entitles it to one
// of them if it is below count, and then claims that task.
type loop struct {
	task       func(*Job, int)
	count      int64
	tickets    atomic.Int64
	stretches  []stretch
	unfinished atomic.Int64
}

// A stretch is the tasks that one goroutine favours. It takes them from the low
// end, and others, once their own are gone, from the high end.
type stretch struct {
	left, low, high atomic.Int64
	_               [40]byte // fills a cache line
}

func newLoop(n, workers int, task func(*Job, int)) *loop {
	l := &loop{task: task, count: int64(n), stretches: make([]stretch, min(n, workers))}
	for i := range l.stretches {
		s, parts := &l.stretches[i], int64(len(l.stretches))
		low, high := l.count*int64(i)/parts, l.count*int64(i+1)/parts
		s.low.Store(low)
		s.high.Store(high)
		s.left.Store(high - low)
	}
	l.unfinished.Store(l.count)
	return l
}

func (l *loop) finished() bool { return l.unfinished.Load() == 0 }

// claim returns a task for the holder of a ticket. There are as many tasks as
// tickets, so some stretch has one left.
func (l *loop) claim(seat int) int {
	if s := &l.stretches[seat%len(l.stretches)]; s.left.Add(-1) >= 0 {
		return int(s.low.Add(1) - 1)
	}
	for {
		seat++
		if s := &l.stretches[seat%len(l.stretches)]; s.left.Load() > 0 && s.left.Add(-1) >= 0 {
			return int(s.high.Add(-1))
		}
	}
}
