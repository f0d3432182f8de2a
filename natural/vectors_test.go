package natural_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
)

// A vector is one case of BoringSSL's bignum test data: its numbers by name.
type vector map[string]natural.Int

func (v vector) has(key string) bool { _, ok := v[key]; return ok }

func (v vector) uint(t *testing.T, key string) uint {
	n, ok := natural.IntTo[uint](v[key])
	require.True(t, ok)
	return n
}

// eachVector checks every case of a file in the folder that NATURAL_VECTORS
// names, or in its subfolder boringssl.
func eachVector(t *testing.T, file string, check func(v vector)) {
	folder := os.Getenv("NATURAL_VECTORS")
	if folder == "" {
		t.Skip("set NATURAL_VECTORS to a folder with BoringSSL's crypto/fipsmodule/bn/test files")
	}
	data, err := os.ReadFile(filepath.Join(folder, file))
	if os.IsNotExist(err) {
		data, err = os.ReadFile(filepath.Join(folder, "boringssl", file))
	}
	require.NoError(t, err)
	cases, v := 0, vector{}
	for line := range strings.Lines(string(data) + "\n\n") {
		switch line = strings.TrimSpace(line); {
		case strings.HasPrefix(line, "#"):
		case line != "":
			key, digits, _ := strings.Cut(line, "=")
			v[strings.TrimSpace(key)], err = natural.ParseIntBase(strings.TrimSpace(digits), 16)
			require.NoError(t, err)
		case len(v) > 0:
			check(v)
			cases, v = cases+1, vector{}
		}
	}
	require.NotZero(t, cases)
	t.Logf("%s: %d cases", file, cases)
}

func TestVectorsSum(t *testing.T) {
	eachVector(t, "sum_tests.txt", func(v vector) {
		assert.Equal(t, v["Sum"], v["A"].Add(v["B"]))
		assert.Equal(t, v["A"], v["Sum"].Sub(v["B"]))
	})
}

func TestVectorsProduct(t *testing.T) {
	eachVector(t, "product_tests.txt", func(v vector) {
		if v.has("Square") {
			assert.Equal(t, v["Square"], v["A"].Square())
		} else {
			assert.Equal(t, v["Product"], v["A"].Mul(v["B"]))
		}
	})
}

func TestVectorsQuotient(t *testing.T) {
	eachVector(t, "quotient_tests.txt", func(v vector) {
		q, r := v["A"].QuoRem(v["B"])
		assert.Equal(t, ints{v["Quotient"], v["Remainder"], q}, ints{q, r, v["A"].Quo(v["B"])})
	})
}

func TestVectorsShift(t *testing.T) {
	eachVector(t, "shift_tests.txt", func(v vector) {
		switch {
		case v.has("LShift1"):
			assert.Equal(t, v["LShift1"], v["A"].Lsh(1))
		case v.has("LShift"):
			assert.Equal(t, v["LShift"], v["A"].Lsh(v.uint(t, "N")))
		default: // the data shifts the absolute value
			assert.Equal(t, v["RShift"].Abs(), v["A"].Abs().Rsh(v.uint(t, "N")))
		}
	})
}

func TestVectorsPower(t *testing.T) {
	eachVector(t, "exp_tests.txt", func(v vector) {
		assert.Equal(t, v["Exp"], v["A"].Pow(uint64(v.uint(t, "E"))))
	})
}

func TestVectorsRemainderOfProduct(t *testing.T) {
	eachVector(t, "mod_mul_tests.txt", func(v vector) {
		assert.Equal(t, v["ModMul"], v["A"].Mul(v["B"]).Mod(v["M"]))
	})
}
