package fft

import "math/bits"

// A transform is a tree of remainders. Its root is the operand modulo x^length − i. A node modulo
// x^n − ω has radix children, modulo x^(n/radix) − u·ζ^j, where u^radix = ω and ζ = exp(2πi/radix).
// The node's twiddles are the powers of u.

// A level is the nodes at one depth of the tree.
type level struct {
	radix    int
	words    int // of the data of one node
	twiddles []float64
}

// pitch returns the words of one row of a node, which becomes one child.
func (l *level) pitch() int { return l.words / l.radix }

// of returns the twiddles of count nodes from first on.
func (l *level) of(first, count int) []float64 {
	each := 2 * (l.radix - 1)
	return l.twiddles[first*each:][:count*each]
}

// tables holds what the transforms of one length need.
type tables struct {
	// levels lead down to nodes of one tile.
	levels []level
	// inTiles and perLane are the twiddles of the two levels within the tiles.
	inTiles, perLane []float64
	scale            float64 // 1/length
}

func (k *kernels) tablesFor(l length) *tables {
	t := k.tables[l].Load()
	if t == nil { // goroutines that meet here build equal tables
		t = k.newTables(l)
		k.tables[l].Store(t)
	}
	return t
}

// radices returns those of the levels above the tiles. After the first they are powers of two, as few
// and as equal as the registers allow: a butterfly fits if its radix is at most the number of lanes.
func (k *kernels) radices(l length) []int {
	radices := []int{l.firstRadix()}
	halvings, most := log2(l.points()/l.firstRadix()/k.tile()), log2(k.lanes)
	for levels := (halvings + most - 1) / most; levels > 0; levels-- {
		step := (halvings + levels - 1) / levels
		radices = append(radices, 1<<step)
		halvings -= step
	}
	return radices
}

func log2(n int) int { return bits.Len(uint(n)) - 1 }

// The nodes of a level are modulo x^n − ω, for ω = exp(2πi·(k + 1/4)/nodes) and every k below nodes. That k is a node's rank.
func (k *kernels) newTables(l length) *tables {
	t := &tables{scale: reciprocal(l.points()), perLane: k.perLane()}
	ranks, words := []int32{0}, 2*l.points()
	for _, radix := range k.radices(l) {
		twiddles, roots := make([]float64, 0, 2*(radix-1)*len(ranks)), newRoots(len(ranks), radix)
		children := make([]int32, 0, radix*len(ranks))
		for _, rank := range ranks {
			twiddles = appendPowers(twiddles, roots.of(rank), radix)
			for j := range radix {
				children = append(children, rank+int32(j*len(ranks)))
			}
		}
		t.levels = append(t.levels, level{radix, words, twiddles})
		ranks, words = children, words/radix
	}
	t.inTiles = make([]float64, 0, k.tailTwiddles()*len(ranks))
	across, within := newRoots(len(ranks), k.lanes), newRoots(len(ranks), k.tile())
	for _, rank := range ranks {
		t.inTiles = appendPowers(t.inTiles, across.of(rank), k.lanes)
		t.inTiles = appendPowers(t.inTiles, within.of(rank), k.lanes)
	}
	return t
}

// tailTwiddles returns how many entries of the table belong to one tile.
func (k *kernels) tailTwiddles() int { return 4 * (k.lanes - 1) }

// perLane returns a tile whose vector p has exp(2πi·p·lane/tile) in each lane.
func (k *kernels) perLane() []float64 {
	tile := make([]float64, 2*k.tile())
	for p := range k.lanes {
		for lane := range k.lanes {
			w := root(p*lane, k.tile()/4)
			tile[2*p*k.lanes+lane], tile[(2*p+1)*k.lanes+lane] = toFloat(w.re), toFloat(w.im)
		}
	}
	return tile
}

// reciprocal returns the float64 nearest to 1/n, in any rounding mode.
func reciprocal(n int) float64 {
	size := bits.Len(uint(n - 1)) // so that 2^(52+size)/n has the 53 bits of a float64
	q, _ := bits.Div64(1<<size>>12, 1<<size<<52|uint64(n/2), uint64(n))
	return float64(q) * 0x1p-52 / float64(int(1)<<size)
}
