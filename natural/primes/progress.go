package primes

import "example.com/bignum/natural"

// progress joins the stages of a search into one rising estimate. No stage knows
// how many will follow, so each takes a share of what the earlier ones have left.
type progress struct {
	report func(done float64) // or nil
	done   float64            // as last reported
}

// stage returns the function to which the next stage reports its own progress, from 0 to 1, or nil if nobody watches.
func (p *progress) stage(share float64) func(done float64) {
	const leastRise = 0.001
	if p.report == nil {
		return nil
	}
	start := p.done
	return func(done float64) {
		total := start + (1-start)*share*done
		if total >= p.done+leastRise && total < 1 {
			p.done = total
			p.report(total)
		}
	}
}

// counting is stage for a method that counts steps. estimate turns their number into the method's progress.
func (p *progress) counting(share float64, estimate func(steps float64) float64) func(steps int64) {
	report := p.stage(share)
	if report == nil {
		return nil
	}
	return func(steps int64) { report(estimate(float64(steps))) }
}

// preliminary is stage for trial division of n, or for testing whether it is prime. Those are quick unless n is
// long. There may be many of them with the real work still to come, so together they go no further than half way.
func (p *progress) preliminary(n natural.Natural) func(done float64) {
	const longBits, ceiling = 3000, 0.5
	if n.BitLen() < longBits || p.done >= ceiling {
		return nil
	}
	return p.stage((ceiling - p.done) / (1 - p.done))
}
