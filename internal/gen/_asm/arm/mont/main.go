// Command mont generates the arm64 kernels of package mont.
package main

import (
	"slices"

	a "example.com/bignum/internal/gen/_asm/arm"
)

// These mirror package mont. Up to mostFixed, a whole product and the modulus fit the registers.
const leastFixed, mostFixed = 3, 6

func main() {
	a.Kernel("mulFixedAsm", "(z, x, y, m *[32]uint64, n int, inverse uint64)", "multiplies and reduces, for 3 ≤ n ≤ 6.")
	a.Switch(a.Arg("n"), leastFixed, mostFixed, mul)
	a.Kernel("squareFixedAsm", "(z, x, m *[32]uint64, n int, inverse uint64)", "squares and reduces, for 3 ≤ n ≤ 6.")
	a.Switch(a.Arg("n"), leastFixed, mostFixed, square)
	a.Kernel("mulFourAsm", "(z, x, y *[32]uint64, m *[4]uint64, inverse uint64)", "is mulFixedAsm for n = 4.")
	mul(4)
	a.Kernel("squareFourAsm", "(z, x *[32]uint64, m *[4]uint64, inverse uint64)", "is squareFixedAsm for n = 4.")
	square(4)

	a.Kernel("addFixedAsm", "(z, x, y, m *[32]uint64, n int)", "is limb.AddMod, for 3 ≤ n ≤ 6.")
	a.Switch(a.Arg("n"), leastFixed, mostFixed, func(n int) {
		addAndStore(loadArgument("x", n), loadArgument("y", n), loadArgument("m", n))
		a.Return()
	})

	a.Kernel("subFixedAsm", "(z, x, y, m *[32]uint64, n int)", "is limb.SubMod, for 3 ≤ n ≤ 6.")
	a.Switch(a.Arg("n"), leastFixed, mostFixed, func(n int) {
		x, m := loadArgument("x", n), loadArgument("m", n)
		a.Difference.Run(x, x, loadArgument("y", n))
		for _, w := range m {
			a.Select(w, a.NoCarry, w, a.Zero)
		}
		a.Sum.Run(x, x, m)
		a.Store(a.Arg("z"), 0, x...)
		a.Return()
	})

	a.Kernel("reduceFixedAsm", "(z, t, m *uint64, n int, inverse uint64)", "is the whole reduction, for 3 ≤ n ≤ 8.")
	a.Switch(a.Arg("n"), leastFixed, a.StripWords, func(n int) {
		t := a.Arg("t")
		reduce(a.Load(t, 0, n), func() []a.Reg { return a.Load(t, n, n) })
		a.Return()
	})

	reduceStrip()
	a.Generate("mont")
}

func mul(n int) {
	x, y := a.Arg("x"), loadArgument("y", n)
	t := a.Product(x, n, y, func(int, a.Reg) {})
	a.Free(append(y, x)...)
	reduce(t[:n], func() []a.Reg { return t[n:] })
	a.Return()
}

func square(n int) {
	x := a.Arg("x")
	t := a.Square(x, n)
	a.Free(x)
	reduce(t[:n], func() []a.Reg { return t[n:] })
	a.Return()
}

func loadArgument(name string, n int) []a.Reg {
	at := a.Arg(name)
	defer a.Free(at)
	return a.Load(at, 0, n)
}

// clearWords adds to the window the multiple of m, of as many words, that clears it, and leaves
// there the words above. It gives each word of the multiplier to found.
func clearWords(window, m []a.Reg, found func(i int, q a.Reg)) {
	defer a.Scope()()
	inverse, q := a.Arg("inverse"), a.Take()
	for i := range window {
		a.Mul(q, window[0], inverse)
		found(i, q)
		a.Row{Word: q, Words: m}.Clear(window, window)
	}
}

// reduce stores at z the reduction of a product, whose high half it asks for when there are registers for it.
func reduce(low []a.Reg, loadHigh func() []a.Reg) {
	m := loadArgument("m", len(low))
	clearWords(low, m, func(int, a.Reg) {})
	addAndStore(low, loadHigh(), m)
}

// addAndStore sets z = x + y modulo m, for a sum below 2m. It spoils all three.
func addAndStore(x, y, m []a.Reg) {
	a.Sum.Run(x, x, y)
	carry := y[0]
	a.Op("CSET", a.Carry, carry)
	a.Difference.Run(slices.Concat(m, []a.Reg{a.Zero}), slices.Concat(x, []a.Reg{carry}), slices.Concat(m, []a.Reg{a.Zero}))
	for i, w := range x {
		a.Select(w, a.Carry, m[i], w)
	}
	a.Move(carry, a.Argument("z"))
	a.Store(carry, 0, x...)
}

// reduceStrip finds k words of the multiplier from the low words of m, and then slides them along the others.
func reduceStrip() {
	a.Kernel("reduceStripAsm", "(t, m *uint64, n, k int, inverse uint64)",
		"adds the multiple of m[:n] that clears t[:k], and leaves there the k words carried out of t[:n], for 1 ≤ k ≤ 8 and k < n.")
	a.Switch(a.Arg("k"), 1, a.StripWords, func(k int) {
		t, m := a.Arg("t"), a.Arg("m")
		window, factor := a.Load(t, 0, k), a.Load(m, 0, k)
		clearWords(window, factor, func(i int, q a.Reg) { a.Store(t, i, q) })
		a.LoadInto(factor, t, 0)
		z, n := a.Take(), a.Arg("n")
		a.Add(z, t, a.Imm(8*k))
		a.Advance(k, m)
		a.Sub(n, n, a.Imm(k))
		a.Slide(window, factor, z, m, n, true)
		a.Store(t, 0, window...)
		a.Return()
	})
}
