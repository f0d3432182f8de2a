package schoolbook_test

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/bignum/natural"
	"example.com/bignum/schoolbook"
)

func TestMulBitsAddsEveryRow(t *testing.T) {
	holdsForPairs(t, func(x, y natural.Natural) bool {
		product, work := schoolbook.MulBits(x, y)
		k, l := int64(x.BitLen()), int64(y.BitLen())
		want := additionWork(k * max(l-1, 0))
		want.Ops.And += k * l
		return product == x.Mul(y) && product.Big().Cmp(new(big.Int).Mul(x.Big(), y.Big())) == 0 && work == want
	})
}

func TestMulRowsAddsARowForEachOne(t *testing.T) {
	holdsForPairs(t, func(x, y natural.Natural) bool {
		rows, work := schoolbook.MulRows(x, y)
		var sum natural.Natural
		for _, shift := range rows.Shifts {
			sum = sum.Add(x.Lsh(uint(shift)))
		}
		k, l := int64(x.BitLen()), int64(y.BitLen())
		return rows.Product == x.Mul(y) && sum == rows.Product && len(rows.Shifts) == y.OnesCount() &&
			work == additionWork(k*int64(max(y.OnesCount()-1, 0))) && (work.Columns < k*l || k*l == 0)
	})
}

func TestLayoutOfNarrowProducts(t *testing.T) {
	for operands, want := range map[[2]uint64]string{
		{0, 0}: "  0\n× 0\n---\n  0",
		{0, 5}: "    0\n× 101\n-----\n    0\n  0\n-----\n    0",
		{1, 2}: "   1\n× 10\n----\n  1\n----\n  10",
		{9, 0}: "1001\n×  0\n----\n   0",
	} {
		rows, _ := schoolbook.MulRows(natural.New(operands[0]), natural.New(operands[1]))
		assert.Equal(t, want, rows.String())
	}
}

func ExampleMulRows() {
	rows, work := schoolbook.MulRows(natural.New(0b11101), natural.New(0b1101))
	fmt.Println(rows)
	fmt.Println(work)
	// Output:
	//     11101
	// ×    1101
	// ---------
	//     11101
	//   11101
	//  11101
	// ---------
	// 101111001
	// 10 columns: 30 AND, 20 OR, 20 XOR, 0 NOT
}
