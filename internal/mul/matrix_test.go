package mul

import (
	"math/big"
	"testing"

	"example.com/bignum/internal/job"
	tw "example.com/bignum/internal/test/testwords"
)

func TestMatrix(t *testing.T) {
	eachTuning(t, func(t *testing.T, j *job.Job, src tw.Source) {
		for range tw.Rounds(100) {
			mark, size := j.Mark(), length(src, 9)
			operand := func() []uint64 { return src.Words(size - src.IntN(2)*src.IntN(size)) }
			e := [2][2][]uint64{{operand(), operand()}, {operand(), operand()}}
			m := NewMatrix(e)
			for range 3 { // the second and third may find transforms at hand
				size = 1 + src.IntN(2*size)
				m.Prepare(j, max(size-src.IntN(2)*src.IntN(40), 1))
				x, y := operand(), operand()
				check := func(z []uint64, combine func(z, x, y *big.Int) *big.Int, a, b, c, d []uint64) {
					want := combine(new(big.Int), tw.Product(a, b), tw.Product(c, d))
					tw.Require(t, want.Mod(want, tw.Base(len(z))), z, len(x), len(y), m.words)
				}
				first, second := m.Row(j, x, y)
				check(first, (*big.Int).Add, x, e[0][0], y, e[1][0])
				check(second, (*big.Int).Add, x, e[0][1], y, e[1][1])
				first, second = m.Solve(j, x, y)
				check(first, (*big.Int).Sub, x, e[1][1], y, e[0][1])
				check(second, (*big.Int).Sub, y, e[0][0], x, e[1][0])
			}
			j.Release(mark)
		}
	})
}
