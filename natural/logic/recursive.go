package logic

import "cmp"

// These are the definitions of arithmetic. Each takes and returns lists with no
// leading zeros, so nil is the only zero. arithmetic.go guards them.

// join returns 2·tail + head.
func join(tail List, head uint) List {
	if tail.IsNil() && head == 0 {
		return tail
	}
	return Cons(tail, head)
}

func inc(x List) List {
	if x.Head() == 0 {
		return join(x.Tail(), 1)
	}
	return join(inc(x.Tail()), 0)
}

func add(x, y List) List {
	switch {
	case y.IsNil():
		return x
	case x.IsNil():
		return y
	case x.Head() == 1 && y.Head() == 1:
		return join(inc(add(x.Tail(), y.Tail())), 0)
	default:
		return join(add(x.Tail(), y.Tail()), x.Head()|y.Head())
	}
}

// compare lets the tails decide, and the heads break a tie.
func compare(x, y List) int {
	if x.IsNil() && y.IsNil() {
		return 0
	}
	if order := compare(x.Tail(), y.Tail()); order != 0 {
		return order
	}
	return cmp.Compare(x.Head(), y.Head())
}

// dec needs x > 0.
func dec(x List) List {
	if x.Head() == 1 {
		return join(x.Tail(), 0)
	}
	return join(dec(x.Tail()), 1)
}

// sub needs x ≥ y.
func sub(x, y List) List {
	switch {
	case y.IsNil():
		return x
	case x.Head() < y.Head():
		return join(dec(sub(x.Tail(), y.Tail())), 1)
	default:
		return join(sub(x.Tail(), y.Tail()), x.Head()-y.Head())
	}
}

func multiply(x, y List) List {
	switch {
	case x.IsNil() || y.IsNil():
		return List{}
	case x.Len() == 1:
		return y
	case y.Len() == 1:
		return x
	case x.Head() == 0:
		return join(multiply(x.Tail(), y), 0)
	case y.Head() == 0:
		return join(multiply(x, y.Tail()), 0)
	default:
		return add(join(multiply(x, y.Tail()), 0), x)
	}
}

func power(x, y List) List {
	if y.IsNil() {
		return join(List{}, 1)
	}
	root := power(x, y.Tail())
	if y.Head() == 0 {
		return multiply(root, root)
	}
	return multiply(multiply(root, root), x)
}
