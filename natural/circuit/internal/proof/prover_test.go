package proof

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

var ample = Limits{Steps: 1 << 20, DiagramSteps: 1 << 20}

func plus(bits ...Literal) Product {
	return Product{natural.NewInt(1), Word{Bits: bits}, One()}
}

// A network has six inputs and random gates, with each literal's truth table.
type network struct {
	*Prover
	literals []Literal
	tables   []uint64
}

func randomNetwork(random *rand.Rand, gates int) network {
	n := network{New(ample), []Literal{False}, []uint64{0}}
	for i := range 6 {
		var table uint64
		for row := range uint64(64) {
			table |= row >> i & 1 << row
		}
		n.literals, n.tables = append(n.literals, n.Input()), append(n.tables, table)
	}
	for range gates {
		x, xs := n.pick(random)
		y, ys := n.pick(random)
		if random.IntN(3) == 0 {
			n.literals, n.tables = append(n.literals, n.Xor(x, y)), append(n.tables, xs^ys)
		} else {
			n.literals, n.tables = append(n.literals, n.And(x, y)), append(n.tables, xs&ys)
		}
	}
	return n
}

func (n network) pick(random *rand.Rand) (Literal, uint64) {
	i, complement := random.IntN(len(n.literals)), random.Uint64N(2)
	return n.literals[i] ^ Literal(complement), n.tables[i] ^ -complement
}

// With nothing but inputs left, both methods are complete as well as sound.
func TestBothMethodsAgreeWithTruthTables(t *testing.T) {
	random, equalPairs := rand.New(rand.NewPCG(1, 2)), 0
	for range 20 {
		n := randomNetwork(random, 14)
		d := newDiagrams(1 << 20)
		d.gates = n.gates
		for i, x := range n.literals {
			for j, y := range n.literals[:i] {
				equal := n.tables[i] == n.tables[j]
				require.Equal(t, equal, d.of(x) == d.of(y))
				require.Equal(t, n.tables[i] == ^n.tables[j], d.of(x) == d.of(y.Not()))
				err := n.Prove(Claim{Word: Word{Bits: []Literal{x, False}}, Products: []Product{plus(y)}})
				require.Equal(t, equal, err == nil, "%v", err)
				if equal {
					equalPairs++
				}
			}
		}
	}
	assert.Greater(t, equalPairs, 20)
}

func TestACongruenceIsNotTakenForAnEquality(t *testing.T) {
	p := New(ample)
	x, y := p.Input(), p.Input()
	low, sum := p.Xor(x, y), []Product{plus(x), plus(y)}
	assert.ErrorIs(t, p.Prove(Claim{Word: Word{Bits: []Literal{low}}, Products: sum}), ErrNotShown)

	require.NoError(t, p.Learn(Claim{Word: Word{Bits: []Literal{low}}, Products: sum}))
	assert.ErrorIs(t, p.Prove(Claim{Word: Word{Bits: []Literal{low, False}}, Products: sum}), ErrNotShown)
	assert.NoError(t, p.Prove(Claim{Word: Word{Bits: []Literal{low, p.And(x, y)}}, Products: sum}))
}

func TestAFalseLemmaIsNotKept(t *testing.T) {
	p := New(ample)
	x, y := p.Input(), p.Input()
	claim := Claim{Word: Word{Bits: []Literal{p.And(x, y)}}, Products: []Product{plus(x)}}
	assert.ErrorIs(t, p.Learn(claim), ErrNotShown)
	assert.ErrorIs(t, p.Prove(claim), ErrNotShown)
}

func TestFitsAtTheEndsOfTheRange(t *testing.T) {
	word := func(width int, signed bool) Word { return Word{make([]Literal, width), signed} }
	for _, c := range []struct {
		word          Word
		offset, scale int64
		x, y          Word
		want          bool
	}{
		{word(4, false), 6, 1, word(2, false), word(2, false), true},
		{word(4, false), 7, 1, word(2, false), word(2, false), false},
		{word(4, false), 9, -1, word(2, false), word(2, false), true},
		{word(4, false), 8, -1, word(2, false), word(2, false), false},
		{word(4, true), 3, 1, word(2, true), word(2, true), true},
		{word(4, true), 4, 1, word(2, true), word(2, true), false},
		{word(4, true), -6, 1, word(2, true), word(2, true), true},
		{word(4, true), -7, 1, word(2, true), word(2, true), false},
	} {
		claim := Claim{c.word, natural.NewInt(c.offset), []Product{{natural.NewInt(c.scale), c.x, c.y}}}
		assert.Equal(t, c.want, claim.fits(), "%+v", c)
	}
}

func TestATermOfTooManyFactorsOutgrows(t *testing.T) {
	p := New(ample)
	var inputs [maxDegree + 1]Literal
	for i := range inputs {
		inputs[i] = p.Input()
	}
	all := True
	for _, input := range inputs {
		all = p.And(all, input)
	}
	assert.ErrorIs(t, p.Prove(Claim{Word: Word{Bits: []Literal{all}}}), ErrOutgrown)
}

func TestRippleComparesEveryUsedBit(t *testing.T) {
	p := New(ample)
	x, y := []Literal{p.Input(), p.Input()}, []Literal{p.Input()}
	carry := p.And(x[0], y[0])
	sum := []Literal{p.Xor(x[0], y[0]), p.Xor(x[1], carry), p.And(x[1], carry)}
	ripple, err := p.Ripple(sum, x, y)
	require.NoError(t, err)
	assert.NoError(t, p.Prove(Claim{Word: Word{Bits: ripple}, Products: []Product{plus(x...), plus(y...)}}))

	ripple, err = p.Ripple([]Literal{sum[0], False, sum[2]}, x, y)
	require.NoError(t, err)
	assert.Equal(t, False, ripple[1])

	for _, wrong := range []Literal{carry, True, sum[2].Not(), p.And(sum[2], p.Input())} {
		_, err = p.Ripple([]Literal{sum[0], sum[1], wrong}, x, y)
		assert.ErrorIs(t, err, ErrNotShown)
	}
}
