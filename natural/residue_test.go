package natural_test

import (
	"bytes"
	"encoding/gob"
	"encoding/json"
	"fmt"
	"math/big"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

type res = natural.Residue

// modulusShapes turn the operand b of the table into a nonzero modulus of each kind.
var modulusShapes = map[string]func(b nat, n uint) nat{
	"any":       func(b nat, _ uint) nat { return b },
	"very even": func(b nat, n uint) nat { return b.Rsh(n).Inc().Lsh(n % 700) },
	"k·2^n − 1": func(b nat, n uint) nat { return b.LowBits(n%65).SetBit(0, 1).Lsh(uint(b.BitLen())).Dec() },
	"k·2^n + 1": func(b nat, n uint) nat { return b.LowBits(n%65).SetBit(0, 1).Lsh(uint(b.BitLen())).Inc() },
}

// eachModulusShape registers an operation on a, a second number c and a modulus m.
func eachModulusShape(name string, maxBits int, ours func(m *natural.Modulus, a, c nat, n uint) []nat, oracle func(m, a, c *big.Int, n uint) bigs) {
	for shape, modulusOf := range modulusShapes {
		register(operation{
			name: name + " modulo " + shape, maxBits: maxBits, domain: nonzeroY,
			ours: func(v in) (results ints) {
				m, _ := natural.NewModulus(modulusOf(v.b, v.n))
				for _, z := range ours(m, v.a, v.a.Xor(v.b).Rsh(v.n%4), v.n) {
					results = append(results, z.Int())
				}
				return results
			},
			oracle: func(v bigIn) bigs {
				m := modulusOf(natural.IntFromBig(v.b).Abs(), v.n).Big()
				results := oracle(m, v.a, v.z.Rsh(v.z.Xor(v.a, v.b), v.n%4), v.n)
				for i, z := range results {
					results[i] = new(big.Int).Mod(z, m)
				}
				return results
			},
		})
	}
}

func init() {
	eachModulusShape("Residue", 5000, func(m *natural.Modulus, a, c nat, n uint) []nat {
		x, y, z := m.Residue(a), m.Residue(c), m.Residue(one)
		oneIf := func(b bool) nat { return flag(b).Abs().Mod(m.Natural()) }
		results := list(
			x.Natural(), z.Add(x, y).Natural(), z.Sub(x, y).Natural(), z.Mul(x, y).Natural(), z.Square(x).Natural(), z.Neg(x).Natural(),
			z.Pow(x, natural.New(uint64(n))).Natural(), z.Set(y).Mul(z, z).Add(z, z).Sub(x, z).Natural(),
			oneIf(x.Equal(y)), oneIf(x.IsZero()), oneIf(z.Add(x, y).Sub(z, y).Equal(x)), oneIf(z.Sub(z, x).IsZero()),
			m.Square(a), a.ModMul(c, m.Natural()), m.Reduce(a.Int().Neg()), a.ModPow(natural.New(uint64(n)), m.Natural()))
		exists := z.SetNatural(c).Inverse(x)
		return append(results, oneIf(exists), z.Natural())
	}, func(m, a, c *big.Int, n uint) bigs {
		of := func(f func(z, x, y *big.Int) *big.Int, x, y *big.Int) *big.Int { return f(new(big.Int), x, y) }
		add, sub, mul := (*big.Int).Add, (*big.Int).Sub, (*big.Int).Mul
		isZero := func(x *big.Int) *big.Int { return bigFlag(of((*big.Int).Mod, x, m).Sign() == 0) }
		power, inverse := new(big.Int).Exp(a, bigOf(n), m), new(big.Int).Set(c)
		exists := inverse.ModInverse(a, m) != nil
		return bigs{
			a, of(add, a, c), of(sub, a, c), of(mul, a, c), of(mul, a, a), new(big.Int).Neg(a),
			power, of(sub, a, of(mul, c, of(add, c, c))),
			isZero(of(sub, a, c)), isZero(a), bigOne, bigOne,
			of(mul, a, a), of(mul, a, c), new(big.Int).Neg(a), power, bigFlag(exists), inverse,
		}
	})
	eachModulusShape("PowProduct and FixedBase", 600, func(m *natural.Modulus, a, c nat, n uint) []nat {
		small := natural.New(uint64(n))
		table := m.FixedBase(a, int(n%200))
		return list(m.PowProduct(list(a, c, small), list(c, small, a)), m.PowProduct(nil, nil),
			table.Pow(c), table.Pow(c.LowBits(n%200)), m.Residue(one).Pow(m.Residue(a), c).Natural())
	}, func(m, a, c *big.Int, n uint) bigs {
		pow := func(x, e *big.Int) *big.Int { return new(big.Int).Exp(x, e, m) }
		product := pow(a, c)
		product.Mul(product, pow(c, bigOf(n))).Mul(product, pow(bigOf(n), a))
		return bigs{product, bigOne, pow(a, c), pow(a, bigLowBits(c, n%200)), pow(a, c)}
	})
}

func TestZeroResidueIsZeroUnderAnyModulus(t *testing.T) {
	for _, modulus := range []nat{natural.New(31), pow2(700).Inc().Inc().Inc()} {
		three, minusThree := mustModulus(t, modulus).Residue(natural.New(3)), modulus.SaturatingSub(natural.New(3))
		var zero, sum, inverse res
		assert.Equal(t, "6", sum.Add(&sum, three).Add(&sum, three).String())
		assert.Equal(t, minusThree, new(res).Sub(&zero, three).Natural())
		assert.Equal(t, minusThree, new(res).Neg(three).Natural())
		assert.Equal(t, "0 27 3", fmt.Sprint(new(res).Mul(three, &zero), new(res).Pow(three, natural.New(3)), new(res).Set(three)))
		assert.Equal(t, "1", sum.Pow(&zero, nat{}).String())
		assert.True(t, sum.Set(&zero).Equal(&zero) && zero.Equal(&sum) && !zero.Equal(three))
		assert.Equal(t, "4", sum.SetNatural(modulus.Add(natural.New(4))).String(), "it has kept its modulus")

		assert.False(t, inverse.Inverse(sum.Set(&zero)) || inverse.Inverse(&zero))
		zero.Add(&zero, &zero).Sub(&zero, &zero).Square(&zero).Neg(&zero).Set(&zero)
		assert.True(t, zero.IsZero() && zero.Equal(&zero) && zero.Natural().IsZero())
		for _, unbound := range []*res{&zero, &inverse} {
			requirePanic(t, natural.ErrArgument, func() { unbound.SetNatural(one) })
			requirePanic(t, natural.ErrArgument, func() { unbound.Pow(unbound, nat{}) })
		}
	}
}

// eachUse calls every method of Residue that computes, with the odd one out in each place in turn.
func eachUse(t *testing.T, usual, odd *res, test func(name string, residues int, call func())) {
	kind, calls := reflect.TypeFor[*res](), 0
	for method := range kind.Methods() {
		if !slices.Contains(strings.Fields("Add Sub Mul Square Neg Set SetNatural Pow Inverse Equal Natural"), method.Name) {
			continue
		}
		var places []int
		arguments := make([]reflect.Value, method.Type.NumIn())
		for i := range arguments {
			arguments[i] = reflect.ValueOf(one)
			if method.Type.In(i) == kind {
				arguments[i], places = reflect.ValueOf(usual), append(places, i)
			}
		}
		for _, i := range places {
			arguments[i] = reflect.ValueOf(odd)
			test(method.Name, len(places), func() { method.Func.Call(arguments) })
			arguments[i] = reflect.ValueOf(usual)
			calls++
		}
	}
	require.Equal(t, 23, calls)
}

func TestMixedModuliPanicAndChangeNothing(t *testing.T) {
	x, y := mustModulus(t, pow2(200).Inc()).Residue(natural.New(5)), mustModulus(t, pow2(200).Dec()).Residue(natural.New(7))
	eachUse(t, x, y, func(name string, residues int, call func()) {
		if residues > 1 {
			requirePanic(t, natural.ErrArgument, call)
			require.Equal(t, "5 7", fmt.Sprint(x, y), name)
		}
	})
	var z res
	requirePanic(t, natural.ErrArgument, func() { z.Mul(x, y) })
	assert.Equal(t, "7", z.Set(y).String())
}

func TestEqualModuliMix(t *testing.T) {
	for _, modulus := range []nat{natural.New(100), randomNatural(1, 9).SetBit(0, 1), randomNatural(1, 200)} {
		x, y := mustModulus(t, modulus).Residue(natural.New(5)), mustModulus(t, modulus.Inc().Dec()).Residue(natural.New(7))
		assert.Equal(t, "42", x.Mul(x, y).Add(y, x).String())
		assert.True(t, y.Set(x).Equal(x))
	}
}

func TestEveryUseOfACopiedResiduePanics(t *testing.T) {
	original := mustModulus(t, pow2(200).Inc()).Residue(natural.New(5))
	copied := copyByValue(original)
	eachUse(t, original, copied, func(name string, _ int, call func()) {
		requirePanic(t, natural.ErrArgument, call)
		require.Equal(t, "5 5", fmt.Sprint(original, copied), name)
	})
	eachUse(t, original, original, func(name string, _ int, call func()) {
		stale := copyByValue(original)
		call()
		if name != "Equal" && name != "Natural" {
			requirePanic(t, natural.ErrArgument, func() { _, _ = stale.MarshalJSON() })
		}
		original.SetNatural(one)
	})
}

func TestResiduePrintsAndMarshalsAsItsNatural(t *testing.T) {
	for _, x := range []*res{{}, mustModulus(t, pow2(600).Dec()).Residue(pow2(700))} {
		for _, layout := range []string{"%d", "%#x", "%v", "%8s", "%q", "%.3e"} {
			assert.Equal(t, fmt.Sprintf(layout, x.Natural()), fmt.Sprintf(layout, x))
			assert.Equal(t, fmt.Sprintf(layout, x.Natural()), fmt.Sprintf(layout, byValue(x)))
		}
		for _, name := range strings.Fields("String MarshalText MarshalJSON MarshalBinary GobEncode MarshalCBOR MarshalBSONValue Value LogValue AppendText AppendBinary") {
			call := func(receiver any) string {
				method := reflect.ValueOf(receiver).MethodByName(name)
				arguments := []reflect.Value{reflect.ValueOf([]byte("a"))}[:method.Type().NumIn()]
				var results string
				for _, result := range method.Call(arguments) {
					results += fmt.Sprintln(result.Interface())
				}
				return results
			}
			assert.Equal(t, call(x.Natural()), call(byValue(x)), name)
		}
		var want, got bytes.Buffer
		require.NoError(t, x.Natural().EncodeRLP(&want))
		require.NoError(t, x.EncodeRLP(&got))
		assert.Equal(t, want, got)
	}
}

// fmt cannot call the methods of an unexported field, and prints its fields instead.
func TestTheFormDoesNotShowInAnUnexportedField(t *testing.T) {
	var holder struct{ x res }
	holder.x.Set(mustModulus(t, natural.New(101)).Residue(natural.New(10)))
	assert.NotContains(t, fmt.Sprint(&holder), "[")
}

func TestDecodingIntoAResidueFails(t *testing.T) {
	x := mustModulus(t, natural.New(11)).Residue(natural.New(3))
	var stream bytes.Buffer
	require.NoError(t, gob.NewEncoder(&stream).Encode(x))
	for _, err := range []error{
		json.Unmarshal([]byte(`"5"`), x), json.Unmarshal([]byte(`{}`), x), gob.NewDecoder(&stream).Decode(x), x.UnmarshalText([]byte("5")),
		x.UnmarshalBinary([]byte{2, 5}), x.UnmarshalCBOR([]byte{5}), x.UnmarshalBSONValue(0x10, []byte{5, 0, 0, 0}), x.Scan(int64(5)),
	} {
		assert.ErrorIs(t, err, natural.ErrArgument)
	}
	assert.Equal(t, "3", x.String())
}

func TestGoroutinesShareAModulusATableAndAnOperand(t *testing.T) {
	for _, words := range []int{4, 10, 30, 200} {
		m, g, e := mustModulus(t, randomNatural(1, words)), randomNatural(2, words), natural.New(12345)
		shared, table, want := m.Residue(g), m.FixedBase(g, 16), new(big.Int).Exp(g.Big(), e.Big(), m.Natural().Big()).String()
		var group sync.WaitGroup
		for range 4 {
			group.Go(func() {
				z := new(res).Pow(shared, e)
				assert.Equal(t, want, table.Pow(e).String())
				assert.Equal(t, want, z.Add(z, shared).Sub(z, shared).String())
				assert.False(t, shared.Equal(z) || shared.IsZero())
			})
		}
		group.Wait()
	}
}

// math/big would take seconds here, so the plain operations, which other tests compare with it, are the oracle.
func TestResidueOfMillionsOfBits(t *testing.T) {
	if testing.Short() {
		t.Skip("millions of bits")
	}
	const bits = 1<<21 + 5
	x := randomNatural(1, bits/64)
	square := x.Square()
	for _, modulus := range []nat{x.Lsh(3).Inc(), x.Lsh(3), x.Rsh(bits / 2).Lsh(bits / 2), pow2(bits), pow2(bits).Dec(), natural.New(3).Lsh(bits).Inc()} {
		r := mustModulus(t, modulus).Residue(x)
		assert.True(t, r.Square(r).Neg(r).Natural() == square.Int().Neg().Mod(modulus.Int()).Abs())
	}
}
