package job

import (
	"math"

	"example.com/bignum/internal/view"
)

const (
	// baseWords is the scratch that stays with an idle Job: enough for a worker's
	// part in a transform of middle length.
	baseWords = 34 << 10
	lineWords = 8
	// ExpectedWords is the length of operands below which [Job.Expect] does nothing.
	ExpectedWords = 1 << 14
	// mostExpected keeps a guess from exhausting a 32-bit address space.
	mostExpected = math.MaxInt / 32
)

// stack hands out scratch words, last in first out. It grows by borrowing
// blocks, so no algorithm needs a formula for its scratch.
type stack struct {
	base     []uint64
	borrowed []*block // the last one, or else base, is being handed out
	area     []uint64 // its words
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
		return s.borrowed[len(s.borrowed)-1].words
	}
	return s.base
}

// Expect says that the stack will rise by about so many times n words before the
// next Release. Stages that need ever more then share one block, where each would
// leave one behind that is too short for the next. A wrong guess only costs memory.
func (j *Job) Expect(times, n int) {
	if n >= ExpectedWords && n <= mostExpected/times && times*n/2 > len(j.area)-j.used {
		j.grow(times * n)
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

// grow makes the stack's top an empty area of at least n words.
func (j *Job) grow(n int) {
	s := &j.stack
	if s.base == nil && len(s.borrowed) == 0 && n <= baseWords {
		s.base = alignedWords(baseWords)
		s.area = s.base
		return
	}
	n = max(n, baseWords)
	b := shelf.takeBestFit(n)
	if b == nil {
		b = shelf.add(j.pageIn(alignedWords(n)))
	}
	if poisoning {
		b.checkPoison()
	}
	s.borrowed, s.area, s.used = append(s.borrowed, b), b.words, 0
}

// Result allocates n words with unspecified contents, for a result. j may be nil.
func (j *Job) Result(n int) []uint64 { return j.pageIn(view.Dirty(n)) }

// pageIn touches the pages of new memory if the call can be cancelled. Their
// faults would make a pass over them many times as long, with no Tick in it.
func (j *Job) pageIn(z []uint64) []uint64 {
	const pageWords = 512
	if j != nil && j.done != nil {
		for i := 0; i < len(z); i += pageWords {
			if z[i] = 0; i%LinearRun == 0 {
				j.Tick(0)
			}
		}
	}
	return z
}

func alignedWords(n int) []uint64 {
	return view.CacheAligned(view.Dirty(n + lineWords - 1))[:n]
}
