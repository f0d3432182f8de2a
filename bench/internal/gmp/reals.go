//go:build gmp

package gmp

/*
#cgo LDFLAGS: -lmpfr
#include <stdlib.h>
#include "reals.h"
*/
import "C"

import (
	"cmp"
	"math/big"
	"unsafe"
)

// MPFR has no mode that sends a tie away from zero.
var modes = map[big.RoundingMode]C.mpfr_rnd_t{
	big.ToNearestEven: C.MPFR_RNDN,
	big.ToZero:        C.MPFR_RNDZ,
	big.AwayFromZero:  C.MPFR_RNDA,
	big.ToNegativeInf: C.MPFR_RNDD,
	big.ToPositiveInf: C.MPFR_RNDU,
}

// NewRealLoop copies sets of operands, a power of two of them, into GMP or MPFR. A float result
// is rounded to prec bits by mode. MPFR takes binary exponents of up to ±2^30.
func NewRealLoop(name RealOp, prec uint, mode big.RoundingMode, sets []RealOperands) RealLoop {
	var texts []*C.char
	defer func() {
		for _, text := range texts {
			C.free(unsafe.Pointer(text))
		}
	}()
	inC := func(text string) *C.char {
		texts = append(texts, C.CString(cmp.Or(text, "0")))
		return texts[len(texts)-1]
	}
	op := C.find_real_operation(inC(string(name)))
	rounding, hasMode := modes[mode]
	if op == nil || !hasMode {
		panic("gmp: no operation " + string(name) + " with the mode " + mode.String())
	}
	var digits uint64
	for _, set := range sets {
		digits = max(digits, set.N)
	}
	l := C.new_real_loop(C.long(len(sets)), C.long(prec), rounding, C.long(digits))
	for i, set := range sets {
		C.set_real_operands(l, op, C.long(i), inC(set.X), inC(set.Y), inC(set.Digits), C.ulong(set.N))
	}
	return RealLoop{
		Run: func(n int) { C.repeat_real(l, op, C.long(n)) },
		Result: func() string {
			text := C.real_result_text(l, op)
			defer C.free(unsafe.Pointer(text))
			return C.GoString(text)
		},
		Free: func() { C.free_real_loop(l) },
	}
}
