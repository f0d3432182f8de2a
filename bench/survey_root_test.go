package bench

import "example.com/bignum/natural"

// perfect gives a power of this degree, of about the size.
func perfect(name string, k uint) shape {
	return newShape(name, func(src source, bits int) set { return set{x: src.bits(bits / int(k)).Pow(uint64(k)), n: k} }).sparse()
}

func init() {
	power := alone.named("power-of-two").sparse().with(func(src source, v *set) { v.x = powerOfTwo(v.x.BitLen() - 1 - src.IntN(8)) })
	odd := alone.named("odd").with(func(_ source, v *set) { v.x = v.x.SetBit(0, 1) })
	surveyed("Sqrt", "sqrt", func(v *set) { out.z = v.x.Sqrt() }, alone, perfect("square", 2), power)
	surveyed("SqrtRem", "sqrtrem", func(v *set) { out.z, out.r = v.x.SqrtRem() }, alone)
	surveyed("IsSquare", "is_square", func(v *set) { out.ok = v.x.IsSquare() }, alone.sparse(), perfect("square", 2))
	surveyed("Root", "root", func(v *set) { out.z = v.x.Root(v.n) }, alone.withN("third", 3), alone.withN("seventh", 7).sparse(), alone.withN("fiftieth", 50).sparse())
	surveyed("RootRem", "rootrem", func(v *set) { out.z, out.r = v.x.RootRem(v.n) }, alone.withN("third", 3).sparse())
	surveyed("PerfectPower", "is_power", func(v *set) { _, _, out.ok = v.x.PerfectPower() }, alone, odd.sparse(), perfect("cube", 3))
	surveyed("Log", "log", func(v *set) { out.count, _ = v.x.Log(natural.New(uint64(v.n))) }, alone.withN("base-7", 7).sparse())
	surveyed("Digits", "log", func(v *set) { out.count = v.x.Digits(int(v.n)) - 1 }, alone.withN("base-10", 10).sparse())
	surveyed("RemoveFactor", "remove", func(v *set) { out.z, out.count = v.x.RemoveFactor(v.y) }, newShape("tens", func(src source, bits int) set {
		ten := natural.New(10)
		return set{x: src.bits(bits / 2).Mul(ten.Pow(uint64(bits / 7))), y: ten}
	}).sparse())
}

// arguments gives about the size as n, and a k that follows from n.
func arguments(name string, k func(n uint) uint, sizes ...int) shape {
	return shape{name, sizes, func(src source, size int) set {
		n := uint(size - src.IntN(1+size/16))
		return set{n: n, k: k(n)}
	}}
}

func init() {
	constant := func(k uint) func(uint) uint { return func(uint) uint { return k } }
	share := func(parts uint) func(uint) uint { return func(n uint) uint { return n / parts } }
	sizes := []int{20, 30, 100, 300, 1000, 2000, 10_000, 300_000}
	indexes := arguments("n", constant(0), 90, 180, 300, 1000, 3000, 10_000, 100_000, 6_000_000)
	surveyed("Factorial", "fac", func(v *set) { out.z = natural.Factorial(uint64(v.n)) }, arguments("n", constant(0), sizes...))
	surveyed("Multifactorial", "mfac", func(v *set) { out.z = natural.Multifactorial(uint64(v.n), uint64(v.k)) },
		arguments("n-step-2", constant(2), sizes...), arguments("n-step-3", constant(3), sizes...))
	surveyed("MulRange", "range", func(v *set) { out.z = natural.MulRange(uint64(v.k), uint64(v.n)) }, arguments("n-from-half", share(2), sizes...))
	surveyed("Primorial", "primorial", func(v *set) { out.z = natural.Primorial(uint64(v.n)) }, arguments("n", constant(0), 30, 100, 300, 1000, 10_000, 3_000_000))
	surveyed("Binomial", "bin", func(v *set) { out.z = natural.Binomial(uint64(v.n), uint64(v.k)) },
		arguments("n-half", share(2), 20, 60, 100, 200, 300, 1000, 10_000, 4_000_000), arguments("n-fiftieth", share(50), 1000, 3000, 10_000, 100_000, 10_000_000),
		arguments("n-five", constant(5), 1000, 1<<30), arguments("n-twenty", constant(20), 1000, 1<<30), arguments("n-hundred", constant(100), 1000, 1<<30))
	surveyed("Fibonacci", "fib", func(v *set) { out.z = natural.Fibonacci(uint64(v.n)) }, indexes)
	surveyed("Lucas", "lucnum", func(v *set) { out.z = natural.Lucas(uint64(v.n)) }, indexes)
}
