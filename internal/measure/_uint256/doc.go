// Package uint256 times this module beside holiman/uint256, whose numbers are four
// words that change in place, and beside the fields that gnark-crypto generates for single primes.
// It holds only benchmarks; docs/performance.md has the results.
//
//	go test -C internal/measure/_uint256 -run - -bench . -cpu 1
package uint256
