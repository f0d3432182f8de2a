package residue

import (
	"cmp"
	"math/bits"
	"slices"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/window"
	"example.com/bignum/power"
)

// The powers in a product can share one run of squarings. Both methods here go down the bits
// of all the exponents together, and differ in how they spend few products between the squarings.

// A term is one power of a product.
type term struct {
	base     []uint64 // an element
	exponent []uint64
	length   int // of the exponent, in bits

	// Only interleave uses these.
	width     int   // the most bits in a window
	oddPowers table // of the base
	window    int   // the value of the next window, or 0 if there is none
	end       int   // the lowest bit of that window
}

// The terms are taken in batches, so that memory is bounded. There is room for sharedWords of elements,
// or for leastRoom elements if that is more. The bases of a batch take up to half of it, and its tables or
// buckets the rest. Beyond mostInBatch terms, a longer batch would save few products.
const leastRoom, mostInBatch = 6, 1 << 12

// PowProduct sets z, which is as long as the modulus, to the product of count powers. powerAt
// returns the trimmed base and exponent of each, and may put them in scratch.
func (r *Ring) PowProduct(j *job.Job, z []uint64, count int, powerAt func(i int) (base, exponent []uint64)) {
	defer j.Release(j.Mark())
	Expect(j, r.Words())
	room := max(sharedWords/r.Stride(), leastRoom)
	batchLength := min(count, room/2, mostInBatch)
	product, batch := r.newRunning(j), make([]term, 0, batchLength)
	for next := 0; next < count; {
		mark := j.Mark()
		batch = batch[:0]
		for end := min(next+batchLength, count); next < end; next++ {
			j.Tick(0)
			base, exponent := powerAt(next)
			if len(exponent) == 0 {
				continue
			}
			r.modulus.Reduce(j, z, base)
			base = limb.Trim(z)
			if len(base) == 0 { // the whole product is 0, as z is now
				return
			}
			if !limb.IsOne(base) {
				batch = append(batch, term{base: r.element(j, base), exponent: exponent, length: limb.BitLen(exponent)})
			}
		}
		part := r.batchProduct(j, batch, room-len(batch))
		r.absorb(j, &product, &part)
		j.Release(mark)
	}
	r.finish(j, z, &product)
}

// batchProduct chooses the method that takes the fewest products, with room for so many more elements.
func (r *Ring) batchProduct(j *job.Job, batch []term, room int) running {
	if len(batch) == 0 {
		return running{}
	}
	// With the longest exponents first, a loop over the terms can stop at the first that has no bits so high.
	slices.SortFunc(batch, func(a, b term) int { return cmp.Compare(b.length, a.length) })
	var allBits, interleavedCost int64
	for i := range batch {
		t := &batch[i]
		t.width = min(power.WindowWidth(t.length), bits.Len(uint(room/len(batch))))
		interleavedCost += int64(t.length/(t.width+1) + 1<<(t.width-1))
		allBits += int64(t.length)
	}
	bestWidth, bestCost := 0, interleavedCost
	for width := 1; 1<<width <= min(room, 2*len(batch)); width++ {
		if cost := (allBits + int64(batch[0].length)<<width) / int64(width); cost < bestCost {
			bestWidth, bestCost = width, cost
		}
	}
	if bestWidth == 0 {
		return r.interleave(j, batch)
	}
	return r.sortIntoBuckets(j, batch, bestWidth)
}

// interleave gives each base its own sliding windows, with a table of its odd powers (Möller,
// "Algorithms for multi-exponentiation", 2001).
func (r *Ring) interleave(j *job.Job, batch []term) running {
	for i := range batch {
		t := &batch[i]
		t.oddPowers = r.oddPowers(j, t.base, 1<<(t.width-1))
		t.window, t.end = window.Next(t.exponent, t.length, t.width)
	}
	product := r.newRunning(j)
	for bit := batch[0].length - 1; bit >= 0; bit-- {
		r.absorb(j, &product, &product)
		for i := 0; i < len(batch) && batch[i].length > bit; i++ {
			t := &batch[i]
			if t.end == bit && t.window != 0 {
				r.multiply(j, &product, t.oddPowers.at(t.window/2))
				t.window, t.end = window.Next(t.exponent, bit, t.width)
			}
		}
	}
	return product
}

// oddPowers returns so many of x, x³, x⁵, …, in scratch.
func (r *Ring) oddPowers(j *job.Job, x []uint64, count int) table {
	if count == 1 {
		return r.asTable(x)
	}
	powers := r.asTable(j.Words(count * r.Stride()))
	defer j.Release(j.Mark())
	square := j.Words(r.Len())
	r.Mul(j, square, x, x)
	copy(powers.at(0), x)
	for i := 1; i < count; i++ {
		j.Step(1)
		r.Mul(j, powers.at(i), powers.at(i-1), square)
	}
	return powers
}

// sortIntoBuckets is Pippenger's method. It cuts the exponents into digits of width
// bits. For each place, bucket d gathers the bases whose digit is d, and is then raised to the power d.
func (r *Ring) sortIntoBuckets(j *job.Job, batch []term, width int) running {
	buckets := make([]running, 1<<width)
	for d := 1; d < len(buckets); d++ {
		buckets[d] = r.newRunning(j)
	}
	product, fromHereUp := r.newRunning(j), r.newRunning(j)
	for place := (batch[0].length - 1) / width * width; place >= 0; place -= width {
		for range width {
			r.absorb(j, &product, &product)
		}
		for i := 0; i < len(batch) && batch[i].length > place; i++ {
			if d := window.From(batch[i].exponent, place) & (1<<width - 1); d != 0 {
				r.multiply(j, &buckets[d], batch[i].base)
			}
		}
		// Bucket d is in the last d values of fromHereUp, so the product receives it d times.
		fromHereUp.started = false
		for d := len(buckets) - 1; d > 0; d-- {
			r.absorb(j, &fromHereUp, &buckets[d])
			r.absorb(j, &product, &fromHereUp)
			buckets[d].started = false
		}
	}
	return product
}
