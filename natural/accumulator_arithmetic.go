package natural

import (
	"example.com/bignum/internal/double"
	"example.com/bignum/internal/inplace"
)

// Add adds y to a.
func (a *Accumulator) Add(y Natural) { a.addNatural(y, false) }

// AddInt adds y to a.
func (a *Accumulator) AddInt(y Int) { a.addNatural(y.Abs(), y.isNegative()) }

// AddWord adds y to a.
func (a *Accumulator) AddWord(y uint64) { a.Add(New(y)) }

// AddAcc adds y to a.
func (a *Accumulator) AddAcc(y *Accumulator) { a.add(y.value()) }

// Sub subtracts y from a.
func (a *Accumulator) Sub(y Natural) { a.addNatural(y, true) }

// SubInt subtracts y from a.
func (a *Accumulator) SubInt(y Int) { a.addNatural(y.Abs(), !y.isNegative()) }

// SubWord subtracts y from a.
func (a *Accumulator) SubWord(y uint64) { a.Sub(New(y)) }

// SubAcc subtracts y from a.
func (a *Accumulator) SubAcc(y *Accumulator) { a.add(y.value().Neg()) }

// Mul multiplies a by y.
func (a *Accumulator) Mul(y Natural) { a.mul(a.natural(y)) }

// MulInt multiplies a by y.
func (a *Accumulator) MulInt(y Int) { a.mul(a.first(y)) }

// MulWord multiplies a by y.
func (a *Accumulator) MulWord(y uint64) {
	if y != 0 && len(a.number.Words) < maxWords {
		z := a.change()
		z.Words = inplace.MulWord(z.Words, z.Words, y)
	} else {
		a.mul(a.natural(New(y)))
	}
}

// MulAcc multiplies a by y.
func (a *Accumulator) MulAcc(y *Accumulator) { a.mul(y.value()) }

// AddMul adds x·y to a.
func (a *Accumulator) AddMul(x, y Natural) { a.AddMulInt(x.Int(), y.Int()) }

// AddMulInt adds x·y to a.
func (a *Accumulator) AddMulInt(x, y Int) {
	if bothInlineInts(x, y) && x.high|y.high == 0 {
		a.addNatural(inline(double.Product(x.low, y.low)), x.isNegative() != y.isNegative())
	} else {
		a.addMul(a.first(x), a.second(y))
	}
}

// AddMulWord adds x·y to a.
func (a *Accumulator) AddMulWord(x Natural, y uint64) { a.AddMul(x, New(y)) }

// AddMulAcc adds x·y to a.
func (a *Accumulator) AddMulAcc(x, y *Accumulator) { a.addMul(x.value(), y.value()) }

// AddMulAccWord adds x·y to a.
func (a *Accumulator) AddMulAccWord(x *Accumulator, y uint64) {
	a.addMul(x.value(), a.second(IntFrom(y)))
}

// SubMul subtracts x·y from a.
func (a *Accumulator) SubMul(x, y Natural) { a.SubMulInt(x.Int(), y.Int()) }

// SubMulInt subtracts x·y from a.
func (a *Accumulator) SubMulInt(x, y Int) { a.AddMulInt(x.Neg(), y) }

// SubMulWord subtracts x·y from a.
func (a *Accumulator) SubMulWord(x Natural, y uint64) { a.SubMul(x, New(y)) }

// SubMulAcc subtracts x·y from a.
func (a *Accumulator) SubMulAcc(x, y *Accumulator) { a.addMul(x.value().Neg(), y.value()) }

// SubMulAccWord subtracts x·y from a.
func (a *Accumulator) SubMulAccWord(x *Accumulator, y uint64) {
	a.addMul(x.value().Neg(), a.second(IntFrom(y)))
}

// Div divides a by y, as [Int.Div] does.
func (a *Accumulator) Div(y Natural) { a.div(a.natural(y)) }

// DivInt divides a by y, as [Int.Div] does.
func (a *Accumulator) DivInt(y Int) { a.div(a.first(y)) }

// DivAcc divides a by y, as [Int.Div] does.
func (a *Accumulator) DivAcc(y *Accumulator) { a.div(y.value()) }

// DivWord divides a by y and returns the remainder, as [Int.DivMod] does.
func (a *Accumulator) DivWord(y uint64) (remainder uint64) {
	if y == 0 {
		panic(ErrDivisionByZero)
	}
	z := a.change()
	if z.Words, remainder = inplace.DivWord(z.Words, z.Words, y); z.Negative && remainder != 0 {
		z.Words, remainder = inplace.Increment(z.Words), y-remainder
	}
	return remainder
}

// Mod reduces a modulo y, as [Int.Mod] does.
func (a *Accumulator) Mod(y Natural) { a.mod(a.natural(y)) }

// ModInt reduces a modulo y, as [Int.Mod] does.
func (a *Accumulator) ModInt(y Int) { a.mod(a.first(y)) }

// ModWord reduces a modulo y, as [Int.Mod] does.
func (a *Accumulator) ModWord(y uint64) { a.Mod(New(y)) }

// ModAcc reduces a modulo y, as [Int.Mod] does.
func (a *Accumulator) ModAcc(y *Accumulator) { a.mod(y.value()) }

// Neg changes the sign of a.
func (a *Accumulator) Neg() {
	z := a.change()
	*z = z.Neg()
}

// Lsh multiplies a by 2^n.
func (a *Accumulator) Lsh(n uint) {
	if inplace.ShiftPasses(a.number.Words, n, MaxBits) {
		panic(ErrTooLarge)
	}
	z := a.change()
	z.Words = inplace.Lsh(z.Words, z.Words, n)
}

// Rsh divides a by 2^n, rounding toward −∞.
func (a *Accumulator) Rsh(n uint) {
	if z := a.change(); z.Negative {
		z.Words = inplace.RshUp(z.Words, z.Words, n)
	} else {
		z.Words = inplace.Rsh(z.Words, z.Words, n)
	}
}

func (a *Accumulator) addNatural(y Natural, negative bool) {
	a.add(inplace.Signed(y.wordsIn(&a.room[0]), negative))
}

func (a *Accumulator) add(y inplace.Value) {
	z := a.change()
	*z = inplace.Sum(z.Words, *z, y)
	a.checkLength()
}

func (a *Accumulator) mul(y inplace.Value) {
	checkFactors(a.number.Words, y.Words)
	z := a.change()
	*z = inplace.Signed(inplace.MulBy(z.Words, y.Words), z.Negative != y.Negative)
	a.checkLength()
}

func (a *Accumulator) addMul(x, y inplace.Value) {
	checkFactors(x.Words, y.Words)
	switch z, negative := a.change(), x.Negative != y.Negative; {
	case len(y.Words) == 1:
		*z = inplace.AddRow(*z, x.Words, y.Words[0], negative)
	case len(x.Words) == 1:
		*z = inplace.AddRow(*z, y.Words, x.Words[0], negative)
	default:
		a.spare = inplace.Mul(a.spare, x.Words, y.Words)
		*z = inplace.Sum(z.Words, *z, inplace.Signed(a.spare, negative))
	}
	a.checkLength()
}

func (a *Accumulator) div(y inplace.Value) {
	checkNonzero(y)
	z := a.change()
	*z = inplace.EuclideanDiv(z.Words, *z, y)
}

func (a *Accumulator) mod(y inplace.Value) {
	checkNonzero(y)
	if z := a.change(); z.Negative {
		z.Words, z.Negative = inplace.NegativeMod(z.Words, z.Words, y.Words), false
	} else {
		z.Words = inplace.Mod(z.Words, z.Words, y.Words)
	}
}

func checkFactors(x, y []uint64) {
	if inplace.ProductPasses(x, y, MaxBits) {
		panic(ErrTooLarge)
	}
}

func (a *Accumulator) checkLength() {
	if len(a.number.Words) > maxWords {
		a.number, a.spare = inplace.Value{}, nil
		panic(ErrTooLarge)
	}
}

func checkNonzero(divisor inplace.Value) {
	if len(divisor.Words) == 0 {
		panic(ErrDivisionByZero)
	}
}
