package siqs

import (
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/natural"
)

// semiprime returns a product of exactly so many bits, and its two primes.
func semiprime(src testwords.Source, bits int) (n, p, q natural.Natural) {
	prime := func(bits int) natural.Natural {
		x := natural.FromWords(src.Uniform(bits/64 + 1)).LowBits(uint(bits - 3))
		return x.SetBit(bits-1, 1).SetBit(bits-2, 1).NextPrime()
	}
	p, q = prime(bits/2), prime(bits-bits/2)
	return p.Mul(q), p, q
}

func TestEveryShortLength(t *testing.T) {
	src, j := testwords.New(1), job.Start()
	defer j.Finish()
	for bits := MinBits; bits <= 128; bits++ {
		rounds := testwords.Rounds(2000) / (bits - MinBits + 10) / (1 + (bits-MinBits)/8)
		for range rounds {
			n, p, q := semiprime(src, bits)
			require.Contains(t, []natural.Natural{p, q}, Split(j, n))
		}
	}
}

func TestAPrimeOfTheBaseIsADivisor(t *testing.T) {
	j := job.Start()
	defer j.Finish()
	n, _, _ := semiprime(testwords.New(2), 140)
	assert.Equal(t, natural.New(1031), Split(j, n.Mul(natural.New(1031))))
}

// valueAt returns Q at a place, by its definition.
func (f *family) valueAt(place int) *big.Int {
	y := new(big.Int).Mul(f.lead.a.Big(), big.NewInt(int64(2*place-f.length)))
	y.Add(y, f.b.Big())
	y.Mul(y, y).Sub(y, f.kn.Big())
	return y.Quo(y, f.lead.a.Lsh(2).Big())
}

// The longest lengths take hours to finish, so this checks their first polynomials.
func TestEachRowOfSizes(t *testing.T) {
	src, j := testwords.New(3), job.Start()
	defer j.Finish()
	for _, row := range tuned {
		if testing.Short() && row.bits > 130 {
			break
		}
		n, _, _ := semiprime(src, row.bits)
		base, _ := newBase(j, n)
		require.Len(t, base.primes, row.baseSize)
		require.Less(t, base.largeBound, uint64(1<<32))
		s := newSieve(base)
		s.startFamily(newLeads(base).next())
		for range 8 {
			if !s.nextPolynomial() {
				break
			}
			require.Less(t, s.valueAt(0).BitLen(), valueBits-3)
			for i := firstOdd; i < len(s.primes); i += 1 + i/16 {
				stride := s.strides[i]
				for _, place := range []uint32{stride.first, stride.second} {
					remainder := new(big.Int).Mod(s.valueAt(int(place)), big.NewInt(int64(stride.p)))
					require.Less(t, place, stride.p)
					require.True(t, remainder.Sign() == 0 || slices.Contains(s.lead.factors, index(i)))
				}
			}
			for _, rel := range s.search() {
				product := big.NewInt(int64(rel.large))
				for _, i := range rel.factors {
					if i == minusOne {
						product.Neg(product)
					}
					product.Mul(product, big.NewInt(int64(base.primes[i].p)))
				}
				require.Equal(t, base.kn.Big(), product.Sub(rel.y.Square().Big(), product))
			}
		}
	}
}

func TestAddLogsAgainstAPlainLoop(t *testing.T) {
	const length = 1 << 10
	src := testwords.New(4)
	var strides []stride
	want, got := make([]uint8, length), make([]uint8, length)
	for p := uint32(3); p < 1<<maxPrimeBits; p += 1 + p/64 {
		s := stride{p, src.Uint32N(p), src.Uint32N(p), uint16(length / p), logOf(p)}
		strides = append(strides, s)
		for _, place := range []uint32{s.first, s.second} {
			for ; place < length; place += p {
				want[place] += s.log
			}
		}
	}
	addLogs(got, strides)
	assert.Equal(t, want, got)
}

func TestArithmeticOnWords(t *testing.T) {
	src := testwords.New(5)
	for _, p := range []uint64{3, 5, 257, 65537, 1<<maxPrimeBits - 9} {
		prime := newBasePrime(p, 0)
		for range testwords.Rounds(2000) {
			x := src.Word()
			require.Equal(t, x%p, prime.reduce(x))
			require.Equal(t, uint32(x)%uint32(p), prime.reducePlace(uint32(x)))

			number := natural.FromWords(src.Words(3)).Rsh(2 * maxPrimeBits).Inc().Mul(natural.New(p).Pow(x % 3))
			want, wantTimes := number.RemoveFactor(natural.New(p))
			got, times := valueOf(number).without(&prime)
			require.Equal(t, valueOf(want), got)
			require.Equal(t, [2]int{wantTimes, want.BitLen()}, [2]int{times, got.bitLen()})
		}
	}
}

func TestDependenciesAreEvenAndDistinct(t *testing.T) {
	src := testwords.New(6)
	for _, columns := range []int{1, 63, 64, 65, 128, 300} {
		relations := make([]relation, columns+5)
		for i := range relations {
			for range src.IntN(12) {
				relations[i].factors = append(relations[i].factors, index(src.IntN(1+src.IntN(columns))))
			}
		}
		firsts := map[*relation]bool{}
		for set := range dependencies(nil, relations, columns) {
			odd := make([]bool, columns)
			for _, rel := range set {
				for _, i := range rel.factors {
					odd[i] = !odd[i]
				}
			}
			require.NotContains(t, odd, true)
			require.False(t, slices.Contains(set[1:], set[0]))
			firsts[set[0]] = true
		}
		require.GreaterOrEqual(t, len(firsts), 5)
	}
}

func TestRepeatsAreDroppedAndMoreCanBeAskedFor(t *testing.T) {
	r := newRelations(&factorBase{primes: make([]basePrime, 4)})
	r.wantMore(1)
	with := func(y uint64, large uint32) relation { return relation{natural.New(y), []index{2}, large} }
	r.add([]relation{with(5, 1), with(5, 1), with(6, 101), with(6, 101), with(7, 103)})
	assert.False(t, r.enough.Load())
	r.add([]relation{with(8, 101), with(8, 101), with(9, 1)})
	assert.Equal(t, []relation{with(5, 1), {natural.New(48), []index{2, 2}, 101}, with(9, 1)}, r.complete)
	assert.True(t, r.enough.Load())

	r.wantMore(2)
	r.add([]relation{with(10, 1)})
	assert.False(t, r.enough.Load())
	r.add([]relation{with(11, 1)})
	assert.True(t, r.enough.Load())
}

func TestPartialRelationsAreBoundedButStillPair(t *testing.T) {
	testwords.Override(t, &maxPartial, 1)
	r := newRelations(&factorBase{primes: make([]basePrime, 4)})
	for i, large := range []uint32{101, 103, 103, 101} {
		r.add([]relation{{y: natural.New(uint64(2 + i)), large: large}})
	}
	assert.Len(t, r.partial, 1)
	assert.Equal(t, []relation{{y: natural.New(2 * 5), large: 101}}, r.complete)
}
