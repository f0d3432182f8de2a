package residue

import (
	"slices"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mont"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/product"
	"example.com/bignum/internal/rawmem"
	"example.com/bignum/internal/scratch"
	"example.com/bignum/power"
)

// truncating is the Form modulo 2^bits, with R = 1. It works on whole words, so the bits of
// an element from there up mean nothing.
type truncating struct{ bits int }

func (t *truncating) Len() int                     { return (t.bits + 63) / 64 }
func (*truncating) Shift() int                     { return 0 }
func (*truncating) Pack(_ *job.Job, z, x []uint64) { limb.Set(z, x) }

func (t *truncating) Unpack(j *job.Job, x []uint64) []uint64 { return t.truncate(j.Copy(x)) }

func (t *truncating) Add(z, x, y rawmem.Array) { limb.Add(t.words(z), t.words(x), t.words(y)) }
func (t *truncating) Sub(z, x, y rawmem.Array) { limb.Sub(t.words(z), t.words(x), t.words(y)) }

func (t *truncating) Mul(j *job.Job, z, x, y rawmem.Array) {
	if t.bits <= 64 {
		z[0] = x[0] * y[0]
	} else {
		mulLow(j, t.words(z), t.words(x), t.words(y))
	}
}

func (t *truncating) words(x rawmem.Array) []uint64 { return rawmem.Slice(x, t.Len()) }

// mulLow sets z to the low words of x·y. All three have one length, and j may be nil.
func mulLow(j *job.Job, z, x, y []uint64) {
	if len(z) <= mul.MaxStackFactor {
		whole := scratch.OnStack(2 * len(z))
		mul.OnStack(whole, x, y)
		copy(z, whole)
		return
	}
	j, loan := job.Borrow(j)
	defer loan.End()
	limb.Set(z, mul.Temp(j, limb.Trim(x), limb.Trim(y)))
}

func (t *truncating) Equal(x, y []uint64) bool {
	top := len(x) - 1
	return (x[top]^y[top])&t.topMask() == 0 && slices.Equal(x[:top], y[:top])
}

// topMask has the bits that count in the top word of an element.
func (t *truncating) topMask() uint64 { return ^uint64(0) >> (-t.bits & 63) }

// element returns a scratch copy of the low words of x.
func (t *truncating) element(j *job.Job, x []uint64) []uint64 {
	z := j.Words(t.Len())
	limb.Set(z, x)
	return z
}

// truncate turns the element z into its least residue, and returns that trimmed.
func (t *truncating) truncate(z []uint64) []uint64 {
	z[len(z)-1] &= t.topMask()
	return limb.Trim(z)
}

// pow sets the element z = x^e, for a trimmed e > 0.
func (t *truncating) pow(j *job.Job, z, x, e []uint64) {
	isOdd := x[0]%2 == 1
	if isOdd { // its order divides 2^bits
		e = t.truncate(t.element(j, e))
	}
	switch {
	case !isOdd && (len(e) > 1 || e[0] >= uint64(t.bits)):
		clear(z)
	case len(e) == 0:
		limb.Set(z, []uint64{1})
	case isOdd && t.bits > 128 && limb.BitLen(e) > t.bits/2:
		t.powByBinomial(j, z, j.Copy(x), e)
	default:
		raise(j, t, z, x, e)
	}
}

// powByBinomial takes only the low s bits of a longer e one by one, for s a third of t.bits,
// and spoils the odd x. After s squarings it is 1 + u, for a multiple u of 2^s. So u³
// vanishes, and by the binomial theorem the rest h of e gives 1 + u·(h + u·h(h−1)/2).
func (t *truncating) powByBinomial(j *job.Job, z, x []uint64, e power.Words) {
	s := (t.bits + 2) / 3
	limb.Set(z, []uint64{1})
	for i := range s {
		j.Step(1)
		if e.Bit(i) == 1 {
			mulLow(j, z, z, x)
		}
		mulLow(j, x, x, x)
	}
	u, h := x, t.element(j, e[s/64:])
	limb.Decrease(u, 1)
	limb.Rsh(h, h, uint(s%64))
	sum := j.Copy(h)
	limb.Decrease(sum, 1)
	mulLow(j, sum, sum, h)
	limb.Rsh(sum, sum, 1) // the top bit that this loses would vanish in the product with u
	mulLow(j, sum, sum, u)
	limb.Add(sum, sum, h)
	mulLow(j, sum, sum, u)
	limb.Increase(sum, 1)
	mulLow(j, z, z, sum)
}

// inverseRoot returns, in scratch, the y with x·y^k = 1, for odd x and k. overK
// is 1/k, which is not needed if k is 1. Each of Newton's steps,
// y − y·(x·y^k − 1)/k, doubles the words that are right.
func (t *truncating) inverseRoot(j *job.Job, x []uint64, k uint64, overK []uint64) []uint64 {
	n := t.Len()
	if n == 1 {
		return t.element(j, []uint64{RootWord(mont.Inverse(x[0]), k, 64)})
	}
	known := (n + 1) / 2
	y := t.element(j, scratch.New(&j.Stack, truncating{64 * known}).inverseRoot(j, x, k, overK))
	defer j.Release(j.Mark())
	product := j.Words(n)
	raise(j, t, product, y, j.Copy([]uint64{k}))
	mulLow(j, product, product, t.element(j, x))
	// The low words of the product are just 1, and those of y stay as they are.
	step := y[known:]
	mulLow(j, step, product[known:], y[:n-known])
	if k > 1 {
		mulLow(j, step, step, overK[:n-known])
	}
	limb.Negate(step)
	return y
}

// OddRoot returns, trimmed and in scratch, the one y below 2^bits with y^k ≡ x
// modulo 2^bits, for odd x and odd k > 1.
func OddRoot(j *job.Job, x []uint64, k uint64, bits int) []uint64 {
	t := scratch.New(&j.Stack, truncating{bits})
	inverse := t.inverseRoot(j, x, k, t.inverseRoot(j, j.Copy([]uint64{k}), 1, nil))
	return t.truncate(t.inverseRoot(j, inverse, 1, nil))
}

// RootWord returns the one y below 2^bits with y^k ≡ x modulo 2^bits, for odd x and k and
// 0 < bits ≤ 64. The order of x divides 2^bits, so the exponent 1/k may be taken modulo that.
func RootWord(x, k uint64, bits int) uint64 {
	low := ^uint64(0) >> (-bits & 63)
	return product.PowWord(x, mont.Inverse(k)&low) & low
}
