// GMP's side of BenchmarkProcess: "once job size" does what bench/internal/once,
// examples/mersenne -digits or examples/pi -digits does, and prints the same.
#include <gmp.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static uint64_t state = 88172645463325252u;

static uint64_t next(void) {
	state ^= state << 13;
	state ^= state >> 7;
	return state ^= state << 17;
}

static void operand(mpz_t z, unsigned long bits) {
	mp_size_t n = bits / 64;
	mpz_init(z);
	mp_limb_t *words = mpz_limbs_write(z, n);
	for (mp_size_t i = 0; i < n; i++) words[i] = next();
	mpz_limbs_finish(z, n);
}

static void report(const mpz_t z) { printf("%lu\n", mpz_fdiv_ui(z, UINT64_MAX - 58)); }

static void series(mpz_t p, mpz_t q, mpz_t t, unsigned long a, unsigned long b, int last) {
	if (b - a == 1) {
		mpz_set_ui(p, (6 * b - 5) * (2 * b - 1));
		mpz_mul_si(p, p, -(long)(6 * b - 1));
		mpz_set_ui(q, b * b);
		mpz_mul_ui(q, q, b);
		mpz_mul_ui(q, q, 10939058860032000u);
		mpz_mul_ui(t, p, 13591409 + 545140134 * b);
		return;
	}
	mpz_t p2, q2, t2;
	mpz_inits(p2, q2, t2, NULL);
	series(p, q, t, a, (a + b) / 2, 0);
	series(p2, q2, t2, (a + b) / 2, b, last);
	mpz_mul(t, t, q2);
	mpz_mul(t2, t2, p);
	mpz_add(t, t, t2);
	mpz_mul(q, q, q2);
	if (!last) mpz_mul(p, p, p2);
	mpz_clears(p2, q2, t2, NULL);
}

static void pi(unsigned long decimals) {
	unsigned long guard = 18, places = decimals + guard;
	mpz_t p, q, t, root;
	mpz_inits(p, q, t, root, NULL);
	series(p, q, t, 0, places / 14 + 2, 1);
	mpz_clear(p);
	mpz_addmul_ui(t, q, 13591409);
	long excess = (long)mpz_sizeinbase(q, 2) - (long)(places * log2(10)) - 64;
	if (excess > 0) {
		mpz_tdiv_q_2exp(q, q, excess);
		mpz_tdiv_q_2exp(t, t, excess);
	}
	mpz_ui_pow_ui(root, 10, 2 * places);
	mpz_mul_ui(root, root, 426880ul * 426880 * 10005);
	mpz_sqrt(root, root);
	mpz_mul(q, q, root);
	mpz_clear(root);
	mpz_tdiv_q(q, q, t);
	mpz_clear(t);
	mpz_tdiv_q_ui(q, q, 1000000000000000000u);
	printf("3.%s\n", mpz_get_str(NULL, 10, q) + 1);
}

int main(int argc, char **argv) {
	if (argc != 3) return 2;
	const char *job = argv[1];
	unsigned long size = strtoul(argv[2], NULL, 10);
	mpz_t x, y, z, r;
	mpz_inits(z, r, NULL);
	if (strcmp(job, "Pi") == 0) {
		pi(size);
		return 0;
	} else if (strcmp(job, "Mersenne") == 0) {
		mpz_ui_pow_ui(z, 2, size);
		mpz_sub_ui(z, z, 1);
		puts(mpz_get_str(NULL, 10, z));
		return 0;
	} else if (strcmp(job, "String") == 0) {
		operand(x, size);
		puts(mpz_get_str(NULL, 10, x));
		return 0;
	} else if (strcmp(job, "Mul") == 0) {
		operand(x, size);
		operand(y, size);
		mpz_mul(z, x, y);
	} else if (strcmp(job, "DivMod") == 0) {
		operand(x, 2 * size);
		operand(y, size);
		mpz_tdiv_qr(z, r, x, y);
		report(r);
	} else if (strcmp(job, "Sqrt") == 0) {
		operand(x, size);
		mpz_sqrt(z, x);
	} else if (strcmp(job, "GCD") == 0) {
		operand(x, size);
		operand(y, size);
		mpz_gcd(z, x, y);
	} else if (strcmp(job, "Parse") == 0) {
		size_t n = size / 10 * 3;
		char *digits = calloc(n + 1, 1);
		for (size_t i = 0; i < n; i++) digits[i] = '0' + (next() >> 32) % 10;
		mpz_set_str(z, digits, 10);
	} else {
		return 2;
	}
	report(z);
	return 0;
}
