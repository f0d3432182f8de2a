package natural_test

import (
	"crypto/rand"
	"math/big"
	mathrand "math/rand/v2"

	"example.com/bignum/natural"
)

func init() {
	registerDivisors()
	registerModular()
	registerRoots()
	registerSequences()
}

func bigPow(x *big.Int, k uint) *big.Int { return new(big.Int).Exp(x, bigOf(k), nil) }

func bigInverse(x, m *big.Int) bigs {
	z := new(big.Int)
	return ifFits(z, z.ModInverse(x, m) != nil)
}

func bigNextPrime(x *big.Int) *big.Int {
	p := new(big.Int).Add(x, bigOne)
	for !p.ProbablyPrime(0) {
		p.Add(p, bigOne)
	}
	return p
}

func registerDivisors() {
	register(
		op("GCD", func(v in) nat { return v.a.GCD(v.b) }, func(v bigIn) *big.Int { return v.z.GCD(nil, nil, v.a, v.b) }).upTo(20_000),
		op("LCM", func(v in) nat { return v.a.LCM(v.b) }, func(v bigIn) *big.Int {
			if v.z.GCD(nil, nil, v.a, v.b).Sign() == 0 {
				return v.z
			}
			return v.z.Div(v.a.Mul(v.a, v.b), v.z)
		}).upTo(5000),
		operation{
			name: "ExtendedGCD", maxBits: 10_000,
			ours:   func(v in) ints { g, a, b := v.a.ExtendedGCD(v.b); return ints{g.Int(), a, b} },
			oracle: func(v bigIn) bigs { return bigs{v.z.GCD(v.x, v.y, v.a, v.b), v.x, v.y} },
		},
		operation{
			name: "ModInverse", maxBits: 5000, domain: nonzeroY,
			ours:   func(v in) ints { z, ok := v.a.ModInverse(v.b); return ints{z.Int(), flag(ok)} },
			oracle: func(v bigIn) bigs { return bigInverse(v.a, v.b) },
		},
		op("Jacobi", func(v in) natural.Int { return natural.IntFrom(natural.Jacobi(v.x, v.b.Or(one))) },
			func(v bigIn) *big.Int { return bigOf(big.Jacobi(v.x, v.b.Or(v.b, bigOne))) }).upTo(2000),
	)
}

func registerModular() {
	register(
		op("ModPow", func(v in) nat { return v.a.ModPow(natural.New(uint64(v.n)), v.b) },
			func(v bigIn) *big.Int { return v.z.Exp(v.a, bigOf(v.n), v.b) }).when(nonzeroY).upTo(14_000),
		op("ModPow, long exponent", func(v in) nat { return natural.New(uint64(v.n)).ModPow(v.a, v.b) },
			func(v bigIn) *big.Int { return v.z.Exp(bigOf(v.n), v.a, v.b) }).when(nonzeroY).upTo(700),
		operation{
			name: "Modulus", maxBits: 10_000, domain: nonzeroY,
			ours: func(v in) ints {
				m, err := natural.NewModulus(v.b)
				c := v.a.Xor(v.b).Rsh(v.n % 4)
				inverse, ok := m.Inverse(v.a)
				return ints{flag(err == nil), m.Natural().Int(), m.Reduce(v.x).Int(), m.Add(v.a, c).Int(), m.Sub(v.a, c).Int(),
					m.Mul(v.a, c).Int(), m.Pow(v.a, natural.New(uint64(v.n))).Int(), inverse.Int(), flag(ok)}
			},
			oracle: func(v bigIn) bigs {
				c := v.z.Rsh(v.z.Xor(v.a, v.b), v.n%4)
				reduced := func(f func(z, x, y *big.Int) *big.Int) *big.Int { z := f(new(big.Int), v.a, c); return z.Mod(z, v.b) }
				return append(bigs{bigOne, v.b, v.x.Mod(v.x, v.b), reduced((*big.Int).Add), reduced((*big.Int).Sub),
					reduced((*big.Int).Mul), v.y.Exp(v.a, bigOf(v.n), v.b)}, bigInverse(v.a, v.b)...)
			},
		},
		operation{
			name: "ProbablyPrime", maxBits: 400,
			ours: func(v in) ints {
				return ints{flag(v.a.ProbablyPrime(int(v.n % 3))), flag(v.b.Or(one).ProbablyPrime(0))}
			},
			oracle: func(v bigIn) bigs {
				return bigs{bigFlag(v.a.ProbablyPrime(0)), bigFlag(v.b.Or(v.b, bigOne).ProbablyPrime(0))}
			},
		},
		operation{
			name: "NextPrime, ModSqrt", maxBits: 130,
			ours: func(v in) ints {
				p := v.b.Inc().Inc().NextPrime()
				z, ok := v.a.ModSqrt(p)
				return ints{p.Int(), z.Int(), flag(ok)}
			},
			oracle: func(v bigIn) bigs {
				p := bigNextPrime(v.b.Add(v.b, bigOf(2)))
				ok := v.z.ModSqrt(v.a, p) != nil
				if other := v.y.Sub(p, v.z); other.Cmp(v.z) < 0 {
					v.z = other
				}
				return append(bigs{p}, ifFits(v.z, ok)...)
			},
		},
	)
}

// holds makes an operation of a property that math/big has no function for, but can check.
func holds(name string, property func(in) bool) operation {
	return op(name, func(v in) natural.Int { return flag(property(v)) }, func(bigIn) *big.Int { return bigOne })
}

func brackets(low, x, high *big.Int) bool { return low.Cmp(x) <= 0 && x.Cmp(high) < 0 }

func isRoot(x nat, k uint) bool {
	r := x.Root(k)
	return brackets(bigPow(r.Big(), k), x.Big(), bigPow(r.Inc().Big(), k))
}

func registerRoots() {
	register(
		holds("Root", func(v in) bool { return isRoot(v.a, 1+v.n) && isRoot(v.b, 1+v.n%7) }).upTo(10_000),
		holds("Log", func(v in) bool {
			k, ok := v.a.Log(v.b)
			if v.a.IsZero() || v.b.BitLen() <= 1 {
				return k == 0 && !ok
			}
			return ok && brackets(bigPow(v.b.Big(), uint(k)), v.a.Big(), bigPow(v.b.Big(), uint(k+1)))
		}).upTo(10_000),
		op("Digits", func(v in) natural.Int { return natural.IntFrom(v.a.Digits(baseOf(v.n))) },
			func(v bigIn) *big.Int { return bigOf(len(v.a.Text(baseOf(v.n)))) }).upTo(10_000),
		holds("PerfectPower", func(v in) bool {
			x := v.a.Pow(uint64(1 + v.n%6))
			base, k, ok := x.PerfectPower()
			for degree := uint(x.BitLen()); degree >= 2; degree-- {
				if root := x.Root(degree); bigPow(root.Big(), degree).Cmp(x.Big()) == 0 {
					return ok && base == root && k == degree
				}
			}
			return !ok && base.IsZero() && k == 0
		}).upTo(130),
	)
}

func registerSequences() {
	start := func(a *big.Int) uint64 { return new(big.Int).And(a, big.NewInt(1<<62-1)).Uint64() }
	register(
		op("Factorial", func(v in) nat { return natural.Factorial(uint64(v.n)) },
			func(v bigIn) *big.Int { return v.z.MulRange(1, int64(v.n)) }).upTo(64),
		op("MulRange", func(v in) nat { a := start(v.a.Big()); return natural.MulRange(a+1, a+uint64(v.n)) },
			func(v bigIn) *big.Int { a := int64(start(v.a)); return v.z.MulRange(a+1, a+int64(v.n)) }).upTo(64),
		op("Binomial", func(v in) nat { return natural.Binomial(start(v.a.Big()), uint64(v.n%300)) },
			func(v bigIn) *big.Int { return v.z.Binomial(int64(start(v.a)), int64(v.n%300)) }).upTo(64),
		op("Fibonacci", func(v in) nat { return natural.Fibonacci(uint64(v.n)) }, func(v bigIn) *big.Int {
			f, next := v.z, big.NewInt(1)
			for range v.n {
				f, next = next, f.Add(f, next)
			}
			return f
		}).upTo(64),
		operation{
			name: "Random", maxBits: 2000, domain: nonzeroY,
			ours: func(v in) ints {
				z, err := natural.Random(mathrand.NewChaCha8([32]byte{byte(v.n)}), v.b)
				return ints{z.Int(), flag(err == nil)}
			},
			oracle: func(v bigIn) bigs {
				z, err := rand.Int(mathrand.NewChaCha8([32]byte{byte(v.n)}), v.b)
				return bigs{z, bigFlag(err == nil)}
			},
		},
	)
}
