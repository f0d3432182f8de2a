package circuit

import "math/bits"

// showers is Zupan's reduction. A carry shower counts the ones of each column,
// and digit j of the count moves j columns up. A round takes the height from h
// to ⌊log₂h⌋+1.
func (b *builder) showers(columns [][]signal) [][]signal {
	for height(columns) > 2 {
		columns = b.showerRound(columns)
		b.watcher.round(columns)
	}
	return columns
}

func (b *builder) showerRound(columns [][]signal) [][]signal {
	next := make([][]signal, len(columns))
	for i, column := range columns {
		for j, digit := range b.shower(column) {
			if i+j < len(next) {
				next[i+j] = append(next[i+j], digit)
			}
		}
	}
	return next
}

// popCount is a reduction of one column, by one shower.
func (b *builder) popCount(column []signal) []signal {
	b.stage = StageReduction
	b.watcher.start([][]signal{column})
	digits := b.shower(column)
	b.watcher.roundOfRows(len(digits), row{0, digits})
	return digits
}

// shower returns the number of ones in column, by the rules in section 2.3 of
// Zupan's paper. Line L holds the signals of weight 2^L, and is complete when
// it has one signal and the lines below it are complete.
func (b *builder) shower(column []signal) []signal {
	if len(column) == 0 {
		return nil
	}
	lines := make([][]signal, bits.Len(uint(len(column))))
	lines[0] = column
	var digits []signal
	for {
		for len(lines) > 0 && len(lines[0]) == 1 {
			digits, lines = append(digits, lines[0][0]), lines[1:]
		}
		if len(lines) == 0 {
			return digits
		}
		lines = b.showerLayer(lines)
	}
}

// showerLayer builds one layer on the lines that are not complete. On each
// line the first count mod 3 signals wait and the rest enter full adders. Only
// the lowest line can get no more signals, so only it may end in a half adder.
func (b *builder) showerLayer(lines [][]signal) [][]signal {
	next := make([][]signal, len(lines))
	for l, line := range lines {
		if l == 0 && len(line) == 2 {
			line = []signal{line[0], line[1], zero}
		}
		waiting := len(line) % 3
		next[l] = append(next[l], line[:waiting]...)
		for rest := line[waiting:]; len(rest) > 0; rest = rest[3:] {
			sum, carry := b.fullAdder(rest[0], rest[1], rest[2])
			next[l], next[l+1] = append(next[l], sum), append(next[l+1], carry)
		}
	}
	return next
}
