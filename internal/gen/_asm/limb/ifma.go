package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/gen/_asm/emit"
)

// The IFMA kernel is the schoolbook method on 52-bit digits, eight to a vector.
// It sums the product a block of columns at a time: each vector of consecutive
// digits of x meets one digit of y for each vector of the block. A column is a
// sum of at most 2·maxDigits halves of products, each below 2^52, so it fits a word.
const (
	digitBits    = 52
	lanes        = 8
	groupDwords  = lanes * digitBits / 32 // the memory that one vector of digits fills
	blockVectors = 4
	blockDigits  = blockVectors * lanes
	maxIFMAWords = 256
	maxDigits    = (maxIFMAWords*64/digitBits/lanes + 1) * lanes
)

// table emits one vector of constant bytes.
func table(name string, byteAt func(i int) byte) operand.Mem {
	m := b.GLOBL(name, b.RODATA|b.NOPTR)
	for at := 0; at < 8*lanes; at += 8 {
		var word uint64
		for i := range 8 {
			word |= uint64(byteAt(at+i)) << (8 * i)
		}
		b.DATA(at, operand.U64(word))
	}
	return m
}

// ifmaTables say where the digits lie among the bytes. Two digits fill 13 bytes
// and share the middle one, so an odd digit starts four bits into a byte.
type ifmaTables struct{ spread, nibbles, gatherEven, gatherOdd operand.Mem }

func newIFMATables() ifmaTables {
	const zeroByte = 7 // the top byte of a digit
	gather := func(parity int) func(i int) byte {
		return func(i int) byte {
			if k := i%13 - 6*parity; k >= 0 && k <= 6 && i < 4*groupDwords {
				return byte(8*(i/13*2+parity) + k)
			}
			return zeroByte
		}
	}
	return ifmaTables{
		spread: table("digitSpread", func(i int) byte { return byte(i/8*digitBits/8 + i%8) }),
		nibbles: table("digitNibbles", func(i int) byte {
			if i%16 == 8 {
				return 4
			}
			return 0
		}),
		gatherEven: table("digitGatherEven", gather(0)),
		gatherOdd:  table("digitGatherOdd", gather(1)),
	}
}

func loadVector(from operand.Mem) reg.VecVirtual {
	v := b.ZMM()
	b.VMOVDQU64(from, v)
	return v
}

func zeroVector() reg.VecVirtual {
	v := b.ZMM()
	b.VPXORQ(v, v, v)
	return v
}

func broadcast(value uint64) reg.VecVirtual {
	r, v := emit.Copy(operand.U64(value)), b.ZMM()
	b.VPBROADCASTQ(r, v)
	return v
}

// groupMask selects the dwords of one group, or as many as remain.
func groupMask(remaining reg.Register) reg.OpmaskVirtual {
	count, ones, mask := b.GP64(), b.GP64(), b.K()
	b.MOVL(operand.U32(groupDwords), count.As32())
	b.CMPQ(remaining, count)
	b.CMOVQLT(remaining, count)
	b.MOVL(operand.U32(0xffff), ones.As32())
	b.BZHIQ(count, ones, ones)
	b.KMOVW(ones.As32(), mask)
	return mask
}

// toDigits spreads an argument into digits at to, with some zero vectors on
// each side. It returns the number of digits. Their top 12 bits are left as they
// fall, since the multiplier ignores them.
func (t ifmaTables) toDigits(name string, to reg.Register, padding int) reg.Register {
	from, dwords, digits, out := emit.Base(name), emit.Len(name), b.GP64(), b.GP64()
	// ⌈64n/52⌉ = ⌊(16n + 12)/13⌋, and 5042/2^16 is close enough to 1/13.
	b.IMUL3Q(operand.U32(16*5042), dwords, digits)
	b.ADDQ(operand.U32(12*5042), digits)
	b.SHRQ(operand.U8(16), digits)
	b.ADDQ(dwords, dwords)
	b.MOVQ(to, out)
	spread, nibbles, zero := loadVector(t.spread), loadVector(t.nibbles), zeroVector()
	again, v := emit.Here("spread"), b.ZMM()
	b.VPXORQ(v, v, v)
	b.VMOVDQU32_Z(emit.Word(from, 0), groupMask(dwords), v)
	b.VPERMB(v, spread, v)
	b.VPSRLVQ(nibbles, v, v)
	b.VMOVDQU64(v, emit.Word(out, 0))
	b.ADDQ(operand.U8(4*groupDwords), from)
	emit.Advance(lanes, out)
	b.SUBQ(operand.U8(groupDwords), dwords)
	b.JGT(again)
	for i := range padding {
		b.VMOVDQU64(zero, emit.Word(to, -lanes*(i+1)))
		b.VMOVDQU64(zero, emit.Word(out, lanes*i))
	}
	return digits
}

func mulIFMA() {
	t := newIFMATables()
	emit.Kernel("mulIFMA", "func(z, x, y []uint64)", "sets z = x·y, for operands of 1 to 256 words.")
	b.Attributes(0) // the frame needs a stack check
	const xRoom, yRoom = maxDigits + 2*lanes, maxDigits + 2*(blockDigits-lanes)
	x, y := b.GP64(), b.GP64()
	b.LEAQ(b.AllocLocal(8*(xRoom+yRoom+lanes)).Offset(8*2*lanes-8), x)
	b.ANDQ(operand.I8(-64), x)
	b.LEAQ(emit.Word(x, xRoom-lanes+blockDigits-lanes), y)
	xDigits, yDigits := t.toDigits("x", x, 1), t.toDigits("y", y, blockVectors-1)

	out, column, done := newDigitWriter(t), emit.ClearedFlags(), emit.NewLabel("done")
	nextBlock := emit.Here("block")
	lows, highs := sumBlock(x, y, xDigits, yDigits, column)
	for u := range lows {
		out.write(lows[u], highs[u])
		b.JLE(done)
	}
	b.ADDQ(operand.U8(blockDigits), column)
	b.JMP(nextBlock)
	emit.Place(done)
	b.VZEROUPPER()
	b.RET()
}

// sumBlock returns the sums of the low and of the high halves of the products
// in the block that starts at a column. The vector of x at offset i meets
// y[column + 8u − i], for every i at which both can be nonzero.
func sumBlock(x, y, xDigits, yDigits, column reg.Register) (lows, highs []reg.VecVirtual) {
	for range blockVectors {
		lows, highs = append(lows, zeroVector()), append(highs, zeroVector())
	}
	i, end, bound := b.GP64(), b.GP64(), b.GP64()
	b.LEAQ(operand.Mem{Base: column, Disp: 1}, i)
	b.SUBQ(yDigits, i)
	b.MOVQ(operand.I32(1-lanes), bound)
	b.CMPQ(i, bound)
	b.CMOVQLT(bound, i)
	b.LEAQ(operand.Mem{Base: column, Disp: blockDigits - lanes + 1}, end)
	b.CMPQ(end, xDigits)
	b.CMOVQGT(xDigits, end)
	done, factor := emit.NewLabel("summed"), bound
	b.CMPQ(i, end)
	b.JGE(done)
	b.MOVQ(column, factor)
	b.SUBQ(i, factor)
	b.LEAQ(emit.Indexed(y, factor, 0), factor)
	again := emit.Here("sum")
	digits := loadVector(emit.Indexed(x, i, 0))
	for u := range blockVectors {
		digit := b.ZMM()
		b.VPBROADCASTQ(emit.Word(factor, lanes*u), digit)
		b.VPMADD52LUQ(digit, digits, lows[u])
		b.VPMADD52HUQ(digit, digits, highs[u])
	}
	emit.Advance(-1, factor)
	b.INCQ(i)
	b.CMPQ(i, end)
	b.JLT(again)
	emit.Place(done)
	return lows, highs
}

// A digitWriter carries between columns and packs the digits into z.
type digitWriter struct {
	z, dwords, ripple               reg.Register
	mask, nibbles, even, odd        reg.VecVirtual
	highsBefore, carriesBefore, one reg.VecVirtual
}

func newDigitWriter(t ifmaTables) digitWriter {
	w := digitWriter{
		z: emit.Base("z"), dwords: emit.Len("z"), ripple: emit.ClearedFlags(),
		mask: broadcast(1<<digitBits - 1), one: broadcast(1),
		nibbles: loadVector(t.nibbles), even: loadVector(t.gatherEven), odd: loadVector(t.gatherOdd),
		highsBefore: zeroVector(), carriesBefore: zeroVector(),
	}
	b.ADDQ(w.dwords, w.dwords)
	return w
}

// addFromBelow adds each lane of v to the next lane of sum. The top lane waits in before.
func addFromBelow(sum, v, before reg.VecVirtual) {
	b.VALIGNQ(operand.U8(lanes-1), before, v, before)
	b.VPADDQ(before, sum, sum)
	b.VMOVDQA64(v, before)
}

// write stores one vector of columns, and sets the flags by the dwords that remain.
func (w digitWriter) write(sum, highs reg.VecVirtual) {
	addFromBelow(sum, highs, w.highsBefore)
	carries := b.ZMM()
	b.VPSRLQ(operand.U8(digitBits), sum, carries)
	b.VPANDQ(w.mask, sum, sum)
	addFromBelow(sum, carries, w.carriesBefore)

	// What is left to carry is one bit.
	generates, passes := b.K(), b.K()
	b.VPCMPUQ(greater, w.mask, sum, generates)
	b.VPCMPUQ(equal, w.mask, sum, passes)
	receives, _ := ripple(generates, passes, w.ripple)
	b.VPADDQ(w.one, sum, receives, sum)
	b.VPANDQ(w.mask, sum, sum)

	odd := b.ZMM()
	b.VPSLLVQ(w.nibbles, sum, sum)
	b.VPERMB(sum, w.odd, odd)
	b.VPERMB(sum, w.even, sum)
	b.VPORQ(odd, sum, sum)
	b.VMOVDQU32(sum, groupMask(w.dwords), emit.Word(w.z, 0))
	b.ADDQ(operand.U8(4*groupDwords), w.z)
	b.SUBQ(operand.U8(groupDwords), w.dwords)
}
