package schoolbook_test

import (
	"fmt"

	"example.com/bignum/natural"
	"example.com/bignum/schoolbook"
)

func ExampleMul() {
	x := natural.MustParse("18446744073709551617")
	fmt.Println(schoolbook.Mul(x, x))
	// Output: 340282366920938463500268095579187314689
}
