package karatsuba_test

import (
	"fmt"

	"example.com/bignum/karatsuba"
	"example.com/bignum/natural"
)

func ExampleMul() {
	x := natural.MustParse("18446744073709551617")
	fmt.Println(karatsuba.Mul(x, x))
	// Output: 340282366920938463500268095579187314689
}
