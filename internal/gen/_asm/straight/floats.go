package straight

import (
	"math"
	"slices"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
)

// Op records an instruction, with its sources in the assembler's order.
func (p *Body) Op(opcode string, form Form, sources ...*Value) *Value {
	return p.record(instruction{opcode: opcode, form: form}, sources)
}

// Immediate is [Body.Op] for an instruction whose first operand is a byte.
func (p *Body) Immediate(opcode string, first int, form Form, sources ...*Value) *Value {
	return p.record(instruction{opcode: opcode, immediate: operand.U8(first), form: form}, sources)
}

// Add returns x + y.
func (p *Body) Add(x, y *Value) *Value { return p.Op("VADDPD", Commutative, y, x) }

// Sub returns x − y.
func (p *Body) Sub(x, y *Value) *Value { return p.Op("VSUBPD", Ordered, y, x) }

// Mul returns x·y.
func (p *Body) Mul(x, y *Value) *Value { return p.Op("VMULPD", Commutative, y, x) }

// PlusProduct returns x + m·n.
func (p *Body) PlusProduct(x, m, n *Value) *Value { return p.Op("VFMADD", fused, m, n, x) }

// LessProduct returns x − m·n.
func (p *Body) LessProduct(x, m, n *Value) *Value { return p.Op("VFNMADD", fused, m, n, x) }

// TimesLess returns m·n − x.
func (p *Body) TimesLess(m, n, x *Value) *Value { return p.Op("VFMSUB", fused, m, n, x) }

// allNumbers has the bits of the constants that the file's kernels share.
var allNumbers []uint64

// Number returns a constant in every lane. A generator that uses it must end with [WriteNumbers].
func (p *Body) Number(c float64) *Value {
	bits := math.Float64bits(c)
	if !slices.Contains(allNumbers, bits) {
		allNumbers = append(allNumbers, bits)
	}
	if p.numbers[bits] == nil {
		p.numbers[bits] = p.Broadcast(operand.NewDataAddr(operand.NewStaticSymbol("numbers"), 8*slices.Index(allNumbers, bits)))
	}
	return p.numbers[bits]
}

// WriteNumbers writes the table of constants.
func WriteNumbers() {
	b.GLOBL("numbers", b.RODATA|b.NOPTR)
	for i, bits := range allNumbers {
		b.DATA(8*i, operand.U64(bits))
	}
}
