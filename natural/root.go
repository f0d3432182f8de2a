package natural

import (
	"fmt"
	"math"
	"math/bits"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/prime"
	"example.com/bignum/internal/residue"
)

// Floating point only makes first guesses here. Every answer is settled by
// comparePower, which works in integers.

// Root returns the k-th root of x, rounded down. It panics with [ErrArgument] if k is 0.
func (x Natural) Root(k uint) Natural { return x.root(nil, k) }

func (x Natural) root(j *job.Job, k uint) Natural {
	switch {
	case k == 0:
		panic(fmt.Errorf("%w: there is no root of degree 0", ErrArgument))
	case k == 1 || x.IsZero():
		return x
	case k == 2:
		return x.sqrt(j)
	case k >= uint(x.BitLen()):
		return New(1)
	}
	y := x.rootFromAbove(j, k)
	for comparePower(j, y, uint64(k), x) > 0 {
		y = y.minus(New(1))
	}
	return y
}

// guessBits is the length of a root that float64 finds to within one.
const guessBits = 40

// rootBits returns the length of the k-th root of the nonzero x.
func (x Natural) rootBits(k uint) int { return int(uint(x.BitLen()-1)/k) + 1 }

// rootFromAbove returns x.Root(k), or one more.
func (x Natural) rootFromAbove(j *job.Job, k uint) Natural {
	n := x.rootBits(k)
	if n <= guessBits {
		y := New(uint64(math.Exp2(x.log2() / float64(k))))
		for comparePower(j, y.Inc(), uint64(k), x) <= 0 {
			y = y.Inc()
		}
		return y
	}
	// The root of the top of x gives a y that is above the real root by at most
	// 2^(low+1). Newton's step never lands below the root, and leaves an excess under
	// k·excess²/2y, which this choice of low makes less than 1.
	low := uint(n-bits.Len(k)-2) / 2
	top := x.Rsh(low*k).rootFromAbove(j, k).Inc()
	// The step is ((k−1)·y + x/y^(k−1))/k, with y = top·2^low.
	q := x.Rsh(low*(k-1)).div(j, top.pow(j, uint64(k-1), MaxBits))
	return top.mulWord(j, uint64(k-1)).Lsh(low).Add(q).Div(New(uint64(k)))
}

// Log returns the logarithm of x, rounded down: the greatest k with base^k ≤ x.
// It returns 0 and false if x is 0, or base is 0 or 1.
func (x Natural) Log(base Natural) (int, bool) { return x.log(nil, base) }

func (x Natural) log(j *job.Job, base Natural) (int, bool) {
	if x.IsZero() || base.BitLen() <= 1 {
		return 0, false
	}
	if base.isPowerOfTwo() {
		return (x.BitLen() - 1) / (base.BitLen() - 1), true
	}
	// Rise until base^above exceeds x, then fall until the power before it does not.
	guess := uint64(x.log2()/base.log2()) + 1
	above := guess
	for comparePower(j, base, above, x) <= 0 {
		above++
	}
	for above <= guess && above > 1 && comparePower(j, base, above-1, x) > 0 {
		above--
	}
	return int(above - 1), true
}

// Digits returns the length of x.Text(base), nearly always from the leading bits
// alone. Zero has one digit. It panics with [ErrArgument] unless base
// is from 2 to 62.
func (x Natural) Digits(base int) int { return x.digits(nil, base) }

func (x Natural) digits(j *job.Job, base int) int {
	mustBase(base)
	k, _ := x.log(j, New(uint64(base)))
	return k + 1
}

// PerfectPower returns the base and the largest k ≥ 2 with base^k = x, or zeros
// and false if there is none. 0 and 1 are powers of every degree, so they have no
// largest, and give false.
func (x Natural) PerfectPower() (base Natural, k uint, ok bool) { return x.perfectPower(nil) }

func (x Natural) perfectPower(j *job.Job) (base Natural, k uint, ok bool) {
	if x.BitLen() <= 1 {
		return Natural{}, 0, false
	}
	// At all times x = (odd·2^twos)^k.
	twos := x.TrailingZeroBits()
	odd, k := x.Rsh(twos), uint(1)
	takeRoots := func(p uint) {
		for twos%p == 0 {
			root, exact := odd.exactRoot(j, p)
			if !exact {
				return
			}
			odd, twos, k = root, twos/p, k*p
		}
	}
	if odd == New(1) {
		twos, k = 1, twos
	} else {
		takeRoots(2)
		for p := range prime.Odd(j, uint64(odd.BitLen())) {
			// The root is at least 3, which has over 1.5 bits.
			if p+p/2 > uint64(odd.BitLen()) || twos > 0 && p > uint64(twos) {
				break
			}
			takeRoots(uint(p))
		}
	}
	if k == 1 {
		return Natural{}, 0, false
	}
	return odd.Lsh(twos), k, true
}

// exactRoot returns the root of the odd x > 1, if it is a power of the prime degree p.
//
// For an odd p, the low bits of x leave one candidate, found at a cost that follows
// the length of the root and not of x, and its leading bits nearly always refute
// it (Bernstein, "Detecting perfect powers in essentially linear time", 1998).
func (x Natural) exactRoot(j *job.Job, p uint) (root Natural, exact bool) {
	switch n := x.rootBits(p); {
	case p == 2:
		if x.lowWord()%8 != 1 {
			return Natural{}, false
		}
		root, r := x.sqrtRem(j)
		return root, r.IsZero()
	case n <= 64:
		root = New(residue.RootWord(x.lowWord(), uint64(p)))
	default:
		j, scratch := borrow(j)
		defer scratch.end()
		root = copyOf(residue.OddRoot(j, x.long(), uint64(p), n))
	}
	return root, root.BitLen() == x.rootBits(p) && comparePower(j, root, uint64(p), x) == 0
}
