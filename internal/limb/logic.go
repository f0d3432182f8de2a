package limb

// And sets z = x & y over len(z) words.
func And(z, x, y []uint64) {
	x, y = x[:len(z)], y[:len(z)]
	for i := range z {
		z[i] = x[i] & y[i]
	}
}

// AndNot sets z = x &^ y over len(z) words.
func AndNot(z, x, y []uint64) {
	x, y = x[:len(z)], y[:len(z)]
	for i := range z {
		z[i] = x[i] &^ y[i]
	}
}

// Or sets z = x | y over len(z) words.
func Or(z, x, y []uint64) {
	x, y = x[:len(z)], y[:len(z)]
	for i := range z {
		z[i] = x[i] | y[i]
	}
}

// Xor sets z = x ^ y over len(z) words.
func Xor(z, x, y []uint64) {
	x, y = x[:len(z)], y[:len(z)]
	for i := range z {
		z[i] = x[i] ^ y[i]
	}
}
