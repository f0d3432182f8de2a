package primes

import (
	"container/heap"
	"iter"

	"example.com/bignum/natural"
)

// Divisors yields the number's divisors in increasing order, from 1 to the number itself. It works as
// the loop asks for more, and holds at most two divisors for each one that it has yielded.
func (f Factors) Divisors() iter.Seq[natural.Natural] {
	f = f.checked()
	return func(yield func(natural.Natural) bool) {
		// Each divisor above 1 comes from exactly one smaller divisor, in one of the three ways below.
		queue := &divisorQueue{{value: natural.New(1), last: -1}}
		for queue.Len() > 0 {
			d := heap.Pop(queue).(divisor)
			if !yield(d.value) {
				return
			}
			if d.last >= 0 && d.exponent < f[d.last].Exponent { // repeat the greatest prime
				heap.Push(queue, divisor{d.value.Mul(f[d.last].Prime), d.last, d.exponent + 1})
			}
			if d.last+1 == len(f) {
				continue
			}
			longer := d.value.Mul(f[d.last+1].Prime) // add the next prime
			heap.Push(queue, divisor{longer, d.last + 1, 1})
			if d.exponent == 1 { // replace the greatest prime by the next
				heap.Push(queue, divisor{longer.Div(f[d.last].Prime), d.last + 1, 1})
			}
		}
	}
}

// A divisor knows the place of its greatest prime in the Factors, and that prime's exponent.
type divisor struct {
	value          natural.Natural
	last, exponent int
}

// A divisorQueue is a heap with the least divisor first.
type divisorQueue []divisor

func (q divisorQueue) Len() int           { return len(q) }
func (q divisorQueue) Less(i, j int) bool { return q[i].value.Cmp(q[j].value) < 0 }
func (q divisorQueue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *divisorQueue) Push(d any)        { *q = append(*q, d.(divisor)) }

func (q *divisorQueue) Pop() any {
	last := (*q)[q.Len()-1]
	*q = (*q)[:q.Len()-1]
	return last
}
