package mont

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/rawmem"
	"example.com/bignum/internal/scratch"
	"example.com/bignum/internal/test/testwords"
)

func oddModulus(src testwords.Source, n int) []uint64 {
	m := src.Trimmed(n)
	m[0] |= 1
	return m
}

func below(src testwords.Source, m []uint64) []uint64 {
	x, modulus := testwords.Big(src.Words(len(m))), testwords.Big(m)
	if src.IntN(4) == 0 {
		x.SetInt64(-1 - src.Int64N(3))
	}
	return testwords.Fill(x.Mod(x, modulus), len(m))
}

var array = rawmem.ArrayOf

func TestScalarKernelsMatchTheirTwin(t *testing.T) {
	src := testwords.New(1)
	var fences [4]testwords.Fence
	for i := range fences {
		fences[i] = testwords.NewFence(t, 90)
	}
	for round := range testwords.Rounds(10000) {
		n, upper := 3+round%40>>src.IntN(4), src.IntN(2) == 0
		m := fences[3].Place(oddModulus(src, n), upper)
		product, want := append(src.Words(n), below(src, m)...), testwords.Junk(n)
		z := fences[0].Place(want, upper)
		reduce(z, fences[1].Place(product, upper), m, -Inverse(m[0]))
		reduceGo(want, product, m, -Inverse(m[0]))
		require.True(t, slices.Equal(want, z), round)

		forms := []arithmetic{new(NewScalar(m))}
		if SuitsFixed(m) {
			forms = append(forms, &Fixed{NewScalar(m)})
		}
		if SuitsFixed(m) && n == 4 {
			forms = append(forms, new(NewFour(m)))
		}
		for _, f := range forms {
			x, y := fences[1].Place(below(src, m), upper), fences[2].Place(below(src, m), upper)
			for _, operands := range [][3][]uint64{{z, x, y}, {z, x, x}, {x, x, y}, {y, x, y}, {x, x, x}} {
				z, x, y := operands[0], operands[1], operands[2]
				reduceGo(want, testwords.Fill(testwords.Product(x, y), 2*n), m, -Inverse(m[0]))
				f.Mul(nil, array(z), array(x), array(y))
				require.True(t, slices.Equal(want, z), "%T.Mul, round %d", f, round)
				limb.AddMod(want, x, y, m)
				f.Add(array(z), array(x), array(y))
				require.True(t, slices.Equal(want, z), "%T.Add, round %d", f, round)
				limb.SubMod(want, x, y, m)
				f.Sub(array(z), array(x), array(y))
				require.True(t, slices.Equal(want, z), "%T.Sub, round %d", f, round)
			}
		}
	}
}

type arithmetic interface {
	Mul(j *job.Job, z, x, y rawmem.Array)
	Add(z, x, y rawmem.Array)
	Sub(z, x, y rawmem.Array)
}

func TestVectorKernelsMatchTheirTwins(t *testing.T) {
	j, src := job.Start(), testwords.New(2)
	defer j.Finish()
	var fences [4]testwords.Fence
	for i := range fences {
		fences[i] = testwords.NewFence(t, 2*maxVectors*lanes)
	}
	var roughProducts, roughSums int
	for round := range max(testwords.Rounds(1500), 167) {
		m, upper := oddModulus(src, 1+round%167), src.IntN(2) == 0
		v := NewVector(j, m, mul.KeepInScratch)
		x, y, want := anyElement(src, &v), anyElement(src, &v), testwords.Junk(v.Len())
		z, a, b := fences[0].Place(want, upper), array(fences[1].Place(x, upper)), array(fences[2].Place(y, upper))
		rough := mulDigits(array(z), a, b, fences[3].Place(v.m, upper), v.digits)
		require.Equal(t, mulDigitsGo(array(want), a, b, v.m, v.digits), rough, round)
		require.True(t, slices.Equal(want, z), round)
		if rough {
			roughProducts++
			v.Mul(j, array(z), a, b)
			require.LessOrEqual(t, slices.Max(z), uint64(digitMask), round)
		}
		for _, sign := range []int64{1, -1} {
			rough := sumDigits(array(z), a, b, fences[3].Place(v.exchange, upper), v.digits, sign)
			require.Equal(t, sumDigitsGo(array(want), a, b, v.exchange, v.digits, sign), rough, round)
			require.True(t, slices.Equal(want, z), round)
			if rough {
				roughSums++
			}
		}
		j.Release(scratch.Mark{})
	}
	require.NotZero(t, roughProducts)
	require.NotZero(t, roughSums)
}

// anyElement is below R/4. Its top digit is often at either end of that range, or of a multiple of R/8.
func anyElement(src testwords.Source, v *Vector) []uint64 {
	x := testwords.Junk(v.Len())
	v.Pack(nil, x, src.Words(v.digits))
	clear(x[v.digits:])
	x[v.digits-1] = []uint64{0, src.Uint64(), src.Uint64N(2)<<eighthBits + src.Uint64N(7) - 3}[src.IntN(3)] % (2 << eighthBits)
	return x
}

func TestWord(t *testing.T) {
	src := testwords.New(4)
	for range 2000 {
		m, x, y := src.Word()|1, src.Word(), src.Word()
		require.Equal(t, uint64(1), m*Inverse(m))
		w, want := NewWord(m), testwords.Product([]uint64{x}, []uint64{y})
		want.Sub(want, new(big.Int).SetUint64(x)).Mod(want, new(big.Int).SetUint64(m))
		require.Equal(t, want.Uint64(), w.Leave(w.Sub(w.Mul(w.Enter(x), w.Enter(y)), w.Enter(x))))
	}
}
