package circuit

import (
	"cmp"
	"slices"
)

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
