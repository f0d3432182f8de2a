package circuit

import (
	"math"
	"slices"
)

// The skewed adder is a prefix tree for columns that arrive at different times,
// as those of a reduction do. It is made in three steps:
//
//  1. Plan Sklansky's tree for speed, cutting by arrival time, not by count.
//  2. From the top column down, trade slack for gates: make each run from the
//     shortest high part that still lets it meet its deadline.
//  3. Build the runs that are still wanted.

// A timing holds a time for each signal of a span.
type timing struct{ generate, propagate int32 }

const never = math.MaxInt32

// joinTiming returns when the span that join builds is ready.
func joinTiming(low, high timing) timing {
	return timing{
		generate:  max(high.generate, max(high.propagate, low.generate)+1) + 1,
		propagate: max(high.propagate, low.propagate) + 1,
	}
}

// A run is a planned span of the columns from first up to some column.
type run struct {
	first         int
	low, high     *run // nil for one column
	earliest, due timing
	span          span
}

func (r *run) wanted() bool { return r.due.generate != never }

func (r *run) require(generate, propagate int32) {
	r.due = timing{min(r.due.generate, generate), min(r.due.propagate, propagate)}
}

// A plan lists the runs that end at each column, shortest first.
type plan [][]*run

func (p plan) longest(column int) *run { return p[column][len(p[column])-1] }

func (b *builder) skewed(spans []span) {
	p := make(plan, len(spans))
	for i, s := range spans {
		earliest := timing{b.arrival(s.generate), b.arrival(s.propagate)}
		p[i] = []*run{{first: i, earliest: earliest, due: timing{never, never}, span: s}}
	}
	p.grow(0, len(p))
	p.relax()
	for i, runs := range p {
		for _, r := range runs[1:] {
			if r.wanted() {
				r.span = b.join(r.low.span, r.high.span)
			}
		}
		spans[i] = p.longest(i).span
	}
}

// grow extends the runs of the columns from first to end−1 down to first.
func (p plan) grow(first, end int) {
	if end-first < 2 {
		return
	}
	cut := first + p[first:end].cut()
	p.grow(first, cut)
	p.grow(cut, end)
	low := p.longest(cut - 1)
	for i := cut; i < end; i++ {
		high := p.longest(i)
		earliest := joinTiming(low.earliest, high.earliest)
		p[i] = append(p[i], &run{first: first, low: low, high: high, earliest: earliest, due: timing{never, never}})
	}
}

// cut returns where to cut p in two. A join costs two gates, so a column that
// is two gates later weighs as much as two columns. The low side gets less than
// half of the weight, because a carry from the high side costs only one gate.
func (p plan) cut() int {
	const (
		horizon    = 60 // in gates; columns earlier than this all weigh the same
		lowPercent = 42 // measured: less adds gates, more adds depth
	)
	arrival := func(column int) int32 {
		t := p[column][0].earliest
		return max(t.generate, t.propagate)
	}
	var latest int32
	for i := range p {
		latest = max(latest, arrival(i))
	}
	weight := func(column int) int64 {
		t := max(arrival(column)-latest+horizon, 0)
		return int64(5+2*(t%2)) << (t / 2) // 7/5 stands for √2
	}
	var total int64
	for i := range p {
		total += weight(i)
	}
	cut, low := 1, weight(0)
	for cut < len(p)-1 && low+weight(cut)/2 < total*lowPercent/100 {
		low += weight(cut)
		cut++
	}
	return cut
}

// relax gives every carry the deadline of the slowest, and passes deadlines
// down to the parts that each wanted run chooses.
func (p plan) relax() {
	var deadline int32
	for i := range p {
		deadline = max(deadline, p.longest(i).earliest.generate)
	}
	for i, runs := range slices.Backward(p) {
		p.longest(i).require(deadline, never)
		for n := len(runs) - 1; n > 0; n-- {
			if r := runs[n]; r.wanted() {
				p.choose(r, runs[:n])
				r.low.require(r.due.generate-2, r.due.propagate-1)
				r.high.require(r.due.generate-1, min(r.due.generate-2, r.due.propagate-1))
			}
		}
	}
}

// choose makes r from the first of highs that is in time. The last always is.
func (p plan) choose(r *run, highs []*run) {
	for _, high := range highs {
		below := p[high.first-1]
		low := below[slices.IndexFunc(below, func(s *run) bool { return s.first == r.first })]
		if t := joinTiming(low.earliest, high.earliest); t.generate <= r.due.generate && t.propagate <= r.due.propagate {
			r.low, r.high = low, high
			return
		}
	}
}
