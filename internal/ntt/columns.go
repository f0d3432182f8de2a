package ntt

// The column transforms are the top levels of the tree, truncated after van der
// Hoeven, "The truncated Fourier transform and applications" (2004). They work
// on a strip: x holds rows of width words, and each row acts as one element.
// There are so few rows that every twiddle is in the table.

// noRoom is the workspace of passes that need none.
var noRoom workspace

// forwardColumns computes the first wanted rows of the transform of a node.
// Rows from filled on stand for zeros, and need not have been written.
func (f *field) forwardColumns(x []uint64, width, node, filled, wanted int) {
	rows := len(x) / width
	if rows == 1 {
		return
	}
	half := rows / 2
	low, high := x[:len(x)/2], x[len(x)/2:]
	switch {
	case filled > half:
		clear(x[filled*width:])
		if wanted == rows {
			f.descend(x, nil, blocks{len(x), node, 1}, width, &noRoom)
			return
		}
		f.forward.pass2(x, nil, blocks{len(x), node, 1})
		filled = half
	case wanted > half: // with a zero upper half, both children equal their parent
		copy(high, low[:filled*width])
	}
	f.forwardColumns(low, width, 2*node, filled, min(wanted, half))
	if wanted > half {
		f.forwardColumns(high, width, 2*node+1, filled, wanted-half)
	}
}

// inverseColumns recovers a node's first known coefficients from the first
// known rows of its transform and, in the other rows, its other coefficients.
// All coefficients are scaled by the number of rows.
//
// If the node is (lo, hi), its children are lo + w·hi and lo − w·hi.
func (f *field) inverseColumns(x []uint64, width, node, known int) {
	rows := len(x) / width
	if known == 0 {
		return
	}
	if known == rows {
		f.ascend(x, blocks{len(x), node, 1}, width, &noRoom)
		return
	}
	half := rows / 2
	low, high := x[:len(x)/2], x[len(x)/2:]
	if known >= half {
		// The first child is whole. Where hi is given, so are lo and the second child.
		cut := (known - half) * width
		f.inverseColumns(low, width, 2*node, half)
		f.cross(low[cut:], high[cut:], f.forward.twiddle(node), &f.m)
		f.inverseColumns(high, width, 2*node+1, known-half)
		f.inverse2(low[:cut], high[:cut], f.inverse.twiddle(node), &f.m)
		return
	}
	// All of hi is given. Where lo is too, so is the first child.
	cut, w, oneHalf := known*width, f.forward.roots[0][node], f.invertPowerOfTwo(2)
	f.combine(low[cut:], high[cut:], f.constant(oneHalf), f.constant(f.mul(w, oneHalf)), &f.m)
	f.inverseColumns(low, width, 2*node, known)
	f.combine(low[:cut], high[:cut], f.constant(2), f.constant(f.p-w), &f.m)
}
