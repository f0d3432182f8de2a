package big_test

import (
	"bytes"
	"cmp"
	"flag"
	std "math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/prop"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/natural"
	"example.com/bignum/natural/naturaltest"
)

var (
	seed    = flag.Int64("seed", 1, "the seed of the properties")
	samples = flag.Int("samples", 0, "how many samples each method gets in each pattern, in place of 20, or 200 in an exhaustive run")
)

func samplesFor(name string, maxBits int) gopter.Gen {
	return func(p *gopter.GenParameters) *gopter.GenResult {
		r := rand.New(rand.NewPCG(p.NextUint64(), 0))
		s, numbers := sample{seed: r.Uint64()}, naturaltest.Int(pick(r, 130, 300, maxBits/8, maxBits))
		for i := range s.numbers {
			s.numbers[i] = numbers(p).Result.(natural.Int).Big()
		}
		s.relate(r, name)
		s.text = someText(r, s.numbers[1])
		if !strings.HasPrefix(name, "Int.") {
			s.text = pick(r, s.text, someRealText(r, s.numbers[1], s.numbers[2]), someRealText(r, s.numbers[1], s.numbers[2]))
		}
		return gopter.NewGenResult(s, gopter.NoShrinker)
	}
}

func (t twin) differsInAnyPattern(s sample) error {
	for _, p := range t.patterns {
		if err := t.differs(s, p); err != nil {
			return err
		}
	}
	return nil
}

func TestEveryMethodAgreesWithMathBig(t *testing.T) {
	for _, method := range twins {
		t.Run(method.name, func(t *testing.T) {
			t.Parallel()
			parameters, maxBits := gopter.DefaultTestParametersWithSeed(*seed), 10000
			parameters.MinSuccessfulTests = cmp.Or(*samples, testwords.Rounds(200))
			switch {
			case method.name == "Float.Mul": // an exact product has the highest threshold
				parameters.MinSuccessfulTests, maxBits = 2*parameters.MinSuccessfulTests, 30000
			case strings.HasPrefix(method.name, "Rat."):
				maxBits = 3000
			case len(method.patterns) > 100:
				parameters.MinSuccessfulTests, maxBits = parameters.MinSuccessfulTests/2, 2000
			case len(method.patterns) == 2:
				parameters.MinSuccessfulTests *= 5
			}
			properties := gopter.NewProperties(parameters)
			properties.Property(method.name, prop.ForAll(func(s sample) (bool, error) {
				err := method.differsInAnyPattern(s)
				return err == nil, err
			}, samplesFor(method.name, maxBits)))
			var report strings.Builder
			passed := properties.Run(gopter.NewFormatedReporter(false, 1<<20, &report))
			if !passed {
				t.Error(report.String())
			}
		})
	}
}

func FuzzEveryMethod(f *testing.F) {
	for i := range twins {
		f.Add(uint8(i), uint8(i), uint64(i), "-0x_1f", []byte{7}, []byte("a number of four words, or so"), []byte("two words.."))
		f.Add(uint8(i), uint8(i/2), uint64(i+1), "-12.5e-31", []byte{2}, bytes.Repeat([]byte("long"), 80), bytes.Repeat([]byte{0xf1}, 330))
	}
	f.Fuzz(func(t *testing.T, index, signs uint8, seed uint64, text string, a, b, c []byte) {
		if len(text)+len(a)+len(b)+len(c) > 4000 {
			t.Skip()
		}
		s := sample{text: text, seed: seed}
		for i, digits := range [][]byte{a, b, c, b[:len(b)/2], a[len(a)/2:]} {
			s.numbers[i] = new(std.Int).SetBytes(digits)
			if signs>>i%2 == 1 {
				s.numbers[i].Neg(s.numbers[i])
			}
		}
		method := twins[int(index)%len(twins)]
		if seed%2 == 1 {
			s.relate(rand.New(rand.NewPCG(seed, 0)), method.name)
		}
		require.NoError(t, method.differsInAnyPattern(s))
	})
}

func TestPatternsAreAllPartitions(t *testing.T) {
	counts := map[string]int{}
	for _, method := range twins {
		counts[method.name] = len(method.patterns)
	}
	// With nil as one more element, n pointers have the Bell number of n + 1.
	for name, want := range map[string]int{"Int.Sign": 2, "Int.Lsh": 5, "Int.Add": 15, "Int.QuoRem": 52, "Int.GCD": 203, "Rat.SetFrac": 2 * 5} {
		assert.Equal(t, want, counts[name], name)
	}
}
