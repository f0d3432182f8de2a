package bench

import (
	"fmt"
	"math/big"
	"testing"

	"example.com/bignum/bench/internal/gmp"
	"example.com/bignum/internal/measure/paired"
)

// These serve both BenchmarkRat and BenchmarkFloat.

// inRotation returns a contender that takes the calls in rotation, and what the first call leaves in the sinks.
func inRotation[C any](name string, calls []C, run func(*C)) (paired.Contender, string) {
	orderSink, realSink, textSink, bytesSink = 0, 0, "", nil
	run(&calls[0])
	return paired.Contender{Name: name, Run: func(n int) {
		for i := range n {
			run(&calls[i&(len(calls)-1)])
		}
	}}, fmt.Sprint(orderSink, realSink, textSink, string(bytesSink))
}

// peerOf returns the contender of GMP or MPFR, and its result on the first operands.
func peerOf(tb testing.TB, op gmp.RealOp, prec int, operands []gmp.RealOperands) (paired.Contender, string) {
	loop := gmp.NewRealLoop(op, uint(prec), big.ToNearestEven, operands)
	tb.Cleanup(loop.Free)
	loop.Run(1)
	return paired.Contender{Name: "gmp", Run: loop.Run}, loop.Result()
}

// same is the conversion of an operand for math/big.
func same[T any](x T) T { return x }
