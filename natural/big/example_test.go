package big_test

import (
	"encoding/asn1"
	"fmt"

	"example.com/bignum/natural/big" // was "math/big"
)

func Example() {
	a, b := big.NewInt(0), big.NewInt(1)
	for range 200 {
		a, b = b, a.Add(a, b)
	}
	fmt.Println(a, new(big.Rat).SetFrac(b, a).FloatString(12))
	// Output: 280571172992510140037611932413038677189525 1.618033988750
}

func ExampleInt_Divide() {
	for _, mode := range []big.RoundingMode{big.Trunc, big.Floor, big.Round, big.Ceil} {
		fmt.Println(new(big.Int).Divide(big.NewInt(-7), big.NewInt(2), new(big.Int), mode))
	}
	// Output:
	// -3 -1
	// -4 1
	// -4 1
	// -3 -1
}

func ExampleInt_Std() {
	data, err := asn1.Marshal(big.NewInt(258).Std())
	fmt.Printf("% x %v\n", data, err)
	// Output: 02 02 01 02 <nil>
}
