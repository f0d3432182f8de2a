package main

import (
	"fmt"

	"example.com/bignum/internal/fft/formula"
	a "example.com/bignum/internal/gen/_asm/arm"
	"example.com/bignum/internal/gen/_asm/arm/neon"
	"example.com/bignum/internal/gen/_asm/contract"
	"example.com/bignum/internal/gen/_asm/schedule"
)

// pairs of lanes make a group.
const pairs = formula.Group / neon.Lanes

// A cutter holds the fields of package fft's type of that name, for one pair of lanes.
type cutter struct {
	mask, flip, offset, bytePlaces value
	firstByte                      int
}

func (k *kernel) loadCutter(fields a.Reg, pair int) cutter {
	field := func(i int) value { return k.Load(fields, i*pairs+pair) }
	return cutter{field(1), field(2), field(3), field(4), pair / 2 * 8}
}

// digits returns two balanced digits of the group whose bits lie at an address.
func (k *kernel) digits(c cutter, group a.Reg) value {
	pick := func(v []a.Vector) { a.Op("VTBL", v[1].Bytes(), "["+v[0].Bytes()+"]", v[2].Bytes()) }
	bits := k.Step(2, schedule.ToNewRegister, pick, k.LoadFrom(a.Byte(group, c.firstByte)), c.bytePlaces)
	bits = k.OnBits("VEOR", k.And(bits, c.mask), c.flip)
	return k.Sub(k.Add(bits, c.offset), k.Constant(formula.Rounder))
}

// first emits the first level of butterflies, which takes its inputs from the bits of a number.
func first(radix int, imaginary bool) {
	name, parts := "firstReal", 1
	if imaginary {
		name, parts = "firstComplex", 2
	}
	k := begin(fmt.Sprint(name, radix), contract.FirstParams)
	k.holdFactors(radix)
	k.holdWhole(formula.Rounder)
	if !imaginary {
		k.holdWhole(0)
	}
	base, distance := a.Base("z"), a.Arg("pitch")
	z := rows(base, distance, 3, radix)
	a.Free(base, distance)
	base, distance = a.Base("bits"), a.Arg("bitsPitch")
	bits := rows(base, distance, 0, parts*radix)
	a.Free(base, distance)
	table, fields := a.Base("twiddles"), a.Arg("cutter")
	twiddle := k.twiddles(table, 0, radix)
	a.Free(table)

	a.Repeat(a.Arg("run"), 2*formula.Group, func() {
		for pair := range pairs { // one at a time, for the registers' sake
			k.Scheduled(func() {
				c := k.loadCutter(fields, pair)
				re := func(p int) value { return k.digits(c, bits[p]) }
				out := func(j int, x number) { storeBy(k.Store, z[j], pair/halves, pair%halves, x) }
				if imaginary {
					k.plane.Forward(radix, func(p int) number { return number{Re: re(p), Im: re(radix + p)} }, twiddle, out)
				} else {
					k.plane.ForwardReal(radix, re, twiddle, out)
				}
			})
		}
		a.Advance(2*formula.Group, z...)
		width := a.Arg("width")
		for _, row := range bits {
			a.Add(row, row, width)
		}
	})
	k.End()
}

func (k *kernel) AddWords(x, y value) value { return k.OnWords("VADD", x, y) }
func (k *kernel) And(x, y value) value      { return k.OnBits("VAND", x, y) }

func (k *kernel) Shift(x value, distance int) value {
	instruction := "VSHL"
	switch {
	case distance == 0:
		return x
	case distance < 0:
		instruction, distance = "VUSHR", -distance
	}
	return k.Step(2, schedule.ToNewRegister, func(v []a.Vector) { a.Op(instruction, a.Imm(distance), v[0], v[1]) }, x)
}

// join emits the kernel that rounds coefficients and carries them into bits. The real parts of the
// two rows are the two lanes of one chain of carries, and their imaginary parts those of another.
func join(width int) {
	k := begin(fmt.Sprint("join", width), contract.JoinParams)
	z, x := rows(a.Base("z"), a.Arg("zPitch"), 3, side), rows(a.Base("x"), a.Arg("pitch"), 3, 2)
	scale, rounder := k.LoadWord(a.Argument("scale")).Lane(0), k.LoadWord(a.Argument("rounder"))
	biased, mask := k.OnWords("VZIP1", rounder, rounder), k.Repeated(1<<width-1)
	carries := a.Arg("carries")
	held := []value{k.Load(carries, 0), k.Load(carries, 1)}

	a.Repeat(a.Arg("pitch"), 2*formula.Group, func() {
		k.Scheduled(func() {
			for part, carry := range held {
				var coefficients []value
				for pair := range pairs {
					at := pair/halves*2*halves + part*halves + pair%halves
					upper, lower := k.roundedAt(x[0], at, scale, biased), k.roundedAt(x[1], at, scale, biased)
					coefficients = append(coefficients, k.OnWords("VZIP1", upper, lower), k.OnWords("VZIP2", upper, lower))
				}
				words, next := formula.Join(k, coefficients, carry, mask, width)
				for i := 0; i < len(words); i += 2 {
					above := words[min(i+1, len(words)-1)]
					k.Store(z[2*part], i/2, k.OnWords("VZIP1", words[i], above))
					k.Store(z[2*part+1], i/2, k.OnWords("VZIP2", words[i], above))
				}
				k.Step(1, schedule.ToMemory, func(v []a.Vector) { a.Op("VMOV", v[0].Bytes(), carry.Register().Bytes()) }, next)
			}
		})
		a.Advance(2*formula.Group, x...)
		for _, segment := range z {
			a.Add(segment, segment, a.Imm(width))
		}
	})
	for part, carry := range held {
		k.Store(carries, part, carry)
	}
	k.End()
}

// roundedAt returns the biased integers nearest to vector i of a row, times the scale.
func (k *kernel) roundedAt(row a.Reg, i int, scale, biased value) value {
	return k.PlusProduct(biased, k.Load(row, i), scale)
}
