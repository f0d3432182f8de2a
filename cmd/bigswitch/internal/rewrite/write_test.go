package rewrite

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func existing(t *testing.T, dir, name string) change {
	c := change{name: filepath.Join(dir, name), old: []byte("old"), new: []byte("new")}
	require.NoError(t, os.WriteFile(c.name, c.old, 0o640))
	return c
}

func contents(t *testing.T, name string) string {
	data, err := os.ReadFile(name)
	require.NoError(t, err)
	return string(data)
}

func TestAFailedRenamePutsBackTheEarlierFiles(t *testing.T) {
	dir := t.TempDir()
	changes := []change{existing(t, dir, "a"), {name: filepath.Join(dir, "created"), new: []byte("new")}, existing(t, dir, "b")}
	var files []staged
	for _, c := range changes {
		f, err := stage(c)
		require.NoError(t, err)
		files = append(files, f)
	}
	require.NoError(t, os.Remove(files[2].temporary))

	assert.ErrorContains(t, commit(files), "nothing was changed")
	assert.Equal(t, "old", contents(t, changes[0].name))
	assert.NoFileExists(t, changes[1].name)
}

func TestAnEditDuringTheRunIsNotOverwritten(t *testing.T) {
	dir := t.TempDir()
	changes := []change{existing(t, dir, "a"), existing(t, dir, "b")}
	require.NoError(t, os.WriteFile(changes[1].name, []byte("own"), 0))

	assert.ErrorContains(t, writeAll(changes), "was edited during the run")
	assert.Equal(t, "old", contents(t, changes[0].name))
	assert.Equal(t, "own", contents(t, changes[1].name))
	entries, err := os.ReadDir(dir)
	require.NoError(t, err)
	assert.Len(t, entries, 2)
}

func TestWritingKeepsLinksAndPermissions(t *testing.T) {
	dir := t.TempDir()
	c := existing(t, dir, "target")
	target := c.name
	before, err := os.Stat(target)
	require.NoError(t, err)
	c.name = filepath.Join(dir, "link")
	require.NoError(t, os.Symlink(target, c.name))

	require.NoError(t, writeAll([]change{c}))
	assert.Equal(t, "new", contents(t, target))
	after, err := os.Stat(target)
	require.NoError(t, err)
	assert.Equal(t, before.Mode(), after.Mode())
}
