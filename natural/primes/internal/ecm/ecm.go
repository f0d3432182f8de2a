// Package ecm finds a divisor by Lenstra's elliptic-curve method, in the form that Montgomery gave it
// ("Speeding the Pollard and elliptic curve methods of factorization", 1987).
//
// Modulo a prime p of n, the points of a curve form a group whose order is a fairly random number
// near p. A point times that order is the point at infinity, whose coordinate z is a multiple of p.
// Stage 1 multiplies a point by every prime power up to a bound, and stage 2 tries each single prime
// up to a larger bound. So a curve finds p if its order has no other factors. The number of
// curves depends on the size of p, and not on that of n.
package ecm

import (
	"slices"
	"sync/atomic"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/mul"
	"example.com/bignum/internal/residue"
)

const (
	// minBound covers 3, 5 and 7, which stage 2 leaves out.
	minBound = 7
	// maxBound suits factors of 50 digits.
	maxBound = 1 << 26
	// secondBoundRatio gives stage 2 about half the time of stage 1.
	secondBoundRatio = 45
	// firstSharedCurve is the first that takes longer than it does to start a goroutine, on two words or more.
	firstSharedCurve = 8
	// curvesPerWorker in one loop make the wait at its end short beside the work.
	curvesPerWorker = 32
)

// firstBound returns the bound of stage 1 for curve number i. It rises so that each size of
// factor gets about the number of curves that it needs, at about the bound that suits it.
func firstBound(i int) uint64 {
	n := min(uint64(i), maxBound)
	return min(110+15*n+n*n/7, maxBound)
}

// Split tries the curves numbered from first up to but not including end, on an n that has two or more
// distinct primes, all above 2^10. It returns a proper divisor or nil, and the first curve that it has not tried.
// It reports one Step for each curve.
func Split(j *job.Job, n []uint64, first, end int) (divisor []uint64, next int) {
	defer j.Release(j.Mark())
	modulus := residue.New(j, n, mul.KeepInScratch)
	ring := modulus.Ring(j)

	var taken atomic.Int64 // curves are taken in order, since the early ones are cheapest
	var found atomic.Pointer[[]uint64]
	tryNext := func(j *job.Job, _ int) {
		if found.Load() != nil {
			return
		}
		divisor := try(j, &ring, first+int(taken.Add(1)-1))
		if divisor != nil {
			found.Store(&divisor)
		}
		j.Step(1)
	}
	for next = first; next < end && found.Load() == nil; next = first + int(taken.Load()) {
		count := min(end-next, curvesPerWorker*j.Workers())
		if len(n) == 1 || next < firstSharedCurve {
			count = 1
		}
		j.For(count, tryNext)
	}
	if found.Load() != nil {
		divisor = *found.Load()
	}
	return divisor, next
}

// try runs curve number i, and returns a proper divisor or nil.
// If the curve finds every prime at once, lower bounds may part them.
func try(j *job.Job, ring *residue.Ring, i int) []uint64 {
	const firstSigma = 6 // the smaller ones give no curve, or a poor one
	method := run
	if len(ring.Words()) == 1 {
		method = runOnWord
	}
	for bound := firstBound(i); bound >= minBound; bound /= 2 {
		divisor := method(j, ring, firstSigma+uint64(i), bound, bound*secondBoundRatio)
		if limb.Cmp(divisor, ring.Words()) != 0 {
			return divisor
		}
	}
	return nil
}

// run returns the divisor above 1 that one curve finds, or nil.
func run(j *job.Job, ring *residue.Ring, sigma, bound1, bound2 uint64) []uint64 {
	defer j.Release(j.Mark())
	c := newCurve(j, ring)
	p := c.point()
	if c.choose(sigma, p) && c.stage1(p, bound1) {
		c.stage2(p, bound1, bound2)
	}
	return slices.Clone(c.divisor)
}
