package circuit

// A signal is a wire or, when its low bit is set, that wire's complement.
// Complementing builds nothing: XOR gates and full adders absorb it, so a NOT
// gate appears only where nothing can.
type signal int32

const (
	zero signal = iota
	one
)

func (s signal) wire() wire     { return wire(s >> 1) }
func (s signal) not() signal    { return s ^ 1 }
func (s signal) inverted() bool { return s&1 == 1 }
func (s signal) constant() bool { return s.wire() == 0 }

// A builder adds gates to a netlist, leaving out those that constants decide.
type builder struct {
	design Design
	nodes  []node
	depths []int32 // of each node, in gates
	inputs []Port
	stage  Stage // of the gates being added
	role   role  // of the gates being added
	hints  []hint
	// watcher is nil unless the reduction is being recorded for [Circuit.Rounds].
	watcher *watcher
}

func newBuilder(d Design) *builder {
	return &builder{design: d, nodes: []node{{kind: ground}}, depths: []int32{0}}
}

// input adds a port. All ports come before the first gate.
func (b *builder) input(name string, width int) []signal {
	b.inputs = append(b.inputs, Port{Name: name, Width: width})
	bits := make([]signal, width)
	for i := range bits {
		bits[i] = b.push(input, 0, 0, 0)
	}
	return bits
}

// finish returns the circuit that has bits as its output, and uses up b.
func (b *builder) finish(name string, bits []signal) *Circuit {
	c := b.unpruned(name, bits)
	c.prune(b.depths)
	return c
}

// unpruned is finish, but keeps the gates that lead to no output.
func (b *builder) unpruned(name string, bits []signal) *Circuit {
	c := &Circuit{inputs: b.inputs, output: name, design: b.design, hints: b.hints}
	for _, s := range bits {
		c.results = append(c.results, b.drive(s))
	}
	c.nodes = b.nodes
	return c
}

// arrival returns the number of gates on the longest path to s.
func (b *builder) arrival(s signal) int32 { return b.depths[s.wire()] }

// reserve makes room for more nodes. Touching fresh memory is most of the time
// that a large circuit takes, so a good estimate pays.
func (b *builder) reserve(nodes int) {
	b.nodes = append(make([]node, 0, len(b.nodes)+nodes), b.nodes...)
	b.depths = append(make([]int32, 0, len(b.depths)+nodes), b.depths...)
}

func (b *builder) push(k kind, x, y wire, depth int32) signal {
	i := len(b.nodes)
	if i == cap(b.nodes) {
		b.reserve(i) // doubling copies far less than append's gentler growth
	}
	b.nodes = b.nodes[:i+1]
	b.depths = append(b.depths, depth)
	n := &b.nodes[i] // copying a node that was just assembled from bytes would stall
	n.x, n.y, n.kind, n.role, n.stage = x, y, k, b.role, b.stage
	return signal(i) << 1
}

func (b *builder) gate(k kind, x, y wire) signal {
	return b.push(k, x, y, max(b.depths[x], b.depths[y])+1)
}

// mark gives the gate that drives s its role in an adder.
func (b *builder) mark(s signal, r role) signal {
	b.nodes[s.wire()].role = r
	return s
}

// drive returns a wire that carries s itself.
func (b *builder) drive(s signal) wire {
	if s.inverted() {
		return b.gate(notGate, s.wire(), 0).wire()
	}
	return s.wire()
}

// plain returns s as a constant or a wire that is not complemented.
func (b *builder) plain(s signal) signal {
	if s.constant() {
		return s
	}
	return signal(b.drive(s)) << 1
}

func (b *builder) buffer(x signal) signal {
	if x.constant() {
		return x
	}
	return b.gate(bufferGate, x.wire(), 0) ^ x&1
}

func (b *builder) and(x, y signal) signal {
	switch {
	case x == zero || y == one:
		return x
	case y == zero || x == one:
		return y
	case x.inverted() && y.inverted() && b.design.Reduction != OneAND:
		return b.gate(orGate, x.wire(), y.wire()).not()
	case x.inverted() != y.inverted() && b.design.Reduction == MDFA:
		if x.inverted() {
			x, y = y, x
		}
		return b.gate(andNotGate, x.wire(), y.wire())
	}
	return b.gate(andGate, b.drive(x), b.drive(y))
}

func (b *builder) or(x, y signal) signal { return b.and(x.not(), y.not()).not() }

// either returns x OR y, for signals that are never both 1.
func (b *builder) either(x, y signal) signal {
	if b.design.Reduction == OneAND {
		return b.xor(x, y)
	}
	return b.or(x, y)
}

func (b *builder) xor(x, y signal) signal {
	if x.constant() || y.constant() {
		return x ^ y
	}
	return b.gate(xorGate, x.wire(), y.wire()) ^ (x^y)&1
}

// halfAdder returns the two bits of x + y.
func (b *builder) halfAdder(x, y signal) (sum, carry signal) {
	if x.constant() || y.constant() {
		return b.xor(x, y), b.and(x, y)
	}
	b.role = insideAdder
	carry = b.mark(b.and(x, y), carryOut)
	sum = b.mark(b.xor(x, y), halfSum)
	b.role = noRole
	return sum, carry
}

// fullAdder returns the two bits of x + y + z, in five gates. From x and y the
// sum is two gates away and the carry three; from z the sum is one gate nearer,
// and so is the carry unless the adder has only one AND.
func (b *builder) fullAdder(x, y, z signal) (sum, carry signal) {
	// Move a constant to z, or else the input whose polarity is the odd one.
	switch {
	case z.constant():
	case x.constant():
		x, z = z, x
	case y.constant(), x.inverted() == z.inverted() && y.inverted() != z.inverted():
		y, z = z, y
	case x.inverted() != y.inverted():
		x, z = z, x
	}
	if z == zero {
		return b.halfAdder(x, y)
	}
	if z == one || x.inverted() {
		// Complementing all the inputs complements both outputs.
		sum, carry = b.fullAdder(x.not(), y.not(), z.not())
		return sum.not(), carry.not()
	}
	b.role = insideAdder
	differ := b.xor(x, y)
	switch oneAND := b.design.Reduction == OneAND; {
	case oneAND && z.inverted():
		carry = b.xor(y, b.and(differ, b.xor(x, z.not())))
	case oneAND:
		carry = b.xor(x, b.and(differ, b.xor(x, z)))
	case z.inverted():
		carry = b.xor(b.or(x, y), b.and(differ, z.not()))
	default:
		carry = b.or(b.and(x, y), b.and(differ, z))
	}
	sum = b.xor(differ, z)
	b.role = noRole
	return b.mark(sum, fullSum), b.mark(carry, carryOut)
}
