package natural

import (
	"database/sql/driver"
	"fmt"
	"io"
	"log/slog"

	"example.com/bignum/internal/inplace"
)

// identity says which Accumulator a value is, or was copied from, and when.
//
// The encoders are its methods, so that they are in the method set of Accumulator
// as well as of its pointer. A codec that is handed a struct by value cannot call
// pointer methods, and would write the number as an empty struct.
type identity struct {
	self    *Accumulator // set by the first change; in a copy it points elsewhere
	version uint64       // counts changes from a random start, unlike an earlier Accumulator's at the same address
	initial *Int         // the value until the first change, if a decoder gave it one
}

// original returns the Accumulator that has the value: the receiver, or the one
// it was copied from, which must not have changed since.
func (a identity) original() *Accumulator {
	if a.self.identity != a {
		panic(errCopied)
	}
	return a.self
}

func (a identity) snapshot() Int {
	switch {
	case a.self != nil:
		return a.original().Int()
	case a.initial != nil:
		return *a.initial
	}
	return Int{}
}

// IsZero reports whether a is 0.
func (a identity) IsZero() bool { // here, since codecs ask it of a field that they may omit
	if a.self == nil {
		return a.snapshot().IsZero()
	}
	return a.original().Sign() == 0
}

// Format prints a for package fmt, with the verbs that [Natural.Format] lists.
func (a identity) Format(s fmt.State, verb rune) { a.snapshot().Format(s, verb) }

// LogValue makes [log/slog] log the decimal text of a.
func (a identity) LogValue() slog.Value { return a.snapshot().LogValue() }

// AppendText appends the decimal text of a to b. The error is always nil.
func (a identity) AppendText(b []byte) ([]byte, error) { return a.snapshot().AppendText(b) }

// MarshalText returns the decimal text of a. The error is always nil.
func (a identity) MarshalText() ([]byte, error) { return a.snapshot().MarshalText() }

// MarshalJSON returns a as a quoted decimal string. The error is always nil.
func (a identity) MarshalJSON() ([]byte, error) { return a.snapshot().MarshalJSON() }

// AppendBinary appends the binary form of a to b: a byte for the sign, then the big-endian bytes of
// the absolute value, as [Int.AppendBinary] describes. The error is always nil.
func (a identity) AppendBinary(b []byte) ([]byte, error) { return a.snapshot().AppendBinary(b) }

// MarshalBinary returns a byte for the sign of a, then the big-endian bytes of its absolute value,
// as [Int.AppendBinary] describes. The error is always nil.
func (a identity) MarshalBinary() ([]byte, error) { return a.snapshot().MarshalBinary() }

// GobEncode encodes a for [encoding/gob], in bytes that an Int or a big.Int can also decode. The
// error is always nil.
func (a identity) GobEncode() ([]byte, error) { return a.snapshot().GobEncode() }

// MarshalCBOR returns a as a CBOR integer if it fits one, and otherwise as a bignum. The error is
// always nil.
func (a identity) MarshalCBOR() ([]byte, error) { return a.snapshot().MarshalCBOR() }

// MarshalBSONValue returns a as a decimal string, for version 2 of MongoDB's driver. A number too
// long for a BSON string gives [ErrTooLarge].
func (a identity) MarshalBSONValue() (kind byte, data []byte, err error) {
	return a.snapshot().MarshalBSONValue()
}

// EncodeRLP writes a to w in Ethereum's RLP, and returns the writer's error. If a is negative, it
// writes nothing and returns [ErrNegative].
func (a identity) EncodeRLP(w io.Writer) error { return a.snapshot().EncodeRLP(w) }

// Value gives a to a database driver, as a decimal string. The error is always nil.
func (a identity) Value() (driver.Value, error) { return a.snapshot().Value() }

// decode runs a decoder of Int on the value of a, which null leaves as it is.
// Codecs move what they have decoded, as when a slice grows, so decoding does not
// count as a first change: until one, copies share words that nothing writes.
func (a *Accumulator) decode(into func(*Int) error) error {
	x := a.Int()
	if err := into(&x); err != nil {
		return err
	}
	if a.self != nil {
		a.SetInt(x)
	} else {
		a.initial, a.number = &x, inplace.Value{Words: x.Abs().Words(), Negative: x.isNegative()}
	}
	return nil
}

// UnmarshalText sets a to the number in text, which is decimal unless it has a prefix 0x, 0o or 0b.
// Bad text gives a [*ParseError] and leaves a unchanged. [Int.UnmarshalText] has the details.
func (a *Accumulator) UnmarshalText(text []byte) error {
	return a.decode(func(x *Int) error { return x.UnmarshalText(text) })
}

// UnmarshalJSON sets a to a whole JSON number, quoted or bare. Null or an error leaves a unchanged.
// [Natural.UnmarshalJSON] describes the forms and their limits.
func (a *Accumulator) UnmarshalJSON(data []byte) error {
	return a.decode(func(x *Int) error { return x.UnmarshalJSON(data) })
}

// UnmarshalBinary sets a from the bytes that [Accumulator.MarshalBinary] returns. Data in another
// form gives [ErrSyntax] and leaves a unchanged.
func (a *Accumulator) UnmarshalBinary(data []byte) error {
	return a.decode(func(x *Int) error { return x.UnmarshalBinary(data) })
}

// GobDecode sets a from the gob encoding of an Accumulator, a Natural, an Int or a big.Int. Data in
// another form gives [ErrSyntax] and leaves a unchanged.
func (a *Accumulator) GobDecode(data []byte) error { return a.UnmarshalBinary(data) }

// UnmarshalCBOR sets a to a CBOR integer or bignum. Null, undefined or an error leaves a unchanged.
// [Natural.UnmarshalCBOR] lists the other forms that it reads.
func (a *Accumulator) UnmarshalCBOR(data []byte) error {
	return a.decode(func(x *Int) error { return x.UnmarshalCBOR(data) })
}

// UnmarshalBSONValue sets a to a BSON number or decimal string whose value is whole. Null gives
// zero, and an error leaves a unchanged. [Natural.UnmarshalBSONValue] has the details.
func (a *Accumulator) UnmarshalBSONValue(kind byte, data []byte) error {
	return a.decode(func(x *Int) error { return x.UnmarshalBSONValue(kind, data) })
}

// Scan sets a to the whole number in a database column. NULL, a fraction, or a float that may have
// lost digits is an error, and leaves a unchanged. [Natural.Scan] lists the types that it accepts.
func (a *Accumulator) Scan(src any) error {
	return a.decode(func(x *Int) error { return x.Scan(src) })
}
