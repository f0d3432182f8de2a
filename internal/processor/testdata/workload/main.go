// Command workload reaches every kernel that its features allow, and prints which ran.
// It builds only with the overlay that TestNoKernelRunsWithoutItsFeatures makes.
package main

import (
	"encoding/json"
	"log"
	"os"

	"example.com/bignum/internal/processor"
	"example.com/bignum/natural"
)

var state uint64 = 1

// number returns an odd number of so many words.
func number(words int) natural.Natural {
	x := make([]uint64, words)
	for i := range x {
		state = state*6364136223846793005 + 1442695040888963407
		x[i] = state | 1
	}
	return natural.FromWords(x)
}

func main() {
	for _, words := range []int{1, 2, 3, 4, 5, 8, 12, 40, 100, 300} {
		x, y := number(words), number(words)
		x.Add(y).Sub(x).Abs().Lsh(3).Rsh(5).Xor(y).OnesCount()
		x.Mul(y).Mul(number(1)).Square().DivMod(y)
		x.Mod(number(1))
		x.Mod(number(1).Rsh(9))
		x.GCD(y)
		x.ExtendedGCD(y)
		x.ModPow(natural.New(1<<16+1), y)
		m, _ := natural.NewModulus(y)
		r := m.Residue(x)
		r.Add(r, r).Sub(r, r)
		natural.MustParse(x.Text(10)).Sqrt()
	}
	for words := 150; words < 24_000; words += words / 12 { // each radix and width of the complex transform
		x := number(words)
		x.Mul(number(words))
		x.Square()
		x.Mul(number(words / 3))
	}
	number(2000).GCD(number(2000))
	for _, words := range []int{40_000, 55_000, 70_000, 85_000} { // each shape of the other
		number(words).Mul(number(words))
	}
	if err := json.NewEncoder(os.Stdout).Encode(processor.Ran); err != nil {
		log.Fatal(err)
	}
}
