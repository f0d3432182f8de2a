package fft

import (
	"math"
	"math/big"
	"sync"

	"example.com/bignum/internal/fft/formula"
)

// unit bounds the relative error of one rounding.
const unit = 0x1p-53

// A form is a value in a DFT, to first order: a combination of the inputs and of the earlier roundings' errors.
type form struct {
	constant rat // for a constant, which has nothing else
	inputs   map[int]rat
	errors   map[int]rat
	// paths is the sum of the magnitudes of all paths from an input, and depth the most roundings on one.
	paths rat
	depth int
}

// A prover is the back end that follows every rounding of a DFT.
type prover struct {
	rounded []form // the values before their rounding
}

func combination(x, y map[int]rat, factor rat) map[int]rat {
	z := map[int]rat{}
	for i, c := range x {
		z[i] = c
	}
	for i, c := range y {
		z[i] = sum(entry(z, i), times(factor, c))
	}
	return z
}

func entry(x map[int]rat, i int) rat {
	if x[i] == nil {
		return whole(0)
	}
	return x[i]
}

// round returns x + factor·y, with a new error.
func (p *prover) round(x, y form, factor rat) form {
	z := form{
		inputs: combination(x.inputs, y.inputs, factor), errors: combination(x.errors, y.errors, factor),
		paths: sum(x.paths, times(magnitude(factor), y.paths)), depth: max(x.depth, y.depth) + 1,
	}
	z.errors[len(p.rounded)] = whole(1)
	p.rounded = append(p.rounded, z)
	return z
}

func (p *prover) Constant(c float64) form       { return form{constant: exactly(c)} }
func (p *prover) Add(x, y form) form            { return p.round(x, y, whole(1)) }
func (p *prover) Sub(x, y form) form            { return p.round(x, y, whole(-1)) }
func (p *prover) Mul(x, c form) form            { return p.round(form{paths: whole(0)}, x, c.constant) }
func (p *prover) PlusProduct(x, a, c form) form { return p.round(x, a, c.constant) }
func (p *prover) LessProduct(x, a, c form) form { return p.round(x, a, new(big.Rat).Neg(c.constant)) }

// A butterflyError bounds how far a DFT, as it is computed, lies from the true one.
type butterflyError struct {
	// whole is relative to the Euclidean norm of the outputs. entry is for what one input adds to one output.
	whole, entry rat
}

var butterflyErrors = sync.OnceValue(func() (all [maxRadix + 1]butterflyError) {
	for radix := 2; radix <= maxRadix; radix++ {
		all[radix] = proveDFT(radix)
	}
	return all
})

// An analysis is a DFT that the prover has run. Value 2i is the real part of number i, and 2i+1 its imaginary part.
type analysis struct {
	prover
	outputs []form
	roots   [][2][2]rat
}

func proveDFT(radix int) butterflyError {
	a := analysis{outputs: make([]form, 2*radix)}
	input := func(i int) form { return form{inputs: map[int]rat{i: whole(1)}, paths: whole(1)} }
	formula.Plane[form]{Floats: &a.prover}.DFT(radix,
		func(i int) formula.Complex[form] { return formula.Complex[form]{Re: input(2 * i), Im: input(2*i + 1)} },
		func(i int, value formula.Complex[form]) { a.outputs[2*i], a.outputs[2*i+1] = value.Re, value.Im })
	var all []int
	for i := range radix {
		a.roots = append(a.roots, preciseRoot(i, radix).matrix())
		all = append(all, 2*i, 2*i+1)
	}
	bound := butterflyError{whole: times(a.distance(all, all), sqrtAbove(big.NewRat(1, int64(radix)))), entry: whole(0)}
	for j := range radix {
		for p := range radix {
			bound.entry = larger(bound.entry, a.distance(all[2*j:][:2], all[2*p:][:2]))
		}
	}
	return bound
}

// distance bounds the norm of the computed map less the true one, from some inputs to some outputs.
func (a *analysis) distance(outputs, inputs []int) rat {
	return roundedUp(sum(a.fromConstants(outputs, inputs), a.fromRounding(outputs, inputs), a.ofHigherOrder()))
}

func (a *analysis) fromConstants(outputs, inputs []int) rat {
	var difference [][]rat
	for _, j := range outputs {
		var row []rat
		for _, p := range inputs {
			row = append(row, less(entry(a.outputs[j].inputs, p), a.roots[j/2*(p/2)%len(a.roots)][j%2][p%2]))
		}
		difference = append(difference, row)
	}
	return sum(normAbove(difference), times(whole(len(a.outputs)), exactly(preciseError)))
}

// fromRounding bounds the map G·Δ·V, where V gives the values that are rounded, the diagonal Δ has their relative
// errors, and G carries those to the outputs. For any positive diagonal W, its norm is at most ‖G·W‖·unit·‖W⁻¹·V‖.
// The weights that balance each column of G with its row of V make that tight.
func (a *analysis) fromRounding(outputs, inputs []int) rat {
	g, v := make([][]rat, len(outputs)), make([][]rat, len(inputs)) // v is transposed
	for k, value := range a.rounded {
		var column, row []rat
		for _, j := range outputs {
			column = append(column, entry(a.outputs[j].errors, k))
		}
		for _, p := range inputs {
			row = append(row, entry(value.inputs, p))
		}
		if euclidean(column) == 0 || euclidean(row) == 0 {
			continue
		}
		weight := exactly(math.Sqrt(euclidean(row) / euclidean(column)))
		for i, c := range column {
			g[i] = append(g[i], times(c, weight))
		}
		for i, c := range row {
			v[i] = append(v[i], times(c, roundedUp(new(big.Rat).Inv(weight))))
		}
	}
	return times(normAbove(g), exactly(unit), normAbove(v))
}

func euclidean(xs []rat) (norm float64) {
	for _, x := range xs {
		norm = math.Hypot(norm, approximately(x))
	}
	return norm
}

// ofHigherOrder bounds the terms with two or more errors. On a path of d roundings they add up to less than (d·unit)².
func (a *analysis) ofHigherOrder() rat {
	total := whole(0)
	for _, output := range a.outputs {
		first := times(whole(output.depth), exactly(unit))
		total = sum(total, times(output.paths, first, first))
	}
	return total
}
