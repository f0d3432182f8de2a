package main

import (
	"slices"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/_asm/emit"
	"example.com/bignum/internal/ntt/butterfly"
)

// zen emits the busiest AVX2 kernels a second time, for AMD's processors. There
// VROUNDPD is one quick instruction, which spares a copy and a constant, and the
// steps are scheduled for two multipliers and two adders.
type zen struct {
	body
	modeSwitch
	p, inverse reg.VecPhysical
	free       []reg.VecPhysical
}

const (
	zenLanes = 4
	// zenGroup networks or tiles make the body of a loop.
	zenGroup = 4
)

func beginZen(name, params string) *zen {
	z := &zen{free: []reg.VecPhysical{
		reg.Y0, reg.Y1, reg.Y2, reg.Y3, reg.Y4, reg.Y5, reg.Y6, reg.Y7,
		reg.Y8, reg.Y9, reg.Y10, reg.Y11, reg.Y12, reg.Y13, reg.Y14, reg.Y15,
	}}
	emit.Kernel(name+"Zen", "func("+params+", m *[2]uint64)", "is described with the kernels type.")
	z.enterDefaultMode()
	m := emit.Arg("m")
	z.p, z.inverse = z.hold(emit.Word(m, 0)), z.hold(emit.Word(m, 1))
	return z
}

// hold broadcasts a word into a register that the body leaves alone.
func (z *zen) hold(from operand.Mem) reg.VecPhysical {
	held := z.free[len(z.free)-1]
	z.free = z.free[:len(z.free)-1]
	b.VBROADCASTSD(from, held)
	return held
}

func (z *zen) holdArgument(name string) reg.VecPhysical {
	argument, err := b.Param(name).Resolve()
	if err != nil {
		panic(err)
	}
	return z.hold(argument.Addr)
}

// loop repeats the recorded body, which handles a group of tiles, until n words are done.
func (z *zen) loop(n reg.Register, pointers ...reg.Register) {
	loop(n, zenGroup*zenLanes*zenLanes, pointers, func() { z.emit(z.free) })
	z.steps = nil
}

func vectorAt(base reg.Register, i int) operand.Mem { return emit.Word(base, i*zenLanes) }

func (z *zen) load(from operand.Mem) *step   { return z.add(b.VMOVUPD, loaders, 1, toNewRegister, from) }
func (z *zen) store(x *step, to operand.Mem) { z.add(b.VMOVUPD, adders, 0, toMemory, x, to) }

func (z *zen) times(w, x operand.Op) *step {
	return z.add(b.VMULPD, multipliers, 3, toNewRegister, w, x)
}

// reduce returns x − round(x/p)·p, and spoils x.
func (z *zen) reduce(x *step) *step {
	const toNearestQuietly = operand.U8(8)
	round := func(o ...operand.Op) { b.VROUNDPD(toNearestQuietly, o[0], o[1]) }
	quotient := z.add(round, adders, 3, toNewRegister, z.times(z.inverse, x))
	return z.add(b.VFNMADD231PD, multipliers, 4, overLastSource, z.p, quotient, x)
}

// multiply returns x·w modulo p, and spoils x.
func (z *zen) multiply(x *step, w operand.Op) *step {
	rounded := z.times(w, x)
	roundingError := z.add(b.VFMSUB132PD, multipliers, 4, overLastSource, w, rounded, x)
	return z.add(b.VADDPD, adders, 3, toNewRegister, z.reduce(rounded), roundingError)
}

// network runs two levels of butterflies on the four values that input gives when they are needed.
func (z *zen) network(forward bool, input func(i int) *step, twiddle func(h int) operand.Op) []*step {
	xs := make([]*step, 4)
	value := func(i int) *step {
		if xs[i] == nil {
			xs[i] = input(i)
		}
		return xs[i]
	}
	levels := butterfly.Inverse(2)
	if forward {
		levels = butterfly.Forward(2)
	}
	for _, level := range levels {
		pairs := slices.Clone(level.Pairs)
		if forward && len(level.Reduce) > 0 { // the longest chains first
			slices.Reverse(pairs)
		}
		for _, pair := range pairs {
			reduce := func() {
				for _, i := range []int{pair.Low, pair.High} {
					if slices.Contains(level.Reduce, i) {
						xs[i] = z.reduce(value(i))
					}
				}
			}
			if forward {
				xs[pair.High] = z.multiply(value(pair.High), twiddle(pair.Twiddle))
				reduce()
			}
			low, high := value(pair.Low), value(pair.High)
			xs[pair.High] = z.add(b.VSUBPD, adders, 3, toNewRegister, high, low)
			xs[pair.Low] = z.add(b.VADDPD, adders, 3, toNewRegister, high, low)
			if !forward {
				xs[pair.High] = z.multiply(xs[pair.High], twiddle(pair.Twiddle))
				reduce()
			}
		}
	}
	return xs
}

// transposed returns the columns of a tile in memory. Loading halves does the slower part of the work.
func (z *zen) transposed(tile operand.Mem) (columns [4]*step) {
	loadLow := func(o ...operand.Op) { b.VMOVUPD(o[0], o[1].(reg.VecPhysical).AsX()) }
	insertHigh := func(o ...operand.Op) { b.VINSERTF128(operand.U8(1), o[0], o[1], o[2]) }
	for _, column := range []int{2, 0} {
		var pairs [2]*step
		for row := range pairs {
			at := tile.Offset(8 * (row*zenLanes + column))
			pairs[row] = z.add(insertHigh, adders, 1, toNewRegister, at.Offset(8*2*zenLanes), z.add(loadLow, loaders, 1, toNewRegister, at))
		}
		columns[column+1] = z.add(b.VUNPCKHPD, adders, 1, toNewRegister, pairs[1], pairs[0])
		columns[column] = z.add(b.VUNPCKLPD, adders, 1, toNewRegister, pairs[1], pairs[0])
	}
	return columns
}

func zenRadix4(k radix4Kind) {
	z := beginZen(k.name, k.params())
	k.eachBlock(func(at quarters, twiddleAt []operand.Mem) {
		twiddles := []operand.Op{1: z.hold(twiddleAt[1]), z.hold(twiddleAt[2]), z.hold(twiddleAt[3])}
		for u := range zenGroup {
			input := func(i int) *step { return z.load(at.source(i, u*zenLanes)) }
			for i, x := range z.network(k.forward, input, func(h int) operand.Op { return twiddles[h] }) {
				z.store(x, at.target(i, u*zenLanes))
			}
		}
		at.loop(zenGroup*zenLanes, func() { z.emit(z.free) })
	})
	z.end()
}

// zenTail makes two passes, since the registers cannot hold enough tiles to overlap the chains of four levels.
func zenTail(name string, forward bool) {
	z := beginZen(name, "x, table []uint64")
	for _, transposes := range []bool{false, true} {
		x, table := emit.Base("x"), emit.Base("table")
		for tile := range zenGroup {
			at := tile * zenLanes
			input := func(i int) *step { return z.load(vectorAt(x, at+i)) }
			if transposes {
				columns := z.transposed(vectorAt(x, at))
				input = func(i int) *step { return columns[i] }
			}
			twiddle := func(h int) operand.Op { return vectorAt(table, at+h) }
			if transposes != forward {
				twiddle = func(h int) operand.Op {
					return z.add(b.VBROADCASTSD, loaders, 1, toNewRegister, vectorAt(table, at).Offset(8*h))
				}
			}
			for i, result := range z.network(forward, input, twiddle) {
				z.store(result, vectorAt(x, at+i))
			}
		}
		z.loop(emit.Len("x"), x, table)
	}
	z.end()
}

func zenProducts() {
	const vectors = zenGroup * zenLanes

	z := beginZen("pointwise", "x, y []uint64, scale uint64")
	x, y, scale := emit.Base("x"), emit.Base("y"), z.holdArgument("scale")
	for i := range vectors {
		z.store(z.multiply(z.multiply(z.load(vectorAt(y, i)), scale), vectorAt(x, i)), vectorAt(x, i))
	}
	z.loop(emit.Len("x"), x, y)
	z.end()

	z = beginZen("pointwiseWeighted", "x, y []uint64")
	x, y = emit.Base("x"), emit.Base("y")
	for i := range vectors {
		z.store(z.multiply(z.load(vectorAt(y, i)), vectorAt(x, i)), vectorAt(x, i))
	}
	z.loop(emit.Len("x"), x, y)
	z.end()

	z = beginZen("scale", "z, x, tile []uint64")
	target, x, tile := emit.Base("z"), emit.Base("x"), emit.Base("tile")
	for i := range vectors {
		z.store(z.multiply(z.load(vectorAt(x, i)), vectorAt(tile, i%zenLanes)), vectorAt(target, i))
	}
	z.loop(emit.Len("z"), target, x)
	z.end()
}

func zenKernels() {
	for _, k := range radix4Kinds {
		zenRadix4(k)
	}
	zenTail("forwardTail", true)
	zenTail("inverseTail", false)
	zenProducts()
}
