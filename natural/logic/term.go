package logic

import "strings"

// A symbol is what a term is made with.
type symbol uint8

const (
	// Numbers are made of these four.
	opZero symbol = iota // 0
	opS                  // SX
	opNil                // nil
	opDot                // [X.b]

	// The axioms rewrite these away.
	opSuc   // (Suc X)
	opSum   // X + Y
	opTimes // X * Y
	opInc   // (Inc X)
	opPlus  // (Plus X Y)
	opMult  // (Mult X Y)
	opU     // (U X)

	opVariable // only in axioms and proofs
)

// A term is an immutable expression. It can be as deep as a number is long, so
// only the terms of axioms and proofs, which are shallow, may be walked by recursion.
type term struct {
	args     [2]*term // nil where the symbol takes fewer
	symbol   symbol
	isNumber bool  // nothing in it is left to rewrite
	slot     uint8 // a variable's place in bindings
	letter   byte  // if not 0, the term is written as this
}

// The paper's equation One, 1 = S0, is notation and takes no step. It makes a bit
// a unary number, which U1 can add.
var (
	empty = &term{symbol: opNil, isNumber: true}
	zero  = &term{symbol: opZero, isNumber: true, letter: '0'}
	one   = &term{symbol: opS, args: [2]*term{zero}, isNumber: true, letter: '1'}
	two   = &term{symbol: opS, args: [2]*term{one}, isNumber: true, letter: '2'}
)

func newTerm(s symbol, x, y *term) *term {
	t := &term{symbol: s, args: [2]*term{x, y}}
	t.isNumber = s <= opDot && t.unfinishedArg() < 0
	return t
}

// variableLetters names all the variables, in the order of their places in bindings.
const variableLetters = "XYab"

func variable(letter byte) *term {
	slot := strings.IndexByte(variableLetters, letter)
	if slot < 0 {
		panic("logic: variableLetters lacks " + string(letter))
	}
	return &term{symbol: opVariable, slot: uint8(slot), letter: letter}
}

func oneArgument(s symbol) func(x *term) *term {
	return func(x *term) *term { return newTerm(s, x, nil) }
}

func twoArguments(s symbol) func(x, y *term) *term {
	return func(x, y *term) *term { return newTerm(s, x, y) }
}

// isCall reports whether t is a call of one of the functions that the axioms define.
func (t *term) isCall() bool { return opDot < t.symbol && t.symbol < opVariable }

// unfinishedArg returns the index of the first argument that is not yet a
// number, or −1.
func (t *term) unfinishedArg() int {
	for i, arg := range t.args {
		if arg != nil && !arg.isNumber {
			return i
		}
	}
	return -1
}

// bindings holds the terms that an axiom's variables stand for.
type bindings [len(variableLetters)]*term

// match reports whether t has the structure of pattern, binding its variables.
func (b *bindings) match(pattern, t *term) bool {
	switch {
	case pattern == nil:
		return true
	case pattern.symbol == opVariable:
		b[pattern.slot] = t
		return true
	default:
		return pattern.symbol == t.symbol && b.match(pattern.args[0], t.args[0]) && b.match(pattern.args[1], t.args[1])
	}
}

// substitute returns pattern with each variable replaced by its term.
func (b *bindings) substitute(pattern *term) *term {
	switch {
	case pattern == nil || pattern.isNumber:
		return pattern
	case pattern.symbol == opVariable:
		return b[pattern.slot]
	default:
		return newTerm(pattern.symbol, b.substitute(pattern.args[0]), b.substitute(pattern.args[1]))
	}
}

func listTerm(x List) *term {
	bits := [2]*term{zero, one}
	return foldBits(x, empty, func(tail *term, head uint) *term { return newTerm(opDot, tail, bits[head]) })
}

func unaryTerm(x Unary) *term {
	t := zero
	for range x.count() {
		t = newTerm(opS, t, nil)
	}
	return t
}

// list returns the List that t spells, and the empty one if there is no t.
func (t *term) list() List {
	var ones []bool
	for ; t != nil && t.symbol == opDot; t = t.args[0] {
		ones = append(ones, t.args[1].symbol == opS)
	}
	var x List
	for i := len(ones) - 1; i >= 0; i-- {
		if ones[i] {
			x = Cons(x, 1)
		} else {
			x = Cons(x, 0)
		}
	}
	return x
}

// unary returns the Unary that t spells, and 0 if there is no t.
func (t *term) unary() Unary {
	var x Unary
	for ; t != nil && t.symbol == opS; t = t.args[0] {
		x = x.Suc()
	}
	return x
}
