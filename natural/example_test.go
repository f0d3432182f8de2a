package natural_test

import (
	"encoding/json"
	"fmt"
	"math/big"
	"slices"
	"strings"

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

// The product has 200 bits, yet nothing is allocated.
func ExampleNatural_MulDiv() {
	stake := natural.MustParse("1_000_000_000_000_000_000_000_000_000_000")
	reward, pool := stake.Mul(natural.New(2)), stake.Mul(natural.New(3))
	fmt.Println(stake.MulDiv(reward, pool))
	fmt.Println(stake.MulDivRound(reward, pool, big.ToNearestEven))
	// Output:
	// 666666666666666666666666666666
	// 666666666666666666666666666667
}

func ExampleNatural_RemoveFactor() {
	fmt.Println(natural.Factorial(25).RemoveFactor(natural.New(10)))
	// Output: 15511210043330985984 6
}

func ExampleNatural_RootRem() {
	fmt.Println(natural.New(1729).RootRem(3))
	// Output: 12 1
}

func ExampleNatural_ExtendedGCD() {
	fmt.Println(natural.New(240).ExtendedGCD(natural.New(46)))
	// Output: 2 -9 47
}

func ExampleModulus() {
	p := natural.New(10).Pow(20).NextPrime()
	field, err := natural.NewModulus(p)
	if err != nil {
		panic(err)
	}
	third, _ := field.Inverse(natural.New(3))
	fmt.Println(p)
	fmt.Println(field.Mul(third, natural.New(12)))
	fmt.Println(field.Reduce(natural.NewInt(-1)))
	// Output:
	// 100000000000000000039
	// 4
	// 100000000000000000038
}

func ExampleNatural_PerfectPower() {
	fmt.Println(natural.New(1_000_000).PerfectPower())
	// Output: 10 6 true
}

func ExampleFactorial() {
	fmt.Println(natural.Factorial(25), natural.Factorial(100_000).Digits(10))
	// Output: 15511210043330985984000000 456574
}
