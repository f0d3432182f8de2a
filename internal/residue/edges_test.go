package residue

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/scratch"
	"example.com/bignum/internal/test/testwords"
)

func TestSumsAroundTheModulus(t *testing.T) {
	for _, m := range [][]uint64{{7}, {5, 1}, testwords.Ones(3)} {
		last := testwords.Big(m)
		last.Sub(last, big.NewInt(1))
		for y, want := range []*big.Int{last, big.NewInt(0), big.NewInt(1)} {
			z := testwords.Junk(len(m))
			new(New(nil, m, mul.KeepNothing)).Add(z, testwords.FromBig(last), []uint64{uint64(y)})
			testwords.Require(t, want, z, len(m), y)
		}
	}
}

// The power of an even number vanishes modulo 2^twos once the exponent is twos,
// and that of an odd one depends only on the low bits of the exponent.
func TestPowAroundThePowerOfTwoInTheModulus(t *testing.T) {
	j := job.Start()
	defer j.Finish()
	for _, twos := range []uint64{20, 62, 64, 65, 130} {
		for _, odd := range []int64{1, 3} {
			modulus := new(big.Int).Lsh(big.NewInt(odd), uint(twos))
			m := testwords.FromBig(modulus)
			for _, e := range [][]uint64{{twos - 1}, {twos}, {twos + 1}, {0, 1}, {1, 1}, {0, 0, 0, 1}} {
				for _, x := range []uint64{2, 3, 10} {
					want, z := new(big.Int).Exp(new(big.Int).SetUint64(x), testwords.Big(e), modulus), testwords.Junk(len(m))
					new(New(j, m, mul.KeepNothing)).Pow(j, z, []uint64{x}, e)
					testwords.Require(t, want, z, int(twos), int(odd), int(x))
				}
			}
		}
	}
}

func TestOddRootOfAnyNumberHasNoMoreBitsThanAskedFor(t *testing.T) {
	j, src := job.Start(), testwords.New(4)
	defer j.Finish()
	for bits := 1; bits <= 200; bits++ {
		x, modulus := src.Uniform(4), new(big.Int).Lsh(big.NewInt(1), uint(bits))
		x[0] |= 1
		y := testwords.Big(OddRoot(j, x, 5, bits))
		require.LessOrEqual(t, y.BitLen(), bits)
		require.Zero(t, new(big.Int).Mod(testwords.Big(x), modulus).Cmp(y.Exp(y, big.NewInt(5), modulus)), bits)
	}
}

func TestMulWord(t *testing.T) {
	src := testwords.New(5)
	for range 500 {
		x, y, m := src.Word(), src.Word(), max(src.Word(), 1)
		want := testwords.Product([]uint64{x}, []uint64{y})
		require.Equal(t, want.Mod(want, new(big.Int).SetUint64(m)).Uint64(), MulWord(x, y, m))
	}
}

func TestPowAroundWhatCountsAsSparse(t *testing.T) {
	j, src := job.Start(), testwords.New(5)
	defer j.Finish()
	for round := range testwords.Rounds(1000) {
		m, e := src.Trimmed(2+src.IntN(12)), uint64(0)
		m[0] |= 1
		for _, place := range src.Perm(64)[:1+src.IntN(sparseOnes+1)] {
			e |= 1 << place
		}
		x, z := src.Words(src.IntN(len(m)+2)), testwords.Junk(len(m))
		new(New(j, m, mul.KeepNothing)).Pow(j, z, x, []uint64{e})
		testwords.Require(t, new(big.Int).Exp(testwords.Big(x), new(big.Int).SetUint64(e), testwords.Big(m)), z, round)
		j.Release(scratch.Mark{})
	}
}

func TestPowModuloAPowerOfTwoAroundHalfItsLength(t *testing.T) {
	j, src := job.Start(), testwords.New(6)
	defer j.Finish()
	for bits := uint(126); bits < uint(130+testwords.Rounds(500)); bits++ {
		m := testwords.FromBig(new(big.Int).Lsh(big.NewInt(1), bits))
		for _, length := range []uint{bits / 2, bits/2 + 1, bits, bits + 64} {
			x, z, e := src.Words(len(m)), testwords.Junk(len(m)), testwords.Big(src.Normal(len(m)+1))
			x[0] |= 1
			e.Rsh(e, uint(e.BitLen())-length)
			new(New(j, m, mul.KeepNothing)).Pow(j, z, x, testwords.FromBig(e))
			testwords.Require(t, new(big.Int).Exp(testwords.Big(x), e, testwords.Big(m)), z, int(bits), int(length))
			j.Release(scratch.Mark{})
		}
	}
}

func TestPowOfAShortBaseAroundWhereItPassesTheModulus(t *testing.T) {
	j, src := job.Start(), testwords.New(7)
	defer j.Finish()
	for round := range testwords.Rounds(3000) {
		m, x := src.Trimmed(3+src.IntN(12)), max(src.Uint64()>>src.UintN(64), 2)
		e, z := max(src.Uint64N(1<<src.IntN(24)), 1), testwords.Junk(len(m))
		new(New(j, m, mul.KeepNothing)).Pow(j, z, []uint64{x}, []uint64{e})
		testwords.Require(t, new(big.Int).Exp(testwords.Big([]uint64{x}), new(big.Int).SetUint64(e), testwords.Big(m)), z, round)
		j.Release(scratch.Mark{})
	}
}
