package natural

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/residue"
)

// scratchWords returns the trimmed words of x for a callee that lets them
// escape. A small value is put in scratch.
func (x Natural) scratchWords(j *job.Job) []uint64 {
	if !x.isSmall() {
		return x.long()
	}
	return x.wordsIn((*[1]uint64)(j.Words(1)))
}

// A lease is the use of a Job's scratch by one function.
type lease struct {
	job     *job.Job
	mark    job.Mark
	started bool
}

// borrow returns j, or a new Job if j is nil, and a lease that the caller must end.
func borrow(j *job.Job) (*job.Job, lease) {
	if j == nil {
		j = job.Start()
		return j, lease{job: j, started: true}
	}
	return j, lease{job: j, mark: j.Mark()}
}

func (l lease) end() {
	if l.started {
		l.job.Finish()
	} else {
		l.job.Release(l.mark)
	}
}

// borrowForModulus is borrow for several stages of work modulo a very long m,
// which then share one block of scratch.
func borrowForModulus(j *job.Job, m Natural) (*job.Job, lease) {
	j, scratch := borrow(j)
	residue.Expect(j, m.long())
	return j, scratch
}

func (x Natural) isVeryLong() bool { return len(x.long()) >= job.ExpectedWords }
