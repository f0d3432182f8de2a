package mont

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/rawmem"
	"example.com/bignum/internal/temp"
	"example.com/bignum/internal/window"
)

const (
	digitBits = 52
	digitMask = 1<<digitBits - 1
	lanes     = 8
	// R/8 is 2^eighthBits in the top digit.
	eighthBits = digitBits - 3
	// Kernels exist for every count of vectors up to everyUpTo, and for the even
	// ones up to maxVectors, which fill the registers.
	everyUpTo  = 10
	maxVectors = 26
)

// Vector is the form for processors that multiply eight 52-bit digits at once.
//
// It works modulo a multiple M of m that is −1 modulo D = 2^52, so that the
// multiplier which clears a row's low digit is that digit itself (Orup,
// "Simplifying quotient determination in high-radix modular multiplication", 1995).
// R = D^digits is at least 16·D·m, and so at least 16·M.
//
// An element is any number below R/4, so a residue has many. A product is below R/16 + M, and is
// never compared or subtracted from. It is stored as a whole number of vectors of digits, and one more zero.
type Vector struct {
	modulus []uint64
	digits  int
	// m holds (M + 1)/D twice, for the low halves of products and then, one
	// lane up, for the high halves.
	m []uint64
	// exchange holds (R/8 modulo m) − R/8, a multiple of m with a negative top digit.
	// Adding it exchanges one R/8 for its remainder.
	exchange []uint64
}

func digitsFor(m []uint64) int { return (limb.BitLen(m)+4+digitBits-1)/digitBits + 1 }

// SuitsVector reports whether the processor has kernels for [Vector], and m is short enough for them.
func SuitsVector(m []uint64) bool { return hasIFMA && fitsVector(m) }

func fitsVector(m []uint64) bool {
	return len(m) < maxVectors*lanes && digitsFor(m) <= maxVectors*lanes
}

// NewVector prepares the trimmed, odd m.
func NewVector(j *job.Job, m []uint64, keep mul.Keep) Vector {
	n, digits := len(m), digitsFor(m)
	vectors := (digits + lanes - 1) / lanes
	if vectors > everyUpTo {
		vectors += vectors % 2
	}
	width := vectors * lanes
	v := Vector{m, digits, keep.Words(j, 2*width), keep.Words(j, width)}
	defer j.Release(j.Mark())
	multiple := j.Words(n + 1)
	multiple[n] = limb.MulWord(multiple[:n], m, -Inverse(m[0])&digitMask, 1)
	v.Pack(j, v.m[width:], multiple)
	limb.Set(v.m[:width], v.m[width+1:])
	v.Pack(j, v.exchange, temp.Mod(j, temp.Lsh(j, temp.Word(j, 1), uint(v.Shift()-3)), m))
	v.exchange[digits-1] -= 1 << eighthBits
	return v
}

// Len returns the words of an element.
func (v *Vector) Len() int { return len(v.m)/2 + 1 }

// Shift returns the logarithm of R.
func (v *Vector) Shift() int { return digitBits * v.digits }

// Pack makes the element z of the words x.
func (v *Vector) Pack(_ *job.Job, z, x []uint64) {
	for i := range z {
		z[i] = window.From(x, i*digitBits) & digitMask
	}
}

// Unpack returns a number congruent to x/R, in scratch.
func (v *Vector) Unpack(j *job.Job, x []uint64) []uint64 {
	z := j.Zeros(len(x))
	z[0] = 1
	v.Mul(j, rawmem.ArrayOf(z), rawmem.ArrayOf(x), rawmem.ArrayOf(z))
	return v.toWords(z)
}

// toWords turns the digits of z into words, in place, and returns them trimmed.
func (v *Vector) toWords(z []uint64) []uint64 {
	// A digit moves down to words that have been read already.
	for i, digit := range z[:v.digits] {
		at, shift := uint(i)*digitBits/64, uint(i)*digitBits%64
		z[i] = 0
		z[at] |= digit << shift
		z[at+1] |= digit >> (64 - shift)
	}
	return limb.Trim(z)
}

// Mul sets z = x·y/R.
func (v *Vector) Mul(_ *job.Job, z, x, y rawmem.Array) {
	rough := mulDigits(z, x, y, v.m, v.digits)
	if rough {
		v.finishCarries(z)
	}
}

// Add sets z = x + y.
func (v *Vector) Add(z, x, y rawmem.Array) {
	rough := sumDigits(z, x, y, v.exchange, v.digits, 1)
	if rough {
		v.finishCarries(z)
	}
}

// Sub sets z = x − y.
func (v *Vector) Sub(z, x, y rawmem.Array) {
	rough := sumDigits(z, x, y, v.exchange, v.digits, -1)
	if rough {
		v.finishCarries(z)
	}
}

// finishCarries turns signed lanes into digits.
func (v *Vector) finishCarries(element rawmem.Array) {
	z := rawmem.Slice(element, v.digits)
	var carry int64
	for i, lane := range z {
		carry += int64(lane)
		z[i] = uint64(carry) & digitMask
		carry >>= digitBits
	}
}

// Equal reports whether x and y stand for the same residue, which is if m divides their difference.
func (v *Vector) Equal(x, y []uint64) bool {
	j := job.Start()
	defer j.Finish()
	difference := j.Words(len(x))
	v.Sub(rawmem.ArrayOf(difference), rawmem.ArrayOf(x), rawmem.ArrayOf(y))
	return len(temp.Mod(j, v.toWords(difference), v.modulus)) == 0
}
