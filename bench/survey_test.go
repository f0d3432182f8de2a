package bench

import (
	"fmt"
	"math"
	"math/big"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/bench/internal/gmp"
	"example.com/bignum/internal/measure/paired"
	"example.com/bignum/natural"
)

// The survey times every operation beside GMP. Both sides make one call through a pointer for each operation.

// A row is one operation, on operands of each of its shapes.
type row struct {
	name   string
	gmp    gmp.Op
	ours   func(v *set)
	shapes []shape
}

// A shape makes operands at each of its sizes, which are lengths in bits unless its name says otherwise.
type shape struct {
	name     string
	sizes    []int
	operands func(src source, size int) set
}

var survey []row

func surveyed(name string, op gmp.Op, ours func(v *set), shapes ...shape) {
	survey = append(survey, row{name, op, ours, shapes})
}

// out receives our results. Those in acc and buffer are not new memory.
var out results

type results struct {
	z, r             natural.Natural
	intZ, intR, intS natural.Int
	count            int
	ok               bool
	real             float64
	text             string
	bytes, buffer    []byte
	acc              *natural.Accumulator
}

// run returns the results of one operation in the form of GMP's.
func (r row) run(v *set) gmp.Results {
	out = results{acc: new(natural.Accumulator)}
	r.ours(v)
	return gmp.Results{
		Z: out.z.Int().Add(out.intZ).Add(out.acc.Int()).Big(), R: out.r.Int().Add(out.intR).Big(), S: out.intS.Big(),
		Count: out.count + int(truth(out.ok)), Real: out.real, Text: out.text + string(out.bytes) + string(out.buffer),
	}
}

func agree(ours, theirs gmp.Results) bool {
	same := func(x, y *big.Int) bool { return x.Cmp(y) == 0 }
	// GMP cuts a number to a double, where we round it.
	return same(ours.Z, theirs.Z) && same(ours.R, theirs.R) && same(ours.S, theirs.S) && ours.Count == theirs.Count &&
		ours.Text == theirs.Text && (ours.Real == theirs.Real || ours.Real == math.Nextafter(theirs.Real, 2*theirs.Real))
}

// contenders checks every set of operands against GMP, and returns us and then GMP.
func (r row) contenders(tb testing.TB, sh shape, size int) []paired.Contender {
	w := workload{gmp: r.gmp, operands: sh.operands}
	s := w.sets(size)
	loop := w.gmpLoop(tb, s)
	for i := range s {
		loop.Call(1)
		got := r.run(&s[i])
		require.True(tb, agree(got, loop.Results()), "%s of %s operands of size %d, set %d", r.name, sh.name, size, i)
	}
	ours, next := r.ours, 0
	return []paired.Contender{{Name: "bignum", Run: func(n int) {
		for i := next; i < next+n; i++ {
			ours(s.at(i))
		}
		next += n
	}}, {Name: "gmp", Run: loop.Call}}
}

// surveyTurn returns the operations in a turn. The longest operands come in two sets, which may differ in cost.
func surveyTurn(c paired.Contender) int { return max(paired.RepeatsFor(c, 10*time.Millisecond), 2) }

func BenchmarkSurvey(b *testing.B) {
	if !gmp.Available {
		b.Skip("needs -tags gmp")
	}
	for _, r := range survey {
		for _, sh := range r.shapes {
			for _, size := range sh.sizes {
				b.Run(fmt.Sprintf("op=%s/shape=%s/size=%d", r.name, sh.name, size), func(b *testing.B) {
					both := r.contenders(b, sh, size)
					paired.CompareTurns(b, func() {}, []int{surveyTurn(both[0]), surveyTurn(both[1])}, both...)
				})
			}
		}
	}
}

// The benchmark checks every size. This takes those that are quick.
func TestSurveyAgreesWithGMP(t *testing.T) {
	if !gmp.Available {
		t.Skip("needs -tags gmp")
	}
	for _, r := range survey {
		for _, sh := range r.shapes {
			for i, size := range sh.sizes {
				if i == 0 || size <= 512 {
					r.contenders(t, sh, size)
				}
			}
		}
	}
}

// unsurveyed lists the exported names that have no row of their own.
var unsurveyed = strings.Fields(
	// These read or copy a few fields.
	`New NewInt From IntFrom To IntTo Uint64 Int64 Int Natural Sign IsZero Head Word Reset Swap Error Is ` +
		// These have the work of a row with another name.
		`TrySub Tail Bits MustParse MustParseInt IntFromFloat64 FillBytesLE FillSignedBytesLE SignedBytesLE IntFromSignedBytesLE
		Int.Equal Int.BitLen Int.Square Int.GCD Int.TrailingZeroBits Int.Float64 Int.Text Int.Append Int.DivRound Int.MulDivRound Int.DivExact
		SetInt SetWord SetAcc CmpInt CmpWord CmpAcc AddInt AddWord AddAcc SubInt SubWord SubAcc MulInt MulAcc DivInt DivAcc
		ModInt ModWord ModAcc AddMulInt AddMulWord AddMulAcc AddMulAccWord SubMul SubMulInt SubMulAcc SubMulAccWord
		Accumulator.Neg Accumulator.Cmp Accumulator.BitLen Accumulator.String ` +
		// BenchmarkResidue and BenchmarkPowers time these, or what they are made of.
		`Residue SetNatural Residue.Set Residue.Add Residue.Sub Residue.Neg Residue.Mul Residue.Square Residue.Pow Residue.Inverse
		Residue.Equal PowProduct FixedBase FixedBase.Pow ` +
		// GMP has nothing like these, which frame digits or bytes, copy words, prepare a modulus or solve congruences.
		`AppendText MarshalText UnmarshalText MarshalJSON UnmarshalJSON MarshalJSONTo UnmarshalJSONFrom AppendBinary MarshalBinary
		UnmarshalBinary GobEncode GobDecode MarshalCBOR UnmarshalCBOR MarshalBSONValue UnmarshalBSONValue Scan Value Format GoString
		LogValue EncodeRLP WriteText Read ReadInt Big FromBig IntFromBig Words Random NewModulus CRT`)

func TestEveryOperationIsSurveyed(t *testing.T) {
	paths, err := filepath.Glob("../natural/*.go")
	require.NoError(t, err)
	declaration, found := regexp.MustCompile(`(?m)^func (?:\(\w+ \*?([A-Z]\w*)\) )?([A-Z]\w*)`), 0
	for _, path := range slices.DeleteFunc(paths, func(p string) bool { return strings.HasSuffix(p, "_test.go") }) {
		text, err := os.ReadFile(path)
		require.NoError(t, err)
		for _, match := range declaration.FindAllStringSubmatch(string(text), -1) {
			name := strings.TrimPrefix(strings.TrimPrefix(match[1]+"."+match[2], "Natural."), ".")
			found++
			assert.True(t, match[1] == "Budget" || slices.Contains(unsurveyed, match[2]) || slices.Contains(unsurveyed, name) ||
				slices.ContainsFunc(survey, func(r row) bool { return r.name == name }), "%s needs a row in the survey", name)
		}
	}
	assert.Greater(t, found, len(survey))
}
