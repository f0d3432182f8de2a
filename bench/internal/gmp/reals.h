// The loops over GMP's fractions and MPFR's floats.

#include <gmp.h>
#include <mpfr.h>

typedef struct {
	mpq_t a, b;
	mpfr_t x, y;
	char *digits;
	unsigned long n;
} real_operands;

typedef struct {
	real_operands *sets;
	long size; // a power of two
	mpfr_rnd_t mode;
	mpq_t fraction, term;
	mpfr_t real;
	char *text;
	mpfr_exp_t point;
} real_loop;

typedef enum { FRACTION, REAL, TEXT } real_result;

typedef struct {
	const char *name;
	real_result result;
	void (*run)(real_loop *, real_operands *);
} real_operation;

// find_real_operation returns NULL for an unknown name.
const real_operation *find_real_operation(const char *name);

// new_real_loop makes room for sets of operands, and for results of prec bits or of so many digits.
real_loop *new_real_loop(long size, long prec, mpfr_rnd_t mode, long digits);
void set_real_operands(real_loop *l, const real_operation *op, long i, const char *x, const char *y, const char *digits, unsigned long n);
void repeat_real(real_loop *l, const real_operation *op, long n);

// real_result_text returns the last result, which the caller frees.
char *real_result_text(real_loop *l, const real_operation *op);
void free_real_loop(real_loop *l);
