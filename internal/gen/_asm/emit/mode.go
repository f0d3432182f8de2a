package emit

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
)

// In MXCSR, the default mode rounds to nearest and masks every exception. The
// flags only record past exceptions.
const defaultMode, flags = 0x1f80, 0x3f

// A ModeSwitch makes a kernel run in the default floating-point mode, whatever C
// code has left on its thread. Only assembly can do that, since Go code may move
// to another thread at any instruction. Writing MXCSR is slow, so it is done only
// when the mode differs.
type ModeSwitch struct{ found operand.Mem }

// EnterDefaultMode begins a kernel.
func (m *ModeSwitch) EnterDefaultMode() {
	m.found = b.AllocLocal(8)
	b.VSTMXCSR(m.found)
	m.unlessDefault(func() {
		wanted := m.found.Offset(4)
		b.MOVL(operand.U32(defaultMode), wanted)
		b.VLDMXCSR(wanted)
	})
}

// End restores the mode and returns from the kernel.
func (m *ModeSwitch) End() {
	m.unlessDefault(func() { b.VLDMXCSR(m.found) })
	b.VZEROUPPER()
	b.RET()
}

func (m *ModeSwitch) unlessDefault(body func()) {
	mode, skip := b.GP32(), NewLabel("default")
	b.MOVL(m.found, mode)
	b.ORL(operand.U8(flags), mode)
	b.CMPL(mode, operand.U32(defaultMode|flags))
	b.JEQ(skip)
	body()
	Place(skip)
}
