package contract

// The parameters of each kind of kernel in package fft.
const (
	PassParams    = "x []uint64, pitch, run int, twiddles []float64"
	FirstParams   = "z []uint64, pitch, run int, bits []byte, bitsPitch, width int, twiddles []float64, cutter *[5][8]uint64"
	TailParams    = "x, y []uint64, twiddles, perLane []float64"
	CombineParams = "x, a, b, c, d []uint64, sign float64, twiddles, perLane []float64"
	JoinParams    = "z []uint64, zPitch int, x []uint64, pitch int, scale, rounder float64, carries *[8]uint64"
)
