package job

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestObjectsAreDistinctUntilTheCallEnds(t *testing.T) {
	var j Job
	for round := range 6 {
		var numbers []*int
		var texts []*string
		for i := range 3 * keptObjects {
			if i%(round+1) == 0 {
				texts = append(texts, New(&j, string(rune(len(texts)))))
			}
			numbers = append(numbers, New(&j, i))
		}
		for i, n := range numbers {
			require.Equal(t, i, *n)
		}
		for i, s := range texts {
			require.Equal(t, string(rune(i)), *s)
		}
		j.emptyAll()
		assert.Len(t, j.kept, keptObjects)
		assert.Zero(t, *numbers[1])
	}
}

func TestObjectsAreReusedInAnyOrder(t *testing.T) {
	var j Job
	number, text := New(&j, 1), New(&j, "a")
	j.emptyAll()
	assert.Same(t, text, New(&j, "b"))
	assert.Same(t, number, New(&j, 2))
}
