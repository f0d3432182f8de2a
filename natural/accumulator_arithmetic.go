package natural

import (
	"example.com/bignum/internal/div"
	"example.com/bignum/internal/double"
	"example.com/bignum/internal/inplace"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/rawmem"
)

// Add adds y to a.
func (a *Accumulator) Add(y Natural) { a.add(y, false) }

// AddInt adds y to a.
func (a *Accumulator) AddInt(y Int) { a.add(y.Abs(), y.isNegative()) }

// AddWord adds y to a.
func (a *Accumulator) AddWord(y uint64) { a.Add(New(y)) }

// AddAcc adds y to a.
func (a *Accumulator) AddAcc(y *Accumulator) { a.add(borrowed(y.value().Words), y.number.Negative) }

// Sub subtracts y from a.
func (a *Accumulator) Sub(y Natural) { a.add(y, true) }

// SubInt subtracts y from a.
func (a *Accumulator) SubInt(y Int) { a.add(y.Abs(), !y.isNegative()) }

// SubWord subtracts y from a.
func (a *Accumulator) SubWord(y uint64) { a.Sub(New(y)) }

// SubAcc subtracts y from a.
func (a *Accumulator) SubAcc(y *Accumulator) { a.add(borrowed(y.value().Words), !y.number.Negative) }

// Mul multiplies a by y.
func (a *Accumulator) Mul(y Natural) { a.mul(y, false) }

// MulInt multiplies a by y.
func (a *Accumulator) MulInt(y Int) { a.mul(y.Abs(), y.isNegative()) }

// MulWord multiplies a by y.
func (a *Accumulator) MulWord(y uint64) { a.mul(New(y), false) }

// MulAcc multiplies a by y.
func (a *Accumulator) MulAcc(y *Accumulator) { a.mul(borrowed(y.value().Words), y.number.Negative) }

// AddMul adds x·y to a.
func (a *Accumulator) AddMul(x, y Natural) { a.AddMulInt(x.Int(), y.Int()) }

// AddMulInt adds x·y to a.
func (a *Accumulator) AddMulInt(x, y Int) {
	if bothInlineInts(x, y) && x.high|y.high == 0 {
		a.add(inline(double.Product(x.low, y.low)), x.isNegative() != y.isNegative())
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

// Div sets a to the Euclidean quotient of a by y, whose remainder is never negative.
func (a *Accumulator) Div(y Natural) {
	x := a.change()
	if len(x.Words) == 1 && !x.Negative && y.isWord() && y.lo != 0 {
		a.setOnlyWord(x.Words[0] / y.lo)
		return
	}
	a.div(a.natural(y))
}

// DivInt sets a to the Euclidean quotient of a by y, whose remainder is never negative.
func (a *Accumulator) DivInt(y Int) { a.div(a.first(y)) }

// DivAcc sets a to the Euclidean quotient of a by y, whose remainder is never negative.
func (a *Accumulator) DivAcc(y *Accumulator) { a.div(y.value()) }

// DivWord sets a to a / y, rounded toward −∞, and returns the remainder.
func (a *Accumulator) DivWord(y uint64) (remainder uint64) {
	if y == 0 {
		panic(ErrDivisionByZero)
	}
	z := a.change()
	remainder = div.ByWord(nil, z.Words, z.Words, y)
	z.Words = limb.Trim(z.Words)
	if z.Negative && remainder != 0 {
		z.Words = inplace.Increment(z.Words)
		return y - remainder
	}
	return remainder
}

// Mod sets a to the remainder of a by y, which is never negative.
func (a *Accumulator) Mod(y Natural) {
	x := a.change()
	if len(x.Words) == 1 && !x.Negative && y.isWord() && y.lo != 0 {
		a.setOnlyWord(x.Words[0] % y.lo)
		return
	}
	a.mod(a.natural(y))
}

// ModInt sets a to the remainder of a by y, which is never negative.
func (a *Accumulator) ModInt(y Int) { a.mod(a.first(y)) }

// ModWord sets a to the remainder of a by y, which is never negative.
func (a *Accumulator) ModWord(y uint64) { a.Mod(New(y)) }

// ModAcc sets a to the remainder of a by y, which is never negative.
func (a *Accumulator) ModAcc(y *Accumulator) { a.mod(y.value()) }

// Neg changes the sign of a.
func (a *Accumulator) Neg() {
	z := a.change()
	*z = z.Neg()
}

// Lsh multiplies a by 2^n.
func (a *Accumulator) Lsh(n uint) {
	x := a.change().Words
	switch {
	case inplace.IsShortLsh(cap(x), len(x), n):
		a.setLength(inplace.LshShort(rawmem.ArrayOf(x), rawmem.ArrayOf(x), len(x), n))
	case inplace.ShiftPasses(x, n, MaxBits):
		panic(ErrTooLarge)
	default:
		a.number.Words = inplace.Lsh(x, x, n)
	}
}

// Rsh divides a by 2^n, rounding toward −∞.
func (a *Accumulator) Rsh(n uint) {
	x := a.change().Words
	switch {
	case a.number.Negative:
		a.number.Words = inplace.RshUp(x, x, n)
	case inplace.IsShortRsh(len(x), len(x), n):
		a.setLength(inplace.RshShort(rawmem.ArrayOf(x), rawmem.ArrayOf(x), len(x), n))
	default:
		a.number.Words = inplace.Rsh(x, x, n)
	}
}

// LowBits sets a to its remainder by 2^n, which is never negative. That is
// the lowest n bits of a, in two's complement if a is negative.
func (a *Accumulator) LowBits(n uint) {
	z := a.change()
	if z.Negative && n > MaxBits {
		panic(ErrTooLarge)
	}
	*z = inplace.Value{Words: inplace.LowBits(*z, n)}
}

// borrowed returns trimmed words as an operand of add or mul. The operand is no true Natural,
// because its words may be few and will change.
func borrowed(x []uint64) Natural { return Natural{limbs: rawmem.String(x)} }

func (a *Accumulator) setLength(n int) { a.number.Words = a.number.Words[:n] }

// add adds the operand, with the sign given, to a.
func (a *Accumulator) add(operand Natural, negative bool) {
	z, nz := rawmem.ArrayOf(a.number.Words), len(a.number.Words)
	y, ny := a.array(operand)
	if a.self != a || !inplace.IsShortSum(cap(a.number.Words)-1, nz, ny) {
		a.addWords(operand.wordsIn(&a.room[0]), negative)
		return
	}
	a.version++
	if a.number.Negative == negative {
		a.setLength(inplace.AddShort(z, z, y, nz, ny))
		return
	}
	n, sign := inplace.DistanceShort(z, z, y, nz, ny)
	a.setLength(n)
	a.number.Negative = negative == (sign < 0) && n > 0
}

func (a *Accumulator) addWords(y []uint64, negative bool) {
	z := a.change()
	sum, less := inplace.Sum(z.Words, z.Words, y, z.Negative == negative)
	z.Words, z.Negative = sum, z.Negative != less && len(sum) > 0
	a.checkLength()
}

// mul multiplies a by the operand, with the sign given.
func (a *Accumulator) mul(operand Natural, negative bool) {
	z, nz := rawmem.ArrayOf(a.number.Words), len(a.number.Words)
	y, ny := a.array(operand)
	if a.self != a || !inplace.IsShortProduct(cap(a.number.Words), nz, ny) {
		a.mulValue(inplace.Signed(operand.wordsIn(&a.room[0]), negative))
		return
	}
	a.version++
	a.number.Negative = a.number.Negative != negative
	if ny == 1 {
		a.setLength(inplace.MulRowShort(z, z, nz, y[0]))
	} else {
		a.setLength(inplace.MulShort(z, z, y, nz, ny))
	}
}

func (a *Accumulator) mulValue(y inplace.Value) {
	z := a.change()
	checkFactors(z.Words, y.Words)
	*z = inplace.Signed(inplace.MulBy(z.Words, y.Words), z.Negative != y.Negative)
	a.checkLength()
}

func (a *Accumulator) addMul(x, y inplace.Value) {
	checkFactors(x.Words, y.Words)
	z, negative := a.change(), x.Negative != y.Negative
	switch {
	case len(y.Words) == 1:
		*z = inplace.AddRow(*z, x.Words, y.Words[0], negative)
	case len(x.Words) == 1:
		*z = inplace.AddRow(*z, y.Words, x.Words[0], negative)
	default:
		a.spare = inplace.Mul(a.spare, x.Words, y.Words)
		a.add(borrowed(a.spare), negative)
	}
	a.checkLength()
}

func (a *Accumulator) div(y inplace.Value) {
	checkNonzero(y)
	z := a.change()
	if z.Negative {
		z.Words, _, _ = inplace.DivideRounding(div.Quotient.Rounded(div.Up), z.Words, nil, z.Words, y.Words)
	} else {
		z.Words, _ = inplace.Divide(div.Quotient, z.Words, nil, z.Words, y.Words)
	}
	z.Negative = z.Negative != y.Negative && len(z.Words) > 0
}

func (a *Accumulator) mod(y inplace.Value) {
	checkNonzero(y)
	z := a.change()
	if z.Negative {
		_, z.Words, _ = inplace.DivideRounding(div.Remainder.Rounded(div.Up), nil, z.Words, z.Words, y.Words)
	} else {
		_, z.Words = inplace.Divide(div.Remainder, nil, z.Words, z.Words, y.Words)
	}
	z.Negative = false
}

// setOnlyWord replaces a natural number of one word.
func (a *Accumulator) setOnlyWord(w uint64) {
	a.number.Words[0] = w
	a.setLength(inplace.WithTop(0, w))
}

func checkNonzero(divisor inplace.Value) {
	if len(divisor.Words) == 0 {
		panic(ErrDivisionByZero)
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
