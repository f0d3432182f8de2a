package main

import (
	"fmt"
	"strings"

	"example.com/bignum/natural"
	"example.com/bignum/schoolbook"
)

// schoolbookReport shows the rows of x·y, and their cost in both units.
func schoolbookReport(x, y natural.Natural) (string, error) {
	k, l := x.BitLen(), y.BitLen()
	if err := checkBits("schoolbook takes numbers", max(k, l), maxSchoolbookBits); err != nil {
		return "", err
	}
	rows, work := schoolbook.MulRows(x, y)
	_, everyRow := schoolbook.MulBits(x, y)

	var out strings.Builder
	fmt.Fprintf(&out, "%v\n\nresult: %v\n", rows, rows.Product)
	fmt.Fprintf(&out, "rows: %d\nadditions: %d\n", len(rows.Shifts), max(len(rows.Shifts)-1, 0))
	fmt.Fprintf(&out, "columns added: %d", work.Columns)
	if k*l > 0 {
		fmt.Fprintf(&out, ", under k·l = %d·%d = %d", k, l, k*l)
	}
	fmt.Fprintf(&out, "\nbit operations: %s\n", byKind(work.Ops))
	fmt.Fprintf(&out, "with a row of ANDs for every bit, as in the lecture: %d\n", everyRow.Ops.Total())
	return out.String(), nil
}
