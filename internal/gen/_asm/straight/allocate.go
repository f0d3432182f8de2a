package straight

import (
	"slices"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/ir"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// An allocator gives registers to the values of one body as it writes the steps.
type allocator struct {
	*Body
	owners  []*Value     // of each register
	spilled []*Value     // the owner of each place in the frame
	aligned reg.Register // the address of the first place
	at      int          // the step being written
	pending []*Value     // its sources
}

func (p *Body) register(index int) reg.Register {
	size := reg.S256
	if p.lanes == 8 {
		size = reg.S512
	}
	return reg.Vector.Lookup(reg.Index(index), size)
}

// write emits an instruction whose last operand is its target.
func write(opcode string, suffixes []string, operands ...operand.Op) {
	last := len(operands) - 1
	b.Instruction(&ir.Instruction{Opcode: opcode, Suffixes: suffixes, Operands: operands, Inputs: operands[:last], Outputs: operands[last:]})
}

func (p *Body) load(x *Value) {
	opcode := "VMOVUPD"
	if x.repeated {
		opcode = "VBROADCASTSD"
	}
	write(opcode, nil, *x.home, p.register(x.register))
}

func (a *allocator) isHeld(x *Value) bool { return slices.Contains(a.held, x) }

// dies reports whether the step being written may overwrite the register of x.
func (a *allocator) dies(x *Value) bool { return len(x.uses) == 1 && !a.isHeld(x) }

// folds reports whether x is best read straight from memory. Only AVX-512 can repeat a word on the way.
func (a *allocator) folds(x *Value) bool {
	others := slices.DeleteFunc(slices.Clone(a.pending), func(y *Value) bool { return y != x })
	return x.register == none && len(x.uses) == 1 && len(others) == 1 && (!x.repeated || a.lanes == 8)
}

// take gives x a register.
func (a *allocator) take(x *Value) {
	free := slices.Index(a.owners, nil)
	if free < 0 {
		free = a.evict()
	}
	a.owners[free], x.register = x, free
}

// evict frees a register. A value that memory already holds leaves more readily, since it needs no store.
func (a *allocator) evict() (register int) {
	distance := func(x *Value) int {
		if x.home != nil {
			return 2 * (x.uses[0] - a.at)
		}
		return x.uses[0] - a.at
	}
	var victim *Value
	for _, x := range a.owners[len(a.held):] {
		if !slices.Contains(a.pending, x) && (victim == nil || distance(x) > distance(victim)) {
			victim = x
		}
	}
	if victim.home == nil {
		a.spill(victim)
	}
	register, victim.register = victim.register, none
	return register
}

func (a *allocator) spill(x *Value) {
	place := slices.IndexFunc(a.spilled, func(owner *Value) bool { return len(owner.uses) == 0 })
	if place < 0 {
		place = len(a.spilled)
		a.spilled = append(a.spilled, nil)
	}
	a.spilled[place], x.home = x, new(a.address(place))
	write("VMOVUPD", nil, a.register(x.register), *x.home)
}

// address returns that of a place in the frame, which grows as needed. It is aligned, since a store across two cache lines is slow.
func (a *allocator) address(place int) operand.Mem {
	size := 8 * a.lanes
	if a.places == 0 {
		b.Attributes(0) // the frame may be too large to go without a check of the stack
		a.frame = b.AllocLocal(size)
	}
	for ; a.places <= place; a.places++ {
		b.AllocLocal(size)
	}
	if a.aligned == nil {
		a.aligned = b.GP64()
		b.LEAQ(a.frame.Offset(size-1), a.aligned)
		b.ANDQ(operand.I8(-size), a.aligned)
	}
	return operand.Mem{Base: a.aligned, Disp: size * place}
}

func (a *allocator) inRegister(x *Value) operand.Op {
	if x.register == none {
		a.take(x)
		a.load(x)
	}
	return a.register(x.register)
}

// rescue takes out of memory the live values that a store to an address is about to overwrite.
func (a *allocator) rescue(address operand.Mem) {
	for _, s := range a.steps {
		for _, x := range s.sources {
			if x.home != nil && *x.home == address && len(x.uses) > 0 {
				a.inRegister(x)
				x.home = nil
			}
		}
	}
}

func (a *allocator) write(s step) {
	a.pending = s.sources
	sources := slices.Clone(s.sources)
	overwrites := s.form == Overwriting || s.form == fused
	switch {
	case s.result == nil:
		a.rescue(s.target)
	case s.form == Commutative && a.folds(sources[1]):
		slices.Reverse(sources)
	case s.form == fused:
		s.opcode, sources = a.fusedForm(s.opcode, sources[0], sources[1], sources[2])
	}

	var operands []operand.Op
	var suffixes []string
	if s.immediate != nil {
		operands = append(operands, s.immediate)
	}
	for i, x := range sources {
		if i > 0 || s.result == nil || s.form == InRegisters || !a.folds(x) {
			operands = append(operands, a.inRegister(x))
			continue
		}
		operands = append(operands, *x.home)
		if x.repeated {
			suffixes = []string{"BCST"}
		}
	}

	last := sources[len(sources)-1]
	switch {
	case s.result == nil:
		operands = append(operands, s.target)
		a.retire()
	case overwrites && a.dies(last):
		s.result.register = last.register
		a.retire()
		a.owners[s.result.register] = s.result
	case overwrites:
		a.take(s.result)
		write("VMOVAPD", nil, a.register(last.register), a.register(s.result.register))
		operands[len(operands)-1] = a.register(s.result.register)
		a.retire()
	default:
		operands = append(operands, a.target(s.result))
	}
	write(s.opcode, suffixes, operands...)
	a.at++
}

// target returns a register for the result of the step being written, which may be that of a source.
func (a *allocator) target(result *Value) operand.Op {
	switch {
	case a.isHeld(result):
		a.retire()
	case slices.ContainsFunc(a.pending, func(x *Value) bool { return a.dies(x) && x.register != none }):
		a.retire()
		a.take(result)
	default: // a source in the frame must keep its place while another value is spilled
		a.take(result)
		a.retire()
	}
	return a.register(result.register)
}

// retire notes that the step has read its sources, and frees the registers of those that have no other use.
func (a *allocator) retire() {
	for _, x := range a.pending {
		x.uses = slices.DeleteFunc(x.uses, func(use int) bool { return use == a.at })
		if len(x.uses) == 0 && x.register != none && !a.isHeld(x) {
			a.owners[x.register], x.register = nil, none
		}
	}
}

// fusedForm chooses the encoding of ±m·n ± x that overwrites a dying source, and reads another from memory if it can.
func (a *allocator) fusedForm(opcode string, m, n, x *Value) (string, []*Value) {
	overwritable := func(v *Value) bool { return a.dies(v) && v.register != none }
	if overwritable(n) || a.folds(m) {
		m, n = n, m
	}
	switch {
	case overwritable(x) || !overwritable(m):
		return opcode + "231PD", []*Value{n, m, x}
	case a.folds(x):
		return opcode + "213PD", []*Value{x, n, m}
	default:
		return opcode + "132PD", []*Value{n, x, m}
	}
}
