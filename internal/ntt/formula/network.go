package formula

import "slices"

// A Twiddles function gives twiddle h of one of several networks. They are in heap
// order: 1 for the top level, 2 and 3 below it, then 4 to 7.
type Twiddles[V any] func(network, h int) Factor[V]

// Butterflies runs a network on each 2^depth consecutive values, for depth 1 to 3. With w its twiddle,
// a forward butterfly is (low + w·high, low − w·high) and an inverse one (low + high, (low − high)·w).
func (f Field[V]) Butterflies(xs []V, depth int, forward bool, twiddle Twiddles[V]) {
	levels := inverseNetwork(depth)
	if forward {
		levels = forwardNetwork(depth)
	}
	if f.Batch == 1 {
		levels = pairByPair(levels, forward)
	}
	for _, level := range levels {
		multiplyAndReduce := func() {
			var highs []int
			for _, pair := range level.pairs {
				highs = append(highs, pair.high)
			}
			update(xs, 1<<depth, highs, func(chosen []V) {
				f.Multiply(chosen, func(i int) Factor[V] { return twiddle(i/len(highs), level.pairs[i%len(highs)].twiddle) })
			})
			update(xs, 1<<depth, level.reduce, f.Reduce)
		}
		if forward {
			multiplyAndReduce()
		}
		for network := range slices.Chunk(xs, 1<<depth) {
			for _, pair := range level.pairs {
				low, high := network[pair.low], network[pair.high]
				network[pair.high], network[pair.low] = f.Sub(low, high), f.Add(low, high)
			}
		}
		if !forward {
			multiplyAndReduce()
		}
	}
}

// update changes the values at some places of every network, all in one call.
func update[V any](xs []V, size int, places []int, change func(chosen []V)) {
	chosen := make([]V, len(xs)/size*len(places))
	at := func(i int) *V { return &xs[i/len(places)*size+places[i%len(places)]] }
	for i := range chosen {
		chosen[i] = *at(i)
	}
	change(chosen)
	for i, x := range chosen {
		*at(i) = x
	}
}

type pair struct{ low, high, twiddle int }

// A level is a set of independent butterflies, and the values that are reduced
// modulo the prime before them (forward) or after them (inverse).
type level struct {
	pairs  []pair
	reduce []int
}

// In forwardNetwork every value but the first passes through a product, which reduces it.
func forwardNetwork(depth int) []level {
	levels := network(depth)
	levels[0].reduce = []int{0}
	return levels
}

func inverseNetwork(depth int) []level {
	levels := network(depth)
	slices.Reverse(levels)
	if depth < 3 {
		levels[depth-1].reduce = []int{0}
	} else {
		levels[1].reduce, levels[2].reduce = []int{0, 4}, []int{1, 2}
	}
	return levels
}

// pairByPair gives each butterfly a level of its own, which is the order that needs the fewest registers.
func pairByPair(levels []level, forward bool) (single []level) {
	for _, l := range levels {
		if forward && len(l.reduce) > 0 { // the longest chains first
			slices.Reverse(l.pairs)
		}
		for _, p := range l.pairs {
			elsewhere := func(i int) bool { return i != p.low && i != p.high }
			single = append(single, level{[]pair{p}, slices.DeleteFunc(slices.Clone(l.reduce), elsewhere)})
		}
	}
	return single
}

func network(depth int) []level {
	levels := make([]level, depth)
	for d := range levels {
		half := 1 << (depth - d - 1)
		for block := range 1 << d {
			for i := range half {
				low := 2*half*block + i
				levels[d].pairs = append(levels[d].pairs, pair{low, low + half, 1<<d + block})
			}
		}
	}
	return levels
}
