// Package cmdline is what the commands of the form "name operation X Y" share:
// their arguments, their help and their exit statuses.
package cmdline

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"slices"
	"strings"

	"example.com/bignum/natural"
)

// A Command does one of several operations on natural numbers.
type Command struct {
	Name, Usage string
	// Arity says of each operation whether it takes one number or two.
	Arity map[string]int
	// Flags comes from [NewFlags]. They may stand before, among or after the other words.
	Flags *flag.FlagSet
	// NoNumbers, if not empty, names a switch among the flags. With that switch, a
	// call has no numbers, and its operation may be left out.
	NoNumbers string
	// Check refuses flags that are out of range or do not suit the call.
	Check func(Call) error
	// Print does the calculation and writes its report.
	Print func(io.Writer, Call) error
}

// A Call is an operation and its numbers. A number that it does not take is 0.
type Call struct {
	Operation string
	X, Y      natural.Natural
}

// NewFlags returns an empty set of flags that leaves all messages to [Command.Run].
func NewFlags() *flag.FlagSet {
	flags := flag.NewFlagSet("", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	return flags
}

// Run returns the exit status: 1 if the calculation fails, 2 for bad arguments.
func (c Command) Run(args []string, stdout, stderr io.Writer) int {
	call, err := c.parse(args)
	if errors.Is(err, flag.ErrHelp) {
		fmt.Fprint(stdout, c.Usage)
		return 0
	}
	if err != nil {
		fmt.Fprintf(stderr, "%s: %v\n\n%s", c.Name, err, c.Usage)
		return 2
	}
	if err := c.Print(stdout, call); err != nil {
		fmt.Fprintf(stderr, "%s: %v\n", c.Name, err)
		return 1
	}
	return 0
}

func (c Command) parse(args []string) (Call, error) {
	words, err := Words(c.Flags, args)
	if err != nil {
		return Call{}, err
	}
	if i := slices.IndexFunc(words, isNegative); i >= 0 {
		return Call{}, fmt.Errorf("%s is not a natural number", words[i])
	}
	noNumbers := c.NoNumbers != "" && c.Flags.Lookup(c.NoNumbers).Value.String() == "true"
	if len(words) == 0 && noNumbers {
		return Call{}, c.Check(Call{})
	}
	if len(words) == 0 {
		return Call{}, errors.New("no operation given")
	}
	operation, words := words[0], words[1:]
	want, known := c.Arity[operation]
	if !known {
		return Call{}, fmt.Errorf("unknown operation %q", operation)
	}
	if noNumbers && len(words) > 0 {
		return Call{}, fmt.Errorf("-%s takes at most one operation, and no numbers", c.NoNumbers)
	}
	if !noNumbers && len(words) != want {
		return Call{}, fmt.Errorf("%s takes %s, not %d", operation, [...]string{1: "one number", 2: "two numbers"}[want], len(words))
	}
	var operands [2]natural.Natural
	for i, word := range words {
		operands[i], err = natural.Parse(word)
		if err != nil {
			return Call{}, err
		}
	}
	call := Call{operation, operands[0], operands[1]}
	return call, c.Check(call)
}

// Words parses flags that stand before, among or after other words, and returns
// those. A negative number is a word, unless it is a flag's value.
func Words(flags *flag.FlagSet, args []string) (words []string, err error) {
	for len(args) > 0 {
		end := 0
		for end < len(args) && (!isNegative(args[end]) || end > 0 && takesValue(flags, args[end-1])) {
			end++
		}
		if err := flags.Parse(args[:end]); err != nil {
			return nil, err
		}
		args = args[end-flags.NArg():]
		if len(args) > 0 {
			words, args = append(words, args[0]), args[1:]
		}
	}
	return words, nil
}

func takesValue(flags *flag.FlagSet, word string) bool {
	f := flags.Lookup(strings.TrimLeft(word, "-"))
	if f == nil || !strings.HasPrefix(word, "-") {
		return false
	}
	_, isSwitch := f.Value.(interface{ IsBoolFlag() bool })
	return !isSwitch
}

func isNegative(word string) bool {
	digits, minus := strings.CutPrefix(word, "-")
	if !minus {
		return false
	}
	_, err := natural.Parse(digits)
	return err == nil
}
