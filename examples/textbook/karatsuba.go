package main

import (
	"fmt"
	"strings"

	"example.com/bignum/karatsuba"
	"example.com/bignum/natural"
	"example.com/bignum/natural/cost"
	"example.com/bignum/schoolbook"
)

// karatsubaReport shows the outermost level of a·b, and the cost of all the levels.
func karatsubaReport(a, b natural.Natural, cutoff uint) (string, error) {
	if err := checkBits("karatsuba takes numbers", max(a.BitLen(), b.BitLen()), maxKaratsubaBits); err != nil {
		return "", err
	}
	var out strings.Builder
	var product natural.Natural
	var total cost.Ops
	if split, ok := karatsuba.SplitBits(a, b, cutoff); ok {
		writeHalves(&out, a, b, split)
		product, total = split.P, writeSteps(&out, split)
	} else {
		fmt.Fprintf(&out, "No split: the shorter operand's length, %d, is within the cutoff, %d, so schoolbook does it all.\n",
			min(a.BitLen(), b.BitLen()), max(cutoff, 1))
		product, total = karatsuba.MulBits(a, b, cutoff)
	}
	_, school := schoolbook.MulBits(a, b)
	fmt.Fprintf(&out, "\nresult: %v\nbit operations: %s\nby schoolbook: %d\n", product, byKind(total), school.Ops.Total())
	return out.String(), nil
}

func writeHalves(out *strings.Builder, a, b natural.Natural, s karatsuba.Split) {
	fmt.Fprintf(out, "n = %d bits, split above the low %d\n", s.N, s.H)
	write := func(name string, whole, high, low natural.Natural) {
		fmt.Fprintf(out, "%s = %v = %0*b %0*b in binary: ", name, whole, s.N-s.H, high, s.H, low)
		fmt.Fprintf(out, "%s0 = %v, %s1 = %v\n", name, high, name, low)
	}
	write("a", a, s.A0, s.A1)
	write("b", b, s.B0, s.B1)
}

// writeSteps returns the sum of the costs it writes.
func writeSteps(out *strings.Builder, s karatsuba.Split) (total cost.Ops) {
	line := func(formula string, x natural.Natural, operator string, y, value natural.Natural) string {
		return fmt.Sprintf("%-18s = %v%s%v = %v", formula, x, operator, y, value)
	}
	uHat := s.U.Lsh(uint(s.H))
	steps := [len(s.Ops)][]string{
		{line("s0 = a0 + a1", s.A0, " + ", s.A1, s.S0), line("s1 = b0 + b1", s.B0, " + ", s.B1, s.S1)},
		{line("p0 = a0·b0", s.A0, "·", s.B0, s.P0), line("p1 = a1·b1", s.A1, "·", s.B1, s.P1), line("p2 = s0·s1", s.S0, "·", s.S1, s.P2)},
		{line("t  = p0 + p1", s.P0, " + ", s.P1, s.T)},
		{line("u  = p2 − t", s.P2, " − ", s.T, s.U), line(fmt.Sprint("û  = u·2^", s.H), s.U, "·2^", natural.New(uint64(s.H)), uHat)},
		{line(fmt.Sprintf("v  = p0·2^%d + p1", 2*s.H), s.P0, fmt.Sprintf("·2^%d + ", 2*s.H), s.P1, s.V)},
		{line("p  = v + û", s.V, " + ", uHat, s.P)},
	}
	const row = "%-4s  %14s  %s\n"
	fmt.Fprintf(out, "\n"+row, "step", "bit operations", "values")
	for i, lines := range steps {
		fmt.Fprintf(out, row, fmt.Sprintf("(%d)", i+1), fmt.Sprint(s.Ops[i].Total()), lines[0])
		for _, further := range lines[1:] {
			fmt.Fprintf(out, row, "", "", further)
		}
		total = total.Add(s.Ops[i])
	}
	return total
}
