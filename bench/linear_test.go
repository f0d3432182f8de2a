package bench

import (
	"math/big"

	"example.com/bignum/natural"
)

// The operations that take linear time.

var linearSizes = []int{64, 128, 256, 512, 1 << 10, 1 << 11, 1 << 12, 1 << 14, 1 << 15, 1 << 16, 1 << 20, 1 << 24}

// addends keeps a sum of one-word operands within a word.
func addends(src source, bits int) set {
	if bits == 64 {
		bits--
	}
	return twoEqual(src, bits)
}

func twoEqual(src source, bits int) set { return set{x: src.bits(bits), y: src.bits(bits)} }

func shifted(src source, bits int) set {
	return set{x: src.bits(bits), y: natural.New(1 + src.Uint64N(63))}
}

func init() {
	register(
		workload{
			name: "Add", sizes: linearSizes, operands: addends, gmp: "add",
			ours: func(s sets, n int) {
				for i := range n {
					sink = s.at(i).x.Add(s.at(i).y)
				}
			},
			bigNew: func(s sets, n int) {
				for i := range n {
					bigSink = new(big.Int).Add(s.at(i).bigX, s.at(i).bigY)
				}
			},
			bigReused: func(s sets, n int, z, _ *big.Int) {
				for i := range n {
					z.Add(s.at(i).bigX, s.at(i).bigY)
				}
				bigSink = z
			},
		},
		workload{
			name: "Sub", sizes: linearSizes, operands: twoEqual, gmp: "sub",
			ours: func(s sets, n int) {
				for i := range n {
					intSink = s.at(i).x.Sub(s.at(i).y)
				}
			},
			bigNew: func(s sets, n int) {
				for i := range n {
					bigSink = new(big.Int).Sub(s.at(i).bigX, s.at(i).bigY)
				}
			},
			bigReused: func(s sets, n int, z, _ *big.Int) {
				for i := range n {
					z.Sub(s.at(i).bigX, s.at(i).bigY)
				}
				bigSink = z
			},
		},
		workload{
			name: "Lsh", sizes: linearSizes[1:], operands: shifted, gmp: "lsh",
			ours: func(s sets, n int) {
				for i := range n {
					sink = s.at(i).x.Lsh(s.at(i).n)
				}
			},
			bigNew: func(s sets, n int) {
				for i := range n {
					bigSink = new(big.Int).Lsh(s.at(i).bigX, s.at(i).n)
				}
			},
			bigReused: func(s sets, n int, z, _ *big.Int) {
				for i := range n {
					z.Lsh(s.at(i).bigX, s.at(i).n)
				}
				bigSink = z
			},
		},
		workload{
			name: "Rsh", sizes: linearSizes[1:], operands: shifted, gmp: "rsh",
			ours: func(s sets, n int) {
				for i := range n {
					sink = s.at(i).x.Rsh(s.at(i).n)
				}
			},
			bigNew: func(s sets, n int) {
				for i := range n {
					bigSink = new(big.Int).Rsh(s.at(i).bigX, s.at(i).n)
				}
			},
			bigReused: func(s sets, n int, z, _ *big.Int) {
				for i := range n {
					z.Rsh(s.at(i).bigX, s.at(i).n)
				}
				bigSink = z
			},
		},
		workload{
			name: "And", sizes: linearSizes, operands: twoEqual, gmp: "and",
			ours: func(s sets, n int) {
				for i := range n {
					sink = s.at(i).x.And(s.at(i).y)
				}
			},
			bigNew: func(s sets, n int) {
				for i := range n {
					bigSink = new(big.Int).And(s.at(i).bigX, s.at(i).bigY)
				}
			},
			bigReused: func(s sets, n int, z, _ *big.Int) {
				for i := range n {
					z.And(s.at(i).bigX, s.at(i).bigY)
				}
				bigSink = z
			},
		},
		workload{
			name: "Xor", sizes: linearSizes, operands: twoEqual, gmp: "xor",
			ours: func(s sets, n int) {
				for i := range n {
					sink = s.at(i).x.Xor(s.at(i).y)
				}
			},
			bigNew: func(s sets, n int) {
				for i := range n {
					bigSink = new(big.Int).Xor(s.at(i).bigX, s.at(i).bigY)
				}
			},
			bigReused: func(s sets, n int, z, _ *big.Int) {
				for i := range n {
					z.Xor(s.at(i).bigX, s.at(i).bigY)
				}
				bigSink = z
			},
		},
		workload{
			name: "Cmp", sizes: linearSizes[:5], operands: twoEqual, gmp: "cmp",
			ours: func(s sets, n int) {
				for i := range n {
					orderSink = s.at(i).x.Cmp(s.at(i).y)
				}
			},
			bigNew: func(s sets, n int) {
				for i := range n {
					orderSink = s.at(i).bigX.Cmp(s.at(i).bigY)
				}
			},
		},
	)
}
