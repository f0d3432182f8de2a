package power_test

import (
	"math/big"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"

	"example.com/bignum/natural"
	"example.com/bignum/natural/naturaltest"
)

func TestNaturalAndBigExponentsAgreeWithExp(t *testing.T) {
	properties := gopter.NewProperties(gopter.DefaultTestParametersWithSeed(15))
	for name, raise := range methods[uint64]() {
		properties.Property(name, prop.ForAll(func(x, modulus uint64, e natural.Natural) bool {
			want := new(big.Int).Exp(natural.New(x).Big(), e.Big(), natural.New(modulus).Big())
			got, count := raise(residues{modulus}, x%modulus, e)
			gotBig, countBig := raise(residues{modulus}, x%modulus, e.Big())
			return got == want.Uint64() && got == gotBig && count == countBig
		}, gen.UInt64(), gen.UInt64Range(1, 1<<32-1), naturaltest.Natural(300)))
	}
	properties.TestingRun(t)
}
