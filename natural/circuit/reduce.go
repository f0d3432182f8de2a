package circuit

import "slices"

// reduce returns columns of at most two bits that have the sum of rows,
// modulo 2^width.
func (b *builder) reduce(rows []row, width int) [][]signal {
	if b.watcher != nil {
		b.watcher.start(columnsOf(rows, width))
	}
	switch b.design.Reduction {
	case Array:
		return columnsOf(b.array(rows, width), width)
	case Wallace:
		return columnsOf(b.wallace(rows, width), width)
	case CarryShower:
		return b.showers(columnsOf(rows, width))
	case Dadda:
		return b.dadda(columnsOf(rows, width))
	case MDFA, OneAND:
		return b.frugal(columnsOf(rows, width))
	default:
		return b.greedy(columnsOf(rows, width))
	}
}

// array adds the rows one after another, and leaves the last to the final adder.
func (b *builder) array(rows []row, width int) []row {
	if len(rows) <= 2 {
		return rows
	}
	sum := make([]signal, width)
	last := len(rows) - 1
	for k, r := range rows[:last] {
		carry := zero
		for i := r.shift; i < width && (i < r.end() || carry != zero); i++ {
			sum[i], carry = b.fullAdder(sum[i], r.at(i), carry)
		}
		if k > 0 && b.watcher != nil {
			b.watcher.roundOfRows(width, append([]row{{0, sum}}, rows[k+1:]...)...)
		}
	}
	return []row{{0, sum}, rows[last]}
}

// wallace turns every three rows into two until two remain.
func (b *builder) wallace(rows []row, width int) []row {
	for len(rows) > 2 {
		var next []row
		for ; len(rows) >= 3; rows = rows[3:] {
			sums, carries := b.carrySave(rows[0], rows[1], rows[2], width)
			next = append(next, sums, carries)
		}
		rows = append(next, rows...)
		b.watcher.roundOfRows(width, rows...)
	}
	return rows
}

// carrySave adds three rows column by column, passing no carry along.
func (b *builder) carrySave(x, y, z row, width int) (sums, carries row) {
	start, end := min(x.shift, y.shift, z.shift), max(x.end(), y.end(), z.end())
	sums.shift, carries.shift = start, min(start+1, width)
	for i := start; i < end; i++ {
		sum, carry := b.fullAdder(x.at(i), y.at(i), z.at(i))
		sums.bits = append(sums.bits, sum)
		if i+1 < width {
			carries.bits = append(carries.bits, carry)
		}
	}
	return sums, carries
}

// dadda lowers the columns to each of the heights …, 9, 6, 4, 3, 2 in turn,
// with as few adders as reach that height.
func (b *builder) dadda(columns [][]signal) [][]signal {
	var targets []int
	for target, h := 2, height(columns); target < h; target += target / 2 {
		targets = append(targets, target)
	}
	for _, target := range slices.Backward(targets) {
		var carries []signal
		for i, column := range columns {
			// The queue has this layer's inputs first, then what it produces.
			queue := slices.Concat(column, carries)
			carries = carries[:0]
			for len(queue) > target {
				var sum, carry signal
				if len(queue) == target+1 {
					sum, carry = b.halfAdder(queue[0], queue[1])
					queue = queue[2:]
				} else {
					sum, carry = b.fullAdder(queue[0], queue[1], queue[2])
					queue = queue[3:]
				}
				queue, carries = append(queue, sum), append(carries, carry)
			}
			columns[i] = queue
		}
		b.watcher.round(columns)
	}
	return columns
}
