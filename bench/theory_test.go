package bench

import (
	"math/big"
	"math/bits"

	"example.com/bignum/bench/internal/gmp"
	"example.com/bignum/natural"
)

// Number theory. For Factorial, Fibonacci and Binomial the size is the argument.

var (
	gcdSizes     = allSizes[:len(allSizes)-1]
	modularSizes = []int{64, 128, 256, 384, 512, 1 << 10, 1 << 11, 3072, 1 << 12, 1 << 13, 1 << 14}
	primeSizes   = []int{64, 128, 256, 1 << 10, 1 << 11}
)

// theoryWorkload is for operations long enough to hide a call through a function value.
func theoryWorkload(name string, sizes []int, operands func(source, int) set, op gmp.Op, ours func(*set) natural.Natural, theirs func(*set) *big.Int) workload {
	return workload{
		name: name, sizes: sizes, operands: operands, gmp: op,
		ours: func(s sets, n int) {
			for i := range n {
				sink = ours(s.at(i))
			}
		},
		bigNew: func(s sets, n int) {
			for i := range n {
				bigSink = theirs(s.at(i))
			}
		},
	}
}

// modular gives a base, an exponent and a modulus of one length, the last with the given low bit.
func modular(low uint) func(source, int) set {
	return func(src source, bits int) set {
		return set{x: src.bits(bits), y: src.bits(bits), m: src.bits(bits).SetBit(0, low)}
	}
}

func shortExponent(e uint64) func(source, int) set {
	return func(src source, bits int) set {
		s := modular(1)(src, bits)
		s.y = natural.New(e)
		return s
	}
}

func invertible(src source, bits int) set {
	for {
		if s := modular(1)(src, bits); s.x.GCD(s.m) == natural.New(1) {
			return s
		}
	}
}

// squareModPrime gives a prime m and the square x of y, the lesser of its roots.
func squareModPrime(src source, bits int) set {
	p, root := src.bits(bits).NextPrime(), src.bits(bits-2)
	return set{x: root.Square().Mod(p), y: root, m: p}
}

func argument(_ source, n int) set {
	return set{x: natural.New(uint64(n)), y: natural.New(uint64(n / 2))}
}

func word(x natural.Natural) uint64 { w, _ := x.Uint64(); return w }

func truth(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}

func init() {
	modPow := func(name string, sizes []int, operands func(source, int) set) workload {
		return theoryWorkload(name, sizes, operands, gmp.ModPow,
			func(s *set) natural.Natural { return s.x.ModPow(s.y, s.m) },
			func(s *set) *big.Int { return new(big.Int).Exp(s.bigX, s.bigY, s.bigM) })
	}
	register(
		modPow("ModPow", modularSizes, modular(1)),
		modPow("ModPowEven", modularSizes, modular(0)),
		modPow("ModPow3", allSizes[:7], shortExponent(3)),
		modPow("ModPow17", allSizes[:7], shortExponent(17)),
		modPow("ModPow65537", allSizes[:13], shortExponent(65537)),
		theoryWorkload("GCD", gcdSizes, twoEqual, gmp.GCD,
			func(s *set) natural.Natural { return s.x.GCD(s.y) },
			func(s *set) *big.Int { return new(big.Int).GCD(nil, nil, s.bigX, s.bigY) }),
		theoryWorkload("ExtendedGCD", gcdSizes, twoEqual, gmp.GCDExt,
			func(s *set) natural.Natural { g, _, _ := s.x.ExtendedGCD(s.y); return g },
			func(s *set) *big.Int { return new(big.Int).GCD(new(big.Int), new(big.Int), s.bigX, s.bigY) }),
		theoryWorkload("ModInverse", allSizes[:13], invertible, gmp.ModInverse,
			func(s *set) natural.Natural { z, _ := s.x.ModInverse(s.m); return z },
			func(s *set) *big.Int { return new(big.Int).ModInverse(s.bigX, s.bigM) }),
		workload{
			name: "Jacobi", sizes: allSizes[:11], operands: invertible, gmp: gmp.Jacobi,
			ours: func(s sets, n int) {
				for i := range n {
					orderSink = natural.Jacobi(s.at(i).x.Int(), s.at(i).m)
				}
			},
			bigNew: func(s sets, n int) {
				for i := range n {
					orderSink = big.Jacobi(s.at(i).bigX, s.at(i).bigM)
				}
			},
		},
		theoryWorkload("ModSqrt", primeSizes, squareModPrime, gmp.None,
			func(s *set) natural.Natural { z, _ := s.x.ModSqrt(s.m); return z },
			func(s *set) *big.Int {
				z := new(big.Int).ModSqrt(s.bigX, s.bigM)
				if z.Cmp(s.bigY) != 0 {
					z.Sub(s.bigM, z)
				}
				return z
			}),
		theoryWorkload("ProbablyPrime", primeSizes, squareModPrime, gmp.ProbablyPrime,
			func(s *set) natural.Natural { return natural.New(truth(s.m.ProbablyPrime(0))) },
			func(s *set) *big.Int { return new(big.Int).SetUint64(truth(s.bigM.ProbablyPrime(0))) }),
		theoryWorkload("NextPrime", primeSizes[:4], single, gmp.NextPrime,
			func(s *set) natural.Natural { return s.x.NextPrime() },
			func(s *set) *big.Int {
				p, step := new(big.Int).SetBit(s.bigX, 0, 1), big.NewInt(2)
				for p.Cmp(s.bigX) == 0 || !p.ProbablyPrime(0) {
					p.Add(p, step)
				}
				return p
			}),
		theoryWorkload("Factorial", []int{20, 100, 1000, 10_000, 100_000, 1_000_000}, argument, gmp.Factorial,
			func(s *set) natural.Natural { return natural.Factorial(word(s.x)) },
			func(s *set) *big.Int { return new(big.Int).MulRange(1, s.bigX.Int64()) }),
		theoryWorkload("Binomial", []int{20, 100, 1000, 10_000, 100_000}, argument, gmp.Binomial,
			func(s *set) natural.Natural { return natural.Binomial(word(s.x), word(s.y)) },
			func(s *set) *big.Int { return new(big.Int).Binomial(s.bigX.Int64(), s.bigY.Int64()) }),
		theoryWorkload("Fibonacci", []int{90, 1000, 100_000, 1_000_000, 10_000_000}, argument, gmp.Fibonacci,
			func(s *set) natural.Natural { return natural.Fibonacci(word(s.x)) },
			func(s *set) *big.Int { return bigFibonacci(word(s.x)) }),
	)
}

// bigFibonacci doubles by F(2k) = F(k)·(2·F(k+1) − F(k)) and F(2k+1) = F(k)² + F(k+1)².
func bigFibonacci(n uint64) *big.Int {
	f, next, even := new(big.Int), big.NewInt(1), new(big.Int)
	for i := bits.Len64(n) - 1; i >= 0; i-- {
		even.Mul(f, even.Sub(even.Lsh(next, 1), f))
		next.Add(f.Mul(f, f), next.Mul(next, next))
		if f, even = even, f; n>>i&1 == 1 {
			f, next = next, f.Add(f, next)
		}
	}
	return f
}
