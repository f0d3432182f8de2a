package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/bignum/internal/gen/_asm/emit"
)

// These mirror package mont. Up to registerWords, a whole product stays in registers until it is reduced.
const leastFixed, registerWords, mostFixed = 3, 5, 8

// Two numbers of up to savedInRegisters words fit the registers.
const savedInRegisters = 6

// A number is held in registers, least significant first.
type number []reg.Register

func load(array reg.Register, n int) number {
	x := make(number, n)
	for i := range x {
		x[i] = emit.Copy(emit.Word(array, i))
	}
	return x
}

// chain applies first to word 0 of x and of another number, and rest to the other words.
func (x number) chain(first, rest func(src, dst operand.Op), other func(i int) operand.Op) {
	first(other(0), x[0])
	for i := 1; i < len(x); i++ {
		rest(other(i), x[i])
	}
}

func (x number) word(i int) operand.Op { return x[i] }

// addRow adds DX·y to x, both of one length, and returns the word on top. If
// clears is set, the lowest word of the sum is known to be zero.
func (x number) addRow(y func(int) operand.Op, clears bool) reg.Register {
	lo, hi := b.GP64(), b.GP64()
	b.XORL(lo.As32(), lo.As32())
	for i, w := range x {
		if i > 0 {
			b.ADOXQ(hi, w)
		}
		b.MULXQ(y(i), lo, hi)
		b.ADCXQ(lo, w)
	}
	zero := x[0]
	if !clears {
		zero = lo
		b.MOVL(operand.U32(0), lo.As32())
	}
	b.ADOXQ(zero, hi)
	b.ADCXQ(zero, hi)
	return hi
}

// cancel adds to x the multiple of the low words of m that clears it, and
// returns the words above. It stores the multiplier at q, unless that is nil.
func (x number) cancel(m, q reg.Register) number {
	for i := range len(x) {
		b.MOVQ(x[0], reg.RDX)
		b.IMULQ(emit.Argument("inverse"), reg.RDX)
		if q != nil {
			b.MOVQ(reg.RDX, emit.Word(q, i))
		}
		x = append(x[1:len(x):len(x)], x.addRow(emit.WordsFrom(m, 0), true))
	}
	return x
}

// reduce sets z to the reduction of a product whose low half is x.
func (x number) reduce(high func(int) operand.Op) {
	m := emit.Arg("m")
	x.cancel(m, nil).addAndStore(high, m)
}

// addAndStore sets z = x + y modulo m, for a sum below 2m.
func (x number) addAndStore(y func(int) operand.Op, m reg.Register) {
	top := emit.ClearedFlags()
	x.chain(b.ADDQ, b.ADCQ, y)
	b.ADCQ(top, top)
	sum := x.save()
	x.chain(b.SUBQ, b.SBBQ, emit.WordsFrom(m, 0))
	b.SBBQ(operand.U8(0), top)
	x.chain(b.CMOVQCS, b.CMOVQCS, sum)
	emit.Store(emit.Arg("z"), 0, x)
}

// save returns a copy of x, in registers if there are enough, and otherwise at z. It leaves the flags alone.
func (x number) save() (word func(i int) operand.Op) {
	if len(x) > savedInRegisters {
		z := emit.Arg("z")
		emit.Store(z, 0, x)
		return emit.WordsFrom(z, 0)
	}
	var saved number
	for _, w := range x {
		saved = append(saved, emit.Copy(w))
	}
	return saved.word
}

// eachFixedLength emits the cases of a kernel, each with its return.
func eachFixedLength(emitCase func(n int)) {
	emit.Switch(emit.Arg("n"), leastFixed, mostFixed, func(n int) {
		emitCase(n)
		b.RET()
	})
}

func mulFixed() {
	emit.Kernel("mulFixedAsm", "func(z, x, y, m *[32]uint64, n int, inverse uint64)", "multiplies and reduces, for 3 ≤ n ≤ 8.")
	t := b.AllocLocal(16 * mostFixed).Base
	eachFixedLength(func(n int) {
		if n <= registerWords {
			product(emit.Arg("x"), emit.Arg("y"), n).reduceWhole()
			return
		}
		emit.Product(t, emit.Arg("x"), emit.Arg("y"), n)
		load(t, n).reduce(emit.WordsFrom(t, n))
	})
}

func squareFixed() {
	emit.Kernel("squareFixedAsm", "func(z, x, m *[32]uint64, n int, inverse uint64)", "squares and reduces, for 3 ≤ n ≤ 8.")
	t := b.AllocLocal(16 * mostFixed).Base
	eachFixedLength(func(n int) {
		if n <= registerWords {
			square(emit.Arg("x"), n).reduceWhole()
			return
		}
		emit.Square(t, emit.Arg("x"), n)
		load(t, n).reduce(emit.WordsFrom(t, n))
	})
}

func fourWords() {
	emit.Kernel("mulFourAsm", "func(z, x, y *[32]uint64, m *[4]uint64, inverse uint64)", "is mulFixedAsm for n = 4.")
	product(emit.Arg("x"), emit.Arg("y"), 4).reduceWhole()
	b.RET()

	emit.Kernel("squareFourAsm", "func(z, x *[32]uint64, m *[4]uint64, inverse uint64)", "is squareFixedAsm for n = 4.")
	square(emit.Arg("x"), 4).reduceWhole()
	b.RET()
}

// reduceWhole sets z to the reduction of the product x.
func (x number) reduceWhole() { x[:len(x)/2].reduce(x[len(x)/2:].word) }

// product returns x·y, both of n words.
func product(x, y reg.Register, n int) number {
	b.MOVQ(emit.Word(x, 0), reg.RDX)
	sum := number(emit.FirstRow(emit.WordsFrom(y, 0), n))
	for i := 1; i < n; i++ {
		b.MOVQ(emit.Word(x, i), reg.RDX)
		sum = append(sum, sum[i:].addRow(emit.WordsFrom(y, 0), false))
	}
	return sum
}

// square forms the products of different words once, and then doubles their sum
// along CF while it adds the squares along OF.
func square(x reg.Register, n int) number {
	sum := number{b.GP64()}
	for i := range n - 1 {
		b.MOVQ(emit.Word(x, i), reg.RDX)
		if above := emit.WordsFrom(x, i+1); i == 0 {
			sum = append(sum, emit.FirstRow(above, n-1)...)
		} else {
			sum = append(sum, sum[2*i+1:].addRow(above, false))
		}
	}
	top := b.GP64()
	b.XORL(top.As32(), top.As32())
	sum = append(sum, top)
	for i := range n {
		lo, hi := b.GP64(), b.GP64()
		b.MOVQ(emit.Word(x, i), reg.RDX)
		b.MULXQ(reg.RDX, lo, hi)
		for half, term := range (number{lo, hi}) {
			if at := 2*i + half; at == 0 {
				sum[0] = term
			} else {
				b.ADCXQ(sum[at], sum[at])
				b.ADOXQ(term, sum[at])
			}
		}
	}
	return sum
}
