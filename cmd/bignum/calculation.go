package main

import (
	"context"
	"errors"
	"fmt"

	"example.com/bignum/internal/terminal"
	"example.com/bignum/natural"
)

// A calculation is the work of one statement.
type calculation struct {
	options
	ctx       context.Context
	progress  terminal.Progress
	variables map[string]natural.Int
}

// budget returns the Budget for one operation, whose progress shows as the activity.
func (c *calculation) budget(activity string) natural.Budget {
	return natural.Budget{MaxBits: c.maxBits, Progress: c.progress.Of(activity)}
}

func (c *calculation) evaluate(steps []step) (natural.Int, error) {
	var stack []natural.Int
	for _, s := range steps {
		below := len(stack) - s.operands
		value, err := c.apply(s, stack[below:])
		if err == nil && value.BitLen() > c.maxBits { // a sum has no Budget
			err = natural.ErrTooLarge
		}
		if err == nil {
			err = c.ctx.Err()
		}
		if err != nil {
			return natural.Int{}, mistakeAt(s.token, c.explain(err))
		}
		stack = append(stack[:below], value)
	}
	return stack[0], nil
}

func (c *calculation) apply(s step, operands []natural.Int) (natural.Int, error) {
	switch {
	case s.kind == number:
		return c.literal(s.text)
	case s.kind == symbol && s.operands == 1:
		return c.unary(s.text, operands[0])
	case s.kind == symbol:
		return c.binary(s.text, operands[0], operands[1])
	case s.operands > 0:
		return functionNamed(s.text).apply(c, operands)
	}
	value, exists := c.variables[s.text]
	if !exists {
		return value, errors.New("the variable " + quote(s.text) + " has no value")
	}
	return value, nil
}

// explain puts the library's errors in the calculator's terms.
func (c *calculation) explain(err error) string {
	switch {
	case errors.Is(err, context.Canceled):
		return "interrupted"
	case errors.Is(err, context.DeadlineExceeded):
		return fmt.Sprintf("gave up after %v", c.timeout)
	case errors.Is(err, natural.ErrTooLarge):
		return fmt.Sprintf("the number is too large: the limit is %d bits, which -maxbits sets", c.maxBits)
	case errors.Is(err, natural.ErrDivisionByZero):
		return "division by zero"
	}
	return err.Error()
}
