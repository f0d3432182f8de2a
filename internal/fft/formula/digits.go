package formula

// The widths of a digit, in bits.
const (
	MinWidth = 15
	MaxWidth = 19
)

// Group digits of any width fill a whole number of bytes.
const Group = 8

// Rounder plus a number of magnitude up to 2^51 lies where the float64 values are the integers.
const Rounder = 0x1.8p52

// Words is a back end that computes modulo 2^64.
type Words[V any] interface {
	AddWords(x, y V) V
	And(x, y V) V
	// Shift moves the bits up, or down for a negative distance. Zeros come in.
	Shift(x V, distance int) V
}

// Join returns the words that hold the digits of carry + Σ coefficients[i]·2^(i·width), and what lies
// above the last digit. The last word has junk above its digits. digitMask is 2^width − 1.
//
// The numbers are signed, so they come with a bias K, a multiple of 2^51 that keeps each running total positive.
// A carry has K>>width added, and a coefficient K − K>>width. Those terms cancel each other in the words.
func Join[V any](f Words[V], coefficients []V, carry, digitMask V, width int) (words []V, carryOut V) {
	pairs, excess := pairUp(f, coefficients, digitMask, width)
	words, carry = carryAlong(f, pairs, carry, 2*width)
	return words, f.AddWords(carry, excess)
}

// pairUp turns coefficients into half as many of twice the width, which halves the chain of carries. The second
// of a pair would overflow a word, so it passes all but its lowest digit on to the next pair. The last passes on the excess.
func pairUp[V any](f Words[V], coefficients []V, digitMask V, width int) (pairs []V, excess V) {
	for i := 0; i < len(coefficients); i += 2 {
		first, second := coefficients[i], coefficients[i+1]
		pair := f.AddWords(first, f.Shift(f.And(second, digitMask), width))
		if i > 0 {
			pair = f.AddWords(pair, excess)
		}
		pairs, excess = append(pairs, pair), f.Shift(second, -width)
	}
	return pairs, excess
}

// carryAlong starts each word from the running total at its lowest digit, and adds the coefficients that begin inside it.
func carryAlong[V any](f Words[V], coefficients []V, carry V, width int) (words []V, carryOut V) {
	for i, c := range coefficients {
		total := f.AddWords(c, carry)
		carry = f.Shift(total, -width)
		start, next := i*width, 64*len(words)
		if start > next-64 && start < next {
			words[len(words)-1] = f.AddWords(words[len(words)-1], f.Shift(c, start%64))
		}
		if next < start+width {
			words = append(words, f.Shift(total, start-next))
		}
	}
	return words, carry
}
