package job

import (
	"bytes"
	"runtime"
	"time"

	"example.com/bignum/internal/view"
)

// The tests of other packages use these. None may be called while a call runs.

// Pretend makes calls work as if n processors were idle, whatever the machine
// has and is doing, until restore is called.
func Pretend(n int) (restore func()) {
	awaitHelpers()
	procs, realCores, realPunctual := runtime.GOMAXPROCS(n), cores, punctual
	cores, punctual = n, time.Hour
	return func() {
		awaitHelpers()
		runtime.GOMAXPROCS(procs)
		cores, punctual = realCores, realPunctual
	}
}

// awaitHelpers waits for the helpers of past calls to leave.
func awaitHelpers() {
	for allHelpers.Load() != 0 {
		time.Sleep(patience)
	}
}

var poisoning bool

// Poison makes every Release overwrite the words that it takes back, for the rest
// of the process. A later read then spoils a result, and a later write makes the
// block's next borrower panic. It must precede all calls.
func Poison() { poisoning = true }

// poison overwrites what lies above m. Only the top area is known to end at used.
func (s *stack) poison(m Mark) {
	for i := m.borrowed; i <= len(s.borrowed); i++ {
		area := s.base
		if i > 0 {
			area = s.borrowed[i-1].words
		}
		if i == len(s.borrowed) {
			area = area[:s.used]
		}
		if i == m.borrowed {
			area = area[m.used:]
		}
		fillWithPoison(area)
	}
}

const poisonWord = 0xdeadbeefcafef00d

func fillWithPoison(area []uint64) {
	if len(area) > 0 {
		area[0] = poisonWord
		for n := 1; n < len(area); n *= 2 {
			copy(area[n:], area[:n])
		}
	}
}

// checkPoison is for a block that was just borrowed.
func (b *block) checkPoison() {
	if !b.poisoned {
		fillWithPoison(b.words)
		b.poisoned, b.ready = true, len(b.words)
	} else if n := len(b.words); b.words[0] != poisonWord || !bytes.Equal(view.Bytes(b.words[1:]), view.Bytes(b.words[:n-1])) {
		panic("job: scratch was written after its release")
	}
}
