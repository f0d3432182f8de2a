package residue

import (
	"math/bits"

	"example.com/bignum/internal/div"
	"example.com/bignum/internal/limb"
)

// ShortWords is the longest modulus that [PowShort] takes.
const ShortWords = 8

// IsShortPower reports whether a power is so little work that [PowShort] is the fastest way.
func IsShortPower(e uint64, m []uint64) bool {
	return len(m) <= ShortWords && (e < 32 || (e < 512 && m[0]%2 == 0))
}

// PowShort sets z = x^e modulo m by the binary method, for e > 0 and a trimmed,
// nonzero x below m. It uses no scratch, and its arguments do not escape.
func PowShort(z, x []uint64, e uint64, m []uint64) {
	var product, quotient [2 * ShortWords]uint64
	n := copy(z, x)
	keep := func(p []uint64) {
		if p = limb.Trim(p); len(p) < len(m) {
			n = copy(z, p)
			return
		}
		div.Short(quotient[:len(p)-len(m)+1], z[:len(m)], p, m)
		n = max(len(limb.Trim(z[:len(m)])), 1)
	}
	for i := bits.Len64(e) - 2; i >= 0 && z[n-1] != 0; i-- {
		limb.Square(product[:2*n], z[:n])
		if keep(product[:2*n]); e>>i%2 == 0 || z[n-1] == 0 {
			continue
		}
		if p := product[:n+len(x)]; n >= len(x) {
			limb.Mul(p, z[:n], x)
		} else {
			limb.Mul(p, x, z[:n])
		}
		keep(product[:n+len(x)])
	}
	clear(z[n:])
}
