package bench

import (
	"math/big"

	"example.com/bignum/natural"
	fast "example.com/bignum/natural/big"
)

var hotLoops = []hotLoop{
	{
		name: "Add", shapes: andSigned(even, withWord), gmp: "add",
		ours: func(z, _ *fast.Int, p pairs[*fast.Int], n int) {
			for i := range n {
				v := p.at(i)
				z.Add(v.x, v.y)
			}
		},
		theirs: func(z, _ *big.Int, p pairs[*big.Int], n int) {
			for i := range n {
				v := p.at(i)
				z.Add(v.x, v.y)
			}
		},
	},
	{
		name: "Sub", shapes: andSigned(even, withWord), gmp: "sub",
		ours: func(z, _ *fast.Int, p pairs[*fast.Int], n int) {
			for i := range n {
				v := p.at(i)
				z.Sub(v.x, v.y)
			}
		},
		theirs: func(z, _ *big.Int, p pairs[*big.Int], n int) {
			for i := range n {
				v := p.at(i)
				z.Sub(v.x, v.y)
			}
		},
	},
	{
		name: "Lsh", shapes: andSigned(shifts), gmp: "lsh",
		ours: func(z, _ *fast.Int, p pairs[*fast.Int], n int) {
			for i := range n {
				v := p.at(i)
				z.Lsh(v.x, v.n)
			}
		},
		theirs: func(z, _ *big.Int, p pairs[*big.Int], n int) {
			for i := range n {
				v := p.at(i)
				z.Lsh(v.x, v.n)
			}
		},
	},
	{
		name: "Rsh", shapes: andSigned(shifts), gmp: "rsh",
		ours: func(z, _ *fast.Int, p pairs[*fast.Int], n int) {
			for i := range n {
				v := p.at(i)
				z.Rsh(v.x, v.n)
			}
		},
		theirs: func(z, _ *big.Int, p pairs[*big.Int], n int) {
			for i := range n {
				v := p.at(i)
				z.Rsh(v.x, v.n)
			}
		},
	},
	{
		name: "Cmp", shapes: andSigned(even), gmp: "cmp",
		ours: func(_, _ *fast.Int, p pairs[*fast.Int], n int) {
			for i := range n {
				v := p.at(i)
				orderSink = v.x.Cmp(v.y)
			}
		},
		theirs: func(_, _ *big.Int, p pairs[*big.Int], n int) {
			for i := range n {
				v := p.at(i)
				orderSink = v.x.Cmp(v.y)
			}
		},
	},
	{
		name: "Mul", shapes: andSigned(even, withWord), gmp: "mul",
		ours: func(z, _ *fast.Int, p pairs[*fast.Int], n int) {
			for i := range n {
				v := p.at(i)
				z.Mul(v.x, v.y)
			}
		},
		theirs: func(z, _ *big.Int, p pairs[*big.Int], n int) {
			for i := range n {
				v := p.at(i)
				z.Mul(v.x, v.y)
			}
		},
	},
	{
		name: "QuoRem", shapes: andSigned(twiceOver, withWord), gmp: "tdiv_qr",
		ours: func(z, r *fast.Int, p pairs[*fast.Int], n int) {
			for i := range n {
				v := p.at(i)
				z.QuoRem(v.x, v.y, r)
			}
		},
		theirs: func(z, r *big.Int, p pairs[*big.Int], n int) {
			for i := range n {
				v := p.at(i)
				z.QuoRem(v.x, v.y, r)
			}
		},
	},
	{
		name: "Mod", shapes: andSigned(twiceOver, withWord), gmp: "mod",
		ours: func(z, _ *fast.Int, p pairs[*fast.Int], n int) {
			for i := range n {
				v := p.at(i)
				z.Mod(v.x, v.y)
			}
		},
		theirs: func(z, _ *big.Int, p pairs[*big.Int], n int) {
			for i := range n {
				v := p.at(i)
				z.Mod(v.x, v.y)
			}
		},
	},
}

var accumulatorLoops = []accumulatorLoop{
	{
		name: "Add", shapes: []shape{even, withWord.sparse()}, gmp: "set_add",
		ours: func(a *natural.Accumulator, p pairs[natural.Natural], n int) {
			for i := range n {
				v := p.at(i)
				a.Set(v.x)
				a.Add(v.y)
			}
		},
		theirs: func(z, _ *big.Int, p pairs[*big.Int], n int) {
			for i := range n {
				v := p.at(i)
				z.Set(v.x)
				z.Add(z, v.y)
			}
		},
	},
	{
		name: "Sub", shapes: []shape{even, withWord.sparse()}, gmp: "set_sub",
		ours: func(a *natural.Accumulator, p pairs[natural.Natural], n int) {
			for i := range n {
				v := p.at(i)
				a.Set(v.x)
				a.Sub(v.y)
			}
		},
		theirs: func(z, _ *big.Int, p pairs[*big.Int], n int) {
			for i := range n {
				v := p.at(i)
				z.Set(v.x)
				z.Sub(z, v.y)
			}
		},
	},
	{
		name: "Lsh", shapes: []shape{shifts}, gmp: "set_lsh",
		ours: func(a *natural.Accumulator, p pairs[natural.Natural], n int) {
			for i := range n {
				v := p.at(i)
				a.Set(v.x)
				a.Lsh(v.n)
			}
		},
		theirs: func(z, _ *big.Int, p pairs[*big.Int], n int) {
			for i := range n {
				v := p.at(i)
				z.Set(v.x)
				z.Lsh(z, v.n)
			}
		},
	},
	{
		name: "Rsh", shapes: []shape{shifts}, gmp: "set_rsh",
		ours: func(a *natural.Accumulator, p pairs[natural.Natural], n int) {
			for i := range n {
				v := p.at(i)
				a.Set(v.x)
				a.Rsh(v.n)
			}
		},
		theirs: func(z, _ *big.Int, p pairs[*big.Int], n int) {
			for i := range n {
				v := p.at(i)
				z.Set(v.x)
				z.Rsh(z, v.n)
			}
		},
	},
	{
		name: "Cmp", shapes: []shape{even}, gmp: "set_cmp",
		ours: func(a *natural.Accumulator, p pairs[natural.Natural], n int) {
			for i := range n {
				v := p.at(i)
				a.Set(v.x)
				orderSink = a.Cmp(v.y)
			}
		},
		theirs: func(z, _ *big.Int, p pairs[*big.Int], n int) {
			for i := range n {
				v := p.at(i)
				z.Set(v.x)
				orderSink = z.Cmp(v.y)
			}
		},
	},
	{
		name: "Mul", shapes: []shape{even, withWord.sparse()}, gmp: "set_mul",
		ours: func(a *natural.Accumulator, p pairs[natural.Natural], n int) {
			for i := range n {
				v := p.at(i)
				a.Set(v.x)
				a.Mul(v.y)
			}
		},
		theirs: func(z, _ *big.Int, p pairs[*big.Int], n int) {
			for i := range n {
				v := p.at(i)
				z.Set(v.x)
				z.Mul(z, v.y)
			}
		},
	},
	{
		name: "Div", shapes: []shape{twiceOver, withWord.sparse()}, gmp: "set_div",
		ours: func(a *natural.Accumulator, p pairs[natural.Natural], n int) {
			for i := range n {
				v := p.at(i)
				a.Set(v.x)
				a.Div(v.y)
			}
		},
		theirs: func(z, r *big.Int, p pairs[*big.Int], n int) {
			for i := range n {
				v := p.at(i)
				z.Set(v.x).QuoRem(z, v.y, r) // Div would allocate its remainder
			}
		},
	},
	{
		name: "Mod", shapes: []shape{twiceOver, withWord.sparse()}, gmp: "set_mod",
		ours: func(a *natural.Accumulator, p pairs[natural.Natural], n int) {
			for i := range n {
				v := p.at(i)
				a.Set(v.x)
				a.Mod(v.y)
			}
		},
		theirs: func(z, q *big.Int, p pairs[*big.Int], n int) {
			for i := range n {
				v := p.at(i)
				q.QuoRem(z.Set(v.x), v.y, z) // Mod would allocate its quotient
			}
		},
	},
}
