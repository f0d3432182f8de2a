package natural

import (
	"fmt"
	"io"

	"example.com/bignum/internal/view"
)

// maxDraws ends the search if a reader is stuck. Each draw succeeds more often
// than not, so a random reader gets this far less than once in 2^128 calls.
const maxDraws = 128

// Random returns a number from 0 to below − 1, uniform if the bytes of r are. It
// draws big-endian numbers of just enough bits until one is in range, so the same
// bytes give the same number on every machine; for below = 1 it reads nothing.
//
// The error is [ErrArgument] if below is 0 or r is nil. Otherwise it wraps the
// reader's, or [io.ErrNoProgress] if 128 draws in a row are out of range. It is not
// constant-time.
func Random(r io.Reader, below Natural) (Natural, error) {
	if below.IsZero() {
		return Natural{}, fmt.Errorf("%w: no natural number is below 0", ErrArgument)
	}
	if r == nil {
		return Natural{}, fmt.Errorf("%w: nil reader", ErrArgument)
	}
	n := below.BitLen()
	if int(below.TrailingZeroBits()) == n-1 {
		n--
	}
	if n == 0 {
		return Natural{}, nil
	}
	j, loan := borrow(nil)
	defer loan.end()
	draw := view.Bytes(j.Words((n + 63) / 64))[:(n+7)/8]
	clear(draw) // the reader must not see what other calls left in scratch
	err := io.ErrNoProgress
	for range maxDraws {
		if _, failure := io.ReadFull(r, draw); failure != nil {
			err = failure
			break
		}
		draw[0] &= 0xff >> (-n & 7)
		if x := FromBytes(draw); x.Cmp(below) < 0 {
			return x, nil
		}
	}
	return Natural{}, fmt.Errorf("natural: drawing a random number: %w", err)
}
