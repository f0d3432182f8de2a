package power

import (
	"maps"
	"slices"

	"example.com/bignum/internal/window"
)

// The heuristic cuts the exponent into pieces, from the top, and joins them by
// doubling and adding, as sliding windows do. Knowing the exponent, it can do
// better in three ways: it tries every width; it builds only the windows that
// occur; and it builds a leading run of k ones from a chain for k, whose
// by-products then cover later runs. Exponents of the form 2ᵏ − c need the last.

// extraWidth is how far past WindowWidth a partial table can still pay.
const extraWidth = 3

// heuristicSteps returns the shortest of its candidates for e > 0. One of them,
// width 1 with no run, is the binary method.
func heuristicSteps(e Words) []Step {
	runChains := [][]Step{nil}
	if run := onesAt(e, e.BitLen()-1, e.BitLen()); run > 2 {
		runChains = append(runChains, FindChain(Uint64(run)).steps)
	}
	var best []Step
	for width := 1; width <= WindowWidth(e.BitLen())+extraWidth; width++ {
		for _, runChain := range runChains {
			steps := candidate(e, width, runChain)
			if best == nil || len(steps) < len(best) {
				best = steps
			}
		}
	}
	return best
}

// onesAt counts the ones in a row, up to limit, from bit top of e downwards.
func onesAt(e Words, top, limit int) int {
	n := 0
	for n < limit && n <= top && e.Bit(top-n) == 1 {
		n++
	}
	return n
}

// A piece is an odd group of the exponent's bits.
type piece struct {
	low    int // the position of its lowest bit in the exponent
	window int // its value, or 0 if it is a run of ones
	run    int // the length of that run
}

// cut divides e into pieces, taking each time the longer of a window and a run
// of one of the given lengths, which ascend from 1.
func cut(e Words, width int, runLengths []int) []piece {
	var pieces []piece
	for i := e.BitLen() - 1; i >= 0; i-- {
		if e.Bit(i) == 0 {
			continue
		}
		var p piece
		p.window, p.low = window.Next(e, i+1, width)
		tooLong, _ := slices.BinarySearch(runLengths, onesAt(e, i, runLengths[len(runLengths)-1])+1)
		if run := runLengths[tooLong-1]; i-run+1 < p.low {
			p = piece{low: i - run + 1, run: run}
		}
		pieces = append(pieces, p)
		i = p.low
	}
	return pieces
}

func candidate(e Words, width int, runChain []Step) []Step {
	b := builder{values: []int{1}, small: map[int]int{1: 0}}
	runs := b.runsOfOnes(runChain)
	pieces := cut(e, width, slices.Sorted(maps.Keys(runs)))

	// In ascending order, each window is a short way from the one before.
	windows := map[int]bool{}
	for _, p := range pieces {
		if p.window != 0 {
			windows[p.window] = true
		}
	}
	for _, w := range slices.Sorted(maps.Keys(windows)) {
		b.reach(w)
	}

	position := func(p piece) int {
		if p.window != 0 {
			return b.small[p.window]
		}
		return runs[p.run]
	}
	result, low := position(pieces[0]), pieces[0].low
	for _, p := range pieces[1:] {
		result = b.add(b.shift(result, low-p.low), position(p))
		low = p.low
	}
	return b.stepsFor(b.shift(result, low))
}

// smallLimit is above every window. Elements below it are never built twice.
const smallLimit = 1 << (maxWindowWidth + extraWidth + 1)

// A builder grows a chain. Its methods take and return positions in the chain.
type builder struct {
	steps  []Step
	values []int       // of each element, capped at smallLimit
	small  map[int]int // the position of each value below smallLimit
}

func (b *builder) add(left, right int) int {
	value, position := min(b.values[left]+b.values[right], smallLimit), len(b.values)
	if value < smallLimit {
		if known, ok := b.small[value]; ok {
			return known
		}
		b.small[value] = position
	}
	b.steps, b.values = append(b.steps, Step{left, right}), append(b.values, value)
	return position
}

func (b *builder) shift(position, bits int) int {
	for range bits {
		position = b.add(position, position)
	}
	return position
}

// reach returns the position of a small value, building it if need be.
func (b *builder) reach(value int) int {
	if position, ok := b.small[value]; ok {
		return position
	}
	nearest := 0
	for part := value - 1; part >= (value+1)/2; part-- {
		if left, ok := b.small[part]; ok {
			if right, ok := b.small[value-part]; ok {
				return b.add(left, right)
			}
			nearest = max(nearest, part)
		}
	}
	if nearest == 0 { // nothing is even half as large
		nearest = value / 2
		if value%2 == 1 {
			nearest = value - 1
		}
	}
	return b.add(b.reach(nearest), b.reach(value-nearest))
}

// runsOfOnes builds 2ᵏ − 1 for each element k of a chain, and returns the
// positions by k: i ones, shifted by j, plus j ones are i+j ones.
func (b *builder) runsOfOnes(chain []Step) map[int]int {
	lengths, runs := []int{1}, map[int]int{1: 0}
	for _, s := range chain {
		i, j := max(lengths[s.Left], lengths[s.Right]), min(lengths[s.Left], lengths[s.Right])
		lengths = append(lengths, i+j)
		runs[i+j] = b.add(b.shift(runs[i], j), runs[j])
	}
	return runs
}

// stepsFor returns the steps that the element at position last depends on.
func (b *builder) stepsFor(last int) []Step {
	needed := make([]bool, last+1)
	needed[last] = true
	for i := last; i > 0; i-- {
		if s := b.steps[i-1]; needed[i] {
			needed[s.Left], needed[s.Right] = true, true
		}
	}
	steps := make([]Step, 0, last)
	moved := make([]int, last+1)
	for i, s := range b.steps[:last] {
		if needed[i+1] {
			steps = append(steps, Step{moved[s.Left], moved[s.Right]})
			moved[i+1] = len(steps)
		}
	}
	return steps
}
