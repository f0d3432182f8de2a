//go:build gmp

package gmp

/*
#cgo CFLAGS: -O2
#cgo LDFLAGS: -lgmp
#include <gmp.h>
#include <stdlib.h>

enum {
	NONE, ADD, SUB, MUL, SQUARE, DIVMOD, DIV, LSH, RSH, AND, XOR, CMP, POW, STRING, PARSE, SQRT,
	GCD, GCDEXT, MODPOW, FACTORIAL, FIBONACCI, DIGITS_OF_E, FIBONACCI_DIGITS, MERSENNE_DIGITS,
	MODINVERSE, JACOBI, PROBABLY_PRIME, NEXT_PRIME, BINOMIAL
};

typedef struct { mpz_t x, y, m; char *text; } operands;
typedef struct { operands *sets; long count, next; mpz_t z, r, s; char *text; } loop;

static loop *new_loop(long count) {
	loop *l = calloc(1, sizeof *l);
	l->sets = calloc(count, sizeof *l->sets);
	l->count = count;
	mpz_inits(l->z, l->r, l->s, NULL);
	return l;
}

static void set_operands(loop *l, int op, long i, _GoString_ x, _GoString_ y, _GoString_ m) {
	operands *o = &l->sets[i];
	mpz_init_set_str(o->x, _GoStringPtr(x), 16);
	mpz_init_set_str(o->y, _GoStringPtr(y), 16);
	mpz_init_set_str(o->m, _GoStringPtr(m), 16);
	if (op == PARSE) o->text = mpz_get_str(NULL, 10, o->x);
	if (op == STRING && !l->text) l->text = malloc(mpz_sizeinbase(o->x, 10) + 64);
}

static void free_loop(loop *l) {
	for (long i = 0; i < l->count; i++) {
		mpz_clears(l->sets[i].x, l->sets[i].y, l->sets[i].m, NULL);
		free(l->sets[i].text);
	}
	mpz_clears(l->z, l->r, l->s, NULL);
	free(l->text);
	free(l->sets);
	free(l);
}

// p/q is the sum of a!/k! for k from a+1 to b.
static void series(mpz_t p, mpz_t q, unsigned long a, unsigned long b) {
	if (b - a == 1) {
		mpz_set_ui(p, 1);
		mpz_set_ui(q, b);
		return;
	}
	mpz_t p2, q2;
	mpz_inits(p2, q2, NULL);
	series(p, q, a, (a + b) / 2);
	series(p2, q2, (a + b) / 2, b);
	mpz_mul(p, p, q2);
	mpz_add(p, p, p2);
	mpz_mul(q, q, q2);
	mpz_clears(p2, q2, NULL);
}

static void digits_of_e(loop *l, unsigned long digits, unsigned long terms) {
	series(l->r, l->s, 0, terms);
	mpz_add(l->r, l->r, l->s);
	mpz_ui_pow_ui(l->z, 10, digits);
	mpz_mul(l->z, l->z, l->r);
	mpz_tdiv_q(l->z, l->z, l->s);
}

static void print(loop *l) {
	free(l->text);
	l->text = mpz_get_str(NULL, 10, l->z);
}

static volatile int order;

#define EACH(op, ...) case op: \
	for (; n > 0; n--) { operands *o = &l->sets[l->next++ & (l->count - 1)]; __VA_ARGS__; } \
	break

static void run(loop *l, int op, long n) {
	switch (op) {
	EACH(ADD, mpz_add(l->z, o->x, o->y));
	EACH(SUB, mpz_sub(l->z, o->x, o->y));
	EACH(MUL, mpz_mul(l->z, o->x, o->y));
	EACH(SQUARE, mpz_mul(l->z, o->x, o->x));
	EACH(DIVMOD, mpz_tdiv_qr(l->z, l->r, o->x, o->y));
	EACH(DIV, mpz_tdiv_q(l->z, o->x, o->y));
	EACH(LSH, mpz_mul_2exp(l->z, o->x, mpz_get_ui(o->y)));
	EACH(RSH, mpz_tdiv_q_2exp(l->z, o->x, mpz_get_ui(o->y)));
	EACH(AND, mpz_and(l->z, o->x, o->y));
	EACH(XOR, mpz_xor(l->z, o->x, o->y));
	EACH(CMP, order = mpz_cmp(o->x, o->y));
	EACH(POW, mpz_pow_ui(l->z, o->x, mpz_get_ui(o->y)));
	EACH(STRING, mpz_get_str(l->text, 10, o->x));
	EACH(PARSE, mpz_set_str(l->z, o->text, 10));
	EACH(SQRT, mpz_sqrt(l->z, o->x));
	EACH(GCD, mpz_gcd(l->z, o->x, o->y));
	EACH(GCDEXT, mpz_gcdext(l->z, l->r, l->s, o->x, o->y));
	EACH(MODPOW, mpz_powm(l->z, o->x, o->y, o->m));
	EACH(MODINVERSE, mpz_invert(l->z, o->x, o->m));
	EACH(JACOBI, mpz_set_si(l->z, mpz_jacobi(o->x, o->m)));
	EACH(PROBABLY_PRIME, mpz_set_si(l->z, mpz_probab_prime_p(o->m, 24) > 0)); // up to 24 asks for Baillie–PSW alone
	EACH(NEXT_PRIME, mpz_nextprime(l->z, o->x));
	EACH(BINOMIAL, mpz_bin_uiui(l->z, mpz_get_ui(o->x), mpz_get_ui(o->y)));
	EACH(FACTORIAL, mpz_fac_ui(l->z, mpz_get_ui(o->x)));
	EACH(FIBONACCI, mpz_fib_ui(l->z, mpz_get_ui(o->x)));
	EACH(DIGITS_OF_E, digits_of_e(l, mpz_get_ui(o->x), mpz_get_ui(o->y)); print(l));
	EACH(FIBONACCI_DIGITS, mpz_fib_ui(l->z, mpz_get_ui(o->x)); print(l));
	EACH(MERSENNE_DIGITS, mpz_ui_pow_ui(l->z, 2, mpz_get_ui(o->x)); mpz_sub_ui(l->z, l->z, 1); print(l));
	}
}

static char *result(loop *l, int op) {
	if (op == CMP) mpz_set_si(l->z, (order > 0) - (order < 0));
	if (op != STRING) print(l);
	return l->text;
}
*/
import "C"

import "math/big"

// Available reports whether GMP is linked in.
const Available = true

// A Loop repeats an operation in C, so that the cost of cgo is paid once.
type Loop struct {
	Run    func(n int)   // takes the sets of operands in rotation
	Result func() string // the last result, in decimal
	Free   func()
}

// NewLoop copies sets of operands, a power of two of them, into GMP.
func NewLoop(op Op, sets [][3]*big.Int) Loop {
	l := C.new_loop(C.long(len(sets)))
	hex := func(v *big.Int) string { return v.Text(16) + "\x00" }
	for i, set := range sets {
		C.set_operands(l, C.int(op), C.long(i), hex(set[0]), hex(set[1]), hex(set[2]))
	}
	return Loop{
		Run:    func(n int) { C.run(l, C.int(op), C.long(n)) },
		Result: func() string { return C.GoString(C.result(l, C.int(op))) },
		Free:   func() { C.free_loop(l) },
	}
}
