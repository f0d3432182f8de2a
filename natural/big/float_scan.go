package big

import (
	"fmt"
	"io"
	"strings"

	"example.com/bignum/internal/numeral"
	"example.com/bignum/internal/radix"
	"example.com/bignum/internal/rawmem"
)

// Scan lets package fmt scan a finite number into z, with any verb.
func (z *Float) Scan(s fmt.ScanState, ch rune) error {
	s.SkipSpace()
	token := floatToken{source: s, text: make([]byte, 0, 48)}
	token.read()
	text := rawmem.Text(token.text)
	if token.isWhole() {
		if _, done := z.tryParse(text, 0); done {
			return nil
		}
	}
	return z.Std().Scan(&replay{ScanState: s, start: strings.NewReader(text), err: token.err}, ch)
}

// A floatToken is the start of a number in one of the usual forms. It takes from its source
// only characters that math/big would take too.
type floatToken struct {
	source fmt.ScanState
	text   []byte
	// The last call of ReadRune gave these. The character is not yet in text.
	next rune
	size int
	err  error
}

func (t *floatToken) read() {
	t.next, t.size, t.err = t.source.ReadRune()
	t.takeOneOf("+-")
	base, hasDigits := 10, t.takeOneOf("0")
	if hasDigits && t.hasByte() && numeral.PrefixBase(t.next) != 0 {
		base, hasDigits = numeral.PrefixBase(t.next), false
		t.take()
	}
	digits := t.takeDigits(base)
	if t.takeOneOf(".") {
		digits += t.takeDigits(base)
	}
	if (hasDigits || digits > 0) && t.takeOneOf("eEpP") {
		t.takeOneOf("+-")
		t.takeDigits(10)
	}
	if t.err == nil {
		_ = t.source.UnreadRune() // it fails only where nothing was read
	}
}

// isWhole reports whether math/big would stop where read did, with no complaint about what follows.
func (t *floatToken) isWhole() bool {
	return t.err == io.EOF || t.hasByte() && t.next != '_' //nolint:errorlint // A reader ends with io.EOF itself.
}

func (t *floatToken) hasByte() bool { return t.err == nil && t.size == 1 }

func (t *floatToken) take() {
	t.text = append(t.text, byte(t.next))
	t.next, t.size, t.err = t.source.ReadRune()
}

func (t *floatToken) takeOneOf(characters string) (taken bool) {
	taken = t.hasByte() && strings.ContainsRune(characters, t.next)
	if taken {
		t.take()
	}
	return taken
}

func (t *floatToken) takeDigits(base int) (count int) {
	for digits := radix.Of(base); t.hasByte() && digits.IsDigit(byte(t.next)); count++ {
		t.take()
	}
	return count
}

// A replay is a ScanState with what was already read from it put back in front.
type replay struct {
	fmt.ScanState
	start     *strings.Reader
	err       error // what followed start, unless it is nil
	pastStart bool
}

func (*replay) SkipSpace() {}

func (r *replay) ReadRune() (c rune, size int, err error) {
	r.pastStart = r.start.Len() == 0
	switch {
	case !r.pastStart:
		return r.start.ReadRune()
	case r.err != nil:
		return 0, 0, r.err
	}
	return r.ScanState.ReadRune()
}

func (r *replay) UnreadRune() error {
	if r.pastStart {
		return r.ScanState.UnreadRune()
	}
	return r.start.UnreadRune()
}
