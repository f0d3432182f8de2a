// Package butterfly describes the butterfly networks of the vector kernels as
// data. The generator emits these networks and the exactness test bounds them,
// so the proof is about the code that runs.
package butterfly

import "slices"

// A Pair is one butterfly. With w its twiddle factor, the forward butterfly is
// (low + w·high, low − w·high) and the inverse one (low + high, (low − high)·w).
type Pair struct {
	Low, High int
	Twiddle   int // in heap order: 1 for the top level, 2 and 3 below it, then 4 to 7
}

// A Level is a set of independent butterflies, and the values that are reduced
// modulo the prime before them (forward) or after them (inverse).
type Level struct {
	Pairs  []Pair
	Reduce []int
}

// Forward returns the forward network on 2^depth values, for depth 1 to 3.
// Every value but the first passes through a product, which reduces it.
func Forward(depth int) []Level {
	levels := network(depth)
	levels[0].Reduce = []int{0}
	return levels
}

// Inverse returns the inverse network on 2^depth values, for depth 1 to 3.
func Inverse(depth int) []Level {
	levels := network(depth)
	slices.Reverse(levels)
	if depth < 3 {
		levels[depth-1].Reduce = []int{0}
	} else {
		levels[1].Reduce, levels[2].Reduce = []int{0, 4}, []int{1, 2}
	}
	return levels
}

func network(depth int) []Level {
	levels := make([]Level, depth)
	for d := range levels {
		half := 1 << (depth - d - 1)
		for block := range 1 << d {
			for i := range half {
				low := 2*half*block + i
				levels[d].Pairs = append(levels[d].Pairs, Pair{low, low + half, 1<<d + block})
			}
		}
	}
	return levels
}
