// Package formula is the one description of the arithmetic in the vector kernels, down to
// single floating-point operations. The generators run it on back ends that emit instructions,
// and the exactness test on one that bounds every rounding, so the proof is about the code that runs.
//
// A formula updates a slice of independent values, and interleaves their operations.
package formula

import "slices"

// Floats is a back end, whose values have type V. Each operation rounds once, to nearest.
// The fused ones spoil x, unless it is a [Constant].
type Floats[V any] interface {
	Constant(c Constant) V
	Add(x, y V) V
	Sub(x, y V) V
	Mul(x, y V) V
	// PlusProduct is x + a·b, and LessProduct x − a·b.
	PlusProduct(x, a, b V) V
	LessProduct(x, a, b V) V
	// TimesLess is x·a − b.
	TimesLess(x, a, b V) V
	// Copy returns an x that may be spoiled.
	Copy(x V) V
	// Round returns the nearest integer.
	Round(x V) V
	// NonNegative adds the prime to an x that is below zero.
	NonNegative(x V) V
}

// A Constant is a number that the formulas need for a prime p.
type Constant int

// The constants.
const (
	Prime Constant = iota
	// Inverse is the float64 nearest to 1/p.
	Inverse
	// RounderTimesPrime is exact, since the rounder has two bits.
	RounderTimesPrime
	// BelowPrime is p − 1.
	BelowPrime
	// Shortfall is 1 − p/2^LowBits.
	Shortfall
	// Rounder is [RounderValue]. The constants before it depend on p, and a kernel finds them in this order.
	Rounder
	Constants
)

// RounderValue plus a number of magnitude up to 2^51 lies where the float64 values are the integers.
const RounderValue = 0x1.8p52

// A Method is a way to reduce and multiply. docs/exactness.md explains each.
type Method int

// The methods.
const (
	// ByAdding rounds a quotient by adding the rounder.
	ByAdding Method = iota
	// ByRounding uses an instruction that rounds.
	ByRounding
	// ByKnownQuotient multiplies with a factor's quotient by the prime at hand. It needs
	// no TimesLess, and one operation fewer than the others would without that.
	ByKnownQuotient
)

// A Set is the choices of one set of kernels.
type Set struct {
	Method
	// Depth is log₂ of the side of a tile, and the depth of the deepest network.
	Depth int
	// Batch is how many products are interleaved, as the registers allow. It is 1 where a scheduler does that.
	Batch int
}

// The sets that are generated, and so proved.
var (
	AVX2   = Set{ByAdding, 2, 2}
	Zen    = Set{ByRounding, 2, 1}
	AVX512 = Set{ByAdding, 3, 4}
	NEON   = Set{ByKnownQuotient, 2, 1}
	Sets   = map[string]Set{"AVX2": AVX2, "Zen": Zen, "AVX512": AVX512, "NEON": NEON}
)

// A Field computes modulo a prime, on signed integers in float64.
type Field[V any] struct {
	Floats[V]
	Set
}

// A Factor is the second operand of a product.
type Factor[V any] struct {
	Value V
	// OverPrime is about Value/p, for [ByKnownQuotient] alone.
	OverPrime V
}

// Factor prepares w for any number of products.
func (f Field[V]) Factor(w V) Factor[V] {
	if f.Method != ByKnownQuotient {
		return Factor[V]{Value: w}
	}
	return Factor[V]{w, f.Mul(w, f.Constant(Inverse))}
}

func each[V any](xs []V, next func(i int) V) {
	for i := range xs {
		xs[i] = next(i)
	}
}

// rounded returns an integer near each x·w.
func (f Field[V]) rounded(xs []V, w V) []V {
	qs := make([]V, len(xs))
	if f.Method == ByAdding {
		each(qs, func(i int) V { return f.PlusProduct(f.Constant(Rounder), xs[i], w) })
		each(qs, func(i int) V { return f.Sub(qs[i], f.Constant(Rounder)) })
	} else {
		each(qs, func(i int) V { return f.Round(f.Mul(xs[i], w)) })
	}
	return qs
}

// Reduce replaces each x by x − round(x/p)·p.
func (f Field[V]) Reduce(xs []V) {
	for xs := range slices.Chunk(xs, f.Batch) {
		qs := f.rounded(xs, f.Constant(Inverse))
		each(xs, func(i int) V { return f.LessProduct(xs[i], qs[i], f.Constant(Prime)) })
	}
}

// Multiply replaces each x by its product with a factor, modulo p.
func (f Field[V]) Multiply(xs []V, factor func(i int) Factor[V]) {
	if f.Method == ByKnownQuotient {
		each(xs, func(i int) V { return f.byKnownQuotient(xs[i], factor(i)) })
		return
	}
	// The rounded product is reduced, and then its rounding error is added back.
	for start := 0; start < len(xs); start += f.Batch {
		errs := xs[start:min(start+f.Batch, len(xs))]
		rounded := make([]V, len(errs))
		for i, x := range errs {
			w := factor(start + i).Value
			rounded[i] = f.Mul(x, w)
			errs[i] = f.TimesLess(x, w, rounded[i])
		}
		f.Reduce(rounded)
		each(errs, func(i int) V { return f.Add(errs[i], rounded[i]) })
	}
}

// byKnownQuotient leaves the rounder in the quotient, since that adds only a multiple of p.
// It measures x·w and the quotient's multiple of p from one float64 that is near both.
func (f Field[V]) byKnownQuotient(x V, w Factor[V]) V {
	quotient := f.PlusProduct(f.Constant(Rounder), x, w.OverPrime)
	near := f.Mul(quotient, f.Constant(Prime))
	overProduct := f.LessProduct(f.Sub(near, f.Constant(RounderTimesPrime)), x, w.Value)
	overMultiple := f.LessProduct(near, quotient, f.Constant(Prime))
	return f.Sub(overMultiple, overProduct)
}
