package power_test

import (
	"fmt"
	"math/big"

	"example.com/bignum/power"
)

// residues multiplies modulo a number below 2³².
type residues struct{ modulus uint64 }

func (r residues) One() uint64            { return 1 % r.modulus }
func (r residues) Mul(x, y uint64) uint64 { return x * y % r.modulus }

type matrix [2][2]int

type matrices struct{}

func (matrices) One() matrix { return matrix{{1, 0}, {0, 1}} }

func (matrices) Mul(x, y matrix) (z matrix) {
	for i := range z {
		for j := range z[i] {
			z[i][j] = x[i][0]*y[0][j] + x[i][1]*y[1][j]
		}
	}
	return z
}

// polynomials multiplies lists of coefficients.
type polynomials struct{}

func (polynomials) One() []int { return []int{1} }

func (polynomials) Mul(x, y []int) []int {
	z := make([]int, len(x)+len(y)-1)
	for i, a := range x {
		for j, b := range y {
			z[i+j] += a * b
		}
	}
	return z
}

func Example() {
	fibonacci := matrix{{1, 1}, {1, 0}}
	m, count := power.Binary(matrices{}, fibonacci, power.Uint64(15))
	fmt.Println(m[0][1], "in", count.Total(), "products")
	m, count = power.Chain(matrices{}, fibonacci, power.Uint64(15))
	fmt.Println(m[0][1], "in", count.Total(), "products")
	// Output:
	// 610 in 6 products
	// 610 in 5 products
}

func ExampleWindow() {
	const prime = 1_000_000_007
	inverse, _ := power.Window(residues{prime}, 2, big.NewInt(prime-2))
	fmt.Println(inverse)
	// Output: 500000004
}

func ExampleFollow() {
	sixth := power.FindChain(power.Uint64(6))
	fmt.Println(power.Follow(polynomials{}, []int{1, 1}, sixth))
	fmt.Println(power.Follow(polynomials{}, []int{1, -1}, sixth))
	// Output:
	// [1 6 15 20 15 6 1] {2 1}
	// [1 -6 15 -20 15 -6 1] {2 1}
}
