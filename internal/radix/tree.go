package radix

import (
	"math/bits"
	"slices"

	"example.com/bignum/internal/div"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/processor"
)

// The lengths, in words, that the methods change at. They come from
// BenchmarkCalibrate; tests lower them.
var (
	formatThreshold = 18   // from here decimal printing multiplies a fraction in place of dividing
	storedThreshold = 2000 // from here it has no stored printer

	// Printing divides into halves below halvingThreshold. In decimal, where a fraction
	// needs no division, it does so only within a range.
	halvingThreshold  = processor.Threshold{IFMA: 200, AVX512: 340, AVX2: 450, NEON: 1000, N1: 480, Portable: 3000}.InUse()
	decimalHalving    = 41
	decimalHalvingEnd = processor.Threshold{IFMA: 0, AVX512: 80, AVX2: 80, NEON: 270, N1: 157, Portable: 2000}.InUse()

	halvingLeaf    = 20  // the longest part that is not divided again, at most maxStackWords
	formatLeaf     = 40  // the longest fraction that is not halved
	parseThreshold = 100 // from here parsing halves the digits
	parseLeaf      = 40  // the longest part that is not halved again
	parallelWords  = 1 << 9
	// From here the top level of printing takes its halves in turn. Its
	// products keep the workers busy, and at once they would take much more memory.
	hugeWords = 1 << 16
)

// A tree halves a run of digits: a node of level i has leafDigits·2^i of them,
// or fewer at the high end. All nodes of a level then split by the same power,
// and each power is the square of the one before.
type tree struct {
	leafDigits, levels int
	fitted             bool // see fittedTree
}

func (b *Base) newTree(digits, leafWords int) tree {
	levels := 0
	for (digits-1)>>levels >= leafWords*b.chunkDigits {
		levels++
	}
	return tree{leafDigits: (digits-1)>>levels + 1, levels: levels}
}

func (t tree) digits(level int) int { return t.leafDigits << level }

// fittedTree returns a tree whose products just fill transforms, whatever the length of
// the number. Its top level is the one at which to cut so many digits.
//
// A node of n words is split or joined by a product that needs n/2 words for one
// half, and as many less their zero words for the power.
func (b *Base) fittedTree(digits, leafWords int) tree {
	const fittedWords, spareWords = 256, 4
	twos := float64(bits.TrailingZeros64(b.base))
	t := tree{leafDigits: int((fittedWords - spareWords) * 64 / (b.log2 - twos/2)), fitted: true}
	for t.leafDigits > leafWords*b.chunkDigits {
		t.leafDigits /= 2
	}
	t.levels = t.levelFor(digits)
	return t
}

// levelFor returns the highest level with at most two thirds of the digits, or else 0.
func (t tree) levelFor(digits int) int { return max(bits.Len(uint(digits/3*2/t.leafDigits))-1, 0) }

// A power is words·B^zeros. In an even base the zeros are much of its length.
type power struct {
	words      []uint64
	zeros      int
	reciprocal *div.Memory // if it is remembered
}

func newPower(words []uint64, zeros int) power {
	low := limb.LowZeroWords(words)
	return power{words: limb.Trim(words[low:]), zeros: zeros + low}
}

func (p power) len() int    { return len(p.words) + p.zeros }
func (p power) bitLen() int { return limb.BitLen(p.words) + 64*p.zeros }

func (p power) square(j *job.Job) power {
	return newPower(mul.Temp(j, p.words, p.words), 2*p.zeros)
}

// kept returns p, which is in scratch, in words that last as long as keep asks.
func (p power) kept(keep mul.Keep) power {
	if keep == mul.KeepOnHeap {
		p.words = slices.Clone(p.words)
	}
	return p
}

// leafPower returns base^digits in scratch.
func (b *Base) leafPower(j *job.Job, digits int) power {
	z := j.Words(b.MaxWords(digits) + 1)
	first := b.firstChunk(digits)
	z[0] = b.wordPower(first)
	low, n := 0, 1
	for left := digits - first; left > 0; left -= b.chunkDigits {
		z[n] = limb.MulWord(z[low:n], z[low:], b.chunk, 0)
		if z[n] != 0 {
			n++
		}
		if z[low] == 0 {
			low++
		}
	}
	return newPower(z[:n], 0)
}
