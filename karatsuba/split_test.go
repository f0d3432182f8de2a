package karatsuba_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/karatsuba"
	"example.com/bignum/natural"
	"example.com/bignum/natural/cost"
)

// splitOf works out the lecture's values on machine words.
func splitOf(a, b uint64, n int) karatsuba.Split {
	h, of := (n+1)/2, natural.New
	a0, a1, b0, b1 := a>>h, a%(1<<h), b>>h, b%(1<<h)
	return karatsuba.Split{
		N: n, H: h, A0: of(a0), A1: of(a1), B0: of(b0), B1: of(b1),
		S0: of(a0 + a1), S1: of(b0 + b1),
		P0: of(a0 * b0), P1: of(a1 * b1), P2: of((a0 + a1) * (b0 + b1)),
		T: of(a0*b0 + a1*b1), U: of(a0*b1 + a1*b0), V: of(a0*b0<<(2*h) + a1*b1), P: of(a * b),
	}
}

func TestSplitHasTheValuesAndTheCostOfMulBits(t *testing.T) {
	operands := []uint64{0, 1, 2, 3, 5, 13, 29, 64, 182, 217, 511, 40503}
	for _, a := range operands {
		for _, b := range operands {
			for _, cutoff := range []uint{0, 1, 4} {
				x, y := natural.New(a), natural.New(b)
				got, ok := karatsuba.SplitBits(x, y, cutoff)
				require.Equal(t, min(a, b)>>max(cutoff, 1) > 0, ok, "%d × %d, cutoff %d", a, b, cutoff)
				if !ok {
					require.Zero(t, got)
					continue
				}
				want := splitOf(a, b, max(x.BitLen(), y.BitLen()))
				want.Ops = got.Ops
				require.Equal(t, want, got, "%d × %d, cutoff %d", a, b, cutoff)

				var sum cost.Ops
				for _, step := range got.Ops {
					sum = sum.Add(step)
				}
				_, total := karatsuba.MulBits(x, y, cutoff)
				require.Equal(t, total, sum, "%d × %d, cutoff %d", a, b, cutoff)
			}
		}
	}
}

func TestEachStepCostsWhatTheLectureSays(t *testing.T) {
	add := func(columns int64) int64 { return 7 * columns }
	for n := int64(2); n <= 16; n += 2 {
		split, _ := karatsuba.SplitBits(largestOf(int(n)), largestOf(int(n)), 1)
		half := karatsubaOps(int(n/2), 1).Total()
		halfAndABit := half + n + 1 + add(n) + add(n/2)
		for i, want := range [6]int64{2 * add(n/2), 2*half + halfAndABit, add(n), 8 * (n + 2), 0, add(3 * n / 2)} {
			require.Equal(t, want, split.Ops[i].Total(), "step %d on %d bits", i+1, n)
		}
	}
}

func ExampleSplitBits() {
	s, _ := karatsuba.SplitBits(natural.New(182), natural.New(217), 1)
	fmt.Println(s.P0, s.P1, s.P2, "in", s.Ops[1].Total(), "bit operations")
	fmt.Println(s.P)
	// Output:
	// 143 54 374 in 1644 bit operations
	// 39494
}
