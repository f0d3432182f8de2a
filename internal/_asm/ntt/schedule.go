package main

import (
	"cmp"
	"slices"

	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// A butterfly is a chain of twenty cycles, and a processor looks too few
// instructions ahead to fill its pipes from one chain after another. So the body
// of a loop is recorded as steps, and emitted in the order in which they can start.

// A unit is a pair of pipes.
type unit int

const (
	multipliers unit = iota
	adders           // they also round, shuffle and store
	loaders
	unitCount
)

// A step is one instruction on 256-bit vectors. As an operand it stands for its result.
type step struct {
	emit     func(operands ...operand.Op)
	sources  []operand.Op
	unit     unit
	latency  int
	result   result
	readers  []*step
	start    int // the cycle, or −1
	urgency  int // the length of the longest chain that it begins
	register reg.VecPhysical
}

// A result says where a step's value goes.
type result int

const (
	toNewRegister result = iota
	overLastSource
	toMemory
)

func (s *step) Asm() string { panic("a step is not an operand until it has a register") }

func (s *step) inputs() (steps []*step) {
	for _, source := range s.sources {
		if input, ok := source.(*step); ok && !slices.Contains(steps, input) {
			steps = append(steps, input)
		}
	}
	return steps
}

// A body is straight code, in an order that needs few registers.
type body struct{ steps []*step }

func (p *body) add(emit func(...operand.Op), u unit, latency int, r result, sources ...operand.Op) *step {
	s := &step{emit: emit, sources: sources, unit: u, latency: latency, result: r, start: -1}
	for _, input := range s.inputs() {
		input.readers = append(input.readers, s)
	}
	p.steps = append(p.steps, s)
	return s
}

func (s *step) isReady(cycle int) bool {
	if s.start >= 0 || slices.ContainsFunc(s.inputs(), func(i *step) bool { return i.start < 0 || i.start+i.latency > cycle }) {
		return false
	}
	if s.result != overLastSource {
		return true
	}
	spoiled := s.sources[len(s.sources)-1].(*step)
	return !slices.ContainsFunc(spoiled.readers, func(r *step) bool { return r != s && r.start < 0 })
}

// pressure returns the most registers that the steps need, in this order.
func pressure(order []*step) (most int) {
	live, reads := 0, map[*step]int{}
	for _, s := range order {
		for _, input := range s.inputs() {
			if reads[input]++; reads[input] == len(input.readers) {
				live--
			}
		}
		if s.result != toMemory {
			live++
		}
		most = max(most, live)
	}
	return most
}

// schedule starts each step in the first cycle with a pipe for it, provided that
// the others, in their recorded order, then still fit the registers.
func (p *body) schedule(registers int) (order []*step) {
	if pressure(p.steps) > registers {
		panic("the recorded order needs too many registers")
	}
	for _, s := range slices.Backward(p.steps) {
		for _, input := range s.inputs() {
			input.urgency = max(input.urgency, s.urgency+input.latency)
		}
	}
	rank := func(s *step) int { return slices.Index(p.steps, s) - s.urgency }
	candidates := slices.SortedStableFunc(slices.Values(p.steps), func(s, t *step) int { return cmp.Compare(rank(s), rank(t)) })
	waiting := p.steps
	for cycle := 0; len(waiting) > 0; cycle++ {
		var busy [unitCount]int
		for _, s := range candidates {
			if busy[s.unit] == 2 || !s.isReady(cycle) {
				continue
			}
			others := slices.DeleteFunc(slices.Clone(waiting), func(t *step) bool { return t == s })
			if pressure(slices.Concat(order, []*step{s}, others)) <= registers {
				s.start, order, waiting = cycle, append(order, s), others
				busy[s.unit]++
			}
		}
	}
	return order
}

// emit schedules the body and writes it, using the free registers.
func (p *body) emit(free []reg.VecPhysical) {
	free, reads := slices.Clone(free), map[*step]int{}
	for _, s := range p.schedule(len(free)) {
		operands := slices.Clone(s.sources)
		for i, source := range operands {
			if input, ok := source.(*step); ok {
				operands[i] = input.register
			}
		}
		if s.result == overLastSource {
			s.register = operands[len(operands)-1].(reg.VecPhysical)
		}
		for _, input := range s.inputs() {
			if reads[input]++; reads[input] == len(input.readers) && input.register != s.register {
				free = append(free, input.register)
			}
		}
		if s.result == toNewRegister {
			s.register, free = free[0], free[1:]
			operands = append(operands, s.register)
		}
		s.emit(operands...)
	}
}
