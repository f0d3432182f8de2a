package crt

import (
	"context"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/scratch"
	tw "example.com/bignum/internal/test/testwords"
)

func systemOf(list []Congruence, maxBits int) System {
	return System{
		Count: len(list), MaxBits: maxBits,
		At:   func(_ *job.Job, i int) Congruence { return list[i] },
		Bits: func(i int) int { return limb.BitLen(list[i].Modulus) },
	}
}

func TestEverySmallSystemAgainstASearch(t *testing.T) {
	j := job.Start()
	defer j.Finish()
	words := func(v int) []uint64 { return limb.Trim([]uint64{uint64(v)}) }
	for code := range 6 * 6 * 6 * 7 * 7 * 7 {
		m := [3]int{1 + code%6, 1 + code/6%6, 1 + code/36%6}
		a := [3]int{code / 216 % 7, code / 216 / 7 % 7, code / 216 / 49}
		var solutions []int
		for x := 0; x < 120 && len(solutions) < 2; x++ {
			if (x-a[0])%m[0] == 0 && (x-a[1])%m[1] == 0 && (x-a[2])%m[2] == 0 {
				solutions = append(solutions, x)
			}
		}
		list := []Congruence{{words(a[0]), words(m[0])}, {words(a[1]), words(m[1])}, {words(a[2]), words(m[2])}}
		got, outcome := systemOf(list, 64).Solve(j)
		if len(solutions) == 0 {
			require.Equal(t, Contradictory, outcome, code)
		} else {
			tw.Require(t, big.NewInt(int64(solutions[0])), got.Remainder, code)
			tw.Require(t, big.NewInt(int64(solutions[1]-solutions[0])), got.Modulus, code)
		}
		j.Release(scratch.Mark{})
	}
}

// anyModuli returns moduli that are coprime, or coprime but for the last, or as they come, and their least common multiple.
func anyModuli(src tw.Source, count, kind int) (moduli []*big.Int, lcm *big.Int) {
	lcm, words := big.NewInt(1), 1+src.IntN(1+100/(count+20))
	for len(moduli) < count {
		m := tw.Big(src.Trimmed(1 + src.IntN(words)))
		if kind == 1 && len(moduli) == count-1 && count > 1 {
			m.Mul(m, moduli[src.IntN(len(moduli))])
		}
		common := new(big.Int).GCD(nil, nil, lcm, m)
		if kind == 2 || kind == 1 && len(moduli) == count-1 || common.BitLen() == 1 {
			moduli = append(moduli, m)
			lcm.Mul(lcm, common.Div(m, common))
		}
	}
	return moduli, lcm
}

func TestSolveRecoversANumber(t *testing.T) {
	j, src := job.Start(), tw.New(1)
	defer j.Finish()
	for round := range tw.Rounds(600) {
		moduli, lcm := anyModuli(src, src.IntN(3<<src.IntN(7)), round%3)
		tw.Override(t, &leastRunBits, 1<<src.IntN(23))
		x := tw.Big(src.Words(lcm.BitLen()/64 + 1))
		var list []Congruence
		for _, m := range moduli {
			remainder := new(big.Int).Mod(x, new(big.Int).Lsh(m, src.UintN(2)*70))
			list = append(list, Congruence{tw.FromBig(remainder), tw.FromBig(m)})
		}
		for _, maxBits := range []int{1 << 30, lcm.BitLen()} {
			got, outcome := systemOf(list, maxBits).Solve(j)
			require.Equal(t, Solved, outcome, round)
			tw.Require(t, new(big.Int).Mod(x, lcm), got.Remainder, round)
			tw.Require(t, lcm, got.Modulus, round)
		}
		if i := src.IntN(len(list) + 1); i < len(list) && moduli[i].BitLen() > 1 {
			list = append(list, Congruence{tw.FromBig(x.Add(x, big.NewInt(1))), list[i].Modulus})
			for _, maxBits := range []int{1 << 30, lcm.BitLen()} {
				_, outcome := systemOf(list, maxBits).Solve(j)
				require.Equal(t, Contradictory, outcome, round)
			}
		}
		j.Release(scratch.Mark{})
	}
}

// So many moduli take trees of trees of trees.
func TestThousandsOfPrimes(t *testing.T) {
	j, src := job.Start(), tw.New(2)
	defer j.Finish()
	x, product := tw.Big(src.Uniform(900)), big.NewInt(1)
	var list []Congruence
	for p := big.NewInt(1 << 16); len(list) <= maxLeaves*maxLeaves; p.Add(p, big.NewInt(1)) {
		if p.ProbablyPrime(0) {
			list = append(list, Congruence{tw.FromBig(new(big.Int).Mod(x, p)), tw.FromBig(p)})
			product.Mul(product, p)
		}
	}
	got, _ := systemOf(list, 1<<30).Solve(j)
	tw.Require(t, x, got.Remainder)
	tw.Require(t, product, got.Modulus)
	_, outcome := systemOf(list, product.BitLen()-1).Solve(j)
	require.Equal(t, TooLarge, outcome)
}

func TestRepeatedModuliTakeLittleMemory(t *testing.T) {
	j := job.Start()
	defer j.Finish()
	tw.Override(t, &leastRunBits, 1<<12)
	list := slices.Repeat([]Congruence{{[]uint64{5}, tw.Ones(64)}}, 2000)
	var got Congruence
	require.Less(t, tw.AllocatedBy(func() { got, _ = systemOf(list, 1<<30).Solve(j) }), uint64(1<<20))
	require.Equal(t, list[0], got)
}

func TestRunsOfOneModulusCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	require.Error(t, job.Run(ctx, job.Options{}, func(j *job.Job) {
		cancel()
		systemOf(slices.Repeat([]Congruence{{nil, []uint64{1}}}, 10), 1).Solve(j)
	}))
}
