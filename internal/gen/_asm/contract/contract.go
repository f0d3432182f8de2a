// Package contract lists the transform kernels that every instruction set must have, as packages ntt and fft expect them.
package contract

// Doc ends the comment of each kernel.
const Doc = "is described with the kernels type."

// A Shape is a number of primes and the width of a coefficient in bits.
type Shape struct{ Primes, Width int }

// Shapes are those that the planner chooses among.
var Shapes = []Shape{{3, 64}, {4, 88}, {4, 80}}

// Group coefficients of any shape fill whole words.
const Group = 8

// A Radix4 is one of the kernels that do two levels. Those that move
// the data fetch ahead on the side whose rows lie far apart.
type Radix4 struct {
	Name           string
	Forward, Moves bool
}

// Radix4Kernels are all four.
var Radix4Kernels = []Radix4{
	{"forward4", true, false}, {"inverse4", false, false}, {"scatter4", true, true}, {"gather4", false, true},
}

// Params returns the parameters before the modulus.
func (k Radix4) Params() string {
	if k.Moves {
		return "rows []uint64, pitch int, x []uint64, quarter int, outer, inner []uint64"
	}
	return "x []uint64, quarter, run int, outer, inner []uint64"
}
