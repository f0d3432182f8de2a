package mont

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/scratch"
	"example.com/bignum/internal/test/testwords"
)

// longestVector is the most bits in a modulus whose digits fit the registers.
const longestVector = (maxVectors*lanes-1)*digitBits - 4

// One row of D − 1 times the digits (a, 1, 1), with nothing to reduce by, leaves
// the lanes D + a − 2 and D − 1. If a is 2, the excess of one fills the other.
func TestEveryLaneReportsItsOverflow(t *testing.T) {
	for vectors := 1; vectors <= maxVectors; vectors++ {
		if vectors > everyUpTo && vectors%2 == 1 {
			continue
		}
		width := vectors * lanes
		for lane := 1; lane < width-1; lane++ {
			for _, a := range []uint64{1, 2} {
				x, z := make([]uint64, width), testwords.Junk(width+1)
				copy(x[lane-1:], []uint64{a, 1, 1})
				rough := mulDigits(array(z), array(x), array([]uint64{digitMask, 0}), make([]uint64, 2*width), 1)
				require.Equal(t, [2]uint64{a - 1, digitMask + a - 1}, [2]uint64{slices.Max(z) >> digitBits, z[lane]})
				require.Equal(t, a == 2, rough, "lane %d of %d", lane, width)
			}
		}
	}
}

// greatestMultiple returns the m of so many bits whose multiple M is the greatest.
func greatestMultiple(bits int) *big.Int {
	m := new(big.Int).Lsh(big.NewInt(1), uint(bits))
	return m.Sub(m, big.NewInt(digitMask))
}

// valueOf fails the test unless x is an element of v.
func valueOf(t *testing.T, v *Vector, x []uint64) *big.Int {
	value := new(big.Int)
	for _, digit := range slices.Backward(x) {
		value.Lsh(value, digitBits).Add(value, new(big.Int).SetUint64(digit))
	}
	require.LessOrEqual(t, slices.Max(x), uint64(digitMask))
	require.LessOrEqual(t, value.BitLen(), v.Shift()-2)
	return value
}

func TestResultsOfExtremeElementsAreElements(t *testing.T) {
	j, src := job.Start(), testwords.New(3)
	defer j.Finish()
	for _, last := range []int{3 * digitBits, 8 * digitBits, 80 * digitBits, longestVector} {
		for bits := last - digitBits; bits <= last; bits++ {
			for _, m := range []*big.Int{greatestMultiple(bits), testwords.Big(oddModulus(src, bits/64))} {
				v := NewVector(j, testwords.FromBig(m), mul.KeepInScratch)
				greatest, z := testwords.Junk(v.Len()), testwords.Junk(v.Len())
				quarter := new(big.Int).Lsh(big.NewInt(1), uint(v.Shift()-2))
				v.Pack(j, greatest, testwords.FromBig(quarter.Sub(quarter, big.NewInt(1))))
				zero := make([]uint64, v.Len())
				for _, pair := range [][2][]uint64{{greatest, greatest}, {zero, greatest}, {zero, zero}, {anyElement(src, &v), anyElement(src, &v)}} {
					x, y := valueOf(t, &v, pair[0]), valueOf(t, &v, pair[1])
					check := func(want *big.Int, shift int) {
						got := valueOf(t, &v, z)
						require.Zero(t, got.Lsh(got, uint(shift)).Sub(got, want).Mod(got, m).Sign(), bits)
					}
					v.Mul(j, array(z), array(pair[0]), array(pair[1]))
					check(new(big.Int).Mul(x, y), v.Shift())
					v.Add(array(z), array(pair[0]), array(pair[1]))
					check(new(big.Int).Add(x, y), 0)
					v.Sub(array(z), array(pair[0]), array(pair[1]))
					check(new(big.Int).Sub(x, y), 0)
				}
				j.Release(scratch.Mark{})
			}
		}
	}
}

func TestFitsVectorUpToTheLastRegister(t *testing.T) {
	for bits, want := range map[int]bool{longestVector: true, longestVector + 1: false, 1 << 16: false} {
		m := greatestMultiple(bits)
		require.Equal(t, want, fitsVector(testwords.FromBig(m)), bits)
	}
}
