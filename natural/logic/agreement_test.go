package logic_test

import (
	"errors"
	"math/big"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"

	"example.com/bignum/natural"
	"example.com/bignum/natural/logic"
	"example.com/bignum/natural/naturaltest"
)

// The recursions again, on Natural's own Head, Tail and Cons.

func packedInc(x natural.Natural) natural.Natural {
	if x.Head() == 0 {
		return natural.Cons(x.Tail(), 1)
	}
	return natural.Cons(packedInc(x.Tail()), 0)
}

func packedAdd(x, y natural.Natural) natural.Natural {
	switch {
	case y.IsZero():
		return x
	case x.IsZero():
		return y
	case x.Head() == 1 && y.Head() == 1:
		return natural.Cons(packedInc(packedAdd(x.Tail(), y.Tail())), 0)
	default:
		return natural.Cons(packedAdd(x.Tail(), y.Tail()), x.Head()|y.Head())
	}
}

func packedMultiply(x, y natural.Natural) natural.Natural {
	switch {
	case x.IsZero() || y.IsZero():
		return natural.Natural{}
	case x.Head() == 0:
		return natural.Cons(packedMultiply(x.Tail(), y), 0)
	case y.Head() == 0:
		return natural.Cons(packedMultiply(x, y.Tail()), 0)
	default:
		return packedAdd(natural.Cons(packedMultiply(x, y.Tail()), 0), x)
	}
}

func packedPower(x, y natural.Natural) natural.Natural {
	if y.IsZero() {
		return natural.New(1)
	}
	root := packedPower(x, y.Tail())
	if y.Head() == 0 {
		return packedMultiply(root, root)
	}
	return packedMultiply(packedMultiply(root, root), x)
}

func result[T any](value T, _ logic.Steps, err error) T { return must(value, err) }

// agree reports whether all the numbers equal want, the direct recursion's with
// no leading zeros.
func agree(want *big.Int, direct logic.List, others ...natural.Natural) bool {
	for _, x := range append(others, direct.Natural()) {
		if x.Big().Cmp(want) != 0 {
			return false
		}
	}
	return direct.Len() == want.BitLen()
}

func newProperties() *gopter.Properties {
	parameters := gopter.DefaultTestParametersWithSeed(1979)
	if testing.Short() {
		parameters.MinSuccessfulTests = 15
	}
	return gopter.NewProperties(parameters)
}

func TestEveryFormAgrees(t *testing.T) {
	var m logic.Machine
	numbers, zeros := naturaltest.Natural(140), gen.IntRange(0, 2)
	properties := newProperties()
	forPairs := func(name string, holds func(x, y natural.Natural, a, b logic.List) bool) {
		properties.Property(name, prop.ForAll(func(x, y natural.Natural, i, j int) bool {
			return holds(x, y, padded(x, i), padded(y, j))
		}, numbers, numbers, zeros, zeros))
	}

	forPairs("conversion", func(x, _ natural.Natural, a, _ logic.List) bool {
		return agree(x.Big(), must(logic.FromNatural(x)), a.Natural())
	})
	forPairs("inc", func(x, _ natural.Natural, a, _ logic.List) bool {
		return agree(new(big.Int).Add(x.Big(), big.NewInt(1)),
			must(logic.Inc(a)), result(m.Inc(a)).Natural(), x.Inc(), packedInc(x))
	})
	forPairs("add", func(x, y natural.Natural, a, b logic.List) bool {
		return agree(new(big.Int).Add(x.Big(), y.Big()),
			must(logic.Add(a, b)), result(m.Plus(a, b)).Natural(), x.Add(y), packedAdd(x, y))
	})
	forPairs("multiply", func(x, y natural.Natural, a, b logic.List) bool {
		return agree(new(big.Int).Mul(x.Big(), y.Big()),
			must(logic.Multiply(a, b)), result(m.Mult(a, b)).Natural(), x.Mul(y), packedMultiply(x, y))
	})
	forPairs("compare", func(x, y natural.Natural, a, b logic.List) bool {
		order := must(logic.Compare(a, b))
		return order == x.Big().Cmp(y.Big()) && order == x.Cmp(y) && must(logic.Compare(a, padded(x, 3))) == 0
	})
	forPairs("sub", func(x, y natural.Natural, a, b logic.List) bool {
		want := new(big.Int).Sub(x.Big(), y.Big())
		difference, err := logic.Sub(a, b)
		if want.Sign() < 0 {
			return errors.Is(err, natural.ErrNegative) && difference.IsNil()
		}
		return err == nil && agree(want, difference, x.Sub(y).Abs()) && must(logic.Sub(a, a)).IsNil()
	})
	properties.Property("power", prop.ForAll(func(x natural.Natural, e uint64, i int) bool {
		y := natural.New(e)
		return agree(new(big.Int).Exp(x.Big(), y.Big(), nil),
			must(logic.Power(padded(x, i), padded(y, i))), x.Pow(e), packedPower(x, y))
	}, naturaltest.Natural(12), gen.UInt64Range(0, 15), zeros))
	properties.TestingRun(t)
}

func TestUIsAHomomorphism(t *testing.T) {
	var m logic.Machine
	// u maps by the axioms U1 and U2, and same also checks it against logic.U.
	u := func(x logic.List) logic.Unary { return result(m.U(x)) }
	same := func(x logic.List, want logic.Unary) bool {
		return u(x).String() == want.String() && must(logic.U(x)).String() == want.String()
	}
	properties := newProperties()
	properties.Property("Inc, Plus and Mult", prop.ForAll(func(x, y natural.Natural, zeros int) bool {
		a, b := padded(x, zeros), padded(y, zeros/2)
		return same(result(m.Inc(a)), result(m.Suc(u(a)))) &&
			same(result(m.Plus(a, b)), result(m.UnaryPlus(u(a), u(b)))) &&
			same(result(m.Mult(a, b)), result(m.UnaryMult(u(a), u(b))))
	}, naturaltest.Natural(6), naturaltest.Natural(6), gen.IntRange(0, 2)))
	properties.TestingRun(t)
}
