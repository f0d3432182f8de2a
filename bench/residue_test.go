package bench

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/bench/internal/gmp"
	"example.com/bignum/internal/measure/paired"
	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/natural"
)

var residueSizes = []int{64, 128, 129, 192, 256, 320, 384, 448, 512, 768, 1024, 2048, 4096, 8192, 1 << 14, 1 << 16, 1 << 20}

// A residueSet has two operands and a result, modulo a number of its own.
type residueSet struct{ x, y, z *natural.Residue }

// residueSets are taken in rotation. Their number is a power of two.
type residueSets []residueSet

func (s residueSets) at(i int) *residueSet { return &s[i&(len(s)-1)] }

func asResidues(s sets) (all residueSets) {
	for _, v := range s {
		all = append(all, residueSet{v.modulus.Residue(v.x), v.modulus.Residue(v.y), v.modulus.Residue(v.x)})
	}
	return all
}

func (s residueSets) mul() paired.Contender {
	return paired.Contender{Name: "Mul", Run: func(n int) {
		for i := range n {
			v := s.at(i)
			v.z.Mul(v.x, v.y)
		}
	}}
}

// The sums go into an operand, so that no branch predictor learns which of them pass the modulus.
func (s residueSets) add() paired.Contender {
	return paired.Contender{Name: "Add", Run: func(n int) {
		for i := range n {
			v := s.at(i)
			v.z.Add(v.z, v.y)
		}
	}}
}

func (s residueSets) sub() paired.Contender {
	return paired.Contender{Name: "Sub", Run: func(n int) {
		for i := range n {
			v := s.at(i)
			v.z.Sub(v.z, v.y)
		}
	}}
}

// chain compares squarings of a Residue with a power that takes as many.
func chain(tb testing.TB, s sets, bits int) []paired.Contender {
	squarings := min(1<<22/bits, 2048)
	e, all := powerOfTwo(squarings), asResidues(s)
	ours := paired.Contender{Name: "Square", Units: squarings, Run: func(n int) {
		for i := range n {
			z := all.at(i).z
			for range squarings {
				z.Square(z)
			}
		}
	}}
	ours.Run(1)
	require.Equal(tb, s[0].modulus.Pow(s[0].x, e), all[0].z.Natural())
	return []paired.Contender{ours, {Name: "Pow", Units: squarings, Run: func(n int) {
		for i := range n {
			v := s.at(i)
			sink = v.modulus.Pow(v.x, e)
		}
	}}}
}

func productBesideGMP(tb testing.TB, s sets, _ int) []paired.Contender {
	if !gmp.Available {
		tb.Skip("needs -tags gmp")
	}
	all, loop := asResidues(s), workload{gmp: "mulmod"}.gmpLoop(tb, s)
	all.mul().Run(1)
	loop.Run(1)
	require.Equal(tb, natural.IntFromBig(loop.Results().Z), all[0].z.Natural().Int())
	return []paired.Contender{all.mul(), {Name: "gmp", Run: loop.Run}}
}

// BenchmarkResidue times the operations of a Residue, each beside what it should be held to.
func BenchmarkResidue(b *testing.B) {
	for _, op := range []struct {
		name       string
		contenders func(tb testing.TB, s sets, bits int) []paired.Contender
	}{
		{"Square", chain},
		{"Mul", productBesideGMP},
		{"Add", func(_ testing.TB, s sets, _ int) []paired.Contender {
			return []paired.Contender{asResidues(s).add(), asResidues(s).mul()}
		}},
		{"Sub", func(_ testing.TB, s sets, _ int) []paired.Contender {
			return []paired.Contender{asResidues(s).sub(), asResidues(s).mul()}
		}},
	} {
		for _, sh := range []shape{residues("odd", 1), residues("even", 0)} {
			for _, bits := range residueSizes {
				b.Run(fmt.Sprintf("op=%s/modulus=%s/bits=%d", op.name, sh.name, bits), func(b *testing.B) {
					paired.Compare(b, op.contenders(b, workload{operands: sh.operands}.sets(bits), bits)...)
				})
			}
		}
	}
}

func prepared(tb testing.TB, m natural.Natural) *natural.Modulus {
	modulus, err := natural.NewModulus(m)
	require.NoError(tb, err)
	return modulus
}

// BenchmarkFolding divides the time of a modular square by that of a square alone.
func BenchmarkFolding(b *testing.B) {
	for _, c := range []struct {
		name string
		m    natural.Natural
	}{
		{"2^1257787-1", natural.New(1).Lsh(1257787).Dec()},
		{"3*2^100000+1", natural.New(3).Lsh(100000).Inc()},
	} {
		b.Run(c.name, func(b *testing.B) {
			src := source{testwords.New(1)}
			operands := [2]natural.Natural{src.bits(c.m.BitLen() + 64).Mod(c.m), src.bits(c.m.BitLen() + 64).Mod(c.m)}
			z := prepared(b, c.m).Residue(operands[0])
			paired.Compare(b, paired.Repeating("Residue", 1, func() { z.Square(z) }), paired.Contender{Name: "Square", Run: func(n int) {
				for i := range n {
					sink = operands[i%2].Square()
				}
			}})
		})
	}
}

// BenchmarkPowers divides the times of FixedBase.Pow and PowProduct by that of one Pow.
func BenchmarkPowers(b *testing.B) {
	for _, bits := range []int{256, 2048} {
		const most = 1000
		src := source{testwords.New(uint64(bits))}
		m := prepared(b, src.bits(bits).SetBit(0, 1))
		var bases, exponents []natural.Natural
		for range 2 * most {
			bases, exponents = append(bases, src.bits(bits-1)), append(exponents, src.bits(bits))
		}
		inTurn := func(name string, call func(i int) natural.Natural) paired.Contender {
			var next int
			return paired.Repeating(name, 1, func() {
				next++
				sink = call(next % most)
			})
		}
		onePower := inTurn("Pow", func(i int) natural.Natural { return m.Pow(bases[i], exponents[i]) })
		b.Run(fmt.Sprint("op=FixedBase.Pow/bits=", bits), func(b *testing.B) {
			table := m.FixedBase(bases[0], bits)
			paired.Compare(b, inTurn("FixedBase", func(i int) natural.Natural { return table.Pow(exponents[i]) }), onePower)
		})
		for _, count := range []int{2, 10, 100, most} {
			b.Run(fmt.Sprintf("op=PowProduct/bits=%d/powers=%d", bits, count), func(b *testing.B) {
				product := func(i int) natural.Natural { return m.PowProduct(bases[i:][:count], exponents[i:][:count]) }
				paired.Compare(b, inTurn("PowProduct", product), onePower)
			})
		}
	}
}

// BenchmarkLucasLehmer times the test of examples/mersenne beside the same test on GMP.
func BenchmarkLucasLehmer(b *testing.B) {
	if !gmp.Available {
		b.Skip("needs -tags gmp")
	}
	const p = 86_243
	number := natural.New(1).Lsh(p).Dec()
	loop := workload{gmp: "lucas_lehmer"}.gmpLoop(b, sets{{bigM: number.Big(), n: p}})
	ours := paired.Repeating("bignum", 1, func() {
		m := prepared(b, number)
		s, two := m.Residue(natural.New(4)), m.Residue(natural.New(2))
		for range p - 2 {
			s.Square(s).Sub(s, two)
		}
		require.True(b, s.IsZero())
	})
	paired.CompareTurns(b, func() {}, []int{1, 1}, ours, paired.Contender{Name: "gmp", Run: loop.Run})
	require.Zero(b, loop.Results().Z.Sign())
}
