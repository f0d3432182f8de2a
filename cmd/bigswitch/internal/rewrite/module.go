package rewrite

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"go/token"
	"go/version"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"

	"example.com/bignum/cmd/bigswitch/internal/load"
	"example.com/bignum/cmd/bigswitch/internal/number"
	"example.com/bignum/cmd/bigswitch/internal/report"
)

// The first import of our package makes the go command want more in go.mod and go.sum: our own
// requirements, and perhaps a newer Go. The user cannot add those beforehand, since "go mod tidy"
// removes what nothing imports. So the go command completes drafts of both files, and they are
// written with the sources.

// A moduleDraft is a copy of go.mod and go.sum in a folder of its own.
type moduleDraft struct {
	dir       string
	workspace string   // the path of go.work, if one is in use
	originals []change // none if the go command must use the real files
}

const requirementAdvice = "this module does not require " + number.Module + " yet, so nothing was changed. With a clone at ../bignum, run:\n" +
	"\tgo mod edit -require " + number.Module + "@v0.0.0 -replace " + number.Module + "=../bignum"

// draftModule copies the files of the module around config.Dir into dir, and makes config use them.
func draftModule(config *load.Config, dir string) (*moduleDraft, error) {
	env, err := goEnv(config.Dir)
	if err != nil {
		return nil, err
	}
	draft := &moduleDraft{dir: dir}
	if env.GOWORK != "" && env.GOWORK != "off" {
		draft.workspace = env.GOWORK
		return draft, nil // The go command allows no draft in a workspace.
	}
	if filepath.Base(env.GOMOD) != "go.mod" {
		return nil, errors.New("there is no go.mod in this folder or above it")
	}
	root := filepath.Dir(env.GOMOD)
	var originals []change
	for _, name := range []string{"go.mod", "go.sum"} {
		contents, err := os.ReadFile(filepath.Join(root, name))
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return nil, err
		}
		if err := os.WriteFile(filepath.Join(dir, name), contents, 0o600); err != nil {
			return nil, err
		}
		originals = append(originals, change{name: filepath.Join(root, name), old: contents})
	}
	parsed, err := modfile.ParseLax(env.GOMOD, originals[0].old, nil)
	if err != nil {
		return nil, err
	}
	if !slices.ContainsFunc(parsed.Require, func(r *modfile.Require) bool { return r.Mod.Path == number.Module }) {
		return nil, errors.New(requirementAdvice)
	}
	if exists(filepath.Join(root, "vendor", "modules.txt")) && !strings.Contains(env.GOFLAGS, "-mod=mod") {
		return draft, nil // What counts is whether the vendored code compiles.
	}
	draft.originals = originals
	config.ModFile = filepath.Join(dir, "go.mod")
	return draft, nil
}

type environment struct{ GOMOD, GOWORK, GOFLAGS string }

func goEnv(dir string) (environment, error) {
	var stderr bytes.Buffer
	command := exec.Command("go", "env", "-json", "GOMOD", "GOWORK", "GOFLAGS")
	command.Dir = dir
	command.Stderr = &stderr
	out, err := command.Output()
	if err != nil {
		return environment{}, fmt.Errorf("go env: %w\n%s", err, &stderr)
	}
	var env environment
	err = json.Unmarshal(out, &env)
	return env, err
}

// changes returns the files that the go command has completed.
func (d *moduleDraft) changes() ([]change, error) {
	var changes []change
	for _, c := range d.originals {
		var err error
		if c.new, err = os.ReadFile(filepath.Join(d.dir, filepath.Base(c.name))); err != nil {
			return nil, err
		}
		if !bytes.Equal(c.old, c.new) {
			changes = append(changes, c)
		}
	}
	return changes, nil
}

// warnings says what the user must know about the module's files, given those that were completed.
func (d *moduleDraft) warnings(completed []change) []report.Line {
	warn := func(name, message string) []report.Line {
		return []report.Line{{Position: token.Position{Filename: name}, Message: "warning: " + message}}
	}
	if d.workspace != "" {
		return warn(d.workspace, `to build a switched module outside this workspace, make it require `+number.Module+`, and run "go mod tidy" in it`)
	}
	for _, c := range completed {
		if filepath.Base(c.name) != "go.mod" || goLine(c.old) == goLine(c.new) {
			continue
		}
		message := fmt.Sprintf("the go line rises to %s, which changes the defaults of GODEBUG", goLine(c.new))
		if version.Compare("go"+goLine(c.old), "go1.22") < 0 {
			message += " and gives each iteration of a loop its own variables"
		}
		return warn(c.name, message)
	}
	return nil
}

// goLine returns the version of Go in a go.mod that the go command has accepted, or the empty string if it has none.
func goLine(contents []byte) string {
	parsed, err := modfile.ParseLax("go.mod", contents, nil)
	if err != nil || parsed.Go == nil {
		return ""
	}
	return parsed.Go.Version
}
