package limb

// These are for callers that count nanoseconds. They are inlined, and check no length.

// HasFixed reports whether the processor has kernels that hold a number of n > 0 words in registers.
func HasFixed(n int) bool { return hasFixed(n) }

// MulFixed is [Mul] for two operands of n words, where [HasFixed] holds. z may be x, but not y.
func MulFixed(z, x, y *uint64, n int) { mulFixed(z, x, y, n) }

// DivFixed is [Head.DivShort] with no Head, for a divisor of n ≥ 2 words, where [HasFixed]
// holds, and a dividend of at most [ShortWords]. r may not be nil.
func DivFixed(q, r, x, d *uint64, digits, n int) { divFixed(q, r, x, d, digits, n) }

// MediumWords is the length up to which the calls inside [Add] and [Sub] show beside their work.
const MediumWords = 96

// AddMedium is [Add] for up to [MediumWords].
func AddMedium(z, x, y []uint64) uint64 { return addScalar(z, x, y, 0) }

// SubMedium is [Sub] for up to [MediumWords].
func SubMedium(z, x, y []uint64) uint64 { return subScalar(z, x, y, 0) }
