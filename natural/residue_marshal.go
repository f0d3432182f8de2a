package natural

import (
	"database/sql/driver"
	"fmt"
	"io"
	"log/slog"
)

// residueIdentity is for a Residue what identity is for an Accumulator: it says which one a value is,
// or was copied from, and when. Its methods are the encoders, so that a codec finds them on a copy too.
type residueIdentity struct {
	self    *Residue // set with the modulus; in a copy it points elsewhere
	version uint64   // counts changes from a random start
}

// original returns the Residue that has the value: the receiver, or the one
// it was copied from, which must not have changed since.
func (x residueIdentity) original() *Residue {
	switch {
	case x.self == nil:
		return &noResidue
	case x.self.residueIdentity != x:
		panic(errResidueCopied)
	}
	return x.self
}

// noResidue is the zero value, and never changes.
var noResidue Residue

// IsZero reports whether x is 0.
func (x residueIdentity) IsZero() bool { return x.original().Equal(&noResidue) } // here, since codecs ask it of a field that they may omit

// String returns the decimal text of x.
func (x residueIdentity) String() string { return x.original().Natural().String() }

// Format prints x for package fmt, with the verbs that [Natural.Format] lists.
func (x residueIdentity) Format(s fmt.State, verb rune) {
	x.original().Natural().Format(s, verb)
}

// LogValue makes [log/slog] log the decimal text of x.
func (x residueIdentity) LogValue() slog.Value {
	return x.original().Natural().LogValue()
}

// AppendText appends the decimal text of x to b. The error is always nil.
func (x residueIdentity) AppendText(b []byte) ([]byte, error) {
	return x.original().Natural().AppendText(b)
}

// MarshalText returns the decimal text of x. The error is always nil.
func (x residueIdentity) MarshalText() ([]byte, error) {
	return x.original().Natural().MarshalText()
}

// MarshalJSON returns x as a quoted decimal string. The error is always nil.
func (x residueIdentity) MarshalJSON() ([]byte, error) {
	return x.original().Natural().MarshalJSON()
}

// AppendBinary appends the binary form of x to b, as [Natural.AppendBinary] describes. The error is always nil.
func (x residueIdentity) AppendBinary(b []byte) ([]byte, error) {
	return x.original().Natural().AppendBinary(b)
}

// MarshalBinary returns the binary form of x, which a Natural can decode. The error is always nil.
func (x residueIdentity) MarshalBinary() ([]byte, error) {
	return x.original().Natural().MarshalBinary()
}

// GobEncode encodes x for [encoding/gob], in bytes that a Natural can decode. The error is always nil.
func (x residueIdentity) GobEncode() ([]byte, error) {
	return x.original().Natural().GobEncode()
}

// MarshalCBOR returns x as a CBOR integer if it fits one, and otherwise as a bignum. The error is always nil.
func (x residueIdentity) MarshalCBOR() ([]byte, error) {
	return x.original().Natural().MarshalCBOR()
}

// MarshalBSONValue returns x as a decimal string, for version 2 of MongoDB's driver. A number too
// long for a BSON string gives [ErrTooLarge].
func (x residueIdentity) MarshalBSONValue() (kind byte, data []byte, err error) {
	return x.original().Natural().MarshalBSONValue()
}

// EncodeRLP writes x to w in Ethereum's RLP, and returns the writer's error.
func (x residueIdentity) EncodeRLP(w io.Writer) error {
	return x.original().Natural().EncodeRLP(w)
}

// Value gives x to a database driver, as a decimal string. The error is always nil.
func (x residueIdentity) Value() (driver.Value, error) {
	return x.original().Natural().Value()
}

// Without the decoders below, some codecs would skip a Residue and report no error.
var errDecodingResidue = fmt.Errorf("%w: cannot decode into a Residue, since its modulus is not stored; decode into a Natural", ErrArgument)

// UnmarshalText always gives [ErrArgument]. Decode into a [Natural] instead.
func (*Residue) UnmarshalText([]byte) error { return errDecodingResidue }

// UnmarshalJSON always gives [ErrArgument]. Decode into a [Natural] instead.
func (*Residue) UnmarshalJSON([]byte) error { return errDecodingResidue }

// UnmarshalBinary always gives [ErrArgument]. Decode into a [Natural] instead.
func (*Residue) UnmarshalBinary([]byte) error { return errDecodingResidue }

// GobDecode always gives [ErrArgument]. Decode into a [Natural] instead.
func (*Residue) GobDecode([]byte) error { return errDecodingResidue }

// UnmarshalCBOR always gives [ErrArgument]. Decode into a [Natural] instead.
func (*Residue) UnmarshalCBOR([]byte) error { return errDecodingResidue }

// UnmarshalBSONValue always gives [ErrArgument]. Decode into a [Natural] instead.
func (*Residue) UnmarshalBSONValue(byte, []byte) error { return errDecodingResidue }

// Scan always gives [ErrArgument]. Decode into a [Natural] instead.
func (*Residue) Scan(any) error { return errDecodingResidue }
