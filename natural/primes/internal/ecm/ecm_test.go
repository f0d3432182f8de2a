package ecm

import (
	"context"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/prime"
	"example.com/bignum/internal/residue"
	"example.com/bignum/internal/test/testwords"
)

// orderOfPoint returns the order of Suyama's point modulo p, or 0 if the curve is singular. It adds
// the point to itself by the chord and tangent rule, with both coordinates.
func orderOfPoint(sigma, p int64) uint64 {
	mod := func(x int64) int64 { return (x%p + p) % p }
	over := func(x, y int64) int64 {
		return mod(mod(x) * new(big.Int).ModInverse(big.NewInt(mod(y)), big.NewInt(p)).Int64())
	}
	cube := func(x int64) int64 { return mod(mod(x*x) * x) }
	u, v := mod(sigma*sigma-5), mod(4*sigma)
	if u == 0 || v == 0 {
		return 0
	}
	a := mod(over(cube(v-u)*(3*u+v), 4*cube(u)*v) - 2)
	x0 := over(cube(u), cube(v))
	b := mod(cube(x0) + a*mod(x0*x0) + x0) // so that y0 is 1
	if b == 0 || mod(a*a) == 4 {
		return 0
	}
	x, y, slope := x0, int64(1), over(3*x0*x0+2*a*x0+1, 2*b)
	for order := uint64(3); ; order++ {
		next := mod(b*mod(slope*slope) - a - x - x0)
		x, y = next, mod(slope*(x-next)-y)
		if x == x0 {
			return order
		}
		slope = over(y-1, x-x0)
	}
}

// A curve must find p whenever the bounds cover the order of its point.
func TestEachStageFindsWhatItShould(t *testing.T) {
	const p = 60013
	j := job.Start()
	defer j.Finish()
	byStage := map[int]int{}
	for sigma := uint64(6); sigma < 6+uint64(testwords.Rounds(60)+6); sigma++ {
		cofactor := new(big.Int).Lsh(big.NewInt(1), []uint{31, 31, 89, 521}[sigma%4])
		n := cofactor.Mul(cofactor.Sub(cofactor, big.NewInt(1)), big.NewInt(p))
		modulus := residue.New(j, testwords.FromBig(n), mul.KeepInScratch)
		ring := modulus.Ring(j)
		method := run
		if sigma%4 == 0 {
			method = runOnWord
		}
		order := orderOfPoint(int64(sigma), p)
		for _, bounds := range [][2]uint64{{16, 17}, {16, 500}, {16, 5100}, {32, 40_000}, {3000, 3001}} {
			left := order
			for _, q := range slices.Collect(prime.Between(nil, 2, bounds[0])) {
				for power := q; power <= bounds[0] && left%q == 0; power *= q {
					left /= q
				}
			}
			stage := 0
			if left == 1 {
				stage = 1
			} else if left > bounds[0] && left <= bounds[1] && big.NewInt(int64(left)).ProbablyPrime(0) {
				stage = 2
			}
			if stage != 0 {
				divisor := method(j, &ring, sigma, bounds[0], bounds[1])
				require.NotNil(t, divisor, "sigma %d, order %d, bounds %v", sigma, order, bounds)
				require.Zero(t, new(big.Int).Mod(testwords.Big(divisor), big.NewInt(p)).Sign())
			}
			byStage[stage]++
		}
	}
	assert.Len(t, byStage, 3)
}

func TestPairsCoverEachPrimeOnce(t *testing.T) {
	for _, bounds := range [][2]uint64{{11, 13}, {110, 4950}, {500, 50_000}} {
		low, high, reach := bounds[0], bounds[1], reachFor(bounds[1])
		want := map[[2]uint64]int{}
		for q := range prime.Between(nil, low+1, high) {
			g := q/(2*reach)*2*reach + reach
			want[[2]uint64{g, max(q, g) - min(q, g)}] = 1
		}
		got, next := map[[2]uint64]int{}, reach
		for g, wanted := range pairs(nil, low, high, reach) {
			require.Equal(t, next, g)
			next += 2 * reach
			for _, i := range wanted {
				got[[2]uint64{g, 2*uint64(i) + 1}]++
			}
		}
		assert.Equal(t, want, got)
	}
}

func TestSplitSaysWhereToGoOn(t *testing.T) {
	j := job.Start()
	defer j.Finish()
	hard := testwords.FromBig(new(big.Int).Mul(big.NewInt(1<<61-1), big.NewInt(1<<62-57)))
	divisor, next := Split(j, hard, 3, 20)
	assert.Nil(t, divisor)
	assert.Equal(t, 20, next)
}

func TestLowerBoundsPartPrimesThatComeAtOnce(t *testing.T) {
	j := job.Start()
	defer j.Finish()
	n := []uint64{1_000_003 * 1_000_033}
	modulus := residue.New(j, n, mul.KeepInScratch)
	ring := modulus.Ring(j)
	require.Equal(t, n, runOnWord(j, &ring, 6+200, firstBound(200), secondBoundRatio*firstBound(200)))
	assert.Contains(t, [][]uint64{{1_000_003}, {1_000_033}}, try(j, &ring, 200))
}

// The context ends before each loop starts, so a loop that returns has not looked at it.
func TestEachLongLoopCanBeCancelled(t *testing.T) {
	for name, loop := range map[string]func(c *curve, p point){
		"ladder":    func(c *curve, p point) { c.multiply(p, []uint64{7}) },
		"normalize": func(c *curve, p point) { c.normalize(p, p) },
		"gather":    func(c *curve, p point) { c.gather(p.x, p.z, []element{c.one}, []uint16{0}) },
		"walk": func(c *curve, p point) {
			walk := c.oddMultiplesOf(p)
			walk.advance()
		},
	} {
		ctx, cancel := context.WithCancel(t.Context())
		err := job.Run(ctx, job.Options{}, func(j *job.Job) {
			modulus := residue.New(j, []uint64{1<<61 - 1}, mul.KeepInScratch)
			ring := modulus.Ring(j)
			c := newCurve(j, &ring)
			p := c.point()
			c.choose(6, p)
			cancel()
			loop(c, p)
		})
		cancel()
		assert.ErrorIs(t, err, context.Canceled, name)
	}
}
