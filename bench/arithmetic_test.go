package bench

import (
	"math/big"

	"example.com/bignum/karatsuba"
	"example.com/bignum/natural"
	"example.com/bignum/schoolbook"
)

// Multiplication, and the operations that reduce to it.

var allSizes = []int{
	64, 128, 256, 512, 1 << 10, 1 << 11, 1 << 12, 1 << 13, 1 << 14, 1 << 15,
	1 << 16, 1 << 18, 1 << 20, 1 << 22, 1 << 24, 1 << 26,
}

// factors keeps a product of one-word operands within a word.
func factors(src source, bits int) set {
	if bits == 64 {
		bits /= 2
	}
	return twoEqual(src, bits)
}

// division divides 2n bits by n, or one word by half a word.
func division(src source, bits int) set {
	if bits == 64 {
		bits /= 2
	}
	return set{x: src.bits(2 * bits), y: src.bits(bits)}
}

func unbalanced(src source, bits int) set { return set{x: src.bits(bits), y: src.bits(bits / 64)} }

func single(src source, bits int) set { return set{x: src.bits(bits), n: 10} }

func printed(src source, bits int) set {
	x := src.bits(bits)
	return set{x: x, text: x.String(), n: 10}
}

// raised gives a power of about the given length.
func raised(src source, bits int) set { return set{x: src.bits(32), y: natural.New(uint64(bits / 32))} }

func init() {
	register(
		workload{
			name: "Mul", sizes: allSizes, operands: factors, gmp: "mul",
			ours: func(s sets, n int) {
				for i := range n {
					sink = s.at(i).x.Mul(s.at(i).y)
				}
			},
			bigNew: func(s sets, n int) {
				for i := range n {
					bigSink = new(big.Int).Mul(s.at(i).bigX, s.at(i).bigY)
				}
			},
			bigReused: func(s sets, n int, z, _ *big.Int) {
				for i := range n {
					z.Mul(s.at(i).bigX, s.at(i).bigY)
				}
				bigSink = z
			},
		},
		workload{
			name: "Square", sizes: allSizes, operands: factors, gmp: "square",
			ours: func(s sets, n int) {
				for i := range n {
					sink = s.at(i).x.Square()
				}
			},
			bigNew: func(s sets, n int) {
				for i := range n {
					bigSink = new(big.Int).Mul(s.at(i).bigX, s.at(i).bigX)
				}
			},
			bigReused: func(s sets, n int, z, _ *big.Int) {
				for i := range n {
					z.Mul(s.at(i).bigX, s.at(i).bigX)
				}
				bigSink = z
			},
		},
		workload{
			name: "DivMod", sizes: allSizes, operands: division, gmp: "tdiv_qr",
			ours: func(s sets, n int) {
				for i := range n {
					sink, sink2 = s.at(i).x.DivMod(s.at(i).y)
				}
			},
			bigNew: func(s sets, n int) {
				for i := range n {
					bigSink, bigSink2 = new(big.Int).QuoRem(s.at(i).bigX, s.at(i).bigY, new(big.Int))
				}
			},
			bigReused: func(s sets, n int, z, r *big.Int) {
				for i := range n {
					z.QuoRem(s.at(i).bigX, s.at(i).bigY, r)
				}
				bigSink = z
			},
		},
		workload{
			name: "Div", sizes: allSizes, operands: division, gmp: "tdiv_q",
			ours: func(s sets, n int) {
				for i := range n {
					sink = s.at(i).x.Div(s.at(i).y)
				}
			},
			bigNew: func(s sets, n int) {
				for i := range n {
					bigSink = new(big.Int).Quo(s.at(i).bigX, s.at(i).bigY)
				}
			},
			bigReused: func(s sets, n int, z, _ *big.Int) {
				for i := range n {
					z.Quo(s.at(i).bigX, s.at(i).bigY)
				}
				bigSink = z
			},
		},
		workload{
			name: "String", sizes: allSizes, operands: single, gmp: "get_str",
			ours: func(s sets, n int) {
				for i := range n {
					textSink = s.at(i).x.String()
				}
			},
			bigNew: func(s sets, n int) {
				for i := range n {
					textSink = s.at(i).bigX.String()
				}
			},
		},
		workload{
			name: "Parse", sizes: allSizes, operands: printed, gmp: "set_str",
			ours: func(s sets, n int) {
				for i := range n {
					sink, _ = natural.Parse(s.at(i).text)
				}
			},
			bigNew: func(s sets, n int) {
				for i := range n {
					bigSink, _ = new(big.Int).SetString(s.at(i).text, 10)
				}
			},
			bigReused: func(s sets, n int, z, _ *big.Int) {
				for i := range n {
					z.SetString(s.at(i).text, 10)
				}
				bigSink = z
			},
		},
		workload{
			name: "Sqrt", sizes: allSizes, operands: single, gmp: "sqrt",
			ours: func(s sets, n int) {
				for i := range n {
					sink = s.at(i).x.Sqrt()
				}
			},
			bigNew: func(s sets, n int) {
				for i := range n {
					bigSink = new(big.Int).Sqrt(s.at(i).bigX)
				}
			},
			bigReused: func(s sets, n int, z, _ *big.Int) {
				for i := range n {
					z.Sqrt(s.at(i).bigX)
				}
				bigSink = z
			},
		},
		workload{
			name: "Pow", sizes: []int{256, 1 << 12, 1 << 16, 1 << 22}, operands: raised, gmp: "pow",
			ours: func(s sets, n int) {
				for i := range n {
					sink = s.at(i).x.Pow(uint64(s.at(i).n))
				}
			},
			bigNew: func(s sets, n int) {
				for i := range n {
					bigSink = new(big.Int).Exp(s.at(i).bigX, s.at(i).bigY, nil)
				}
			},
			bigReused: func(s sets, n int, z, _ *big.Int) {
				for i := range n {
					z.Exp(s.at(i).bigX, s.at(i).bigY, nil)
				}
				bigSink = z
			},
		},
	)
	registerProduct("Unbalanced", []int{1 << 14, 1 << 18, 1 << 22}, unbalanced, natural.Natural.Mul)
	registerProduct("Schoolbook", []int{1 << 10, 1 << 12, 1 << 14, 1 << 16, 1 << 18}, twoEqual, schoolbook.Mul)
	registerProduct("Karatsuba", []int{1 << 10, 1 << 12, 1 << 14, 1 << 16, 1 << 18, 1 << 20}, twoEqual, karatsuba.Mul)
}

// registerProduct adds a variant of the workload Mul.
func registerProduct(name string, sizes []int, operands func(source, int) set, mul func(x, y natural.Natural) natural.Natural) {
	w := workloadNamed("Mul")
	w.name, w.sizes, w.operands = name, sizes, operands
	w.ours = func(s sets, n int) {
		for i := range n {
			sink = mul(s.at(i).x, s.at(i).y)
		}
	}
	register(w)
}
