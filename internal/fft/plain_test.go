package fft

import (
	"encoding/binary"
	"fmt"
	"math"
	"slices"

	"example.com/bignum/internal/fft/formula"
	"example.com/bignum/internal/rawmem"
)

// The plain kernels are the twins of the assembly. They run the same formulas on one point at a
// time, so they give the same bits, but they cut and join digits by the definitions.

// scalars is the back end that computes. The conversion keeps the compiler from fusing a product with a sum.
type scalars struct{}

func (scalars) Constant(c float64) float64          { return c }
func (scalars) Add(x, y float64) float64            { return x + y }
func (scalars) Sub(x, y float64) float64            { return x - y }
func (scalars) Mul(x, y float64) float64            { return float64(x * y) }
func (scalars) PlusProduct(x, a, b float64) float64 { return math.FMA(a, b, x) }
func (scalars) LessProduct(x, a, b float64) float64 { return math.FMA(-a, b, x) }

type number = formula.Complex[float64]

var plane = formula.Plane[float64]{Floats: scalars{}}

// plain is the number of lanes, which fixes where each point lies.
type plain int

func plainKernels(lanes int) *kernels {
	v, k := plain(lanes), &kernels{name: fmt.Sprint("plain", lanes), lanes: lanes}
	for radix := 2; radix <= maxRadix; radix++ {
		k.forward[radix], k.inverse[radix] = v.pass(radix, plane.Forward), v.pass(radix, plane.Inverse)
		k.firstReal[radix], k.firstComplex[radix] = v.first(radix, false), v.first(radix, true)
	}
	for op := range keep + 1 {
		k.tails[op] = v.tail(op)
	}
	k.combine = v.combine
	for width := minWidth; width <= maxWidth; width++ {
		k.join[width] = v.join(width)
	}
	return k
}

// place returns the index of the real part of a point.
func (v plain) place(point int) int { return 2*point - point%int(v) }

func (v plain) get(x []uint64, point int) number {
	at := v.place(point)
	return number{Re: math.Float64frombits(x[at]), Im: math.Float64frombits(x[at+int(v)])}
}

func (v plain) set(x []uint64, point int, value number) {
	at := v.place(point)
	x[at], x[at+int(v)] = math.Float64bits(value.Re), math.Float64bits(value.Im)
}

// column returns the source and the sink of the points that lie a step apart.
func (v plain) column(x []uint64, first, step int) (formula.Source[float64], formula.Sink[float64]) {
	return func(i int) number { return v.get(x, first+i*step) }, func(i int, value number) { v.set(x, first+i*step, value) }
}

func powersIn(table []float64) formula.Source[float64] {
	return func(p int) number { return number{Re: table[2*p-2], Im: table[2*p-1]} }
}

type butterfly = func(radix int, in, twiddle formula.Source[float64], out formula.Sink[float64])

func (v plain) pass(radix int, do butterfly) passKernel {
	return func(x []uint64, pitch, run int, twiddles []float64) {
		for block := range len(twiddles) / (2 * (radix - 1)) {
			for point := range run / 2 {
				in, out := v.column(x[block*radix*pitch:], point, pitch/2)
				do(radix, in, powersIn(twiddles[block*2*(radix-1):]), out)
			}
		}
	}
}

// digitAt returns digit i of the bits that start at a byte.
func digitAt(bits []byte, start, i, width int) float64 {
	below := 8*(bitsLead+start) + i*width - 1
	field := binary.LittleEndian.Uint64(bits[below/8:]) >> (below % 8)
	return float64(int64(field>>1<<(64-width))>>(64-width) + int64(field&1))
}

func (v plain) first(radix int, imaginary bool) firstKernel {
	return func(z []uint64, pitch, run int, bits []byte, bitsPitch, width int, twiddles []float64, _ *cutter) {
		for point := range run / 2 {
			_, out := v.column(z, point, pitch/2)
			digit := func(row int) float64 { return digitAt(bits, row*bitsPitch, point, width) }
			if imaginary {
				plane.Forward(radix, func(p int) number { return number{Re: digit(p), Im: digit(radix + p)} }, powersIn(twiddles), out)
			} else {
				plane.ForwardReal(radix, digit, powersIn(twiddles), out)
			}
		}
	}
}

func (v plain) transpose(tile []uint64) {
	lanes := int(v)
	for i := range lanes {
		for j := range i {
			above, below := v.get(tile, j*lanes+i), v.get(tile, i*lanes+j)
			v.set(tile, j*lanes+i, below)
			v.set(tile, i*lanes+j, above)
		}
	}
}

// lastLevel does the butterflies of a transposed tile.
func (v plain) lastLevel(do butterfly, tile []uint64, own, perLane []float64) {
	lanes := int(v)
	for lane := range lanes {
		in, out := v.column(tile, lane, lanes)
		do(lanes, in, func(p int) number {
			at := v.place(p*lanes + lane)
			return plane.Times(powersIn(own)(p), number{Re: perLane[at], Im: perLane[at+lanes]})
		}, out)
	}
}

func (v plain) tail(op operation) tailKernel {
	lanes := int(v)
	tileWords, each := 2*lanes*lanes, 2*(lanes-1)
	return func(x, y []uint64, twiddles, perLane []float64) {
		for ; len(x) > 0; x, y, twiddles = x[tileWords:], y[tileWords:], twiddles[2*each:] {
			forward := func(tile []uint64) {
				v.pass(lanes, plane.Forward)(tile, 2*lanes, 2*lanes, twiddles[:each])
				v.transpose(tile)
				v.lastLevel(plane.Forward, tile, twiddles[each:], perLane)
			}
			forward(x)
			other := y
			switch op {
			case keep:
				continue
			case square:
				other = x
			case multiply:
				forward(y)
			}
			for point := range lanes * lanes {
				v.set(x, point, plane.Times(v.get(x, point), v.get(other, point)))
			}
			v.inverseTile(x, twiddles, perLane)
		}
	}
}

func (v plain) inverseTile(tile []uint64, twiddles, perLane []float64) {
	lanes := int(v)
	v.lastLevel(plane.Inverse, tile, twiddles[2*(lanes-1):], perLane)
	v.transpose(tile)
	v.pass(lanes, plane.Inverse)(tile, 2*lanes, 2*lanes, twiddles[:2*(lanes-1)])
}

func (v plain) combine(x, a, b, c, d []uint64, sign float64, twiddles, perLane []float64) {
	for point := range len(x) / 2 {
		v.set(x, point, plane.Combination(v.get(a, point), v.get(b, point), v.get(c, point), v.get(d, point), sign))
	}
	for tile := range slices.Chunk(x, int(2*v*v)) {
		v.inverseTile(tile, twiddles, perLane)
		twiddles = twiddles[4*(v-1):]
	}
}

func (v plain) join(width int) joinKernel {
	rows, zero := int(v)/2, uint64(bias)>>width
	return func(z []uint64, zPitch int, x []uint64, pitch int, scale, _ float64, carries *[maxLanes]uint64) {
		for lane := range int(v) {
			out, carry := rawmem.Bytes(z[lane*zPitch:]), int64(carries[lane]-zero)
			clear(out[:pitch/groupWords*width])
			for point := range pitch / 2 {
				value := v.get(x[lane%rows*pitch:], point)
				carry += int64(math.FMA([]float64{value.Re, value.Im}[lane/rows], scale, formula.Rounder) - formula.Rounder)
				at := out[point*width/8:]
				binary.LittleEndian.PutUint32(at, binary.LittleEndian.Uint32(at)|uint32(carry&(1<<width-1))<<(point*width%8))
				carry >>= width
			}
			carries[lane] = uint64(carry) + zero
		}
	}
}
