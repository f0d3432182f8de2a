package main

import (
	"slices"

	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/gen/_asm/contract"
	"example.com/bignum/internal/gen/_asm/emit"
	"example.com/bignum/internal/gen/_asm/straight"
	"example.com/bignum/internal/ntt/formula"
)

type value = *straight.Value

// recorded is the back end for the pointwise product, whose values may not all fit the registers.
type recorded struct {
	*straight.Body
	constants [formula.Constants]value
}

func (r *recorded) Constant(c formula.Constant) value { return r.constants[c] }
func (r *recorded) Copy(x value) value                { return x } // the body copies what it must
func (r *recorded) Round(value) value                 { panic("the pointwise product rounds by adding") }
func (r *recorded) NonNegative(value) value           { panic("only recombination needs digits") }

// pointwise emits the products of polynomials that each fill a vector. Coefficient k of one
// multiplies the other shifted by k lanes, where what leaves the top comes back times the twiddle.
func (v *vectors) pointwise() {
	lanes := v.lanes()
	emit.Kernel("pointwise"+v.suffix, "func(x, y, table []uint64, scale uint64, m *[5]uint64)", contract.Doc)
	v.EnterDefaultMode()
	r := &recorded{Body: straight.NewBody(lanes)}
	field := formula.Field[value]{Floats: r, Set: v.field.Set}
	m := emit.Arg("m")
	for c := range formula.Rounder {
		r.constants[c] = r.Broadcast(emit.Word(m, int(c)))
	}
	r.constants[formula.Rounder] = r.Number(formula.RounderValue)
	scale := r.Broadcast(emit.Argument("scale"))
	if v.wide() {
		for _, c := range []formula.Constant{formula.Prime, formula.Inverse, formula.Rounder, formula.RounderTimesPrime} {
			r.Hold(r.constants[c])
		}
	}

	x, y, table := emit.Base("x"), emit.Base("y"), emit.Base("table")
	batch := v.field.Batch
	for first := 0; first < lanes; first += batch {
		ys, twiddles := make([]value, batch), make([]value, batch)
		for i := range ys {
			ys[i] = r.Load(v.at(y, first+i))
			if i%2 == 0 {
				twiddles[i] = r.Broadcast(emit.Word(table, (lanes+first+i)/2))
			} else {
				twiddles[i] = r.Mul(twiddles[i-1], r.Number(-1))
			}
		}
		wrapped := slices.Clone(ys)
		field.Elementwise(wrapped, func(i int) value { return twiddles[i] })
		shifts := make([]func(k int) value, batch)
		for i := range shifts {
			shifts[i] = r.shifter(wrapped[i], ys[i], lanes)
		}
		zs := make([]value, batch)
		field.SumsOfProducts(zs, func(i, k int) (value, value) { return r.Broadcast(v.at(x, first+i).Offset(8 * k)), shifts[i](k) }, scale)
		for i, z := range zs {
			r.Store(z, v.at(x, first+i))
		}
	}
	v.loop(emit.Len("x"), lanes, []reg.Register{x, y}, func() {
		r.Emit()
		emit.Advance(lanes, table)
	})
	v.End()
}

// shifter returns a function that gives the top k lanes of low, followed by the first lanes of high.
func (r *recorded) shifter(low, high value, lanes int) func(k int) value {
	const middleHalves, oddThenEven = 0x21, 0b0101
	var middle value
	return func(k int) value {
		switch {
		case k == 0:
			return high
		case lanes == 8:
			return r.Immediate("VALIGNQ", lanes-k, straight.Ordered, low, high)
		case k == 1:
			middle = r.Immediate("VPERM2F128", middleHalves, straight.Ordered, high, low)
			return r.Immediate("VSHUFPD", oddThenEven, straight.Ordered, high, middle)
		case k == 2:
			return middle
		default:
			return r.Immediate("VSHUFPD", oddThenEven, straight.Ordered, middle, low)
		}
	}
}
