package big

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"

	"example.com/bignum/internal/inplace"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/numeral"
	"example.com/bignum/internal/radix"
	"example.com/bignum/internal/rawmem"
	"example.com/bignum/internal/temp"
	"example.com/bignum/natural"
)

// The texts are those that programs have seen from math/big.
var (
	errNoDigits  = errors.New("number has no digits")
	errSeparator = errors.New("'_' must separate successive digits")
	errVerb      = errors.New("Int.Scan: invalid verb")
)

// SetString sets z to the value of s, which may have a sign, in a base from 2 to 62. Base 0
// reads an integer literal of Go: a prefix 0b, 0o, 0x or just 0 gives the base, and underscores
// may separate digits. It returns z and true, or nil and false, and z is then undefined.
func (z *Int) SetString(s string, base int) (*Int, bool) {
	if s == "" {
		return nil, false
	}
	if rest, err := z.parse(s, base, nil); err != nil || rest != "" {
		return nil, false
	}
	return z, true
}

// notation returns the base of a literal that starts with 0 and then c, and whether c is part of the prefix.
func notation(c byte) (base int, isPrefix bool) {
	base = numeral.PrefixBase(rune(c))
	return cmp.Or(base, 8), base != 0
}

// parse sets z to the number at the start of the nonempty s, and returns what follows it. cause,
// unless nil, is what cut s short. After an error, z has the digits so far and its former sign.
func (z *Int) parse(s string, base int, cause error) (rest string, err error) {
	storage, negative := z.storage(), s[0] == '-'
	if negative || s[0] == '+' {
		s = s[1:]
	}
	if base == 10 || base == 0 && len(s) > 0 && s[0] != '0' {
		if v, ok := radix.Decimal(s); ok && cause == nil {
			z.set(inplace.SetDouble(storage, v), negative)
			return "", nil
		}
	}
	literal, prefixed := base == 0, false
	switch {
	case literal && len(s) > 1 && s[0] == '0':
		base, prefixed = notation(s[1])
		if prefixed {
			s = s[2:]
		}
	case literal:
		base = 10
	case base < 2 || base > MaxBase:
		panic(fmt.Sprintf("invalid number base %d", base))
	}
	b := radix.Of(base)
	n := b.Span(s)
	digits := s[:n]
	err = cause
	if literal && n < len(s) && s[n] == '_' {
		for n < len(s) && s[n] == '_' {
			n += 1 + b.Span(s[n+1:])
		}
		if err == nil && (s[0] == '_' && !prefixed || s[n-1] == '_' || strings.Contains(s[:n], "__")) {
			err = errSeparator
		}
		digits = strings.ReplaceAll(s[:n], "_", "")
	}
	if digits == "" {
		err = errNoDigits
	} else if storage == nil && (base == 2 || base == 4 || base == 16) {
		storage = []uint64{} // reflect.DeepEqual can tell that math/big then has words for a zero
	}
	if err != nil {
		negative = z.isNegative()
	}
	short, words, fits := b.Parse(nil, digits, maxBits(), z.place)
	if !fits {
		return "", natural.ErrTooLarge
	}
	if words == nil {
		words = inplace.SetDouble(storage, short)
	}
	z.set(words, negative)
	return s[n:], err
}

// digitsOf returns, in scratch, the whole number that the digits of r spell without their point.
// The caller has seen that it is within the limit.
func digitsOf(j *job.Job, r numeral.Real) []uint64 {
	text := j.Bytes(len(r.Whole) + len(r.Fraction))[:0]
	text = append(text, r.Whole...)
	text = append(text, r.Fraction...)
	short, long, _ := radix.Of(r.Base).Parse(j, rawmem.Text(text), maxBits(), (*job.Job).Words)
	if long == nil {
		return temp.Double(j, short)
	}
	return long
}

// Scan implements [fmt.Scanner]. The verbs b, o, d, x and X give the base, and s and v read a literal of Go.
func (z *Int) Scan(s fmt.ScanState, ch rune) error {
	s.SkipSpace()
	var base int
	switch ch {
	case 'b':
		base = 2
	case 'o':
		base = 8
	case 'd':
		base = 10
	case 'x', 'X':
		base = 16
	case 's', 'v':
	default:
		return errVerb
	}
	token, err := readToken(s, base)
	if len(token) == 0 {
		return err
	}
	if err == io.EOF { //nolint:errorlint // A reader ends with io.EOF itself.
		err = nil
	}
	_, err = z.parse(rawmem.Text(token), base, err)
	return err
}

// readToken returns the characters of a number, and the one after them, which it also gives back to s.
func readToken(s fmt.ScanState, base int) (token []byte, err error) {
	token = make([]byte, 0, 48)
	digits, start := radix.Of(cmp.Or(base, 10)), 0
	for {
		r, size, err := s.ReadRune()
		if err == nil && size != 1 {
			err = fmt.Errorf("invalid rune %#U", r)
		}
		if err != nil {
			return token, err
		}
		c, accepted := byte(r), false
		switch {
		case len(token) == 0 && (c == '-' || c == '+'):
			start, accepted = 1, true
		case base == 0 && len(token) == start+1 && token[start] == '0':
			var prefixBase int
			prefixBase, accepted = notation(c)
			digits = radix.Of(prefixBase)
		}
		token = append(token, c)
		if !accepted && !digits.IsDigit(c) && (base != 0 || c != '_') {
			_ = s.UnreadRune() // it fails only where nothing was read
			return token, nil
		}
	}
}
