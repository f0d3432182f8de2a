// Command mersenne computes the decimal digits of the Mersenne number 2^p − 1, or tests it.
//
//	mersenne [-digits] [p]
//	mersenne -test p
//
// It prints the number of digits, the first and last of them, and the time of
// each stage. With -digits it prints all the digits and nothing else.
//
// Most such numbers are composite. With -test it runs the Lucas–Lehmer test, and
// prints "prime" or "composite". That takes p squarings, and so far longer than the digits.
//
// On a terminal it shows its progress, and Ctrl-C stops it.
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
	Test:  &digits.Test{Purpose: `run the Lucas-Lehmer test, and print "prime" or "composite"`, Least: 2, Run: test},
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
