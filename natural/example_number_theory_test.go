package natural_test

import (
	"fmt"

	"example.com/bignum/natural"
)

// Of these numbers of the form 2^n − 1, two are prime.
func ExampleNatural_ProbablyPrime() {
	one := natural.New(1)
	for _, n := range []uint{61, 67, 127} {
		x := one.Lsh(n).SaturatingSub(one)
		fmt.Println(x, x.ProbablyPrime(0))
	}
	// Output:
	// 2305843009213693951 true
	// 147573952589676412927 false
	// 170141183460469231731687303715884105727 true
}

// These are the primes on either side of 2^64.
func ExampleNatural_NextPrime() {
	x := natural.New(2).Pow(64)
	fmt.Println(x.NextPrime())
	fmt.Println(x.PrevPrime())
	// Output:
	// 18446744073709551629
	// 18446744073709551557 true
}

// ModPow finds the last ten digits of 2^(10^100), a power far too long to compute.
func ExampleNatural_ModPow() {
	exponent, modulus := natural.New(10).Pow(100), natural.New(10).Pow(10)
	fmt.Println(natural.New(2).ModPow(exponent, modulus))
	// Output: 1787109376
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

// Pollard's rho method finds a factor of 2^64 + 1.
func ExampleResidue() {
	n, one := natural.New(2).Pow(64).Inc(), natural.New(1)
	m, _ := natural.NewModulus(n)
	slow, fast, c := m.Residue(one), m.Residue(one), m.Residue(one)
	var difference natural.Residue
	factor := one
	for factor == one {
		slow.Square(slow).Add(slow, c)
		fast.Square(fast).Add(fast, c).Square(fast).Add(fast, c)
		factor = difference.Sub(slow, fast).Natural().GCD(n)
	}
	fmt.Println(factor)
	// Output: 274177
}

func ExampleModulus_PowProduct() {
	m, _ := natural.NewModulus(natural.New(1_000_000))
	bases := []natural.Natural{natural.New(2), natural.New(3)}
	exponents := []natural.Natural{natural.New(10), natural.New(4)}
	fmt.Println(m.PowProduct(bases, exponents)) // 2¹⁰·3⁴
	// Output: 82944
}

func ExampleFixedBase() {
	m, _ := natural.NewModulus(natural.New(1_000_000))
	powers := m.FixedBase(natural.New(2), 64)
	fmt.Println(powers.Pow(natural.New(10)), powers.Pow(natural.New(20)))
	// Output: 1024 48576
}

func ExampleCRT() {
	remainders := []natural.Natural{natural.New(2), natural.New(3), natural.New(2)}
	moduli := []natural.Natural{natural.New(3), natural.New(5), natural.New(7)}
	fmt.Println(natural.CRT(remainders, moduli))
	// Output: 23 105 true
}

func ExampleNatural_ExtendedGCD() {
	fmt.Println(natural.New(240).ExtendedGCD(natural.New(46)))
	// Output: 2 -9 47
}

func ExampleNatural_RemoveFactor() {
	fmt.Println(natural.Factorial(25).RemoveFactor(natural.New(10)))
	// Output: 15511210043330985984 6
}

func ExampleNatural_RootRem() {
	fmt.Println(natural.New(1729).RootRem(3))
	// Output: 12 1
}

func ExampleNatural_PerfectPower() {
	fmt.Println(natural.New(1_000_000).PerfectPower())
	// Output: 10 6 true
}

func ExampleFactorial() {
	fmt.Println(natural.Factorial(25), natural.Factorial(100_000).Digits(10))
	// Output: 15511210043330985984000000 456574
}
