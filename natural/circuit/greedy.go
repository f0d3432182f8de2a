package circuit

import (
	"cmp"
	"slices"
	"sort"
)

// greedy reduces one column after another, wiring its adders by arrival time.
func (b *builder) greedy(columns [][]signal) [][]signal {
	var carries []signal
	for i, column := range columns {
		columns[i], carries = b.greedyColumn(slices.Concat(column, carries))
	}
	return columns
}

// greedyColumn reduces queue to two bits. Each full adder takes the two
// earliest bits, and on its fast input the latest bit that does not delay it.
func (b *builder) greedyColumn(queue []signal) (rest, carries []signal) {
	slices.SortStableFunc(queue, func(x, y signal) int { return cmp.Compare(b.arrival(x), b.arrival(y)) })
	arrivedBy := func(time int32) int {
		return sort.Search(len(queue), func(i int) bool { return b.arrival(queue[i]) > time })
	}
	for len(queue) > 2 {
		x, y, z := queue[0], queue[1], zero
		// An odd column needs one half adder, which delays least at the start.
		if queue = queue[2:]; len(queue)%2 == 0 {
			at := max(arrivedBy(b.arrival(y)+1)-1, 0)
			z = queue[at]
			queue = slices.Delete(queue, at, at+1)
		}
		sum, carry := b.fullAdder(x, y, z)
		queue = slices.Insert(queue, arrivedBy(b.arrival(sum)), sum)
		if carry != zero {
			carries = append(carries, carry)
		}
	}
	return queue, carries
}
