package natural_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

func mustModulus(t *testing.T, m nat) *natural.Modulus {
	modulus, err := natural.NewModulus(m)
	require.NoError(t, err)
	return modulus
}

func TestVectorsGCD(t *testing.T) {
	eachVector(t, "gcd_tests.txt", func(v vector) {
		x, y := v["A"].Abs(), v["B"].Abs()
		g, a, b := x.ExtendedGCD(y)
		assert.Equal(t, ints{v["GCD"], v["GCD"], v["GCD"], v["LCM"]},
			ints{x.GCD(y).Int(), g.Int(), a.Mul(v["A"]).Add(b.Mul(v["B"])), x.LCM(y).Int()})
	})
}

func TestVectorsModMul(t *testing.T) {
	eachVector(t, "mod_mul_tests.txt", func(v vector) {
		m := mustModulus(t, v["M"].Abs())
		assert.Equal(t, v["ModMul"].Abs(), m.Mul(m.Reduce(v["A"]), m.Reduce(v["B"])))
	})
}

func TestVectorsModPow(t *testing.T) {
	eachVector(t, "mod_exp_tests.txt", func(v vector) {
		m := mustModulus(t, v["M"].Abs())
		x, ok := v["A"].Natural()
		if !ok {
			x = m.Reduce(v["A"])
		}
		assert.Equal(t, v["ModExp"].Abs(), x.ModPow(v["E"].Abs(), m.Natural()))
		assert.Equal(t, v["ModExp"].Abs(), m.Pow(x, v["E"].Abs()))
	})
}

func TestVectorsModInverse(t *testing.T) {
	eachVector(t, "mod_inv_tests.txt", func(v vector) {
		z, ok := v["A"].Abs().ModInverse(v["M"].Abs())
		assert.Equal(t, ints{v["ModInv"], flag(true)}, ints{z.Int(), flag(ok)})
	})
}

func TestVectorsModSqrt(t *testing.T) {
	eachVector(t, "mod_sqrt_tests.txt", func(v vector) {
		p, x := v["P"].Abs(), v["A"]
		if v.has("NotModSquare") {
			x = v["NotModSquare"]
		}
		z, ok := x.Mod(p.Int()).Abs().ModSqrt(p)
		want := v["ModSqrt"]
		if other := p.Int().Sub(want); other.Cmp(want) < 0 { // the data has either root
			want = other
		}
		assert.Equal(t, ints{want, flag(v.has("ModSqrt"))}, ints{z.Int(), flag(ok)})
		assert.True(t, p.ProbablyPrime(1))
	})
}
