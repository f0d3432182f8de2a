package main

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestSchoolbook(t *testing.T) {
	assert.Equal(t, `    11101
×    1101
---------
    11101
  11101
 11101
---------
101111001

result: 377
rows: 3
additions: 2
columns added: 10, under k·l = 5·4 = 20
bit operations: 70 (30 AND, 20 OR, 20 XOR, 0 NOT)
with a row of ANDs for every bit, as in the lecture: 125
`, output(t, "schoolbook 29 13"))
}

func TestSchoolbookWithNothingToAdd(t *testing.T) {
	for line, want := range map[string]string{
		"schoolbook 5 0": "result: 0\nrows: 0\nadditions: 0\ncolumns added: 0\n",
		"schoolbook 0 4": "result: 0\nrows: 1\nadditions: 0\ncolumns added: 0\n",
		"schoolbook 9 1": "result: 9\nrows: 1\nadditions: 0\ncolumns added: 0, under k·l = 4·1 = 4\n",
	} {
		assert.Contains(t, output(t, line), want)
	}
}
