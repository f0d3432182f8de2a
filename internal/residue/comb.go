package residue

import (
	"math/bits"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/power"
)

// A Comb raises one base g to many powers, with squarings that were done once (Lim and Lee, "More
// flexible exponentiation with precomputation", 1994). It never changes, so goroutines may share it.
//
// The exponent is cut into pieces of span bits. Piece i is an exponent of g^(2^(i·span)), so the
// power is a product of powers that share only span squarings. The pieces are dealt in turn to the
// groups, until each has as many as there are teeth. A group's table holds the product of every
// subset of its bases, so one product serves a bit from each of its pieces.
type Comb struct {
	ring                Ring
	base                []uint64 // reduced and trimmed
	teeth, groups, span int
	products            table
}

// A table has from leastProducts to mostProducts elements, in groups of up to 2^mostTeeth. With 8
// teeth and 4 groups, an exponent takes one product for every 6.4 bits. Twice the table would save a tenth.
const leastProducts, mostProducts, mostTeeth = 8, 1 << 10, 8

// NewComb prepares, on the heap, the powers of g for exponents of up to so many bits. The Form of r is on the heap too.
func NewComb(j *job.Job, r Ring, g []uint64, exponentBits int) Comb {
	defer j.Release(j.Mark())
	j.Expect(18, len(r.Words()))
	c := Comb{ring: r, base: make([]uint64, len(r.Words()))}
	r.modulus.Reduce(j, c.base, g)
	c.base = limb.Trim(c.base)
	if exponentBits == 0 || limb.BitLen(c.base) <= 1 {
		return c
	}
	c.teeth, c.groups, c.span = combShape(r.Stride(), exponentBits)
	c.products = r.asTable(j.Result(c.groups * (1<<c.teeth - 1) * r.Stride()))
	pieceBase := r.element(j, c.base)
	for piece := range c.teeth * c.groups {
		if piece > 0 {
			c.advance(j, pieceBase)
		}
		group, alone := piece%c.groups, 1<<(piece/c.groups)
		copy(c.product(group, alone), pieceBase)
		for earlier := 1; earlier < alone; earlier++ {
			j.Step(1)
			r.Mul(j, c.product(group, alone|earlier), c.product(group, earlier), pieceBase)
		}
	}
	return c
}

// combShape also keeps the table in proportion to a short exponent, so that building it never takes long.
func combShape(elementWords, exponentBits int) (teeth, groups, span int) {
	products := max(min(mostProducts, sharedWords/elementWords, 4*min(exponentBits, mostProducts)), leastProducts)
	teeth = min(bits.Len(uint(products))-1, mostTeeth, exponentBits)
	groups = products >> teeth
	return teeth, groups, (exponentBits-1)/(teeth*groups) + 1
}

// advance turns the base of one piece into that of the next.
func (c *Comb) advance(j *job.Job, pieceBase []uint64) {
	for range c.span {
		j.Step(1)
		c.ring.Mul(j, pieceBase, pieceBase, pieceBase)
	}
}

// product returns the element for a nonempty subset of a group's bases, which has a bit for each tooth.
func (c *Comb) product(group, subset int) []uint64 {
	return c.products.at(group*(1<<c.teeth-1) + subset - 1)
}

// covers reports whether the table serves an exponent of so many bits.
func (c *Comb) covers(length int) bool { return length <= c.teeth*c.groups*c.span }

// Steps estimates the products that [Comb.Pow] takes for an exponent of so many bits.
func (c *Comb) Steps(length int) float64 {
	if c.covers(length) {
		return float64(min(length, c.span)) + float64(min(length, c.groups*c.span))
	}
	return 1.2 * float64(length)
}

// Pow sets z, which is as long as the modulus, to the least residue of g^e, for a trimmed e.
func (c *Comb) Pow(j *job.Job, z []uint64, e power.Words) {
	r := &c.ring
	if !c.covers(e.BitLen()) {
		r.modulus.Pow(j, z, c.base, e)
		return
	}
	defer j.Release(j.Mark())
	result := r.newRunning(j)
	for bit := min(c.span, e.BitLen()) - 1; bit >= 0; bit-- {
		r.absorb(j, &result, &result)
		for group := range c.groups {
			var subset int
			for tooth := range c.teeth {
				subset |= int(e.Bit((tooth*c.groups+group)*c.span+bit)) << tooth
			}
			if subset != 0 {
				r.multiply(j, &result, c.product(group, subset))
			}
		}
	}
	r.finish(j, z, &result)
}
