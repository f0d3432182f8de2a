package big_test

import (
	"crypto/rand"
	"encoding/asn1"
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"go/version"
	"maps"
	std "math/big"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
	"example.com/bignum/natural/big"
)

// exportedNames returns the constants, variables, types and functions of the package in a folder.
func exportedNames(t *testing.T, folder string) []string {
	p, err := build.ImportDir(folder, 0)
	require.NoError(t, err)
	names := map[string]bool{}
	for _, name := range p.GoFiles {
		file, err := parser.ParseFile(token.NewFileSet(), filepath.Join(folder, name), nil, parser.SkipObjectResolution)
		require.NoError(t, err)
		ast.Inspect(file, func(node ast.Node) bool {
			switch n := node.(type) {
			case *ast.FuncDecl:
				names[n.Name.Name] = names[n.Name.Name] || n.Recv == nil
				return false
			case *ast.TypeSpec:
				names[n.Name.Name] = true
			case *ast.ValueSpec:
				for _, id := range n.Names {
					names[id.Name] = true
				}
			}
			return true
		})
	}
	maps.DeleteFunc(names, func(name string, declared bool) bool { return !declared || !token.IsExported(name) })
	return slices.Sorted(maps.Keys(names))
}

func TestEveryNameIsHere(t *testing.T) {
	if version.Compare(version.Lang(runtime.Version()), "go1.27") > 0 {
		t.Skip("a newer math/big may have more")
	}
	theirs := exportedNames(t, filepath.Join(build.Default.GOROOT, "src", "math", "big"))
	assert.Greater(t, len(theirs), 20)
	assert.Subset(t, exportedNames(t, "."), theirs)
	for kind, ours := range ourTypes {
		for m := range kind.Methods() {
			_, found := ours.MethodByName(m.Name)
			assert.True(t, found, "%v lacks %s", ours, m.Name)
		}
	}
}

func TestSignaturesAreTheSame(t *testing.T) {
	translated := func(kinds []reflect.Type) []reflect.Type {
		for i, kind := range kinds {
			if ours := ourTypes[kind]; ours != nil {
				kinds[i] = ours
			}
		}
		return kinds
	}
	for _, method := range twins {
		ours, theirs := method.ours.Type(), method.theirs.Type()
		assert.Equal(t, translated(slices.Collect(theirs.Ins())), slices.Collect(ours.Ins()), method.name)
		assert.Equal(t, translated(slices.Collect(theirs.Outs())), slices.Collect(ours.Outs()), method.name)
	}
}

func TestStdIsTheSameNumber(t *testing.T) {
	x := std.NewInt(-5)
	ours := big.FromStd(x)
	ours.Lsh(ours, 100)
	assert.Equal(t, "-6338253001141147007483516026880", x.String())
	assert.Same(t, x, ours.Std())

	r, f := std.NewRat(1, 3), std.NewFloat(1.5)
	assert.Same(t, r, big.RatFromStd(r).Std())
	assert.Same(t, f, big.FloatFromStd(f).Std())
	big.RatFromStd(r).Num().Lsh(big.NewInt(1), 3)
	assert.Equal(t, "8/3", r.String())

	assert.Nil(t, big.FromStd(nil))
	assert.Nil(t, (*big.Int)(nil).Std())
}

func TestStdServesOtherPackages(t *testing.T) {
	limit := new(big.Int).Lsh(big.NewInt(1), 200)
	drawn, err := rand.Int(rand.Reader, limit.Std())
	require.NoError(t, err)
	assert.Negative(t, big.FromStd(drawn).Cmp(limit))

	data, err := asn1.Marshal(limit.Std())
	require.NoError(t, err)
	var read *std.Int
	_, err = asn1.Unmarshal(data, &read)
	require.NoError(t, err)
	assert.Zero(t, big.FromStd(read).Cmp(limit))
}

func TestImmutableCopies(t *testing.T) {
	for _, text := range []string{"0", "1", "-1", "0x1_0000_0000", "-0xffff_ffff_ffff_ffff_f", "0x1234567890abcdef1234567890abcdef1234567890abcdef12"} {
		want := natural.MustParseInt(text)
		z := big.NewInt(-77).SetImmutable(want)
		got := z.Immutable()
		assert.Equal(t, want.String(), z.String())
		z.Not(z)
		assert.True(t, got == natural.MustParseInt(text) && want == got, text)
	}
	assert.Zero(t, (*big.Int)(nil).Immutable())
}

func TestNaturalScansAnInt(t *testing.T) {
	var x natural.Int
	require.NoError(t, x.Scan(big.NewInt(-5)))
	assert.Equal(t, natural.NewInt(-5), x)
	assert.ErrorIs(t, x.Scan((*big.Int)(nil)), natural.ErrSyntax)
}
