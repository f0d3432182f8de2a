package job

import (
	"cmp"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"weak"
)

// A block is scratch that one Job at a time borrows from the shelf.
type block struct {
	words    []uint64
	ready    int  // how many of them have been handed out, and so have their pages
	mapped   bool // see mapHuge
	label    *label
	poisoned bool // see Poison
	// recent holds the block itself. The runtime keeps a pool's contents for two
	// collections after their last Put.
	recent sync.Pool
}

// A label says all that a search needs of a block. Following a weak pointer
// during a collection keeps its target alive, so only the borrower does that.
type label struct {
	words int
	free  atomic.Bool
	block weak.Pointer[block]
	unmap func() // nil for a block on the heap
}

// blockShelf keeps blocks between uses without keeping them for ever: what holds
// a free block alive is its own pool. (Taking blocks from a common pool would
// strand one on every processor.)
//
// It has no lock, whose holder could be preempted and stall every other call.
// The list, shortest first, is replaced whole when a block is made or collected.
type blockShelf struct{ labels atomic.Pointer[[]*label] }

var shelf blockShelf

// takeBestFit returns a block of n to 4n words, or nil. The upper limit keeps a
// stream of short calls from holding a huge block alive. It takes the first that
// is free, so that those which only a burst needed go unused and are collected.
func (s *blockShelf) takeBestFit(n int) *block {
	labels := contents(s.labels.Load())
	for _, l := range labels[firstOfLength(labels, n):] {
		if l.words/4 > n {
			break
		}
		if l.free.Load() && l.free.CompareAndSwap(true, false) {
			if b := l.block.Value(); b != nil {
				return b
			}
		}
	}
	return nil
}

// mappedWords is the length of block from which huge pages pay. Tests raise it.
var mappedWords = 1 << 19

// add makes a block of n words, already borrowed.
func (s *blockShelf) add(n int) *block {
	b := &block{label: &label{words: n}}
	if n >= mappedWords {
		b.words, b.label.unmap = mapHuge(n)
	}
	if b.mapped = b.words != nil; b.mapped {
		s.unmapShorter(n)
	} else {
		b.words = alignedWords(n)
	}
	b.label.block = weak.Make(b)
	s.update(func(labels []*label) []*label {
		return slices.Insert(labels, firstOfLength(labels, n+1), b.label)
	})
	runtime.AddCleanup(b, s.forget, b.label)
	return b
}

// unmapShorter frees the idle mappings that a computation has outgrown. They put no pressure on
// the collector, so it would find them late. Their blocks stay borrowed until it does.
func (s *blockShelf) unmapShorter(n int) {
	labels := contents(s.labels.Load())
	for _, l := range labels[:firstOfLength(labels, n)] {
		if l.unmap != nil && l.free.CompareAndSwap(true, false) {
			l.unmap()
		}
	}
}

func (b *block) giveBack() {
	b.recent.Get() // replace the last use's entry, or the pool would grow with every use
	b.recent.Put(b)
	b.label.free.Store(true)
}

func (s *blockShelf) forget(gone *label) {
	if gone.unmap != nil {
		gone.unmap()
	}
	s.update(func(labels []*label) []*label {
		return slices.DeleteFunc(labels, func(l *label) bool { return l == gone })
	})
}

// update replaces the list by a changed copy.
func (s *blockShelf) update(change func([]*label) []*label) {
	for {
		before := s.labels.Load()
		if after := change(slices.Clone(contents(before))); s.labels.CompareAndSwap(before, &after) {
			return
		}
	}
}

func contents(list *[]*label) []*label {
	if list == nil {
		return nil
	}
	return *list
}

// firstOfLength returns the place of the first block of at least n words.
func firstOfLength(labels []*label, n int) int {
	i, _ := slices.BinarySearchFunc(labels, n, func(l *label, n int) int { return cmp.Compare(l.words, n) })
	return i
}
