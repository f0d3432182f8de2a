//go:build gmp

#include <stdlib.h>
#include <string.h>

#include "reals.h"

static void rat_add(real_loop *l, real_operands *o) { mpq_add(l->fraction, o->a, o->b); }
static void rat_sub(real_loop *l, real_operands *o) { mpq_sub(l->fraction, o->a, o->b); }
static void rat_mul(real_loop *l, real_operands *o) { mpq_mul(l->fraction, o->a, o->b); }
static void rat_quo(real_loop *l, real_operands *o) { mpq_div(l->fraction, o->a, o->b); }

static void harmonic(real_loop *l, real_operands *o) {
	mpq_set_ui(l->fraction, 0, 1);
	for (unsigned long k = 1; k <= o->n; k++) {
		mpq_set_ui(l->term, 1, k);
		mpq_add(l->fraction, l->fraction, l->term);
	}
}

static void float_mul(real_loop *l, real_operands *o) { mpfr_mul(l->real, o->x, o->y, l->mode); }
static void float_quo(real_loop *l, real_operands *o) { mpfr_div(l->real, o->x, o->y, l->mode); }
static void float_sqrt(real_loop *l, real_operands *o) { mpfr_sqrt(l->real, o->x, l->mode); }
static void float_parse(real_loop *l, real_operands *o) { mpfr_set_str(l->real, o->digits, 10, l->mode); }
static void float_text(real_loop *l, real_operands *o) { mpfr_get_str(l->text, &l->point, 10, o->n, o->x, MPFR_RNDN); }

static const real_operation real_operations[] = {
	{"rat_add", FRACTION, rat_add},
	{"rat_sub", FRACTION, rat_sub},
	{"rat_mul", FRACTION, rat_mul},
	{"rat_quo", FRACTION, rat_quo},
	{"harmonic", FRACTION, harmonic},
	{"float_mul", REAL, float_mul},
	{"float_quo", REAL, float_quo},
	{"float_sqrt", REAL, float_sqrt},
	{"float_parse", REAL, float_parse},
	{"float_text", TEXT, float_text},
};

const real_operation *find_real_operation(const char *name) {
	for (size_t i = 0; i < sizeof real_operations / sizeof *real_operations; i++)
		if (strcmp(real_operations[i].name, name) == 0)
			return &real_operations[i];
	return NULL;
}

real_loop *new_real_loop(long size, long prec, mpfr_rnd_t mode, long digits) {
	real_loop *l = calloc(1, sizeof *l);
	l->sets = calloc(size, sizeof *l->sets);
	l->size = size;
	l->mode = mode;
	l->text = calloc(digits + 16, 1);
	mpq_inits(l->fraction, l->term, NULL);
	mpfr_init2(l->real, prec);
	return l;
}

// init_exactly gives z the value of a hexadecimal text, with at least the precision of the results.
static void init_exactly(real_loop *l, mpfr_t z, const char *text) {
	mpfr_init2(z, 4 * strlen(text) + mpfr_get_prec(l->real));
	mpfr_set_str(z, text, 16, MPFR_RNDN);
	mpfr_prec_t least = mpfr_min_prec(z), usual = mpfr_get_prec(l->real);
	mpfr_prec_round(z, least > usual ? least : usual, MPFR_RNDN);
}

void set_real_operands(real_loop *l, const real_operation *op, long i, const char *x, const char *y, const char *digits, unsigned long n) {
	real_operands *o = &l->sets[i];
	int fractions = op->result == FRACTION;
	mpq_inits(o->a, o->b, NULL);
	mpq_set_str(o->a, fractions ? x : "0", 16);
	mpq_set_str(o->b, fractions ? y : "0", 16);
	init_exactly(l, o->x, fractions ? "0" : x);
	init_exactly(l, o->y, fractions ? "0" : y);
	o->digits = strdup(digits);
	o->n = n;
}

void repeat_real(real_loop *l, const real_operation *op, long n) {
	for (long i = 0; i < n; i++)
		op->run(l, &l->sets[i & (l->size - 1)]);
}

char *real_result_text(real_loop *l, const real_operation *op) {
	char *text;
	if (op->result == FRACTION)
		gmp_asprintf(&text, "%Zx/%Zx", mpq_numref(l->fraction), mpq_denref(l->fraction));
	else if (op->result == REAL)
		mpfr_asprintf(&text, "%Ra", l->real);
	else
		gmp_asprintf(&text, "0.%se%ld", l->text, (long)l->point);
	return text;
}

void free_real_loop(real_loop *l) {
	for (real_operands *o = l->sets; o < l->sets + l->size; o++) {
		mpq_clears(o->a, o->b, NULL);
		mpfr_clears(o->x, o->y, NULL);
		free(o->digits);
	}
	mpq_clears(l->fraction, l->term, NULL);
	mpfr_clear(l->real);
	free(l->text);
	free(l->sets);
	free(l);
}
