package primes

import (
	"math"

	"example.com/bignum/internal/job"
	"example.com/bignum/natural"
	"example.com/bignum/natural/primes/internal/ecm"
	"example.com/bignum/natural/primes/internal/siqs"
)

// maxRhoBits is the length above which elliptic curves are faster, on products of two equally long primes.
const maxRhoBits = 40

// split returns a proper divisor of c, and how many curves have been tried on it by now.
func (s *search) split(c composite) (divisor natural.Natural, curves int, err error) {
	bits := c.value.BitLen()
	switch {
	case bits <= maxRhoBits:
		return natural.New(rho(c.value.Word(0))), 0, nil
	case bits < siqs.MinBits || bits > siqs.MaxBits:
		return s.byCurves(c, math.MaxInt, 0.5)
	}
	// A few curves are cheap beside the sieve, and most numbers have a factor that they find.
	divisor, curves, err = s.byCurves(c, curvesBeforeSieve(bits), 0.1)
	if err == nil && divisor.IsZero() {
		divisor, err = s.bySieve(c.value)
	}
	return divisor, curves, err
}

// curvesBeforeSieve returns the number of curves that take a twentieth to a tenth of the sieve's time.
func curvesBeforeSieve(bits int) int { return int(math.Exp2(float64(bits-60) / 21)) }

// byCurves tries the curves from c.curves up to end, and returns 0 if all fail. They take a share of the progress that is left.
func (s *search) byCurves(c composite, end int, share float64) (divisor natural.Natural, curves int, err error) {
	if c.curves >= end {
		return divisor, c.curves, nil
	}
	report := s.progress.counting(share, func(tried float64) float64 {
		return max(tried/float64(end-c.curves), tried/(tried+manyCurves))
	})
	err = s.runJob(report, func(j *job.Job) {
		var words []uint64
		words, curves = ecm.Split(j, wordsOf(j, c.value), c.curves, end)
		divisor = natural.FromWords(words)
	})
	return divisor, curves, err
}

// manyCurves find most factors of 25 digits. A search with no end shows half of its progress by then.
const manyCurves = 600

func (s *search) bySieve(n natural.Natural) (divisor natural.Natural, err error) {
	report := s.progress.counting(0.98, func(steps float64) float64 { return steps / siqs.Steps })
	err = s.runJob(report, func(j *job.Job) { divisor = siqs.Split(j, n) })
	return divisor, err
}

// runJob runs a method within the budget. report, unless nil, receives the total of the method's steps.
func (s *search) runJob(report func(steps int64), method func(*job.Job)) error {
	return job.Run(s.ctx, job.Options{Workers: s.budget.Workers, Report: report, BySteps: true}, method)
}

// wordsOf returns the words of n in scratch. Unlike n.Words, it can be cancelled.
func wordsOf(j *job.Job, n natural.Natural) []uint64 {
	words := j.Words((n.BitLen()-1)/64 + 1)
	for i := range words {
		j.TickSometimes(i + 1)
		words[i] = n.Word(i)
	}
	return words
}
