package numeral

import (
	"bytes"

	"example.com/bignum/internal/radix"
	"example.com/bignum/internal/view"
)

// A pile gathers digits, without leading zeros. It keeps them in pieces, since
// one growing slice would allocate five times their length.
type pile struct {
	pieces [][]byte
	stored int // the digits in pieces
	last   []byte
}

const pieceLength = 1 << 16

// take adds some of the digits that c is at, and returns how many there are now.
func (p *pile) take(c *characters, b *radix.Base) int {
	if p.last = c.takeDigits(p.last, b); p.stored == 0 {
		p.last = bytes.TrimLeft(p.last, "0")
	}
	if len(p.last) >= pieceLength {
		p.pieces, p.stored = append(p.pieces, bytes.Clone(p.last)), p.stored+len(p.last)
		p.last = p.last[:0]
	}
	return p.stored + len(p.last)
}

func (p *pile) text() string {
	if p.stored == 0 {
		return view.Text(p.last)
	}
	return view.Text(bytes.Join(append(p.pieces, p.last), nil))
}
