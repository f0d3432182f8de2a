package ntt

import "math/bits"

// extract returns the 64 bits of x from a position on.
func extract(x []uint64, word, offset uint) uint64 {
	return x[word]>>(offset&63) | x[word+1]<<1<<(^offset&63)
}

func (s shape) packGo(z, x []uint64, _ int, mod *modulus) {
	m, width := lazyOf(mod), uint(s.width)
	highMask := uint64(1)<<(width-64) - 1
	rSquare := newPrime(m.p).rSquare
	for i := range z {
		word, offset := uint(i)*width/64, uint(i)*width%64
		low := extract(x, word, offset)
		z[i] = low - low>>primeBits*m.p
		if highMask != 0 {
			z[i] += montgomery(extract(x, word+1, offset)&highMask, rSquare, m.p, m.inverse)
		}
	}
}

func (s shape) garnerGo(x []uint64, pitch, n int, constants *garnerConstants) {
	for i := range s.primes {
		row, m := x[i*pitch:][:n], lazy{constants[i][0], constants[i][1]}
		if i == 0 {
			for c, r := range row {
				row[c] = nonNegative(nonNegative(m.reduce(r), m.p)-m.p, m.p)
			}
		}
		for before := range i {
			digits, inverse := x[before*pitch:][:n], constants[i][len(modulus{})+before]
			for c, r := range row {
				row[c] = nonNegative(m.mul(r-digits[c], inverse), m.p)
			}
		}
	}
}

// mulAdd returns x·y + a, which always fits two words.
func mulAdd(x, y, a uint64) (hi, lo uint64) {
	hi, lo = bits.Mul64(x, y)
	lo, c := bits.Add64(lo, a, 0)
	return hi + c, lo
}

func (s shape) assembleGo(z, digits []uint64, pitch, n int, primes *[maxPrimes]uint64, carry *[2]uint64) {
	out := bitWriter{words: z}
	c0, c1, rest := carry[0], carry[1], uint(s.width%64)
	for i := range n {
		var v0, v1, v2, v3, hi, c uint64
		v1, v0 = mulAdd(digits[(s.primes-1)*pitch+i], primes[s.primes-2], digits[(s.primes-2)*pitch+i])
		hi, v0 = mulAdd(v0, primes[s.primes-3], digits[(s.primes-3)*pitch+i])
		v2, v1 = mulAdd(v1, primes[s.primes-3], hi)
		if s.primes > 3 {
			hi, v0 = mulAdd(v0, primes[0], digits[i])
			hi, v1 = mulAdd(v1, primes[0], hi)
			v3, v2 = mulAdd(v2, primes[0], hi)
		}
		v0, c = bits.Add64(v0, c0, 0)
		v1, c = bits.Add64(v1, c1, c)
		v2, c = bits.Add64(v2, 0, c)
		v3, _ = bits.Add64(v3, 0, c)
		out.write(v0, 64)
		c0, c1 = v1, v2
		if rest != 0 {
			out.write(v1&(1<<rest-1), rest)
			c0, c1 = v1>>rest|v2<<(64-rest), v2>>rest|v3<<(64-rest)
		}
	}
	carry[0], carry[1] = c0, c1
}

// A bitWriter fills words from their low end.
type bitWriter struct {
	words   []uint64
	next    int
	pending uint64
	count   uint // bits in pending, below 64
}

func (w *bitWriter) write(value uint64, width uint) {
	w.pending |= value << (w.count & 63)
	if w.count+width >= 64 {
		w.words[w.next], w.pending = w.pending, value>>1>>(^w.count&63)
		w.next++
	}
	w.count = (w.count + width) & 63
}
