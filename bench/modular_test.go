package bench

import (
	"math/big"

	"example.com/bignum/bench/internal/gmp"
	"example.com/bignum/natural"
)

// Divisors, modular arithmetic and primes.

var (
	gcdSizes     = allSizes[:len(allSizes)-1]
	modularSizes = []int{64, 128, 256, 384, 512, 1 << 10, 1 << 11, 3072, 1 << 12, 1 << 13, 1 << 14}
	primeSizes   = []int{64, 128, 256, 1 << 10, 1 << 11}
)

// slowWorkload is for operations long enough to hide a call through a function value.
func slowWorkload(name string, sizes []int, operands func(source, int) set, op gmp.Op, ours func(*set) natural.Natural, theirs func(*set) *big.Int) workload {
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

func truth(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}

func init() {
	modPow := func(name string, sizes []int, operands func(source, int) set) workload {
		return slowWorkload(name, sizes, operands, "powm",
			func(s *set) natural.Natural { return s.x.ModPow(s.y, s.m) },
			func(s *set) *big.Int { return new(big.Int).Exp(s.bigX, s.bigY, s.bigM) })
	}
	register(
		modPow("ModPow", modularSizes, modular(1)),
		modPow("ModPowEven", modularSizes, modular(0)),
		modPow("ModPow3", allSizes[:7], shortExponent(3)),
		modPow("ModPow17", allSizes[:7], shortExponent(17)),
		modPow("ModPow65537", allSizes[:13], shortExponent(65537)),
		slowWorkload("GCD", gcdSizes, twoEqual, "gcd",
			func(s *set) natural.Natural { return s.x.GCD(s.y) },
			func(s *set) *big.Int { return new(big.Int).GCD(nil, nil, s.bigX, s.bigY) }),
		slowWorkload("ExtendedGCD", gcdSizes, twoEqual, "gcdext",
			func(s *set) natural.Natural { g, _, _ := s.x.ExtendedGCD(s.y); return g },
			func(s *set) *big.Int { return new(big.Int).GCD(new(big.Int), new(big.Int), s.bigX, s.bigY) }),
		slowWorkload("ModInverse", allSizes[:13], invertible, "invert",
			func(s *set) natural.Natural { z, _ := s.x.ModInverse(s.m); return z },
			func(s *set) *big.Int { return new(big.Int).ModInverse(s.bigX, s.bigM) }),
		workload{
			name: "Jacobi", sizes: allSizes[:11], operands: invertible, gmp: "kronecker",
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
		slowWorkload("ModSqrt", primeSizes, squareModPrime, "",
			func(s *set) natural.Natural { z, _ := s.x.ModSqrt(s.m); return z },
			func(s *set) *big.Int {
				z := new(big.Int).ModSqrt(s.bigX, s.bigM)
				if z.Cmp(s.bigY) != 0 {
					z.Sub(s.bigM, z)
				}
				return z
			}),
		slowWorkload("ProbablyPrime", primeSizes, squareModPrime, "is_prime",
			func(s *set) natural.Natural { return natural.New(truth(s.m.ProbablyPrime(0))) },
			func(s *set) *big.Int { return new(big.Int).SetUint64(truth(s.bigM.ProbablyPrime(0))) }),
		slowWorkload("NextPrime", primeSizes[:4], single, "next_prime",
			func(s *set) natural.Natural { return s.x.NextPrime() },
			func(s *set) *big.Int {
				p, step := new(big.Int).SetBit(s.bigX, 0, 1), big.NewInt(2)
				for p.Cmp(s.bigX) == 0 || !p.ProbablyPrime(0) {
					p.Add(p, step)
				}
				return p
			}),
	)
}
