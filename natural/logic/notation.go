package logic

import "strings"

// A form is how a symbol is written around its arguments.
type form struct {
	before, between, after string
	// looseness is 0 unless the symbol is infix. An argument looser than its place
	// allows goes in parentheses.
	looseness int
	allows    [2]int
}

var forms = [opVariable + 1]form{
	opS:     {before: "S"},
	opNil:   {before: "nil"},
	opDot:   {before: "[", between: ".", after: "]"},
	opSuc:   {before: "(Suc ", after: ")"},
	opSum:   {between: " + ", looseness: 2, allows: [2]int{2, 1}},
	opTimes: {between: " * ", looseness: 1, allows: [2]int{1, 0}},
	opInc:   {before: "(Inc ", after: ")"},
	opPlus:  {before: "(Plus ", between: " ", after: ")"},
	opMult:  {before: "(Mult ", between: " ", after: ")"},
	opU:     {before: "(U ", after: ")"},
}

// String returns t in the notation of the paper's axioms: (U X).
func (t *term) String() string { return t.write(forms) }

// inProof returns t in the notation of the paper's proofs, which is briefer: UX.
func (t *term) inProof() string {
	brief := forms
	brief[opU] = form{before: "U"}
	return t.write(brief)
}

func (t *term) write(forms [opVariable + 1]form) string {
	// An item is some text and then, unless it is nil, a term.
	type item struct {
		text   string
		term   *term
		allows int
	}
	var out strings.Builder
	for stack := []item{{term: t, allows: forms[opSum].looseness}}; len(stack) > 0; {
		next := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		out.WriteString(next.text)
		switch t := next.term; {
		case t == nil:
		case t.letter != 0:
			out.WriteByte(t.letter)
		default:
			f := forms[t.symbol]
			if f.looseness > next.allows {
				f.before, f.after = "(", ")"
			}
			if f.after != "" {
				stack = append(stack, item{text: f.after})
			}
			if t.args[1] != nil {
				stack = append(stack, item{f.between, t.args[1], f.allows[1]})
			}
			stack = append(stack, item{f.before, t.args[0], f.allows[0]})
		}
	}
	return out.String()
}
