// Package scratch is the allocator for the working memory of arithmetic calls. Throughout
// the engine, "scratch" means words from a [Stack]. They are handed out last in first out,
// and serve one call after another, so a call allocates only its results.
//
// A Stack has a short base of its own. It borrows longer blocks from a shelf that all Stacks
// share, and the garbage collector frees the blocks that go unused.
package scratch

import (
	"math"
	"slices"

	"example.com/bignum/internal/rawmem"
)

const (
	// An idle Stack keeps its base, which grows as needed. With the words that align
	// it, it first takes 1 KiB. The next 8 KiB serve any call on up to 4,096 bits, for less than
	// the steps between would take together. From there it doubles.
	firstBaseWords, secondBaseWords = 128 - lineWords, 1024 - lineWords
	// baseWords is the longest base: enough for a worker's part in a transform of middle length.
	baseWords = 34 << 10
	lineWords = 8
	// ExpectedWords is the length of operands below which [Stack.Expect] does nothing.
	ExpectedWords = 1 << 14
	// mostExpected keeps a guess from exhausting a 32-bit address space.
	mostExpected = math.MaxInt / 32
)

// A Stack hands out scratch words to one goroutine. It grows by borrowing blocks, so no
// algorithm needs a formula for its scratch. The zero value is an empty Stack.
type Stack struct {
	base     []uint64
	borrowed []*block // the last one, or else base, is being handed out
	area     []uint64 // its words that are ready, with the others as capacity
	used     int      // words handed out from it
	objects  objects
	ticker   Ticker // nil unless the call can be cancelled
}

// A Ticker is a call that can be cancelled. Its Tick then panics, which unwinds the call.
type Ticker interface{ Tick(work int) }

// SetTicker lets t interrupt the Stack while it touches new memory, until [Stack.Reset].
func (s *Stack) SetTicker(t Ticker) { s.ticker = t }

// Reset takes back all words and objects, and leaves s ready for another call.
func (s *Stack) Reset() {
	s.Release(Mark{})
	s.objects.emptyAll()
	s.ticker = nil
}

// A Mark is a height of the scratch stack.
type Mark struct{ borrowed, used int }

// Mark returns the current height, for Release.
func (s *Stack) Mark() Mark { return Mark{len(s.borrowed), s.used} }

// Release takes back all the words handed out since m.
func (s *Stack) Release(m Mark) {
	if poisoning || len(s.borrowed) > m.borrowed {
		s.giveBack(m)
	}
	s.used = m.used
}

func (s *Stack) giveBack(m Mark) {
	if poisoning {
		s.poison(m)
	}
	for _, b := range s.borrowed[m.borrowed:] {
		b.giveBack()
	}
	clear(s.borrowed[m.borrowed:])
	s.borrowed = s.borrowed[:m.borrowed]
	s.area = s.top()
}

func (s *Stack) top() []uint64 {
	if len(s.borrowed) > 0 {
		b := s.borrowed[len(s.borrowed)-1]
		return b.words[:b.ready:len(b.words)]
	}
	return s.base
}

// Expect says that the stack will rise by about so many times n words before the
// next Release. Stages that need ever more then share one block, where each would
// leave one behind that is too short for the next. A wrong guess only costs memory.
// Expect returns the number of words, or 0 if they are too few or too many to plan for.
func (s *Stack) Expect(times, n int) (expected int) {
	if n < ExpectedWords || n > mostExpected/times {
		return 0
	}
	expected = times * n
	if expected/2 > cap(s.area)-s.used {
		s.borrow(expected)
	}
	return expected
}

// Words returns n scratch words with unspecified contents, starting a cache line.
func (s *Stack) Words(n int) []uint64 {
	padded := (n + lineWords - 1) &^ (lineWords - 1)
	if padded > len(s.area)-s.used {
		s.grow(padded)
	}
	start := s.used
	s.used += padded
	return s.area[start : start+n : start+n]
}

// Bytes returns n scratch bytes with unspecified contents.
func (s *Stack) Bytes(n int) []byte { return rawmem.Bytes(s.Words(n/8 + 1))[:n] }

// Zeros returns n scratch words, all zero.
func (s *Stack) Zeros(n int) []uint64 {
	z := s.Words(n)
	clear(z)
	return z
}

// Copy returns a scratch copy of x.
func (s *Stack) Copy(x []uint64) []uint64 {
	z := s.Words(len(x))
	copy(z, x)
	return z
}

// grow makes n words ready at the stack's top. It touches no more than those, so
// that the rest of a new block takes no memory.
func (s *Stack) grow(n int) {
	if len(s.borrowed) == 0 && n <= baseWords-s.used {
		s.lengthenBase(s.used + n)
		return
	}
	if n > cap(s.area)-s.used {
		s.borrow(n)
	}
	b, end := s.borrowed[len(s.borrowed)-1], s.used+n
	if end > b.ready {
		s.PageIn(b.words[b.ready:end])
		b.ready = end
		s.area = s.top()
	}
}

// lengthenBase replaces the base by one of at least n words. Nothing is copied: the words
// in use stay in the former base, which lives as long as their users hold them.
func (s *Stack) lengthenBase(n int) {
	length := firstBaseWords
	if n > firstBaseWords {
		length = min(max(n, secondBaseWords, 2*len(s.base)), baseWords)
	}
	s.base = alignedWords(length)
	s.area = s.base
}

// borrow makes the stack's top an empty block of at least n words.
func (s *Stack) borrow(n int) {
	b := shelf.take(max(n, baseWords))
	if poisoning {
		b.checkPoison()
	}
	s.borrowed, s.used = append(s.borrowed, b), 0
	s.area = s.top()
}

// PageIn touches the pages of new memory if the call can be cancelled. Their
// faults would make a pass over them many times as long, with no Tick in it.
func (s *Stack) PageIn(z []uint64) {
	const pageWords, wordsPerTick = 512, 1 << 16
	if s.ticker == nil {
		return
	}
	for run := range slices.Chunk(z, wordsPerTick) {
		s.ticker.Tick(0)
		for i := 0; i < len(run); i += pageWords {
			run[i] = 0
		}
	}
}

func alignedWords(n int) []uint64 {
	return rawmem.CacheAligned(rawmem.Dirty(n + lineWords - 1))[:n:n]
}
