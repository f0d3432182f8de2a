package big_test

import (
	"fmt"
	std "math/big"
	"math/rand"
	"reflect"
	"runtime"
	"slices"
	"strings"

	"example.com/bignum/natural/big"
)

// A twin is one function or method as each package has it. A receiver is its first parameter.
type twin struct {
	name         string
	ours, theirs reflect.Value
	patterns     []pattern
}

var (
	intType, ratType, floatType = reflect.TypeFor[*std.Int](), reflect.TypeFor[*std.Rat](), reflect.TypeFor[*std.Float]()

	ourTypes = map[reflect.Type]reflect.Type{
		intType: reflect.TypeFor[*big.Int](), ratType: reflect.TypeFor[*big.Rat](), floatType: reflect.TypeFor[*big.Float](),
	}

	twins = allTwins()
)

// allTwins finds every method that both packages have. TestEveryNameIsHere sees that none is missing.
func allTwins() (all []twin) {
	add := func(name string, ours, theirs reflect.Value) {
		all = append(all, twin{name, ours, theirs, patternsFor(slices.Collect(theirs.Type().Ins()))})
	}
	for _, kind := range []reflect.Type{intType, ratType, floatType} {
		for theirs := range kind.Methods() {
			if ours, found := ourTypes[kind].MethodByName(theirs.Name); found {
				if kind == floatType && theirs.Name == "Sqrt" {
					theirs.Func = reflect.ValueOf(correctedSqrt)
				}
				add(kind.Elem().Name()+"."+theirs.Name, ours.Func, theirs.Func)
			}
		}
	}
	add("Jacobi", reflect.ValueOf(big.Jacobi), reflect.ValueOf(std.Jacobi))
	add("NewInt", reflect.ValueOf(big.NewInt), reflect.ValueOf(std.NewInt))
	add("NewRat", reflect.ValueOf(big.NewRat), reflect.ValueOf(std.NewRat))
	add("NewFloat", reflect.ValueOf(big.NewFloat), reflect.ValueOf(std.NewFloat))
	add("ParseFloat", reflect.ValueOf(big.ParseFloat), reflect.ValueOf(std.ParseFloat))
	return all
}

// A pattern gives each parameter the index of the first one that is the same pointer, or isNil.
type pattern []int

const isNil = -1

// patternsFor returns every way in which the numbers among the parameters can be nil or each other.
func patternsFor(parameters []reflect.Type) []pattern {
	if len(parameters) == 0 {
		return []pattern{nil}
	}
	var all []pattern
	last := len(parameters) - 1
	for _, p := range patternsFor(parameters[:last]) {
		choices := []int{last}
		if ourTypes[parameters[last]] != nil {
			choices = append(choices, isNil)
			for i := range p {
				if p[i] == i && parameters[i] == parameters[last] {
					choices = append(choices, i)
				}
			}
		}
		for _, choice := range choices {
			all = append(all, append(slices.Clip(p), choice))
		}
	}
	return all
}

// An outcome is all that a caller can see of a call.
type outcome struct {
	Panic              string
	Results, Arguments []string
}

func (o outcome) forgetNilWords() {
	for _, texts := range [][]string{o.Results, o.Arguments} {
		for i := range texts {
			texts[i] = strings.Replace(texts[i], "Word(nil)", "Word{}", 1)
		}
	}
}

var (
	// Before these, math/big may have overwritten some words of a receiver. We leave it unchanged.
	spoilingPanics = []string{"string: unsupported rounding mode", "string: set bit is not 0 or 1"}
	// In these, whether a zero has nil words follows from the steps that math/big happens to take.
	eitherZero = []string{"Int.Exp", "Int.GCD", "Int.And", "Int.AndNot", "Int.Xor", "Int.Divide", "Int.DivMod"}
)

// differs calls both twins on their own copies of the sample, and describes any difference.
func (t twin) differs(s sample, p pattern) error {
	arguments := t.arguments(s, p)
	if !isComparable(t.name, arguments) {
		return nil
	}
	before := func() []string { return describeAll(t.arguments(s, p), nil) }
	ours := t.arguments(s, p)
	want, got := call(t.theirs, arguments), call(t.ours, ours)
	if slices.Contains(spoilingPanics, want.Panic) {
		want.Arguments = before()
	}
	if slices.Contains(eitherZero, t.name) {
		want.forgetNilWords()
		got.forgetNilWords()
	}
	for _, a := range ours {
		if x, ok := a.Interface().(*std.Int); ok && x != nil && x.Sign() == 0 && !x.IsUint64() {
			got.Panic += " (a negative zero)"
		}
	}
	if reflect.DeepEqual(want, got) {
		return nil
	}
	return fmt.Errorf("%s%q with the pattern %v:\nmath/big: %q\n    ours: %q", t.name, before(), p, want, got)
}

func (t twin) arguments(s sample, p pattern) []reflect.Value {
	arguments := make([]reflect.Value, len(p))
	for i, same := range p {
		switch kind := t.theirs.Type().In(i); same {
		case i:
			arguments[i] = s.argument(t.name, i, kind)
		case isNil:
			arguments[i] = reflect.Zero(kind)
		default:
			arguments[i] = arguments[same]
		}
	}
	return arguments
}

func call(f reflect.Value, arguments []reflect.Value) (o outcome) {
	defer func() {
		switch p := recover().(type) {
		case nil:
			o.Arguments = describeAll(arguments, nil)
		case runtime.Error: // what was written before a nil was met is nobody's promise
			o.Panic = p.Error()
		default:
			o.Panic, o.Arguments = fmt.Sprintf("%T: %v", p, p), describeAll(arguments, nil)
		}
	}()
	converted := make([]reflect.Value, len(arguments))
	for i, a := range arguments {
		converted[i] = a.Convert(f.Type().In(i))
	}
	o.Results = describeAll(f.Call(converted), arguments)
	return o
}

// describeAll also says which of the arguments a pointer is.
func describeAll(values, arguments []reflect.Value) (texts []string) {
	for _, v := range values {
		for theirs, ours := range ourTypes {
			if v.Type() == ours {
				v = v.Convert(theirs)
			}
		}
		text := describe(v)
		if v.Kind() == reflect.Pointer && !v.IsNil() && arguments != nil {
			text += fmt.Sprint(" at ", slices.IndexFunc(arguments, v.Equal))
		}
		texts = append(texts, text)
	}
	return texts
}

func describe(v reflect.Value) string {
	if v.Kind() == reflect.Pointer && v.IsNil() {
		return "nil"
	}
	switch x := v.Interface().(type) {
	case *std.Int: // reflect.DeepEqual, and so many a program's tests, can tell nil words from none
		return fmt.Sprintf("%d·%#v", x.Sign(), x.Bits())
	case *std.Rat:
		return fmt.Sprint(v.Elem())
	case *std.Float:
		return describeFloat(x)
	case *rand.Rand:
		return fmt.Sprint("next ", x.Int63())
	case *scanState:
		return fmt.Sprintf("%d bytes left", x.Len())
	case *formatState:
		return x.String()
	case error:
		return x.Error()
	}
	return fmt.Sprintf("%#v", v)
}

// describeFloat gives every field of x, with the length of its mantissa. The fields that a zero or an
// infinity does not use hold whatever math/big's steps left there.
func describeFloat(x *std.Float) string {
	if x.MinPrec() == 0 {
		return fmt.Sprint(x.Text('p', 0), x.Prec(), x.Mode(), x.Acc())
	}
	return fmt.Sprint(reflect.ValueOf(x).Elem())
}

// isComparable leaves out the calls that would take too long, and those for which math/big has no one result.
func isComparable(name string, arguments []reflect.Value) bool {
	number := func(i int) *std.Int { return arguments[i].Interface().(*std.Int) }
	switch name {
	case "Int.Exp":
		x, y, m := number(1), number(2), number(3)
		if x == nil || y == nil {
			return true
		}
		if m != nil && m.Sign() != 0 {
			return y.BitLen()*len(m.Bits())*len(m.Bits()) < 1<<18
		}
		return y.Sign() < 0 || x.BitLen() <= 1 || y.BitLen() < 12 && int64(x.BitLen())*y.Int64() < 1<<15
	case "Int.ModSqrt":
		p := number(2)
		return p == nil || p.Bit(0) == 0 || p.BitLen() < 700 && p.ProbablyPrime(0)
	case "Int.ProbablyPrime":
		return number(0) == nil || number(0).BitLen() < 1500
	case "Int.Divide": // it then reads words that it has overwritten, or not, by their capacity
		return number(3) == nil || number(3) != number(0) && number(3) != number(2)
	}
	return true
}

// A formatState is a fmt.State. A width or precision below 0 is not set.
type formatState struct {
	strings.Builder
	flags            string
	width, precision int
}

func (s *formatState) Width() (int, bool)     { return max(s.width, 0), s.width >= 0 }
func (s *formatState) Precision() (int, bool) { return max(s.precision, 0), s.precision >= 0 }
func (s *formatState) Flag(c int) bool        { return strings.ContainsRune(s.flags, rune(c)) }

// A scanState is a fmt.ScanState.
type scanState struct{ strings.Reader }

func (s *scanState) Width() (int, bool) { return 0, false }
func (s *scanState) SkipSpace()         { _, _ = s.Token(false, func(r rune) bool { return r == ' ' }) }

func (s *scanState) Token(skipSpace bool, accept func(rune) bool) (token []byte, _ error) {
	if skipSpace {
		s.SkipSpace()
	}
	for {
		r, _, err := s.ReadRune()
		if err != nil {
			return token, nil //nolint:nilerr // The end of the text ends the token.
		}
		if !accept(r) {
			return token, s.UnreadRune()
		}
		token = append(token, string(r)...)
	}
}
