// Command once does one operation on long numbers and ends, for BenchmarkProcess.
// Its operands and output are those of testdata/once.c.
//
//	once operation bits
package main

import (
	"errors"
	"fmt"
	"log"
	"math"
	"os"
	"strconv"
	"strings"

	"example.com/bignum/natural"
)

// xorshift is Marsaglia's generator, which is as quick in Go as in C.
type xorshift uint64

func (s *xorshift) next() uint64 {
	*s ^= *s << 13
	*s ^= *s >> 7
	*s ^= *s << 17
	return uint64(*s)
}

// operand makes a number as a user would, from words that then become garbage.
func (s *xorshift) operand(bits int) natural.Natural {
	words := make([]uint64, bits/64)
	for i := range words {
		words[i] = s.next()
	}
	return natural.FromWords(words)
}

func (s *xorshift) digits(n int) string {
	var text strings.Builder
	text.Grow(n)
	for range n {
		text.WriteByte('0' + byte(s.next()>>32%10))
	}
	return text.String()
}

func report(results ...natural.Natural) error {
	for _, z := range results {
		if _, err := fmt.Println(z.Mod(natural.New(math.MaxUint64 - 58))); err != nil {
			return err
		}
	}
	return nil
}

func run(operation string, bits int) error {
	src := xorshift(88172645463325252)
	switch operation {
	case "String":
		_, err := os.Stdout.WriteString(src.operand(bits).String())
		if err == nil {
			_, err = fmt.Println()
		}
		return err
	case "Mul":
		return report(src.operand(bits).Mul(src.operand(bits)))
	case "DivMod":
		q, r := src.operand(2 * bits).DivMod(src.operand(bits))
		return report(r, q)
	case "Sqrt":
		return report(src.operand(bits).Sqrt())
	case "GCD":
		return report(src.operand(bits).GCD(src.operand(bits)))
	case "Parse":
		z, err := natural.Parse(src.digits(bits / 10 * 3))
		return errors.Join(err, report(z))
	}
	return fmt.Errorf("no operation %q", operation)
}

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: once operation bits")
	}
	bits, err := strconv.Atoi(os.Args[2])
	if err == nil {
		err = run(os.Args[1], bits)
	}
	if err != nil {
		log.Fatal(err)
	}
}
