package main

import (
	"math"

	"example.com/bignum/internal/fft/formula"
	a "example.com/bignum/internal/gen/_asm/arm"
	"example.com/bignum/internal/gen/_asm/arm/neon"
)

type (
	value  = neon.Value
	number = formula.Complex[value]
	source = formula.Source[value]
)

// Package fft lays its points out four at a time, so each of its vectors is two registers here, called halves.
const (
	side         = 4
	halves       = side / neon.Lanes
	complexWords = 2 * side
)

// A kernel runs package formula on arm64.
type kernel struct {
	*neon.Kernel
	plane     formula.Plane[value]
	constants map[float64]value
	// products are the values that the formulas read only once. Other addends are copied before a fused operation spoils them.
	products map[value]bool
}

func begin(name, parameters string) *kernel {
	k := &kernel{Kernel: neon.Begin(name, parameters), constants: map[float64]value{}, products: map[value]bool{}}
	k.plane = formula.Plane[value]{Floats: k}
	return k
}

// holdFactors holds the constants of a DFT, two to a register.
func (k *kernel) holdFactors(radix int) {
	factors := formula.Factors(radix)
	for i := 0; i < len(factors); i += 2 {
		low, high := factors[i], factors[min(i+1, len(factors)-1)]
		both := k.Repeated(math.Float64bits(low))
		word := a.Take()
		a.Move(word, a.Hex(math.Float64bits(high)))
		a.Op("VMOV", word, both.Register().Lane(1))
		a.Free(word)
		k.constants[low], k.constants[high] = both.Lane(0), both.Lane(1)
	}
}

func (k *kernel) holdWhole(c float64) { k.constants[c] = k.Repeated(math.Float64bits(c)) }

func (k *kernel) Constant(c float64) value {
	held, ok := k.constants[c]
	if !ok {
		panic("a constant is not held")
	}
	return held
}

// laneLast orders two factors, since only the last may be a single lane.
func laneLast(x, y value) (first, last value) {
	if x.IsWhole() {
		return x, y
	}
	return y, x
}

func (k *kernel) Mul(x, y value) value {
	z := k.Kernel.Mul(laneLast(x, y))
	k.products[z] = true
	return z
}

func (k *kernel) fused(op a.FloatOp, x, m, n value) value {
	if !k.products[x] {
		x = k.Copy(x)
	}
	m, n = laneLast(m, n)
	z := k.Fused(op, x, m, n)
	k.products[z] = true
	return z
}

func (k *kernel) PlusProduct(x, m, n value) value { return k.fused(a.FMLA, x, m, n) }
func (k *kernel) LessProduct(x, m, n value) value { return k.fused(a.FMLS, x, m, n) }

// load returns one half of complex vector i.
func (k *kernel) load(base a.Reg, i, half int) number {
	return number{Re: k.Load(base, 2*halves*i+half), Im: k.Load(base, 2*halves*i+halves+half)}
}

// storeBy sets one half of complex vector i.
func storeBy(store func(a.Reg, int, value), base a.Reg, i, half int, x number) {
	store(base, 2*halves*i+half, x.Re)
	store(base, 2*halves*i+halves+half, x.Im)
}

// twiddles loads so many from a place in a table. Each is the two lanes of one register.
func (k *kernel) twiddles(table a.Reg, first, radix int) source {
	loaded := make([]value, radix)
	for p := 1; p < radix; p++ {
		loaded[p] = k.Load(table, first+p-1)
	}
	return func(p int) number { return number{Re: loaded[p].Lane(0), Im: loaded[p].Lane(1)} }
}

// rows returns the addresses of n rows, the first at base, that lie a distance in bytes times 2^shift apart.
func rows(base, distance a.Reg, shift, n int) []a.Reg {
	all := a.TakeWords(n)
	a.Move(all[0], base)
	for i := 1; i < n; i++ {
		a.Add(all[i], all[i-1], a.Left(distance, shift))
	}
	return all
}
