package uint256

import (
	"math/big"
	"testing"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381/fp"
	bn "github.com/consensys/gnark-crypto/ecc/bn254/fp"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/measure/paired"
	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/natural"
)

const factors = 64

// A field is one of gnark-crypto's. Its loops are written out, since a call through a type parameter would slow them.
type field struct {
	name    string
	modulus *big.Int
	// start takes the factors, and returns the loops of [contenders] and a reader of the chain's product.
	start func(numbers [factors]*big.Int) (chain, apart func(n int), product func() *big.Int)
}

var fields = []field{
	{"bits=254", bn.Modulus(), func(numbers [factors]*big.Int) (chain, apart func(n int), product func() *big.Int) {
		var x, results [factors]bn.Element
		for i, v := range numbers {
			x[i].SetBigInt(v)
		}
		z := x[0]
		return func(n int) {
				for i := range uint(n) {
					z.Mul(&z, &x[i%factors])
				}
			}, func(n int) {
				for i := range uint(n) {
					results[i%factors].Mul(&x[i%factors], &x[(i+1)%factors])
				}
			}, func() *big.Int { return z.BigInt(new(big.Int)) }
	}},
	{"bits=381", bls.Modulus(), func(numbers [factors]*big.Int) (chain, apart func(n int), product func() *big.Int) {
		var x, results [factors]bls.Element
		for i, v := range numbers {
			x[i].SetBigInt(v)
		}
		z := x[0]
		return func(n int) {
				for i := range uint(n) {
					z.Mul(&z, &x[i%factors])
				}
			}, func(n int) {
				for i := range uint(n) {
					results[i%factors].Mul(&x[i%factors], &x[(i+1)%factors])
				}
			}, func() *big.Int { return z.BigInt(new(big.Int)) }
	}},
}

// contenders returns us and then gnark-crypto, for two loops. In the chain each product waits for the
// one before, and in the other loop the products are apart. It checks that the chains agree.
func contenders(tb testing.TB, f field) (chain, apart []paired.Contender) {
	p, _ := natural.FromBig(f.modulus)
	m, err := natural.NewModulus(p)
	require.NoError(tb, err)
	src := testwords.New(1)
	var numbers [factors]*big.Int
	var x, results [factors]*natural.Residue
	for i := range x {
		x[i], results[i] = m.Residue(natural.FromWords(src.Uniform(8))), m.Residue(natural.Natural{})
		numbers[i] = x[i].Natural().Big()
	}
	z := new(natural.Residue).Set(x[0])
	ourChain := func(n int) {
		for i := range uint(n) {
			z.Mul(z, x[i%factors])
		}
	}
	ourApart := func(n int) {
		for i := range uint(n) {
			results[i%factors].Mul(x[i%factors], x[(i+1)%factors])
		}
	}
	theirChain, theirApart, theirProduct := f.start(numbers)
	ourChain(1000)
	theirChain(1000)
	require.Equal(tb, theirProduct().String(), z.String())
	return []paired.Contender{{Name: "bignum", Run: ourChain}, {Name: "gnark", Run: theirChain}},
		[]paired.Contender{{Name: "bignum", Run: ourApart}, {Name: "gnark", Run: theirApart}}
}

func BenchmarkField(b *testing.B) {
	for _, f := range fields {
		chain, apart := contenders(b, f)
		b.Run(f.name+"/products=chained", func(b *testing.B) { paired.Compare(b, chain...) })
		b.Run(f.name+"/products=apart", func(b *testing.B) { paired.Compare(b, apart...) })
	}
}

func TestFieldsAgree(t *testing.T) {
	for _, f := range fields {
		contenders(t, f)
	}
}
