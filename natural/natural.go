package natural

import (
	"math/bits"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/view"
)

// MaxBits is the length of the longest number: 2^34 bits, or 2^30 where int has 32 bits.
const MaxBits = 1 << (26 + bits.UintSize/8)

const maxWords = MaxBits / 64

// A Natural is a whole number from 0 to 2^[MaxBits] − 1. The zero value is 0.
//
// It is a list of bits, least significant first, packed 64 to a word. Each value
// has one representation and its words are held in a string, so a Natural is
// immutable and == compares numbers.
//
// Give a Natural or an [Int] a field name in a struct. If it is embedded, its
// encoders become the struct's, and JSON, gob and other codecs drop the other fields.
type Natural struct {
	small uint64 // the value, when it fits one word
	limbs string // otherwise its words, with no leading zero word; small is then 0
}

// New returns v as a Natural.
func New(v uint64) Natural { return Natural{small: v} }

// own makes a Natural of z, which nothing else may refer to. With copyOf, it is
// the only source of long values.
func own(z []uint64) Natural {
	n := len(z)
	if n < 2 || n > maxWords || z[n-1] == 0 {
		return ownTrimmed(z)
	}
	return Natural{limbs: view.String(z)}
}

func ownTrimmed(z []uint64) Natural {
	x := limb.Trim(z)
	if len(x) < 2 || len(x) > maxWords || len(x) < len(z)-len(z)/8-2 { // a short value must not pin a long array
		return copyOf(x)
	}
	return Natural{limbs: view.String(x)}
}

// copyOf makes a Natural of a copy of x, which does not escape.
func copyOf(x []uint64) Natural { return copyDuring(nil, x) }

func copyDuring(j *job.Job, x []uint64) Natural {
	switch x = limb.Trim(x); {
	case len(x) == 0:
		return Natural{}
	case len(x) == 1:
		return New(x[0])
	case len(x) > maxWords:
		panic(ErrTooLarge)
	}
	var z []uint64
	if j == nil {
		z = view.Dirty(len(x))
	} else {
		z = j.Result(len(x))
	}
	copy(z, x)
	return Natural{limbs: view.String(z)}
}

// twoWords returns hi·2^64 + lo.
func twoWords(hi, lo uint64) Natural {
	if hi == 0 {
		return New(lo)
	}
	return Natural{limbs: view.String([]uint64{lo, hi})}
}

func (x Natural) isSmall() bool { return len(x.limbs) == 0 }

func bothSmall(x, y Natural) bool { return len(x.limbs)|len(y.limbs) == 0 }

// long returns the words of a value that is not small. They must not be changed.
func (x Natural) long() []uint64 { return view.Words(x.limbs) }

// wordsIn returns the trimmed words of x, using room for a small value.
func (x Natural) wordsIn(room *[1]uint64) []uint64 {
	if !x.isSmall() {
		return x.long()
	}
	room[0] = x.small
	return room[:min(x.small, 1)]
}

// lowWord returns x modulo 2^64.
func (x Natural) lowWord() uint64 {
	if x.isSmall() {
		return x.small
	}
	return x.long()[0]
}

// IsZero reports whether x is 0.
func (x Natural) IsZero() bool { return x.small == 0 && x.isSmall() }

// Sign returns 0 if x is 0, and otherwise 1.
func (x Natural) Sign() int { return x.Int().Sign() }

// Equal reports whether x and y are the same number, as x == y does.
func (x Natural) Equal(y Natural) bool { return x == y }

// Cmp returns -1, 0 or +1 as x is less than, equal to or greater than y.
func (x Natural) Cmp(y Natural) int {
	if !bothSmall(x, y) {
		return limb.Cmp(x.long(), y.long()) // a small value has no long words, so it is the lesser
	}
	_, less := bits.Sub64(x.small, y.small, 0)
	_, greater := bits.Sub64(y.small, x.small, 0)
	return int(greater) - int(less)
}
