package natural_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// otherForms gives, for a method of Budget, the calls of other names whose long
// work it does. A bare name stands for the function and every method so called.
var otherForms = map[string]string{
	"Mul":            "MulAcc MulInt AddMul AddMulAcc AddMulInt SubMul SubMulAcc SubMulInt",
	"Div":            "Quo DivAcc DivInt",
	"Mod":            "Rem ModAcc ModInt Modulus.Reduce Modulus.Add Modulus.Sub Modulus.Residue Residue.SetNatural",
	"DivMod":         "QuoRem",
	"DivRoundInt":    "Int.DivRound",
	"MulAddInt":      "Int.MulAdd",
	"MulDivRoundInt": "Int.MulDiv Int.MulDivRound",
	"ModMul":         "Modulus.Mul Modulus.Square Residue.Mul Residue.Square",
	"ModPow":         "Modulus.Pow Residue.Pow",
	"FixedBasePow":   "FixedBase.Pow",
	"ModInverse":     "Modulus.Inverse Residue.Inverse",
	"Text":           "String Append AppendText MarshalText MarshalJSON MarshalJSONTo MarshalBSONValue Format GoString LogValue Value",
	"Parse":          "MustParse Natural.UnmarshalText",
	"ParseInt":       "MustParseInt UnmarshalText UnmarshalJSONFrom UnmarshalCBOR",
	"ParseJSON":      "Natural.UnmarshalJSON Natural.Scan",
	"ParseIntJSON":   "UnmarshalJSON Scan UnmarshalBSONValue",
}

// quickCalls make at most a few passes over their operands and their result.
var quickCalls = strings.Fields(`
	New NewInt From IntFrom To IntTo Uint64 Int64 Int Natural Abs Neg Sign IsZero Equal Reset Random
	Float64 FromFloat64 IntFromFloat64 Big FromBig IntFromBig Word Words FromWords
	Bytes BytesLE FillBytes FillBytesLE FromBytes FromBytesLE
	SignedBytes SignedBytesLE FillSignedBytes FillSignedBytesLE IntFromSignedBytes IntFromSignedBytesLE
	AppendBinary MarshalBinary UnmarshalBinary GobEncode GobDecode MarshalCBOR EncodeRLP
	Swap LowBits Cmp CmpAbs CmpAcc CmpInt CmpWord Set SetAcc SetInt SetWord
	Add AddAcc AddInt AddWord Inc Dec Sub SubAcc SubInt SubWord TrySub SaturatingSub
	MulWord DivWord ModWord AddMulWord AddMulAccWord SubMulWord SubMulAccWord
	And AndNot Or Xor Not Rsh Bit SetBit BitLen OnesCount TrailingZeroBits Cons Head Tail Bits
	ParseError.Error ParseError.Is`)

// An export is a function, or a method of an exported type.
type export struct{ receiver, name string }

func exports(t *testing.T) (all []export) {
	paths, err := filepath.Glob("*.go")
	require.NoError(t, err)
	for _, path := range slices.DeleteFunc(paths, func(p string) bool { return strings.HasSuffix(p, "_test.go") }) {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		require.NoError(t, err)
		for _, declaration := range file.Decls {
			f, ok := declaration.(*ast.FuncDecl)
			if !ok || !f.Name.IsExported() {
				continue
			}
			e := export{name: f.Name.Name}
			if f.Recv != nil {
				e.receiver = strings.TrimPrefix(types.ExprString(f.Recv.List[0].Type), "*")
			}
			if e.receiver == "" || token.IsExported(e.receiver) {
				all = append(all, e)
			}
		}
	}
	return all
}

func TestEveryLongCallHasABudgetForm(t *testing.T) {
	hasForm := func(name string) bool { _, ok := reflect.TypeFor[budget]().MethodByName(name); return ok }
	listed := slices.Clone(quickCalls)
	for form, calls := range otherForms {
		assert.True(t, hasForm(form), "Budget has no %s", form)
		listed = append(listed, strings.Fields(calls)...)
	}
	unused := slices.Clone(listed)
	for _, e := range exports(t) {
		matches := func(entry string) bool { return entry == e.name || entry == e.receiver+"."+e.name }
		unused = slices.DeleteFunc(unused, matches)
		assert.True(t, hasForm(e.name) || slices.ContainsFunc(listed, matches),
			"%s %s needs a method on Budget, or a place in otherForms or quickCalls", e.receiver, e.name)
	}
	assert.Empty(t, unused)
}

func TestEveryBudgetFormIsComparedWithItsPlainCall(t *testing.T) {
	for method := range reflect.TypeFor[budget]().Methods() {
		assert.True(t, slices.ContainsFunc(budgetedMethods, func(m budgeted) bool { return m.name == method.Name }), method.Name)
	}
}
