package main

import (
	"cmp"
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
	p := parser{tokens: tokens}
	s.variable, err = p.target()
	if err != nil {
		return s, err
	}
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

// target takes the "x =" that starts an assignment, and returns the variable, even with an error.
func (p *parser) target() (variable string, err error) {
	first, second, third := p.ahead(0), p.ahead(1), p.ahead(2)
	switch {
	case first.kind != name:
		return "", nil
	case second.is("=") && third.is("="):
		return "", mistakeAt(second, "there are no comparisons; subtract, and look for 0")
	case !second.is("=") && third.is("="): // such as x += 1
		return first.text, mistakeAt(second, "an assignment looks like x = x + 1")
	case !second.is("="):
		return "", nil
	case first.text == "ibase" || first.text == "obase":
		return "", mistakeAt(first, "this is not bc: write numbers like 0xff, and choose the base of the output with -base")
	case isReserved(first.text):
		return "", mistakeAt(first, first.text+" is a function or a command, so it cannot be a variable")
	}
	p.at += 2
	return first.text, nil
}

func (s step) isFactor() bool { return s.kind == name && s.text == "factor" }

func (p *parser) peek() token { return p.ahead(0) }

// ahead returns the token n places after the next, or the end.
func (p *parser) ahead(n int) token { return p.tokens[min(p.at+n, len(p.tokens)-1)] }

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
	if p.peek().is(sign.text) && !p.peek().spaced && p.ahead(1).kind == name && !p.ahead(2).is("(") {
		return mistakeAt(sign, "two signs could be meant to change the variable: write x = x + 1, or put a space between them")
	}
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
	case t.kind == name && (p.ahead(1).is("(") || functionNamed(t.text) != nil):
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
	opening := p.take()
	var commas []int // their places among the tokens
	err := p.sum()
	for err == nil && p.peek().is(",") {
		commas = append(commas, p.at)
		p.take()
		err = p.sum()
	}
	if err != nil {
		return err
	}
	count := len(commas) + 1
	if err := cmp.Or(p.close(opening), checkCommas(p.tokens, commas, count > f.least)); err != nil {
		return err
	}
	if count < f.least || count > f.most {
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
	case afterNumber && t.is(",") && p.ahead(1).kind == number:
		return mistakeAt(t, "a comma could group digits or start a fraction: write 1000 or 1_000, and only whole numbers")
	case afterNumber && t.kind == number:
		return mistakeAt(t, "two numbers have no operator between them; to group digits, write 1_000")
	}
	return mistakeAt(t, "expected "+wanted+", but found "+quote(t.text))
}
