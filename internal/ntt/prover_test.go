package ntt

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	"example.com/bignum/internal/ntt/formula"
)

// A polynomial maps each product of unknowns, as a sorted string of their numbers, to its coefficient.
type polynomial map[string]*big.Rat

func sum(x, y *big.Rat) *big.Rat   { return new(big.Rat).Add(x, y) }
func times(x, y *big.Rat) *big.Rat { return new(big.Rat).Mul(x, y) }
func ratPow2(k int) *big.Rat       { return new(big.Rat).SetFloat64(math.Ldexp(1, k)) }

func (x polynomial) addTerm(term string, c *big.Rat) {
	if before, found := x[term]; found {
		c = sum(c, before)
	}
	x[term] = c
	if c.Sign() == 0 {
		delete(x, term)
	}
}

// plusProduct returns x + sign·a·b.
func (x polynomial) plusProduct(sign int64, a, b polynomial) polynomial {
	z := polynomial{}
	for term, c := range x {
		z[term] = c
	}
	for s, c := range a {
		for t, d := range b {
			z.addTerm(string(slices.Sorted(slices.Values([]rune(s+t)))), times(big.NewRat(sign, 1), times(c, d)))
		}
	}
	return z
}

// A quantity stands for every float64 that can arise at one place in a formula.
type quantity struct {
	// size is the value in terms of the inputs and the rounding errors, where large terms cancel.
	size polynomial
	// meaning is the value in terms of the inputs and the rounded results, where multiples of p show.
	meaning polynomial
	// The value is a multiple of 2^grain.
	grain int
}

type unknown struct {
	bound            *big.Rat // of its magnitude
	isInput, isWhole bool
}

// A prover is the back end that computes with quantities. It decides for itself which
// operations are exact, and records each claim that it cannot prove.
type prover struct {
	prime    prime
	p        *big.Rat
	unknowns []unknown
	failures []string
}

func newProver(p uint64) *prover { return &prover{prime: newPrime(p), p: new(big.Rat).SetUint64(p)} }

func (r *prover) claim(holds bool, format, what string) {
	if !holds {
		r.failures = append(r.failures, fmt.Sprintf(format, what))
	}
}

func (r *prover) newUnknown(u unknown) polynomial {
	r.unknowns = append(r.unknowns, u)
	return polynomial{string(rune(len(r.unknowns) - 1)): big.NewRat(1, 1)}
}

// input is any multiple of 2^grain up to the bound.
func (r *prover) input(bound *big.Rat, grain int) quantity {
	x := r.newUnknown(unknown{bound, true, true})
	return quantity{x, x, grain}
}

// residues returns n inputs within bound·p.
func (r *prover) residues(n int, bound *big.Rat) (xs []quantity) {
	for range n {
		xs = append(xs, r.input(times(bound, r.p), 0))
	}
	return xs
}

// magnitudes returns bounds on |x|. The least may be negative.
func (r *prover) magnitudes(x polynomial) (least, most *big.Rat) {
	centre, radius := new(big.Rat), new(big.Rat)
	for term, c := range x {
		c = new(big.Rat).Abs(c)
		for _, u := range term {
			c = times(c, r.unknowns[u].bound)
		}
		if term == "" {
			centre = c
		} else {
			radius = sum(radius, c)
		}
	}
	return new(big.Rat).Sub(centre, radius), sum(centre, radius)
}

// spacing returns log₂ of the distance between the float64 values just above x > 0.
func spacing(x *big.Rat) int {
	k := x.Num().BitLen() - x.Denom().BitLen()
	if x.Cmp(ratPow2(k)) < 0 {
		k--
	}
	return k - 52
}

func (r *prover) withError(x quantity, bound *big.Rat, grain int) quantity {
	off := r.newUnknown(unknown{bound: bound})
	return quantity{x.size.plusProduct(1, off, one.size), r.newUnknown(unknown{isWhole: grain >= 0}), grain}
}

// fused is x + sign·a·b, rounded to a float64.
func (r *prover) fused(x quantity, sign int64, a, b quantity) quantity {
	z := quantity{x.size.plusProduct(sign, a.size, b.size), x.meaning.plusProduct(sign, a.meaning, b.meaning), min(x.grain, a.grain+b.grain)}
	least, most := r.magnitudes(z.size)
	if most.Cmp(ratPow2(53+z.grain)) <= 0 {
		return z
	}
	if least.Sign() > 0 {
		z.grain = max(z.grain, spacing(least))
	}
	return r.withError(z, ratPow2(spacing(most)-1), z.grain)
}

func exactly(x *big.Rat) quantity {
	c := polynomial{"": x}
	return quantity{c, c, int(x.Num().TrailingZeroBits()) - int(x.Denom().TrailingZeroBits())}
}

var zero, one = quantity{grain: math.MaxInt}, exactly(big.NewRat(1, 1))

func (r *prover) Constant(c formula.Constant) quantity {
	rounder, value := new(big.Rat).SetFloat64(formula.RounderValue), new(big.Rat).SetFloat64(r.prime.float(c))
	want, known := map[formula.Constant]*big.Rat{
		formula.Prime: r.p, formula.RounderTimesPrime: times(rounder, r.p), formula.BelowPrime: sum(r.p, big.NewRat(-1, 1)),
		formula.Shortfall: new(big.Rat).Sub(big.NewRat(1, 1), times(r.p, ratPow2(-formula.LowBits))),
	}[c]
	r.claim(!known || want.Cmp(value) == 0, "%s is rounded", value.String())
	return exactly(value)
}

func (r *prover) Copy(x quantity) quantity              { return x }
func (r *prover) Add(x, y quantity) quantity            { return r.fused(x, 1, y, one) }
func (r *prover) Sub(x, y quantity) quantity            { return r.fused(x, -1, y, one) }
func (r *prover) Mul(x, y quantity) quantity            { return r.fused(zero, 1, x, y) }
func (r *prover) PlusProduct(x, a, b quantity) quantity { return r.fused(x, 1, a, b) }
func (r *prover) LessProduct(x, a, b quantity) quantity { return r.fused(x, -1, a, b) }
func (r *prover) Round(x quantity) quantity             { return r.withError(x, big.NewRat(1, 2), 0) }

func (r *prover) TimesLess(x, a, b quantity) quantity {
	negative := func(x polynomial) polynomial { return polynomial{}.plusProduct(-1, x, one.size) }
	return r.fused(quantity{negative(b.size), negative(b.meaning), b.grain}, 1, x, a)
}

// NonNegative gives a canonical digit only from inside (−p, p).
func (r *prover) NonNegative(x quantity) quantity {
	r.keeps(big.NewRat(99, 100), "a digit", x)
	return quantity{r.input(r.p, 0).size, x.meaning, 0}
}

// keeps claims that each result is an integer within bound·p, and that no rounding reaches its residue.
func (r *prover) keeps(bound *big.Rat, what string, results ...quantity) {
	for _, x := range results {
		_, most := r.magnitudes(x.size)
		r.claim(most.Cmp(times(bound, r.p)) <= 0, "%s exceeds its bound", what)
		r.claim(x.grain >= 0, "%s may not be an integer", what)
		for term := range r.modulo(x.meaning) {
			r.claim(!slices.ContainsFunc([]rune(term), func(u rune) bool { return !r.unknowns[u].isInput }), "%s depends on a rounding", what)
		}
	}
}

// modulo drops the terms that are multiples of p.
func (r *prover) modulo(x polynomial) polynomial {
	z := polynomial{}
	for term, c := range x {
		if !new(big.Rat).Quo(c, r.p).IsInt() || slices.ContainsFunc([]rune(term), func(u rune) bool { return !r.unknowns[u].isWhole }) {
			z[term] = c
		}
	}
	return z
}
