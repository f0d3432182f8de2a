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
	"bufio"
	"cmp"
	"fmt"
	"io"
	"iter"
	"slices"
)

// gateStyles says how each kind of gate is drawn. Either input may get the upper
// pin, so a gate whose inputs differ marks y with an arrowhead, such as "odot".
var gateStyles = [...]struct{ label, color, yArrow string }{
	andGate:    {label: "AND", color: "#bcd9f2"},
	orGate:     {label: "OR", color: "#c8e6c0"},
	xorGate:    {label: "XOR", color: "#fbdca8"},
	notGate:    {label: "NOT", color: "#f4bcbc"},
	bufferGate: {label: "BUF", color: "#e4e4e4"},
}

// adderLabels names an adder by the role of its last gate.
var adderLabels = map[role]string{halfSum: "half adder", fullSum: "full adder"}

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

// WriteDOT writes the circuit as a Graphviz schematic. The input bits stand on
// the left and the output bits on the right, port by port from the lowest bit
// down the page. Wires of different signals meet only where they cross at right
// angles, and a dot marks each branch. There is a cluster for each adder and for
// each stage, or several for a stage that signals return to, as in [Karatsuba].
//
// The graph carries its own layout and selects the engine nop2, which keeps it.
func (c *Circuit) WriteDOT(w io.Writer) error {
	s := newSchematic(c)
	out := bufio.NewWriter(w)
	fmt.Fprint(out, `digraph circuit {
  graph [layout=nop2, fontname="Helvetica", fontsize=11, pad=0.15];
  node [fontname="Helvetica", fontsize=11, shape=box, style="rounded,filled", fixedsize=shape];
  edge [arrowsize=0.5, color="#555555"];
`)
	s.writePorts(out)
	if err := s.writeStages(out); err != nil {
		return err
	}
	if err := s.writeWires(out); err != nil {
		return err
	}
	fmt.Fprintln(out, `  node [shape=point, style=filled, color="#555555", width=0.05, height=0.05];`)
	for i, at := range s.branches {
		fmt.Fprintf(out, "  branch%d [pos=\"%v\"];\n", i, at)
	}
	fmt.Fprintln(out, "}")
	return out.Flush() // out has kept the first error of the unchecked writes
}

func (s *schematic) writePorts(out *bufio.Writer) {
	for _, ends := range [...][2]wire{{1, s.firstGate}, {s.firstOutput, s.firstRelay}} {
		for w := ends[0]; w < ends[1]; w++ {
			fmt.Fprintf(out, "  n%d [%s, shape=plaintext, style=solid];\n", w, s.attributes(w))
		}
	}
}

func (s *schematic) writeStages(out *bufio.Writer) error {
	for band := range runs(s.tiles, func(t tile) int { return t.band }) {
		first, last := band[0], band[len(band)-1]
		left, right := s.columns[first.column].channel, s.columns[last.end].channel-boxMargin
		fmt.Fprintf(out, "  subgraph cluster_stage%d {\n    %s color=\"#999999\";\n", first.band,
			cluster(first.stage().String(), spot{left, -lanePitch - boxMargin}, spot{right, s.height * lanePitch}))
		for _, t := range band {
			if t.label != "" {
				topLeft := spot{s.columns[t.column].left - boxMargin, t.top*lanePitch - boxMargin}
				bottomRight := spot{s.columns[t.column+t.width-1].right + boxMargin, (t.top+t.height)*lanePitch - lanePitch/2}
				fmt.Fprintf(out, "    subgraph cluster_adder%d { %s style=\"rounded,dashed\";\n", t.members[0], cluster(t.label, topLeft, bottomRight))
			}
			for _, w := range t.members {
				if w >= s.firstRelay {
					continue
				}
				if _, err := fmt.Fprintf(out, "    n%d [%s, fillcolor=%q];\n", w, s.attributes(w), gateStyles[s.circuit.nodes[w].kind].color); err != nil {
					return err
				}
			}
			if t.label != "" {
				fmt.Fprintln(out, "    }")
			}
		}
		fmt.Fprintln(out, "  }")
	}
	return nil
}

func cluster(label string, topLeft, bottomRight spot) string {
	return fmt.Sprintf(`label=%q; lp="%v"; bb="%v,%v";`, label,
		spot{(topLeft.x + bottomRight.x) / 2, topLeft.y + boxMargin}, spot{topLeft.x, bottomRight.y}, spot{bottomRight.x, topLeft.y})
}

func (s *schematic) attributes(w wire) string {
	const inch = 72.0
	column := s.columns[s.symbols[w].column]
	return fmt.Sprintf(`label=%q, pos="%v", width=%.3f, height=%.3f`, s.label(w),
		spot{(column.left + column.right) / 2, s.symbols[w].lane * lanePitch}, float64(column.right-column.left)/inch, gateHeight/inch)
}

func (s *schematic) writeWires(out *bufio.Writer) error {
	for w := s.firstGate; w < s.firstRelay; w++ {
		for side, from := range s.symbols[w].from {
			if from == 0 {
				continue
			}
			driver, corners := s.path(w, side)
			tip := corners[len(corners)-1]
			corners[len(corners)-1].x -= arrowLength
			fmt.Fprintf(out, "  n%d -> n%d [pos=\"e,%v %v", driver, w, tip, corners[0])
			for i, corner := range corners[1:] {
				fmt.Fprintf(out, " %v %v %[2]v", corners[i], corner) // a straight Bézier curve
			}
			arrow := ""
			if side == 1 {
				arrow = gateStyles[s.circuit.nodes[w].kind].yArrow
			}
			if arrow != "" {
				arrow = ", arrowhead=" + arrow
			}
			if _, err := fmt.Fprintf(out, "\"%s];\n", arrow); err != nil {
				return err
			}
		}
	}
	return nil
}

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

// A lease keeps a lane as far as the channel before a column. The lane brings
// that signal there, or none if it is 0.
type lease struct {
	signal wire
	until  int
}

// A laneMap has the latest lease of each lane.
type laneMap []lease

// fits reports whether the lanes from top on are free in column. entries has,
// for each of them, the signal that a lone pin there reads, or 0.
func (m laneMap) fits(top, column int, entries []wire) bool {
	for i, entry := range entries[:max(0, min(len(entries), len(m)-top))] {
		l := m[top+i]
		if l.until > column || l.until == column && entry != 0 && l.signal != 0 && entry != l.signal {
			return false
		}
	}
	return true
}

// nearest returns the top that fits nearest to wanted, and is at least floor.
func (m laneMap) nearest(wanted, floor, column int, entries ...wire) int {
	wanted = max(wanted, floor)
	for d := 0; ; d++ {
		if wanted-d >= floor && m.fits(wanted-d, column, entries) {
			return wanted - d
		}
		if m.fits(wanted+d, column, entries) {
			return wanted + d
		}
	}
}

func (m *laneMap) set(lane int, l lease) {
	for len(*m) <= lane {
		*m = append(*m, lease{})
	}
	(*m)[lane] = l
}

// occupy puts w in a lane, which it keeps as far as its last load.
func (s *schematic) occupy(lanes *laneMap, w wire, lane int) {
	s.symbols[w].lane = lane
	lanes.set(lane, lease{w, s.symbols[w].lastLoad})
}

// entry returns the signal at w's lone pin, or 0 if it has two.
func (s *schematic) entry(w wire) wire {
	if from := s.symbols[w].from; from[1] == 0 {
		return from[0]
	}
	return 0
}

// middle returns the mean lane of the symbols that w reads.
func (s *schematic) middle(w wire) int {
	from := s.symbols[w].from
	return (s.symbols[from[0]].lane + s.symbols[cmp.Or(from[1], from[0])].lane) / 2
}

// assignLanes fills each rank from the top in order of weight, with each tile as
// near to the signals that it reads as there is room.
func (s *schematic) assignLanes() {
	var lanes laneMap
	w, lane := wire(1), 0
	for _, port := range s.circuit.inputs {
		for range port.Width {
			s.occupy(&lanes, w, lane)
			w, lane = w+1, lane+1
		}
		lane++
	}
	for rank := range runs(s.tiles, func(t tile) int { return t.column }) {
		slices.SortStableFunc(rank, func(t, u tile) int {
			return cmp.Or(t.weight-u.weight, s.middle(t.members[0])-s.middle(u.members[0]))
		})
		var others []*tile
		for i := range rank {
			// Lone pins go first where they can stay in line, so that chains of buffers run straight.
			t, w := &rank[i], rank[i].members[0]
			if from := s.entry(w); t.label == "" && from != 0 && lanes[s.middle(w)] == (lease{from, t.column}) {
				s.occupy(&lanes, w, s.middle(w))
			} else {
				others = append(others, t)
			}
		}
		floor := 0
		for _, t := range others {
			s.place(&lanes, t, floor)
			floor = t.top + t.height
		}
	}
	floor := 0
	for w := s.firstOutput; w < s.firstRelay; w++ {
		s.occupy(&lanes, w, lanes.nearest(s.middle(w), floor, s.symbols[w].column, s.entry(w)))
		floor = s.symbols[w].lane + 1
	}
	s.height = len(lanes)
}

// place arranges t's members, and finds room for them from the lane floor on.
func (s *schematic) place(lanes *laneMap, t *tile, floor int) {
	var entries []wire // as for laneMap.fits
	if t.label != "" {
		entries = append(entries, 0) // a lane for the label
	}
	heading, offset := len(entries), 0
	var inner laneMap // counted from t's top, as are the members' lanes until t has one
	for _, w := range t.members {
		column := s.symbols[w].column
		if column == t.column {
			offset += s.middle(w) - len(entries)
			s.occupy(&inner, w, len(entries))
			entries = append(entries, s.entry(w))
		} else {
			s.occupy(&inner, w, inner.nearest(s.middle(w), heading, column, s.entry(w)))
		}
	}
	wanted := offset / (len(entries) - heading)
	entries = append(entries, make([]wire, len(inner)-len(entries))...)
	t.top, t.height = lanes.nearest(wanted, floor, t.column, entries...), len(inner)
	for _, w := range t.members {
		s.symbols[w].lane += t.top
	}
	for i, l := range inner {
		if end := t.column + t.width; l.until < end {
			l = lease{until: end}
		}
		lanes.set(t.top+i, l)
	}
}

// pinY returns the y of one of w's pins. The upper pin reads the upper signal.
func (s *schematic) pinY(w wire, side int) int {
	load := s.symbols[w]
	switch y := load.lane * lanePitch; {
	case load.from[1] == 0:
		return y
	case (s.symbols[load.from[0]].lane <= s.symbols[load.from[1]].lane) == (side == 0):
		return y - pinOffset
	default:
		return y + pinOffset
	}
}

// A stub joins a signal's track to a pin.
type stub struct {
	signal, load wire
	side, y      int
}

// assignTracks routes each channel, and so finds the x of each column.
func (s *schematic) assignTracks() {
	stubs, letters := make([][]stub, len(s.columns)), make([]int, len(s.columns))
	for w := wire(1); int(w) < len(s.symbols); w++ {
		column := s.symbols[w].column
		letters[column] = max(letters[column], len(s.label(w)), len("AND"))
		for side, from := range s.symbols[w].from {
			if from != 0 {
				stubs[column] = append(stubs[column], stub{from, w, side, s.pinY(w, side)})
			}
		}
	}
	// A band is at least as wide as its label, and stands clear of the next.
	titles := map[int]string{}
	for band := range runs(s.tiles, func(t tile) int { return t.band }) {
		titles[band[len(band)-1].end-1] = band[0].stage().String()
	}
	tracks := make(skyline, 2*s.height*lanePitch/pinOffset)
	x, bandLeft := 0, 0
	for i := range s.columns {
		left := s.route(i, stubs[i], tracks, x+boxMargin) + 2*boxMargin
		s.columns[i] = gridColumn{x, left, left + (letters[i]+2)*letterWidth}
		x = s.columns[i].right + boxMargin
		if title, last := titles[i]; last || i == 0 {
			x = max(x+boxMargin, bandLeft+len(title)*letterWidth) + boxMargin
			bandLeft = x
		}
	}
}

// route gives the stubs of a column their tracks, from x on, and returns the x of the last.
func (s *schematic) route(column int, stubs []stub, tracks skyline, x int) int {
	slices.SortFunc(stubs, func(a, b stub) int { return cmp.Or(int(a.signal-b.signal), a.y-b.y) })
	nets := slices.Collect(runs(stubs, func(a stub) wire { return a.signal }))
	// Signals that keep their order do not cross if those that rise turn from the
	// top down, and those that fall from the bottom up.
	turn := func(net []stub) int {
		lane := s.symbols[net[0].signal].lane
		if net[0].y+net[len(net)-1].y > 2*lane*lanePitch {
			return 2*s.height - lane
		}
		return lane
	}
	slices.SortFunc(nets, func(a, b []stub) int { return turn(a) - turn(b) })

	last := x
	for _, net := range nets {
		driver := s.symbols[net[0].signal]
		y := driver.lane * lanePitch
		top, bottom := min(y, net[0].y), max(y, net[len(net)-1].y)
		track := x
		if top < bottom {
			track = tracks.take(top/pinOffset+1, bottom/pinOffset+3, x) // with a gap below it
		}
		last = max(last, track)

		for _, a := range net {
			s.symbols[a.load].tracks[a.side] = track
			if top < a.y && a.y < bottom && a.y != y {
				s.branches = append(s.branches, spot{track, a.y})
			}
		}
		onward := driver.lastLoad > column || slices.ContainsFunc(net, func(a stub) bool { return a.y == y })
		if top < y && y < bottom || top < bottom && onward {
			s.branches = append(s.branches, spot{track, y})
		}
	}
	return last
}

// A skyline knows the first free x along each range of heights. It is a segment
// tree, with the leaves in its second half. Of two ranges that overlap, one covers
// the other's start, so each node has the x for both cases.
type skyline []struct{ covered, started int }

// take returns the first x, from floor on, that is to the right of all the tracks
// in the heights [from, to), and puts a track there.
func (k skyline) take(from, to, floor int) int {
	var cover []int
	for l, r := from+len(k)/2, to+len(k)/2; l < r; l, r = (l+1)/2, r/2 {
		if l%2 == 1 {
			cover = append(cover, l)
		}
		if r%2 == 1 {
			cover = append(cover, r-1)
		}
	}
	x := floor
	for _, i := range cover {
		x = max(x, k[i].started)
	}
	for i := from + len(k)/2; i > 0; i /= 2 {
		x = max(x, k[i].covered)
	}
	for _, i := range cover {
		k[i].covered = x + trackPitch
	}
	for i := from + len(k)/2; i > 0; i /= 2 {
		k[i].started = max(k[i].started, x+trackPitch)
	}
	return x
}

// path returns the input or gate that drives a pin of w, and the corners of the wire.
func (s *schematic) path(w wire, side int) (driver wire, corners []spot) {
	load := s.symbols[w]
	driver = load.from[side]
	from := s.symbols[driver]
	start := spot{s.columns[from.column].right, from.lane * lanePitch}
	if driver >= s.firstRelay {
		driver, corners = s.path(driver, 0)
	} else {
		corners = []spot{start}
	}
	y := s.pinY(w, side)
	if y != start.y {
		corners = append(corners, spot{load.tracks[side], start.y}, spot{load.tracks[side], y})
	}
	return driver, append(corners, spot{s.columns[load.column].left, y})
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
