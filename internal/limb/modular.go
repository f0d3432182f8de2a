package limb

// AddMod sets z = x + y modulo m, for a sum below 2m. z and x are as long as m, and y may be shorter.
func AddMod(z, x, y, m []uint64) {
	carry := Add(z, x, y)
	if carry != 0 || Cmp(z, m) >= 0 {
		Sub(z, z, m)
	}
}

// SubMod sets z = x − y modulo m, for operands below m. z and x are as long as m, and y may be shorter.
func SubMod(z, x, y, m []uint64) {
	borrow := Sub(z, x, y)
	if borrow != 0 {
		Add(z, z, m)
	}
}
