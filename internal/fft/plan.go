package fft

import "example.com/bignum/internal/fft/formula"

// A length numbers the lengths of transforms in order. They are 4, 5, 6 or 7 times a power of two.
type length int

const (
	shortestRow = 64 // a tile of the widest kernels
	lengthCount = 34
)

func (l length) firstRadix() int { return 4 + int(l&3) }

// points returns how many complex numbers are transformed.
func (l length) points() int { return l.firstRadix() * shortestRow << (l >> 2) }

// lengthFor returns the first length with at least so many points.
func lengthFor(points int) length {
	below := max(points, length(0).points()) - 1
	doublings := log2(below) - 2 // so that below>>doublings is from 4 to 7
	return length(4*(doublings-log2(shortestRow)) + below>>doublings - 3)
}

const minWidth, maxWidth = formula.MinWidth, formula.MaxWidth

// mostWords is how many words two operands may have together, for digits of each width.
// Up to there a test proves that the error stays below a half: see docs/exactness.md.
// The narrowest digits would bear more, but longer products would take more memory than docs/budgets.md allows.
var mostWords = [maxWidth + 1]int{19: 410, 18: 1416, 17: 4720, 16: 16384, 15: 38400}

// A Plan fixes the transforms of a product. Its zero value is no plan.
type Plan struct {
	length length
	width  int // of a digit, in bits
}

// Exists reports whether p is a plan. There is none for operands that are too long, or without vector kernels.
func (p Plan) Exists() bool { return p.width > 0 }

// MostWords returns the length of the longest product that has a plan, or 0 without vector kernels.
func MostWords() int {
	if active == nil {
		return 0
	}
	return mostWords[minWidth]
}

// ForProduct returns the cheapest plan for operands of up to these lengths in words.
func ForProduct(xWords, yWords int) Plan { return ForWrap(xWords+yWords, xWords, yWords) }

// ForWrap returns the cheapest plan for products modulo 2^(64·m) + 1, for some
// m ≥ words that WrapWords reports. The operands have up to xWords and yWords.
func ForWrap(words, xWords, yWords int) Plan {
	words = max(words, (max(xWords, yWords)+1)/2) // an operand is folded at most once
	return cheapest(words, max(words, xWords+yWords))
}

// ForSum returns the cheapest plan for [Combine], where each product has up to so many words.
// A sum holds five transforms at once, so for the memory's sake it does without the narrowest digits.
func ForSum(words int) Plan {
	if sumLoad(words) > mostWords[minWidth+1] {
		return Plan{}
	}
	return cheapest(words+2, sumLoad(words))
}

// sumLoad returns the words of a single product whose error is at least that of a sum of two. The sum has one more rounding.
func sumLoad(words int) int { return (65*words+31)/32 + 4 }

// cheapest returns the plan for a modulus of at least so many words, with the widest digits that bear the load.
func cheapest(words, load int) Plan {
	for width := maxWidth; width >= minWidth && active != nil; width-- {
		if load <= mostWords[width] {
			return Plan{lengthFor((32*words + width - 1) / width), width}
		}
	}
	return Plan{}
}

// require stops a product that the proof does not cover. Its result would nearly always be right, so no test would show the fault.
func (p Plan) require(load int) {
	if load > mostWords[p.width] {
		panic("fft: the operands are too long for their plan")
	}
}

// WrapWords returns the m of the modulus 2^(64·m) + 1. Each point holds two digits.
func (p Plan) WrapWords() int { return p.length.points() / 32 * p.width }

// SumWords returns the most words that the products may have, in a sum by a plan from [ForSum].
func (p Plan) SumWords() int {
	return min(p.WrapWords()-2, (mostWords[p.width]-4)*32/65)
}

// SpectrumWords returns the memory that [Keep] needs.
func (p Plan) SpectrumWords() int { return 2 * p.length.points() }

// Cost estimates the time of a product, in the units of package ntt. It rises once the points outgrow the second-level cache.
func (p Plan) Cost() int64 {
	const cachedLevels = 14
	points := p.length.points()
	return int64(points) * int64(14+3*max(log2(points)-cachedLevels, 0))
}
