package fft

import (
	"encoding/binary"
	"math"
	"math/bits"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/rawmem"
)

// bias is the K of formula.Join, and has the bits of formula.Rounder. A kernel rounds with the float64 whose bits
// are bias − bias>>width, which is near enough to that. The bits of a rounded sum are then a biased coefficient.
const bias = 0x4338 << 48

// A target is a result that is made in segments of equal length, each with a carry of its own.
type target struct {
	bytes        []byte
	runWords     int // the points that one call of the kernel takes
	segmentBytes int
	carries      []uint64 // signed
}

// join does the third stage.
func (w *product) join(j *job.Job, z []uint64) {
	j.Tick(len(z))
	m := w.WrapWords()
	strips, words := w.strips()
	to := target{bytes: rawmem.Bytes(z[:min(len(z), m)]), runWords: words}
	if strips == 1 { // the rows lie together
		to.runWords = len(w.x)
	}
	to.segmentBytes = 2 * w.bytesOf(to.runWords) / w.kernels.lanes
	to.carries = j.Words(len(w.x) / to.runWords * w.kernels.lanes)
	if w.parallel {
		shared, to := *w, to
		j.For(strips, func(j *job.Job, i int) { shared.joinStrip(j, &to, i) })
	} else {
		for i := range strips {
			w.joinStrip(j, &to, i)
		}
	}
	carry := to.addCarries()
	if len(z) >= m {
		limb.Set(z[m:], []uint64{Settle(z[:m], carry)})
	}
}

func (w *product) joinStrip(j *job.Job, to *target, strip int) {
	j.Tick(0)
	mark, top, lanes := j.Mark(), &w.levels[0], w.kernels.lanes
	_, words := w.strips()
	w.kernels.inverse[top.radix](w.x[strip*words:], top.pitch(), words, top.twiddles)

	pitch := (to.segmentBytes+7)/8 + joinOverrun
	room, carries := j.Words(lanes*pitch), (*[maxLanes]uint64)(j.Words(maxLanes))
	zero := uint64(bias) >> w.width
	for at := strip * words; at < len(w.x); at += max(top.pitch(), to.runWords) {
		*carries = [maxLanes]uint64{zero, zero, zero, zero, zero, zero, zero, zero}
		w.kernels.join[w.width](room, pitch, w.x[at:], 2*to.runWords/lanes, w.scale, math.Float64frombits(bias-zero), carries)
		first := at / to.runWords * lanes / 2
		for lane := range lanes / 2 {
			imaginary := lanes/2 + lane
			to.set(first+lane, room[lane*pitch:], carries[lane]-zero)
			to.set(len(to.carries)/2+first+lane, room[imaginary*pitch:], carries[imaginary]-zero)
		}
	}
	j.Release(mark)
}

// segment returns as much of one as the result has.
func (t *target) segment(i int) []byte {
	return t.bytes[min(i*t.segmentBytes, len(t.bytes)):min((i+1)*t.segmentBytes, len(t.bytes))]
}

func (t *target) set(i int, words []uint64, carry uint64) {
	copy(t.segment(i), rawmem.Bytes(words))
	t.carries[i] = carry
}

// addCarries joins the segments, and returns what leaves the last.
func (t *target) addCarries() (carry int64) {
	for i, own := range t.carries {
		carry = addSigned(t.segment(i), carry) + int64(own)
	}
	return carry
}

// addSigned adds a small number to the little-endian z, and returns what leaves its top.
func addSigned(z []byte, carry int64) int64 {
	for ; carry != 0 && len(z) >= 8; z = z[8:] {
		sum, overflow := bits.Add64(binary.LittleEndian.Uint64(z), uint64(carry), 0)
		binary.LittleEndian.PutUint64(z, sum)
		carry = carry>>63 + int64(overflow)
	}
	for ; carry != 0 && len(z) > 0; z = z[1:] {
		carry += int64(z[0])
		z[0] = byte(carry)
		carry >>= 8
	}
	return carry
}

// Settle replaces z + carry·B^m, with m = len(z), by its least residue modulo B^m + 1. It returns the residue's word m.
func Settle(z []uint64, carry int64) (top uint64) {
	if carry >= 0 {
		return limb.Increase(z, limb.Decrease(z, uint64(carry)))
	}
	overflow := limb.Increase(z, uint64(-carry))
	return limb.Increase(z, limb.Decrease(z, overflow))
}
