// Package postgres tests Natural and Int against a real PostgreSQL, through pgx.
// It is a module of its own, so that users of the library never download pgx.
// From the root of the repository:
//
//	.ci/postgres go test -C internal/_postgres ./...
//
// The tests connect to the URL in BIGNUM_POSTGRES, and skip if it is not set.
// They create only temporary tables.
package postgres
