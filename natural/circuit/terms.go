package circuit

// A row is a number whose bit i has the weight 2^(shift+i).
type row struct {
	shift int
	bits  []signal
}

// end returns the column after the row's last.
func (r row) end() int { return r.shift + len(r.bits) }

// at returns the row's bit in a column, which is zero outside the row.
func (r row) at(column int) signal {
	if column < r.shift || column >= r.end() {
		return zero
	}
	return r.bits[column-r.shift]
}

// terms is a sum still to be built, taken modulo 2^width.
type terms struct {
	width int
	rows  []row
	// offset is a constant term: offset[i] times 2^i, for every i. Gathering
	// the constants lets most of them cancel before they cost a gate.
	offset []int
}

func newTerms(width int) *terms { return &terms{width: width, offset: make([]int, width)} }

// add adds bits·2^shift.
func (t *terms) add(shift int, bits []signal) {
	if n := min(len(bits), t.width-shift); n > 0 {
		t.rows = append(t.rows, row{shift, bits[:n]})
	}
}

// subtract subtracts bits·2^shift, using −x = ¬x − 1 on every bit.
func (t *terms) subtract(shift int, bits []signal) {
	t.add(shift, complement(bits))
	t.addOnes(-1, shift, len(bits))
}

// addOnes adds sign·(2^n − 1)·2^shift.
func (t *terms) addOnes(sign, shift, n int) {
	for i := shift; i < min(shift+n, t.width); i++ {
		t.offset[i] += sign
	}
}

// allRows returns the rows, and the offset as one more unless it is zero.
func (t *terms) allRows() []row {
	var constant row
	carry := 0
	for i, v := range t.offset {
		carry += v
		if carry&1 == 1 || len(constant.bits) > 0 {
			constant.bits = append(constant.bits, signal(carry&1))
		} else {
			constant.shift = i + 1
		}
		carry >>= 1
	}
	if len(constant.bits) == 0 {
		return t.rows
	}
	return append(t.rows, constant)
}

func complement(bits []signal) []signal {
	flipped := make([]signal, len(bits))
	for i, s := range bits {
		flipped[i] = s.not()
	}
	return flipped
}

// columnsOf sorts the bits of rows by weight, leaving out zeros.
func columnsOf(rows []row, width int) [][]signal {
	columns := make([][]signal, width)
	for _, r := range rows {
		for i, s := range r.bits {
			if s != zero {
				columns[r.shift+i] = append(columns[r.shift+i], s)
			}
		}
	}
	return columns
}

// height returns the number of bits in the tallest column.
func height(columns [][]signal) int {
	h := 0
	for _, column := range columns {
		h = max(h, len(column))
	}
	return h
}

// total builds the sum of t with the design's reduction and final adder.
func (b *builder) total(t *terms) []signal {
	b.stage = StageReduction
	x, y := make([]signal, t.width), make([]signal, t.width)
	for i, column := range b.reduce(t.allRows(), t.width) {
		if len(column) > 0 {
			x[i] = column[0]
		}
		if len(column) > 1 {
			y[i] = column[1]
		}
	}
	b.stage = StageAdder
	return b.add(x, y, t.width)
}
