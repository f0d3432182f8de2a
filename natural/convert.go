package natural

import (
	"encoding/binary"
	"math/big"
	"math/bits"

	"golang.org/x/exp/constraints"

	"example.com/bignum/internal/view"
)

// From returns v as a Natural, or zero and false if v is negative.
func From[T constraints.Integer](v T) (Natural, bool) {
	if v < 0 {
		return Natural{}, false
	}
	return New(uint64(v)), true
}

// To returns x as a T, or zero and false if it does not fit.
func To[T constraints.Integer](x Natural) (T, bool) {
	if v := T(x.small); x.isSmall() && v >= 0 && uint64(v) == x.small {
		return v, true
	}
	return 0, false
}

// IntFrom returns v as an Int.
func IntFrom[T constraints.Integer](v T) Int {
	if v < 0 {
		return NewInt(int64(v))
	}
	return New(uint64(v)).Int()
}

// IntTo returns x as a T, or zero and false if it does not fit.
func IntTo[T constraints.Integer](x Int) (T, bool) {
	if !x.negative {
		return To[T](x.abs)
	}
	if v := T(-x.abs.small); x.abs.isSmall() && v < 0 && -uint64(v) == x.abs.small {
		return v, true
	}
	return 0, false
}

// Uint64 returns x as a uint64, or zero and false if it does not fit.
func (x Natural) Uint64() (uint64, bool) { return x.small, x.isSmall() }

// Int64 returns x as an int64, or zero and false if it does not fit.
func (x Int) Int64() (int64, bool) { return IntTo[int64](x) }

// perWord big.Words make one of ours.
const perWord = 64 / bits.UintSize

// FromBig returns a copy of v, or zero and false if v is nil or negative.
func FromBig(v *big.Int) (Natural, bool) {
	if v == nil || v.Sign() < 0 {
		return Natural{}, false
	}
	return IntFromBig(v).abs, true
}

// IntFromBig returns a copy of v, or zero if v is nil.
func IntFromBig(v *big.Int) Int {
	if v == nil {
		return Int{}
	}
	digits := v.Bits()
	n := (len(digits) + perWord - 1) / perWord
	if n > maxWords {
		panic(ErrTooLarge)
	}
	fill := func(z []uint64) {
		for i, digit := range digits {
			z[i/perWord] |= uint64(digit) << (i % perWord * bits.UintSize)
		}
	}
	if n <= 1 {
		var z [1]uint64
		fill(z[:])
		return signed(New(z[0]), v.Sign() < 0)
	}
	z := make([]uint64, n)
	fill(z)
	return signed(own(z), v.Sign() < 0)
}

// Big returns a copy of x as a new big.Int.
func (x Natural) Big() *big.Int {
	var room [1]uint64
	a := x.wordsIn(&room)
	digits := make([]big.Word, perWord*len(a))
	for i := range digits {
		digits[i] = big.Word(a[i/perWord] >> (i % perWord * bits.UintSize))
	}
	return new(big.Int).SetBits(digits)
}

// Big returns a copy of x as a new big.Int.
func (x Int) Big() *big.Int {
	v := x.abs.Big()
	if x.negative {
		v.Neg(v)
	}
	return v
}

// FromBytes returns the number whose big-endian bytes are b.
func FromBytes(b []byte) Natural {
	for len(b) > 0 && b[0] == 0 {
		b = b[1:]
	}
	if len(b) > MaxBits/8 {
		panic(ErrTooLarge)
	}
	var top uint64
	whole := max(len(b)-1, 0) / 8
	for _, c := range b[:len(b)-8*whole] {
		top = top<<8 | uint64(c)
	}
	if whole == 0 {
		return New(top)
	}
	z := view.Dirty(whole + 1)
	for i := range whole {
		z[i] = binary.BigEndian.Uint64(b[len(b)-8*(i+1):])
	}
	z[whole] = top
	return own(z)
}

// Bytes returns the big-endian bytes of x, with no leading zero: none for zero.
func (x Natural) Bytes() []byte {
	b := make([]byte, (x.BitLen()+7)/8)
	x.putBytes(b)
	return b
}

// putBytes fills b with the low bytes of x, big-endian.
func (x Natural) putBytes(b []byte) {
	var room [1]uint64
	a, i := x.wordsIn(&room), 0
	for ; len(b) >= 8; b, i = b[:len(b)-8], i+1 {
		binary.BigEndian.PutUint64(b[len(b)-8:], wordAt(a, i))
	}
	for k := range b {
		b[len(b)-1-k] = byte(wordAt(a, i) >> (8 * k))
	}
}

// FromWords returns the number whose 64-bit words, least significant first, are w.
func FromWords(w []uint64) Natural { return copyOf(w) }

// Words returns a copy of the 64-bit words of x, least significant first, with
// no leading zero: none for zero.
func (x Natural) Words() []uint64 {
	var room [1]uint64
	return append([]uint64{}, x.wordsIn(&room)...)
}
