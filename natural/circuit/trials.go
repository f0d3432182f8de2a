package circuit

import (
	"math/rand/v2"

	"example.com/bignum/natural"
)

const (
	maxExhaustiveInputs = 14 // bits
	sampledTrials       = 8 * lanes
)

// trials returns operands on which to look for a fault, and whether they are all
// that there are. Sampled ones are runs of equal bits, short or long, since long
// runs are what carries travel through.
func (c *Circuit) trials() (cases [][]natural.Natural, complete bool) {
	if inputs := c.firstGate() - 1; inputs <= maxExhaustiveInputs {
		for v := range uint64(1) << inputs {
			cases = append(cases, c.operandsFrom(func() uint64 {
				bit := v & 1
				v >>= 1
				return bit
			}))
		}
		return cases, true
	}
	random := rand.New(rand.NewPCG(1, 1))
	for i := range sampledTrials {
		bit := random.Uint64N(2)
		cases = append(cases, c.operandsFrom(func() uint64 {
			if random.IntN(2<<(i%6)) == 0 {
				bit ^= 1
			}
			return bit
		}))
	}
	return cases, false
}

// operandsFrom fills the input ports, each from its lowest bit.
func (c *Circuit) operandsFrom(nextBit func() uint64) []natural.Natural {
	operands := make([]natural.Natural, len(c.inputs))
	for p, port := range c.inputs {
		words := make([]uint64, (port.Width+63)/64)
		for i := range port.Width {
			words[i/64] |= nextBit() << (i % 64)
		}
		operands[p] = natural.FromWords(words)
	}
	return operands
}

// expected returns the bits that the output port should have.
func (c *Circuit) expected(operands []natural.Natural) natural.Natural {
	switch c.function {
	case summing:
		return natural.Sum(operands...)
	case countingOnes:
		return natural.New(uint64(operands[0].OnesCount()))
	}
	x, y := c.valueOf(operands[0], c.inputs[0]), c.valueOf(operands[1], c.inputs[1])
	return bitsOf(x.Mul(y), c.inputs[0].Width+c.inputs[1].Width)
}
