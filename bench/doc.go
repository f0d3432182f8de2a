// Package bench times this module beside math/big and, with -tags gmp or flint, beside
// GMP, MPFR or FLINT. It holds only benchmarks; docs/performance.md has the results.
//
// BenchmarkTime runs each contender alone, under names such as
// op=Mul/bits=4096/impl=big-new that benchstat can group:
//
//	go test -run - -bench Time/op=Mul -count 6 ./bench | benchstat -col /impl -
//
// BenchmarkRatio lets the contenders take turns and reports the median of our
// time divided by theirs, which holds on a machine whose speed drifts:
//
//	go test -tags gmp -run - -bench Ratio -cpu 1 ./bench
//
// The contenders are bignum; big-new and big-reused, which are math/big into a
// new Int and into a reused one; and gmp, into a reused mpz_t, looping in C.
// math/big is left out above 2^22 bits, where it takes minutes, unless
// -bigbits raises that limit. With -tags flint there is also flint, into a reused
// fmpz. That needs FLINT 3 with its transform; CGO_CFLAGS and CGO_LDFLAGS can say where it is.
//
// BenchmarkProcess runs whole programs from a cold start, in turn with the same
// programs on GMP, and reports their times and peaks of resident memory. It needs Linux
// and GNU time. -scale multiplies its sizes.
//
//	go test -tags gmp -run - -bench Process/job=Mersenne -benchtime 3x ./bench
//
// BenchmarkSurvey takes every operation, on operands of many shapes, checks each
// result against GMP, and reports our time divided by GMP's.
//
//	go test -tags gmp -run - -bench Survey/op=Div$ -cpu 1 -benchtime 100ms ./bench
//
// BenchmarkInPlace times the quickest operations of natural/big's Int and of Accumulator beside
// math/big and GMP, all into reused results. BenchmarkMethods times every method of that Int
// beside math/big's, into a reused receiver and into a new one.
//
//	go test -tags gmp -run - -bench 'InPlace/type=Int/op=Mul' -cpu 1 ./bench
//
// BenchmarkRat and BenchmarkFloat time the other two types of natural/big beside math/big and, with
// -tags gmp, beside GMP's mpq and MPFR. BenchmarkForwarded samples their methods that only call
// math/big, and BenchmarkDigitsOfE compares Floats with Ints at one job.
//
//	go test -tags gmp -run - -bench 'Rat$|Float$|Forwarded|DigitsOfE' -cpu 1 -benchtime 1x ./bench
//
// BenchmarkResidue, BenchmarkFolding, BenchmarkPowers and BenchmarkLucasLehmer time modular loops,
// each beside GMP or beside one of our own plain operations.
//
// BenchmarkFactor and BenchmarkBetween time natural/primes beside PARI, and need its command gp.
// BenchmarkFactorWorkers and BenchmarkFactorCancel time FactorWithin on two workers, and how soon it stops.
// BenchmarkFactorReach goes up to 90 digits, and takes a long time.
//
// BenchmarkTrivial gives the methods of Int methods 0, ±1, 2 and powers of two beside long operands.
//
// BenchmarkKernels times the calls that are mostly one scalar kernel, for each word product,
// beside math/big. internal/measure/cyclemodel runs it for a processor that is not at hand.
//
// Short operands come from 64 sets in rotation, or as many as -sets says.
//
// BenchmarkBusy and BenchmarkBusyCall compare all workers with one, beside busy
// goroutines and with GOMAXPROCS far above the cores.
package bench
