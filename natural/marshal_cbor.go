package natural

import (
	"fmt"
	"math/bits"
)

// A CBOR item (RFC 8949) starts with a head: a major type in the top three bits
// of a byte, and an argument in the other five or in 1, 2, 4 or 8 bytes after it.
type cborHead struct {
	major      cborMajor
	argument   uint64
	indefinite bool // the item is a series of pieces, ended by cborBreak
}

type cborMajor byte

const (
	cborUnsigned cborMajor = iota
	cborNegative           // −1 − argument
	cborBytes
	cborText
	cborArray
	cborMap
	cborTag
	cborSimple
)

// The values of a head's low five bits that are not the argument itself.
const cborOneByte, cborEightBytes, cborIndefinite = 24, 27, 31

// Items of one byte.
const cborEmptyMap, cborNull, cborUndefined, cborBreak = 0xa0, 0xf6, 0xf7, 0xff

const (
	cborBignumTag         = 2
	cborNegativeBignumTag = 3 // −1 − the value of its bytes
	cborEmbeddedTag       = 24
	cborSelfDescribedTag  = 55799
)

// MarshalCBOR writes x in the form that RFC 8949 prefers: the shortest integer
// if x fits 64 bits, and otherwise a bignum with no leading zero. It never fails.
func (x Natural) MarshalCBOR() ([]byte, error) { return x.Int().MarshalCBOR() }

// MarshalCBOR is like [Natural.MarshalCBOR]. Integers reach down to −2^64.
func (x Int) MarshalCBOR() ([]byte, error) {
	const longestHead = 9
	major, tag, n := cborUnsigned, uint64(cborBignumTag), x.complement()
	if x.isNegative() {
		major, tag = cborNegative, cborNegativeBignumTag
	}
	if v, fits := n.Uint64(); fits {
		return appendCBORHead(make([]byte, 0, longestHead), major, v), nil
	}
	size := n.byteLen()
	b := appendCBORHead(make([]byte, 0, 1+longestHead+size), cborTag, tag)
	b = appendCBORHead(b, cborBytes, uint64(size))
	n.putBytes(b[len(b) : len(b)+size])
	return b[:len(b)+size], nil
}

func appendCBORHead(b []byte, major cborMajor, argument uint64) []byte {
	if argument < cborOneByte {
		return append(b, byte(major)<<5|byte(argument))
	}
	log2Size := bits.Len(uint(bits.Len64(argument)-1) / 8)
	b = append(b, byte(major)<<5|byte(cborOneByte+log2Size))
	for i := 1<<log2Size - 1; i >= 0; i-- {
		b = append(b, byte(argument>>(8*i)))
	}
	return b
}

// UnmarshalCBOR reads one item: an integer or a bignum, in any of its encodings.
// It also reads what a CBOR library writes through MarshalBinary or MarshalText:
// a byte string or a text string, perhaps under an application's tag. Null and
// undefined change nothing.
func (x *Natural) UnmarshalCBOR(data []byte) error { return x.store(decodeCBOR(data, x.Int())) }

// UnmarshalCBOR is like [Natural.UnmarshalCBOR] but also accepts negative numbers.
func (x *Int) UnmarshalCBOR(data []byte) error { return x.store(decodeCBOR(data, *x)) }

func errCBOR(cause string) error { return fmt.Errorf("%w: CBOR %s", ErrSyntax, cause) }

var (
	errCBORCutShort = errCBOR("item that is cut short")
	errCBORExcess   = errCBOR("item with more bytes after it")
)

func decodeCBOR(data []byte, ifNull Int) (Int, error) {
	for tagged := false; ; {
		h, rest, err := readCBORHead(data)
		switch {
		case err != nil:
			return Int{}, err
		case h.major == cborBytes || h.major == cborText:
			return decodeCBORString(h, rest)
		case h.major == cborTag && (h.argument == cborBignumTag || h.argument == cborNegativeBignumTag):
			return decodeCBORBignum(rest, h.argument == cborNegativeBignumTag)
		case h.major == cborTag && h.argument == cborEmbeddedTag: // its bytes would pass for the binary form
			return Int{}, errCBOR("embedded in a byte string, which must be decoded first")
		case h.major == cborTag:
			data, tagged = rest, tagged || h.argument != cborSelfDescribedTag
		case data[0] == cborEmptyMap:
			return Int{}, errNeverStored("an empty CBOR map")
		case h.major > cborNegative && data[0] != cborNull && data[0] != cborUndefined:
			return Int{}, errCBOR(cborNonIntegers[h.major] + " that is not an integer")
		case len(rest) > 0:
			return Int{}, errCBORExcess
		case h.major == cborSimple:
			return ifNull, nil
		case tagged:
			return Int{}, errCBOR("integer whose tag makes it something else, such as a time")
		default:
			return fromComplement(New(h.argument), h.major == cborNegative), nil
		}
	}
}

var cborNonIntegers = [...]string{cborArray: "array", cborMap: "map", cborSimple: "float or simple value"}

func decodeCBORString(h cborHead, data []byte) (x Int, err error) {
	content, err := readCBORString(h, data)
	switch {
	case err != nil:
		return Int{}, err
	case h.major == cborBytes:
		return decodeBinary(content)
	}
	err = x.UnmarshalText(content)
	return x, err
}

func decodeCBORBignum(data []byte, negative bool) (Int, error) {
	h, rest, err := readCBORHead(data)
	if err != nil {
		return Int{}, err
	}
	if h.major != cborBytes {
		return Int{}, errCBOR("bignum that is not a byte string")
	}
	content, err := readCBORString(h, rest)
	if err != nil {
		return Int{}, err
	}
	n, err := bigEndian.read(content, 0)
	if negative && n.BitLen() == MaxBits && n.OnesCount() == MaxBits {
		return Int{}, fmt.Errorf("%w: −2^%d", ErrTooLarge, MaxBits)
	}
	return fromComplement(n, negative), err
}

func readCBORHead(data []byte) (h cborHead, rest []byte, err error) {
	if len(data) == 0 {
		return h, nil, errCBORCutShort
	}
	h.major, rest = cborMajor(data[0]>>5), data[1:]
	switch low := data[0] & 0x1f; {
	case low < cborOneByte:
		h.argument = uint64(low)
	case low <= cborEightBytes:
		size := 1 << (low - cborOneByte)
		if len(rest) < size {
			return h, nil, errCBORCutShort
		}
		for _, b := range rest[:size] {
			h.argument = h.argument<<8 | uint64(b)
		}
		rest = rest[size:]
	case low == cborIndefinite && cborBytes <= h.major && h.major <= cborMap:
		h.indefinite = true
	default:
		return h, nil, errCBOR(fmt.Sprintf("item that starts with the byte %#02x", data[0]))
	}
	return h, rest, nil
}

// readCBORString returns the content of the string that follows its head h and
// ends data. It trusts no length further than the bytes that are there.
func readCBORString(h cborHead, data []byte) (content []byte, err error) {
	if !h.indefinite {
		if content, data, err = cutCBOR(data, h.argument); err == nil && len(data) > 0 {
			err = errCBORExcess
		}
		return content, err
	}
	content = make([]byte, 0, len(data))
	for len(data) == 0 || data[0] != cborBreak {
		piece, rest, err := readCBORHead(data)
		if err != nil {
			return nil, err
		}
		if piece.major != h.major || piece.indefinite {
			return nil, errCBOR("string with a piece of another kind")
		}
		var b []byte
		if b, data, err = cutCBOR(rest, piece.argument); err != nil {
			return nil, err
		}
		content = append(content, b...)
	}
	if len(data) > 1 {
		return nil, errCBORExcess
	}
	return content, nil
}

func cutCBOR(data []byte, size uint64) (front, rest []byte, err error) {
	if size > uint64(len(data)) {
		return nil, nil, errCBORCutShort
	}
	return data[:size], data[size:], nil
}
