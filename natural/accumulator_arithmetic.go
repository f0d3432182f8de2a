package natural

import (
	"example.com/bignum/internal/double"
	"example.com/bignum/internal/inplace"
	"example.com/bignum/internal/limb"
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
func (a *Accumulator) Mul(y Natural) {
	if y.isInline() && len(a.number.Words) <= inlineWords {
		a.change().MulDouble(y.double())
	} else {
		a.mul(a.natural(y))
	}
}

// MulInt multiplies a by y.
func (a *Accumulator) MulInt(y Int) { a.mul(a.first(y)) }

// MulWord multiplies a by y.
func (a *Accumulator) MulWord(y uint64) {
	if y != 0 && len(a.number.Words) < maxWords {
		a.change().MulWord(y)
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
func (a *Accumulator) Div(y Natural) { a.change().Div(asDivisor(a.natural(y))) }

// DivInt divides a by y, as [Int.Div] does.
func (a *Accumulator) DivInt(y Int) { a.change().Div(asDivisor(a.first(y))) }

// DivAcc divides a by y, as [Int.Div] does.
func (a *Accumulator) DivAcc(y *Accumulator) { a.change().Div(asDivisor(y.value())) }

// DivWord divides a by y and returns the remainder, as [Int.DivMod] does.
func (a *Accumulator) DivWord(y uint64) (remainder uint64) {
	if y == 0 {
		panic(ErrDivisionByZero)
	}
	return a.change().DivWord(y)
}

// Mod reduces a modulo y, as [Int.Mod] does.
func (a *Accumulator) Mod(y Natural) { a.change().Mod(asDivisor(a.natural(y))) }

// ModInt reduces a modulo y, as [Int.Mod] does.
func (a *Accumulator) ModInt(y Int) { a.change().Mod(asDivisor(a.first(y))) }

// ModWord reduces a modulo y, as [Int.Mod] does.
func (a *Accumulator) ModWord(y uint64) { a.Mod(New(y)) }

// ModAcc reduces a modulo y, as [Int.Mod] does.
func (a *Accumulator) ModAcc(y *Accumulator) { a.change().Mod(asDivisor(y.value())) }

// Neg changes the sign of a.
func (a *Accumulator) Neg() {
	z := a.change()
	z.Value = z.Neg()
}

// Lsh multiplies a by 2^n.
func (a *Accumulator) Lsh(n uint) {
	if length := uint(a.BitLen()); length > 0 && n > MaxBits-length {
		panic(ErrTooLarge)
	}
	a.change().Lsh(n)
}

// Rsh divides a by 2^n, rounding toward −∞.
func (a *Accumulator) Rsh(n uint) { a.change().Rsh(n) }

func (a *Accumulator) addNatural(y Natural, negative bool) {
	if z := a.change(); y.isInline() && len(z.Words) <= inlineWords {
		z.AddDouble(y.double(), negative)
	} else {
		z.Add(inplace.Value{Words: y.wordsIn(&a.room[0]), Negative: negative && !y.IsZero()})
		a.checkLength()
	}
}

func (a *Accumulator) add(y inplace.Value) {
	a.change().Add(y)
	a.checkLength()
}

func (a *Accumulator) mul(y inplace.Value) {
	checkFactors(a.value().Words, y.Words)
	a.change().Mul(y)
	a.checkLength()
}

func (a *Accumulator) addMul(x, y inplace.Value) {
	checkFactors(x.Words, y.Words)
	a.change().AddMul(x, y)
	a.checkLength()
}

// checkFactors refuses a product that is surely longer than MaxBits.
func checkFactors(x, y []uint64) {
	if len(x)+len(y) > maxWords && limb.BitLen(x)-1 > MaxBits-limb.BitLen(y) {
		panic(ErrTooLarge)
	}
}

func (a *Accumulator) checkLength() {
	if len(a.number.Words) > maxWords {
		a.number = inplace.Number{}
		panic(ErrTooLarge)
	}
}

func asDivisor(y inplace.Value) inplace.Value {
	if len(y.Words) == 0 {
		panic(ErrDivisionByZero)
	}
	return y
}
