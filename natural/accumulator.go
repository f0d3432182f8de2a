package natural

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"example.com/bignum/internal/double"
	"example.com/bignum/internal/inplace"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/rawmem"
)

// An Accumulator is a signed number that changes in place, for loops in which an
// allocation for each step would cost more than the arithmetic. Once it has grown
// to its working size it allocates nothing. The zero value is 0.
//
// Each operation comes in four forms, by its operand: Add takes a Natural, AddInt
// an Int, AddWord a uint64, and AddAcc an Accumulator, which may be the receiver.
// They panic as the methods of [Int] do, and leave the value unchanged, except
// that a result found to pass [MaxBits] only once it is computed leaves zero.
//
// It prints, marshals and unmarshals as an [Int] does, so like a [Natural] it
// should not be embedded in a struct.
//
// A copy of an Accumulator that has been used would share its memory, so using
// the copy panics with [ErrArgument], and go vet reports it: call
// [Accumulator.SetAcc] instead. Until the original changes, a copy can still be
// printed and marshalled, so a struct passed to a codec by value loses nothing.
// While one goroutine changes an Accumulator, no other may use it.
type Accumulator struct {
	_ noCopy
	identity
	number inplace.Value
	spare  []uint64               // for a product on its way into a sum
	room   [2][inlineWords]uint64 // for the operands that are inline
}

// noCopy has the methods that make go vet report a copy.
type noCopy struct{}

func (*noCopy) Lock()   {}
func (*noCopy) Unlock() {}

var errCopied = fmt.Errorf("%w: use of an Accumulator that was copied by value", ErrArgument)

// value returns the number for reading.
func (a *Accumulator) value() inplace.Value {
	if a.self != a && a.self != nil {
		panic(errCopied)
	}
	return a.number
}

// change returns the number for writing.
func (a *Accumulator) change() *inplace.Value {
	if a.self != a {
		a.claim()
	}
	a.version++
	return &a.number
}

// claim prepares the first change. Words from a decoder may be shared with copies.
func (a *Accumulator) claim() {
	if a.self != nil {
		panic(errCopied)
	}
	a.self, a.initial, a.number.Words = a, nil, slices.Clone(a.number.Words)
	a.version = rand.Uint64()
}

// first and second return an operand, valid until the next call of the same one.
func (a *Accumulator) first(x Int) inplace.Value  { return x.valueIn(&a.room[0]) }
func (a *Accumulator) second(y Int) inplace.Value { return y.valueIn(&a.room[1]) }

// natural is first for a number without a sign.
func (a *Accumulator) natural(x Natural) inplace.Value {
	return inplace.Value{Words: x.wordsIn(&a.room[0])}
}

// array is natural for the functions of short operands. It also returns the length.
func (a *Accumulator) array(x Natural) (rawmem.Array, int) {
	if !x.isInline() {
		return rawmem.ArrayOfString(x.limbs), len(x.limbs) / 8
	}
	a.room[0] = [inlineWords]uint64{x.lo, x.hi}
	return rawmem.ArrayOf(a.room[0][:]), x.double().Len()
}

func (x Int) valueIn(room *[inlineWords]uint64) inplace.Value {
	return inplace.Value{Words: x.Abs().wordsIn(room), Negative: x.isNegative()}
}

// Int returns the value of a. Later changes to a do not affect it.
func (a *Accumulator) Int() Int {
	v := a.value()
	return signed(copyOf(v.Words), v.Negative)
}

// Natural returns the value of a, or zero and false if a is negative. Later changes to a do not affect the
// result.
func (a *Accumulator) Natural() (Natural, bool) {
	if a.Sign() < 0 {
		return Natural{}, false
	}
	return a.Int().Abs(), true
}

// Uint64 returns the value of a, or zero and false if it does not fit.
func (a *Accumulator) Uint64() (uint64, bool) {
	if v := a.value(); len(v.Words) <= 1 && !v.Negative {
		return limb.At(v.Words, 0), true
	}
	return 0, false
}

// String returns the decimal text of a.
func (a *Accumulator) String() string { return a.Int().String() }

// Sign returns -1, 0 or +1 as a is negative, zero or positive.
func (a *Accumulator) Sign() int { return a.value().Cmp(inplace.Value{}) }

// BitLen returns the number of bits in the absolute value of a.
func (a *Accumulator) BitLen() int { return limb.BitLen(a.value().Words) }

// Cmp returns -1, 0 or +1 as a is less than, equal to or greater than y.
func (a *Accumulator) Cmp(y Natural) int {
	if a.value().Negative {
		return -1
	}
	if x := a.number.Words; y.isInline() && len(x) <= inlineWords {
		return double.Word{Lo: limb.At(x, 0), Hi: limb.At(x, 1)}.Cmp(y.double())
	}
	return limb.Cmp(a.number.Words, y.long()) // an inline y has no long words, so it is the lesser
}

// CmpInt returns -1, 0 or +1 as a is less than, equal to or greater than y.
func (a *Accumulator) CmpInt(y Int) int {
	var room [inlineWords]uint64 // not a's own, since comparing must write nothing
	return a.value().Cmp(y.valueIn(&room))
}

// CmpWord returns -1, 0 or +1 as a is less than, equal to or greater than y.
func (a *Accumulator) CmpWord(y uint64) int { return a.Cmp(New(y)) }

// CmpAcc returns -1, 0 or +1 as a is less than, equal to or greater than y.
func (a *Accumulator) CmpAcc(y *Accumulator) int { return a.value().Cmp(y.value()) }

// Reset sets a to 0 and keeps its memory.
func (a *Accumulator) Reset() { a.set(inplace.Value{}) }

// Set sets a to x.
func (a *Accumulator) Set(x Natural) {
	n := len(x.limbs) / 8
	if a.self != a || max(n, inlineWords) >= cap(a.number.Words) {
		a.setGrowing(x)
		return
	}
	a.version++
	a.number.Negative = false
	z, words := rawmem.ArrayOf(a.number.Words), rawmem.ArrayOfString(x.limbs)
	if n == 0 {
		z[0], z[1] = x.lo, x.hi
		a.setLength(x.double().Len())
		return
	}
	a.setLength(n)
	if n > inplace.MaxUnrolled {
		copy(a.number.Words, x.long())
		return
	}
	// A call of copy would take longer than these moves, which work from both ends toward the middle.
	inplace.CopyEnds(z, words, 0, n)
	if n > 4 {
		inplace.CopyEnds(z, words, 2, n-2)
	}
	if n > 8 {
		inplace.CopyEnds(z, words, 4, n-4)
		inplace.CopyEnds(z, words, 6, n-6)
	}
}

func (a *Accumulator) setGrowing(x Natural) {
	z, words := a.change(), x.wordsIn(&a.room[0])
	if n := max(len(words), inlineWords) + 1; n > cap(z.Words) { // with room for a carry, sums take the short way
		z.Words = inplace.Reserve(z.Words, n)
	}
	z.Words, z.Negative = inplace.Set(z.Words, words), false
}

// SetInt sets a to x.
func (a *Accumulator) SetInt(x Int) { a.set(a.first(x)) }

// SetWord sets a to x.
func (a *Accumulator) SetWord(x uint64) { a.Set(New(x)) }

// SetAcc sets a to the value of x.
func (a *Accumulator) SetAcc(x *Accumulator) { a.set(x.value()) }

// Swap exchanges the values of a and b, and their memory, without copying any words.
func (a *Accumulator) Swap(b *Accumulator) {
	x, y := a.change(), b.change()
	*x, *y = *y, *x
}

func (a *Accumulator) set(x inplace.Value) {
	z := a.change()
	z.Words, z.Negative = inplace.Set(z.Words, x.Words), x.Negative
}
