package gcd

// A side names one number of a pair.
type side uint8

const (
	first side = iota
	second
)

// A symbol follows a Jacobi symbol through steps, knowing only their quotients
// modulo 4 (Möller, "Efficient computation of the Jacobi symbol", 2019). It stands
// for ±(a | b) or ±(b | a). Bits 0–1 hold a modulo 4 and bits 2–3 hold b modulo 4.
type symbol uint8

const (
	overSecond symbol = 1 << 4 // b is the denominator, which is always odd
	negated    symbol = 1 << 5
	symbols           = 1 << 6
)

// newSymbol returns (a | b), given their low words.
func newSymbol(a, b uint64) symbol { return symbol(a&3|b&3<<2) | overSecond }

// sign returns the sign that s puts before its symbol.
func (s symbol) sign() int {
	if s&negated != 0 {
		return -1
	}
	return 1
}

// after returns s once q times the other number has been taken from the reduced one.
func (s symbol) after(reduced side, q uint64) symbol { return transitions[reduced&1][q&3][s%symbols] }

// Four subtractions change nothing, so each quotient is up to three of them.
var transitions = func() (t [2][4][symbols]symbol) {
	for reduced := range t {
		for start := range symbol(symbols) {
			for q, s := 0, start; q < 4; q, s = q+1, s.afterSubtraction(side(reduced)) {
				t[reduced][q][start] = s
			}
		}
	}
	return t
}()

func (s symbol) afterSubtraction(reduced side) symbol {
	place := 2 * reduced
	x, other := s>>place&3, s>>(2-place)&3
	if isDenominator := (s&overSecond != 0) == (reduced == second); isDenominator {
		// An odd numerator changes places with it, by reciprocity. Under an even
		// one, (other | x) and (other | x − other) differ only if other is 2 and x is 3.
		if other%2 == 1 {
			s ^= overSecond
		}
		if x == 3 && other >= 2 {
			s ^= negated
		}
	}
	return s&^(3<<place) | (x-other)&3<<place
}
