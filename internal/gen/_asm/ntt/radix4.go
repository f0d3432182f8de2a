package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/gen/_asm/contract"
	"example.com/bignum/internal/gen/_asm/emit"
)

// lineWords fill a line of the cache.
const lineWords = 8

// A cursor addresses the same place in each quarter of a block.
type cursor struct{ block, at, step, threeSteps reg.Register }

func newCursor(base, quarter string) cursor {
	c := cursor{emit.Base(base), b.GP64(), emit.Arg(quarter), b.GP64()}
	b.SHLQ(operand.U8(3), c.step)
	b.LEAQ(operand.Mem{Base: c.step, Index: c.step, Scale: 2}, c.threeSteps)
	return c
}

func (c cursor) word(quarter, offset int) operand.Mem {
	at := emit.Word(c.at, offset)
	return []operand.Mem{at, at.Idx(c.step, 1), at.Idx(c.step, 2), at.Idx(c.threeSteps, 1)}[quarter]
}

func (c cursor) nextBlock() operand.Mem { return operand.Mem{Base: c.block, Index: c.step, Scale: 4} }

// quarters are the addresses of a kernel within one block.
type quarters struct {
	contract.Radix4
	x, rows cursor // the same, unless the kernel moves the data
}

func (q quarters) source(quarter, offset int) operand.Mem {
	if q.Forward {
		return q.x.word(quarter, offset)
	}
	return q.rows.word(quarter, offset)
}

func (q quarters) target(quarter, offset int) operand.Mem {
	if q.Forward {
		return q.rows.word(quarter, offset)
	}
	return q.x.word(quarter, offset)
}

// loop repeats a body that handles so many words of each quarter.
func (q quarters) loop(words int, body func()) {
	b.MOVQ(q.x.block, q.x.at)
	if !q.Moves {
		loop(emit.Arg("run"), words, []reg.Register{q.x.at}, body)
		return
	}
	ahead := q.rows
	ahead.at = b.GP64()
	b.MOVQ(q.rows.block, q.rows.at)
	b.LEAQ(q.rows.nextBlock(), ahead.at)
	loop(emit.Arg("quarter"), words, []reg.Register{q.x.at, q.rows.at, ahead.at}, func() {
		for quarter := range 4 {
			for offset := 0; offset < words; offset += lineWords {
				b.PREFETCHT0(ahead.word(quarter, offset))
			}
		}
		body()
	})
}

// eachBlock emits the loop over blocks. The twiddles are in heap order.
func eachBlock(k contract.Radix4, block func(at quarters, twiddles []operand.Mem)) {
	q := quarters{Radix4: k, x: newCursor("x", "quarter")}
	q.rows = q.x
	if k.Moves {
		q.rows = newCursor("rows", "pitch")
	}
	outer, inner, blocks := emit.Base("outer"), emit.Base("inner"), emit.Len("outer")
	again := emit.Here("block")
	block(q, []operand.Mem{1: emit.Word(outer, 0), emit.Word(inner, 0), emit.Word(inner, 1)})
	b.LEAQ(q.x.nextBlock(), q.x.block)
	if k.Moves {
		b.LEAQ(q.rows.nextBlock(), q.rows.block)
	}
	emit.Advance(1, outer)
	emit.Advance(2, inner)
	b.DECQ(blocks)
	b.JNZ(again)
}

func (v *vectors) radix4(k contract.Radix4) {
	const networksAtOnce = 2 // in one iteration
	v.beginModular(k.Name, k.Params())
	eachBlock(k, func(at quarters, twiddleAt []operand.Mem) {
		twiddle := func(_, h int) factor { return v.field.Factor(v.broadcast(twiddleAt[h])) }
		if v.wide() { // there are registers to spare
			held := []factor{1: twiddle(0, 1), twiddle(0, 2), twiddle(0, 3)}
			twiddle = func(_, h int) factor { return held[h] }
		}
		at.loop(networksAtOnce*v.lanes(), func() {
			xs := make([]vec, 4*networksAtOnce)
			for i := range xs {
				xs[i] = v.load(at.source(i%4, i/4*v.lanes()))
			}
			v.field.Butterflies(xs, 2, k.Forward, twiddle)
			for i, x := range xs {
				b.VMOVUPD(x, at.target(i%4, i/4*v.lanes()))
			}
		})
	})
	v.End()
}
