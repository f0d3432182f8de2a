#include <gmp.h>

typedef struct { mpz_t x, y, m; unsigned long n, k; char *digits; double as_double; } operands;

typedef struct {
	operands *sets;
	long size, next;
	mpz_t z, r, s, t;
	long count;
	double real;
	char *text;
	size_t length;
} loop;

// An operation runs n times in a loop of its own, or once.
typedef struct {
	const char *name;
	void (*repeat)(loop *l, long n);
	void (*once)(loop *l, const operands *o);
} operation;

const operation *find_operation(const char *name);
void repeat_inline(loop *l, const operation *op, long n);
void repeat_calls(loop *l, const operation *op, long n);
