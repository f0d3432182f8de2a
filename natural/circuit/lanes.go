package circuit

import (
	"cmp"
	"slices"
)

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
