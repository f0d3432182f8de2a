package main

import (
	"fmt"
	"math"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/fft/formula"
	"example.com/bignum/internal/gen/_asm/contract"
	"example.com/bignum/internal/gen/_asm/emit"
	"example.com/bignum/internal/gen/_asm/straight"
)

const group = formula.Group

// A cutter holds the fields of package fft's type of that name, for the lanes of one vector.
type cutter struct{ places, mask, flip, offset vec }

func (k *kernel) loadCutter(fields address) cutter {
	field := func(i int) vec {
		x := k.Load(fields.Offset(8 * group * i))
		if k.wide() {
			k.Hold(x)
		}
		return x
	}
	return cutter{field(0), field(1), field(2), field(3)}
}

// digits returns the balanced digits whose bits lie at an address.
func (k *kernel) digits(c cutter, at address) vec {
	const firstAndSecondXorThird = 0x6a
	bits := k.Op("VPERMD", straight.Ordered, k.Load(at), c.places)
	if k.wide() {
		bits = k.Immediate("VPTERNLOGQ", firstAndSecondXorThird, straight.Overwriting, c.flip, c.mask, bits)
	} else {
		bits = k.Op("VPXOR", straight.Commutative, c.flip, k.And(bits, c.mask))
	}
	return k.Sub(k.Add(bits, c.offset), k.Constant(formula.Rounder))
}

// first emits the first level of butterflies, which takes its inputs from the bits of a number.
func (s set) first(radix int, imaginary bool) {
	name := "firstReal"
	if imaginary {
		name = "firstComplex"
	}
	k := s.begin(fmt.Sprint(name, radix), contract.FirstParams)
	z, rows := emit.Base("z"), newStride(bytesOf("pitch"), radix)
	low, bitRows := emit.Base("bits"), newStride(emit.Arg("bitsPitch"), radix)
	table, fields := emit.Base("twiddles"), emit.Arg("cutter")
	pointers := []reg.Register{low}
	if imaginary {
		high := b.GP64()
		b.IMUL3Q(operand.U8(radix), bitRows[1], high)
		b.ADDQ(low, high)
		pointers = append(pointers, high)
	}
	for lane := 0; lane < group; lane += s.lanes {
		c := k.loadCutter(emit.Word(fields, lane))
		twiddle := k.twiddles(address{Base: table})
		out := func(j int, value cvec) { k.storeComplex(value, rows.row(z, j).Offset(16*lane)) }
		re := func(p int) vec { return k.digits(c, bitRows.row(low, p)) }
		if imaginary {
			both := func(p int) cvec { return cvec{Re: re(p), Im: k.digits(c, bitRows.row(pointers[1], p))} }
			k.plane.Forward(radix, both, twiddle, out)
		} else {
			k.plane.ForwardReal(radix, re, twiddle, out)
		}
	}
	k.loop(emit.Arg("run"), 2*group, func() {
		emit.Advance(2*group, z)
		for _, p := range pointers {
			b.ADDQ(emit.Argument("width"), p)
		}
	})
	k.End()
}

func (k *kernel) AddWords(x, y vec) vec { return k.Op("VPADDQ", straight.Commutative, y, x) }

func (k *kernel) And(x, y vec) vec {
	if k.wide() {
		return k.Op("VPANDQ", straight.Commutative, y, x)
	}
	return k.Op("VPAND", straight.Commutative, y, x)
}

func (k *kernel) Shift(x vec, distance int) vec {
	switch {
	case distance > 0:
		return k.Immediate("VPSLLQ", distance, straight.InRegisters, x)
	case distance < 0:
		return k.Immediate("VPSRLQ", -distance, straight.InRegisters, x)
	}
	return x
}

// join emits the kernel that rounds coefficients and carries them into bits. After a transposition each
// lane works along a segment of its own, so that no carry crosses from one lane to another.
func (s set) join(width int) {
	k := s.begin(fmt.Sprint("join", width), contract.JoinParams)
	z, segments := emit.Base("z"), newStride(bytesOf("zPitch"), s.lanes)
	x, rows := emit.Base("x"), newStride(bytesOf("pitch"), s.lanes/2)
	carries := address{Base: emit.Arg("carries")}
	scale, biased := k.Hold(k.Broadcast(emit.Argument("scale"))), k.Hold(k.Broadcast(emit.Argument("rounder")))
	mask, held := k.Hold(k.Constant(math.Float64frombits(1<<width-1))), k.Hold(k.Load(carries))

	var coefficients []vec
	for at := 0; at < group; at += s.lanes {
		segment := func(lane int) address {
			return rows.row(x, lane%(s.lanes/2)).Offset(16*at + lane/(s.lanes/2)*s.cvecBytes()/2)
		}
		for _, column := range k.columnsOf(segment) {
			coefficients = append(coefficients, k.PlusProduct(biased, column, scale))
		}
	}
	words, carry := formula.Join[vec](k, coefficients, held, mask, width)
	k.Replace(held, carry)

	for i := 0; i < len(words); i += 2 {
		even, odd := k.interleave(words[i], words[min(i+1, len(words)-1)])
		for lane := range s.lanes {
			k.StoreSixteenBytes([]vec{even, odd}[lane%2], lane/2, segments.row(z, lane).Offset(8*i))
		}
	}
	k.loop(emit.Arg("pitch"), 2*group, func() {
		emit.Advance(2*group, x)
		b.ADDQ(operand.U8(width), z)
	})
	k.Store(held, carries)
	k.Emit()
	k.End()
}
