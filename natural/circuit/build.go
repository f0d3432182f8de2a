package circuit

import (
	"cmp"
	"errors"
	"fmt"
	"math/bits"
	"strconv"
)

const (
	// MaxWidth is the widest operand in bits, and the most operands of a [Sum].
	MaxWidth = 2048
	// MaxSynchronousWidth takes the place of MaxWidth in a synchronous design.
	MaxSynchronousWidth = 1024
	// MaxGates is the most gates in a circuit. Only the delay gates of a
	// synchronous design with long ripples can reach it.
	MaxGates = 1 << 26
)

var (
	// ErrWidth reports a width or an operand count outside 1 to [MaxWidth],
	// or to [MaxSynchronousWidth].
	ErrWidth = errors.New("circuit: size out of range")
	// ErrTooManyGates reports a circuit of more than [MaxGates] gates.
	ErrTooManyGates = errors.New("circuit: too many gates")
)

// Multiplier builds the circuit for p = a·b, where a has n bits, b has m and
// p has n+m.
func Multiplier(n, m int, d Design) (*Circuit, error) {
	if err := cmp.Or(d.checkSize("width", n), d.checkSize("width", m), d.check()); err != nil {
		return nil, err
	}
	b := newBuilder(d)
	switch d.Products {
	case ANDRows:
		b.reserve(n*m + summingGates(n*m, n+m))
	case SplitRows:
		b.reserve(3*n*m + summingGates(n*m, n+m))
	}
	x, y := b.input("a", n), b.input("b", m)
	return d.constrain(b.finish("p", b.multiply(x, y)), StageSplitter)
}

// Sum builds the circuit for s = x0 + x1 + …, with count operands of width
// bits each; s has width+⌈log₂ count⌉ bits. It uses the design's reduction and
// adder. With [CarryShower] it is Zupan's adder of many numbers.
func Sum(count, width int, d Design) (*Circuit, error) {
	if err := cmp.Or(d.checkSize("operand count", count), d.checkSize("width", width), d.check()); err != nil {
		return nil, err
	}
	widths := make([]int, count)
	for i := range widths {
		widths[i] = width
	}
	return sumOf(widths, width+ceilLog2(count), d)
}

// sumOf builds the sum of operands with the given widths.
func sumOf(widths []int, sumWidth int, d Design) (*Circuit, error) {
	b := newBuilder(d)
	terms := newTerms(sumWidth)
	for i, width := range widths {
		terms.add(0, b.input("x"+strconv.Itoa(i), width))
	}
	b.reserve(summingGates(len(b.nodes), sumWidth))
	c := b.finish("s", b.total(terms))
	if len(widths) <= 2 {
		return d.constrain(c, StageAdder)
	}
	return d.constrain(c, StageReduction)
}

// PopCount builds one carry shower: the circuit whose output, count, is the
// number of ones among the n bits of x. For synchronous see [Design].
func PopCount(n int, synchronous bool) (*Circuit, error) {
	d := Design{Synchronous: synchronous}
	if err := d.checkSize("width", n); err != nil {
		return nil, err
	}
	b := newBuilder(d)
	b.stage = StageReduction
	return d.constrain(b.finish("count", b.shower(b.input("x", n))), StageReduction)
}

// constrain returns c, made synchronous if the design asks for that. Buffers
// on the inputs count towards the entry stage.
func (d Design) constrain(c *Circuit, entry Stage) (*Circuit, error) {
	if !d.Synchronous {
		return c, nil
	}
	return synchronize(c, entry)
}

// summingGates estimates, from above, the gates that sum bits into width
// columns: a full adder for each bit, and the half adders and prefix tree.
func summingGates(bits, width int) int { return 5*bits + 6*width*ceilLog2(width) }

func (d Design) checkSize(what string, n int) error {
	limit := MaxWidth
	if d.Synchronous {
		what, limit = "synchronous "+what, MaxSynchronousWidth
	}
	if n < 1 || n > limit {
		return fmt.Errorf("%w: %s %d must be from 1 to the limit of %d", ErrWidth, what, n, limit)
	}
	return nil
}

func ceilLog2(n int) int { return bits.Len(uint(max(n, 1) - 1)) }
