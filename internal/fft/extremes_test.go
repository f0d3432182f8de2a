package fft

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/job"
	tw "example.com/bignum/internal/test/testwords"
)

// A signal gives digit k of an operand, as a fraction of the largest digit.
type signal func(k int) float64

// extremeSignals are those with the largest norms, and those whose transform has all its weight in a few points.
func extremeSignals(src tw.Source, points int) map[string]signal {
	// The transform evaluates at exp(2πi·frequency/(4·points)), for each frequency that is 1 modulo 4.
	frequency := 1 + 4*src.IntN(points)
	tone := func(k int) float64 {
		return math.Cos(math.Pi / 2 * float64(int64(k)*int64(frequency)%int64(4*points)) / float64(points))
	}
	return map[string]signal{
		"highest":      func(int) float64 { return 1 },
		"lowest":       func(int) float64 { return -1 },
		"alternating":  func(k int) float64 { return float64(1 - k%2*2) },
		"random signs": func(int) float64 { return float64(1 - 2*src.IntN(2)) },
		"tone":         tone,
		"square wave":  func(k int) float64 { return math.Copysign(1, tone(k)) },
	}
}

// operandOf returns the words whose balanced digits are within one of the signal's.
func operandOf(s signal, words, width int) []uint64 {
	x, half := make([]uint64, words+1), int64(1)<<(width-1)
	for k := 0; k*width < 64*words; k++ {
		digit := uint64(min(int64(s(k)*float64(half)), half-1)) & (1<<width - 1)
		at := k * width
		x[at/64] |= digit << (at % 64)
		x[at/64+1] |= digit >> 1 >> (63 - at%64)
	}
	return x[:words]
}

// watchRounding returns a set like k that notes the largest distance of a coefficient from an integer.
func watchRounding(k *kernels, worst *float64) *kernels {
	watched := &kernels{name: k.name, lanes: k.lanes, forward: k.forward, inverse: k.inverse, firstReal: k.firstReal, firstComplex: k.firstComplex, tails: k.tails, combine: k.combine}
	for width, join := range k.join {
		watched.join[width] = func(z []uint64, zPitch int, x []uint64, pitch int, scale, rounder float64, carries *[maxLanes]uint64) {
			for _, word := range x[:k.lanes/2*pitch] {
				value := math.Float64frombits(word)
				*worst = max(*worst, math.Abs(math.FMA(value, scale, -math.RoundToEven(value*scale))))
			}
			join(z, zPitch, x, pitch, scale, rounder, carries)
		}
	}
	return watched
}

// residue is modulo a prime. It checks a product much sooner than math/big's product would.
func residue(x *big.Int) uint64 {
	return new(big.Int).Mod(x, new(big.Int).SetUint64(1<<64-59)).Uint64()
}

func productResidue(x, y []uint64) *big.Int {
	return tw.Product([]uint64{residue(tw.Big(x))}, []uint64{residue(tw.Big(y))})
}

func TestSumsWithTheLargestErrors(t *testing.T) {
	eachSet(t, func(t *testing.T, j *job.Job, src tw.Source) {
		for p := ForSum(2); p.Exists() && p.length.points() <= mostTestedPoints(); p = ForSum(p.SumWords() + 1) {
			for name, s := range extremeSignals(src, p.length.points()) {
				mark, x, z := j.Mark(), operandOf(s, p.SumWords()/2, p.width), tw.Junk(p.SumWords()+1)
				kept, square := Keep(j, p, j.Words(p.SpectrumWords()), x), productResidue(x, x)
				Combine(j, p, z, kept, kept, 1, kept, kept)
				require.Equal(t, residue(square.Lsh(square, 1)), residue(tw.Big(z)), "%s, %+v", name, p)
				j.Release(mark)
			}
		}
	})
}

func TestOperandsWithTheLargestErrors(t *testing.T) {
	tw.Override(t, &parallelPoints, math.MaxInt)
	tw.Override(t, &crewedPoints, math.MaxInt)
	eachSet(t, func(t *testing.T, j *job.Job, src tw.Source) {
		var seen float64
		var worst [maxWidth + 1]float64
		use(t, watchRounding(active, &seen))
		for _, words := range longestProducts(mostTestedPoints()) {
			p := ForProduct(words-1, 1)
			for name, s := range extremeSignals(src, p.length.points()) {
				seen = 0
				x := operandOf(s, words/2, p.width)
				for _, y := range [][]uint64{x, operandOf(s, words-len(x), p.width)} {
					z := tw.Junk(len(x) + len(y))
					Mul(j, p, z, x, y)
					require.Equal(t, residue(productResidue(x, y)), residue(tw.Big(z)), "%s, %+v", name, p)
				}
				require.Less(t, seen, approximately(errorBound(active, p, words)), "%s, %+v", name, p)
				worst[p.width] = max(worst[p.width], seen)
			}
		}
		t.Logf("the largest errors, from %d bits up: %.4f", minWidth, worst[minWidth:])
	})
}
