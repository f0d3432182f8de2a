//go:build !race

package natural

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/sequence"
)

// number returns a random odd number with a share of MaxBits.
func (p *probe) number(share float64) Natural {
	n := int(share * float64(p.MaxBits))
	words := n/64 + 1
	return FromWords(p.src.Uniform(words)).Rsh(uint(64*words-n)).SetBit(n-1, 1).SetBit(0, 1)
}

// fitting returns about the greatest n for which log2 is within MaxBits.
func (p *probe) fitting(log2 func(n uint64) float64) (n uint64) {
	for step := uint64(1 << 36); step > 0; step /= 2 {
		if log2(n+step) < float64(p.MaxBits-64) {
			n += step
		}
	}
	return n
}

func (p *probe) exponentFor(x Natural) uint64 { return uint64(float64(p.MaxBits-1) / x.log2()) }

func errorOf[T any](_ T, err error) error            { return err }
func errorOfTwo[T, U any](_ T, _ U, err error) error { return err }

// on makes a probe of one call for each of some operands.
func on[T any](operands func(p *probe) []T, call func(p *probe, x T) error) func(*probe) {
	return func(p *probe) {
		for _, x := range operands(p) {
			p.watch(func() error { return call(p, x) })
		}
	}
}

func these[T any](values ...T) func(*probe) []T { return func(*probe) []T { return values } }

func bases(p *probe) []Natural {
	return []Natural{New(7), New(1<<64 - 1), p.number(0.14), p.number(0.33)}
}

func factorLists(p *probe) (all [][]Natural) {
	for _, x := range bases(p) {
		all = append(all, slices.Repeat([]Natural{x}, int(p.exponentFor(x))))
	}
	return all
}

type pair struct{ x, y Natural }

// pairs takes the shares of x and y in turn.
func pairs(shares ...float64) func(*probe) []pair {
	return func(p *probe) (all []pair) {
		for two := range slices.Chunk(shares, 2) {
			all = append(all, pair{p.number(two[0]), p.number(two[1])})
		}
		return all
	}
}

var (
	full      = pairs(1, 1)
	divisions = pairs(1, 0.1, 1, 0.34, 1, 0.5, 1, 0.6, 1, 0.75, 1, 0.9)
	scalings  = pairs(1, 1, 1, 0.5, 0.5, 1)
	euclidean = pairs(1, 1, 1, 0.5, 1, 0.2)
)

type perfect struct {
	x Natural
	k uint
}

func powers(degrees ...uint) func(*probe) []perfect {
	return func(p *probe) (all []perfect) {
		for _, k := range degrees {
			all = append(all, perfect{p.number(0.999 / float64(k)).Pow(uint64(k)), k})
		}
		return all
	}
}

func powerOfSeven(p *probe) []Natural { return []Natural{New(7).Pow(p.exponentFor(New(7)))} }

type numeralIn struct {
	text string
	base int
}

func inBases(p *probe) (all []numeralIn) {
	for _, base := range []int{2, 3, 10, 61} {
		all = append(all, numeralIn{p.number(1).Text(base), base})
	}
	return all
}

func printed(formats ...string) func(*probe) [][]byte {
	return func(p *probe) (all [][]byte) {
		for _, format := range formats {
			all = append(all, fmt.Appendf(nil, format, p.number(1)))
		}
		return all
	}
}

func streams(p *probe) [][]byte {
	return append(printed("%d", "%#b")(p), bytes.Repeat([]byte("0"), 5*p.MaxBits))
}

func literals(p *probe) []string {
	return []string{"0b_" + p.number(1).Text(2), "0_" + p.number(1).String()}
}

// moduli are odd, a little even, even enough to be split, very even, and of the kind that folds.
func moduli(p *probe) []Natural {
	even := func(share float64) Natural { return p.number(0.999 - share).Lsh(uint(share * float64(p.MaxBits))) }
	return []Natural{p.number(1), p.number(0.999).Lsh(1), even(0.13), even(0.67), even(0.9), New(3).Lsh(uint(p.MaxBits - 2)).Inc()}
}

func mustPrepare(p *probe, m Natural) *Modulus {
	prepared, err := NewModulus(m)
	require.NoError(p.t, err)
	return prepared
}

// congruences returns lists of moduli: two, a few and very many, and then some that together pass the limit.
func congruences(p *probe) [][]Natural {
	quarter, whole := p.number(0.249), p.number(1)
	var primes []Natural
	for q := New(1 << 63); 64*len(primes) < p.MaxBits; {
		q = q.NextPrime()
		primes = append(primes, q)
	}
	const step = 6 // the numbers 1 + 6·i·quarter are coprime for i up to 4
	var coprime []Natural
	for i := range uint64(4) {
		coprime = append(coprime, quarter.Mul(New(step*(i+1))).Inc())
	}
	sharing := []Natural{coprime[0].Mul(coprime[1]).Mul(coprime[2]), coprime[1].Mul(coprime[2]).Mul(coprime[3])}
	return [][]Natural{{p.number(0.5), p.number(0.499)}, coprime, primes, sharing, {whole, whole, whole}, {whole, p.number(0.9999)}}
}

// probes has, for each method, the shapes of operand that take the most memory.
var probes = map[string]func(p *probe){
	"Sum":     on(pairs(0.99, 0.99), func(p *probe, v pair) error { return errorOf(p.Sum(p.ctx, v.x, v.y)) }),
	"Lsh":     on(pairs(0.99, 0.99), func(p *probe, v pair) error { return errorOf(p.Lsh(p.ctx, v.x, 7)) }),
	"Mul":     on(pairs(0.01, 0.99, 0.1, 0.9, 0.3, 0.7, 0.5, 0.5), func(p *probe, v pair) error { return errorOf(p.Mul(p.ctx, v.x, v.y)) }),
	"Square":  on(pairs(0.5, 0.5), func(p *probe, v pair) error { return errorOf(p.Square(p.ctx, v.x)) }),
	"Pow":     on(bases, func(p *probe, x Natural) error { return errorOf(p.Pow(p.ctx, x, p.exponentFor(x))) }),
	"Product": on(factorLists, func(p *probe, xs []Natural) error { return errorOf(p.Product(p.ctx, xs...)) }),

	"Factorial": func(p *probe) {
		n := p.fitting(func(n uint64) float64 { return sequence.Range{First: 1, Last: n, Step: 1}.Log2() })
		p.watch(func() error { return errorOf(p.Factorial(p.ctx, n)) })
	},
	"MulRange": on(these[uint64](1<<16, 1<<40), func(p *probe, first uint64) error {
		return errorOf(p.MulRange(p.ctx, first, first+p.fitting(func(n uint64) float64 { return sequence.Range{First: first, Last: first + n, Step: 1}.Log2() })))
	}),
	"Binomial": on(these[uint64](2, sequence.SparseRatio, 1<<20), func(p *probe, ratio uint64) error {
		k := p.fitting(func(k uint64) float64 { return sequence.BinomialLog2(ratio*k, k) })
		return errorOf(p.Binomial(p.ctx, ratio*k, k))
	}),
	"Fibonacci": func(p *probe) {
		p.watch(func() error { return errorOf(p.Fibonacci(p.ctx, uint64(float64(p.MaxBits)/math.Log2(math.Phi)))) })
	},

	"Lucas": on(these[uint64](0, 1), func(p *probe, parity uint64) error {
		return errorOf(p.Lucas(p.ctx, p.fitting(sequence.LucasLog2)&^1+parity))
	}),
	"Primorial": on(these(0.69), func(p *probe, ln2 float64) error { return errorOf(p.Primorial(p.ctx, uint64(ln2*float64(p.MaxBits)))) }),
	"Multifactorial": on(these[[2]uint64]([2]uint64{1, 2}, [2]uint64{3, 3}, [2]uint64{1, 7}), func(p *probe, v [2]uint64) error {
		first, step := v[0], v[1]
		n := p.fitting(func(n uint64) float64 { return sequence.Range{First: first, Last: first + n*step, Step: step}.Log2() })
		return errorOf(p.Multifactorial(p.ctx, first+n*step, step))
	}),

	"MulAdd": on(pairs(0.49, 0.5, 0.1, 0.89), func(p *probe, v pair) error { return errorOf(p.MulAdd(p.ctx, v.x, v.y, v.y)) }),
	"MulAddInt": on(pairs(0.49, 0.5), func(p *probe, v pair) error {
		return errorOf(p.MulAddInt(p.ctx, v.x.Int(), v.y.Int().Neg(), v.y.Int()))
	}),
	"MulDiv": on(scalings, func(p *probe, v pair) error { return errorOf(p.MulDiv(p.ctx, v.x, v.y, v.y.Inc())) }),
	"MulDivRound": on(scalings, func(p *probe, v pair) error {
		return errorOf(p.MulDivRound(p.ctx, v.x, v.y, v.y.Inc(), big.ToNearestEven))
	}),
	"MulDivRoundInt": on(scalings, func(p *probe, v pair) error {
		return errorOf(p.MulDivRoundInt(p.ctx, v.x.Int(), v.y.Int(), v.y.Inc().Int(), big.AwayFromZero))
	}),

	"DivExact": on(divisions, func(p *probe, v pair) error { return errorOfTwo(p.DivExact(p.ctx, v.x, v.y)) }),
	"Div":      on(divisions, func(p *probe, v pair) error { return errorOf(p.Div(p.ctx, v.x, v.y)) }),
	"Mod":      on(divisions, func(p *probe, v pair) error { return errorOf(p.Mod(p.ctx, v.x, v.y)) }),
	"DivMod":   on(divisions, func(p *probe, v pair) error { return errorOfTwo(p.DivMod(p.ctx, v.x, v.y)) }),
	"DivRound": on(divisions, func(p *probe, v pair) error { return errorOf(p.DivRound(p.ctx, v.x, v.y, big.ToNearestEven)) }),
	"DivRoundInt": on(divisions, func(p *probe, v pair) error {
		return errorOf(p.DivRoundInt(p.ctx, v.x.Int(), v.y.Int(), big.AwayFromZero))
	}),
	"DivModRound": on(divisions, func(p *probe, v pair) error {
		return errorOfTwo(p.DivModRound(p.ctx, v.x.Int(), v.y.Int(), big.ToNearestEven))
	}),

	"Sqrt":         on(full, func(p *probe, v pair) error { return errorOf(p.Sqrt(p.ctx, v.x)) }),
	"SqrtRem":      on(full, func(p *probe, v pair) error { return errorOfTwo(p.SqrtRem(p.ctx, v.x)) }),
	"Root":         on(powers(3, 5, 64), func(p *probe, v perfect) error { return errorOf(p.Root(p.ctx, v.x, v.k)) }),
	"IsSquare":     on(powers(2), func(p *probe, v perfect) error { return errorOf(p.IsSquare(p.ctx, v.x)) }),
	"RootRem":      on(powers(2, 3, 5, 64), func(p *probe, v perfect) error { return errorOfTwo(p.RootRem(p.ctx, v.x, v.k)) }),
	"RemoveFactor": on(powerOfSeven, func(p *probe, x Natural) error { return errorOfTwo(p.RemoveFactor(p.ctx, x, New(7))) }),
	"PerfectPower": on(powers(3, 4), func(p *probe, v perfect) error { _, _, _, err := p.PerfectPower(p.ctx, v.x); return err }),
	"Log":          on(powerOfSeven, func(p *probe, x Natural) error { return errorOfTwo(p.Log(p.ctx, x, New(7))) }),
	"Digits":       on(powerOfSeven, func(p *probe, x Natural) error { return errorOf(p.Digits(p.ctx, x, 7)) }),

	"Text": func(p *probe) {
		x := p.number(1)
		on(these(2, 3, 10, 62), func(p *probe, base int) error { return errorOf(p.Text(p.ctx, x, base)) })(p)
	},
	"WriteText": func(p *probe) {
		x := p.number(1)
		on(these(2, 3, 10, 62), func(p *probe, base int) error { return errorOf(p.WriteText(p.ctx, io.Discard, x, base)) })(p)
	},
	"Parse":        on(literals, func(p *probe, s string) error { return errorOf(p.Parse(p.ctx, s)) }),
	"ParseInt":     on(literals, func(p *probe, s string) error { return errorOf(p.ParseInt(p.ctx, s)) }),
	"ParseBase":    on(inBases, func(p *probe, v numeralIn) error { return errorOf(p.ParseBase(p.ctx, v.text, v.base)) }),
	"ParseIntBase": on(inBases, func(p *probe, v numeralIn) error { return errorOf(p.ParseIntBase(p.ctx, v.text, v.base)) }),
	"ParseJSON":    on(printed("%d.0", `"0_%d"`), func(p *probe, b []byte) error { return errorOf(p.ParseJSON(p.ctx, b)) }),
	"ParseIntJSON": on(printed("-%d", `"-0_%d"`), func(p *probe, b []byte) error { return errorOf(p.ParseIntJSON(p.ctx, b)) }),
	"Read":         on(streams, func(p *probe, b []byte) error { return errorOf(p.Read(p.ctx, bytes.NewReader(b))) }),
	"ReadInt":      on(printed("-%d", "-%#b"), func(p *probe, b []byte) error { return errorOf(p.ReadInt(p.ctx, bytes.NewReader(b))) }),

	"GCD":       on(euclidean, func(p *probe, v pair) error { return errorOf(p.GCD(p.ctx, v.x, v.y)) }),
	"Jacobi":    on(euclidean, func(p *probe, v pair) error { return errorOf(p.Jacobi(p.ctx, v.x.Int(), v.y)) }),
	"Kronecker": on(euclidean, func(p *probe, v pair) error { return errorOf(p.Kronecker(p.ctx, v.x.Int(), v.y.Inc().Int())) }),
	"LCM": on(pairs(1, 1, 0.5, 0.5), func(p *probe, v pair) error {
		if _, err := p.LCM(p.ctx, v.x, v.y); !errors.Is(err, ErrTooLarge) { // which is known only after the GCD
			return err
		}
		return nil
	}),
	"ExtendedGCD": on(euclidean, func(p *probe, v pair) error { _, _, _, err := p.ExtendedGCD(p.ctx, v.x, v.y); return err }),
	"ModInverse":  on(pairs(1, 0.5, 1, 0.05, 1, 0.001), func(p *probe, v pair) error { return errorOfTwo(p.ModInverse(p.ctx, v.y, v.x)) }),

	"CRT": func(p *probe) {
		x := p.number(1)
		for _, moduli := range congruences(p) {
			remainders := make([]Natural, len(moduli))
			for i, m := range moduli {
				remainders[i] = m.Dec()
				if len(moduli) < 10 {
					remainders[i] = x.Mod(m)
				}
			}
			p.watch(func() error {
				if _, _, _, err := p.CRT(p.ctx, remainders, moduli); !errors.Is(err, ErrTooLarge) {
					return err
				}
				return nil
			})
		}
	},

	"NewModulus": on(moduli, func(p *probe, m Natural) error { return errorOf(p.NewModulus(p.ctx, m)) }),
	"PowProduct": func(p *probe) {
		for _, m := range append(moduli(p), New(1<<64-59), p.number(0.001), p.number(0.1)) {
			prepared, e := mustPrepare(p, m), New(1<<64-1).Lsh(64).Dec()
			count := 16 + 2*p.MaxBits/m.BitLen()
			bases, exponents := slices.Repeat([]Natural{m.Rsh(1)}, count), slices.Repeat([]Natural{e}, count)
			p.begin(func(j *job.Job) { prepared.powProduct(j, bases, exponents) })
		}
	},
	"FixedBase": func(p *probe) {
		for _, m := range append(moduli(p), p.number(0.001)) {
			prepared, g := mustPrepare(p, m), p.number(1)
			p.watch(func() error { return errorOf(p.FixedBase(p.ctx, prepared, g, 6)) })
			p.begin(func(j *job.Job) { prepared.fixedBase(j, g, p.MaxBits, p.MaxBits) })
		}
	},
	"FixedBasePow": func(p *probe) {
		for _, m := range moduli(p) {
			table, e := mustPrepare(p, m).FixedBase(p.number(1), 6), p.number(1)
			p.watch(func() error { return errorOf(p.FixedBasePow(p.ctx, table, New(63))) })
			p.begin(func(j *job.Job) { table.pow(j, e) })
		}
	},
	"ModMul": func(p *probe) {
		x, y := p.number(1), p.number(1)
		on(pairs(0.5, 0.5, 0.75, 0.5, 0.9999, 0.5), func(p *probe, v pair) error { return errorOf(p.ModMul(p.ctx, x, y, v.x)) })(p)
	},
	"ModPow": func(p *probe) {
		x, e, odd := p.number(1), p.number(1), p.number(0.9999)
		for _, m := range []Natural{odd, odd.Inc(), p.number(0.75), p.number(0.49), p.number(0.01).Lsh(uint(p.MaxBits / 100 * 99)), moduli(p)[2], moduli(p)[5]} {
			p.begin(func(j *job.Job) { x.modPow(j, e, m) })
			p.watch(func() error { return errorOf(p.ModPow(p.ctx, x, New(7), m)) })
		}
		for _, base := range []Natural{New(1<<64 - 2), odd.Add(New(1<<64 - 2))} {
			for _, lengths := range []int{1, 2} { // of the whole power, in moduli
				e := New(uint64(lengths * odd.BitLen() / 64))
				p.watch(func() error { return errorOf(p.ModPow(p.ctx, base, e, odd)) })
			}
		}
	},
	"ModSqrt": func(p *probe) {
		x := p.number(0.4999).Square()
		for _, k := range []uint64{4, 8} { // for Atkin's method and for Müller's
			m := x.Mul(New(k)).Inc()
			p.begin(func(j *job.Job) { x.modSqrt(j, m) })
			p.begin(func(j *job.Job) { New(9).modSqrt(j, m) })
		}
	},
	"ProbablyPrime": func(p *probe) {
		// A Fermat number passes the test to base 2 within a few squarings, and goes on to Lucas's.
		for _, x := range []Natural{p.number(0.999).Mul(Primorial(61)).Inc(), New(1).Lsh(1 << (bits.Len(uint(p.MaxBits)) - 1)).Inc()} {
			p.begin(func(j *job.Job) { x.probablyPrime(j, 0) })
		}
	},
	"NextPrime": func(p *probe) {
		x := p.number(1)
		p.begin(func(j *job.Job) { x.nextPrime(j) })
	},
	"PrevPrime": func(p *probe) {
		x := p.number(1)
		p.begin(func(j *job.Job) { x.prevPrime(j) })
	},
}
