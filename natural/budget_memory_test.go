//go:build !race

package natural

import (
	"context"
	"errors"
	"flag"
	"os"
	"reflect"
	"regexp"
	"runtime"
	"runtime/debug"
	"strconv"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/job"
	"example.com/bignum/internal/prime"
	"example.com/bignum/internal/test/effort"
	"example.com/bignum/internal/test/testwords"
)

const defaultPeakBits = 1 << 22

// BytesPerHelper is what docs/budgets.md allows each worker after the first.
const BytesPerHelper = 3 << 20

var (
	peakBits    = flag.Int("peakbits", defaultPeakBits, "the MaxBits at which peaks of memory are measured")
	peakWorkers = flag.Int("peakworkers", 1, "the Workers with which they are measured")
)

// statedMultiples returns what docs/budgets.md says of each method.
func statedMultiples(t *testing.T) map[string]float64 {
	docs, err := os.ReadFile("../docs/budgets.md")
	require.NoError(t, err)
	peaks := map[string]float64{}
	for _, row := range regexp.MustCompile(`(?m)^\| (\d+) \|(.*)$`).FindAllStringSubmatch(string(docs), -1) {
		multiple, err := strconv.ParseFloat(row[1], 64)
		require.NoError(t, err)
		for _, method := range regexp.MustCompile("`(\\w+)`").FindAllStringSubmatch(row[2], -1) {
			peaks[method[1]] = multiple
		}
	}
	return peaks
}

func TestEveryMethodStaysWithinItsStatedMemory(t *testing.T) {
	if *peakBits == defaultPeakBits && *peakWorkers == 1 { // either flag asks for this test
		effort.SkipUnlessExhaustive(t, "millions of bits")
	}
	for method := range reflect.TypeFor[Budget]().Methods() {
		t.Run(method.Name, func(t *testing.T) { checkPeak(t, method.Name, *peakWorkers) })
	}
}

func TestWorkersAddLittleMemory(t *testing.T) {
	effort.SkipUnlessExhaustive(t, "millions of bits")
	for _, method := range []string{"Mul", "Product", "Text", "ParseBase"} {
		t.Run(method, func(t *testing.T) { checkPeak(t, method, 8) })
	}
}

func TestShortWorkReservesNothingForALongModulus(t *testing.T) {
	m := New(1).Lsh(1 << 22).Inc()
	for name, call := range map[string]func(p *probe) error{
		"ModPow":      func(p *probe) error { return errorOf(p.ModPow(p.ctx, New(3), New(5), m)) },
		"ModPow by 0": func(p *probe) error { return errorOf(p.ModPow(p.ctx, m, New(0), m)) },
		"ModSqrt":     func(p *probe) error { return errorOfTwo(p.ModSqrt(p.ctx, New(1), m)) },
		"ModMul":      func(p *probe) error { return errorOf(p.ModMul(p.ctx, New(3), New(5), m)) },
	} {
		p := &probe{t: t, ctx: t.Context()}
		p.watch(func() error { return call(p) })
		assert.Less(t, p.peak, int64(2*m.BitLen()/8), name)
	}
}

func checkPeak(t *testing.T, method string, workers int) {
	defer job.Pretend(workers)()
	defer prime.LimitTrials(64)() // or trial division takes minutes
	stated := statedMultiples(t)[method]
	require.True(t, stated > 0 && stated <= 32, "the docs give no multiple up to 32")
	require.Contains(t, probes, method)

	p := &probe{Budget: Budget{MaxBits: *peakBits}, t: t, ctx: t.Context(), src: testwords.New(1)}
	buildTwiddleTables()
	probes[method](p)
	size := float64(max(p.MaxBits, 1<<22) / 8)
	t.Logf("%.1f times", float64(p.peak)/size)
	assert.Positive(t, p.peak)
	assert.LessOrEqual(t, float64(p.peak-int64(workers-1)*BytesPerHelper)/size, stated)
}

// buildTwiddleTables squares numbers of every length that has its own table. The tables stay, so they are no part of a call's memory.
var buildTwiddleTables = sync.OnceFunc(func() {
	for words := 50; words < 150_000; words += words / 16 {
		FromWords(testwords.Ones(words)).Square()
	}
})

// A probe makes calls that fill its Budget's MaxBits, and finds their highest peak.
type probe struct {
	Budget
	t      *testing.T
	ctx    context.Context
	src    testwords.Source
	peak   int64
	sample func()
}

func heapSize() int64 {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

// emptyHeap collects often enough for idle scratch to go too.
func emptyHeap() int64 {
	for range 3 {
		runtime.GC()
	}
	return heapSize()
}

// watch runs a call with the collector off, so that all it allocates counts.
func (p *probe) watch(call func() error) {
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	start := emptyHeap()
	p.sample = func() { p.peak = max(p.peak, heapSize()-start) }
	if err := call(); !errors.Is(err, context.Canceled) {
		require.NoError(p.t, err)
	}
	p.sample()
}

// begin watches the body of a method of cubic time. Progress would not move for
// minutes, so it counts modular products, and stops after more than a table of powers may take.
func (p *probe) begin(body func(j *job.Job)) {
	p.watch(func() error {
		ctx, cancel := context.WithCancel(p.ctx)
		defer cancel()
		return job.Run(ctx, job.Options{BySteps: true, Report: func(products int64) {
			p.sample()
			if products > 16 {
				cancel()
			}
		}}, body)
	})
}
