package natural

import (
	"fmt"
	"slices"

	"example.com/bignum/internal/crt"
	"example.com/bignum/internal/job"
)

// CRT applies the Chinese remainder theorem. It returns the least x that is congruent to
// remainders[i] modulo moduli[i] for every i, and the least common multiple of the moduli. The other
// solutions are x plus the multiples of lcm. For empty slices it returns 0 and 1.
//
// The remainders need not be reduced, and the moduli need not be coprime. If the remainders
// contradict each other, CRT returns zeros and false. It panics with [ErrArgument] if the slices
// differ in length, and with [ErrDivisionByZero] if a modulus is 0. It is not constant-time.
func CRT(remainders, moduli []Natural) (x, lcm Natural, ok bool) {
	return solveCongruences(nil, remainders, moduli, MaxBits)
}

func solveCongruences(j *job.Job, remainders, moduli []Natural, limit int) (x, lcm Natural, ok bool) {
	if len(remainders) != len(moduli) {
		panic(fmt.Errorf("%w: %d remainders for %d moduli", ErrArgument, len(remainders), len(moduli)))
	}
	if slices.ContainsFunc(moduli, Natural.IsZero) {
		panic(ErrDivisionByZero)
	}
	j, loan := job.Borrow(j)
	defer loan.End()
	solution, outcome := crt.System{
		Count: len(moduli),
		At: func(j *job.Job, i int) crt.Congruence {
			return crt.Congruence{Remainder: remainders[i].scratchWords(j), Modulus: moduli[i].scratchWords(j)}
		},
		Bits:    func(i int) int { return moduli[i].BitLen() },
		MaxBits: limit,
	}.Solve(j)
	if outcome == crt.TooLarge {
		panic(ErrTooLarge)
	}
	return copyDuring(j, solution.Remainder), copyDuring(j, solution.Modulus), outcome == crt.Solved
}
