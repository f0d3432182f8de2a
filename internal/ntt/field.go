package ntt

import "math/bits"

// A transform is a binary tree of remainders. Node j of a level holds the
// operand modulo x^n − w(j)², and its children 2j and 2j+1 hold it modulo
// x^(n/2) ∓ w(j). The twiddle w(j) is the product of a primitive 2^(b+2)-th root
// of unity for each bit b of j. It depends on neither the level nor the length,
// and w(i+j) = w(i)·w(j) when i and j share no bit, so one short table, scaled,
// gives every twiddle of every transform. The tree ends at nodes that fill one vector.

const (
	// tabledLength is the longest transform whose twiddles are all stored.
	tabledLength = 1 << 14
	// digitBits bits of a node's number index one table of roots.
	digitBits = 10
	digitMask = 1<<digitBits - 1
)

// A field is one prime with its tables, for one set of kernels.
type field struct {
	prime
	*kernels
	m                modulus
	forward, inverse direction
}

// A direction holds the kernels and twiddles of the transform, or of its inverse.
type direction struct {
	*field
	radix2 pairKernel
	radix4 radix4Kernel
	// roots[d][i] is w(i << d·digitBits), times R if d > 0.
	roots    [maxDepth / digitBits][1 << digitBits]uint64
	twiddles []uint64 // roots[0], encoded
	// tiles holds one vector of twiddles for each tile of data: those of the levels across its vectors, in heap order from lane 1.
	tiles []uint64
}

func newField(k *kernels, index int) *field {
	f := &field{prime: newPrime(primes[index]), kernels: k}
	f.m = k.modulus(f.prime)
	f.forward = direction{field: f, radix2: k.forward2, radix4: k.forward4}
	f.inverse = direction{field: f, radix2: k.inverse2, radix4: k.inverse4}
	root := f.pow(nonResidues[index], f.p>>maxDepth)
	f.forward.fill(root)
	f.inverse.fill(f.invert(root))
	return f
}

func (f *field) constant(x uint64) uint64 { return f.encode(f.prime, x) }

// fill builds the tables from a primitive 2^maxDepth-th root of unity.
func (d *direction) fill(root uint64) {
	var ofBit [maxDepth]uint64 // the last is never part of a node's number
	for b := maxDepth - 2; b >= 0; b-- {
		ofBit[b], root = d.timesR(root), d.mul(root, root)
	}
	for digit := range d.roots {
		table := &d.roots[digit]
		table[0] = 1
		if digit > 0 {
			table[0] = d.timesR(1)
		}
		for i := 1; i < len(table); i++ {
			table[i] = d.mulOverR(table[i&(i-1)], ofBit[digit*digitBits+bits.TrailingZeros(uint(i))])
		}
	}
	d.twiddles = make([]uint64, len(d.roots[0]))
	for j, w := range d.roots[0] {
		d.twiddles[j] = d.constant(w)
	}
	d.tiles = make([]uint64, tabledLength/d.lanes)
	for node := range tabledLength / d.tile() {
		for h := 1; h < d.lanes; h++ {
			d.tiles[node*d.lanes+h] = d.twiddle(descendant(node, h))
		}
	}
}

// descendant returns the number of the node at place h, in heap order, of the
// subtree under node.
func descendant(node, h int) int { return (node-1)<<(bits.Len(uint(h))-1) + h }

// root returns w(j).
func (d *direction) root(j int) uint64 {
	w := d.mulOverR(d.roots[0][j&digitMask], d.roots[1][j>>digitBits&digitMask])
	return d.mulOverR(w, d.roots[2][j>>(2*digitBits)])
}

// twiddle returns w(j), encoded.
func (d *direction) twiddle(j int) uint64 {
	if j < len(d.twiddles) {
		return d.twiddles[j]
	}
	return d.constant(d.root(j))
}

// A workspace has room for the twiddles of one leaf that lie beyond the tables.
// Then count, below, must be a power of two that divides first.
type workspace struct{ outer, inner, tiles, factors []uint64 }

// twiddleRun returns the twiddles of count nodes from first on, using room if it must.
func (d *direction) twiddleRun(first, count int, room, factors []uint64) []uint64 {
	if first+count <= len(d.twiddles) {
		return d.twiddles[first : first+count]
	}
	repeat(factors, d.twiddle(first))
	d.scale(room[:max(count, d.tile())], d.twiddles, factors, &d.m)
	return room[:count]
}

// tileRun returns the twiddles of count tiles from first on.
func (d *direction) tileRun(first, count int, w *workspace) []uint64 {
	size := count * d.lanes
	if first*d.lanes+size <= len(d.tiles) {
		return d.tiles[first*d.lanes:][:size]
	}
	w.factors[0] = 0
	for h := 1; h < d.lanes; h *= 2 {
		repeat(w.factors[h:2*h], d.twiddle(first*h))
	}
	d.scale(w.tiles[:max(size, d.tile())], d.tiles, w.factors, &d.m)
	return w.tiles[:size]
}

func repeat(z []uint64, x uint64) {
	for i := range z {
		z[i] = x
	}
}
