package siqs

import (
	"iter"
	"math/bits"

	"example.com/bignum/internal/job"
)

// This is Gaussian elimination modulo 2, on a matrix with a row for each relation and a column for each prime.
//
// It starts from the last column. Large primes are rare, so most columns are cleared while the rows
// are still sparse, and only short parts of the rows become dense.
//
// Adding a pivot to a row would clear the row's bit in that column. The bit is left set instead, as the
// record of the addition. So a row's bits from its leading column down are its value, and those above are its history.

// A row is the exponents of a relation, modulo 2.
type row struct {
	relation *relation
	bits     []uint64
	weight   int  // roughly how many bits are set in its value
	next     *row // in a list
}

// dependencies yields sets of relations in which every prime has an even exponent.
func dependencies(j *job.Job, relations []relation, columns int) iter.Seq[[]*relation] {
	return func(yield func([]*relation) bool) {
		pivots, zeros := eliminate(j, relations, columns)
		for zero := zeros; zero != nil; zero = zero.next {
			if !yield(zero.origins(j, pivots)) {
				return
			}
		}
	}
}

// eliminate returns the pivot of each column that has one, and the list of the rows that became zero.
func eliminate(j *job.Job, relations []relation, columns int) (pivots []*row, zeros *row) {
	waiting := make([]*row, columns+1) // at c + 1, the list of the rows whose leading column is c
	file := func(r *row, end int) {
		length := r.lengthBelow(end)
		r.next, waiting[length] = waiting[length], r
	}
	for i := range relations {
		j.Tick(0)
		file(newRow(&relations[i], columns), columns)
	}
	pivots = make([]*row, columns)
	for column := columns - 1; column >= 0; column-- {
		j.Tick(0)
		pivot := waiting[column+1].lightest()
		pivots[column] = pivot
		for next := waiting[column+1]; next != nil; {
			r := next
			next = r.next
			if r != pivot {
				r.addBelow(pivot, column)
				file(r, column)
			}
		}
	}
	return pivots, waiting[0]
}

// lightest returns the row in a list that would fill the others least, or nil if the list is empty.
func (r *row) lightest() *row {
	best := r
	for ; r != nil; r = r.next {
		if r.weight < best.weight {
			best = r
		}
	}
	return best
}

func newRow(rel *relation, columns int) *row {
	r := &row{relation: rel, bits: make([]uint64, columns/64+1), weight: len(rel.factors)}
	for _, i := range rel.factors {
		r.bits[i/64] ^= 1 << (i % 64)
	}
	return r
}

// below masks the bits of a column's word that come before that column.
func below(column int) uint64 { return 1<<(column%64) - 1 }

// addBelow adds the bits of pivot that come before the column.
func (r *row) addBelow(pivot *row, column int) {
	last := column / 64
	xor(r.bits[:last], pivot.bits[:last])
	r.bits[last] ^= pivot.bits[last] & below(column)
	r.weight = min(r.weight+pivot.weight, column)
}

func xor(z, x []uint64) {
	for i, word := range x[:len(z)] {
		z[i] ^= word
	}
}

// lengthBelow returns 1 more than the last set bit before the column, or 0 if there is none.
func (r *row) lengthBelow(column int) int {
	i := column / 64
	word := r.bits[i] & below(column)
	for word == 0 && i > 0 {
		i--
		word = r.bits[i]
	}
	return 64*i + bits.Len64(word)
}

// origins returns the relations that add up to a row that became zero. It replaces each pivot in the
// history by that pivot's relation and its own history, which lies in later columns. That uses up the row.
func (r *row) origins(j *job.Job, pivots []*row) []*relation {
	set := []*relation{r.relation}
	for column, pivot := range pivots {
		word := column / 64
		if r.bits[word]>>(column%64)%2 == 0 {
			continue
		}
		j.Tick(0)
		set = append(set, pivot.relation)
		xor(r.bits[word:], pivot.bits[word:]) // the columns up to this one are not read again
	}
	return set
}
