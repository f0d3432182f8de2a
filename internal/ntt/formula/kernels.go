package formula

// These are the kernels other than butterflies. Package ntt describes them, with its kernels type.

// Scale multiplies every x by w.
func (f Field[V]) Scale(xs []V, w Factor[V]) { f.Multiply(xs, func(int) Factor[V] { return w }) }

// Elementwise multiplies each x by a factor that has no other use.
func (f Field[V]) Elementwise(xs []V, factor func(i int) V) {
	f.Multiply(xs, func(i int) Factor[V] { return f.Factor(factor(i)) })
}

// Tail does the last network of the forward transform, or the first of the inverse, on each tile of xs.
// The forward one reduces its results, as [Field.SumsOfProducts] needs.
func (f Field[V]) Tail(xs []V, forward bool, twiddle Twiddles[V]) {
	f.Butterflies(xs, f.Depth, forward, twiddle)
	if forward {
		f.Reduce(xs)
	}
}

// SumsOfProducts sets each z to the sum of as many terms a·b as a vector has lanes, divided by the
// length of the transform in vectors. Every factor is reduced, and scale is 1/length.
//
// The upper parts of the products add up from a multiple of p that is so large that each
// sum rounds to the same place. So what a rounding drops can be found, and adds up exactly.
func (f Field[V]) SumsOfProducts(zs []V, term func(i, k int) (a, b V), scale V) {
	uppers, lowers := make([]V, len(zs)), make([]V, len(zs))
	each(uppers, func(int) V { return f.Constant(RounderTimesPrime) })
	for k := range 1 << f.Depth {
		for i, before := range uppers {
			a, b := term(i, k)
			uppers[i] = f.PlusProduct(f.Copy(before), a, b)
			dropped := f.PlusProduct(f.Sub(before, uppers[i]), a, b)
			if k > 0 {
				dropped = f.Add(lowers[i], dropped)
			}
			lowers[i] = dropped
		}
	}
	// The quotient by p is near the rounder, so the product rounds it to an integer.
	each(zs, func(i int) V { return f.Mul(uppers[i], f.Constant(Inverse)) })
	each(zs, func(i int) V { return f.LessProduct(uppers[i], zs[i], f.Constant(Prime)) })
	each(zs, func(i int) V { return f.Add(zs[i], lowers[i]) })
	f.divideByLength(zs, scale)
}

// divideByLength also reduces. With q near x/length, it gives q·p − x·(p − 1)/length, and the length divides p − 1.
func (f Field[V]) divideByLength(xs []V, scale V) {
	qs := f.rounded(xs, scale)
	each(xs, func(i int) V { return f.LessProduct(f.Copy(qs[i]), xs[i], scale) })
	each(xs, func(i int) V { return f.PlusProduct(qs[i], xs[i], f.Constant(BelowPrime)) })
}

// A PairKernel updates two arrays, element by element.
type PairKernel[V any] struct {
	Name string
	// Factors names its constants.
	Factors []string
	// Forward says which transform's data it works on.
	Forward bool
	// KeepsY is set if it changes only the first array.
	KeepsY bool
	Update func(xs, ys []V, factors []Factor[V])
}

// PairKernels returns the single levels of butterflies, and the two steps of truncation.
func (f Field[V]) PairKernels() []PairKernel[V] {
	radix2 := func(forward bool) func(xs, ys []V, w []Factor[V]) {
		return func(xs, ys []V, w []Factor[V]) {
			var all []V
			for i := range xs {
				all = append(all, xs[i], ys[i])
			}
			f.Butterflies(all, 1, forward, func(_, _ int) Factor[V] { return w[0] })
			for i := range xs {
				xs[i], ys[i] = all[2*i], all[2*i+1]
			}
		}
	}
	return []PairKernel[V]{
		{Name: "forward2", Factors: []string{"w"}, Forward: true, Update: radix2(true)},
		{Name: "inverse2", Factors: []string{"w"}, Update: radix2(false)},
		{Name: "cross", Factors: []string{"w"}, Update: func(xs, ys []V, w []Factor[V]) {
			f.Scale(ys, w[0])
			f.Reduce(xs)
			for i, x := range xs {
				ys[i] = f.Sub(x, ys[i])
				xs[i] = f.Add(x, ys[i])
			}
		}},
		{Name: "combine", Factors: []string{"a", "b"}, KeepsY: true, Update: func(xs, ys []V, factors []Factor[V]) {
			f.Scale(xs, factors[0])
			f.Scale(ys, factors[1])
			each(xs, func(i int) V { return f.Add(xs[i], ys[i]) })
		}},
	}
}

// LowBits is where a coefficient is cut into two parts that each fit a float64.
const LowBits = 49

// Pack returns the residue of a coefficient. part gives its bits from..to, at their true weight.
func (f Field[V]) Pack(width int, part func(from, to int) V) V {
	low := part(0, LowBits)
	high := []V{part(LowBits, width)}
	if width <= 64 { // each 2^LowBits gives way to 2^LowBits − p, and so few of those are still small
		return f.PlusProduct(low, high[0], f.Constant(Shortfall))
	}
	f.Reduce(high)
	return f.Add(low, high[0])
}

// Garner turns residues modulo the prime of the given index into mixed-radix digits in [0, p).
// It needs each value's digits for the primes before, and the inverses of those primes.
func (f Field[V]) Garner(xs []V, index int, digit func(before, i int) V, inverse func(before int) Factor[V]) {
	if index == 0 {
		f.Reduce(xs)
	}
	for before := range index {
		each(xs, func(i int) V { return f.Sub(xs[i], digit(before, i)) })
		f.Scale(xs, inverse(before))
	}
	each(xs, func(i int) V { return f.NonNegative(xs[i]) })
}
