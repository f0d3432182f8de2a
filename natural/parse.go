package natural

import (
	"strings"

	"example.com/bignum/internal/double"
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/numeral"
	"example.com/bignum/internal/radix"
	"example.com/bignum/internal/rawmem"
)

// Parse reads a decimal number, or one with a prefix 0x, 0o or 0b. It may start
// with a plus sign, and single underscores may separate digits, as in Go source.
// Leading zeros do not mean octal: "010" is ten. An error is a [*ParseError].
func Parse(s string) (Natural, error) { return ParseBase(s, 0) }

// ParseBase reads a number in a base from 2 to 62, with an optional plus sign but
// no prefix or underscore. Up to base 36 the case of letters does not matter;
// above it a to z are 10 to 35 and A to Z are 36 to 61. Base 0 means [Parse], and
// any other gives [ErrArgument].
func ParseBase(s string, base int) (Natural, error) {
	if v, ok := parseInline(s, base); ok {
		return inline(v), nil
	}
	return parser{text: s, base: base, limit: MaxBits}.natural(nil)
}

// MustParse returns the number that [Parse] reads from s, and panics on an error. It is meant for
// constants.
func MustParse(s string) Natural { return must(Parse(s)) }

// ParseInt reads a decimal number, or one with a prefix 0x, 0o or 0b, after an optional plus or minus
// sign. [Parse] has the details of the syntax. An error is a [*ParseError].
func ParseInt(s string) (Int, error) { return ParseIntBase(s, 0) }

// ParseIntBase reads a number in a base from 2 to 62, after an optional plus or minus sign. Base 0 means
// [ParseInt]. [ParseBase] describes the digits.
func ParseIntBase(s string, base int) (Int, error) {
	digits, negative := strings.CutPrefix(s, "-")
	if v, ok := parseInline(digits, base); ok {
		return inlineInt(v, asBit(negative)), nil
	}
	return parser{text: s, base: base, limit: MaxBits}.int(nil)
}

// MustParseInt returns the number that [ParseInt] reads from s, and panics on an error. It is meant for
// constants.
func MustParseInt(s string) Int { return must(ParseInt(s)) }

// parseInline reads, in one pass, the plain digits of an inline value. It leaves all else to a parser.
func parseInline(s string, base int) (v double.Word, ok bool) {
	if base == 0 {
		base, s = numeral.CutPrefix(s)
	}
	switch {
	case base == 10:
		return radix.Decimal(s)
	case base >= 2 && base <= radix.MaxBase:
		return radix.Of(base).ParseDouble(s)
	}
	return v, false
}

func must[T Natural | Int](x T, err error) T {
	if err != nil {
		panic(err)
	}
	return x
}

// A parser reads one number of at most limit bits.
type parser struct {
	text  string
	base  int
	limit int
}

func (p parser) natural(j *job.Job) (Natural, error) {
	if strings.HasPrefix(p.text, "+") {
		return p.magnitude(j, 1)
	}
	return p.magnitude(j, 0)
}

func (p parser) int(j *job.Job) (Int, error) {
	if strings.HasPrefix(p.text, "-") {
		abs, err := p.magnitude(j, 1)
		return signed(abs, true), err
	}
	abs, err := p.natural(j)
	return abs.Int(), err
}

// magnitude reads what follows the sign, from offset start.
func (p parser) magnitude(j *job.Job, start int) (Natural, error) {
	base, digits := p.base, p.text[start:]
	if base == 0 {
		base, digits = numeral.CutPrefix(digits)
	} else if err := baseError(base); err != nil {
		return Natural{}, err
	}
	prefixed := start+len(digits) < len(p.text)
	start = len(p.text) - len(digits)
	b := radix.Of(base)
	// Each run of digits ends the text, or is followed by an underscore and another run.
	for at := start; ; at++ {
		n := span(j, p.text[at:], b)
		at += n
		separated := p.base == 0 && at < len(p.text) && p.text[at] == '_' && (n > 0 || (prefixed && at == start))
		if !separated {
			if n == 0 || at < len(p.text) {
				return Natural{}, p.syntaxError(at, base)
			}
			if n < len(digits) {
				return p.separatedValue(j, digits, b)
			}
			return p.value(j, digits, b)
		}
	}
}

// span returns the number of digits that s starts with.
func span(j *job.Job, s string, b *radix.Base) (n int) {
	const run = 8 * job.LinearRun
	for {
		j.Tick(0)
		digits := b.Span(s[n:min(n+run, len(s))])
		n += digits
		if digits < run {
			return n
		}
	}
}

// separatedValue is value for digits with underscores among them.
func (p parser) separatedValue(j *job.Job, digits string, b *radix.Base) (Natural, error) {
	digits = strings.TrimLeft(digits, "0_")
	leastBits := b.MinBits(max(len(digits)-strings.Count(digits, "_"), 1))
	if leastBits > int64(p.limit) { // before the copy
		return Natural{}, p.tooLarge()
	}
	if leastBits <= 64*inlineWords { // an inline value must not allocate
		joined := make([]byte, 0, 64*inlineWords)
		for i := range len(digits) {
			if digits[i] != '_' {
				joined = append(joined, digits[i])
			}
		}
		if v, ok := b.ParseDouble(rawmem.Text(joined)); ok && v.BitLen() <= p.limit {
			return inline(v), nil
		}
	}
	return p.value(j, strings.ReplaceAll(digits, "_", ""), b)
}

// value converts digits that are known to be valid.
func (p parser) value(j *job.Job, digits string, b *radix.Base) (Natural, error) {
	short, long, fits := b.Parse(j, digits, p.limit, newWords)
	if !fits {
		return Natural{}, p.tooLarge()
	}
	return mustFit(short, long, fits), nil
}
