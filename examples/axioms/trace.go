package main

import (
	"errors"
	"io"
)

// defaultTraceLimit is as many bytes as a terminal shows without a long wait.
const defaultTraceLimit = 1 << 20

var errTraceLimit = errors.New("trace limit reached")

// A limitedTrace passes lines on until one does not fit, which stops the machine.
//
// The machine writes a line at a time, so the output ends at a line's end. The
// refused line is cheap to build: it is the first, or one axiom's rewriting of a
// line that did fit, and no axiom makes more than two copies of anything.
type limitedTrace struct {
	out  io.Writer
	room int64 // bytes
}

func (t *limitedTrace) Write(line []byte) (int, error) {
	if int64(len(line)) > t.room {
		return 0, errTraceLimit
	}
	t.room -= int64(len(line))
	return t.out.Write(line)
}
