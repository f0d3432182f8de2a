// Package formula is the one description of the complex transform's arithmetic, down to
// single floating-point operations. The generator runs it on a back end that emits instructions,
// and the exactness test on one that bounds every rounding, so the proof is about the code that runs.
package formula

// Floats is a back end, whose values have type V. Each operation rounds once, to nearest.
type Floats[V any] interface {
	Constant(c float64) V
	Add(x, y V) V
	Sub(x, y V) V
	Mul(x, y V) V
	// PlusProduct is x + a·b, and LessProduct x − a·b.
	PlusProduct(x, a, b V) V
	LessProduct(x, a, b V) V
}

// A Complex is a complex number, or a vector of them.
type Complex[V any] struct{ Re, Im V }

// A Plane computes with complex numbers.
type Plane[V any] struct{ Floats[V] }

// Times returns a·w. Only the products with a.Re are rounded on their own.
func (f Plane[V]) Times(a, w Complex[V]) Complex[V] {
	byReal := f.RealTimes(a.Re, w)
	return Complex[V]{f.LessProduct(byReal.Re, a.Im, w.Im), f.PlusProduct(byReal.Im, a.Im, w.Re)}
}

// TimesConjugate returns a times the conjugate of w. Only the products with w.Re are rounded on their own.
func (f Plane[V]) TimesConjugate(a, w Complex[V]) Complex[V] {
	byReal := f.RealTimes(w.Re, a)
	return Complex[V]{f.PlusProduct(byReal.Re, a.Im, w.Im), f.LessProduct(byReal.Im, a.Re, w.Im)}
}

// RealTimes is [Plane.Times] for an a that is real.
func (f Plane[V]) RealTimes(a V, w Complex[V]) Complex[V] {
	return Complex[V]{f.Mul(a, w.Re), f.Mul(a, w.Im)}
}

// Combination returns a·b + sign·c·d, for a sign of 1 or −1.
func (f Plane[V]) Combination(a, b, c, d Complex[V], sign V) Complex[V] {
	first, second := f.Times(a, b), f.Times(c, d)
	return Complex[V]{f.PlusProduct(first.Re, second.Re, sign), f.PlusProduct(first.Im, second.Im, sign)}
}

// A Source gives input i of a butterfly. A butterfly asks for each as late as it can, so that few values are live at once.
type Source[V any] func(i int) Complex[V]

// A Sink takes output i of a butterfly, as soon as that is known.
type Sink[V any] func(i int, value Complex[V])

// Forward is a butterfly of the forward transform. It multiplies input p > 0 by
// twiddle p, which is u^p, and so evaluates a polynomial at u times each root of unity.
func (f Plane[V]) Forward(radix int, in, twiddle Source[V], out Sink[V]) {
	f.DFT(radix, func(p int) Complex[V] {
		if p == 0 {
			return in(p)
		}
		return f.Times(in(p), twiddle(p))
	}, out)
}

// ForwardReal is [Plane.Forward] for inputs that are real.
func (f Plane[V]) ForwardReal(radix int, in func(p int) V, twiddle Source[V], out Sink[V]) {
	f.DFT(radix, func(p int) Complex[V] {
		if p == 0 {
			return Complex[V]{in(p), f.Constant(0)}
		}
		return f.RealTimes(in(p), twiddle(p))
	}, out)
}

// Inverse undoes [Plane.Forward], but for a factor of the radix.
func (f Plane[V]) Inverse(radix int, in, twiddle Source[V], out Sink[V]) {
	f.DFT(radix, in, func(j int, value Complex[V]) {
		p := (radix - j) % radix // the inverse DFT is the DFT in reverse order
		if p > 0 {
			value = f.TimesConjugate(value, twiddle(p))
		}
		out(p, value)
	})
}
