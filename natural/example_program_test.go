package natural_test

import (
	"encoding/json"
	"fmt"
	"math/big"
	"strings"

	"example.com/bignum/natural"
)

func ExampleAccumulator() {
	price := natural.MustParse("1_000_000_000_000_000_000_000")
	var total natural.Accumulator
	for _, count := range []uint64{3, 4, 5} {
		total.AddMulWord(price, count)
	}
	before := total.Int()
	remainder := total.DivWord(7)
	fmt.Println(before, total.Int(), remainder)
	// Output: 12000000000000000000000 1714285714285714285714 2
}

func ExampleBare() {
	var block struct {
		Work   natural.Natural
		Height natural.Bare
	}
	if err := json.Unmarshal([]byte(`{"Work": 1e18, "Height": "258"}`), &block); err != nil {
		fmt.Println(err)
	}
	data, err := json.Marshal(block)
	fmt.Println(string(data), err)
	// Output: {"Work":"1000000000000000000","Height":258} <nil>
}

func ExampleRead() {
	fmt.Println(natural.Read(strings.NewReader("18446744073\\\r\n709551616\r\n")))
	fmt.Println(natural.Read(strings.NewReader("1,234\n")))
	// Output:
	// 18446744073709551616 <nil>
	// 0 natural: parsing "1,234": digit separator ',' at line 1, column 2
}

func ExampleInt_DivRound() {
	x, y := natural.NewInt(-5), natural.NewInt(2)
	fmt.Println(x.DivRound(y, big.ToNearestEven), x.DivRound(y, big.ToNearestAway), x.DivRound(y, big.ToPositiveInf))
	// Output: -2 -3 -2
}

// Floored division, as in Python and Starlark: the remainder has the divisor's sign.
func ExampleInt_DivModRound() {
	fmt.Println(natural.NewInt(7).DivModRound(natural.NewInt(-2), big.ToNegativeInf))
	// Output: -4 -1
}
