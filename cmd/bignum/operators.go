package main

import (
	"errors"
	"math"
	"math/big"

	"example.com/bignum/natural"
)

func (c *calculation) unary(operator string, x natural.Int) (natural.Int, error) {
	switch operator {
	case "-":
		return x.Neg(), nil
	case "!":
		return c.factorial([]natural.Int{x})
	}
	return x, nil
}

func (c *calculation) binary(operator string, x, y natural.Int) (natural.Int, error) {
	switch operator {
	case "+":
		return x.Add(y), nil
	case "-":
		return x.Sub(y), nil
	case "*":
		return c.multiply(x, y)
	case "^":
		return c.power(x, y)
	}
	quotient, remainder, err := c.divide(x, y)
	if operator == "%" {
		return remainder, err
	}
	return quotient, err
}

func (c *calculation) multiply(x, y natural.Int) (natural.Int, error) {
	z, err := c.budget("multiplying").Mul(c.ctx, x.Abs(), y.Abs())
	return signed(z, x.Sign() != y.Sign()), err
}

// divide is Int.DivMod within the budget.
func (c *calculation) divide(x, y natural.Int) (quotient, remainder natural.Int, err error) {
	mode := big.ToNegativeInf
	if y.Sign() < 0 {
		mode = big.ToPositiveInf
	}
	return c.budget("dividing").DivModRound(c.ctx, x, y, mode)
}

func (c *calculation) power(x, e natural.Int) (natural.Int, error) {
	switch {
	case e.Sign() < 0 && x.IsZero():
		return x, natural.ErrDivisionByZero
	case e.Sign() < 0 && x.BitLen() > 1:
		return x, errors.New("a negative exponent gives a fraction, but numbers must be whole")
	}
	z, err := c.budget("raising to a power").Pow(c.ctx, x.Abs(), saturated(e.Abs()))
	return signed(z, x.Sign() < 0 && e.Bit(0) == 1), err
}

// saturated returns x, or the largest word if x is larger. As an exponent, a degree or an index,
// that gives the same result as x would, or else ErrTooLarge.
func saturated(x natural.Natural) uint64 {
	word, fits := x.Uint64()
	if !fits {
		return math.MaxUint64
	}
	return word
}

func signed(x natural.Natural, negative bool) natural.Int {
	if negative {
		return x.Int().Neg()
	}
	return x.Int()
}
