package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/ir"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/gen/_asm/emit"
)

// These mirror package mont, whose type Vector explains the method.
const (
	digitBits  = 52
	lanes      = 8
	everyUpTo  = 10 // above this many vectors, only even counts have a kernel
	maxVectors = 26
)

func mulDigits() {
	emit.Kernel("mulDigitsIFMA", "func(z, x, y *[32]uint64, m *uint64, digits, kernel int) (rough bool)",
		"is mulDigitsGo, by the kernel of the given number, counted from 1.")
	emit.Switch(emit.Arg("kernel"), 1, (everyUpTo+maxVectors)/2, func(kernel int) {
		sum := make([]reg.VecVirtual, max(kernel, 2*kernel-everyUpTo))
		accumulate(sum)
		z, c := emit.Arg("z"), newCarrier()
		for i, s := range sum {
			c.store(s, vector(z, i))
		}
		c.finish(vector(z, len(sum)))
	})
}

func zeroVector() reg.VecVirtual {
	v := b.ZMM()
	// Built by hand, because avo takes this instruction to read v, which would keep it alive for ever.
	b.Instruction(&ir.Instruction{Opcode: "VPXORQ", Operands: []operand.Op{v, v, v}, Outputs: []operand.Op{v}, ISA: []string{"AVX512F"}})
	return v
}

func vector(base reg.Register, i int) operand.Mem { return emit.Word(base, lanes*i) }

func laneMask(bits int) reg.Register {
	word, mask := b.GP32(), b.K()
	b.MOVL(operand.U32(bits), word)
	b.KMOVW(word, mask)
	return mask
}

// accumulate runs the rows. Each waits for the one before only through a move
// across lanes, one product and one addition: the other terms gather aside.
func accumulate(sum []reg.VecVirtual) {
	x, y, m, rows := emit.Arg("x"), emit.Arg("y"), emit.Arg("m"), emit.Arg("digits")
	lowest, allButTop := laneMask(1), laneMask(1<<(lanes-1)-1)
	digit, next, q := b.ZMM(), b.ZMM(), b.ZMM()
	b.VPBROADCASTQ(emit.Word(y, 0), digit)
	for i := range sum {
		sum[i] = zeroVector()
		b.VPMADD52LUQ(vector(x, i), digit, sum[i])
	}
	again := emit.Here("row")
	b.VPBROADCASTQ(emit.Word(y, 0), digit)
	b.VPBROADCASTQ(emit.Word(y, 1), next)
	b.VPBROADCASTQ(sum[0].AsX(), q)
	for i, s := range sum {
		aside := zeroVector()
		b.VPMADD52HUQ(vector(x, i), digit, aside)
		b.VPMADD52LUQ(vector(x, i), next, aside)
		if i == 0 {
			carry := b.ZMM()
			b.VPSRLQ_Z(operand.U8(digitBits), s, lowest, carry)
			b.VPADDQ(carry, aside, aside)
		}
		if i+1 < len(sum) {
			b.VALIGNQ(operand.U8(1), s, sum[i+1], s)
		} else {
			b.VALIGNQ_Z(operand.U8(1), s, s, allButTop, s)
		}
		b.VPMADD52LUQ(vector(m, i), q, s)
		b.VPMADD52HUQ(vector(m, len(sum)+i), q, aside)
		b.VPADDQ(aside, s, s)
	}
	emit.Advance(1, y)
	b.DECQ(rows)
	b.JNZ(again)
}

// A carrier moves each signed lane's excess up one lane, a vector at a time.
type carrier struct {
	mask, below reg.VecVirtual
	all         reg.VecVirtual // has every bit that any lane has
}

func newCarrier() carrier {
	return carrier{broadcast(emit.Copy(operand.U64(1<<digitBits - 1))), zeroVector(), zeroVector()}
}

func broadcast(word operand.Op) reg.VecVirtual {
	v := b.ZMM()
	b.VPBROADCASTQ(word, v)
	return v
}

// store carries in the next vector of a sum, and stores it.
func (c carrier) store(sum reg.VecVirtual, to operand.Mem) {
	excess := b.ZMM()
	b.VPSRAQ(operand.U8(digitBits), sum, excess)
	b.VPANDQ(c.mask, sum, sum)
	b.VALIGNQ(operand.U8(lanes-1), c.below, excess, c.below)
	b.VPADDQ(c.below, sum, sum)
	b.VMOVDQU64(sum, to)
	b.VPORQ(sum, c.all, c.all)
	b.VMOVDQA64(excess, c.below)
}

// finish stores the zero that ends an element, and returns whether any lane is still no digit.
func (c carrier) finish(end operand.Mem) {
	b.MOVQ(operand.U32(0), end)
	over, rough := b.K(), b.GP8()
	b.VPCMPUQ(operand.U8(6), c.mask, c.all, over) // all > mask
	b.KORTESTW(over, over)
	b.SETNE(rough)
	b.Store(rough, b.ReturnIndex(0))
	b.VZEROUPPER()
	b.RET()
}

func sumDigits() {
	const eighthBits, margin = digitBits - 3, 2
	emit.Kernel("sumDigitsAVX512", "func(z, x, y *[32]uint64, exchange *uint64, width, digits int, sign int64) (rough bool)",
		"is sumDigitsGo, for an exchange of so many lanes.")
	z, x, y, exchange, digits := emit.Arg("z"), emit.Arg("x"), emit.Arg("y"), emit.Arg("exchange"), emit.Arg("digits")
	estimate := emit.Copy(emit.Indexed(y, digits, -1))
	b.IMULQ(emit.Argument("sign"), estimate)
	b.ADDQ(emit.Indexed(x, digits, -1), estimate)
	b.SUBQ(operand.U8(margin), estimate)
	b.SARQ(operand.U8(eighthBits), estimate)
	eighths, sign, c := broadcast(estimate), broadcast(emit.Argument("sign")), newCarrier()
	i := emit.Arg("width")
	emit.IndexFromEnd(i, z, x, y, exchange)
	again := emit.Here("vector")
	sum, exchanged := zeroVector(), zeroVector() // on some of Intel's processors, a product waits for its destination
	b.VPMULLQ(emit.Indexed(y, i, 0), sign, sum)
	b.VPMULLQ(emit.Indexed(exchange, i, 0), eighths, exchanged)
	b.VPADDQ(emit.Indexed(x, i, 0), sum, sum)
	b.VPADDQ(exchanged, sum, sum)
	c.store(sum, emit.Indexed(z, i, 0))
	b.ADDQ(operand.U8(lanes), i)
	b.JNZ(again)
	c.finish(emit.Word(z, 0))
}
