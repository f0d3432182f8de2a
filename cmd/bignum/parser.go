package main

import (
	"fmt"
	"slices"
)

// The grammar, from the loosest binding to the tightest:
//
//	statement = [name "="] sum
//	sum       = product {("+" | "-") product}
//	product   = signed {("*" | "/" | "%") signed}
//	signed    = ("+" | "-") signed | power
//	power     = operand ["!"] ["^" signed]
//	operand   = number | name | name "(" sum {"," sum} ")" | "(" sum ")"

// maxDepth is how deeply parentheses, calls, signs and powers may nest.
const maxDepth = 1000

// A statement holds its steps in postfix order, so that evaluating a long sum needs no recursion.
type statement struct {
	variable string // the one that it sets, or ""
	steps    []step
	factored bool // whether the value is to be printed as its factors
}

// A step replaces so many values by one. Its token is a number, a variable, an operator or a function.
type step struct {
	token
	operands int
}

type parser struct {
	tokens []token // the last is an end, and is never taken
	at     int     // the next token
	steps  []step
	depth  int
}

// parse sets the statement's variable even if it returns an error.
func parse(tokens []token) (s statement, err error) {
	if tokens[0].kind == name && tokens[1].is("=") {
		if isReserved(tokens[0].text) {
			return s, mistakeAt(tokens[0], tokens[0].text+" is a function or a command, so it cannot be a variable")
		}
		s.variable, tokens = tokens[0].text, tokens[2:]
	}
	p := parser{tokens: tokens}
	if err := p.sum(); err != nil {
		return s, err
	}
	if p.peek().kind != end {
		return s, p.unexpected("an operator")
	}
	s.steps = p.steps
	first := slices.IndexFunc(s.steps, step.isFactor)
	if first >= 0 && (first < len(s.steps)-1 || s.variable != "") {
		return s, mistakeAt(s.steps[first].token, "factor gives a list and not a number, so it must stand alone")
	}
	s.factored = first >= 0
	return s, nil
}

func (s step) isFactor() bool { return s.kind == name && s.text == "factor" }

func (p *parser) peek() token { return p.tokens[p.at] }

func (p *parser) take() token {
	p.at++
	return p.tokens[p.at-1]
}

func (p *parser) sum() error     { return p.chain(p.product, "+", "-") }
func (p *parser) product() error { return p.chain(p.signed, "*", "/", "%") }

// chain parses terms with operators between them that bind to the left.
func (p *parser) chain(term func() error, operators ...string) error {
	err := term()
	for err == nil && slices.ContainsFunc(operators, p.peek().is) {
		operator := p.take()
		err = term()
		p.steps = append(p.steps, step{operator, 2})
	}
	return err
}

// signed is on every path by which the grammar recurs, so it counts the depth.
func (p *parser) signed() error {
	if p.depth > maxDepth {
		return mistakeAt(p.peek(), fmt.Sprintf("an expression may nest at most %d deep", maxDepth))
	}
	p.depth++
	defer func() { p.depth-- }()
	if !p.peek().is("+") && !p.peek().is("-") {
		return p.power()
	}
	sign := p.take()
	err := p.signed()
	p.steps = append(p.steps, step{sign, 1})
	return err
}

func (p *parser) power() error {
	if err := p.operand(); err != nil {
		return err
	}
	if p.peek().is("!") {
		p.steps = append(p.steps, step{p.take(), 1})
	}
	if p.peek().is("!") {
		return mistakeAt(p.peek(), `"!!" could mean a double factorial: for the factorial of a factorial, write (n!)!`)
	}
	if !p.peek().is("^") {
		return nil
	}
	operator := p.take()
	err := p.signed()
	p.steps = append(p.steps, step{operator, 2})
	return err
}

func (p *parser) operand() error {
	t := p.peek()
	switch {
	case t.kind == name && (p.tokens[p.at+1].is("(") || functionNamed(t.text) != nil):
		return p.call()
	case t.kind == number || t.kind == name:
		p.steps = append(p.steps, step{p.take(), 0})
		return nil
	case t.is("("):
		p.take()
		if err := p.sum(); err != nil {
			return err
		}
		return p.close(t)
	}
	return p.unexpected("a number")
}

func (p *parser) call() error {
	called := p.take()
	f := functionNamed(called.text)
	switch {
	case f == nil:
		return mistakeAt(called, "there is no function "+quote(called.text)+"; bignum -help lists them")
	case !p.peek().is("("):
		return mistakeAt(called, "write "+f.signature())
	}
	opening, count := p.peek(), 0
	var doubt error // about the first comma that may have been meant to group digits
	for count == 0 || p.peek().is(",") {
		if doubt == nil && p.atGroupingComma() {
			doubt = groupingMistake(p.peek())
		}
		if p.atGroupingComma() && p.tokens[p.at+1].text[0] == '0' { // nobody starts an argument with a zero
			return groupingMistake(p.peek())
		}
		p.take()
		if err := p.sum(); err != nil {
			return err
		}
		count++
	}
	if err := p.close(opening); err != nil {
		return err
	}
	switch {
	case count > f.least && doubt != nil:
		return doubt
	case count < f.least || count > f.most:
		return mistakeAt(called, "wrong number of arguments: write "+f.signature())
	}
	p.steps = append(p.steps, step{called, count})
	return nil
}

func (p *parser) close(opening token) error {
	switch {
	case p.peek().kind == end:
		return mistakeAt(opening, `this "(" is never closed`)
	case !p.peek().is(")"):
		return p.unexpected(`an operator or ")"`)
	}
	p.take()
	return nil
}

// unexpected explains why the next token is not what was wanted.
func (p *parser) unexpected(wanted string) error {
	t := p.peek()
	afterNumber := p.at > 0 && p.tokens[p.at-1].kind == number
	switch {
	case t.kind == unknown:
		return mistakeAt(t, t.text)
	case t.kind == end:
		return mistakeAt(t, "the expression ends where it needs "+wanted)
	case afterNumber && t.is(",") && p.tokens[p.at+1].kind == number:
		return mistakeAt(t, "a comma could group digits or start a fraction: write 1000 or 1_000, and only whole numbers")
	case afterNumber && t.kind == number:
		return mistakeAt(t, "two numbers have no operator between them; to group digits, write 1_000")
	}
	return mistakeAt(t, "expected "+wanted+", but found "+quote(t.text))
}

// atGroupingComma reports whether the next token looks like the comma in 12,345.
func (p *parser) atGroupingComma() bool {
	comma := p.peek()
	if !comma.is(",") || comma.spaced {
		return false
	}
	before, after := p.tokens[p.at-1], p.tokens[p.at+1]
	isGroup := func(t token) bool {
		return t.kind == number && len(t.text) <= 3 && prefixLength(t.text, isDigit) == len(t.text)
	}
	return isGroup(before) && isGroup(after) && len(after.text) == 3 && !after.spaced
}

func groupingMistake(comma token) error {
	return mistakeAt(comma, "this comma could group digits or separate arguments: write 1_000, or put a space after it")
}
