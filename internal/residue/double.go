package residue

import (
	"math/bits"

	"example.com/bignum/internal/double"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mont"
)

// A Double is a nonzero modulus of one or two words, prepared for reductions.
// Its operands and results stay in registers.
type Double struct {
	m       double.Word
	inverse uint64 // of m<<shift, if m has two words
	shift   uint
}

// NewDouble prepares m.
func NewDouble(m double.Word) Double {
	if m.Hi == 0 {
		return Double{m: m}
	}
	shift := uint(bits.LeadingZeros64(m.Hi))
	return Double{m, double.NewDivisor(m.Lsh(shift)).Inverse, shift}
}

// Reduce returns x.
func (d Double) Reduce(x double.Word) double.Word {
	if !x.Less(d.m) {
		_, x = x.DivMod(d.m)
	}
	return x
}

// Add returns x + y, for reduced operands.
func (d Double) Add(x, y double.Word) double.Word {
	y, _ = d.m.Sub(y)
	return x.SubMod(y, d.m)
}

// Sub returns x − y, for reduced operands.
func (d Double) Sub(x, y double.Word) double.Word { return x.SubMod(y, d.m) }

// Mul returns x·y.
func (d Double) Mul(x, y double.Word) double.Word {
	if d.m.Hi|x.Hi|y.Hi == 0 {
		return double.Word{Lo: MulWord(x.Lo, y.Lo, d.m.Lo)}
	}
	low, high := x.Mul(y)
	high = d.Reduce(high)
	if d.m.Hi == 0 {
		_, r := double.DivModWide(low, high, d.m)
		return r
	}
	_, r := double.Divisor{Word: d.m.Lsh(d.shift & 63), Inverse: d.inverse}.DivModWide(low, high, d.shift)
	return r
}

// plainDoubleBits is the length of an exponent too short to repay Montgomery's form.
const plainDoubleBits = 3

// Pow returns x^e, for a trimmed e. j may be nil.
func (d Double) Pow(j *job.Job, x double.Word, e []uint64) double.Word {
	x = d.Reduce(x)
	switch n := limb.BitLen(e); {
	case n == 0:
		return d.Reduce(double.Word{Lo: 1})
	case x.BitLen() <= 1:
		return x
	case n <= plainDoubleBits:
		z := x
		for i := n - 2; i >= 0; i-- {
			z = d.Mul(z, z)
			if e[0]>>i%2 == 1 {
				z = d.Mul(z, x)
			}
		}
		return z
	case d.m.Lo%2 == 1 && d.m.Hi == 0:
		return double.Word{Lo: PowWord(j, x.Lo, e, d.m.Lo)}
	case d.m.Lo%2 == 1:
		return powOddDouble(j, x, e, d.m)
	}
	// As in the Form split. The order of an odd x divides 2^twos, and the power of an even one soon vanishes.
	twos := d.m.TrailingZeros()
	odd, b := d.m.Rsh(twos), double.Word{}
	a := NewDouble(odd).Pow(j, x, e)
	switch {
	case x.Lo%2 == 1:
		b = powLowDouble(x, double.Of(e).Low(twos))
	case len(e) == 1 && e[0] < uint64(twos):
		b = powLowDouble(x, double.Of(e))
	}
	difference, _ := b.Sub(a)
	z, _ := a.Add(odd.MulLow(difference.MulLow(mont.InverseDouble(odd)).Low(twos)))
	return z
}

// powLowDouble returns x^e modulo B².
func powLowDouble(x, e double.Word) double.Word {
	z := double.Word{Lo: 1}
	for ; !e.IsZero(); e, x = e.Rsh(1), x.MulLow(x) {
		if e.Lo%2 == 1 {
			z = z.MulLow(x)
		}
	}
	return z
}

// powOddDouble is Yao's method on windows of three bits, from the low bit up. Each
// square that starts a window goes into the bucket of the window's value, by a product
// that the processor overlaps with the next squarings. x is reduced, and e is not 0.
func powOddDouble(j *job.Job, x double.Word, e []uint64, m double.Word) double.Word {
	form := mont.NewDouble(m)
	var buckets [4]double.Word // for 1, 3, 5 and 7
	var filled [len(buckets)]bool
	join := func(z double.Word, isSet bool, y double.Word) double.Word {
		if isSet {
			return form.Mul(z, y)
		}
		return y
	}
	square, n := form.Enter(x), limb.BitLen(e)
	for i := 0; ; {
		rest := double.Of(e[i/64:]).Rsh(uint(i % 64)).Lo
		squarings := min(bits.TrailingZeros64(rest), 32)
		if squarings == 0 {
			b := rest / 2 % 4
			buckets[b], filled[b] = join(buckets[b], filled[b], square), true
			if i+3 >= n {
				break
			}
			squarings = 3
		}
		j.Step(squarings)
		square = form.Square(square, squarings)
		i += squarings
	}
	// The power is b0·b1³·b2⁵·b3⁷, which is s0·(s1·s2·s3)² for the products s of the last buckets.
	var suffix, all double.Word
	started := false
	for b := len(buckets) - 1; b > 0; b-- {
		if filled[b] {
			suffix = join(suffix, started, buckets[b])
		}
		if filled[b] || started {
			all, started = join(all, started, suffix), true
		}
	}
	if started {
		return form.Leave(join(buckets[0], filled[0], form.Mul(suffix, form.Square(all, 1))))
	}
	return form.Leave(buckets[0])
}

// Lucas is [Modulus.Lucas] for an odd modulus and a reduced p.
func (d Double) Lucas(p, k double.Word) (v, next double.Word) {
	if d.m.Hi == 0 {
		v.Lo, next.Lo = LucasWord(p.Lo, k.Words(new([2]uint64)), d.m.Lo)
		return v, next
	}
	form := mont.NewDouble(d.m)
	two, p := form.Enter(double.Word{Lo: 2}), form.Enter(p)
	terms := [2]double.Word{two, p}
	for i := k.BitLen() - 1; i >= 0; i-- {
		bit := k.Rsh(uint(i)).Lo % 2
		terms[bit], terms[1-bit] = form.Sub(form.Square(terms[bit], 1), two), form.Sub(form.Mul(terms[0], terms[1]), p)
	}
	return form.Leave(terms[0]), form.Leave(terms[1])
}
