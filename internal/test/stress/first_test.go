//go:build !race

package stress

import (
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/test/effort"
	"example.com/bignum/internal/test/testwords"
	"example.com/bignum/natural"
	"example.com/bignum/natural/big"
)

var (
	firstCall = flag.String("first", "", "only make this call, and print what it allocated")
	firstBits = flag.Int("firstbits", 0, "the length of its operands")
)

// shortCalls prepares its operands with math/big, so that nothing of ours has run.
func shortCalls(bits int) map[string]func() {
	src := testwords.New(*seed)
	operand := func(bits int) *big.Int {
		x := testwords.Big(src.Normal((bits + 63) / 64))
		return big.FromStd(x.Rsh(x, uint(x.BitLen()-bits)))
	}
	a, b, half, twice := operand(bits), operand(bits), operand(bits/2), operand(2*bits)
	x, y, h, w := a.Immutable().Abs(), b.Immutable().Abs(), half.Immutable().Abs(), twice.Immutable().Abs()
	decimal, septenary := a.Std().String(), a.Std().Text(7)
	return map[string]func(){
		"Mul":            func() { x.Mul(y) },
		"Square":         func() { x.Square() },
		"DivMod":         func() { x.DivMod(h) },
		"DivMod of 2n":   func() { w.DivMod(y) },
		"MulDiv":         func() { x.MulDiv(y, h) },
		"Sqrt":           func() { x.Sqrt() },
		"String":         func() { _ = x.String() },
		"Text":           func() { x.Text(7) },
		"Append":         func() { x.Append(nil, 10) },
		"Append in bits": func() { x.Append(nil, 2) },
		"Format":         func() { fmt.Fprint(io.Discard, x) },
		"WriteText":      func() { _, _ = x.WriteText(io.Discard, 10) },
		"Parse":          func() { natural.MustParse(decimal) },
		"ParseBase":      func() { _, _ = natural.ParseBase(septenary, 7) },
		"Read":           func() { _, _ = natural.Read(strings.NewReader(decimal)) },
		"big Mul":        func() { new(big.Int).Mul(a, b) },
		"big QuoRem":     func() { new(big.Int).QuoRem(twice, b, new(big.Int)) },
		"big String":     func() { _ = a.String() },
		"big Append":     func() { a.Append(nil, 10) },
		"big in bits":    func() { a.Append(nil, 2) },
		"big SetString":  func() { new(big.Int).SetString(decimal, 10) },
	}
}

// allocatedByFirstCall makes a call in a process of its own, where no scratch and no table exists yet.
func allocatedByFirstCall(t *testing.T, name string, bits int) int {
	t.Helper()
	child := exec.Command(os.Args[0], "-test.run", t.Name(), "-test.cpu=2", "-first", name, "-firstbits", strconv.Itoa(bits))
	output, err := child.Output()
	require.NoError(t, err)
	var allocated int
	_, err = fmt.Sscan(string(output), &allocated)
	require.NoError(t, err)
	return allocated
}

func TestAShortFirstCallAllocatesLittle(t *testing.T) {
	if *firstCall != "" {
		fmt.Println(testwords.AllocatedBy(shortCalls(*firstBits)[*firstCall]))
		return
	}
	effort.SkipUnlessExhaustive(t, "runs itself again")
	for name := range shortCalls(64) {
		for _, bits := range []int{202, 1200, 2700, 4096} {
			limit := min(16_000, 24*bits)
			allocated := allocatedByFirstCall(t, name, bits)
			// A thread that the runtime happens to start spoils one count. The call's own bytes are in every count.
			for tries := 1; allocated > limit && tries < 3; tries++ {
				allocated = allocatedByFirstCall(t, name, bits)
			}
			t.Logf("%s of %d bits: %d bytes", name, bits, allocated)
			assert.LessOrEqual(t, allocated, limit, "%s of %d bits", name, bits)
		}
	}
}
