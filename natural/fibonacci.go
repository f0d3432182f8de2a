package natural

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/sequence"
)

// Fibonacci returns term n of 0, 1, 1, 2, 3, 5, …, counting from term 0.
func Fibonacci(n uint64) Natural { return fibonacci(nil, n, MaxBits) }

// Lucas returns term n of 2, 1, 3, 4, 7, 11, …, counting from term 0. As in
// Fibonacci's sequence, each is the sum of the two before.
func Lucas(n uint64) Natural { return lucas(nil, n, MaxBits) }

func fibonacci(j *job.Job, n uint64, limit int) Natural {
	if f, fits := sequence.FibonacciDouble(n); fits {
		return inline(f)
	}
	if checkLog2(sequence.FibonacciLog2(n), limit); n < sequence.StoredTerms {
		return ownProduct(sequence.StoredFibonacci(n))
	}
	j, loan := borrow(j)
	defer loan.end()
	return copyDuring(j, sequence.Fibonacci(j, n))
}

func lucas(j *job.Job, n uint64, limit int) Natural {
	if l, fits := sequence.LucasDouble(n); fits {
		return inline(l)
	}
	if checkLog2(sequence.LucasLog2(n), limit); n < sequence.StoredTerms {
		return ownProduct(sequence.StoredLucas(n))
	}
	j, loan := borrow(j)
	defer loan.end()
	return copyDuring(j, sequence.Lucas(j, n))
}
