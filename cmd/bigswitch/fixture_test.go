package main

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/tools/txtar"
)

// A fixture is a txtar archive of the module example.org/app. Its folder lib, if any, is the module
// example.org/lib, which stands for a dependency. Files under want/ are not part of it.
type fixture struct {
	*testing.T
	path    string
	archive *txtar.Archive
	dir     string
}

const goMod = `module example.org/app

go 1.26.0

require example.com/bignum v0.0.0

replace example.com/bignum => LIBRARY
`

// eachFixture runs a test on every archive in a folder of testdata.
func eachFixture(t *testing.T, folder string, test func(*fixture)) {
	paths, err := filepath.Glob(filepath.Join("testdata", folder, "*.txtar"))
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		t.Run(strings.TrimSuffix(filepath.Base(path), ".txtar"), func(t *testing.T) {
			t.Parallel()
			archive, err := txtar.ParseFile(path)
			require.NoError(t, err)
			f := newFixture(t, archive)
			f.path = path
			test(f)
		})
	}
}

func newFixture(t *testing.T, archive *txtar.Archive) *fixture {
	dir, err := filepath.EvalSymlinks(t.TempDir())
	require.NoError(t, err)
	f := &fixture{T: t, archive: archive, dir: dir}
	if f.setting("downloads") != "" && os.Getenv("BIGNUM_EXHAUSTIVE") == "" {
		t.Skip("downloads libraries, so it needs BIGNUM_EXHAUSTIVE=1")
	}
	library, err := filepath.Abs("../..")
	require.NoError(t, err)
	f.write("go.mod", strings.ReplaceAll(goMod, "LIBRARY", library))
	for _, file := range archive.Files {
		if !strings.HasPrefix(file.Name, "want/") {
			f.write(file.Name, strings.ReplaceAll(string(file.Data), "LIBRARY", library))
		}
	}
	if _, err := os.Stat(filepath.Join(dir, "lib")); err == nil {
		f.write("lib/go.mod", "module example.org/lib\n\ngo 1.26.0\n")
		f.goCommand("mod", "edit", "-require=example.org/lib@v0.0.0", "-replace=example.org/lib=./lib")
	}
	for _, module := range strings.Fields(f.setting("downloads")) {
		f.goCommand("mod", "edit", "-require="+module)
	}
	return f
}

// setting returns the values of the lines "name: value" in the archive's comment.
func (f *fixture) setting(name string) string {
	var values []string
	for line := range strings.Lines(string(f.archive.Comment)) {
		if value, ok := strings.CutPrefix(line, name+":"); ok {
			values = append(values, strings.TrimSpace(value))
		}
	}
	return strings.Join(values, " ")
}

func (f *fixture) write(name, contents string) {
	path := filepath.Join(f.dir, name)
	require.NoError(f, os.MkdirAll(filepath.Dir(path), 0o755))
	require.NoError(f, os.WriteFile(path, []byte(contents), 0o644))
}

// files returns the contents of every file, by its path with slashes.
func (f *fixture) files() map[string]string {
	files := map[string]string{}
	err := fs.WalkDir(os.DirFS(f.dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		contents, err := os.ReadFile(filepath.Join(f.dir, path))
		files[path] = string(contents)
		return err
	})
	require.NoError(f, err)
	return files
}

func (f *fixture) tryGo(env []string, args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Dir = f.dir
	command.Env = append(command.Environ(), env...)
	out, err := command.CombinedOutput()
	return string(out), err
}

func (f *fixture) goCommand(args ...string) string {
	out, err := f.tryGo(nil, args...)
	require.NoError(f, err, "go %s\n%s", strings.Join(args, " "), out)
	return out
}

// completeModule adds to go.mod and go.sum what the fixture's imports need.
func (f *fixture) completeModule() { f.goCommand("list", "-mod=mod", "-deps", "-test", "./...") }

func (f *fixture) bigswitch(args ...string) (status int, stderr string) {
	var out strings.Builder
	status = run(f.dir, args, &out)
	return status, out.String()
}
