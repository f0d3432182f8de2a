// Package cbor reads and writes the parts of CBOR (RFC 8949) that hold a number: heads,
// tags and strings. Its errors complete a sentence that starts with "CBOR".
package cbor

import (
	"errors"
	"fmt"
	"math/bits"
)

// A Head starts every item: a major type in the top three bits of a byte, and an
// argument in the other five or in 1, 2, 4 or 8 bytes after it.
type Head struct {
	Major      Major
	Argument   uint64
	indefinite bool // the item is a series of pieces, ended by breakByte
}

// A Major is the type of an item.
type Major byte

// The major types.
const (
	Unsigned Major = iota
	Negative       // −1 − the argument
	Bytes
	Text
	Array
	Map
	Tag
	Simple // also the floats
)

// The values of a head's low five bits that are not the argument itself.
const oneByte, eightBytes, indefinite = 24, 27, 31

// Items of one byte.
const (
	EmptyMap  = 0xa0
	Null      = 0xf6
	Undefined = 0xf7
	breakByte = 0xff
)

// The tags that say what a byte string holds.
const (
	BignumTag         = 2
	NegativeBignumTag = 3 // −1 − the value of the bytes
	embeddedTag       = 24
)

// LongestHead is the most bytes that [AppendHead] appends.
const LongestHead = 9

var (
	errCutShort = errors.New("item that is cut short")
	// ErrExcess is for data that goes on after its one item.
	ErrExcess = errors.New("item with more bytes after it")
)

// AppendHead appends the shortest head with this type and argument.
func AppendHead(b []byte, major Major, argument uint64) []byte {
	if argument < oneByte {
		return append(b, byte(major)<<5|byte(argument))
	}
	log2Size := bits.Len(uint(bits.Len64(argument)-1) / 8)
	b = append(b, byte(major)<<5|byte(oneByte+log2Size))
	for i := 1<<log2Size - 1; i >= 0; i-- {
		b = append(b, byte(argument>>(8*i)))
	}
	return b
}

// ReadHead returns the head that data starts with, in any of its lengths, and the bytes after it.
func ReadHead(data []byte) (h Head, rest []byte, err error) {
	if len(data) == 0 {
		return h, nil, errCutShort
	}
	h.Major, rest = Major(data[0]>>5), data[1:]
	switch low := data[0] & 0x1f; {
	case low < oneByte:
		h.Argument = uint64(low)
	case low <= eightBytes:
		size := 1 << (low - oneByte)
		if len(rest) < size {
			return h, nil, errCutShort
		}
		for _, b := range rest[:size] {
			h.Argument = h.Argument<<8 | uint64(b)
		}
		rest = rest[size:]
	case low == indefinite && Bytes <= h.Major && h.Major <= Map:
		h.indefinite = true
	default:
		return h, nil, fmt.Errorf("item that starts with the byte %#02x", data[0])
	}
	return h, rest, nil
}

// An Item is what remains of some data once the tags that do not change a number's value are passed.
type Item struct {
	Head            // of major type Tag only for a bignum
	Data     []byte // from the head on
	Rest     []byte // after the head
	Embedded bool   // a tag says that a byte string here holds more CBOR
}

// Untag passes every tag at the start of data but those of a bignum.
func Untag(data []byte) (Item, error) {
	embedded := false
	for {
		h, rest, err := ReadHead(data)
		if err != nil {
			return Item{}, err
		}
		if h.Major != Tag || h.Argument == BignumTag || h.Argument == NegativeBignumTag {
			return Item{h, data, rest, embedded}, nil
		}
		data, embedded = rest, embedded || h.Argument == embeddedTag
	}
}

// IsNothing reports whether the item is null or undefined.
func (it Item) IsNothing() bool { return it.Data[0] == Null || it.Data[0] == Undefined }

// IsUnassigned reports whether the item is a simple value that the standard gives no
// meaning: one from 0 to 19 in one byte, or from 32 to 255 in two.
func (it Item) IsUnassigned() bool {
	size := len(it.Data) - len(it.Rest)
	return it.Major == Simple && (size == 1 && it.Argument < 20 || size == 2 && it.Argument >= 32)
}

// ReadString returns the content of the string that follows its head h and ends data.
// It trusts no length further than the bytes that are there.
func ReadString(h Head, data []byte) (content []byte, err error) {
	if h.indefinite {
		return joinPieces(h.Major, data)
	}
	content, rest, err := cut(data, h.Argument)
	if len(rest) > 0 {
		return nil, ErrExcess
	}
	return content, err
}

func joinPieces(major Major, data []byte) ([]byte, error) {
	content := make([]byte, 0, len(data))
	for len(data) == 0 || data[0] != breakByte {
		h, rest, err := ReadHead(data)
		if err != nil {
			return nil, err
		}
		if h.Major != major || h.indefinite {
			return nil, errors.New("string with a piece of another kind")
		}
		piece, rest, err := cut(rest, h.Argument)
		if err != nil {
			return nil, err
		}
		content, data = append(content, piece...), rest
	}
	if len(data) > 1 {
		return nil, ErrExcess
	}
	return content, nil
}

func cut(data []byte, size uint64) (front, rest []byte, err error) {
	if size > uint64(len(data)) {
		return nil, nil, errCutShort
	}
	return data[:size], data[size:], nil
}
