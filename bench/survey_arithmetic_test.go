package bench

import (
	"math/big"

	"example.com/bignum/natural"
)

var (
	shiftedBy = alone.with(func(src source, v *set) { v.n = 1 + src.UintN(63) })
	farShift  = alone.named("far").sparse().with(func(src source, v *set) { v.n = uint(v.x.BitLen()/2) + src.UintN(8) })
	indexed   = alone.sparse().with(func(src source, v *set) { v.n = src.UintN(uint(v.x.BitLen())) })
	equal     = alone.named("equal").sparse().with(func(_ source, v *set) { v.y = natural.FromWords(v.x.Words()) })
	multiple  = byHalf.named("multiple").with(func(_ source, v *set) { v.x = v.x.SaturatingSub(v.x.Mod(v.y)) })
	wordAsN   = byWord.with(func(_ source, v *set) { v.n, _ = natural.To[uint](v.y) })
)

// powerOf gives a power of about the size.
func powerOf(name string, base func(src source, bits int) natural.Natural) shape {
	return newShape(name, func(src source, bits int) set {
		x := base(src, bits)
		return set{x: x, n: uint(bits / x.BitLen())}
	})
}

func init() {
	surveyed("Add", "add", func(v *set) { out.z = v.x.Add(v.y) }, balanced, byWord, byTwoWords)
	surveyed("Sub", "sub", func(v *set) { out.intZ = v.x.Sub(v.y) }, balanced, byWord.sparse())
	surveyed("SaturatingSub", "sub_or_zero", func(v *set) { out.z = v.x.SaturatingSub(v.y) }, balanced.sparse())
	surveyed("Inc", "inc", func(v *set) { out.z = v.x.Inc() }, alone.sparse())
	surveyed("Dec", "dec", func(v *set) { out.z = v.x.Dec() }, alone.sparse())
	surveyed("Sum", "sum", func(v *set) { out.z = natural.Sum(v.x, v.y, v.m, v.x) }, balanced.sparse())
	surveyed("Cmp", "cmp", func(v *set) { out.count = v.x.Cmp(v.y) }, balanced.sparse(), equal)
	surveyed("Equal", "equal", func(v *set) { out.ok = v.x.Equal(v.y) }, balanced.sparse(), equal)

	surveyed("Mul", "mul", func(v *set) { out.z = v.x.Mul(v.y) }, halves, balanced, byHalf.from(256), byWord, byTwoWords, unbalancedBy, byPowerOfTwo, bothShifted)
	surveyed("Square", "square", func(v *set) { out.z = v.x.Square() }, alone)
	surveyed("Product", "product", func(v *set) { out.z = natural.Product(v.x, v.y, v.m) }, balanced.sparse())
	surveyed("MulAdd", "muladd", func(v *set) { out.z = v.x.MulAdd(v.y, v.m) }, halves, balanced)
	surveyed("MulDiv", "muldiv", func(v *set) { out.z = v.x.MulDiv(v.y, v.m) }, balanced)
	surveyed("MulDivRound", "muldiv_ceil", func(v *set) { out.z = v.x.MulDivRound(v.y, v.m, big.ToPositiveInf) }, balanced.sparse())
	surveyed("Pow", "pow", func(v *set) { out.z = v.x.Pow(uint64(v.n)) },
		powerOf("word", func(src source, _ int) natural.Natural { return src.bits(32) }),
		powerOf("ten", func(source, int) natural.Natural { return natural.New(10) }),
		powerOf("two", func(source, int) natural.Natural { return natural.New(2) }).sparse(),
		powerOf("cube", func(src source, bits int) natural.Natural { return src.bits(bits / 3) }))

	surveyed("Div", "tdiv_q", func(v *set) { out.z = v.x.Div(v.y) }, divisions...)
	surveyed("Mod", "tdiv_r", func(v *set) { out.z = v.x.Mod(v.y) }, divisions...)
	surveyed("Mod", "tdiv_ui", func(v *set) { out.count = int(v.x.Mod(v.y).Word(0)) }, wordAsN.named("word-ui"))
	surveyed("DivMod", "tdiv_qr", func(v *set) { out.z, out.r = v.x.DivMod(v.y) }, divisions...)
	surveyed("DivExact", "div_exact", func(v *set) { out.z, out.ok = v.x.DivExact(v.y) }, multiple.sparse())
	surveyed("DivRound", "cdiv_q", func(v *set) { out.z = v.x.DivRound(v.y, big.ToPositiveInf) }, byHalf.sparse())

	surveyed("Lsh", "lsh", func(v *set) { out.z = v.x.Lsh(v.n) }, shiftedBy, farShift)
	surveyed("Rsh", "rsh", func(v *set) { out.z = v.x.Rsh(v.n) }, shiftedBy, farShift)
	surveyed("LowBits", "low_bits", func(v *set) { out.z = v.x.LowBits(v.n) }, indexed)
	surveyed("Cons", "cons", func(v *set) { out.z = natural.Cons(v.x, 1) }, alone.sparse())
	surveyed("And", "and", func(v *set) { out.z = v.x.And(v.y) }, balanced, byWord.sparse())
	surveyed("AndNot", "andnot", func(v *set) { out.z = v.x.AndNot(v.y) }, balanced.sparse())
	surveyed("Or", "or", func(v *set) { out.z = v.x.Or(v.y) }, balanced.sparse(), byWord.sparse())
	surveyed("Xor", "xor", func(v *set) { out.z = v.x.Xor(v.y) }, balanced.sparse())
	surveyed("Bit", "bit", func(v *set) { out.count = int(v.x.Bit(int(v.n))) }, indexed)
	surveyed("SetBit", "setbit", func(v *set) { out.z = v.x.SetBit(int(v.n), 1) }, indexed)
	surveyed("BitLen", "bitlen", func(v *set) { out.count = v.x.BitLen() }, alone.sparse())
	surveyed("OnesCount", "popcount", func(v *set) { out.count = v.x.OnesCount() }, alone.sparse())
	surveyed("TrailingZeroBits", "scan1", func(v *set) { out.count = int(v.x.TrailingZeroBits()) }, alone.sparse(), bothShifted)
}

func init() {
	both, divided := balanced.signed(), byHalf.signed()
	surveyed("Int.Add", "add", func(v *set) { out.intZ = v.signedX.Add(v.signedY) }, both)
	surveyed("Int.Sub", "sub", func(v *set) { out.intZ = v.signedX.Sub(v.signedY) }, both)
	surveyed("Int.Inc", "inc", func(v *set) { out.intZ = v.signedX.Inc() }, both)
	surveyed("Int.Dec", "dec", func(v *set) { out.intZ = v.signedX.Dec() }, both)
	surveyed("Int.Neg", "neg", func(v *set) { out.intZ = v.signedX.Neg() }, both)
	surveyed("Int.Abs", "abs", func(v *set) { out.z = v.signedX.Abs() }, both)
	surveyed("Int.Cmp", "cmp", func(v *set) { out.count = v.signedX.Cmp(v.signedY) }, both)
	surveyed("Int.CmpAbs", "cmpabs", func(v *set) { out.count = v.signedX.CmpAbs(v.signedY) }, both)
	surveyed("Int.Mul", "mul", func(v *set) { out.intZ = v.signedX.Mul(v.signedY) }, both)
	surveyed("Int.Pow", "pow", func(v *set) { out.intZ = v.signedX.Pow(uint64(v.n)) }, alone.withN("fifth", 5).upTo(1<<16).signed())
	surveyed("Int.MulAdd", "muladd", func(v *set) { out.intZ = v.signedX.MulAdd(v.signedY, v.signedM) }, both)
	surveyed("Int.MulDiv", "muldiv_floor", func(v *set) { out.intZ = v.signedX.MulDiv(v.signedY, v.signedM) }, both)
	surveyed("Int.Quo", "tdiv_q", func(v *set) { out.intZ = v.signedX.Quo(v.signedY) }, divided)
	surveyed("Int.Rem", "tdiv_r", func(v *set) { out.intZ = v.signedX.Rem(v.signedY) }, divided)
	surveyed("Int.QuoRem", "tdiv_qr", func(v *set) { out.intZ, out.intR = v.signedX.QuoRem(v.signedY) }, divided)
	surveyed("Int.Div", "fdiv_q", func(v *set) { out.intZ = v.signedX.Div(v.signedY) }, byHalf.signedDividend())
	surveyed("Int.Mod", "mod", func(v *set) { out.intZ = v.signedX.Mod(v.signedY) }, divided)
	surveyed("Int.DivMod", "fdiv_qr", func(v *set) { out.intZ, out.intR = v.signedX.DivMod(v.signedY) }, byHalf.signedDividend())
	surveyed("Int.DivModRound", "fdiv_qr", func(v *set) { out.intZ, out.intR = v.signedX.DivModRound(v.signedY, big.ToNegativeInf) }, divided)
	surveyed("Int.Lsh", "lsh", func(v *set) { out.intZ = v.signedX.Lsh(v.n) }, shiftedBy.signed())
	surveyed("Int.Rsh", "rsh", func(v *set) { out.intZ = v.signedX.Rsh(v.n) }, shiftedBy.signed())
	surveyed("Int.Not", "not", func(v *set) { out.intZ = v.signedX.Not() }, both)
	surveyed("Int.And", "and", func(v *set) { out.intZ = v.signedX.And(v.signedY) }, both)
	surveyed("Int.AndNot", "andnot", func(v *set) { out.intZ = v.signedX.AndNot(v.signedY) }, both)
	surveyed("Int.Or", "or", func(v *set) { out.intZ = v.signedX.Or(v.signedY) }, both)
	surveyed("Int.Xor", "xor", func(v *set) { out.intZ = v.signedX.Xor(v.signedY) }, both)
	surveyed("Int.Bit", "bit", func(v *set) { out.count = int(v.signedX.Bit(int(v.n))) }, indexed.signed())
	surveyed("Int.SetBit", "setbit", func(v *set) { out.intZ = v.signedX.SetBit(int(v.n), 1) }, indexed.signed())
}

// An Accumulator is set before each operation, as is GMP's result, so that it does not grow.
func init() {
	both, divided, word := balanced.sparse(), byHalf.sparse(), wordAsN.sparse()
	surveyed("Accumulator.Set", "set", func(v *set) { out.acc.Set(v.x) }, both)
	surveyed("Accumulator.Add", "set_add", func(v *set) { out.acc.Set(v.x); out.acc.Add(v.y) }, both)
	surveyed("Accumulator.Sub", "set_sub", func(v *set) { out.acc.Set(v.x); out.acc.Sub(v.y) }, both)
	surveyed("Accumulator.Mul", "set_mul", func(v *set) { out.acc.Set(v.x); out.acc.Mul(v.y) }, both)
	surveyed("Accumulator.MulWord", "set_mul_ui", func(v *set) { out.acc.Set(v.x); out.acc.MulWord(uint64(v.n)) }, word)
	surveyed("Accumulator.AddMul", "set_addmul", func(v *set) { out.acc.Set(v.m); out.acc.AddMul(v.x, v.y) }, both)
	surveyed("Accumulator.SubMulWord", "set_submul_ui", func(v *set) { out.acc.Set(v.x); out.acc.SubMulWord(v.x, uint64(v.n)) }, word)
	surveyed("Accumulator.Div", "set_div", func(v *set) { out.acc.Set(v.x); out.acc.Div(v.y) }, divided)
	surveyed("Accumulator.DivWord", "set_div_ui", func(v *set) { out.acc.Set(v.x); out.count = int(out.acc.DivWord(uint64(v.n))) }, word)
	surveyed("Accumulator.Mod", "set_mod", func(v *set) { out.acc.Set(v.x); out.acc.Mod(v.y) }, divided)
	surveyed("Accumulator.Lsh", "set_lsh", func(v *set) { out.acc.Set(v.x); out.acc.Lsh(v.n) }, shiftedBy.sparse())
	surveyed("Accumulator.LowBits", "set_low_bits", func(v *set) { out.acc.Set(v.x); out.acc.LowBits(v.n) }, indexed)
	surveyed("Accumulator.Rsh", "set_rsh", func(v *set) { out.acc.Set(v.x); out.acc.Rsh(v.n) }, shiftedBy.sparse())
}
