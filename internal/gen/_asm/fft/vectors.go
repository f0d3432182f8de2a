package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/fft/formula"
	"example.com/bignum/internal/gen/_asm/contract"
	"example.com/bignum/internal/gen/_asm/emit"
	"example.com/bignum/internal/gen/_asm/straight"
)

type (
	vec     = *straight.Value
	cvec    = formula.Complex[vec]
	source  = formula.Source[vec]
	address = operand.Mem
)

// A set is an instruction set, with the number of float64 in its vectors.
type set struct {
	suffix string
	lanes  int
}

func (s set) wide() bool { return s.lanes == 8 }

// cvecBytes is the size of a complex vector: a vector of real parts, and then one of imaginary parts.
func (s set) cvecBytes() int { return 16 * s.lanes }

// A kernel is the back end for one function.
type kernel struct {
	set
	*straight.Body
	emit.ModeSwitch
	plane formula.Plane[vec]
}

// begin starts a kernel.
func (s set) begin(name, params string) *kernel {
	k := &kernel{set: s, Body: straight.NewBody(s.lanes)}
	k.plane = formula.Plane[vec]{Floats: k}
	emit.Kernel(name+s.suffix, "func("+params+")", contract.Doc)
	k.EnterDefaultMode()
	return k
}

func (k *kernel) Constant(c float64) vec { return k.Number(c) }

func (k *kernel) loadComplex(from address) cvec {
	return cvec{Re: k.Load(from), Im: k.Load(from.Offset(k.cvecBytes() / 2))}
}

func (k *kernel) storeComplex(x cvec, to address) {
	k.Store(x.Re, to)
	k.Store(x.Im, to.Offset(k.cvecBytes()/2))
}

// twiddles returns the source whose twiddle p is number p − 1 of a table, in every lane.
func (k *kernel) twiddles(table address) source {
	return func(p int) cvec {
		at := table.Offset(16 * (p - 1))
		return cvec{Re: k.Broadcast(at), Im: k.Broadcast(at.Offset(8))}
	}
}

// columnsOf returns the columns of a square whose rows are in memory. The loads exchange the halves of vectors,
// which some processors do slowly between registers.
func (k *kernel) columnsOf(row func(i int) address) []vec {
	insert, halfBytes := "VINSERTF128", 4*k.lanes
	if k.wide() {
		insert = "VINSERTF64X4"
	}
	xs := make([]vec, k.lanes)
	for i := range xs {
		if i&2 == 0 {
			xs[i] = k.Immediate(insert, 1, straight.Ordered, k.Load(row(i+2)), k.Load(row(i)))
			xs[i+2] = k.Immediate(insert, 0, straight.Ordered, k.Load(row(i).Offset(halfBytes)), k.Load(row(i+2)))
		}
	}
	for i := 0; i < k.lanes; i += 2 {
		xs[i], xs[i+1] = k.interleave(xs[i], xs[i+1])
	}
	if !k.wide() {
		return xs
	}
	const evenParts, oddParts = 0x88, 0xdd
	columns := make([]vec, k.lanes)
	for i, first := range []int{0, 1, 4, 5} {
		columns[first] = k.Immediate("VSHUFF64X2", evenParts, straight.Ordered, xs[i+4], xs[i])
		columns[first+2] = k.Immediate("VSHUFF64X2", oddParts, straight.Ordered, xs[i+4], xs[i])
	}
	return columns
}

// interleave returns the even lanes of x and y in turns, and then the odd ones.
func (k *kernel) interleave(x, y vec) (even, odd vec) {
	return k.Op("VUNPCKLPD", straight.Ordered, y, x), k.Op("VUNPCKHPD", straight.Ordered, y, x)
}

// A stride addresses up to eight rows that lie a distance apart, through the odd multiples of that distance.
type stride map[int]reg.Register

// newStride takes the distance in bytes.
func newStride(distance reg.Register, rows int) stride {
	s := stride{1: distance}
	for multiple := 3; multiple < rows; multiple += 2 {
		s[multiple] = b.GP64()
		b.LEAQ(address{Base: s[multiple-2], Index: distance, Scale: 2}, s[multiple])
	}
	return s
}

func (s stride) row(base reg.Register, i int) address {
	if i == 0 {
		return address{Base: base}
	}
	scale := i & -i
	return address{Base: base, Index: s[i/scale], Scale: uint8(scale)}
}

// bytesOf loads an argument that counts words.
func bytesOf(name string) reg.Register {
	n := emit.Arg(name)
	b.SHLQ(operand.U8(3), n)
	return n
}

// loop repeats the recorded steps, and then next, until a positive count has gone down to zero.
func (k *kernel) loop(count operand.Op, step int, next func()) {
	again := emit.Here("loop")
	k.Emit()
	next()
	b.SUBQ(operand.U32(step), count)
	b.JGT(again)
}
