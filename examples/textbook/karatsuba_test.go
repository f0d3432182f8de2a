package main

import (
	"fmt"
	"regexp"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/bignum/karatsuba"
	"example.com/bignum/natural"
)

func TestKaratsuba(t *testing.T) {
	assert.Equal(t, `n = 8 bits, split above the low 4
a = 182 = 1011 0110 in binary: a0 = 11, a1 = 6
b = 217 = 1101 1001 in binary: b0 = 13, b1 = 9

step  bit operations  values
(1)               56  s0 = a0 + a1       = 11 + 6 = 17
                      s1 = b0 + b1       = 13 + 9 = 22
(2)             1644  p0 = a0·b0         = 11·13 = 143
                      p1 = a1·b1         = 6·9 = 54
                      p2 = s0·s1         = 17·22 = 374
(3)               56  t  = p0 + p1       = 143 + 54 = 197
(4)               80  u  = p2 − t        = 374 − 197 = 177
                      û  = u·2^4         = 177·2^4 = 2832
(5)                0  v  = p0·2^8 + p1   = 143·2^8 + 54 = 36662
(6)               84  p  = v + û         = 36662 + 2832 = 39494

result: 39494
bit operations: 1920 (840 AND, 508 OR, 508 XOR, 64 NOT)
by schoolbook: 456
`, output(t, "karatsuba 182 217"))
}

func TestKaratsubaOnOddAndUnequalLengths(t *testing.T) {
	got := output(t, "karatsuba 29 3")
	assert.Contains(t, got, "b = 3 = 00 011 in binary: b0 = 0, b1 = 3\n")
	assert.Contains(t, got, " = 9·2^3 = 72\n")
	assert.Contains(t, got, " = 0·2^6 + 15 = 15\n")
}

func TestPrintedStepsAddUpToMulBits(t *testing.T) {
	step := regexp.MustCompile(`(?m)^\(\d\) +(\d+) `)
	for _, c := range []struct {
		x, y   uint64
		cutoff uint
		steps  int
	}{
		{182, 217, 0, 6}, {182, 217, 4, 6}, {182, 217, 7, 6}, {2, 2, 1, 6}, {3, 40503, 1, 6},
		{182, 217, 8, 0}, {0, 0, 1, 0}, {0, 217, 1, 0}, {217, 1, 0, 0},
	} {
		got := output(t, fmt.Sprint("karatsuba ", c.x, c.y, " -cutoff ", c.cutoff))
		_, ops := karatsuba.MulBits(natural.New(c.x), natural.New(c.y), c.cutoff)
		assert.Contains(t, got, fmt.Sprintf("\nresult: %d\nbit operations: %d (%v)\n", c.x*c.y, ops.Total(), ops))

		steps := step.FindAllStringSubmatch(got, -1)
		assert.Len(t, steps, c.steps, got)
		if c.steps == 0 {
			assert.Contains(t, got, "No split")
			continue
		}
		var sum int64
		for _, match := range steps {
			n, _ := strconv.ParseInt(match[1], 10, 64)
			sum += n
		}
		assert.Equal(t, ops.Total(), sum, got)
	}
}
