package circuit

import (
	"fmt"
	"slices"
)

// adderDelay is the time that Zupan gives an adder, in gates.
const adderDelay = 7

// A pin is a load on a wire: 2i and 2i+1 are the inputs of node i, and the
// output bits follow the last node's.
type pin int32

// A schedule fixes the time at which every gate of a circuit switches, which
// is its distance from the inputs along any path.
type schedule struct {
	circuit *Circuit
	times   []int32 // of each node
	end     int32   // the time of all the outputs
	// Wire w drives pins[firstPin[w]:firstPin[w+1]].
	pins     []pin
	firstPin []int32
}

// synchronize returns c with a tree of buffers on each wire, which brings the
// signal to every load at exactly the scheduled time with a fan-out of two.
func synchronize(c *Circuit, entry Stage) (*Circuit, error) {
	s := newSchedule(c)
	first := c.firstGate()
	var tree []int32

	gates := len(c.nodes) - first
	for w := range c.nodes {
		tree = s.tree(tree, wire(w))
		for _, buffers := range tree[1:] {
			gates += int(buffers)
		}
		if gates > MaxGates {
			return nil, fmt.Errorf("%w: delay gates would take it past the limit of %d", ErrTooManyGates, MaxGates)
		}
	}

	nodes := append(make([]node, 0, first+gates), c.nodes[:first]...)
	sources := make([]wire, 2*len(c.nodes)+len(c.results)) // of each pin, among the new nodes
	moved := make([]int32, len(c.nodes))
	var slots []int32
	for w, n := range c.nodes {
		root, stage := wire(w), entry
		if w >= first {
			n.x, n.y = sources[2*w], sources[2*w+1]
			root, stage = wire(len(nodes)), n.stage
			nodes = append(nodes, n)
		}
		moved[w] = int32(root)
		// Each node of a level has two slots. The next level's buffers take
		// the first ones; slots[l] is the level's next free slot, as 2·node+side.
		tree = s.tree(tree, wire(w))
		slots = append(slots[:0], 2*int32(root))
		for l, buffers := range tree[1:] {
			slots = append(slots, 2*int32(len(nodes)))
			for range buffers {
				nodes = append(nodes, node{x: wire(slots[l] / 2), kind: bufferGate, stage: stage})
				slots[l]++
			}
		}
		for _, p := range s.loads(wire(w)) {
			l := s.due(p) - s.times[w]
			sources[p] = wire(slots[l] / 2)
			slots[l]++
		}
	}
	timed := *c
	timed.nodes, timed.results, timed.hints = nodes, slices.Clone(sources[2*len(c.nodes):]), moveHints(c.hints, moved)
	return &timed, nil
}

// newSchedule starts every gate as soon as its inputs can have been split
// among their loads, and have spent adderDelay in any adder they come from.
func newSchedule(c *Circuit) *schedule {
	s := &schedule{circuit: c, times: make([]int32, len(c.nodes))}
	loads := fanOuts[int32](c)
	ready := make([]int32, len(c.nodes))   // when a wire can be at all its loads
	entered := make([]int32, len(c.nodes)) // when the last signal behind it entered the adder that it feeds
	for i, n := range c.nodes {
		if n.kind > input {
			s.times[i] = max(ready[n.x], ready[n.y]) + 1
		}
		ready[i] = s.times[i] + int32(max(ceilLog2(int(loads[i]))-1, 0))
		start := max(entered[n.x], entered[n.y])
		if n.role.leavesAdder() {
			ready[i] = max(ready[i], start+adderDelay)
		}
		entered[i] = ready[i]
		if n.role == insideAdder {
			entered[i] = start
		}
	}
	for _, w := range c.results {
		s.end = max(s.end, ready[w])
	}
	s.listPins(loads)
	return s
}

// listPins groups the pins by wire. It takes over loads, the fan-outs.
func (s *schedule) listPins(loads []int32) {
	// Each entry starts at the end of its wire's group and is counted down.
	var total int32
	for w, n := range loads {
		total += n
		loads[w] = total
	}
	s.pins, s.firstPin = make([]pin, total), loads
	connect := func(w wire, p int) {
		if w != 0 {
			s.firstPin[w]--
			s.pins[s.firstPin[w]] = pin(p)
		}
	}
	for i, n := range s.circuit.nodes {
		connect(n.x, 2*i)
		connect(n.y, 2*i+1)
	}
	for i, w := range s.circuit.results {
		connect(w, 2*len(s.times)+i)
	}
}

func (s *schedule) loads(w wire) []pin {
	if int(w)+1 == len(s.firstPin) {
		return s.pins[s.firstPin[w]:]
	}
	return s.pins[s.firstPin[w]:s.firstPin[w+1]]
}

// due returns the time of the node that must drive p.
func (s *schedule) due(p pin) int32 {
	if i := int(p / 2); i < len(s.times) {
		return s.times[i] - 1
	}
	return s.end
}

// tree returns the fewest nodes that w needs at each level of its buffer tree,
// reusing levels. Level 0 is the wire's own driver.
func (s *schedule) tree(levels []int32, w wire) []int32 {
	levels = append(levels[:0], 0)
	for _, p := range s.loads(w) {
		l := int(s.due(p) - s.times[w])
		for len(levels) <= l {
			levels = append(levels, 0)
		}
		levels[l]++
	}
	var below int32
	for l := len(levels) - 1; l >= 0; l-- {
		below = (levels[l] + below + 1) / 2
		levels[l] = below
	}
	return levels
}
