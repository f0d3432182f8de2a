package radix

import (
	"math"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/product"
	"example.com/bignum/internal/temp"
)

// roundThreshold is the length, in words, from which printing looks for a round number.
const roundThreshold = 24

// tryRound guesses the count of trailing zeros from the factors of two in x. The digits in front of
// the zeros have some of those factors too, so it lowers the guess by spareTwos.
const spareTwos = 64

// tryRound is Format for an x whose decimal digits are at least half zeros at the end, as an
// amount with many places has. For any other x it writes nothing and reports false, nearly always at once.
func (b *Base) tryRound(j *job.Job, out []byte, x []uint64) (done bool) {
	twos := limb.TrailingZeros(x)
	zeros := min(twos, int(float64(limb.BitLen(x)-twos)/math.Log2(5))) - spareTwos
	if zeros < len(out)/2 || limb.NewDivisor1(product.WordFives).Mod(x[twos/64:]) != 0 {
		return false
	}
	defer j.Release(j.Mark())
	front, rest := temp.DivMod(j, temp.Rsh(j, x, uint(zeros)), product.Fives(j, uint64(zeros)))
	if len(rest) > 0 {
		return false
	}
	end := out[len(out)-zeros:]
	for i := range end {
		end[i] = '0'
	}
	b.Format(j, out[:len(out)-zeros], front)
	return true
}
