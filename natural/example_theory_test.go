package natural_test

import (
	"fmt"

	"example.com/bignum/natural"
)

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
