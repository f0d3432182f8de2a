package residue

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/temp"
)

// A running product is an element that factors are multiplied into. It starts as 1, and
// spends no product on that: its first factor is only copied.
type running struct {
	words   []uint64
	started bool
}

func (r *Ring) newRunning(j *job.Job) running { return running{words: j.Words(r.Len())} }

// multiply multiplies the element x into p.
func (r *Ring) multiply(j *job.Job, p *running, x []uint64) {
	if !p.started {
		copy(p.words, x)
		p.started = true
		return
	}
	j.Step(1)
	r.Mul(j, p.words, p.words, x)
}

// absorb multiplies q into p. With q = p, it squares p.
func (r *Ring) absorb(j *job.Job, p, q *running) {
	if q.started {
		r.multiply(j, p, q.words)
	}
}

// finish sets z, which is as long as the modulus, to the least residue of p.
func (r *Ring) finish(j *job.Job, z []uint64, p *running) {
	if p.started {
		r.Leave(j, z, p.words)
	} else {
		r.modulus.Reduce(j, z, temp.Word(j, 1))
	}
}

// A table is a list of elements in one block of words.
type table struct {
	words          []uint64
	stride, length int
}

// asTable uses the words for as many elements as fit, which is one for each [Ring.Stride].
func (r *Ring) asTable(words []uint64) table { return table{words, r.Stride(), r.Len()} }

func (t *table) at(i int) []uint64 { return t.words[i*t.stride:][:t.length] }

// sharedWords bounds the tables of [Ring.PowProduct] and of a [Comb], unless their fewest
// elements take more. Tests lower it.
var sharedWords = 1 << 19
