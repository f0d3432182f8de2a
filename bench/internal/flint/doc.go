// Package flint runs FLINT's integers for the benchmarks. It needs -tags flint and
// FLINT 3, built with its transform (fft_small); without the tag, Has is always false.
package flint
