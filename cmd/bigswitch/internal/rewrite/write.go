package rewrite

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"
)

// A staged file has its new contents ready under another name in the same folder.
type staged struct {
	change
	temporary string
}

// writeAll writes every change, or none. What can well fail, such as a full disk, does so while
// the files are staged, before any is replaced.
func writeAll(changes []change) error {
	held := make(chan os.Signal, 1)
	signal.Notify(held, os.Interrupt, syscall.SIGTERM) // Finishing is quick, and stopping halfway would leave a broken tree.
	defer signal.Stop(held)

	var files []staged
	defer func() {
		for _, f := range files {
			os.Remove(f.temporary)
		}
	}()
	for _, c := range changes {
		f, err := stage(c)
		if err != nil {
			return fmt.Errorf("nothing was changed: %w", err)
		}
		files = append(files, f)
	}
	return commit(files)
}

// inspect returns the file that holds the old contents, behind any symbolic link, and its permissions.
func (c change) inspect() (string, fs.FileMode, error) {
	name, err := filepath.EvalSymlinks(c.name)
	if c.old == nil && errors.Is(err, fs.ErrNotExist) {
		return c.name, 0o644, nil
	}
	if err != nil {
		return "", 0, err
	}
	current, err := os.ReadFile(name)
	if err != nil {
		return "", 0, err
	}
	if !bytes.Equal(current, c.old) {
		return "", 0, changedMeanwhile(name)
	}
	info, err := os.Stat(name)
	if err != nil {
		return "", 0, err
	}
	if info.Mode().Perm()&0o200 == 0 {
		return "", 0, fmt.Errorf("%s is read-only", name)
	}
	return name, info.Mode().Perm(), nil
}

func stage(c change) (staged, error) {
	name, permissions, err := c.inspect()
	if err != nil {
		return staged{}, err
	}
	c.name = name
	temporary, err := os.CreateTemp(filepath.Dir(c.name), ".bigswitch")
	if err != nil {
		return staged{}, err
	}
	_, err = temporary.Write(c.new)
	if err := errors.Join(err, temporary.Chmod(permissions), temporary.Close()); err != nil {
		return staged{}, errors.Join(err, os.Remove(temporary.Name()))
	}
	return staged{c, temporary.Name()}, nil
}

// commit renames the staged files. If one fails, it puts back the earlier ones.
func commit(files []staged) error {
	for i, f := range files {
		err := os.Rename(f.temporary, f.name)
		if err == nil {
			continue
		}
		var restoring error
		for _, done := range files[:i] {
			restoring = errors.Join(restoring, done.undo())
		}
		if restoring != nil {
			return fmt.Errorf("%w, and some files could not be put back: %w", err, restoring)
		}
		return fmt.Errorf("nothing was changed: %w", err)
	}
	return nil
}

func (c change) undo() error {
	if c.old == nil {
		return os.Remove(c.name)
	}
	return os.WriteFile(c.name, c.old, 0)
}
