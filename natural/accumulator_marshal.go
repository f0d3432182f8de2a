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

// Format is like [Int.Format].
func (a identity) Format(s fmt.State, verb rune) { a.snapshot().Format(s, verb) }

// LogValue is like [Int.LogValue].
func (a identity) LogValue() slog.Value { return a.snapshot().LogValue() }

// AppendText is like [Int.AppendText].
func (a identity) AppendText(b []byte) ([]byte, error) { return a.snapshot().AppendText(b) }

// MarshalText is like [Int.MarshalText].
func (a identity) MarshalText() ([]byte, error) { return a.snapshot().MarshalText() }

// MarshalJSON is like [Int.MarshalJSON].
func (a identity) MarshalJSON() ([]byte, error) { return a.snapshot().MarshalJSON() }

// AppendBinary is like [Int.AppendBinary].
func (a identity) AppendBinary(b []byte) ([]byte, error) { return a.snapshot().AppendBinary(b) }

// MarshalBinary is like [Int.MarshalBinary].
func (a identity) MarshalBinary() ([]byte, error) { return a.snapshot().MarshalBinary() }

// GobEncode is like [Int.GobEncode].
func (a identity) GobEncode() ([]byte, error) { return a.snapshot().GobEncode() }

// MarshalCBOR is like [Int.MarshalCBOR].
func (a identity) MarshalCBOR() ([]byte, error) { return a.snapshot().MarshalCBOR() }

// MarshalBSONValue is like [Int.MarshalBSONValue].
func (a identity) MarshalBSONValue() (kind byte, data []byte, err error) {
	return a.snapshot().MarshalBSONValue()
}

// EncodeRLP is like [Int.EncodeRLP].
func (a identity) EncodeRLP(w io.Writer) error { return a.snapshot().EncodeRLP(w) }

// Value is like [Int.Value].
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

// UnmarshalText is like [Int.UnmarshalText].
func (a *Accumulator) UnmarshalText(text []byte) error {
	return a.decode(func(x *Int) error { return x.UnmarshalText(text) })
}

// UnmarshalJSON is like [Int.UnmarshalJSON].
func (a *Accumulator) UnmarshalJSON(data []byte) error {
	return a.decode(func(x *Int) error { return x.UnmarshalJSON(data) })
}

// UnmarshalBinary is like [Int.UnmarshalBinary].
func (a *Accumulator) UnmarshalBinary(data []byte) error {
	return a.decode(func(x *Int) error { return x.UnmarshalBinary(data) })
}

// GobDecode is like [Int.GobDecode].
func (a *Accumulator) GobDecode(data []byte) error { return a.UnmarshalBinary(data) }

// UnmarshalCBOR is like [Int.UnmarshalCBOR].
func (a *Accumulator) UnmarshalCBOR(data []byte) error {
	return a.decode(func(x *Int) error { return x.UnmarshalCBOR(data) })
}

// UnmarshalBSONValue is like [Int.UnmarshalBSONValue].
func (a *Accumulator) UnmarshalBSONValue(kind byte, data []byte) error {
	return a.decode(func(x *Int) error { return x.UnmarshalBSONValue(kind, data) })
}

// Scan is like [Int.Scan].
func (a *Accumulator) Scan(src any) error {
	return a.decode(func(x *Int) error { return x.Scan(src) })
}
