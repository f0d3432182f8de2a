// Package sqrt takes square roots, by Zimmermann's "Karatsuba square root"
// (1999). Each level is one Newton step, s + (x − s²)/2s, that keeps its exact
// remainder. For long numbers it becomes the coupled Newton iteration: 1/s is
// carried along and refined by one step at each level, so nothing is divided.
// Throughout, B is 2^64.
package sqrt

import (
	"math"
	"math/bits"

	"example.com/bignum/internal/div"
	"example.com/bignum/internal/double"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/parallel"
	"example.com/bignum/internal/processor"
)

// From wordsThreshold words of root, halving is faster than a word at a time. This threshold
// and the next come from BenchmarkCalibrate; tests lower them.
var wordsThreshold = 20

// From cancellingThreshold words, a root's remainder comes from its square.
var cancellingThreshold = processor.Threshold{IFMA: 190, AVX512: 100, AVX2: 110, NEON: 620, N1: 250, Portable: 2000}.InUse()

// Word returns ⌊√x⌋.
func Word(x uint64) uint64 {
	s := min(uint64(math.Sqrt(float64(x))), math.MaxUint32)
	switch { // near a square, rounding may cross it either way, by the thread's mode
	case s*s > x:
		s--
	case x-s*s > 2*s:
		s++
	}
	return s
}

// Double returns ⌊√x⌋.
func Double(x double.Word) uint64 {
	if x.Hi == 0 {
		return Word(x.Lo)
	}
	shift := uint(bits.LeadingZeros64(x.Hi)) & 62
	s, _, _ := twoWordsNormal(double.Funnel(x.Hi, x.Lo, shift), x.Lo<<shift)
	return s >> (shift / 2)
}

// twoWordsNormal returns the root and remainder of hi·B + lo, for hi ≥ B/4. In any rounding
// mode, float64 finds the root to within 2^12. A Newton step from below that errs by less
// than 2^−30, and is biased down so that only a root just past a whole number falls short.
func twoWordsNormal(hi, lo uint64) (s, remainderHi, remainderLo uint64) {
	x := double.Word{Lo: lo, Hi: hi}
	quarter := math.Sqrt(float64(int64(hi>>1)) * 0x1p61)
	s = uint64(int64(quarter)-1<<11) << 2
	rest, _ := x.Sub(double.Product(s, s)) // below 2^79
	s += uint64(int64(float64(int64(rest.Hi<<47|rest.Lo>>17))*(0x1p14/quarter) - 0x1p-24))
	rest, _ = x.Sub(double.Product(s, s))
	if less, borrow := rest.Sub(double.Word{Lo: s<<1 | 1, Hi: s >> 63}); borrow == 0 {
		return s + 1, less.Hi, less.Lo
	}
	return s, rest.Hi, rest.Lo
}

// scratchTimes is about how many times its own length a long root takes.
const scratchTimes = 14

// Len returns the number of words in the root of a number of n words.
func Len(n int) int { return (n + 1) / 2 }

// Rem sets s = ⌊√x⌋ and r = x − s² for the trimmed, nonzero x. s has Len(len(x))
// words, and r, unless it is nil, one more.
func Rem(j *job.Job, s, r, x []uint64) {
	if Try(s, r, x) {
		return
	}
	mark, n := j.Mark(), len(s)
	j.Expect(scratchTimes, n)
	u := j.Words(2 * n)
	shift := normalize(j, u, x)
	divisions := div.NewSequence(j, (n+1)/2)
	normal(j, &divisions, s, u)
	denormalize(s, r, u, shift)
	j.Release(mark)
}

// denormalize takes the root S of x·4^shift, in s, and its remainder R, in u, to those of x. r may be nil.
func denormalize(s, r, u []uint64, shift uint) {
	if n := len(s); r != nil {
		// With S = s·2^shift + low, the remainder of s is (R + low·(2S − low)) / 4^shift.
		// That is whole and low² < 4^shift, so the floor may leave low² out.
		u = u[:n+1]
		if shift > 0 {
			u[n] += limb.AddMulWord(u[:n], s, 2*(s[0]&(1<<shift-1)))
		}
		u, r[n] = u[2*shift/64:], 0
		limb.Rsh(r[:len(u)], u, 2*shift%64)
	}
	if shift > 0 {
		limb.Rsh(s, s, shift)
	}
}

// Floor sets s = ⌊√x⌋, as [Rem] does, for less.
func Floor(j *job.Job, s, x []uint64) {
	if Try(s, nil, x) {
		return
	}
	defer j.Release(j.Mark())
	j.Expect(scratchTimes, len(s))
	divisions := div.NewSequence(j, len(s)/2+1)
	// Estimate the root with a guard word. The estimate is right or one too
	// large, which shows above the guard word only if that is zero.
	guarded := j.Words(len(s) + 1)
	u := j.Words(2 * len(guarded))
	shift := normalize(j, u, x)
	estimate(j, &divisions, guarded, u, false)
	parallel.Rsh(j, s, guarded[1:], shift)
	if guarded[0] != 0 {
		return
	}
	square := limb.Trim(mul.Temp(j, s, s))
	if limb.Cmp(square, x) > 0 {
		limb.Decrease(s, 1)
	}
}

// normalize fills u with x·4^shift·B^2k, so that its top word is at least B/4, with shift < 64.
func normalize(j *job.Job, u, x []uint64) (shift uint) {
	top, by, shift := normalPlace(u, x)
	parallel.Lsh(j, top, x, by)
	return shift
}

// normalPlace clears the low words of u, and returns the others and the shift that x needs there.
func normalPlace(u, x []uint64) (top []uint64, by, shift uint) {
	zeros, half := len(u)-len(x), uint(bits.LeadingZeros64(x[len(x)-1]))/2
	for i := range zeros {
		u[i] = 0
	}
	return u[zeros:], 2 * half, half + 32*uint(zeros%2)
}

// normal sets the n words of s to the root of the 2n words of u, whose top word
// is at least B/4. The remainder, at most 2s, replaces u[:n+1].
func normal(j *job.Job, divisions *div.Sequence, s, u []uint64) {
	n := len(s)
	if n == 1 {
		s[0], u[1], u[0] = twoWordsNormal(u[1], u[0])
		return
	}
	mark := j.Mark()
	if n < wordsThreshold {
		byWords(s, u, j.Words(n))
		j.Release(mark)
		return
	}
	if n >= cancellingThreshold {
		byResidual(j, divisions, s, u)
		j.Release(mark)
		return
	}
	low := estimate(j, divisions, s, u, true)
	r := u[:n+1]
	borrow := limb.SubFrom(r, mul.Temp(j, low, low))
	if borrow != 0 {
		// (s − 1)² = s² − 2(s − 1) − 1
		limb.Decrease(s, 1)
		r[n] += limb.AddMulWord(r[:n], s, 2)
		limb.Increase(r, 1)
	}
	j.Release(mark)
}

// byResidual is normal with the remainder from one square, of which only half is
// needed. With transforms, that is less than the quotient's remainder and the square of low.
func byResidual(j *job.Job, divisions *div.Sequence, s, u []uint64) {
	n, whole := len(s), j.Words(len(u))
	parallel.Set(j, whole, u)
	estimate(j, divisions, s, u, false)
	limb.Decrease(s, 1)
	r, square := u[:n+1], mul.NewCanceller(j, s, n, n+1, mul.KeepNothing)
	square.Sub(j, r, whole, s)
	// (s + 1)² = s² + 2s + 1
	next := whole[:n+1]
	next[n] = parallel.Lsh(j, next[:n], s, 1)
	next[0]++
	if limb.Cmp(r, next) >= 0 {
		parallel.Sub(j, r, r, next)
		limb.Increase(s, 1)
	}
}

// estimate finds the root of the top half of u and extends it by a quotient,
// low, so that s is the root of u or one more. If the remainder is wanted,
// u − s² + low² replaces u[:n+1].
func estimate(j *job.Job, divisions *div.Sequence, s, u []uint64, remainder bool) (low []uint64) {
	n, l := len(s), len(s)/2
	low, high := s[:l], s[l:]
	normal(j, divisions, high, u[2*l:])

	// Divide that remainder and the next l words by high, and halve the quotient.
	// Its top word is 0, 1 or 2.
	r, top := u[2*l:l+n+1], uint64(0)
	for r[len(high)] != 0 || limb.Cmp(r[:len(high)], high) >= 0 {
		r[len(high)] -= parallel.Sub(j, r[:len(high)], r, high)
		top++
	}
	divisions.Divide(j, low, u[l:l+n], high, remainder)
	owed := low[0] & 1 // multiples of high that the remainder gets back
	parallel.Rsh(j, low, low, 1)
	low[l-1] |= top << 63
	if top == 2 { // the halved quotient is exactly B^l, which is certainly too large
		limb.Not(low)
		owed += 2
	}
	u[n] = 0
	if owed != 0 && remainder {
		u[n] = limb.AddMulWord(u[l:n], high, owed)
	}
	return low
}
