package natural

import (
	"math/bits"
	"slices"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/view"
)

// Lsh returns x·2^n.
func (x Natural) Lsh(n uint) Natural {
	if x.isSmall() && n < 64 {
		return twoWords(x.small>>(64-n), x.small<<n)
	}
	return x.lshAdd(n, 0)
}

// lshAdd returns x·2^n + low, for low < 2^min(n, 64), and low = 0 if x is.
func (x Natural) lshAdd(n uint, low uint64) Natural {
	if x.IsZero() || n == 0 {
		return x
	}
	var room [1]uint64
	a := x.wordsIn(&room)
	length := uint(limb.BitLen(a))
	if n > MaxBits-length {
		panic(ErrTooLarge)
	}
	z, zeros := view.Dirty(int((length+n+63)/64)), int(n/64)
	if zeros > 0 {
		clear(z[:zeros])
	}
	if out := limb.Lsh(z[zeros:][:len(a)], a, n%64); out != 0 {
		z[len(z)-1] = out
	}
	if low != 0 {
		z[0] |= low
	}
	return own(z)
}

// lshWithin is Lsh with a limit, in pieces between which the call can be cancelled.
func (x Natural) lshWithin(j *job.Job, n uint, limit int) Natural {
	if !x.IsZero() && n > uint(limit-x.BitLen()) {
		panic(ErrTooLarge)
	}
	if j == nil || x.IsZero() || n == 0 {
		return x.Lsh(n)
	}
	a, z, zeros := x.scratchWords(j), view.Dirty(int((uint(x.BitLen())+n+63)/64)), int(n/64)
	for run := range slices.Chunk(z[:zeros], job.LinearRun) {
		j.Tick(len(run))
		clear(run)
	}
	var carry uint64
	for at := 0; at < len(a); at += job.LinearRun {
		run := z[zeros:][at:min(at+job.LinearRun, len(a))]
		j.Tick(len(run))
		out := limb.Lsh(run, a[at:], n%64)
		run[0], carry = run[0]|carry, out
	}
	if carry != 0 {
		z[len(z)-1] = carry
	}
	return own(z)
}

// Rsh returns x / 2^n, rounded down.
func (x Natural) Rsh(n uint) Natural {
	if x.isSmall() {
		return New(x.small >> n)
	}
	return x.rshAdd(n, 0)
}

// rshAdd returns x/2^n, rounded down, plus a carry of 0 or 1. For n = 0 the carry must be 0.
func (x Natural) rshAdd(n uint, carry uint64) Natural {
	var room [1]uint64
	a := x.wordsIn(&room)
	length := uint(limb.BitLen(a))
	switch {
	case n == 0:
		return x
	case n >= length:
		return New(carry)
	case length-n <= 64:
		lo, hi := bits.Add64(a[n/64]>>(n%64)|wordAt(a, int(n/64)+1)<<(64-n%64), carry, 0)
		return twoWords(hi, lo)
	}
	words := int(length-n+63) / 64
	z := view.Dirty(words + int(carry))
	limb.Rsh(z[:words], a[n/64:], n%64)
	if carry != 0 {
		z[words] = limb.Increase(z[:words], carry)
	}
	return own(z)
}
