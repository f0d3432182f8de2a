package main

import (
	"fmt"
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind int

const (
	end     tokenKind = iota // of a statement
	number                   // anything that starts like one
	name                     // in lower case
	symbol                   // in its usual spelling
	unknown                  // the text says what is wrong
)

type token struct {
	kind   tokenKind
	text   string
	column int
	spaced bool // whether white space comes before it
}

func (t token) is(text string) bool { return t.kind == symbol && t.text == text }

// maxTokens bounds the memory that parsing a statement takes.
const maxTokens = 1_000_000

// symbols maps each character to the operator that people mean by it.
var symbols = map[rune]string{
	'+': "+", '-': "-", '*': "*", '/': "/", '%': "%", '^': "^", '!': "!", '(': "(", ')': ")", ',': ",", '=': "=",
	'×': "*", '·': "*", '⋅': "*", '∗': "*", '÷': "/", '−': "-", '–': "-",
}

// statements yields the tokens of each statement in a line, followed by an end. Semicolons separate statements.
func statements(text string) iter.Seq[[]token] {
	return func(yield func([]token) bool) {
		l := lexer{rest: strings.TrimPrefix(text, "\uFEFF"), column: 1}
		if strings.HasPrefix(strings.TrimSpace(l.rest), "//") {
			return
		}
		for l.rest != "" {
			tokens := l.statement()
			if len(tokens) > 1 && !yield(tokens) {
				return
			}
		}
	}
}

type lexer struct {
	rest     string
	column   int
	previous tokenKind
}

func (l *lexer) statement() (tokens []token) {
	for {
		t := l.next()
		switch {
		case t.kind == end:
			return append(tokens, t)
		case len(tokens) < maxTokens:
			tokens = append(tokens, t)
		case len(tokens) == maxTokens:
			t.kind, t.text = unknown, fmt.Sprintf("an expression may have at most %d parts", maxTokens)
			tokens = append(tokens, t)
		}
	}
}

func (l *lexer) next() token {
	spaces := l.take(prefixLength(l.rest, isBlank))
	t := token{column: l.column, spaced: spaces != ""}
	touchesNumber := l.previous == number && !t.spaced
	r, size := utf8.DecodeRuneInString(l.rest)
	switch {
	case r == '#' && touchesNumber && looksLikePrimorial(l.rest):
		l.take(size)
		t.kind, t.text = unknown, `"#" could mean a primorial or start a comment: write primorial(n), or put a space before it`
	case r == '·' && touchesNumber && prefixLength(l.rest[size:], isDigit) > 0:
		l.take(size)
		t.kind, t.text = unknown, `"·" could multiply or be a decimal point: write * to multiply`
	case l.rest == "" || r == '#':
		l.rest = ""
	case r == ';':
		l.take(size)
	case isDigit(r) || r == '.':
		t.kind, t.text = number, l.take(numberLength(l.rest))
	case unicode.IsLetter(r) || r == '_':
		t.kind, t.text = name, strings.ToLower(l.take(prefixLength(l.rest, isInWord)))
	case strings.HasPrefix(l.rest, "**"):
		l.take(2)
		t.kind, t.text = symbol, "^"
	case strings.HasPrefix(l.rest, "//"):
		l.take(2)
		t.kind, t.text = unknown, `"//" could divide or start a comment: write / to divide, or # for a comment`
	case symbols[r] != "":
		l.take(size)
		t.kind, t.text = symbol, symbols[r]
	case r == utf8.RuneError || r == 0: // UTF-16 is full of zeros
		t.kind, t.text = unknown, quote(l.take(size))+" is not UTF-8: save the input as UTF-8"
	default:
		t.kind, t.text = unknown, quote(l.take(size))+" is not part of a number, a name or an operator"
	}
	l.previous = t.kind
	return t
}

// looksLikePrimorial reports whether text, which starts with #, goes on as an expression would after 13#.
func looksLikePrimorial(text string) bool {
	after := strings.TrimLeftFunc(text[1:], isBlank)
	r, _ := utf8.DecodeRuneInString(after)
	return after == "" || r == ';' || symbols[r] != ""
}

func (l *lexer) take(bytes int) string {
	taken := l.rest[:bytes]
	l.rest = l.rest[bytes:]
	l.column += utf8.RuneCountInString(taken)
	return taken
}

// isBlank includes the invisible characters that come with pasted text.
func isBlank(r rune) bool  { return r == '\t' || unicode.In(r, unicode.Zs, unicode.Cf) }
func isDigit(r rune) bool  { return '0' <= r && r <= '9' }
func isInWord(r rune) bool { return isDigit(r) || r == '_' || unicode.IsLetter(r) }

// prefixLength returns the length of the longest start of text whose characters all pass the test.
func prefixLength(text string, test func(rune) bool) int {
	return len(text) - len(strings.TrimLeftFunc(text, test))
}

// numberLength takes in letters and points too, so that a wrong number is reported whole.
func numberLength(text string) int {
	inNumber := func(r rune) bool { return isInWord(r) || r == '.' }
	n := prefixLength(text, inNumber)
	endsInE := text[n-1] == 'e' || text[n-1] == 'E'
	signFollows := n < len(text) && (text[n] == '+' || text[n] == '-')
	if endsInE && signFollows && !hasBasePrefix(text) {
		n += 1 + prefixLength(text[n+1:], inNumber)
	}
	return n
}

// command returns the name that a statement consists of, with or without "()" after it, or "".
func command(tokens []token) string {
	isCall := len(tokens) == 4 && tokens[1].is("(") && tokens[2].is(")")
	if tokens[0].kind == name && (len(tokens) == 2 || isCall) {
		return tokens[0].text
	}
	return ""
}
