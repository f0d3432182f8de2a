package cost_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/bignum/natural/cost"
)

func TestEveryKindIsCounted(t *testing.T) {
	c := cost.Ops{And: 1, Or: 10, Xor: 100, Not: 1000, Buffer: 10000}
	assert.Equal(t, int64(11111), c.Total())
	assert.Equal(t, int64(11511), c.Basic())
	assert.Equal(t, "1 AND, 10 OR, 100 XOR, 1000 NOT, 10000 buffers", c.String())
	assert.Equal(t, cost.Ops{And: 2, Or: 12, Xor: 103, Not: 1004, Buffer: 10005},
		c.Add(cost.Ops{And: 1, Or: 2, Xor: 3, Not: 4, Buffer: 5}))
}

func Example() {
	halfAdder := cost.Ops{And: 1, Xor: 1}
	fullAdder := halfAdder.Add(halfAdder).Add(cost.Ops{Or: 1})
	fmt.Println(fullAdder)
	fmt.Println(fullAdder.Total(), "operations, or", fullAdder.Basic(), "without XOR")
	// Output:
	// 2 AND, 1 OR, 2 XOR, 0 NOT
	// 5 operations, or 13 without XOR
}
