package sqrt

import (
	"math/bits"

	"example.com/bignum/internal/div"
	"example.com/bignum/internal/double"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
)

// Most numbers that are not squares show it in their low bits or their residues.

// EndsAsSquare reports whether a square can end in this word: an even number of zeros, under 001.
func EndsAsSquare(low uint64) bool {
	zeros := bits.TrailingZeros64(low)
	return zeros%2 == 0 && low>>(zeros&63)&6 == 0
}

// squaresModulo returns the squares modulo m ≤ 64, as a set of bits.
func squaresModulo(m uint64) (set uint64) {
	for i := range m {
		set |= 1 << (i * i % m)
	}
	return set
}

var squares63, squares55, squares13, squares17, squares19, squares23, squares29, squares31 = squaresModulo(63),
	squaresModulo(55), squaresModulo(13), squaresModulo(17), squaresModulo(19), squaresModulo(23), squaresModulo(29), squaresModulo(31)

var squareModuli = limb.NewDivisor1(63 * 55 * 13 * 17 * 19 * 23 * 29 * 31)

// hasResiduesOfSquare takes a residue by squareModuli. About one in 576 passes.
func hasResiduesOfSquare(r uint64) bool {
	return squares63>>(r%63)&(squares55>>(r%55))&1 != 0 &&
		squares13>>(r%13)&(squares17>>(r%17))&(squares19>>(r%19))&(squares23>>(r%23))&(squares29>>(r%29))&(squares31>>(r%31))&1 != 0
}

// IsSquareDouble reports whether x is a square.
func IsSquareDouble(x double.Word) bool {
	if !EndsAsSquare(x.Lo) {
		return false
	}
	s := Double(x)
	return double.Product(s, s) == x
}

// IsSquare reports whether the trimmed, nonzero x is a square.
func IsSquare(j *job.Job, x []uint64) bool {
	defer j.Release(j.Mark())
	return MayBeSquare(j, x) && Exact(j, x) != nil
}

// MayBeSquare is a quick test that every square passes. j may be nil.
func MayBeSquare(j *job.Job, x []uint64) bool {
	x = x[limb.LowZeroWords(x):]
	return EndsAsSquare(x[0]) && hasResiduesOfSquare(div.ByWord(j, nil, x, squareModuli))
}

// Exact returns, in scratch, the root of the trimmed, nonzero x, or nil if it is not a square.
// Callers try [MayBeSquare] first.
func Exact(j *job.Job, x []uint64) []uint64 {
	s, r := j.Words(Len(len(x))), j.Words(Len(len(x))+1)
	if Rem(j, s, r, x); !limb.IsZero(r) {
		return nil
	}
	return s
}
