package fft

import (
	"fmt"
	"testing"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/measure/paired"
	"example.com/bignum/internal/ntt"
	tw "example.com/bignum/internal/test/testwords"
)

// BenchmarkKernels sets a product by this transform beside one by the number-theoretic transform. A time is for one word of an operand.
func BenchmarkKernels(b *testing.B) {
	if active == nil {
		b.Skip("the processor runs no set of kernels")
	}
	for _, words := range []int{256, 1024, 3000} {
		b.Run(fmt.Sprint("product/words=", words), func(b *testing.B) {
			j := job.Start()
			defer j.Finish()
			z, x, y := tw.Junk(2*words), tw.New(1).Uniform(words), tw.New(2).Uniform(words)
			Mul(j, ForProduct(words, words), z, x, y) // builds the tables
			paired.Compare(b,
				paired.Repeating("fft", words, func() { Mul(j, ForProduct(words, words), z, x, y) }),
				paired.Repeating("ntt", words, func() { ntt.Mul(j, ntt.ForProduct(words, words), z, x, y) }))
		})
	}
}

// BenchmarkCalibrate needs more than one thread.
func BenchmarkCalibrate(b *testing.B) {
	if active == nil {
		b.Skip("the processor runs no set of kernels")
	}
	product := func(points int) func(j *job.Job) {
		p := Plan{lengthFor(points), minWidth}
		n := p.WrapWords()/2 - 1
		z, x, y := tw.Junk(2*n), tw.New(1).Uniform(n), tw.New(2).Uniform(n)
		return func(j *job.Job) { Mul(j, p, z, x, y) }
	}
	paired.Calibrate(b, "parallelPoints", &parallelPoints, 1<<13, length(lengthCount-1).points(), func(points int) func() {
		run := product(points)
		return func() {
			j := job.Start()
			defer j.Finish()
			run(j)
		}
	})
	tw.Override(b, &parallelPoints, 1<<30)
	j := job.Start()
	defer j.Finish()
	paired.Calibrate(b, "crewedPoints", &crewedPoints, 1<<12, length(lengthCount-1).points(), func(points int) func() {
		run := product(points)
		return func() {
			for !j.Crewed() && j.Workers() > 1 {
				j.For(2, func(*job.Job, int) {})
			}
			run(j)
		}
	})
}
