package ntt

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
)

// A run is a stretch of coefficients that is consecutive both in the number and
// in a strip: one row of the strip, or all of them if the strip is the whole.
func (w *product) runLength() int {
	if w.inPlace {
		return w.used
	}
	return w.strip
}

// packStrip does the first stage on one strip of an operand, for one prime.
func (w *product) packStrip(j *job.Job, x *operand, prime, strip int) {
	s, column, mark := shapes[w.shape], strip*w.strip, j.Mark()
	filled, wanted := (s.coefficients(len(x.words))+w.row-1)/w.row, w.used/w.row
	f, spare := w.kernels.field(prime), j.Words(s.words(2*group)+packOverrun)
	if w.inPlace {
		residues := part(x.residues, prime, w.pitch())
		w.packRun(f, residues[:filled*w.row], x.words, 0, spare)
		f.forwardColumns(residues, w.row, 0, filled, wanted)
	} else {
		buffer := j.Words(w.length / w.row * w.strip)
		for r := range filled {
			w.packRun(f, part(buffer, r, w.strip), x.words, r*w.row+column, spare)
		}
		f.forwardColumns(buffer, w.strip, 0, filled, wanted)
		for r := range wanted {
			copy(x.from(prime*w.pitch()+r*w.row+column), part(buffer, r, w.strip))
		}
	}
	j.Release(mark)
}

// packRun fills z with the coefficients of x from first on. The last words of x
// go through spare, where the kernel may safely read past them.
func (w *product) packRun(f *field, z, x []uint64, first int, spare []uint64) {
	s, pack := shapes[w.shape], w.kernels.pack[w.shape]
	x = x[min(s.words(first), len(x)):]
	if len(x) >= s.words(len(z))+packOverrun {
		pack(z, x, &f.m)
		return
	}
	direct := max(len(x)-packOverrun, 0) / s.words(group) * group
	pack(z[:direct], x, &f.m)
	z, x = z[direct:], x[s.words(direct):]
	limb.Set(spare, x)
	n := min(len(z), 2*group)
	pack(z[:n], spare, &f.m)
	clear(z[n:])
}

// assembleStrip does the third stage on one strip.
func (w *product) assembleStrip(j *job.Job, strip int) {
	s, column := shapes[w.shape], strip*w.strip
	area, known := w.length/w.row*w.strip, w.used/w.row
	buffer := w.x.residues
	if !w.inPlace {
		buffer = j.Words(s.primes * area)
	}
	for prime := range s.primes {
		columns := part(buffer, prime, area)
		if !w.inPlace {
			for r := range known {
				copy(part(columns, r, w.strip), w.x.residues[prime*w.pitch()+r*w.row+column:])
			}
		}
		clear(columns[known*w.strip:]) // the product has no coefficients there
		w.kernels.field(prime).inverseColumns(columns, w.strip, 0, known)
	}
	w.kernels.garner[w.shape](buffer, area, known*w.strip, w.kernels.garnerConstants())
	spare, n := j.Words(s.words(group)), w.runLength()
	for r := range known * w.strip / n {
		w.assembleRun(buffer[r*n:], area, r*w.row+column, spare)
	}
}

// assembleRun writes the words of the run that starts at coefficient first, and
// records its carry. The words beyond z are zero, so they are dropped.
func (w *product) assembleRun(digits []uint64, pitch, first int, spare []uint64) {
	s, assemble, n := shapes[w.shape], w.kernels.assemble[w.shape], w.runLength()
	z, carry := w.z[min(s.words(first), len(w.z)):], (*[2]uint64)(w.carries[first/n*2:])
	*carry = [2]uint64{}
	direct := min(n, len(z)/s.words(group)*group)
	if direct > 0 {
		assemble(z, digits, pitch, direct, &primes, carry)
	}
	if direct < n {
		assemble(spare, digits[direct:], pitch, group, &primes, carry)
		copy(z[s.words(direct):], spare)
	}
}

// addCarries joins the runs. What leaves the top of a wrapping product enters
// at the bottom, since 2^(64·len(z)) is congruent to 1.
func (w *product) addCarries() {
	s, z := shapes[w.shape], w.z
	clear(z[min(s.words(w.used), len(z)):])
	var overflow uint64
	for i := range len(w.carries) / 2 {
		carry, at := w.carries[2*i:][:2], s.words((i+1)*w.runLength())
		if w.wraps && at == len(z) {
			at = 0
		}
		if at < len(z) {
			overflow += limb.AddTo(z[at:], carry[:min(2, len(z)-at)])
		}
	}
	for overflow != 0 {
		overflow = limb.Increase(z, overflow)
	}
}
