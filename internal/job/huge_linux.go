//go:build (amd64 || arm64) && !race

package job

import (
	"bytes"
	"math"
	"os"
	"runtime/debug"
	"strings"
	"sync"
	"syscall"

	"example.com/bignum/internal/view"
)

// A fault for each small page costs as much as a fifth of a product. Huge pages cut that
// tenfold, but the advice that asks for them outlasts a block on the heap, and would
// then hold for whatever the process puts there. So such a block is a mapping of its own.

const hugePage = 2 << 20

// hugePagesOnRequest is false where the heap has them already, where there are
// none, and where the program has refused them.
var hugePagesOnRequest = sync.OnceValue(func() bool {
	mode, err := os.ReadFile("/sys/kernel/mm/transparent_hugepage/enabled")
	return err == nil && bytes.Contains(mode, []byte("[madvise]")) && !strings.Contains(os.Getenv("GODEBUG"), "disablethp=1")
})

// populate gives z its pages in one call, which takes half as long as their faults, and
// leaves no advice behind. It reports false before Linux 5.14.
func populate(z []uint64) bool {
	const populateWrite = 23
	return syscall.Madvise(view.Bytes(view.AlignedWords(view.Bytes(z), uintptr(os.Getpagesize()))), populateWrite) == nil
}

// mapHuge returns n words in huge pages and a function that frees them, or nil if they
// belong on the heap. They do under a memory limit, which counts only that.
func mapHuge(n int) (words []uint64, free func()) {
	if !hugePagesOnRequest() || debug.SetMemoryLimit(-1) != math.MaxInt64 {
		return nil, nil
	}
	mapping, err := syscall.Mmap(-1, 0, 8*n+hugePage, syscall.PROT_READ|syscall.PROT_WRITE, syscall.MAP_PRIVATE|syscall.MAP_ANON)
	if err != nil {
		return nil, nil
	}
	free = sync.OnceFunc(func() { _ = syscall.Munmap(mapping) }) // it fails only for what was never mapped
	words = view.AlignedWords(mapping, hugePage)[:n]
	if syscall.Madvise(view.Bytes(words), syscall.MADV_HUGEPAGE) != nil {
		free()
		return nil, nil
	}
	return words, free
}
