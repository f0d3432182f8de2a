package arm

import "fmt"

// A Vector is a register of two 64-bit lanes. All 32 are free for a kernel's use.
type Vector uint32

// Asm implements [operand.Op].
func (v Vector) Asm() string { return fmt.Sprintf("V%d.D2", v) }

// Bytes is the register as bit operations name it.
func (v Vector) Bytes() Text { return Text(fmt.Sprintf("V%d.B16", v)) }

// Lane is one word of the register.
func (v Vector) Lane(i int) Text { return Text(fmt.Sprintf("V%d.D[%d]", v, i)) }

// Float is the register as loads and stores name it.
func (v Vector) Float() Text { return Text(fmt.Sprint("F", uint32(v))) }

// Whole stands for both lanes, where an operand may also be one of them, repeated.
const Whole = -1

// A FloatOp is an instruction on two float64 lanes. Go's assembler lacks most, so they are encoded here.
type FloatOp struct {
	mnemonic, suffix string
	// The encodings with every register 0: the usual one, and that for one lane of the last operand.
	whole, byLane uint32
}

// The instructions, from the Arm Architecture Reference Manual.
var (
	FADD   = FloatOp{mnemonic: "fadd", whole: 0x4e60d400}
	FSUB   = FloatOp{mnemonic: "fsub", whole: 0x4ee0d400}
	FMUL   = FloatOp{mnemonic: "fmul", whole: 0x6e60dc00, byLane: 0x4fc09000}
	FMLA   = FloatOp{mnemonic: "fmla", whole: 0x4e60cc00, byLane: 0x4fc01000}
	FMLS   = FloatOp{mnemonic: "fmls", whole: 0x4ee0cc00, byLane: 0x4fc05000}
	FRINTN = FloatOp{mnemonic: "frintn", whole: 0x4e618800}
	FCVTNS = FloatOp{mnemonic: "fcvtns", whole: 0x4e61a800}
	FCMLT  = FloatOp{mnemonic: "fcmlt", suffix: ", #0", whole: 0x4ee0e800}
)

func (op FloatOp) emit(encoding uint32, z, x Vector, rest string) {
	fmt.Fprintf(&code, "\tWORD   $%#08x // %s v%d.2d, v%d.2d%s\n", encoding|uint32(x<<5|z), op.mnemonic, z, x, rest)
}

// Unary emits z = op x.
func (op FloatOp) Unary(z, x Vector) { op.emit(op.whole, z, x, op.suffix) }

// Binary emits the instruction on x and a lane of y. The fused ones also read z.
func (op FloatOp) Binary(z, x, y Vector, lane int) {
	switch {
	case lane == Whole:
		op.emit(op.whole|uint32(y)<<16, z, x, fmt.Sprintf(", v%d.2d", y))
	case op.byLane == 0:
		panic(op.mnemonic + " takes no single lane")
	default:
		op.emit(op.byLane|uint32(y)<<16|uint32(lane)<<11, z, x, fmt.Sprintf(", v%d.d[%d]", y, lane))
	}
}
