// Package schedule orders the body of a vector loop and gives it registers.
//
// A butterfly is a chain of twenty cycles, and a processor looks too few
// instructions ahead to fill its pipes from one chain after another. So the body
// is recorded as steps, and emitted in the order in which they can start.
package schedule

import (
	"cmp"
	"slices"

	"github.com/mmcloughlin/avo/operand"
)

// A Unit is a set of pipes that run the same instructions.
type Unit struct{ Pipes int }

// A Kind is an instruction.
type Kind struct {
	// Emit gets the sources, and then the new register if there is one.
	Emit    func(operands ...operand.Op)
	Unit    *Unit
	Latency int
	Result  Result
	// AfterLoads keeps a store behind all the loads that were recorded before it.
	AfterLoads bool
}

// A Result says where a step's value goes.
type Result int

// The places of a result.
const (
	ToNewRegister Result = iota
	OverLastSource
	ToMemory
)

// A step is one instruction. As an operand it stands for its result.
type step struct {
	Kind
	sources  []operand.Op
	readers  []*step
	after    []*step // others that must start first
	start    int     // the cycle, or −1
	urgency  int     // the length of the longest chain that it begins
	register operand.Op
}

func (s *step) Asm() string { panic("a step is not an operand until it has a register") }

func (s *step) inputs() (steps []*step) {
	for _, source := range s.sources {
		if input, ok := source.(*step); ok && !slices.Contains(steps, input) {
			steps = append(steps, input)
		}
	}
	return steps
}

// A Body is straight code, recorded in an order that needs few registers.
type Body struct{ steps []*step }

// Step records an instruction, and returns an operand for later ones. One that
// reads no other step, as a load does, is placed only when its value is wanted.
func (p *Body) Step(k Kind, sources ...operand.Op) operand.Op {
	s := &step{Kind: k, sources: sources, start: -1}
	for _, input := range s.inputs() {
		if len(input.readers) == 0 && len(input.inputs()) == 0 {
			p.steps = append(p.steps, input)
		}
		input.readers = append(input.readers, s)
	}
	if k.AfterLoads {
		s.after = slices.DeleteFunc(slices.Clone(p.steps), func(t *step) bool { return len(t.inputs()) > 0 })
	}
	if len(s.inputs()) > 0 {
		p.steps = append(p.steps, s)
	}
	return s
}

func (s *step) isReady(cycle int) bool {
	if s.start >= 0 || slices.ContainsFunc(s.inputs(), func(i *step) bool { return i.start < 0 || i.start+i.Latency > cycle }) {
		return false
	}
	if s.Result != OverLastSource {
		return !slices.ContainsFunc(s.after, func(t *step) bool { return t.start < 0 })
	}
	spoiled := s.sources[len(s.sources)-1].(*step)
	return !slices.ContainsFunc(spoiled.readers, func(r *step) bool { return r != s && r.start < 0 })
}

// pressure returns the most registers that the steps need, in this order.
func pressure(order []*step) (most int) {
	live, reads := 0, map[*step]int{}
	for _, s := range order {
		for _, input := range s.inputs() {
			reads[input]++
			if reads[input] == len(input.readers) {
				live--
			}
		}
		if s.Result != ToMemory {
			live++
		}
		most = max(most, live)
	}
	return most
}

// schedule starts each step in the first cycle with a pipe for it, provided that
// the others, in their recorded order, then still fit the registers.
func (p *Body) schedule(registers int) (order []*step) {
	if pressure(p.steps) > registers {
		panic("the recorded order needs too many registers")
	}
	for _, s := range slices.Backward(p.steps) {
		for _, input := range s.inputs() {
			input.urgency = max(input.urgency, s.urgency+input.Latency)
		}
	}
	rank := func(s *step) int { return slices.Index(p.steps, s) - s.urgency }
	candidates := slices.SortedStableFunc(slices.Values(p.steps), func(s, t *step) int { return cmp.Compare(rank(s), rank(t)) })
	waiting := p.steps
	for cycle := 0; len(waiting) > 0; cycle++ {
		busy := map[*Unit]int{}
		for _, s := range candidates {
			if busy[s.Unit] == s.Unit.Pipes || !s.isReady(cycle) {
				continue
			}
			others := slices.DeleteFunc(slices.Clone(waiting), func(t *step) bool { return t == s })
			if pressure(slices.Concat(order, []*step{s}, others)) <= registers {
				s.start = cycle
				order, waiting = append(order, s), others
				busy[s.Unit]++
			}
		}
	}
	return order
}

// Emit schedules the body and writes it, using the free registers. It leaves the body empty.
func (p *Body) Emit(free []operand.Op) {
	free, reads := slices.Clone(free), map[*step]int{}
	for _, s := range p.schedule(len(free)) {
		operands := slices.Clone(s.sources)
		for i, source := range operands {
			if input, ok := source.(*step); ok {
				operands[i] = input.register
			}
		}
		if s.Result == OverLastSource {
			s.register = operands[len(operands)-1]
		}
		for _, input := range s.inputs() {
			reads[input]++
			if reads[input] == len(input.readers) && input.register != s.register {
				free = append(free, input.register)
			}
		}
		if s.Result == ToNewRegister {
			s.register, free = free[0], free[1:]
			operands = append(operands, s.register)
		}
		s.Emit(operands...)
	}
	p.steps = nil
}
