package big

import (
	std "math/big"
	"math/bits"
	"sync"

	"example.com/bignum/internal/float"
	"example.com/bignum/internal/job"
	"example.com/bignum/natural"
)

// A Float is a binary floating-point number with its own precision and rounding mode, as
// [math/big.Float] is. The zero value is 0.
//
// A method rounds its result to the receiver's precision, by the receiver's mode. A receiver whose
// precision is 0 first takes one that suits the operands.
type Float std.Float

// FloatFromStd returns math/big's x as this package's Float: the same number, not a copy. nil stays
// nil.
func FloatFromStd(x *std.Float) *Float { return (*Float)(x) }

// Std returns x as math/big's Float: the same number, not a copy. nil stays nil.
func (x *Float) Std() *std.Float { return (*std.Float)(x) }

// math/big does not show a mantissa, so one goes to and from the engine as an Int. On the way it is a
// Float's whole value, which must stay below 2^MaxExp. math/big does any work on longer mantissas than
// maxMantissaBits, and all work on zeros and infinities. Tests lower the limit.
var maxMantissaBits int64 = natural.MaxBits / 16

// suitsEngine reports whether x is finite and not zero, with a mantissa that the engine takes.
func (x *Float) suitsEngine() bool {
	length := x.MinPrec()
	return length > 0 && int64(length) <= maxMantissaBits
}

// Reading a mantissa needs a Float to copy it into. Those that have held up to maxSpareBits are used again.
var spareFloats = sync.Pool{New: func() any { return new(std.Float) }}

const maxSpareBits = 1 << 23

// magnitude returns |x| in scratch, for an x that suits the engine. Its low word is not zero.
func (x *Float) magnitude(j *job.Job) float.Value {
	spare := spareFloats.Get().(*std.Float)
	exponent := x.Std().MantExp(spare)
	words := int(x.MinPrec()+63) / 64
	var mantissa Int
	mantissa.setWords(j.Words(words + 1)[:0])
	spare.SetPrec(MaxPrec).SetMantExp(spare, 64*words).Int(mantissa.Std())
	if x.Prec() <= maxSpareBits {
		spareFloats.Put(spare)
	}
	return float.Value{Words: mantissa.words(), Shift: int64(exponent) - 64*int64(words)}
}

// setRounded gives z the precision prec and the value ±x, which math/big rounds by the mode of z. It returns z.
func (z *Float) setRounded(x float.Value, negative bool, prec uint) *Float {
	var mantissa Int
	mantissa.set(x.Words, negative)
	// Every step resets the accuracy, so the one that rounds or overflows comes last.
	z.SetPrec(MaxPrec).SetInt(&mantissa)
	z.MantExp(z) // the exponent of z is now 0
	exponent := x.Exponent()
	if MinExp <= exponent && exponent <= MaxExp {
		return z.SetMantExp(z, int(exponent)).SetPrec(prec)
	}
	// Scaling twice by the nearest exponent that an int surely holds leaves the range on the same side.
	extreme := int(min(max(exponent, MinExp), MaxExp))
	return z.SetPrec(prec).SetMantExp(z, extreme).SetMantExp(z, extreme)
}

// math/big keeps the low words of an exact result although they are zero, and both gob and
// reflect.DeepEqual show them. The functions below let our results have as many.

// wordsFor returns how many Words hold so many bits.
func wordsFor(n uint) int64 { return (int64(n) + bits.UintSize - 1) / bits.UintSize }

// storedWords returns the length of the mantissa of x, which suits the engine.
func (x *Float) storedWords() int64 {
	least := wordsFor(x.MinPrec())
	if least >= wordsFor(x.Prec()) {
		return least
	}
	if int64(x.Prec()) > maxMantissaBits { // near MaxPrec, GobEncode overflows and writes no words
		x = new(Float).Copy(x).SetPrec(uint(maxMantissaBits))
	}
	const headerBytes = 10 // the version, flags, precision and exponent
	data, _ := x.GobEncode()
	return int64(len(data)-headerBytes) / (bits.UintSize / 8)
}

// padded returns x with the zeros that math/big has, where its result has so many Words before rounding
// to prec bits. It never changes the value.
func padded(j *job.Job, x float.Value, words int64, prec uint) float.Value {
	if words >= wordsFor(prec) && x.BitLen() >= int64(prec) {
		return x
	}
	length := min(words, wordsFor(prec)) * bits.UintSize
	resized, _ := x.Resized(j, max(length, x.Exponent()-x.LowestBit()))
	return resized
}
