package flow

import (
	"go/types"
	"slices"
	"strings"

	"example.com/bignum/cmd/bigswitch/internal/number"
)

// methodCallers print, encode and decode a number through its methods, and keep no value. So both
// packages' numbers are alike to them. The module's interoperability tests run the encoders on both.
var methodCallers = []string{
	"fmt", "log", "sort", "testing", "encoding", "encoding/json", "encoding/json/v2", "encoding/xml",
	"github.com/BurntSushi/toml", "github.com/pelletier/go-toml/v2", "github.com/vmihailenco/msgpack/v5",
	"go.yaml.in/yaml/v3", "sigs.k8s.io/yaml",
}

// comparers test their arguments for equality, or print them.
var comparers = []string{"github.com/stretchr/testify/assert", "github.com/stretchr/testify/require"}

// OnlyCallsMethods reports whether a package is known to treat the numbers of both packages alike.
// Such a package need not be analysed.
func OnlyCallsMethods(path string) bool {
	inLibrary := strings.HasPrefix(path, number.Module+"/natural") || strings.HasPrefix(path, number.Module+"/internal/")
	return inLibrary || path == number.Std || slices.Contains(methodCallers, path) || slices.Contains(comparers, path)
}

// AcceptsOurs reports whether a package that has a rule for math/big's type encodes ours in the same way.
func AcceptsOurs(path string) bool { return path == "github.com/fxamacker/cbor/v2" }

// powersOf guesses the powers of a package that is not analysed. The logger only prints.
func powersOf(pkg *types.Package) Powers {
	isReflect := func(p *types.Package) bool { return p.Path() == "reflect" }
	return Powers{
		Combines:     pkg.Path() != "log/slog" && slices.ContainsFunc(pkg.Imports(), isReflect),
		CallsMethods: pkg.Path() == "text/template" || pkg.Path() == "html/template",
	}
}

// add records that the package uses a method from package reflect.
func (p *Powers) add(method string) {
	switch method {
	case "Set", "SetMapIndex", "Call", "CallSlice":
		p.Combines = true
	case "Method", "MethodByName", "Methods":
		p.CallsMethods = true
	}
}

func comparesArguments(fn *types.Func) bool {
	if fn == nil || fn.Pkg() == nil {
		return false
	}
	return fn.FullName() == "reflect.DeepEqual" || slices.Contains(comparers, fn.Pkg().Path())
}
