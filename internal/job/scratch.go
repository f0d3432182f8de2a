package job

import (
	"math"
	"slices"

	"example.com/bignum/internal/view"
)

const (
	// An idle Job keeps the base of its stack, which grows as needed. With the words that align
	// it, it first takes 1 KiB. The next 8 KiB serve any call on up to 4,096 bits, for less than
	// the steps between would take together. From there it doubles.
	firstBaseWords, secondBaseWords = 128 - lineWords, 1024 - lineWords
	// baseWords is the longest base: enough for a worker's part in a transform of middle length.
	baseWords = 34 << 10
	lineWords = 8
	// ExpectedWords is the length of operands below which [Job.Expect] does nothing.
	ExpectedWords = 1 << 14
	// longWords of scratch are expected by a call of a millisecond or more.
	longWords = 1 << 17
	// mostExpected keeps a guess from exhausting a 32-bit address space.
	mostExpected = math.MaxInt / 32
)

// stack hands out scratch words, last in first out. It grows by borrowing
// blocks, so no algorithm needs a formula for its scratch.
type stack struct {
	base     []uint64
	borrowed []*block // the last one, or else base, is being handed out
	area     []uint64 // its words that are ready, with the others as capacity
	used     int      // words handed out from it
}

// A Mark is a height of the scratch stack.
type Mark struct{ borrowed, used int }

// Mark returns the current height, for Release.
func (s *stack) Mark() Mark { return Mark{len(s.borrowed), s.used} }

// Release takes back all the words handed out since m.
func (s *stack) Release(m Mark) {
	if poisoning || len(s.borrowed) > m.borrowed {
		s.giveBack(m)
	}
	s.used = m.used
}

func (s *stack) giveBack(m Mark) {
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

func (s *stack) top() []uint64 {
	if len(s.borrowed) > 0 {
		b := s.borrowed[len(s.borrowed)-1]
		return b.words[:b.ready:len(b.words)]
	}
	return s.base
}

// Expect says that the stack will rise by about so many times n words before the
// next Release. Stages that need ever more then share one block, where each would
// leave one behind that is too short for the next. A wrong guess only costs memory.
// A call that expects much is also long enough to keep a helper at hand.
func (j *Job) Expect(times, n int) {
	if n < ExpectedWords || n > mostExpected/times {
		return
	}
	if j.long = j.long || times*n >= longWords; times*n/2 > cap(j.area)-j.used {
		j.borrow(times * n)
	}
}

// Words returns n scratch words with unspecified contents, starting a cache line.
func (j *Job) Words(n int) []uint64 {
	padded := (n + lineWords - 1) &^ (lineWords - 1)
	if padded > len(j.area)-j.used {
		j.grow(padded)
	}
	start := j.used
	j.used += padded
	return j.area[start : start+n : start+n]
}

// Zeros returns n scratch words, all zero.
func (j *Job) Zeros(n int) []uint64 {
	z := j.Words(n)
	clear(z)
	return z
}

// Copy returns a scratch copy of x.
func (j *Job) Copy(x []uint64) []uint64 {
	z := j.Words(len(x))
	copy(z, x)
	return z
}

// grow makes n words ready at the stack's top. It touches no more than those, so
// that the rest of a new block takes no memory.
func (j *Job) grow(n int) {
	if len(j.borrowed) == 0 && n <= baseWords-j.used {
		j.lengthenBase(j.used + n)
		return
	}
	if n > cap(j.area)-j.used {
		j.borrow(n)
	}
	b, end := j.borrowed[len(j.borrowed)-1], j.used+n
	if end > b.ready {
		j.pageIn(b.words[b.ready:end])
		b.ready = end
		j.area = j.top()
	}
}

// lengthenBase replaces the base by one of at least n words. Nothing is copied: the words
// in use stay in the former base, which lives as long as their users hold them.
func (s *stack) lengthenBase(n int) {
	length := firstBaseWords
	if n > firstBaseWords {
		length = min(max(n, secondBaseWords, 2*len(s.base)), baseWords)
	}
	s.base = alignedWords(length)
	s.area = s.base
}

// borrow makes the stack's top an empty block of at least n words.
func (s *stack) borrow(n int) {
	b := shelf.take(max(n, baseWords))
	if poisoning {
		b.checkPoison()
	}
	s.borrowed, s.used = append(s.borrowed, b), 0
	s.area = s.top()
}

// Result allocates n words with unspecified contents, for a result. j may be nil.
func (j *Job) Result(n int) []uint64 { return j.pageIn(view.Dirty(n)) }

// pageIn touches the pages of new memory if the call can be cancelled. Their
// faults would make a pass over them many times as long, with no Tick in it.
func (j *Job) pageIn(z []uint64) []uint64 {
	if j != nil && j.done != nil {
		j.touch(z)
	}
	return z
}

func (j *Job) touch(z []uint64) {
	const pageWords = 512
	for run := range slices.Chunk(z, LinearRun) {
		j.Tick(0)
		for i := 0; i < len(run); i += pageWords {
			run[i] = 0
		}
	}
}

func alignedWords(n int) []uint64 {
	return view.CacheAligned(view.Dirty(n + lineWords - 1))[:n:n]
}
