package ntt

import "math/bits"

// A shape is a number of primes and the width in bits of a coefficient. A
// coefficient of the product is a sum of at most as many terms as the shorter
// operand has coefficients, each below 2^(2·width), and the primes' product
// exceeds 2^(49·primes): so the result is exact up to maxTerms.
type shape struct {
	primes, width int
	// overhead is the cost of packing and recombining one coefficient, in
	// units of one level of one prime's transforms.
	overhead int
}

const (
	threeBy64 = iota
	fourBy88
	fourBy80
	shapeCount
)

var shapes = [shapeCount]shape{
	threeBy64: {3, 64, 17},
	fourBy88:  {4, 88, 32},
	fourBy80:  {4, 80, 32},
}

func (s shape) maxTerms() int64 { return 1 << (primeBits*s.primes - 2*s.width) }

// coefficients returns how many coefficients hold a number of so many words.
func (s shape) coefficients(words int) int {
	return int((64*int64(words) + int64(s.width) - 1) / int64(s.width))
}

// words returns how many words n coefficients fill, for n a multiple of group.
func (s shape) words(n int) int { return n / group * (s.width * group / 64) }

const (
	minRow    = 64 // a tile of the widest kernels
	minLength = 2 * minRow
)

// A Plan fixes the transforms of a product. The coefficients are laid out in
// rows; only the rows that the product fills are computed, so that the cost
// grows smoothly between powers of two.
type Plan struct {
	shape  int // an index of shapes
	length int // a power of two
	row    int // a power of two
	used   int // a multiple of row, above length/2
	wraps  bool
	// Only the coefficients from..to, which are multiples of row, become words.
	from, to int
}

// ForProduct returns the cheapest plan for operands of up to these lengths in words.
func ForProduct(xWords, yWords int) Plan {
	return cheapest(min(xWords, yWords), func(i int) Plan { return productPlan(i, xWords, yWords) })
}

// ForWrap returns the cheapest plan for products modulo 2^(64·m) − 1, for some
// m ≥ words that WrapWords reports. One operand has at most short words.
func ForWrap(words, short int) Plan {
	return cheapest(short, func(i int) Plan { return wrapPlan(i, words) })
}

func cheapest(short int, plan func(shape int) Plan) (best Plan) {
	for i, s := range shapes {
		if int64(s.coefficients(short)) > s.maxTerms() {
			continue
		}
		if p := plan(i); best.length == 0 || p.Cost() < best.Cost() {
			best = p
		}
	}
	return best
}

func productPlan(shape, xWords, yWords int) Plan {
	s := shapes[shape]
	return newPlan(shape, s.coefficients(xWords)+s.coefficients(yWords)-1, minRows)
}

func wrapPlan(shape, words int) Plan {
	p := newPlan(shape, shapes[shape].coefficients(words), minRows/2) // nothing is truncated
	p.used, p.to, p.wraps = p.length, p.length, true
	return p
}

// Tuning of the layout. Tests lower these.
var (
	cachedRow = 1 << 14 // two rows of this length stay in the second-level cache
	minRows   = 32      // fewer would make the steps between lengths coarse
	maxRows   = 128     // more would make the strips too narrow to stream
)

func newPlan(shape, coefficients, rows int) Plan {
	coefficients = max(coefficients, minLength)
	length := 1 << bits.Len(uint(coefficients-1))
	row := minRow // a power of four, so that its levels pair up
	for row < cachedRow && 4*row*rows <= length || row*maxRows < length {
		row *= 4
	}
	used := (coefficients + row - 1) &^ (row - 1)
	return Plan{shape: shape, length: length, row: row, used: used, to: used}
}

// Window returns p for a result that has only the words first..end of the product, a
// range that covers from..to. The coefficients below it are left out, which may lower the
// words from..to by one.
func (p Plan) Window(from, to int) (window Plan, first, end int) {
	const carryWords = 2
	s := shapes[p.shape]
	rowWords := s.words(p.row)
	p.from = min(max(from-carryWords, 0)/rowWords*p.row, p.used-p.row)
	p.to = min((to+rowWords-1)/rowWords*p.row, p.used)
	return p, s.words(p.from), max(to, s.words(p.to))
}

// Cost estimates the time of a product, in arbitrary units.
func (p Plan) Cost() int64 {
	s := shapes[p.shape]
	cost := int64(p.used) * int64(s.primes*bits.TrailingZeros(uint(p.length))+s.overhead)
	if p.used < p.length {
		cost += int64(p.length) * int64(s.primes) // the butterflies along the cut
	}
	if p.length > inPlaceLength {
		return cost + cost/7 // strips go through buffers, and twiddles are made
	}
	return cost + int64(3*s.primes*(p.length-p.used)) // in place, the dropped rows are handled too
}

// WrapWords returns the m of a plan from ForWrap.
func (p Plan) WrapWords() int { return shapes[p.shape].words(p.length) }

// SpectrumWords returns the memory that [Keep] needs.
func (p Plan) SpectrumWords() int { return shapes[p.shape].primes * p.pitch() }

// Tests lower these.
var (
	// One worker transforms up to inPlaceLength residues where they lie.
	inPlaceLength = 1 << 16
	// Otherwise the column transforms work on about so many words at once.
	minStripArea, maxStripArea = 1 << 13, 1 << 15
)

// pitch returns the distance between the residues of one prime and the next. A
// short transform has room for all its rows, so that it can work in place. In a
// long one, the rows that the truncation drops never take memory.
func (p Plan) pitch() int {
	if p.length <= inPlaceLength {
		return p.length
	}
	return p.used
}
