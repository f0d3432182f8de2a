package gcd

// The lengths, in words, from which each method is the faster. They come from
// BenchmarkCalibrate; tests lower them.
var (
	// halfThreshold is for the recursion within a half-GCD.
	halfThreshold = 80
	// plainThreshold and extendedThreshold are for half-GCDs against Lehmer's
	// steps, without and with a cofactor.
	plainThreshold    = 100
	extendedThreshold = 60
)

// maxRun is the most words that one assembly call handles. Tests lower it.
var maxRun = 1 << 13
