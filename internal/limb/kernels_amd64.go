//go:build !purego

package limb

import (
	"example.com/bignum/internal/double"
	"example.com/bignum/internal/processor"
)

//go:generate go run -C ../_asm ./limb -out ../limb/asm_amd64.s -stubs ../limb/asm_amd64.go -pkg limb

var (
	hasADX         = processor.Has(processor.Rows)
	hasFunnel      = processor.Has(processor.AVX2)
	hasVectorLogic = hasFunnel // whatever has AVX2 also has POPCNT
	hasAVX512      = processor.Has(processor.VectorRows)
	hasIFMA        = processor.Has(processor.VectorProducts)
)

// The lengths from which the AVX-512 kernels are the faster. They come from
// BenchmarkCalibrate; tests lower them.
var vectorChain, ifmaProduct, ifmaSquare = 32, 13, 23

// Kernels names the instructions that products use: "ifma", "adx" or "portable".
func Kernels() string {
	switch {
	case hasIFMA:
		return "ifma"
	case hasADX:
		return "adx"
	}
	return "portable"
}

// stripWords is how many words of one factor the product kernels hold at once.
const stripWords = 8

// usesVectorChain starts earlier for whole vectors, which need no masked store.
func usesVectorChain(n int) bool {
	return (n >= vectorChain || (2*n >= vectorChain && n%8 == 0)) && hasAVX512
}

func addRun(z, x, y []uint64, carry uint64) uint64 {
	if usesVectorChain(len(z)) {
		return addAVX512(z, x, y, carry)
	}
	return addAsm(z, x, y, carry)
}

func subRun(z, x, y []uint64, borrow uint64) uint64 {
	if usesVectorChain(len(z)) {
		return subAVX512(z, x, y, borrow)
	}
	return subAsm(z, x, y, borrow)
}

func mulWordRun(z, x []uint64, y, carry uint64) uint64 {
	if hasADX {
		return mulWordADX(z, x, y, carry)
	}
	return mulWordGo(z, x, y, carry)
}

func addMulWordRun(z, x []uint64, y, carry uint64) uint64 {
	if hasADX {
		return addMulWordADX(z, x, y, carry)
	}
	return addMulWordGo(z, x, y, carry)
}

func subMulWordRun(z, x []uint64, y, borrow uint64) uint64 {
	if hasADX {
		return subMulWordADX(z, x, y, borrow)
	}
	return subMulWordGo(z, x, y, borrow)
}

// firstStrip returns the width, from 1 to stripWords, that leaves whole strips of n words.
func firstStrip(n int) int { return (n-1)&(stripWords-1) + 1 }

func mulRun(z, x, y []uint64) {
	if !hasADX {
		mulRows(z, x, y)
		return
	}
	if len(x) == len(y) && len(x) <= stripWords {
		mulFixedADX(&z[0], &x[0], &y[0], len(x))
		return
	}
	if hasIFMA && len(x)+len(y) >= 2*ifmaProduct && 2*len(y) >= ifmaProduct && len(x) <= MaxFactor {
		mulIFMA(z, x, y)
		return
	}
	k := firstStrip(len(y))
	mulStripADX(&z[0], &x[0], len(x), &y[0], k)
	for ; k < len(y); k += stripWords {
		addMulStripADX(&z[k], &x[0], len(x), &y[k])
	}
}

func squareRun(z, x []uint64) {
	if !hasADX {
		squareRows(z, x)
		return
	}
	if hasIFMA && len(x) >= ifmaSquare && len(x) <= MaxFactor {
		mulIFMA(z, x, x)
		return
	}
	if len(x) <= stripWords {
		squareFixedADX(&z[0], &x[0], len(x))
		return
	}
	// z[:2k] holds the products of different words of x[:k].
	k := firstStrip(len(x))
	triangleADX(&z[0], &x[0], k)
	for ; k < len(x); k += stripWords {
		addMulStripADX(&z[k], &x[0], k, &x[k])
		addTriangleADX(&z[2*k], &x[k])
	}
	doubleAddSquaresADX(&z[0], &x[0], len(x))
}

func divRun(q, u, d []uint64, top *double.Divisor, cut int) (digits int, tooLarge bool) {
	switch n := len(d); {
	case !hasADX || n > KernelDivisorWords:
		return divGo(q, u, d, top, cut)
	case n <= stripWords && cut == 0:
		divFixedADX(&q[0], &u[0], &u[0], &d[0], len(q), n, top.Inverse, u[len(q)+n-1])
		return len(q), false
	}
	return divADX(q, u, d, top.Hi, top.Lo, top.Inverse, cut)
}

// divFitsRegisters limits x to bound the time without preemption: a digit costs several words of a sum.
func divFitsRegisters(x, d int) bool { return d <= stripWords && x <= maxRun/8 && hasADX }

func divShortRun(q, r, x, d []uint64, h Head) {
	if n := len(d); divFitsRegisters(len(x), n) {
		if r == nil {
			r = make([]uint64, stripWords)
		}
		divFixedADX(&q[0], &r[:n][0], &x[:len(q)+n-1][0], &d[0], len(q), n, h.top.Inverse, 0)
	} else {
		divShortGo(q, r, x, d, h)
	}
}

func logicAsm(z, x, y []uint64, op Logic) { logicAVX2(z, x, y, uint(op)) }

// AddFixed is described at [FixedWords].
func AddFixed(z, x, y []uint64) uint64 { return addFixed(&z[0], &x[0], &y[0], len(z)) }

// SubFixed is described at [FixedWords].
func SubFixed(z, x, y []uint64) uint64 { return subFixed(&z[0], &x[0], &y[0], len(z)) }

func lshShort(z, x []uint64, s uint) uint64        { return lshFixed(&z[0], &x[0], len(z), s) }
func rshShort(z, x []uint64, s uint, above uint64) { rshFixed(&z[0], &x[0], len(z), s, above) }

func (d Divisor1) modNorm(x []uint64, top uint64) uint64 {
	switch n := len(x); {
	case n == 0 || !hasADX:
		return d.modNormGo(x, top)
	case n > maxRun:
		return d.modNorm(x[:n/2], d.modNorm(x[n/2:], top))
	}
	return modNormBMI2(&x[0], len(x), top, d.norm, d.inv)
}

var hasShortRow = hasADX

func mulWordShort(z, x []uint64, y, carry uint64) uint64 {
	return mulWordFixedADX(&z[0], &x[0], len(z), y, carry)
}

func hasFixed(n int) bool { return n <= stripWords && hasADX }

func mulFixed(z, x, y *uint64, n int) { mulFixedADX(z, x, y, n) }

func divFixed(q, r, x, d *uint64, digits, n int) { divFixedADX(q, r, x, d, digits, n, 0, 0) }

func addScalar(z, x, y []uint64, carry uint64) uint64  { return addAsm(z, x, y, carry) }
func subScalar(z, x, y []uint64, borrow uint64) uint64 { return subAsm(z, x, y, borrow) }
