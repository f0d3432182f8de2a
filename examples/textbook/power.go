package main

import (
	"fmt"
	"strings"
	"text/tabwriter"

	"example.com/bignum/natural"
	"example.com/bignum/power"
)

// maxShownBits is the longest value that the table gives in digits.
const maxShownBits = 64

// powerReport shows x^e by the binary method beside an addition chain. The result
// comes first, so that a long one does not push the table off the screen.
func powerReport(x, e natural.Natural) (string, error) {
	if err := checkPower(x, e); err != nil {
		return "", err
	}
	var binary, chain worksheet
	base := element{exponent: natural.New(1), value: x}
	result, binaryCount := power.Binary(&binary, base, e)
	_, chainCount := power.Chain(&chain, base, e)

	title, caveat := "shortest chain", ""
	if e.Cmp(natural.New(power.MaxShortest)) > 0 {
		title = "heuristic chain"
		caveat = fmt.Sprintf("\nPast the exponent %d chains are not searched, so a shorter one may exist.\n", power.MaxShortest)
	}

	var out strings.Builder
	fmt.Fprintf(&out, "x = %v, and the exponent %v is %b in binary\nresult: %v\n\n", x, e, e, result.value)
	table := tabwriter.NewWriter(&out, 0, 0, 3, ' ', 0)
	fmt.Fprintf(table, "step\tbinary method\t%s\n", title)
	for i := range max(len(binary.lines), len(chain.lines)) {
		fmt.Fprintf(table, "%d\t%s\t%s\n", i+1, binary.line(i), chain.line(i))
	}
	fmt.Fprintf(table, "squarings\t%d\t%d\n", binaryCount.Squarings, chainCount.Squarings)
	fmt.Fprintf(table, "multiplications\t%d\t%d\n", binaryCount.Multiplications, chainCount.Multiplications)
	fmt.Fprintf(table, "total\t%d\t%d\n", binaryCount.Total(), chainCount.Total())
	err := table.Flush()
	return out.String() + caveat, err
}

func checkPower(x, e natural.Natural) error {
	if err := checkBits("power takes exponents", e.BitLen(), maxExponentBits); err != nil {
		return err
	}
	if bits := x.BitLen(); bits > 1 && e.Cmp(natural.New(uint64(maxPowerBits/bits))) > 0 {
		return fmt.Errorf("power takes a base of %d bits to exponents up to %d, which keeps the result within %d bits\n%s",
			bits, maxPowerBits/bits, maxPowerBits, "The steps do not depend on the base: use 1 to see them.")
	}
	return nil
}

// An element is a power of the base that knows its exponent.
type element struct{ exponent, value natural.Natural }

// A worksheet is a [power.Squarer] that writes down each product it is asked for.
type worksheet struct{ lines []string }

func (w *worksheet) One() element { return element{value: natural.New(1)} }

func (w *worksheet) Mul(x, y element) element {
	return w.product(x, y, fmt.Sprintf("x^%v·x^%v", x.exponent, y.exponent))
}

func (w *worksheet) Square(x element) element {
	return w.product(x, x, fmt.Sprintf("(x^%v)²", x.exponent))
}

func (w *worksheet) product(x, y element, formula string) element {
	z := element{x.exponent.Add(y.exponent), x.value.Mul(y.value)}
	value := fmt.Sprintf(", of %d bits", z.value.BitLen())
	if z.value.BitLen() <= maxShownBits {
		value = " = " + z.value.String()
	}
	w.lines = append(w.lines, fmt.Sprintf("x^%v = %s%s", z.exponent, formula, value))
	return z
}

// line returns product i, and a dash once the method has finished.
func (w *worksheet) line(i int) string {
	if i < len(w.lines) {
		return w.lines[i]
	}
	return "-"
}
