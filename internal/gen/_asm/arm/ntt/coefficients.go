package main

import (
	"fmt"
	"math"

	a "example.com/bignum/internal/gen/_asm/arm"
	"example.com/bignum/internal/gen/_asm/contract"
	"example.com/bignum/internal/gen/_asm/schedule"
	"example.com/bignum/internal/ntt/formula"
)

// pack converts a part of a coefficient by making it the mantissa of a power of two, and subtracting that.
func (n *backEnd) pack(width int) {
	n.beginModular(fmt.Sprint("pack", width), "z, x []uint64, ahead int")
	z, x, ahead := a.Base("z"), a.Base("x"), a.Arg("ahead")
	a.Add(ahead, x, a.Left(ahead, 3))
	masks, powers := map[int]value{}, map[int]value{}
	for from := 0; from < width; from += formula.LowBits { // a part is loaded from the byte that it starts in
		masks[from] = n.Repeated((1<<min(width-from, formula.LowBits) - 1) << (from % 8))
		powers[from] = n.Repeated(math.Float64bits(math.Ldexp(1, 52+from-from%8)))
	}
	n.useConstant(formula.Shortfall)
	insertOutsideMask := func(v []a.Vector) { a.Op("VBIF", v[1].Bytes(), v[0].Bytes(), v[2].Bytes()) }
	bytes := width / 8
	a.Loop(a.Len("z"), contract.Group, func() {
		a.Op("PRFM", a.Word(ahead, 0), a.Text("PLDL2KEEP"))
		n.Scheduled(func() {
			for i := range contract.Group / lanes {
				n.Store(z, i, n.field.Pack(width, func(from, _ int) value {
					at := i*lanes*bytes + from/8
					words := n.OnWords("VZIP1", n.LoadWord(a.Byte(x, at)), n.LoadWord(a.Byte(x, at+bytes)))
					return n.Sub(n.Step(2, schedule.OverLastSource, insertOutsideMask, powers[from], masks[from], words), powers[from])
				}))
			}
		})
		a.Advance(contract.Group, z)
		a.Advance(contract.Group*width/64, x, ahead)
	})
	n.End()
}

// garner emits the conversion of residues to mixed-radix digits. Each prime
// has a loop of its own, which keeps the dependency chains short; the last loop
// also turns all the digits into integers.
func (n *backEnd) garner(primes int) {
	n.begin(fmt.Sprint("garner", primes), "x []uint64, pitch, n int, constants *[4][8]uint64")
	constants, pitch := a.Arg("constants"), a.Arg("pitch")
	for index := range primes {
		restore := n.Scope()
		n.useModulus(a.Word(constants, 8*index))
		p := n.constants[formula.Prime]
		n.constants[formula.Prime] = n.OnWords("VZIP1", p, p)
		rows, inverses := []a.Reg{a.Base("x")}, []factor{}
		for before := range index {
			rows, inverses = append(rows, a.Take()), append(inverses, n.factorAt(a.Word(constants, 8*index+5+before)))
			a.Add(rows[before+1], rows[before], a.Left(pitch, 3))
		}
		n.Loop(a.Arg("n"), tileWords, rows, func() {
			for i := range tileVectors {
				var digits []value
				for _, row := range rows {
					digits = append(digits, n.Load(row, i))
				}
				n.field.Garner(digits[index:], index, func(before, _ int) value { return digits[before] }, func(before int) factor { return inverses[before] })
				if index < primes-1 {
					n.Store(rows[index], i, digits[index])
					continue
				}
				for k, digit := range digits {
					n.Store(rows[k], i, n.Unary(a.FCVTNS, 3, digit))
				}
			}
		})
		restore()
	}
	n.End()
}
