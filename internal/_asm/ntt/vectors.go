package main

import (
	"math"
	"slices"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/_asm/emit"
	"example.com/bignum/internal/ntt/butterfly"
)

type vec = reg.VecVirtual

// vectors emits modular arithmetic for one vector width.
type vectors struct {
	suffix string
	depth  int // log₂ of the number of lanes
	batch  int // how many products are interleaved, as the registers allow
	unroll int // how many radix-4 networks one iteration holds

	p, inverse, rounder vec // constants of the current kernel
	modeSwitch
}

func (v *vectors) lanes() int { return 1 << v.depth }
func (v *vectors) wide() bool { return v.depth == 3 }

func (v *vectors) new() vec {
	if v.wide() {
		return b.ZMM()
	}
	return b.YMM()
}

// at addresses vector i of the array at base.
func (v *vectors) at(base reg.Register, i int) operand.Mem { return emit.Word(base, i*v.lanes()) }

func (v *vectors) load(from operand.Op) vec {
	x := v.new()
	b.VMOVUPD(from, x)
	return x
}

func (v *vectors) loadRun(base reg.Register, n int) []vec {
	xs := make([]vec, n)
	for i := range xs {
		xs[i] = v.load(v.at(base, i))
	}
	return xs
}

func (v *vectors) storeRun(base reg.Register, xs []vec) {
	for i, x := range xs {
		b.VMOVUPD(x, v.at(base, i))
	}
}

func (v *vectors) broadcast(from operand.Op) vec {
	x := v.new()
	b.VBROADCASTSD(from, x)
	return x
}

func (v *vectors) broadcastRegister(r reg.Register) vec {
	x := b.XMM()
	b.VMOVQ(r, x)
	return v.broadcast(x)
}

func (v *vectors) constant(bits uint64) vec {
	r := b.GP64()
	b.MOVQ(operand.U64(bits), r)
	return v.broadcastRegister(r)
}

func (v *vectors) float(f float64) vec { return v.constant(math.Float64bits(f)) }

// begin starts a kernel. Adding and subtracting 1.5·2^52 rounds a number of
// magnitude up to 2^51 to an integer.
func (v *vectors) begin(name, params string) {
	emit.Kernel(name+v.suffix, "func("+params+")", "is described with the kernels type.")
	v.enterDefaultMode()
	v.rounder = v.float(0x1.8p52)
}

// beginModular starts a kernel whose last argument is its modulus.
func (v *vectors) beginModular(name, params string) {
	v.begin(name, params+", m *[2]uint64")
	v.useModulus(emit.Word(emit.Arg("m"), 0))
}

func (v *vectors) useModulus(m operand.Mem) {
	v.p, v.inverse = v.broadcast(m), v.broadcast(m.Offset(8))
}

// loop emits a body that handles some vectors, until n words are done. n may be zero.
func (v *vectors) loop(n reg.Register, vectors int, pointers []reg.Register, body func()) {
	loop(n, vectors*v.lanes(), pointers, body)
}

func loop(n reg.Register, words int, pointers []reg.Register, body func()) {
	done := emit.NewLabel("done")
	b.TESTQ(n, n)
	b.JZ(done)
	again := emit.Here("loop")
	body()
	emit.Advance(words, pointers...)
	b.SUBQ(operand.U32(words), n)
	b.JGT(again)
	emit.Place(done)
}

// reduce replaces each x by x − round(x/p)·p.
func (v *vectors) reduce(xs ...vec) {
	for xs := range slices.Chunk(xs, v.batch) {
		qs := make([]vec, len(xs))
		for i, x := range xs {
			qs[i] = v.load(v.rounder)
			b.VFMADD231PD(v.inverse, x, qs[i])
		}
		for _, q := range qs {
			b.VSUBPD(v.rounder, q, q)
		}
		for i, x := range xs {
			b.VFNMADD231PD(v.p, qs[i], x)
		}
	}
}

// multiply replaces each x[i] by its product with factor(i) modulo p: the
// rounded product is reduced, and then its rounding error is added back.
func (v *vectors) multiply(xs []vec, factor func(i int) vec) {
	for start := 0; start < len(xs); start += v.batch {
		errs := xs[start:min(start+v.batch, len(xs))]
		rounded := make([]vec, len(errs))
		for i, x := range errs {
			w := factor(start + i)
			rounded[i] = v.new()
			b.VMULPD(w, x, rounded[i])
			b.VFMSUB213PD(rounded[i], w, x)
		}
		v.reduce(rounded...)
		for i, x := range errs {
			b.VADDPD(rounded[i], x, x)
		}
	}
}

func always(w vec) func(int) vec { return func(int) vec { return w } }

// A twiddles function loads twiddle h, in heap order, of one of several networks.
type twiddles func(network, h int) vec

// butterflies runs the network on each 2^depth consecutive vectors of xs.
func (v *vectors) butterflies(xs []vec, depth int, forward bool, twiddle twiddles) {
	levels := butterfly.Inverse(depth)
	if forward {
		levels = butterfly.Forward(depth)
	}
	for _, level := range levels {
		reduce := func() {
			var chosen []vec
			for network := range slices.Chunk(xs, 1<<depth) {
				for _, i := range level.Reduce {
					chosen = append(chosen, network[i])
				}
			}
			v.reduce(chosen...)
		}
		multiply := func() {
			var highs []vec
			for network := range slices.Chunk(xs, 1<<depth) {
				for _, pair := range level.Pairs {
					highs = append(highs, network[pair.High])
				}
			}
			n := len(level.Pairs)
			v.multiply(highs, func(i int) vec { return twiddle(i/n, level.Pairs[i%n].Twiddle) })
		}
		if forward {
			multiply()
			reduce()
		}
		for network := range slices.Chunk(xs, 1<<depth) {
			for _, pair := range level.Pairs {
				low, high, difference := network[pair.Low], network[pair.High], v.new()
				b.VSUBPD(high, low, difference)
				b.VADDPD(high, low, low)
				network[pair.High] = difference
			}
		}
		if !forward {
			multiply()
			reduce()
		}
	}
}

// transpose exchanges lanes and vectors in a square of them.
func (v *vectors) transpose(xs []vec) {
	for distance := 1; distance < len(xs); distance *= 2 {
		for i := range xs {
			if i&distance != 0 {
				continue
			}
			x, y, low, high := xs[i], xs[i+distance], v.new(), v.new()
			switch {
			case distance == 1:
				b.VUNPCKLPD(y, x, low)
				b.VUNPCKHPD(y, x, high)
			case v.wide():
				b.VSHUFF64X2(operand.U8(0x88), y, x, low)
				b.VSHUFF64X2(operand.U8(0xdd), y, x, high)
			default:
				b.VPERM2F128(operand.U8(0x20), y, x, low)
				b.VPERM2F128(operand.U8(0x31), y, x, high)
			}
			xs[i], xs[i+distance] = low, high
		}
	}
}
