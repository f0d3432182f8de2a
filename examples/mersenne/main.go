// Command mersenne computes the decimal digits of the Mersenne number 2^p − 1.
//
//	mersenne [-digits] [p]
//
// It prints the number of digits, the first and last of them, and the time of
// each stage. With -digits it prints all the digits and nothing else. On a
// terminal it shows its progress, and Ctrl-C stops it.
package main

import (
	"context"
	"fmt"
	"io"

	"example.com/bignum/examples/internal/digits"
	"example.com/bignum/natural"
)

var command = digits.Command{
	Name: "mersenne", Argument: "p", Purpose: "Computes 2^p - 1 in decimal.",
	Default: 6972593, Most: natural.MaxBits - 1,
	Title: func(p uint64) string { return fmt.Sprintf("2^%d - 1", p) },
	Write: write,
}

func main() { command.Main() }

func write(ctx context.Context, w io.Writer, p uint64, stages *digits.Stages) error {
	stages.Begin("Pow", "")
	power, err := natural.Budget{}.Pow(ctx, natural.New(2), p)
	if err != nil {
		return err
	}
	stages.Begin("Sub", "")
	number := power.Sub(natural.New(1)).Abs()
	_, err = stages.Begin("String", "converting to decimal").WriteText(ctx, w, number, 10)
	return err
}
