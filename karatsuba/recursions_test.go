package karatsuba_test

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/textbook"
)

// A recursion is an algorithm that should cost exactly T(1) = b and
// T(n) = a·T(n/c) + bn. Its count runs it on size n, and checks its answer.
type recursion struct {
	name    string
	a, b, c int64
	count   func(t *testing.T, n int) int64
}

// Carries would add a constant to each level, so the products are of polynomials modulo 2.
var (
	threeProducts = recursion{"three products", 3, 8, 2, func(t *testing.T, n int) int64 {
		return countProduct(t, 2*n, (*gates).threeProducts)
	}}
	fourProducts = recursion{"four products", 4, 2, 2, func(t *testing.T, n int) int64 {
		return countProduct(t, n, (*gates).fourProducts)
	}}
)

// parity finds the parity of c·n bits.
func parity(c int) recursion {
	return recursion{"parity", 1, int64(c - 1), int64(c), func(t *testing.T, n int) int64 {
		var g gates
		x := randomBits(c*n, 1)
		require.EqualValues(t, x.Natural().OnesCount()%2, g.parity(x, c))
		return g.Ops.Total()
	}}
}

// prefixParities finds the parity of every prefix of c·n bits.
func prefixParities(c int) recursion {
	return recursion{"prefix parities", int64(c), int64(c - 1), int64(c), func(t *testing.T, n int) int64 {
		var g gates
		x := randomBits(c*n, 1)
		want := slices.Clone(x)
		for i := 1; i < len(want); i++ {
			want[i] ^= want[i-1]
		}
		require.Equal(t, want, g.prefixParities(x, c))
		return g.Ops.Total()
	}}
}

func countProduct(t *testing.T, width int, mul func(g *gates, x, y textbook.Bits) textbook.Bits) int64 {
	var g gates
	x, y := randomBits(width, 1), randomBits(width, 2)
	want, row := new(big.Int), x.Natural().Big()
	for i, bit := range y {
		if bit == 1 {
			want.Xor(want, new(big.Int).Lsh(row, uint(i)))
		}
	}
	require.Equal(t, want.Text(2), mul(&g, x, y).Natural().Text(2))
	return g.Ops.Total()
}

func randomBits(n int, seed uint64) textbook.Bits {
	random := rand.New(rand.NewPCG(seed, uint64(n)))
	bits := make(textbook.Bits, n)
	for i := range bits {
		bits[i] = textbook.Bit(random.UintN(2))
	}
	return bits
}

type gates struct{ textbook.Counter }

// xorAt returns x with y added, modulo 2, from bit shift up.
func (g *gates) xorAt(x, y textbook.Bits, shift int) textbook.Bits {
	z := slices.Clone(x)
	for i, bit := range y {
		z[shift+i] = g.Xor(z[shift+i], bit)
	}
	return z
}

func (g *gates) xor(x, y textbook.Bits) textbook.Bits { return g.xorAt(x, y, 0) }

// parity folds x into a part in c of its length, until one bit is left.
func (g *gates) parity(x textbook.Bits, c int) textbook.Bit {
	if len(x) == 1 {
		return x[0]
	}
	n := len(x) / c
	folded := x[:n]
	for part := range slices.Chunk(x[n:], n) {
		folded = g.xor(folded, part)
	}
	return g.parity(folded, c)
}

// prefixParities solves c parts, and corrects each by the parity of all before it.
func (g *gates) prefixParities(x textbook.Bits, c int) textbook.Bits {
	if len(x) == 1 {
		return slices.Clone(x)
	}
	n := len(x) / c
	z := g.prefixParities(x[:n], c)
	for part := range slices.Chunk(x[n:], n) {
		z = append(z, g.xor(g.prefixParities(part, c), slices.Repeat(z[len(z)-1:], n))...)
	}
	return z
}

// rows is the school method on polynomials: an AND and an XOR for each pair of bits.
func (g *gates) rows(x, y textbook.Bits) textbook.Bits {
	z := make(textbook.Bits, len(x)+len(y))
	for i, bit := range y {
		z = g.xorAt(z, g.Row(x, bit), i)
	}
	return z
}

// threeProducts is Karatsuba's method down to two bits, where a product costs 8,
// as each pair of bits does on the levels above.
func (g *gates) threeProducts(x, y textbook.Bits) textbook.Bits {
	if len(x) == 2 {
		return g.rows(x, y)
	}
	h := len(x) / 2
	low, high := g.threeProducts(x[:h], y[:h]), g.threeProducts(x[h:], y[h:])
	sums := g.threeProducts(g.xor(x[:h], x[h:]), g.xor(y[:h], y[h:]))
	return g.xorAt(slices.Concat(low, high), g.xor(sums, g.xor(low, high)), h)
}

// fourProducts is the lecture's equation (1): each half of x by each half of y.
func (g *gates) fourProducts(x, y textbook.Bits) textbook.Bits {
	if len(x) == 1 {
		return g.rows(x, y)
	}
	h := len(x) / 2
	low, high := g.fourProducts(x[:h], y[:h]), g.fourProducts(x[h:], y[h:])
	middle := g.xor(g.fourProducts(x[:h], y[h:]), g.fourProducts(x[h:], y[:h]))
	return g.xorAt(slices.Concat(low, high), middle, h)
}
