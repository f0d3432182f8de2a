package circuit

import (
	"math"
	"slices"
)

// The skewed adder is a prefix tree for columns that arrive at different times,
// as those of a reduction do. It is made in three steps:
//
//  1. Find the fastest tree for the last carry, and grow it into Sklansky's.
//  2. Keep that depth, and trade the slack of the other carries for gates.
//  3. Build the runs that remain.

// A timing holds a time for each signal of a span.
type timing struct{ generate, propagate int32 }

const never = math.MaxInt32

func (t timing) meets(due timing) bool {
	return t.generate <= due.generate && t.propagate <= due.propagate
}

func (t timing) earlier(u timing) timing {
	return timing{min(t.generate, u.generate), min(t.propagate, u.propagate)}
}

// joinTiming returns when the span that join builds is ready.
func joinTiming(low, high timing) timing {
	return timing{
		generate:  max(high.generate, max(high.propagate, low.generate)+1) + 1,
		propagate: max(high.propagate, low.propagate) + 1,
	}
}

// ofParts returns when the parts of a join are due, if the join is due at t.
func (t timing) ofParts() (low, high timing) {
	return timing{t.generate - 2, t.propagate - 1}, timing{t.generate - 1, min(t.generate-2, t.propagate-1)}
}

// dueForSum returns when the parts of a carry are due for the sum bit that takes it.
// The carry's two terms are never both 1, so the sum can XOR them in one at a time,
// the later last. That has as many gates, and gives the low part one more level.
func dueForSum(deadline int32) (low, high timing) {
	return timing{deadline - 2, never}, timing{deadline - 2, deadline - 2}
}

// A run is a planned span of the columns from first to last. One that starts at
// column 0 is a carry.
type run struct {
	first, last int
	low, high   *run // nil for one column
	users       int  // the runs that it is a part of
	ready, due  timing
	span        span
}

// A plan lists the runs that end at each column, shortest first.
type plan [][]*run

func (p plan) longest(column int) *run { return p[column][len(p[column])-1] }

// skewed adds to each of sums the carry out of the span with its index.
func (b *builder) skewed(spans []span, sums []signal) {
	p := make(plan, len(spans))
	for i, s := range spans {
		p[i] = []*run{{first: i, last: i, ready: timing{b.arrival(s.generate), b.arrival(s.propagate)}, span: s}}
	}
	var deadline int32
	for p.reach(0, timing{deadline - 1, never}) < len(p) {
		deadline++
	}
	low, high := dueForSum(deadline)
	p.grow(0, len(p), low, high)
	p.shrink(deadline)

	for i, runs := range p {
		for _, r := range runs[1:] {
			r.span = b.join(r.low.span, r.high.span)
		}
		if carry := p.longest(i); carry.ready.generate < deadline {
			sums[i] = b.xor(sums[i], carry.span.generate)
		} else {
			low, high := carry.low.span, carry.high.span
			sums[i] = b.xor(b.xor(sums[i], high.generate), b.and(high.propagate, low.generate))
		}
	}
}

// reach returns the column after the longest run from first that can be ready when
// due. Any part of a run is as quick as the whole, so the longest low part is best.
func (p plan) reach(first int, due timing) int {
	if first == len(p) || !p[first][0].ready.meets(due) {
		return first
	}
	low, high := due.ofParts()
	if cut := p.reach(first, low); cut > first {
		return p.reach(cut, high)
	}
	return first + 1
}

// grow extends the runs of the columns from first to end−1 down to first, by
// joining parts that are due as given.
func (p plan) grow(first, end int, lowDue, highDue timing) {
	if end-first < 2 {
		return
	}
	cut := min(p.reach(first, lowDue), end-1)
	low, high := lowDue.ofParts()
	p.grow(first, cut, low, high)
	low, high = highDue.ofParts()
	p.grow(cut, end, low, high)
	for i := cut; i < end; i++ {
		r := &run{first: first, last: i}
		r.take(p.longest(cut-1), p.longest(i))
		p[i] = append(p[i], r)
	}
}

// find returns the run of the given columns, or nil.
func (p plan) find(first, last int) *run {
	if at := slices.IndexFunc(p[last], func(r *run) bool { return r.first == first }); at >= 0 {
		return p[last][at]
	}
	return nil
}

func (r *run) take(low, high *run) {
	r.low, r.high, r.ready = low, high, joinTiming(low.ready, high.ready)
	low.users++
	high.users++
}

// fallsWithItsUser reports whether only one other run needs r to be built.
func (r *run) fallsWithItsUser() bool { return r.users == 1 && r.low != nil && r.first > 0 }

// release takes a user from r.
func (p plan) release(r *run) {
	if r.fallsWithItsUser() {
		p[r.last] = slices.DeleteFunc(p[r.last], func(s *run) bool { return s == r })
		p.release(r.low)
		p.release(r.high)
	}
	r.users--
}
