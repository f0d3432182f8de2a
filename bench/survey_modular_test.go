package bench

import "example.com/bignum/natural"

// residues gives x and y below an m with the given low bit, and m prepared.
func residues(name string, low uint) shape {
	return newShape(name, func(src source, bits int) set {
		m := src.bits(bits).SetBit(0, low)
		prepared, _ := natural.NewModulus(m)
		return set{x: src.bits(bits + 8).Mod(m), y: src.bits(bits + 8).Mod(m), m: m, modulus: prepared}
	})
}

func (sh shape) toThe(name string, e uint64) shape {
	return sh.named(name).with(func(_ source, v *set) { v.y = natural.New(e) })
}

func init() {
	odd, even := residues("odd", 1), residues("even", 0)
	coprime := newShape("balanced", invertible)
	wordOverLong := odd.named("word").from(256).with(func(src source, v *set) {
		for v.x = src.bits(60); v.x.GCD(v.m) != natural.New(1); {
			v.x = v.x.Inc()
		}
	}).sparse()
	longOverWord := byWord.named("over-word").sparse().with(func(_ source, v *set) { v.m = v.y.SetBit(0, 1) })
	shiftedOverOdd := odd.named("shifted").sparse().with(func(src source, v *set) { v.x = src.shiftedUp(v.m.BitLen()) })
	anySigns := balanced.signed()

	surveyed("GCD", "gcd", func(v *set) { out.z = v.x.GCD(v.y) }, balanced, byWord.sparse(), unbalancedBy.sparse(), powerAndOdd, bothShifted)
	surveyed("LCM", "lcm", func(v *set) { out.z = v.x.LCM(v.y) }, balanced.sparse())
	surveyed("ExtendedGCD", "gcdext", func(v *set) { out.z, out.intR, out.intS = v.x.ExtendedGCD(v.y) }, balanced, byWord.sparse(), powerAndOdd)
	surveyed("ModInverse", "invert", func(v *set) { out.z, _ = v.x.ModInverse(v.m) }, coprime, wordOverLong)
	surveyed("Jacobi", "kronecker", func(v *set) { out.count = natural.Jacobi(v.signedX, v.m) }, odd, wordOverLong, longOverWord, powerAndOdd, shiftedOverOdd)
	surveyed("Kronecker", "kronecker", func(v *set) { out.count = natural.Kronecker(v.signedX, v.signedM) }, anySigns)

	powerOfTwoModulus := odd.named("power-of-two").upTo(1 << 13).sparse().with(func(_ source, v *set) { v.x, v.m = v.x.SetBit(0, 1), powerOfTwo(v.m.BitLen()) })
	surveyed("ModPow", "powm", func(v *set) { out.z = v.x.ModPow(v.y, v.m) },
		odd.upTo(1<<14), even.upTo(1<<13), powerOfTwoModulus, odd.toThe("cube", 3).sparse(), odd.toThe("65537", 65537))
	twice := odd.with(func(src source, v *set) { v.x = src.bits(2 * v.m.BitLen()) }).signedDividend()
	surveyed("Modulus.Reduce", "reduce", func(v *set) { out.z = v.modulus.Reduce(v.signedX) }, twice)
	surveyed("Modulus.Add", "addmod", func(v *set) { out.z = v.modulus.Add(v.x, v.y) }, odd.sparse())
	surveyed("Modulus.Sub", "submod", func(v *set) { out.z = v.modulus.Sub(v.x, v.y) }, odd.sparse())
	surveyed("Modulus.Mul", "mulmod", func(v *set) { out.z = v.modulus.Mul(v.x, v.y) }, odd, even.sparse())
	surveyed("Modulus.Square", "squaremod", func(v *set) { out.z = v.modulus.Square(v.x) }, odd.sparse())
	surveyed("ModMul", "mulmod", func(v *set) { out.z = v.x.ModMul(v.y, v.m) }, odd.sparse())
	surveyed("Modulus.Pow", "powm", func(v *set) { out.z = v.modulus.Pow(v.x, v.y) }, odd.upTo(1<<10).sparse())
	surveyed("Modulus.Inverse", "invert", func(v *set) { out.z, _ = v.modulus.Inverse(v.x) },
		coprime.upTo(1<<10).sparse().with(func(_ source, v *set) { v.modulus, _ = natural.NewModulus(v.m) }))

	prime := newShape("prime", func(src source, bits int) set {
		p := src.bits(bits).NextPrime()
		for p.Bit(1) == 0 {
			p = p.NextPrime()
		}
		return set{x: src.bits(bits).Square().Mod(p), m: p}
	}).upTo(1 << 11)
	surveyed("ModSqrt", "sqrtmod", func(v *set) { out.z, _ = v.x.ModSqrt(v.m) }, prime)
	surveyed("ProbablyPrime", "is_prime", func(v *set) { out.ok = v.m.ProbablyPrime(0) }, prime, odd.upTo(1<<13))
	surveyed("NextPrime", "next_prime", func(v *set) { out.z = v.x.NextPrime() }, alone.upTo(1<<10))
	surveyed("PrevPrime", "prev_prime", func(v *set) { out.z, _ = v.x.PrevPrime() }, alone.upTo(1<<10).sparse())
}
