package bench

import (
	"cmp"
	"flag"
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/bignum/bench/internal/flint"
	"example.com/bignum/bench/internal/gmp"
	"example.com/bignum/internal/measure/paired"
	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/natural"
)

var (
	bigBits  = flag.Int("bigbits", 1<<22, "the largest size at which math/big is timed")
	mostSets = flag.Int("sets", 64, "how many sets of short operands are taken in rotation: a power of two")
)

// A set is the operands of one operation, for us and for math/big.
type set struct {
	x, y, m          natural.Natural
	bigX, bigY, bigM *big.Int
	n, k             uint   // a count, such as a base; by default n is y
	text             string // x in digits or bytes, for reading

	// These are for the survey.
	signedX, signedY, signedM natural.Int
	modulus                   *natural.Modulus
	bytes, field              []byte
	words                     []uint64
	real                      float64
}

// sets are taken in rotation, so that no branch predictor learns one input.
// Their number is a power of two.
type sets []set

func (s sets) at(i int) *set { return &s[i&(len(s)-1)] }

// A workload is one operation as each contender does it. The loops are written
// out, since a call through a function value costs as much as the quickest
// operations. A loop leaves its last result in one of the sinks.
type workload struct {
	name string
	// sizes are the lengths in bits at which it is timed.
	sizes    []int
	operands func(src source, bits int) set

	ours      func(s sets, n int)
	bigNew    func(s sets, n int)
	bigReused func(s sets, n int, z, r *big.Int) // optional
	gmp       gmp.Op                             // optional
}

var workloads []workload

func register(w ...workload) { workloads = append(workloads, w...) }

func workloadNamed(name string) workload {
	return workloads[slices.IndexFunc(workloads, func(w workload) bool { return w.name == name })]
}

var (
	sink, sink2       natural.Natural
	intSink           natural.Int
	bigSink, bigSink2 *big.Int
	textSink          string
	orderSink         int
)

type source struct{ testwords.Source }

// bits returns a random number of exactly n bits.
func (s source) bits(n int) natural.Natural {
	words := (n + 63) / 64
	return natural.FromWords(s.Uniform(words)).SetBit(64*words-1, 1).Rsh(uint(64*words - n))
}

// setsFor returns how many sets of operands of so many bits are taken in rotation.
func setsFor(bits int) int {
	count := *mostSets
	for count > 2 && count > *mostSets<<12/bits {
		count /= 2
	}
	return count
}

func (w workload) sets(bits int) sets {
	src, s := source{testwords.New(uint64(bits))}, make(sets, setsFor(bits))
	for i := range s {
		v := w.operands(src, bits)
		v.signedX, v.signedY, v.signedM = cmp.Or(v.signedX, v.x.Int()), cmp.Or(v.signedY, v.y.Int()), v.m.Int()
		v.bigX, v.bigY, v.bigM = v.signedX.Big(), v.signedY.Big(), v.m.Big()
		if v.n == 0 {
			v.n, _ = natural.To[uint](v.y)
		}
		s[i] = v
	}
	return s
}

func (w workload) gmpLoop(tb testing.TB, s sets) gmp.Loop { return w.peerLoop(tb, s, gmp.NewLoop) }

func (w workload) peerLoop(tb testing.TB, s sets, newLoop func(gmp.Op, []gmp.Operands) gmp.Loop) gmp.Loop {
	operands := make([]gmp.Operands, len(s))
	for i, v := range s {
		operands[i] = gmp.Operands{X: v.bigX, Y: v.bigY, M: v.bigM, N: uint64(v.n), K: uint64(v.k), Digits: v.text}
	}
	loop := newLoop(w.gmp, operands)
	tb.Cleanup(loop.Free)
	return loop
}

// A peer is a library in C.
type peer struct {
	name string
	gmp.Loop
}

func (w workload) peers(tb testing.TB, s sets) (all []peer) {
	if gmp.Available && w.gmp != "" {
		all = append(all, peer{"gmp", w.gmpLoop(tb, s)})
	}
	if flint.Has(w.gmp) {
		all = append(all, peer{"flint", w.peerLoop(tb, s, flint.NewLoop)})
	}
	return all
}

// rotating makes each turn start at the set after the last turn's first.
func rotating(name string, s sets, run func(s sets, n int)) paired.Contender {
	twice, turn := slices.Concat(s, s), 0
	return paired.Contender{Name: name, Run: func(n int) {
		run(twice[turn%len(s):][:len(s)], n)
		turn++
	}}
}

func (w workload) contenders(tb testing.TB, bits int) []paired.Contender {
	s := w.sets(bits)
	all := []paired.Contender{rotating("bignum", s, w.ours)}
	if bits <= *bigBits {
		all = append(all, rotating("big-new", s, w.bigNew))
		if w.bigReused != nil {
			z, r := new(big.Int), new(big.Int)
			all = append(all, rotating("big-reused", s, func(s sets, n int) { w.bigReused(s, n, z, r) }))
		}
	}
	for _, p := range w.peers(tb, s) {
		all = append(all, paired.Contender{Name: p.name, Run: p.Run})
	}
	return all
}

func eachSize(b *testing.B, run func(b *testing.B, contenders []paired.Contender)) {
	for _, w := range workloads {
		for _, bits := range w.sizes {
			b.Run(fmt.Sprintf("op=%s/bits=%d", w.name, bits), func(b *testing.B) { run(b, w.contenders(b, bits)) })
		}
	}
}

func BenchmarkRatio(b *testing.B) {
	eachSize(b, func(b *testing.B, contenders []paired.Contender) { paired.Compare(b, contenders...) })
}

func BenchmarkTime(b *testing.B) {
	eachSize(b, func(b *testing.B, contenders []paired.Contender) {
		for _, c := range contenders {
			b.Run("impl="+c.Name, func(b *testing.B) {
				b.ReportAllocs()
				c.Run(b.N)
			})
		}
	})
}

// lastResult returns, in decimal, whatever run leaves in a first sink.
func lastResult(run func()) string {
	sink, intSink, bigSink, textSink, orderSink = natural.Natural{}, natural.Int{}, nil, "", 0
	run()
	switch {
	case textSink != "":
		return textSink
	case bigSink != nil:
		return bigSink.String()
	}
	return sink.Int().Add(intSink).Add(natural.IntFrom(orderSink)).String()
}

// A comparison means something only if the contenders compute the same thing.
func TestContendersAgree(t *testing.T) {
	for _, w := range workloads {
		s := w.sets(min(w.sizes[len(w.sizes)/2], 512))
		want := lastResult(func() { w.bigNew(s, 1) })
		assert.Equal(t, want, lastResult(func() { w.ours(s, 1) }), w.name)
		if w.bigReused != nil {
			assert.Equal(t, want, lastResult(func() { w.bigReused(s, 1, new(big.Int), new(big.Int)) }), w.name)
		}
		for _, p := range w.peers(t, s) {
			p.Run(1)
			got := p.Results()
			assert.Equal(t, want, cmp.Or(got.Text, got.Z.Add(got.Z, big.NewInt(int64(got.Count))).String()), "%s in %s", w.name, p.name)
		}
	}
}
