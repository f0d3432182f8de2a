package natural_test

import (
	"fmt"
	"slices"

	"example.com/bignum/natural"
)

func Example() {
	x := natural.New(2).Pow(128)
	y := natural.MustParse("340282366920938463463374607431768211456")
	fmt.Println(x == y)

	q, r := x.Inc().DivMod(natural.New(1_000_000_007))
	fmt.Println(q, r)
	fmt.Println(r.Sub(x))
	// Output:
	// true
	// 340282364538961911690641225597 279632278
	// -340282366920938463463374607431488579178
}

func ExampleParse() {
	_, err := natural.Parse("1,000")
	fmt.Println(err)
	// Output: natural: parsing "1,000": digit separator ',' at offset 1
}

func ExampleCons() {
	x := natural.New(0b110)
	fmt.Println(x.Head(), x.Tail(), natural.Cons(x, 1), slices.Collect(x.Bits()))
	// Output: 0 3 13 [0 1 1]
}

func ExampleInt_DivMod() {
	x, y := natural.NewInt(-7), natural.NewInt(2)
	fmt.Println(x.QuoRem(y))
	fmt.Println(x.DivMod(y))
	// Output:
	// -3 -1
	// -4 1
}
