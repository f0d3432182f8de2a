package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/gen/_asm/contract"
	"example.com/bignum/internal/gen/_asm/emit"
	"example.com/bignum/internal/gen/_asm/schedule"
	"example.com/bignum/internal/ntt/formula"
)

// zen runs package formula as a second form of the busiest AVX2 kernels, for AMD's processors.
// On those, VROUNDPD is one quick instruction, which spares a copy and a constant. The
// steps are scheduled for two multipliers and two adders.
type zen struct {
	body  schedule.Body
	field formula.Field[vec]
	emit.ModeSwitch
	constants [formula.Constants]vec
	free      []vec
}

// The adders also round, shuffle and store.
var multipliers, adders, loaders = &schedule.Unit{Pipes: 2}, &schedule.Unit{Pipes: 2}, &schedule.Unit{Pipes: 2}

const (
	zenLanes = 4
	// zenGroup networks or tiles make the body of a loop.
	zenGroup = 4
)

func beginZen(name, params string) *zen {
	z := &zen{free: []vec{
		reg.Y0, reg.Y1, reg.Y2, reg.Y3, reg.Y4, reg.Y5, reg.Y6, reg.Y7,
		reg.Y8, reg.Y9, reg.Y10, reg.Y11, reg.Y12, reg.Y13, reg.Y14, reg.Y15,
	}}
	z.field = formula.Field[vec]{Floats: z, Set: formula.Zen}
	emit.Kernel(name+"Zen", "func("+params+", m *[5]uint64)", contract.Doc)
	z.EnterDefaultMode()
	m := emit.Arg("m")
	z.constants[formula.Prime], z.constants[formula.Inverse] = z.hold(emit.Word(m, 0)), z.hold(emit.Word(m, 1))
	return z
}

// hold broadcasts a word into a register that the body leaves alone.
func (z *zen) hold(from operand.Mem) vec {
	held := z.free[len(z.free)-1]
	z.free = z.free[:len(z.free)-1]
	b.VBROADCASTSD(from, held)
	return held
}

func vectorAt(base reg.Register, i int) operand.Mem { return emit.Word(base, i*zenLanes) }

func (z *zen) fresh(emit func(...operand.Op), u *schedule.Unit, latency int, sources ...operand.Op) vec {
	return z.body.Step(schedule.Kind{Emit: emit, Unit: u, Latency: latency}, sources...)
}

func (z *zen) fused(emit func(...operand.Op), sources ...operand.Op) vec {
	return z.body.Step(schedule.Kind{Emit: emit, Unit: multipliers, Latency: 4, Result: schedule.OverLastSource}, sources...)
}

func (z *zen) load(from operand.Mem) vec { return z.fresh(b.VMOVUPD, loaders, 1, from) }

func (z *zen) store(x vec, to operand.Mem) {
	z.body.Step(schedule.Kind{Emit: b.VMOVUPD, Unit: adders, Result: schedule.ToMemory}, x, to)
}

func (z *zen) Constant(c formula.Constant) vec { return z.constants[c] }
func (z *zen) Add(x, y vec) vec                { return z.fresh(b.VADDPD, adders, 3, y, x) }
func (z *zen) Sub(x, y vec) vec                { return z.fresh(b.VSUBPD, adders, 3, y, x) }
func (z *zen) Mul(x, y vec) vec                { return z.fresh(b.VMULPD, multipliers, 3, y, x) }
func (z *zen) PlusProduct(x, a, w vec) vec     { return z.fused(b.VFMADD231PD, w, a, x) }
func (z *zen) LessProduct(x, a, w vec) vec     { return z.fused(b.VFNMADD231PD, w, a, x) }
func (z *zen) TimesLess(x, w, less vec) vec    { return z.fused(b.VFMSUB132PD, w, less, x) }
func (z *zen) Copy(vec) vec                    { panic("the pointwise product has only the first form") }
func (z *zen) NonNegative(vec) vec             { panic("recombination has only the first form") }

func (z *zen) Round(x vec) vec {
	const toNearestQuietly = operand.U8(8)
	return z.fresh(func(o ...operand.Op) { b.VROUNDPD(toNearestQuietly, o[0], o[1]) }, adders, 3, x)
}

// loadFour loads the vectors at four addresses.
func (z *zen) loadFour(at func(i int) operand.Mem) []vec {
	return []vec{z.load(at(0)), z.load(at(1)), z.load(at(2)), z.load(at(3))}
}

func zenRadix4(k contract.Radix4) {
	z := beginZen(k.Name, k.Params())
	eachBlock(k, func(at quarters, twiddleAt []operand.Mem) {
		held := []vec{1: z.hold(twiddleAt[1]), z.hold(twiddleAt[2]), z.hold(twiddleAt[3])}
		for u := range zenGroup {
			xs := z.loadFour(func(i int) operand.Mem { return at.source(i, u*zenLanes) })
			z.field.Butterflies(xs, 2, k.Forward, func(_, h int) factor { return z.field.Factor(held[h]) })
			for i, x := range xs {
				z.store(x, at.target(i, u*zenLanes))
			}
		}
		at.loop(zenGroup*zenLanes, func() { z.body.Emit(z.free) })
	})
	z.End()
}

func zenTail(name string, forward bool) {
	z := beginZen(name, "x, table []uint64")
	x, table := emit.Base("x"), emit.Base("table")
	for tile := range zenGroup {
		at := tile * zenLanes
		xs := z.loadFour(func(i int) operand.Mem { return vectorAt(x, at+i) })
		z.field.Tail(xs, forward, func(_, h int) factor {
			return z.field.Factor(z.fresh(b.VBROADCASTSD, loaders, 1, vectorAt(table, tile).Offset(8*h)))
		})
		for i, result := range xs {
			z.store(result, vectorAt(x, at+i))
		}
	}
	loop(emit.Len("x"), zenGroup*zenLanes*zenLanes, []reg.Register{x}, func() {
		z.body.Emit(z.free)
		emit.Advance(zenGroup*zenLanes, table)
	})
	z.End()
}

func zenKernels() {
	for _, k := range contract.Radix4Kernels {
		zenRadix4(k)
	}
	zenTail("forwardTail", true)
	zenTail("inverseTail", false)
}
