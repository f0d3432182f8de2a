package formula

import "math"

// DFT delivers as output j the sum of in(p)·exp(2πi·j·p/radix) over all p, for a radix from 2 to 8.
func (f Plane[V]) DFT(radix int, in Source[V], out Sink[V]) {
	switch radix {
	case 2:
		sum, difference := f.sumAndDifference(in(0), in(1))
		out(0, sum)
		out(1, difference)
	case 4:
		f.dft4(in, out)
	case 6:
		f.dft6(in, out)
	case 8:
		f.dft8(in, out)
	default:
		f.oddDFT(radix, in, out)
	}
}

func (f Plane[V]) sum(a, b Complex[V]) Complex[V] {
	return Complex[V]{f.Add(a.Re, b.Re), f.Add(a.Im, b.Im)}
}

func (f Plane[V]) sumAndDifference(a, b Complex[V]) (sum, difference Complex[V]) {
	sum.Re, difference.Re = f.Add(a.Re, b.Re), f.Sub(a.Re, b.Re)
	sum.Im, difference.Im = f.Add(a.Im, b.Im), f.Sub(a.Im, b.Im)
	return sum, difference
}

// withQuarterTurn returns a + i·b and a − i·b.
func (f Plane[V]) withQuarterTurn(a, b Complex[V]) (sum, difference Complex[V]) {
	sum.Re, difference.Re = f.Sub(a.Re, b.Im), f.Add(a.Re, b.Im)
	sum.Im, difference.Im = f.Add(a.Im, b.Re), f.Sub(a.Im, b.Re)
	return sum, difference
}

// plusScaled returns a + c·b.
func (f Plane[V]) plusScaled(a, b Complex[V], c float64) Complex[V] {
	fused, factor := f.PlusProduct, f.Constant(math.Abs(c)) // a constant and its negative then share a register
	if c < 0 {
		fused = f.LessProduct
	}
	return Complex[V]{fused(a.Re, b.Re, factor), fused(a.Im, b.Im, factor)}
}

// pair delivers two outputs.
func (out Sink[V]) pair(i, j int) func(first, second Complex[V]) {
	return func(first, second Complex[V]) {
		out(i, first)
		out(j, second)
	}
}

func (f Plane[V]) dft4(in Source[V], out Sink[V]) {
	evenSum, evenDifference := f.sumAndDifference(in(0), in(2))
	oddSum, oddDifference := f.sumAndDifference(in(1), in(3))
	out.pair(0, 2)(f.sumAndDifference(evenSum, oddSum))
	out.pair(1, 3)(f.withQuarterTurn(evenDifference, oddDifference))
}

// dft6 needs no twiddles between its two levels, since 2 and 3 are coprime (Good's mapping).
func (f Plane[V]) dft6(in Source[V], out Sink[V]) {
	var halves [2][3]Complex[V]
	for p := range 3 {
		halves[0][p], halves[1][p] = f.sumAndDifference(in(2*p), in((2*p+3)%6))
	}
	for parity, half := range halves {
		f.oddDFT(3, func(p int) Complex[V] { return half[p] }, func(j int, value Complex[V]) { out((3*parity+4*j)%6, value) })
	}
}

// dft8 takes the even outputs from the sums of opposite inputs, and the odd ones from their differences.
func (f Plane[V]) dft8(in Source[V], out Sink[V]) {
	var sums, differences [4]Complex[V]
	for _, p := range []int{1, 3, 2, 0} {
		sums[p], differences[p] = f.sumAndDifference(in(p), in(p+4))
	}
	oddPlus, oddMinus := f.withQuarterTurn(differences[1], differences[3])
	evenPlus, evenMinus := f.withQuarterTurn(differences[0], differences[2])
	f.dft4(func(p int) Complex[V] { return sums[p] }, func(j int, value Complex[V]) { out(2*j, value) })

	// An eighth of a turn is (1 + i)/√2, and three eighths are −(1 − i)/√2.
	half := f.Constant(math.Sqrt2 / 2)
	withEighthTurn := func(a, b Complex[V]) (sum, difference Complex[V]) {
		sum.Re, difference.Re = f.PlusProduct(a.Re, b.Re, half), f.LessProduct(a.Re, b.Re, half)
		sum.Im, difference.Im = f.PlusProduct(a.Im, b.Im, half), f.LessProduct(a.Im, b.Im, half)
		return sum, difference
	}
	out.pair(1, 5)(withEighthTurn(evenPlus, Complex[V]{f.Sub(oddPlus.Re, oddPlus.Im), f.Add(oddPlus.Re, oddPlus.Im)}))
	out.pair(7, 3)(withEighthTurn(evenMinus, Complex[V]{f.Add(oddMinus.Re, oddMinus.Im), f.Sub(oddMinus.Im, oddMinus.Re)}))
}

// rootsOfUnity holds exp(2πi·k/radix) for k from 1 to radix/2.
var rootsOfUnity = map[int][]Complex[float64]{
	3: {{-0.5, 0.86602540378443864676}},
	5: {{0.30901699437494742410, 0.95105651629515357212}, {-0.80901699437494742410, 0.58778525229247312917}},
	7: {
		{0.62348980185873353053, 0.78183148246802980871},
		{-0.22252093395631440429, 0.97492791218182360702},
		{-0.90096886790241912624, 0.43388373911755812048},
	},
}

// Factors returns the constants by which a DFT multiplies, for a radix below 8.
func Factors(radix int) (factors []float64) {
	for radix%2 == 0 {
		radix /= 2
	}
	for _, root := range rootsOfUnity[radix] {
		factors = append(factors, math.Abs(root.Re), root.Im)
	}
	return factors
}

// rootOfUnity returns exp(2πi·k/radix), for a k that the odd radix does not divide.
func rootOfUnity(radix, k int) Complex[float64] {
	k %= radix
	if k <= radix/2 {
		return rootsOfUnity[radix][k-1]
	}
	root := rootsOfUnity[radix][radix-k-1]
	return Complex[float64]{root.Re, -root.Im}
}

// oddDFT pairs the inputs p and −p, whose sum meets only cosines and whose difference only sines.
func (f Plane[V]) oddDFT(radix int, in Source[V], out Sink[V]) {
	pairs := radix / 2
	sums, differences := make([]Complex[V], pairs+1), make([]Complex[V], pairs+1)
	for p := 1; p <= pairs; p++ {
		sums[p], differences[p] = f.sumAndDifference(in(p), in(radix-p))
	}
	first := in(0)
	total := first
	for _, sum := range sums[1:] {
		total = f.sum(total, sum)
	}
	out(0, total)
	for j := 1; j <= pairs; j++ {
		sine := f.Constant(rootOfUnity(radix, j).Im)
		cosines, sines := first, Complex[V]{f.Mul(differences[1].Re, sine), f.Mul(differences[1].Im, sine)}
		for p := 1; p <= pairs; p++ {
			root := rootOfUnity(radix, j*p)
			cosines = f.plusScaled(cosines, sums[p], root.Re)
			if p > 1 {
				sines = f.plusScaled(sines, differences[p], root.Im)
			}
		}
		out.pair(j, radix-j)(f.withQuarterTurn(cosines, sines))
	}
}
