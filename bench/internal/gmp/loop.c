//go:build gmp

#include <stdlib.h>
#include <string.h>

#include "loop.h"
#include "operations.h"

static int sign(int order) { return (order > 0) - (order < 0); }

// Up to 24 rounds ask for Baillie–PSW alone.
static int passes(const mpz_t x) { return mpz_probab_prime_p(x, 24) > 0; }

static void twos_complement(mpz_t z, const mpz_t x, unsigned long bytes) { mpz_fdiv_r_2exp(z, x, 8 * bytes); }

// GMP has no modular square root, so this takes the steps that ours does.
static void sqrt_modulo_3_mod_4(mpz_t z, mpz_t t, const mpz_t x, const mpz_t p) {
	if (mpz_jacobi(x, p) != 1) return;
	mpz_cdiv_q_2exp(t, p, 2);
	mpz_powm(z, x, t, p);
	mpz_sub(t, p, z);
	if (mpz_cmp(t, z) < 0) mpz_swap(z, t);
}

// z becomes the last term of the Lucas–Lehmer test of m = 2^p − 1. Each square is reduced by folding.
static void lucas_lehmer(mpz_t z, mpz_t t, const mpz_t m, unsigned long p) {
	mpz_set_ui(z, 4);
	for (unsigned long i = 2; i < p; i++) {
		mpz_mul(t, z, z);
		mpz_tdiv_r_2exp(z, t, p);
		mpz_tdiv_q_2exp(t, t, p);
		mpz_add(z, z, t);
		mpz_sub_ui(z, z, 2);
		if (mpz_cmp(z, m) >= 0) mpz_sub(z, z, m);
	}
	mpz_mod(z, z, m);
}

static void range_product(mpz_t z, unsigned long a, unsigned long b) {
	if (b - a < 32) {
		for (mpz_set_ui(z, a); a < b;) mpz_mul_ui(z, z, ++a);
		return;
	}
	mpz_t upper;
	mpz_init(upper);
	range_product(z, a, a + (b - a) / 2);
	range_product(upper, a + (b - a) / 2 + 1, b);
	mpz_mul(z, z, upper);
	mpz_clear(upper);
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

static void digits_of_e(mpz_t z, mpz_t q, unsigned long digits, unsigned long terms) {
	mpz_t p;
	mpz_init(p);
	series(p, q, 0, terms);
	mpz_add(p, p, q);
	mpz_ui_pow_ui(z, 10, digits);
	mpz_mul(z, z, p);
	mpz_tdiv_q(z, z, q);
	mpz_clear(p);
}

static void print(loop *l) {
	free(l->text);
	l->text = mpz_get_str(NULL, 10, l->z);
}

static const operands *next(loop *l) { return &l->sets[l->next++ & (l->size - 1)]; }

void repeat_inline(loop *l, const operation *op, long times) { op->repeat(l, times); }

void repeat_calls(loop *l, const operation *op, long times) {
	for (void (*once)(loop *, const operands *) = op->once; times > 0; times--) once(l, next(l));
}

static const operation *table(void);

const operation *find_operation(const char *name) {
	const operation *op = table();
	while (op->name && strcmp(op->name, name) != 0) op++;
	return op->name ? op : NULL;
}

#define x (o->x)
#define y (o->y)
#define m (o->m)
#define n (o->n)
#define k (o->k)
#define digits (o->digits)
#define as_double (o->as_double)
#define z (l->z)
#define r (l->r)
#define s (l->s)
#define t (l->t)
#define count (*(volatile long *)&l->count)
#define real (*(volatile double *)&l->real)
#define text (l->text)
#define length (l->length)

#define DEFINE(name, ...) \
	static inline void name##_once(loop *l, const operands *o) { __VA_ARGS__; } \
	static void name##_repeat(loop *l, long times) { for (; times > 0; times--) name##_once(l, next(l)); }
OPERATIONS(DEFINE)

#define ENTRY(name, ...) {#name, name##_repeat, name##_once},
static const operation *table(void) {
	static const operation all[] = {OPERATIONS(ENTRY){NULL, NULL, NULL}};
	return all;
}
