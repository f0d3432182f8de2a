package big_test

import (
	"fmt"
	"math"
	std "math/big"
	"math/rand"
	randv2 "math/rand/v2"
	"reflect"
	"regexp"
	"slices"
	"strings"
)

// A sample has something for every parameter of every method.
type sample struct {
	numbers [5]*std.Int
	text    string
	seed    uint64 // for all else
}

func (s sample) String() string { return fmt.Sprintf("%#x %q %d", s.numbers, s.text, s.seed) }

func pick[T any](r *randv2.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

// argument makes parameter i of the named method, anew and the same at each call.
func (s sample) argument(name string, i int, kind reflect.Type) reflect.Value {
	r := randv2.New(randv2.NewPCG(s.seed, uint64(i)))
	x := s.numbers[i]
	switch kind {
	case intType:
		return reflect.ValueOf(withSomeCapacity(r, x))
	case ratType:
		return reflect.ValueOf(s.rat(i, r))
	case floatType:
		return reflect.ValueOf(s.float(name, i, r))
	case reflect.TypeFor[*rand.Rand]():
		return reflect.ValueOf(pick(r, nil, rand.New(smallSource{r}), rand.New(smallSource{r})))
	case reflect.TypeFor[fmt.State]():
		flags := strings.Map(func(c rune) rune { return pick(r, c, -1, -1) }, "+-# 0")
		return reflect.ValueOf(&formatState{flags: flags, width: pick(r, -1, r.IntN(90)), precision: pick(r, -1, -1, 0, r.IntN(70))})
	case reflect.TypeFor[fmt.ScanState]():
		return reflect.ValueOf(&scanState{*strings.NewReader(s.textFor(name))})
	case reflect.TypeFor[string]():
		return reflect.ValueOf(s.textFor(name))
	case reflect.TypeFor[[]byte]():
		return reflect.ValueOf(s.bytes(name, r))
	case reflect.TypeFor[[]std.Word]():
		return reflect.ValueOf(append(slices.Clone(x.Bits()), make([]std.Word, r.IntN(3))...))
	case reflect.TypeFor[bool]():
		return reflect.ValueOf(r.IntN(2) == 0)
	case reflect.TypeFor[float64]():
		return reflect.ValueOf(pick(r, r.NormFloat64(), math.Float64frombits(r.Uint64()), 0, math.NaN(), math.Inf(-1)))
	}
	return reflect.ValueOf(s.integer(name, i, kind, r)).Convert(kind)
}

// smallSource is quicker to seed than the one of math/rand.
type smallSource struct{ *randv2.Rand }

func (s smallSource) Int63() int64 { return s.Int64() }
func (smallSource) Seed(int64)     {}

// withSomeCapacity copies x into storage that is exact, or has junk to spare.
func withSomeCapacity(r *randv2.Rand, x *std.Int) *std.Int {
	spare := pick(r, 0, 0, 1, 2, 5, 300)
	if spare == 0 && x.Sign() == 0 {
		return new(std.Int)
	}
	words := slices.Repeat([]std.Word{math.MaxUint - 4}, len(x.Bits())+spare)
	z := new(std.Int).SetBits(words[: copy(words, x.Bits()) : len(x.Bits())+spare])
	if x.Sign() < 0 {
		z.Neg(z)
	}
	return z
}

// textFor keeps from a Rat an exponent that would take long.
func (s sample) textFor(name string) string {
	if strings.HasPrefix(name, "Rat.") {
		return longExponent.ReplaceAllString(s.text, "$1")
	}
	return s.text
}

var longExponent = regexp.MustCompile(`([eEpP][-+]?[0-9_]{3})[0-9_]{1,4}$`)

func (s sample) bytes(name string, r *randv2.Rand) []byte {
	switch x := s.numbers[1]; {
	case name == "Int.FillBytes":
		return slices.Repeat([]byte{0xa5}, max(len(s.numbers[0].Bytes())+pick(r, -9, -1, 0, 0, 1, 20), 0))
	case name == "Int.SetBytes":
		return append(make([]byte, pick(r, 0, 0, 1, 9)), x.Bytes()...)
	case name == "Int.GobDecode":
		return pick(r, nil, []byte(s.text), append([]byte{2}, x.Bytes()...), append([]byte{3, 0}, x.Bytes()...))
	case name == "Rat.GobDecode":
		data, _ := new(std.Rat).SetFrac(x, std.NewInt(6)).GobEncode()
		return data[:len(data)-pick(r, 0, 0, 2)]
	case name == "Float.GobDecode":
		data, _ := new(std.Float).SetInt(x).GobEncode()
		return pick(r, data, data[:3])
	case s.text == "":
		return nil
	}
	return []byte(s.textFor(name))
}

func (s sample) integer(name string, i int, kind reflect.Type, r *randv2.Rand) int64 {
	switch method := name[strings.Index(name, ".")+1:]; {
	case kind == reflect.TypeFor[std.RoundingMode]():
		return r.Int64N(6)
	case kind == reflect.TypeFor[rune]():
		return int64(pick(r, []rune("boOdxXsvvvfFgGeEpq世")...))
	case kind == reflect.TypeFor[byte]():
		return int64(pick(r, []byte("eEfgGxpb?")...))
	case method == "MulRange" || method == "Binomial": // two numbers not far apart, or a small second one
		first := extreme(randv2.New(randv2.NewPCG(s.seed, 99)))
		step := pick(r, r.Int64N(5)-2, r.Int64N(40), r.Int64N(400))
		switch {
		case i == 1:
			return first
		case method == "Binomial":
			return pick(r, step, max(first, 0)-step, math.MinInt64)
		case first+step < first != (step < 0):
			return first
		}
		return first + step
	case kind.Kind() == reflect.Int64 || kind.Kind() == reflect.Uint64:
		return extreme(r)
	case method == "SetBit" && i == 3:
		return pick[int64](r, 0, 0, 0, 1, 1, 1, 2)
	case name == "Float.Text" || name == "Float.Append" || name == "Rat.FloatString":
		return pick(r, -1, -1, r.Int64N(3), r.Int64N(14), r.Int64N(70), int64(s.numbers[0].BitLen())*3/10+r.Int64N(5), r.Int64N(400))
	case name == "ParseFloat" && i == 2:
		return int64(s.precision(r, s.numbers[1]))
	case method == "ProbablyPrime":
		return r.Int64N(4) - 1
	case slices.Contains([]string{"Text", "Append", "SetString", "Parse"}, method) || name == "ParseFloat" && i == 1:
		return pick(r, 0, 0, 0, 10, 10, 2, 8, 16, 36, 62, r.Int64N(66)-1)
	}
	length := int64(s.numbers[r.IntN(2)].BitLen())
	n := pick(r, r.Int64N(3), 64*r.Int64N(5), r.Int64N(130), r.Int64N(length+1), length+r.Int64N(3)-1, int64(s.numbers[1].TrailingZeroBits()))
	if kind.Kind() == reflect.Uint {
		return max(n, 0)
	}
	return pick(r, n, n, n, n, n, n, -n)
}

func extreme(r *randv2.Rand) int64 {
	return pick(r, r.Int64N(7)-3, r.Int64N(300)-100, r.Int64N(3000), int64(r.Uint64())>>r.IntN(64), math.MaxInt64-r.Int64N(3), math.MinInt64+r.Int64N(3))
}

// someText returns a number as people and programs write one, often with a flaw.
func someText(r *randv2.Rand, x *std.Int) string {
	abs := new(std.Int).Abs(x)
	text := pick(r, "", "", "-", "-", "+", " ") + pick(r, abs.String(), abs.String(), "0x"+abs.Text(16), "0X"+strings.ToUpper(abs.Text(16)),
		"0b"+abs.Text(2), "0o"+abs.Text(8), "0"+abs.Text(8), abs.Text(2+r.IntN(61)), "0", "00", "")
	return withSomeFlaws(r, text)
}

func withSomeFlaws(r *randv2.Rand, text string) string {
	for range pick(r, 0, 0, 0, 1, 1, 2, 4) {
		at := pick(r, r.IntN(len(text)+1), min(r.IntN(4), len(text)), len(text))
		text = text[:at] + pick(r, "_", "_", "_", "0", "8", "x", "B", "-", ".", "/", "e", " ", `"`, "é", "\xff", "\x18") + text[at:]
	}
	return pick(r, text, text, text, text, text, text, text, text, text, "null")
}

// somePrime returns a prime of any class modulo 8, often with many twos in its predecessor.
func somePrime(r *randv2.Rand) *std.Int {
	twos := pick(r, 1, 1, 2, 3, 1+r.UintN(100))
	for k := std.NewInt(pick(r, 1, r.Int64N(100), r.Int64())); ; k.Add(k, std.NewInt(1)) {
		if r.IntN(3) == 0 && k.BitLen() < 64 {
			k.Lsh(k, r.UintN(200))
		}
		p := new(std.Int).Lsh(k, twos)
		p.SetBit(p, 0, 1)
		if p.ProbablyPrime(0) {
			return p
		}
	}
}

// relate replaces some of the numbers by small ones, primes, and multiples or neighbours of the others.
func (s *sample) relate(r *randv2.Rand, name string) {
	for i := range s.numbers {
		x, y := s.numbers[r.IntN(len(s.numbers))], s.numbers[r.IntN(len(s.numbers))]
		small := std.NewInt(r.Int64N(5) - 2)
		switch r.IntN(14) {
		case 0, 1:
			s.numbers[i] = small
		case 2:
			s.numbers[i] = std.NewInt(r.Int64N(200) - 50)
		case 3:
			s.numbers[i] = small.Add(small, x)
		case 4:
			s.numbers[i] = small.Mul(small, x)
		case 5:
			s.numbers[i] = small.Add(small, new(std.Int).Mul(x, y))
		}
	}
	switch name {
	case "Int.ModSqrt":
		s.numbers[2] = pick(r, s.numbers[2], somePrime(r), somePrime(r))
	case "Float.Quo", "Float.Sqrt":
		s.makeNearlyExact(r, name)
	case "Rat.Add", "Rat.Sub", "Rat.Mul", "Rat.Quo", "Rat.Cmp", "Rat.SetFrac", "Rat.FloatPrec", "Rat.FloatString", "Rat.Float64", "Rat.Float32":
		s.shareFactors(r)
	case "Int.ProbablyPrime":
		s.numbers[0] = pick(r, s.numbers[0], somePrime(r), new(std.Int).Mul(somePrime(r), somePrime(r)))
	}
}
