package natural_test

import (
	"math"
	"math/big"
	"reflect"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/natural"
)

type acc = natural.Accumulator

func accumulatorOf(x natural.Int) *acc {
	a := new(acc)
	a.SetInt(x)
	return a
}

// An accumulation is one operation in its four forms.
type accumulation struct {
	name    string
	natural func(*acc, nat)
	int     func(*acc, natural.Int)
	word    func(*acc, uint64)
	acc     func(a, y *acc)
	oracle  func(z, x, y *big.Int) *big.Int
	divides bool
}

var accumulations = []accumulation{
	{"Set", (*acc).Set, (*acc).SetInt, (*acc).SetWord, (*acc).SetAcc, func(z, _, y *big.Int) *big.Int { return z.Set(y) }, false},
	{"Add", (*acc).Add, (*acc).AddInt, (*acc).AddWord, (*acc).AddAcc, (*big.Int).Add, false},
	{"Sub", (*acc).Sub, (*acc).SubInt, (*acc).SubWord, (*acc).SubAcc, (*big.Int).Sub, false},
	{"Mul", (*acc).Mul, (*acc).MulInt, (*acc).MulWord, (*acc).MulAcc, (*big.Int).Mul, false},
	{"Div", (*acc).Div, (*acc).DivInt, func(a *acc, y uint64) { a.DivWord(y) }, (*acc).DivAcc, (*big.Int).Div, true},
	{"Mod", (*acc).Mod, (*acc).ModInt, (*acc).ModWord, (*acc).ModAcc, (*big.Int).Mod, true},
}

// afterEach returns the result of each step on an Accumulator that holds x, over
// memory that has held something else. The result is followed by the sign and
// length, which would show a leading zero word or a negative zero.
func afterEach(x natural.Int, steps ...func(*acc)) (results ints) {
	for _, step := range steps {
		a := accumulatorOf(pow2(uint(x.BitLen() + 200)).Sub(one))
		a.SetInt(x)
		step(a)
		results = append(results, a.Int(), natural.IntFrom(a.Sign()), natural.IntFrom(a.BitLen()))
	}
	return results
}

func withSignAndLength(values ...*big.Int) (results bigs) {
	for _, v := range values {
		results = append(results, v, bigOf(v.Sign()), bigOf(v.BitLen()))
	}
	return results
}

// wordOf returns a nonzero word that depends on y.
func wordOf(y *big.Int) *big.Int {
	return new(big.Int).SetUint64(max(new(big.Int).And(y, new(big.Int).SetUint64(math.MaxUint64)).Uint64(), 1))
}

func init() {
	for _, c := range accumulations {
		register(operation{
			name: "Accumulator." + c.name, maxBits: 4000,
			domain: func(v in) bool { return !c.divides || nonzeroY(v) },
			ours: func(v in) ints {
				return append(afterEach(v.x,
					func(a *acc) { c.natural(a, v.b) }, func(a *acc) { c.int(a, v.y) },
					func(a *acc) { c.word(a, wordOf(v.y.Big()).Uint64()) }, func(a *acc) { c.acc(a, accumulatorOf(v.y)) }),
					afterEach(v.y, func(a *acc) { c.acc(a, a) })...)
			},
			oracle: func(v bigIn) bigs {
				of := func(x, y *big.Int) *big.Int { return c.oracle(new(big.Int), x, y) }
				return withSignAndLength(of(v.x, v.b), of(v.x, v.y), of(v.x, wordOf(v.y)), of(v.x, v.y), of(v.y, v.y))
			},
		})
	}
	registerAccumulatorProducts()
	register(operation{
		name: "Accumulator.Lsh, Rsh, Neg, Reset", maxBits: 5000,
		ours: func(v in) ints {
			return afterEach(v.x, func(a *acc) { a.Lsh(v.n) }, func(a *acc) { a.Rsh(v.n) }, (*acc).Neg, (*acc).Reset)
		},
		oracle: func(v bigIn) bigs {
			return withSignAndLength(v.a.Lsh(v.x, v.n), v.b.Rsh(v.x, v.n), v.y.Neg(v.x), v.z)
		},
	}, operation{
		name: "Accumulator.LowBits, Swap", maxBits: 5000,
		ours: func(v in) ints {
			other, fresh := accumulatorOf(v.y), accumulatorOf(v.x)
			fresh.LowBits(v.n)
			return append(afterEach(v.x, func(a *acc) { a.LowBits(v.n) }, func(a *acc) { a.Swap(a) }, func(a *acc) { a.Swap(other) }), other.Int(), fresh.Int())
		},
		oracle: func(v bigIn) bigs {
			return append(withSignAndLength(bigLowBits(v.x, v.n), v.x, v.y), v.x, bigLowBits(v.x, v.n))
		},
	}, operation{
		name: "Accumulator readings", maxBits: 500,
		ours: func(v in) ints {
			a, w := accumulatorOf(v.x), wordOf(v.y.Big()).Uint64()
			n, nOK := a.Natural()
			u, uOK := a.Uint64()
			return ints{
				n.Int(), flag(nOK), natural.IntFrom(u), flag(uOK), flag(a.IsZero()), text(a.String()).Int(),
				natural.IntFrom(a.Cmp(v.b)), natural.IntFrom(a.CmpInt(v.y)), natural.IntFrom(a.CmpWord(w)),
				natural.IntFrom(a.CmpAcc(accumulatorOf(v.y))), natural.IntFrom(a.DivWord(w)),
			}
		},
		oracle: func(v bigIn) bigs {
			return append(append(ifFits(v.x, v.x.Sign() >= 0), ifFits(v.x, v.x.IsUint64())...), bigFlag(v.x.Sign() == 0), bigText(v.x.String()),
				bigOf(v.x.Cmp(v.b)), bigOf(v.x.Cmp(v.y)), bigOf(v.x.Cmp(wordOf(v.y))), bigOf(v.x.Cmp(v.y)), v.z.Mod(v.x, wordOf(v.y)))
		},
	})
}

func registerAccumulatorProducts() {
	register(operation{
		name: "Accumulator.AddMul, SubMul", maxBits: 5000,
		ours: func(v in) ints {
			y, w := accumulatorOf(v.y), wordOf(v.x.Big()).Uint64()
			return afterEach(v.x,
				func(a *acc) { a.AddMul(v.a, v.b) }, func(a *acc) { a.SubMul(v.a, v.b) },
				func(a *acc) { a.AddMulInt(v.y, v.x) }, func(a *acc) { a.SubMulInt(v.y, v.x) },
				func(a *acc) { a.AddMulWord(v.b, w) }, func(a *acc) { a.SubMulWord(v.b, w) },
				func(a *acc) { a.AddMulAcc(y, a) }, func(a *acc) { a.SubMulAcc(y, a) },
				func(a *acc) { a.AddMulAcc(a, a) }, func(a *acc) { a.SubMulAcc(a, a) },
				func(a *acc) { a.AddMulAccWord(y, w) }, func(a *acc) { a.SubMulAccWord(y, w) },
				func(a *acc) { a.AddMulAccWord(a, w) }, func(a *acc) { a.SubMulAccWord(a, w) })
		},
		oracle: func(v bigIn) (results bigs) {
			w := wordOf(v.x)
			for _, f := range []bigs{{v.a, v.b}, {v.y, v.x}, {v.b, w}, {v.y, v.x}, {v.x, v.x}, {v.y, w}, {v.x, w}} {
				v.z.Mul(f[0], f[1])
				results = append(results, withSignAndLength(new(big.Int).Add(v.x, v.z), new(big.Int).Sub(v.x, v.z))...)
			}
			return results
		},
	})
}

// One Accumulator runs a long program, through every method of multiplication
// and division, and no snapshot taken on the way may change.
func TestAccumulatorSnapshotsNeverChange(t *testing.T) {
	var a acc
	var snapshots ints
	wants, random := bigs{new(big.Int)}, testwords.New(1)
	for range testwords.Rounds(1500) {
		y := withSign(natural.FromWords(random.Trimmed(1+random.IntN(1<<random.IntN(12)))), random.IntN(2) == 0)
		c := accumulations[random.IntN(len(accumulations))]
		wants = append(wants, c.oracle(new(big.Int), wants[len(wants)-1], y.Big()))
		c.int(&a, y)
		snapshots = append(snapshots, a.Int())
	}
	for i, x := range snapshots {
		require.True(t, x == natural.IntFromBig(wants[i+1]), "step %d", i)
	}
}

// copyByValue does what go vet would report.
func copyByValue[T any](a *T) *T {
	b := new(T)
	reflect.ValueOf(b).Elem().Set(reflect.ValueOf(a).Elem())
	return b
}

func TestEveryUseOfACopiedAccumulatorPanics(t *testing.T) {
	original := accumulatorOf(pow2(100).Int())
	copied, kind := copyByValue(original), reflect.TypeFor[*acc]()
	call := func(m reflect.Method, receiver, operand *acc) {
		arguments := []reflect.Value{reflect.ValueOf(receiver)}
		for i := 1; i < m.Type.NumIn(); i++ {
			argument := reflect.Zero(m.Type.In(i))
			for _, v := range []any{one, one.Int(), uint64(1), uint(1), operand} {
				if reflect.TypeOf(v) == m.Type.In(i) {
					argument = reflect.ValueOf(v)
				}
			}
			arguments = append(arguments, argument)
		}
		m.Func.Call(arguments)
	}
	for m := range kind.Methods() {
		if _, encodes := kind.Elem().MethodByName(m.Name); !encodes {
			requirePanic(t, natural.ErrArgument, func() { call(m, copied, original) })
		}
	}
	original.AddWord(0) // after any change, the encoders refuse too
	for m := range kind.Methods() {
		requirePanic(t, natural.ErrArgument, func() { call(m, copied, original) })
		if m.Type.NumIn() > 1 && m.Type.In(1) == kind {
			requirePanic(t, natural.ErrArgument, func() { call(m, original, copied) })
		}
	}
	assert.Equal(t, pow2(100).Int(), original.Int())

	unused := copyByValue(new(acc))
	unused.AddWord(5)
	assert.Equal(t, "5", unused.String())
}

func TestAccumulatorMistakesPanicAndChangeNothing(t *testing.T) {
	a := accumulatorOf(natural.NewInt(-5))
	for _, c := range accumulations {
		if c.divides {
			requirePanic(t, natural.ErrDivisionByZero, func() { c.natural(a, nat{}) })
			requirePanic(t, natural.ErrDivisionByZero, func() { c.word(a, 0) })
			requirePanic(t, natural.ErrDivisionByZero, func() { c.acc(a, new(acc)) })
		}
	}
	requirePanic(t, natural.ErrTooLarge, func() { a.Lsh(natural.MaxBits - 2) })
	requirePanic(t, natural.ErrTooLarge, func() { a.Lsh(math.MaxUint) })
	assert.Equal(t, "-5", a.String())
	a.Rsh(math.MaxUint)
	assert.Equal(t, "-1", a.String())
	a.Reset()
	a.Lsh(math.MaxUint)
	assert.True(t, a.IsZero())
}

func TestAccumulatorRefusesResultsPastMaxBits(t *testing.T) {
	skipUnlessMaxBitsIsAffordable(t)
	a := accumulatorOf(one.Int())
	a.Lsh(natural.MaxBits - 1)
	requirePanic(t, natural.ErrTooLarge, func() { a.MulWord(2) })
	requirePanic(t, natural.ErrTooLarge, func() { a.AddMulAcc(a, a) })
	a.MulWord(1)
	assert.Equal(t, int64(natural.MaxBits), int64(a.BitLen()))
	assert.PanicsWithError(t, natural.ErrTooLarge.Error(), func() { a.AddAcc(a) })
	assert.True(t, a.IsZero())
}
