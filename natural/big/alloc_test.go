//go:build !race && !(386 || arm || mips || mipsle)

// The race detector makes sync.Pool drop what it holds, and 32-bit words are copied.

package big_test

import (
	"math/rand"
	"runtime/debug"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/natural"
	"example.com/bignum/natural/big"
)

func assertNoAllocation(t *testing.T, context int, operations map[string]func()) {
	t.Helper()
	defer debug.SetGCPercent(debug.SetGCPercent(-1)) // after a collection, pools allocate their own tables again
	for name, f := range operations {
		f()
		got := testing.AllocsPerRun(2, f)
		if got > 0 { // the count is the whole process's
			got = testing.AllocsPerRun(10, f)
		}
		assert.Zero(t, got, "%s, %d", name, context)
	}
}

func TestAGrownReceiverAllocatesNothing(t *testing.T) {
	src, random := testwords.New(5), rand.New(rand.NewSource(1))
	for _, words := range []int{1, 2, 3, 8, 16, 17, 40, 100, 1000} {
		x, y := big.FromStd(testwords.Big(src.Normal(words))), big.FromStd(testwords.Big(src.Normal(words)))
		x.SetBit(x, 0, 1)
		product := new(big.Int).Mul(x, y)
		negative, text, bytes := new(big.Int).Not(product), x.String(), x.Bytes()
		var z, r, s big.Int
		assertNoAllocation(t, words, map[string]func(){
			"Add":       func() { z.Add(x, y).Add(&z, negative).Sub(x, &z) },
			"Mul":       func() { z.Mul(x, y).Mul(&z, x).Mul(y, &z).Mul(x, x).Mul(&z, &z) },
			"Quo":       func() { z.Quo(product, y).Quo(&z, x).Rem(negative, x).QuoRem(product, &z, &r) },
			"Div":       func() { z.Div(negative, y).Mod(negative, x).Mod(negative, &z).DivMod(negative, y, &r) },
			"Divide":    func() { z.Divide(negative, y, &r, big.Round); z.Divide(negative, y, nil, big.Floor) },
			"shifts":    func() { z.Lsh(x, 67).Rsh(&z, 3).Rsh(negative, 70).Lsh(&z, 5000) },
			"logic":     func() { z.And(x, y).Or(&z, negative).Xor(&z, x).AndNot(negative, &z).Not(&z).SetBit(&z, 70, 0) },
			"Sqrt":      func() { z.Sqrt(product).Sqrt(&z) },
			"Exp":       func() { z.Exp(x, big.NewInt(5), nil) },
			"GCD":       func() { z.GCD(nil, nil, x, y).GCD(&r, &s, x, y).ModInverse(y, x) },
			"Jacobi":    func() { big.Jacobi(y, x) },
			"sequences": func() { z.MulRange(5, int64(16*words)).Binomial(int64(16*words), int64(7*words)) }, // past 2^14, it sieves
			"Rand":      func() { z.Rand(random, x) },
			"SetString": func() { z.SetString(text, 10); z.SetString(text, 16) },
			"bytes":     func() { z.SetBytes(bytes).FillBytes(bytes) },
			"readings":  func() { x.Cmp(y); negative.Bit(70); negative.Float64() },
		})
		if words <= 17 {
			p := new(big.Int).SetImmutable(x.Immutable().Abs().NextPrime().Int())
			even, square := new(big.Int).Lsh(x, 70), new(big.Int).Mul(y, y)
			assertNoAllocation(t, words, map[string]func(){
				"modular Exp": func() { z.Exp(y, y, x).Exp(y, negative, p).Exp(y, big.NewInt(65537), x) },
				"even Exp":    func() { z.Exp(x, y, even) },
				"ModSqrt":     func() { z.ModSqrt(square, p) },
			})
		}
	}
}

func TestAGrownRatOrFloatAllocatesNothing(t *testing.T) {
	src := testwords.New(6)
	for _, words := range []int{1, 2, 3, 40, 200} {
		a, b, prec := someRat(src, words), someRat(src, words), uint(64*max(words, 3))
		x, y := new(big.Float).SetPrec(prec).SetRat(a), new(big.Float).SetPrec(prec).SetRat(b)
		r, z, zero := new(big.Rat), new(big.Float).SetPrec(prec), new(big.Rat)
		text, buffer := x.Text('e', 19*words), make([]byte, 0, 100*words+200)
		assertNoAllocation(t, words, map[string]func(){
			"Rat arithmetic":   func() { r.Add(a, b).Sub(r, a).Mul(r, a).Quo(b, r).Mul(a, a).Add(zero, a).Cmp(b) },
			"Rat conversions":  func() { r.SetFrac(a.Num(), b.Num()).SetFloat64(0.1).SetString(text); a.Float64(); a.FloatPrec() },
			"Float arithmetic": func() { z.Mul(x, y).Quo(z, x).Sqrt(z).SetRat(a).Rat(r) },
			"Float text":       func() { z.SetString(text); x.Append(buffer, 'g', -1); x.Append(buffer, 'f', 5) },
		})
	}
}

// In math/big, NewInt allocates nothing as an operand, nor does an Int that is a local variable.
func TestOperandsStayOnTheStack(t *testing.T) {
	x, z, r := big.NewInt(1000003), new(big.Int), new(big.Int)
	buffer := make([]byte, 0, 100)
	var frozen natural.Int
	assertNoAllocation(t, 0, map[string]func(){
		"sums": func() { z.Add(big.NewInt(1), big.NewInt(2)).Sub(big.NewInt(1), big.NewInt(2)).Neg(big.NewInt(3)) },
		"Mul":  func() { z.Mul(big.NewInt(3), big.NewInt(10)) },
		"Quo": func() {
			z.Quo(big.NewInt(7), big.NewInt(2)).Rem(big.NewInt(7), big.NewInt(2)).QuoRem(x, big.NewInt(10), r)
		},
		"Div": func() {
			z.Div(big.NewInt(-7), big.NewInt(2)).Mod(big.NewInt(7), big.NewInt(2)).DivMod(x, big.NewInt(10), r)
		},
		"Divide": func() { z.Divide(big.NewInt(7), big.NewInt(2), r, big.Ceil) },
		"bits": func() {
			z.Lsh(big.NewInt(1), 70).Rsh(big.NewInt(9), 1).And(x, big.NewInt(6)).Or(big.NewInt(6), x).SetBit(big.NewInt(1), 3, 1)
		},
		"Exp": func() {
			z.Exp(big.NewInt(10), big.NewInt(18), nil).Exp(big.NewInt(2), big.NewInt(99), big.NewInt(101)).Sqrt(big.NewInt(9))
		},
		"GCD": func() { z.GCD(nil, nil, big.NewInt(6), big.NewInt(4)).ModInverse(big.NewInt(3), big.NewInt(7)) },
		"readings": func() {
			x.Cmp(big.NewInt(1))
			big.Jacobi(big.NewInt(2), big.NewInt(7))
			big.NewInt(97).ProbablyPrime(1)
		},
		"text": func() { buffer = big.NewInt(12345).Append(buffer[:0], 10); frozen = big.NewInt(5).Immutable() },
	})
	assert.Equal(t, "12345 5", string(buffer)+" "+frozen.String())
}
