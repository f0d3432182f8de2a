package big_test

import (
	std "math/big"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/fraction"
	"example.com/bignum/internal/rawmem"
	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/natural/big"
)

func someInt(src testwords.Source, words int) *big.Int {
	return big.FromStd(testwords.Big(src.Uniform(words)))
}

func someRat(src testwords.Source, words int) *big.Rat {
	return new(big.Rat).SetFrac(someInt(src, words), someInt(src, words))
}

func requireSameParts(t *testing.T, want *std.Rat, got *big.Rat, context string) {
	t.Helper()
	require.True(t, want.Num().Cmp(got.Std().Num()) == 0 && want.Denom().Cmp(got.Std().Denom()) == 0, context)
}

var ratOperations = map[string]struct {
	ours   func(z, x, y *big.Rat) *big.Rat
	theirs func(z, x, y *std.Rat) *std.Rat
}{
	"Add": {(*big.Rat).Add, (*std.Rat).Add},
	"Sub": {(*big.Rat).Sub, (*std.Rat).Sub},
	"Mul": {(*big.Rat).Mul, (*std.Rat).Mul},
	"Quo": {(*big.Rat).Quo, (*std.Rat).Quo},
}

// Each change starts from one of our own results, through pointers that were taken before it was computed.
func TestTheNextOperationReducesAResultThatWasChanged(t *testing.T) {
	src := testwords.New(1)
	changes := map[string]func(x *big.Rat, num, den *big.Int){
		"both parts tripled":         func(_ *big.Rat, num, den *big.Int) { num.Mul(num, big.NewInt(3)); den.Mul(den, big.NewInt(3)) },
		"the parts made equal":       func(_ *big.Rat, num, den *big.Int) { den.Set(num) },
		"a word changed in place":    func(_ *big.Rat, num, den *big.Int) { num.Bits()[0] &^= 1; den.Bits()[0] &^= 1 },
		"doubled, and then squared":  func(x *big.Rat, num, den *big.Int) { num.Lsh(num, 1); den.Lsh(den, 1); x.Mul(x, x) },
		"doubled, and then inverted": func(x *big.Rat, num, den *big.Int) { num.Lsh(num, 1); den.Lsh(den, 1); x.Inv(x) },
		"a numerator of zero":        func(_ *big.Rat, num, _ *big.Int) { num.SetInt64(0) },
	}
	for _, words := range []int{1, 2, 3, 9, 40} {
		for change, apply := range changes {
			for name, op := range ratOperations {
				x, y := big.NewRat(1, 2), someRat(src, words)
				num, den := x.Num(), x.Denom()
				apply(x.SetFrac(someInt(src, words), someInt(src, words)), num, den)
				requireSameParts(t, op.theirs(new(std.Rat), x.Std(), y.Std()), op.ours(new(big.Rat), x, y), name+" with "+change)
			}
		}
	}
}

// Without this, a loop such as the sum of 1/k would take a long GCD at every step.
func TestResultsAndTheirCopiesAreKnownToBeInLowestTerms(t *testing.T) {
	src := testwords.New(2)
	for name, compute := range map[string]func(z, x *big.Rat){
		"SetFrac":   func(z, x *big.Rat) { z.SetFrac(x.Num(), someInt(src, 9)) },
		"Add":       func(z, x *big.Rat) { z.Add(x, big.NewRat(1, 7)) },
		"Quo":       func(z, x *big.Rat) { z.Quo(big.NewRat(5, 7), x) },
		"a square":  func(z, x *big.Rat) { z.Mul(x, x) },
		"a copy":    func(z, x *big.Rat) { z.Neg(x).Inv(z) },
		"a decimal": func(z, x *big.Rat) { z.SetString(x.FloatString(200)) },
		"a Float":   func(z, x *big.Rat) { new(big.Float).SetRat(x).Rat(z) },
	} {
		z := new(big.Rat)
		compute(z, someRat(src, 9))
		assert.True(t, fraction.IsKnownReduced(fraction.Value{Num: testwords.FromBig(z.Std().Num()), Den: testwords.FromBig(z.Std().Denom())}), name)
	}
}

// Parts of this length are not copied on their way to the engine, and a result may be such a part itself.
func TestLongPartsMayChangePlaces(t *testing.T) {
	long := someInt(testwords.New(3), rawmem.StackWords+1)
	long.SetBit(long, 0, 1)
	for name, invert := range map[string]func(z *big.Rat){
		"Quo":     func(z *big.Rat) { z.Quo(big.NewRat(1, 1), z) },
		"SetFrac": func(z *big.Rat) { z.SetFrac(z.Denom(), z.Num()) },
	} {
		z := new(big.Rat).SetFrac(long, big.NewInt(4))
		invert(z)
		require.True(t, z.Num().Cmp(big.NewInt(4)) == 0 && z.Denom().Cmp(long) == 0, name)
		invert(z)
		require.True(t, z.Num().Cmp(long) == 0 && z.Denom().Cmp(big.NewInt(4)) == 0, name)
	}
}

func TestGoroutinesMayShareOperands(t *testing.T) {
	src := testwords.New(4)
	known, unreduced, zero := someRat(src, 9), someRat(src, 9), new(big.Rat)
	unreduced.Num().Lsh(unreduced.Num(), 1)
	unreduced.Denom().Lsh(unreduced.Denom(), 1)
	x, y := new(big.Float).SetPrec(3001).SetRat(known), new(big.Float).SetPrec(3001).SetRat(unreduced)
	read := func() (texts []string) {
		for _, r := range []*big.Rat{known, unreduced, zero} {
			sum, product := new(big.Rat).Add(r, unreduced), new(big.Rat).Mul(r, known)
			texts = append(texts, r.String(), r.FloatString(9), sum.String(), product.String(), new(big.Float).SetRat(r).String())
		}
		exact, _ := x.Rat(nil)
		z := new(big.Float)
		return append(texts, exact.String(), x.Text('g', -1), z.Mul(x, y).Text('b', 0), z.Quo(x, y).Text('f', 900), z.Sqrt(x).Text('e', 900))
	}
	var results [4][]string
	var readers sync.WaitGroup
	for i := range results {
		readers.Go(func() { results[i] = read() })
	}
	readers.Wait()
	for _, got := range results {
		assert.Equal(t, read(), got)
	}
}
