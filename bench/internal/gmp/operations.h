// The operations, by name. Each reads x, y, m, n, k, digits and as_double, and leaves its
// results in z, r, s, count, real and text, which has length bytes if it is not a string. t is a temporary.
#define OPERATIONS(X) \
	X(add, mpz_add(z, x, y)) \
	X(sub, mpz_sub(z, x, y)) \
	X(sub_or_zero, mpz_sub(z, x, y); if (mpz_sgn(z) < 0) mpz_set_ui(z, 0)) \
	X(inc, mpz_add_ui(z, x, 1)) \
	X(dec, mpz_sub_ui(z, x, 1)) \
	X(neg, mpz_neg(z, x)) \
	X(abs, mpz_abs(z, x)) \
	X(set, mpz_set(z, x)) \
	X(sum, mpz_add(z, x, y); mpz_add(z, z, m); mpz_add(z, z, x)) \
	X(product, mpz_mul(t, x, y); mpz_mul(z, t, m)) \
	X(cmp, count = sign(mpz_cmp(x, y))) \
	X(cmpabs, count = sign(mpz_cmpabs(x, y))) \
	X(equal, count = mpz_cmp(x, y) == 0) \
	X(mul, mpz_mul(z, x, y)) \
	X(square, mpz_mul(z, x, x)) \
	X(muladd, mpz_mul(z, x, y); mpz_add(z, z, m)) \
	X(muldiv, mpz_mul(t, x, y); mpz_tdiv_q(z, t, m)) \
	X(muldiv_floor, mpz_mul(t, x, y); mpz_fdiv_q(z, t, m)) \
	X(muldiv_ceil, mpz_mul(t, x, y); mpz_cdiv_q(z, t, m)) \
	X(pow, mpz_pow_ui(z, x, n)) \
	X(tdiv_qr, mpz_tdiv_qr(z, r, x, y)) \
	X(tdiv_q, mpz_tdiv_q(z, x, y)) \
	X(tdiv_r, mpz_tdiv_r(z, x, y)) \
	X(tdiv_ui, count = mpz_tdiv_ui(x, n)) \
	X(fdiv_qr, mpz_fdiv_qr(z, r, x, y)) \
	X(fdiv_q, mpz_fdiv_q(z, x, y)) \
	X(cdiv_q, mpz_cdiv_q(z, x, y)) \
	X(mod, mpz_mod(z, x, y)) \
	X(div_exact, mpz_tdiv_qr(z, t, x, y); count = mpz_sgn(t) == 0) \
	X(lsh, mpz_mul_2exp(z, x, n)) \
	X(rsh, mpz_fdiv_q_2exp(z, x, n)) \
	X(low_bits, mpz_fdiv_r_2exp(z, x, n)) \
	X(cons, mpz_mul_2exp(z, x, 1); mpz_setbit(z, 0)) \
	X(and, mpz_and(z, x, y)) \
	X(andnot, mpz_com(t, y); mpz_and(z, x, t)) \
	X(or, mpz_ior(z, x, y)) \
	X(xor, mpz_xor(z, x, y)) \
	X(not, mpz_com(z, x)) \
	X(bit, count = mpz_tstbit(x, n)) \
	X(setbit, mpz_set(z, x); mpz_setbit(z, n)) \
	X(bitlen, count = mpz_sizeinbase(x, 2)) \
	X(popcount, count = mpz_popcount(x)) \
	X(scan1, count = mpz_scan1(x, 0)) \
	X(get_str, mpz_get_str(text, n, x)) \
	X(set_str, mpz_set_str(z, digits, n)) \
	X(export_be, mpz_export(text, &length, 1, 1, 0, 0, x)) \
	X(export_le, mpz_export(text, &length, -1, 1, 0, 0, x)) \
	X(export_signed, twos_complement(t, x, n); mpz_export(text, &length, 1, 1, 0, 0, t)) \
	X(import_be, mpz_import(z, k, 1, 1, 0, 0, digits)) \
	X(import_le, mpz_import(z, k, -1, 1, 0, 0, digits)) \
	X(import_signed, mpz_import(z, k, 1, 1, 0, 0, digits); if (digits[0] < 0) { mpz_set_ui(t, 0); mpz_setbit(t, 8 * k); mpz_sub(z, z, t); }) \
	X(get_d, real = mpz_get_d(x)) \
	X(set_d, mpz_set_d(z, as_double)) \
	X(sqrt, mpz_sqrt(z, x)) \
	X(sqrtrem, mpz_sqrtrem(z, r, x)) \
	X(is_square, count = mpz_perfect_square_p(x) != 0) \
	X(root, mpz_root(z, x, n)) \
	X(rootrem, mpz_rootrem(z, r, x, n)) \
	X(is_power, count = mpz_perfect_power_p(x) != 0) \
	X(log, count = mpz_sizeinbase(x, n) - 1; mpz_ui_pow_ui(t, n, count); count -= mpz_cmp(t, x) > 0) \
	X(remove, count = mpz_remove(z, x, y)) \
	X(gcd, mpz_gcd(z, x, y)) \
	X(lcm, mpz_lcm(z, x, y)) \
	X(gcdext, mpz_gcdext(z, r, s, x, y)) \
	X(invert, mpz_invert(z, x, m)) \
	X(kronecker, count = mpz_kronecker(x, m)) \
	X(powm, mpz_powm(z, x, y, m)) \
	X(reduce, mpz_mod(z, x, m)) \
	X(addmod, mpz_add(z, x, y); if (mpz_cmp(z, m) >= 0) mpz_sub(z, z, m)) \
	X(submod, mpz_sub(z, x, y); if (mpz_sgn(z) < 0) mpz_add(z, z, m)) \
	X(mulmod, mpz_mul(t, x, y); mpz_tdiv_r(z, t, m)) \
	X(squaremod, mpz_mul(t, x, x); mpz_tdiv_r(z, t, m)) \
	X(lucas_lehmer, lucas_lehmer(z, t, m, n)) \
	X(sqrtmod, sqrt_modulo_3_mod_4(z, t, x, m)) \
	X(is_prime, count = passes(m)) \
	X(next_prime, mpz_nextprime(z, x)) \
	X(prev_prime, mpz_sub_ui(z, x, 1 + mpz_odd_p(x)); while (!passes(z)) mpz_sub_ui(z, z, 2)) \
	X(fac, mpz_fac_ui(z, n)) \
	X(mfac, mpz_mfac_uiui(z, n, k)) \
	X(primorial, mpz_primorial_ui(z, n)) \
	X(range, range_product(z, k, n)) \
	X(bin, mpz_bin_uiui(z, n, k)) \
	X(fib, mpz_fib_ui(z, n)) \
	X(lucnum, mpz_lucnum_ui(z, n)) \
	X(set_add, mpz_set(z, x); mpz_add(z, z, y)) \
	X(set_sub, mpz_set(z, x); mpz_sub(z, z, y)) \
	X(set_cmp, mpz_set(z, x); count = sign(mpz_cmp(z, y))) \
	X(set_mul, mpz_set(z, x); mpz_mul(z, z, y)) \
	X(set_mul_ui, mpz_set(z, x); mpz_mul_ui(z, z, n)) \
	X(set_addmul, mpz_set(z, m); mpz_addmul(z, x, y)) \
	X(set_submul_ui, mpz_set(z, x); mpz_submul_ui(z, x, n)) \
	X(set_div, mpz_set(z, x); mpz_fdiv_q(z, z, y)) \
	X(set_div_ui, mpz_set(z, x); count = mpz_fdiv_q_ui(z, z, n)) \
	X(set_mod, mpz_set(z, x); mpz_mod(z, z, y)) \
	X(set_lsh, mpz_set(z, x); mpz_mul_2exp(z, z, n)) \
	X(set_low_bits, mpz_set(z, x); mpz_fdiv_r_2exp(z, z, n)) \
	X(set_rsh, mpz_set(z, x); mpz_fdiv_q_2exp(z, z, n)) \
	X(digits_of_e, digits_of_e(z, t, mpz_get_ui(x), n); print(l)) \
	X(digits_of_fib, mpz_fib_ui(z, mpz_get_ui(x)); print(l)) \
	X(digits_of_mersenne, mpz_ui_pow_ui(z, 2, mpz_get_ui(x)); mpz_sub_ui(z, z, 1); print(l))
