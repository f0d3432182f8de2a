package main

import (
	"cmp"
	"flag"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/tools/txtar"
)

var update = flag.Bool("update", false, "record what bigswitch -w does in the fixtures' want/ files")

// expectOutcome compares the output, and the Go files that changed, with those under want/.
func (f *fixture) expectOutcome(before map[string]string, stderr string) {
	got := map[string]string{"want/stderr": stderr}
	for name, contents := range f.files() {
		if contents != before[name] && name != "go.mod" && name != "go.sum" {
			got["want/"+name] = contents
		}
	}
	wanted := map[string]string{}
	recorded := txtar.Archive{Comment: f.archive.Comment}
	for _, file := range f.archive.Files {
		if strings.HasPrefix(file.Name, "want/") {
			wanted[file.Name] = string(file.Data)
		} else {
			recorded.Files = append(recorded.Files, file)
		}
	}
	if !*update {
		assert.Equal(f, wanted, got)
		return
	}
	for _, name := range slices.Sorted(maps.Keys(got)) {
		recorded.Files = append(recorded.Files, txtar.File{Name: name, Data: []byte(got[name])})
	}
	require.NoError(f, os.WriteFile(f.path, txtar.Format(&recorded), 0o644))
}

func TestRewritingKeepsWhatAProgramDoes(t *testing.T) {
	eachFixture(t, "rewrite", func(f *fixture) {
		f.completeModule()
		args := strings.Fields(cmp.Or(f.setting("args"), "-w ./..."))
		printed := f.goCommand("run", ".")
		require.NotEmpty(f, printed)
		before := f.files()

		status, stderr := f.bigswitch(args...)
		require.Equal(f, statusOK, status, stderr)
		f.expectOutcome(before, stderr)
		assert.Equal(f, printed, f.goCommand("run", "."))
		f.goCommand("test", "./...")
		if tags := f.setting("also builds with"); tags != "" {
			f.goCommand("vet", "-tags", tags, "./...")
		}

		_, reports := f.bigswitch("./...")
		assert.Equal(f, strings.Count(stderr, "warning: this copies"), strings.Count(reports, "\n"), reports)

		switched := f.files()
		status, stderr = f.bigswitch(args...)
		assert.Equal(f, statusOK, status)
		assert.Contains(f, stderr, "changed no file")
		assert.Equal(f, switched, f.files())
	})
}

func TestARefusalChangesNothing(t *testing.T) {
	eachFixture(t, "refuse", func(f *fixture) {
		before := f.files()
		status, stderr := f.bigswitch(strings.Fields(cmp.Or(f.setting("args"), "-w ./..."))...)
		assert.Equal(f, statusError, status)
		require.NotEmpty(f, f.setting("says"))
		assert.Contains(f, stderr, f.setting("says"))
		assert.Equal(f, before, f.files())
	})
}

const (
	unswitched = "package app\n\nimport (\n\t\"crypto/rand\"\n\t\"math/big\"\n)\n\nfunc draw(n *big.Int) (*big.Int, error) {\n\treturn rand.Int(rand.Reader, n)\n}\n"
	switched   = "package app\n\nimport (\n\t\"crypto/rand\"\n\n\t\"example.com/bignum/natural/big\"\n)\n\nfunc draw(n *big.Int) (*big.Int, error) {\n" +
		"\tresult, err := rand.Int(rand.Reader, n.Std())\n\treturn big.FromStd(result), err\n}\n"
)

func TestAFileKeepsTheFormThatItWasSavedIn(t *testing.T) {
	for name, save := range map[string]func(string) string{
		"CRLF":            strings.NewReplacer("\n", "\r\n").Replace,
		"byte-order mark": func(s string) string { return "\uFEFF" + s },
		"not formatted":   strings.NewReplacer("draw(n", "draw( n", "error) {", "error){").Replace,
		"no last newline": func(s string) string { return strings.TrimSuffix(s, "\n") },
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			f := newFixture(t, new(txtar.Archive))
			f.write("app.go", save(unswitched))
			status, stderr := f.bigswitch("-w")
			require.Equal(t, statusOK, status, stderr)
			assert.Equal(t, save(switched), f.files()["app.go"])
		})
	}
}

func TestOneReadOnlyFileStopsEveryWrite(t *testing.T) {
	t.Parallel()
	f := newFixture(t, new(txtar.Archive))
	f.write("a.go", unswitched)
	f.write("b.go", strings.ReplaceAll(unswitched, "draw", "pick"))
	require.NoError(t, os.Chmod(filepath.Join(f.dir, "b.go"), 0o444))
	before := f.files()

	status, stderr := f.bigswitch("-w")
	assert.Equal(t, statusError, status)
	assert.Contains(t, stderr, "b.go is read-only")
	assert.Equal(t, before, f.files())
}

func TestPackagesCanSwitchOneAtATime(t *testing.T) {
	t.Parallel()
	f := newFixture(t, txtar.Parse([]byte(`
-- main.go --
package main

import (
	"fmt"
	"math/big"

	"example.org/app/twice"
)

func main() {
	var x big.Int
	x.Add(twice.Of(&x), twice.Of(big.NewInt(4)))
	fmt.Println(&x)
}
-- twice/twice.go --
package twice

import "math/big"

func Of(x *big.Int) *big.Int { return new(big.Int).Lsh(x, 1) }
`)))
	status, stderr := f.bigswitch("-w", ".")
	require.Equal(t, statusOK, status, stderr)
	assert.Contains(t, f.files()["main.go"], "x.Add(big.FromStd(twice.Of(x.Std())), big.FromStd(twice.Of(big.NewInt(4).Std())))")

	status, stderr = f.bigswitch("-w", "./...")
	require.Equal(t, statusOK, status, stderr)
	assert.Contains(t, f.files()["main.go"], "x.Add(twice.Of(&x), twice.Of(big.NewInt(4)))")
	assert.Equal(t, "8\n", f.goCommand("run", "."))
}

func TestTagsChooseTheFilesToRewrite(t *testing.T) {
	t.Parallel()
	const constraint = "//go:build extra\n\n"
	f := newFixture(t, new(txtar.Archive))
	f.write("doc.go", "package app\n")
	f.write("app.go", constraint+unswitched)
	_, stderr := f.bigswitch("-w")
	assert.Contains(t, stderr, "app.go:7:2: build constraints hide this file")

	status, stderr := f.bigswitch("-w", "-tags", "extra")
	require.Equal(t, statusOK, status, stderr)
	assert.Equal(t, constraint+switched, f.files()["app.go"])
}

func TestItWarnsOfWhatTheModuleFilesMean(t *testing.T) {
	for name, c := range map[string]struct{ command, warning string }{
		"old go line": {"mod edit -go=1.21", "go.mod: warning: the go line rises to 1.26.0, which changes the defaults of GODEBUG and gives each iteration"},
		"workspace":   {"work init .", "go.work: warning: to build a switched module outside this workspace"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			f := newFixture(t, new(txtar.Archive))
			f.write("app.go", unswitched)
			f.goCommand(strings.Fields(c.command)...)
			status, stderr := f.bigswitch("-w")
			require.Equal(t, statusOK, status, stderr)
			assert.Contains(t, stderr, c.warning)
			f.goCommand("build")
		})
	}
}

func TestAVendoredModuleNeedsTheFlagThatTheRefusalNames(t *testing.T) {
	f := newFixture(t, new(txtar.Archive))
	f.write("app.go", unswitched)
	f.goCommand("mod", "vendor")
	status, stderr := f.bigswitch("-w")
	assert.Equal(t, statusError, status)
	assert.Contains(t, stderr, "GOFLAGS=-mod=mod")

	t.Setenv("GOFLAGS", os.Getenv("GOFLAGS")+" -mod=mod")
	status, stderr = f.bigswitch("-w")
	require.Equal(t, statusOK, status, stderr)
	f.goCommand("mod", "vendor")
	f.goCommand("build", "-mod=vendor")
}
