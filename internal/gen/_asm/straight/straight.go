// Package straight writes straight vector code that may need more registers than there are.
//
// A body is recorded as values, each computed once. It is then written in the recorded order. When
// the registers run out, the value whose next use is farthest away gives up its own (Belady's rule).
package straight

import (
	"slices"

	"github.com/mmcloughlin/avo/operand"
)

// A Value is a vector.
type Value struct {
	// home is where memory holds the value, if anywhere. If repeated, it holds only one lane.
	home     *operand.Mem
	repeated bool
	register int   // or none
	uses     []int // the steps that have yet to read it
}

const none = -1

// An instruction has an opcode and perhaps an immediate operand. Its first source may be in memory.
type instruction struct {
	opcode    string
	immediate operand.Op
	form      Form
}

// A Form says how an instruction treats its sources.
type Form int

// The forms.
const (
	// Ordered writes a new register.
	Ordered Form = iota
	// Commutative writes a new register, and its two sources may change places.
	Commutative
	// Overwriting puts the result in the place of its last source.
	Overwriting
	// fused has the sources a, b and x of ±a·b ± x. The opcode lacks its ending, such as 231PD.
	fused
	// InRegisters is like Ordered, but takes no source from memory.
	InRegisters
)

type step struct {
	instruction
	sources []*Value
	result  *Value
	target  operand.Mem // where there is no result
}

// A Body is a sequence of steps on vectors of one width.
type Body struct {
	lanes   int
	steps   []step
	held    []*Value
	numbers map[uint64]*Value
	// frame is the start of so many places on the stack, for values that lose their register.
	frame  operand.Mem
	places int
}

// NewBody returns an empty body for one kernel, with vectors of 4 or 8 words.
func NewBody(lanes int) *Body { return &Body{lanes: lanes, numbers: map[uint64]*Value{}} }

// Load returns the vector at an address. It is read when it is needed, but before any store to the same address.
func (p *Body) Load(from operand.Mem) *Value { return &Value{home: &from, register: none} }

// Broadcast returns the word at an address, in every lane.
func (p *Body) Broadcast(from operand.Mem) *Value {
	return &Value{home: &from, repeated: true, register: none}
}

func (p *Body) record(i instruction, sources []*Value) *Value {
	result := &Value{register: none}
	p.steps = append(p.steps, step{instruction: i, sources: sources, result: result})
	return result
}

// Store records that x goes to memory.
func (p *Body) Store(x *Value, to operand.Mem) {
	p.steps = append(p.steps, step{instruction: instruction{opcode: "VMOVUPD"}, sources: []*Value{x}, target: to})
}

// StoreSixteenBytes records that one 128-bit part of x goes to memory.
func (p *Body) StoreSixteenBytes(x *Value, part int, to operand.Mem) {
	opcode := "VEXTRACTF128"
	if p.lanes == 8 {
		opcode = "VEXTRACTF32X4"
	}
	p.steps = append(p.steps, step{instruction: instruction{opcode: opcode, immediate: operand.U8(part)}, sources: []*Value{x}, target: to})
}

// Hold loads x at once, into a register that it keeps for the rest of the kernel.
func (p *Body) Hold(x *Value) *Value {
	x.register = len(p.held)
	p.held = append(p.held, x)
	p.load(x)
	return x
}

// Replace records that the held value takes that of next, for the loop's next round. No later step may read it.
func (p *Body) Replace(held, next *Value) {
	p.steps = append(p.steps, step{instruction: instruction{opcode: "VMOVAPD", form: InRegisters}, sources: []*Value{next}, result: held})
}

// Emit writes the steps, and leaves the body empty.
func (p *Body) Emit() {
	for at, s := range p.steps {
		for _, x := range s.sources {
			if !slices.Contains(x.uses, at) {
				x.uses = append(x.uses, at)
			}
		}
	}
	a := allocator{Body: p, owners: make([]*Value, 4*p.lanes)}
	copy(a.owners, p.held)
	for _, s := range p.steps {
		a.write(s)
	}
	p.steps = nil
}
