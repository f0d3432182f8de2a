package circuit

// Graphviz's own router lays wires on top of one another wherever they squeeze
// past a node, so WriteDOT makes the whole layout and Graphviz only draws it.
//
// Gates stand on a grid of columns and horizontal lanes. A signal keeps its
// driver's lane as far as its last load. Before each column is a channel, where
// each signal that the column reads gets a stretch of vertical track, with a
// stub to each pin. Two signals can then meet only by crossing at right angles:
//
//   - a lane holds one gate or signal at a time;
//   - stretches that overlap get different tracks;
//   - a gate's two pins lie off the middle of its lane, where signals run, and
//     a lone pin, which lies on it, never faces the end of another signal.

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
)

// Distances in points.
const (
	lanePitch   = 5 * pinOffset
	trackPitch  = 8
	pinOffset   = 6 // from the middle of the lane
	gateHeight  = 22
	arrowLength = 5
	boxMargin   = 10 // beside the gates of a cluster
	letterWidth = 8  // no less than the mean in any label
)

// A spot is a position in points, with y growing down the page.
type spot struct{ x, y int }

// String returns the position for Graphviz, whose y grows upwards.
func (p spot) String() string { return fmt.Sprintf("%d,%d", p.x, -p.y) }

// A schematic is the layout of a circuit.
type schematic struct {
	circuit *Circuit
	names   wireNames
	// symbols holds the circuit's nodes, then its output bits, then the relays:
	// stretches of plain wire that take a signal into an adder.
	symbols                            []symbol
	firstGate, firstOutput, firstRelay wire
	tiles                              []tile // from left to right
	columns                            []gridColumn
	height                             int // in lanes
	branches                           []spot
}

// A symbol takes one lane of one column.
type symbol struct {
	from         [2]wire // the symbols that it reads, or 0
	tracks       [2]int  // the x at which each of those turns towards it
	column, lane int
	lastLoad     int // the last column that reads it
	weight       int // the lowest output bit that it reaches
}

// A tile is an adder or a single gate: a rectangle that other wires go round.
type tile struct {
	members       []wire // by column
	label         string // of an adder
	weight        int
	band          int // a stage, plus the number of stages for each return to an earlier one
	rank          int // the most tiles of the band on a path to this one
	column, top   int
	width, height int
	end           int // the column after the rank's widest tile
}

func (t tile) stage() Stage { return Stage(t.band % len(stageNames)) }

// A gridColumn has the x at which its channel starts, and those of its symbols' sides.
type gridColumn struct{ channel, left, right int }

func newSchematic(c *Circuit) *schematic {
	s := &schematic{circuit: c, names: c.wireNames(), symbols: make([]symbol, len(c.nodes), len(c.nodes)+len(c.results))}
	for w, n := range c.nodes {
		s.symbols[w] = symbol{from: [2]wire{n.x, n.y}, weight: len(c.results)}
	}
	for i, w := range c.results {
		s.symbols = append(s.symbols, symbol{from: [2]wire{w}, weight: i})
	}
	s.firstGate, s.firstOutput, s.firstRelay = wire(c.firstGate()), wire(len(c.nodes)), wire(len(s.symbols))
	for _, load := range slices.Backward(s.symbols) {
		for _, w := range load.from {
			s.symbols[w].weight = min(s.symbols[w].weight, load.weight)
		}
	}
	s.cutTiles()
	s.assignColumns()
	s.assignLanes()
	s.assignTracks()
	return s
}

func (s *schematic) label(w wire) string {
	switch {
	case w < s.firstGate:
		return s.names[w]
	case w < s.firstOutput:
		return gateStyles[s.circuit.nodes[w].kind].label
	case w >= s.firstRelay:
		return ""
	case s.symbols[w].from[0] == 0:
		return fmt.Sprintf("%s[%d] = 0", s.circuit.output, w-s.firstOutput)
	}
	return fmt.Sprintf("%s[%d]", s.circuit.output, w-s.firstOutput)
}

// cutTiles groups the gates into tiles, each after those that it reads. An adder
// includes the buffers between its gates.
func (s *schematic) cutTiles() {
	nodes := s.circuit.nodes
	inside := make([]bool, len(nodes))
	for first := s.firstGate; first < s.firstOutput; first++ {
		if inside[first] {
			continue
		}
		last := first
		for nodes[first].role != noRole && adderLabels[nodes[last].role] == "" && last+1 < s.firstOutput {
			last++
		}
		t := tile{label: adderLabels[nodes[last].role], weight: s.symbols[last].weight, band: int(nodes[first].stage)}
		for w := last; w >= first; w-- {
			if n := nodes[w]; w == first || inside[w] || n.role != noRole {
				inside[w], inside[n.x], inside[n.y] = true, true, true
				t.members = append(t.members, w)
			}
		}
		slices.Reverse(t.members)
		s.tiles = append(s.tiles, s.spread(t))
	}
}

// spread gives t's gates their columns, counted from t's first. Signals enter by
// that column alone, so that no track from outside runs through a tile.
func (s *schematic) spread(t tile) tile {
	first := t.members[0]
	for _, w := range t.members {
		gate := s.symbols[w]
		for _, from := range gate.from {
			if from >= first {
				gate.column = max(gate.column, s.symbols[from].column+1)
			}
		}
		for side, from := range gate.from {
			if from == 0 || from >= first || gate.column == 0 {
				continue
			}
			i := slices.IndexFunc(t.members, func(m wire) bool { return m >= s.firstRelay && s.symbols[m].from[0] == from })
			if i < 0 {
				i, t.members = len(t.members), append(t.members, wire(len(s.symbols)))
				s.symbols = append(s.symbols, symbol{from: [2]wire{from}})
			}
			gate.from[side] = t.members[i]
		}
		s.symbols[w] = gate
		t.width = max(t.width, gate.column+1)
	}
	slices.SortStableFunc(t.members, func(v, w wire) int { return s.symbols[v].column - s.symbols[w].column })
	return t
}

// assignColumns puts each tile in the first band of its stage, and the first rank
// of that band, that comes after all the tiles it reads.
func (s *schematic) assignColumns() {
	drivers := make([]*tile, len(s.symbols))
	for i := range s.tiles {
		t := &s.tiles[i]
		for _, w := range t.members {
			for _, from := range s.symbols[w].from {
				d := drivers[from]
				if d == nil || d == t {
					continue
				}
				for t.band < d.band {
					t.band, t.rank = t.band+len(stageNames), 0
				}
				if t.band == d.band {
					t.rank = max(t.rank, d.rank+1)
				}
			}
			drivers[w] = t
		}
	}
	slices.SortStableFunc(s.tiles, func(t, u tile) int { return cmp.Or(t.band-u.band, t.rank-u.rank) })

	column := 1
	for rank := range runs(s.tiles, func(t tile) [2]int { return [2]int{t.band, t.rank} }) {
		end := column + slices.MaxFunc(rank, func(t, u tile) int { return t.width - u.width }).width
		for i := range rank {
			rank[i].column, rank[i].end = column, end
			for _, w := range rank[i].members {
				s.symbols[w].column += column
			}
		}
		column = end
	}
	for w := s.firstOutput; w < s.firstRelay; w++ {
		s.symbols[w].column = column
	}
	s.columns = make([]gridColumn, column+1)
	for _, load := range s.symbols {
		for _, w := range load.from {
			s.symbols[w].lastLoad = max(s.symbols[w].lastLoad, load.column)
		}
	}
}

// runs yields each longest run of items that have the same key.
func runs[T tile | stub, K comparable](items []T, key func(T) K) iter.Seq[[]T] {
	return func(yield func([]T) bool) {
		for start, end := 0, 0; start < len(items); start = end {
			for end < len(items) && key(items[end]) == key(items[start]) {
				end++
			}
			if !yield(items[start:end]) {
				return
			}
		}
	}
}
