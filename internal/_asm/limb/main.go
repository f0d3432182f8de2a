// Command limb generates the amd64 kernels of package limb.
package main

import b "github.com/mmcloughlin/avo/build"

func main() {
	b.ConstraintExpr("!purego")
	carryChain("addAsm", b.ADCQ)
	carryChain("subAsm", b.SBBQ)
	row("mulWordADX", mulWords)
	row("addMulWordADX", addMulWords)
	row("subMulWordADX", subMulWords)
	funnel("funnelUpAVX2", true)
	funnel("funnelDownAVX2", false)
	mulFixed()
	mulStrip()
	addMulStrip()
	squareFixed()
	triangles()
	doubleAddSquares()
	mulIFMA()
	longDivision()
	b.Generate()
}
