package mont

import (
	"math/bits"

	"example.com/bignum/internal/limb"
	"example.com/bignum/internal/rawmem"
)

// These are the plain twins of the kernels for [Vector]. Each moves a lane's excess up only
// once, and reports the rare case in which the result is rough: some lane is still no digit.

// mulDigitsGo sets z = x·y/R. A row adds under 2^54 to a lane, so 500 rows fit.
func mulDigitsGo(z, x, y rawmem.Array, m []uint64, digits int) (rough bool) {
	width := len(m) / 2
	var sum [maxVectors*lanes + 1]uint64
	addRow := func(x []uint64, digit uint64) {
		for i, w := range x[:width] {
			hi, lo := bits.Mul64(w, digit)
			sum[i] += lo & digitMask
			sum[i+1] += hi<<(64-digitBits) | lo>>digitBits
		}
	}
	for _, digit := range rawmem.Slice(y, digits) {
		addRow(rawmem.Slice(x, width), digit)
		lowest := sum[0]
		limb.Set(sum[:], sum[1:])
		sum[0] += lowest >> digitBits
		addRow(m, lowest&digitMask)
	}
	return carryOnce(z, sum[:width])
}

// sumDigitsGo sets z = x + sign·y, for a sign of 1 or −1. The top digits tell about how many times R/8 that
// holds, from −3 to 3. Adding the exchange so many times leaves the residue as it is, and z hardly above R/8.
//
// In units of the top digit, m is below 1/16, so the lower digits add between −2 and 3.
// A margin of 2 therefore keeps z from being negative.
func sumDigitsGo(z, x, y rawmem.Array, exchange []uint64, digits int, sign int64) (rough bool) {
	const margin = 2
	a, b := rawmem.Slice(x, len(exchange)), rawmem.Slice(y, len(exchange))
	eighths := (int64(a[digits-1]) + sign*int64(b[digits-1]) - margin) >> eighthBits
	var sum [maxVectors * lanes]uint64
	for i, digit := range exchange {
		sum[i] = a[i] + uint64(sign)*b[i] + uint64(eighths)*digit
	}
	return carryOnce(z, sum[:len(exchange)])
}

// carryOnce makes an element of signed lanes.
func carryOnce(element rawmem.Array, sum []uint64) (rough bool) {
	z := rawmem.Slice(element, len(sum)+1)
	var excess uint64
	for i, lane := range sum {
		z[i], excess = lane&digitMask+excess, uint64(int64(lane)>>digitBits)
		rough = rough || z[i] > digitMask
	}
	z[len(sum)] = 0
	return rough
}
