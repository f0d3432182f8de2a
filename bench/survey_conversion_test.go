package bench

import (
	"fmt"

	"example.com/bignum/natural"
)

// inBase gives x, its base as n, and its digits.
func inBase(base int) shape {
	return alone.withN(fmt.Sprint("base-", base), uint(base)).with(func(_ source, v *set) {
		v.text = v.x.Text(base)
		v.field = make([]byte, len(v.text))
	})
}

// asBytes gives the bytes that write makes, and their number as k.
func (sh shape) asBytes(write func(v *set) []byte) shape {
	return sh.with(func(_ source, v *set) {
		v.bytes = write(v)
		v.field = make([]byte, len(v.bytes))
		v.text, v.k, v.n = string(v.bytes), uint(len(v.bytes)), uint(len(v.bytes))
	})
}

func init() {
	bases := []shape{inBase(16), inBase(36), inBase(2).sparse(), inBase(8).sparse(), inBase(7).sparse()}
	signedText := inBase(10).signed().with(func(_ source, v *set) { v.text = v.signedX.String() })
	surveyed("String", "get_str", func(v *set) { out.text = v.x.String() }, inBase(10))
	surveyed("Text", "get_str", func(v *set) { out.text = v.x.Text(int(v.n)) }, bases...)
	surveyed("Append", "get_str", func(v *set) { out.buffer = v.x.Append(v.field[:0], int(v.n)) }, inBase(10).sparse(), inBase(16).sparse())
	surveyed("Int.String", "get_str", func(v *set) { out.text = v.signedX.String() }, signedText)
	surveyed("Parse", "set_str", func(v *set) { out.z, _ = natural.Parse(v.text) }, inBase(10))
	surveyed("ParseBase", "set_str", func(v *set) { out.z, _ = natural.ParseBase(v.text, int(v.n)) }, bases...)
	surveyed("ParseInt", "set_str", func(v *set) { out.intZ, _ = natural.ParseInt(v.text) }, signedText)
	surveyed("ParseIntBase", "set_str", func(v *set) { out.intZ, _ = natural.ParseIntBase(v.text, int(v.n)) }, inBase(16).sparse())

	bigEndian := alone.sparse().asBytes(func(v *set) []byte { return v.x.Bytes() })
	littleEndian := alone.sparse().asBytes(func(v *set) []byte { return v.x.BytesLE() })
	// GMP exports no leading zero, so the sign takes no byte of its own.
	signedBytes := alone.with(func(_ source, v *set) { v.x = v.x.Rsh(1) }).signed().asBytes(func(v *set) []byte { return v.signedX.SignedBytes() })
	surveyed("Bytes", "export_be", func(v *set) { out.bytes = v.x.Bytes() }, bigEndian)
	surveyed("BytesLE", "export_le", func(v *set) { out.bytes = v.x.BytesLE() }, littleEndian)
	surveyed("FillBytes", "export_be", func(v *set) { out.buffer = v.field; _ = v.x.FillBytes(out.buffer) }, bigEndian)
	surveyed("Int.SignedBytes", "export_signed", func(v *set) { out.bytes = v.signedX.SignedBytes() }, signedBytes)
	surveyed("Int.FillSignedBytes", "export_signed", func(v *set) { out.buffer = v.field; _ = v.signedX.FillSignedBytes(out.buffer) }, signedBytes)
	surveyed("FromBytes", "import_be", func(v *set) { out.z = natural.FromBytes(v.bytes) }, bigEndian)
	surveyed("FromBytesLE", "import_le", func(v *set) { out.z = natural.FromBytesLE(v.bytes) }, littleEndian)
	surveyed("IntFromSignedBytes", "import_signed", func(v *set) { out.intZ = natural.IntFromSignedBytes(v.bytes) }, signedBytes)
	surveyed("FromWords", "set", func(v *set) { out.z = natural.FromWords(v.words) }, alone.sparse().with(func(_ source, v *set) { v.words = v.x.Words() }))

	float := alone.upTo(512).with(func(_ source, v *set) {
		v.x = v.x.Rsh(uint(v.x.BitLen() - 53)).Lsh(uint(v.x.BitLen() - 53))
		v.real, _ = v.x.Float64()
	})
	surveyed("Float64", "get_d", func(v *set) { out.real, _ = v.x.Float64() }, alone.upTo(512))
	surveyed("FromFloat64", "set_d", func(v *set) { out.z, _ = natural.FromFloat64(v.real) }, float)
}
