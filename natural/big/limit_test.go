package big_test

import (
	"fmt"
	"io"
	std "math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/natural"
	"example.com/bignum/natural/big"
)

// limit stands in for natural.MaxBits, whose numbers take 2 GiB each on 64 bits.
const limit = 1 << 13

// nearPower returns 2^n + offset.
func nearPower(n uint, offset int64) *std.Int {
	x := new(std.Int).Lsh(std.NewInt(1), n)
	return x.Add(x, std.NewInt(offset))
}

// nearLimit returns numbers of both signs whose sums, products and shifts fall on either side of the limit.
func nearLimit() (all []*std.Int) {
	for _, n := range []uint{0, 1, 64, limit / 2, limit - 64, limit - 1, limit} {
		for offset := range int64(3) {
			if x := nearPower(n, offset-1); x.BitLen() <= limit {
				all = append(all, x, new(std.Int).Neg(x))
			}
		}
	}
	return all
}

func copyOf(x *std.Int) *big.Int { return big.FromStd(new(std.Int).Set(x)) }

// panicOf returns what f panics with, or nil.
func panicOf(f func()) (value any) {
	defer func() { value = recover() }()
	f()
	return nil
}

// requireExactLimit wants the result if it fits, and otherwise a refusal that leaves the receiver unchanged or 0.
func requireExactLimit(t *testing.T, what string, want *std.Int, compute func(z *big.Int)) {
	t.Helper()
	for _, capacity := range []int{0, limit / 8} {
		z, _ := guarded(std.NewInt(-47), capacity)
		refusal := panicOf(func() { compute(z) })
		if want.BitLen() <= limit {
			require.Nil(t, refusal, what)
			require.Zero(t, z.Std().Cmp(want), what)
		} else {
			require.Equal(t, natural.ErrTooLarge, refusal, what)
			require.Contains(t, []string{"-47", "0"}, z.String(), what)
		}
	}
}

func TestTheLimitIsExactForArithmetic(t *testing.T) {
	big.LowerLimit(t, limit)
	for i, x := range nearLimit() {
		for k, y := range nearLimit() {
			for _, op := range operations {
				var want *std.Int
				if panicOf(func() { want = op.theirs(new(std.Int), x, y) }) != nil {
					continue // a division by zero
				}
				requireExactLimit(t, fmt.Sprint(op.name, i, k), want, func(z *big.Int) { op.ours(z, copyOf(x), copyOf(y)) })
			}
		}
		requireExactLimit(t, fmt.Sprint("Not", i), new(std.Int).Not(x), func(z *big.Int) { z.Not(copyOf(x)) })
		for _, n := range []int{0, 1, 2, 63, 64, 65, limit/2 - 1, limit / 2, limit - 1, limit, limit + 1} {
			requireExactLimit(t, fmt.Sprint("Lsh", i, n), new(std.Int).Lsh(x, uint(n)), func(z *big.Int) { z.Lsh(copyOf(x), uint(n)) })
			for b := range uint(2) {
				requireExactLimit(t, fmt.Sprint("SetBit", i, n, b), new(std.Int).SetBit(x, n, b), func(z *big.Int) { z.SetBit(copyOf(x), n, b) })
			}
		}
	}
}

func TestTheLimitIsExactForPowersAndSequences(t *testing.T) {
	big.LowerLimit(t, limit)
	for _, x := range []*std.Int{std.NewInt(2), std.NewInt(-3), std.NewInt(10), nearPower(64, -1), nearPower(64, 0), nearPower(limit/2, -1), nearPower(limit/2, 1)} {
		for e := int64(limit / x.BitLen()); ; e++ {
			want := new(std.Int).Exp(x, std.NewInt(e), nil)
			requireExactLimit(t, fmt.Sprint("Exp", x.BitLen(), e), want, func(z *big.Int) { z.Exp(copyOf(x), big.NewInt(e), nil) })
			if want.BitLen() > limit+x.BitLen() {
				break
			}
			e += int64(max(limit-want.BitLen(), 0) / x.BitLen() / 2)
		}
	}
	for n := int64(955); n < 975; n++ { // 966! is the last that fits
		requireExactLimit(t, fmt.Sprint("MulRange", n), new(std.Int).MulRange(1, n), func(z *big.Int) { z.MulRange(1, n) })
		requireExactLimit(t, fmt.Sprint("MulRange", -n), new(std.Int).MulRange(-n, -1), func(z *big.Int) { z.MulRange(-n, -1) })
	}
	for n := int64(limit); n < limit+12; n++ {
		requireExactLimit(t, fmt.Sprint("Binomial", n), new(std.Int).Binomial(n, n/2), func(z *big.Int) { z.Binomial(n, n/2) })
	}
}

// A refusal that comes before the work leaves the receiver as it was.
func TestResultsSurelyPastTheLimitAreNotComputed(t *testing.T) {
	big.LowerLimit(t, limit)
	z, half := big.NewInt(-47), copyOf(nearPower(limit/2, 0))
	for name, f := range map[string]func(){
		"Mul":      func() { z.Mul(half, half) },
		"Lsh":      func() { z.Lsh(half, limit/2) },
		"SetBit":   func() { z.SetBit(half, limit, 1) },
		"Exp":      func() { z.Exp(half, big.NewInt(2), nil) },
		"MulRange": func() { z.MulRange(1, 2000) },
		"Binomial": func() { z.Binomial(2*limit, limit) },
		"SetBytes": func() { z.SetBytes(nearPower(limit, 0).Bytes()) },
	} {
		assert.Equal(t, natural.ErrTooLarge, panicOf(f), name)
		require.Equal(t, "-47", z.String(), name)
	}
}

func TestTheLimitIsExactForDecoders(t *testing.T) {
	zeros := strings.Repeat("0", limit)
	for _, x := range []*std.Int{nearPower(limit, -1), nearPower(limit, 0), nearPower(2*limit, 0)} {
		for _, x := range []*std.Int{x, new(std.Int).Neg(x)} {
			stored, err := x.GobEncode()
			require.NoError(t, err)
			item, err := natural.IntFromBig(x).MarshalCBOR()
			require.NoError(t, err)
			sign, digits := x.String()[:(1-x.Sign())/2], new(std.Int).Abs(x).Text(16)
			for name, decode := range map[string]func(z *big.Int) bool{
				"SetString":     func(z *big.Int) bool { _, ok := z.SetString(x.Text(7), 7); return ok },
				"leading zeros": func(z *big.Int) bool { _, ok := z.SetString(sign+zeros+digits, 16); return ok },
				"Scan":          func(z *big.Int) bool { _, err := fmt.Sscan(x.String(), z); return err == nil },
				"JSON":          func(z *big.Int) bool { return z.UnmarshalJSON([]byte(x.String())) == nil },
				"gob":           func(z *big.Int) bool { return z.GobDecode(stored) == nil },
				"padded gob":    func(z *big.Int) bool { return z.GobDecode(slices.Insert(slices.Clone(stored), 1, 0, 0)) == nil },
				"CBOR":          func(z *big.Int) bool { return z.UnmarshalCBOR(item) == nil },
			} {
				t.Run(name, func(t *testing.T) {
					big.LowerLimit(t, limit)
					z, _ := guarded(std.NewInt(47), limit/8)
					want := x
					if x.BitLen() > limit {
						want = std.NewInt(47)
					}
					assert.Equal(t, want == x, decode(z))
					assert.Zero(t, z.Std().Cmp(want))
				})
			}
		}
	}
}

// Only math/big can make such a number.
func TestAnOperandPastTheLimitNeverReachesTheEngine(t *testing.T) {
	big.LowerLimit(t, limit)
	z, long, odd := big.NewInt(-47), copyOf(nearPower(limit, 1)), copyOf(nearPower(300, 1))
	for name, f := range map[string]func(){
		"Quo":           func() { z.Quo(long, odd) },
		"Mod":           func() { z.Mod(long, odd) },
		"QuoRem":        func() { z.QuoRem(long, odd, new(big.Int)) },
		"Divide":        func() { z.Divide(long, odd, nil, big.Ceil) },
		"Exp":           func() { z.Exp(odd, odd, long) },
		"Sqrt":          func() { z.Sqrt(long) },
		"GCD":           func() { z.GCD(nil, nil, odd, long) },
		"ModInverse":    func() { z.ModInverse(odd, long) },
		"Jacobi":        func() { big.Jacobi(odd, long) },
		"ProbablyPrime": func() { long.ProbablyPrime(0) },
		"Text":          func() { long.Text(10) },
	} {
		assert.Equal(t, natural.ErrTooLarge, panicOf(f), name)
		require.Equal(t, "-47", z.String(), name)
	}
	_, err := long.MarshalCBOR()
	assert.ErrorIs(t, err, natural.ErrTooLarge)
	assert.ErrorIs(t, long.EncodeRLP(io.Discard), natural.ErrTooLarge)
}

// A Rat and a Float have no limit, so math/big takes over where the engine's would be passed.
func TestRatAndFloatWorkPastTheLimit(t *testing.T) {
	big.LowerLimit(t, limit)
	for _, method := range twins {
		if !strings.HasPrefix(method.name, "Rat.") && !strings.HasPrefix(method.name, "Float.") {
			continue
		}
		r := rand.New(rand.NewPCG(1, 1))
		for range testwords.Rounds(20) {
			s := sample{seed: r.Uint64()}
			for i := range s.numbers {
				s.numbers[i] = nearPower(pick[uint](r, 70, limit/16, limit/2-64, limit/2, limit, limit+64), -1-2*r.Int64N(1000))
			}
			s.text = someRealText(r, s.numbers[1], s.numbers[2])
			require.NoError(t, method.differsInAnyPattern(s))
		}
	}
}
