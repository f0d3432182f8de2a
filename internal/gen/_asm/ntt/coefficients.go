package main

import (
	"fmt"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/gen/_asm/emit"
	"example.com/bignum/internal/ntt/formula"
)

// toFloat converts the bits under a mask by making them the mantissa of a power
// of two, and subtracting that. The result is scaled by power/2^52. It spoils x.
func (v *vectors) toFloat(x, mask, power vec) vec {
	const firstAndSecondOrThird = operand.U8(0xea)
	if v.wide() {
		b.VPTERNLOGQ(firstAndSecondOrThird, power, mask, x)
	} else {
		b.VPAND(mask, x, x)
		b.VPOR(power, x, x)
	}
	return v.Sub(x, power)
}

func (v *vectors) or(x, y vec) vec {
	if v.wide() {
		return v.fresh(b.VPORQ, x, y)
	}
	z := v.new()
	b.VPOR(x, y, z)
	return z
}

// gather loads the first and second word of each coefficient in a vector.
func (v *vectors) gather(x reg.Register, bytes int) (first, second vec) {
	var halves [2]vec
	for parity := range halves {
		half := v.new()
		b.VMOVDQU(operand.Mem{Base: x, Disp: parity * bytes}, half.AsX())
		for slot := 1; slot < v.lanes()/2; slot++ {
			from := operand.Mem{Base: x, Disp: (2*slot + parity) * bytes}
			if v.wide() {
				b.VINSERTI32X4(operand.U8(slot), from, half, half)
			} else {
				b.VINSERTI128(operand.U8(slot), from, half, half)
			}
		}
		halves[parity] = half
	}
	first, second = v.new(), v.new()
	b.VPUNPCKLQDQ(halves[1], halves[0], first)
	b.VPUNPCKHQDQ(halves[1], halves[0], second)
	return first, second
}

func (v *vectors) pack(width int) {
	v.beginModular(fmt.Sprint("pack", width), "z, x []uint64, ahead int")
	z, x, ahead := emit.Base("z"), emit.Base("x"), emit.Arg("ahead")
	lowMask, lowPower := v.constant(1<<formula.LowBits-1), v.float(0x1p52)
	highMask, highPower := v.constant(1<<(width-formula.LowBits)-1), v.float(0x1p52*(1<<formula.LowBits))
	v.constants[formula.Shortfall] = v.broadcast(emit.Word(emit.Arg("m"), int(formula.Shortfall)))
	v.loop(emit.Len("z"), 1, []reg.Register{z}, func() {
		for word := 0; 64*word < v.lanes()*width; word += lineWords {
			b.PREFETCHT0(emit.Indexed(x, ahead, word))
		}
		var first, second vec
		if width == 64 {
			first = v.load(v.at(x, 0))
		} else {
			first, second = v.gather(x, width/8)
		}
		high := v.fresh(b.VPSRLQ, operand.U8(formula.LowBits), first)
		b.VMOVUPD(v.field.Pack(width, func(from, _ int) vec {
			switch {
			case from == 0:
				return v.toFloat(first, lowMask, lowPower)
			case width == 64: // nothing lies above
				return v.Sub(v.or(high, highPower), highPower)
			default:
				return v.toFloat(v.or(high, v.fresh(b.VPSLLQ, operand.U8(64-from), second)), highMask, highPower)
			}
		}), v.at(z, 0))
		b.ADDQ(operand.U8(v.lanes()*width/8), x)
	})
	v.End()
}

func (v *vectors) NonNegative(x vec) vec {
	const less = operand.U8(1)
	p := v.constants[formula.Prime]
	if v.wide() {
		negative := b.K()
		b.VCMPPD(less, v.zero.AsZ(), x, negative)
		b.VADDPD(p, x, negative, x)
		return x
	}
	correction := v.new()
	b.VCMPPD(less, v.zero.AsY(), x, correction)
	b.VANDPD(p, correction, correction)
	return v.Add(x, correction)
}

// rowPointers returns the addresses of n arrays that are pitch words apart.
func rowPointers(name string, n int) []reg.Register {
	rows, pitch := []reg.Register{emit.Base(name)}, emit.Arg("pitch")
	for i := 1; i < n; i++ {
		next := b.GP64()
		b.LEAQ(emit.Indexed(rows[i-1], pitch, 0), next)
		rows = append(rows, next)
	}
	return rows
}

// garner emits the conversion of residues to mixed-radix digits. Each prime
// has a loop of its own, which keeps the dependency chains short; the last loop
// also turns all the digits into integers.
func (v *vectors) garner(primes int) {
	v.begin(fmt.Sprint("garner", primes), "x []uint64, pitch, n int, constants *[4][8]uint64")
	constants, held := emit.Arg("constants"), 2*v.field.Batch
	v.zero = b.XMM()
	b.VPXOR(v.zero, v.zero, v.zero)
	for i := range primes {
		rows := rowPointers("x", i+1)
		v.useModulus(emit.Word(constants, 8*i))
		v.loop(emit.Arg("n"), held, rows, func() {
			xs := v.loadRun(rows[i], held)
			v.field.Garner(xs, i, func(before, u int) vec { return v.at(rows[before], u) },
				func(before int) factor { return v.field.Factor(v.broadcast(emit.Word(constants, 8*i+5+before))) })
			if i < primes-1 {
				v.storeRun(rows[i], xs)
				return
			}
			v.storeIntegers(rows[i], xs)
			for _, row := range rows[:i] {
				v.storeIntegers(row, v.loadRun(row, held))
			}
		})
	}
	v.End()
}

// storeIntegers stores values in [0, 2^51) as integers: added to the rounding
// constant they become its low mantissa bits.
func (v *vectors) storeIntegers(to reg.Register, xs []vec) {
	for _, x := range xs {
		b.VADDPD(v.constants[formula.Rounder], x, x)
		b.VPSUBQ(v.constants[formula.Rounder], x, x)
	}
	v.storeRun(to, xs)
}
