package ntt

import "math/bits"

// The portable kernels use integers, since math.FMA is emulated on some
// processors. A residue is a signed integer in a uint64, and a constant c is
// c·R in [0, p), so that Montgomery's reduction of their product is exact.
//
// A product lies in (−p, p) whatever its operand, provided that is within
// ±bias·p. So forward values grow by at most p per level, to at most 33p, and need
// no reduction at all. Inverse sums double, and are reduced once per kernel.

const (
	portableLanes = 4
	bias          = 64
	primeBits     = 49
)

func portableKernels() *kernels {
	k := &kernels{
		name: "portable", lanes: portableLanes,
		modulus:  func(f prime) modulus { return modulus{f.p, f.inverse} },
		encode:   prime.timesR,
		scaleFor: func(f prime, length int) uint64 { return f.timesR(f.timesR(f.invertPowerOfTwo(length))) },
		forward2: forward2Go, inverse2: inverse2Go, cross: crossGo, combine: combineGo,
		forward4: forward4Go, inverse4: inverse4Go, forwardTail: forwardTailGo, inverseTail: inverseTailGo,
		scatter4: scatter4Go, gather4: gather4Go,
		pointwise: pointwiseGo, scale: scaleGo,
	}
	for i, s := range shapes {
		k.pack[i], k.garner[i], k.assemble[i] = s.packGo, s.garnerGo, s.assembleGo
	}
	return k
}

// lazy is a modulus held by value, so that it stays in registers.
type lazy struct{ p, inverse uint64 }

func lazyOf(m *modulus) lazy { return lazy{m[0], m[1]} }

// mul returns the residue x times the constant c.
func (m lazy) mul(x, c uint64) uint64 { return montgomery(x+bias*m.p, c, m.p, m.inverse) }

// reduce brings x within (−p, 2p), using that p is just above 2^primeBits.
func (m lazy) reduce(x uint64) uint64 { return x - uint64(int64(x)>>primeBits)*m.p }

func forward2Go(x, y []uint64, w uint64, mod *modulus) {
	m, y := lazyOf(mod), y[:len(x)]
	for i, a := range x {
		b := m.mul(y[i], w)
		x[i], y[i] = a+b, a-b
	}
}

func inverse2Go(x, y []uint64, w uint64, mod *modulus) {
	m, y := lazyOf(mod), y[:len(x)]
	for i, a := range x {
		x[i], y[i] = m.reduce(a+y[i]), m.mul(a-y[i], w)
	}
}

func crossGo(x, y []uint64, w uint64, mod *modulus) {
	m, y := lazyOf(mod), y[:len(x)]
	for i, a := range x {
		b := a - m.mul(y[i], w)
		x[i], y[i] = m.reduce(a+b), m.reduce(b)
	}
}

func combineGo(x, y []uint64, a, b uint64, mod *modulus) {
	m, y := lazyOf(mod), y[:len(x)]
	for i := range x {
		x[i] = m.mul(x[i], a) + m.mul(y[i], b)
	}
}

func forward4Go(x []uint64, quarter, run int, outer, inner []uint64, mod *modulus) {
	m := lazyOf(mod)
	for block, w := range outer {
		x := x[4*quarter*block:]
		x0, x1, x2, x3 := x[:run], x[quarter:][:run], x[2*quarter:][:run], x[3*quarter:][:run]
		wLow, wHigh := inner[2*block], inner[2*block+1]
		for i, a := range x0 {
			b, c, d := x1[i], m.mul(x2[i], w), m.mul(x3[i], w)
			b, d = m.mul(b+d, wLow), m.mul(b-d, wHigh)
			x0[i], x1[i], x2[i], x3[i] = a+c+b, a+c-b, a-c+d, a-c-d
		}
	}
}

func inverse4Go(x []uint64, quarter, run int, outer, inner []uint64, mod *modulus) {
	m := lazyOf(mod)
	for block, w := range outer {
		x := x[4*quarter*block:]
		x0, x1, x2, x3 := x[:run], x[quarter:][:run], x[2*quarter:][:run], x[3*quarter:][:run]
		wLow, wHigh := inner[2*block], inner[2*block+1]
		for i := range x0 {
			a, b := x0[i]+x1[i], m.mul(x0[i]-x1[i], wLow)
			c, d := x2[i]+x3[i], m.mul(x2[i]-x3[i], wHigh)
			x0[i], x1[i], x2[i], x3[i] = m.reduce(a+c), b+d, m.mul(a-c, w), m.mul(b-d, w)
		}
	}
}

func scatter4Go(rows []uint64, pitch int, x []uint64, quarter int, outer, inner []uint64, mod *modulus) {
	for block := range outer {
		to := rows[4*block*pitch:]
		copyRows(to, pitch, x[4*block*quarter:], quarter, 4, quarter)
		forward4Go(to, pitch, quarter, outer[block:block+1], inner[2*block:], mod)
	}
}

func gather4Go(rows []uint64, pitch int, x []uint64, quarter int, outer, inner []uint64, mod *modulus) {
	copyRows(x, quarter, rows, pitch, 4*len(outer), quarter)
	inverse4Go(x, quarter, quarter, outer, inner, mod)
}

type (
	portableVector = [portableLanes]uint64
	portableTile   = [portableLanes * portableLanes]uint64
)

func forwardTailGo(x, table []uint64, mod *modulus) {
	m := lazyOf(mod)
	for ; len(x) > 0; x, table = x[len(portableTile{}):], table[portableLanes:] {
		t, w := (*portableTile)(x), (*portableVector)(table)
		for i := range portableLanes {
			a, b, c, d := t[i], t[4+i], m.mul(t[8+i], w[1]), m.mul(t[12+i], w[1])
			b, d = m.mul(b+d, w[2]), m.mul(b-d, w[3])
			a += bias * m.p // so that pointwise has no signs to multiply
			t[i], t[4+i], t[8+i], t[12+i] = a+c+b, a+c-b, a-c+d, a-c-d
		}
	}
}

func inverseTailGo(x, table []uint64, mod *modulus) {
	m := lazyOf(mod)
	for ; len(x) > 0; x, table = x[len(portableTile{}):], table[portableLanes:] {
		t, w := (*portableTile)(x), (*portableVector)(table)
		for i := range portableLanes {
			a, b := t[i]+t[4+i], m.mul(t[i]-t[4+i], w[2])
			c, d := t[8+i]+t[12+i], m.mul(t[8+i]-t[12+i], w[3])
			t[i], t[4+i], t[8+i], t[12+i] = m.reduce(a+c), b+d, m.mul(a-c, w[1]), m.mul(b-d, w[1])
		}
	}
}

func pointwiseGo(x, y, table []uint64, scale uint64, mod *modulus) {
	m := lazyOf(mod)
	for row := range len(x) / portableLanes {
		a, b := (*portableVector)(x[row*portableLanes:]), (*portableVector)(y[row*portableLanes:])
		w := table[row&^3+2+row&3/2]
		if row%2 == 1 {
			w = m.p - w
		}
		b0, b1, b2, b3 := m.positive(b[0], scale), m.positive(b[1], scale), m.positive(b[2], scale), m.positive(b[3], scale)
		w1, w2, w3 := m.positive(b1, w), m.positive(b2, w), m.positive(b3, w)
		*a = portableVector{m.dot(a, b0, w3, w2, w1), m.dot(a, b1, b0, w3, w2), m.dot(a, b2, b1, b0, w3), m.dot(a, b3, b2, b1, b0)}
	}
}

// positive returns x times the constant c within (0, 2p), for an x that is not negative.
func (m lazy) positive(x, c uint64) uint64 { return montgomery(x, c, m.p, m.inverse) + m.p }

// dot returns the sum of a's products with four residues, over R. Nothing is negative.
func (m lazy) dot(a *portableVector, b0, b1, b2, b3 uint64) uint64 {
	hi, lo := bits.Mul64(a[0], b0)
	hi, lo = addProduct(hi, lo, a[1], b1)
	hi, lo = addProduct(hi, lo, a[2], b2)
	hi, lo = addProduct(hi, lo, a[3], b3)
	multiple, _ := bits.Mul64(lo*m.inverse, m.p)
	return hi - multiple
}

func addProduct(hi, lo, x, y uint64) (uint64, uint64) {
	productHi, productLo := bits.Mul64(x, y)
	lo, carry := bits.Add64(lo, productLo, 0)
	hi, _ = bits.Add64(hi, productHi, carry)
	return hi, lo
}

func scaleGo(z, x, vector []uint64, mod *modulus) {
	m, x, factors := lazyOf(mod), x[:len(z)], (*portableVector)(vector)
	for i := range z {
		z[i] = nonNegative(montgomery(x[i], factors[i%len(factors)], m.p, m.inverse), m.p)
	}
}
