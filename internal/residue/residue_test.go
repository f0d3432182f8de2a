package residue

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/scratch"
	"example.com/bignum/internal/test/testwords"
)

// anyModulus is odd, a little even, very even, a power of two, or one that folds.
func anyModulus(src testwords.Source, n int) []uint64 {
	if n >= 3 && src.IntN(4) == 0 {
		return foldingModulus(src, n)
	}
	m := testwords.Big(src.Trimmed(n))
	twos := []uint{0, 0, 1 + src.UintN(3), src.UintN(uint(m.BitLen())), 64 * src.UintN(uint(n)), uint(m.BitLen() - 1)}[src.IntN(6)]
	return testwords.FromBig(m.Lsh(m.SetBit(m.Rsh(m, twos), 0, 1), twos))
}

// foldingModulus is k·2^e ± 1, of n ≥ 3 words.
func foldingModulus(src testwords.Source, n int) []uint64 {
	for {
		m := new(big.Int).SetUint64([]uint64{1, 3, src.Word() | 1, src.Uint64()>>src.UintN(64) | 1}[src.IntN(4)])
		m.Lsh(m, uint(64*n)-[]uint{0, 64, src.UintN(128)}[src.IntN(3)]).Add(m, big.NewInt(2*src.Int64N(2)-1))
		if words := testwords.FromBig(m); len(words) == n {
			return words
		}
	}
}

func TestPow(t *testing.T) {
	j, src := job.Start(), testwords.New(1)
	defer j.Finish()
	for round := range testwords.Rounds(2500) {
		n := 1 + src.IntN(2<<src.IntN(5))
		if round%50 == 0 {
			n = 90 + src.IntN(150)
		}
		m, x, e := anyModulus(src, n), src.Words(src.IntN(2*n+2)), src.Words(src.IntN(4))
		if len(e) == 1 {
			e[0] >>= src.UintN(64)
		}
		e = limb.Trim(e)
		testwords.Override(t, &tableWords, 1<<src.IntN(14))
		want, z := new(big.Int).Exp(testwords.Big(x), testwords.Big(e), testwords.Big(m)), testwords.Junk(len(m))
		new(New(j, m, mul.Keep(round%3))).Pow(j, z, x, e)
		testwords.Require(t, want, z, round)
		if len(m) == 1 && m[0]%2 == 1 && m[0] > 1 && len(x) == 1 {
			require.Equal(t, want.Uint64(), PowWord(nil, x[0], e, m[0]), round)
		}
		j.Release(scratch.Mark{})
	}
}

func TestLucasFollowsItsRecurrence(t *testing.T) {
	j, src := job.Start(), testwords.New(2)
	defer j.Finish()
	for round := range testwords.Rounds(400) {
		n := []int{1, 1, 2, 5, 9, 30, 1, 3, 12, 180}[round%10]
		m, p, k := anyModulus(src, n), src.Words(src.IntN(n+1)), src.Uint64N(70)
		want, wantNext, modulus := big.NewInt(2), testwords.Big(p), testwords.Big(m)
		for range k {
			term := new(big.Int).Mul(wantNext, testwords.Big(p))
			want, wantNext = wantNext, term.Mod(term.Sub(term, want), modulus)
		}
		v, next, index := testwords.Junk(n), testwords.Junk(n), limb.Trim([]uint64{k})
		new(New(j, m, mul.KeepNothing)).Lucas(j, v, next, p, index)
		testwords.Require(t, want.Mod(want, modulus), v, round)
		testwords.Require(t, wantNext.Mod(wantNext, modulus), next, round)
		if n == 1 && len(p) == 1 && m[0]%2 == 1 {
			a, b := LucasWord(p[0], index, m[0])
			require.Equal(t, [2]uint64{v[0], next[0]}, [2]uint64{a, b})
		}
	}
}

func TestOddRootUndoesAPower(t *testing.T) {
	j, src := job.Start(), testwords.New(3)
	defer j.Finish()
	for round := range testwords.Rounds(500) {
		y, k := testwords.Big(src.Trimmed(1+src.IntN(20))), src.Uint64()>>src.UintN(64)|3
		bits := y.SetBit(y, 0, 1).BitLen()
		x := new(big.Int).Exp(y, new(big.Int).SetUint64(k), testwords.Base(1+bits/64+src.IntN(3)))
		testwords.Require(t, y, OddRoot(j, testwords.FromBig(x), k, bits), round)
		j.Release(scratch.Mark{})
	}
}
