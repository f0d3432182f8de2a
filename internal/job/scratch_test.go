package job

import (
	"context"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/internal/view"
)

// newJob returns a Job that has no scratch yet.
func newJob(t *testing.T) *Job {
	j := new(Job)
	t.Cleanup(j.Finish)
	return j
}

func TestWordsAreAlignedAndBoundedToTheEndOfAnArea(t *testing.T) {
	j := newJob(t)
	for _, n := range []int{baseWords + 1, 1, 7, baseWords - 24, 1, 1, 9, baseWords} {
		words := j.Words(n)
		require.Len(t, view.CacheAligned(words), n)
		require.Equal(t, n, cap(words))
	}
	assert.Nil(t, j.base, "the base can only be the bottom of the stack")
}

func TestScratchAreasNeverOverlap(t *testing.T) {
	j := Start()
	defer j.Finish()
	var descend func(depth int)
	descend = func(depth int) {
		defer j.Release(j.Mark())
		words := j.Zeros([]int{0, 1, 9, baseWords - 8, 3 * baseWords, 100}[depth%6])
		require.NotContains(t, words, uint64(1))
		for i := range words {
			words[i] = uint64(depth)
		}
		for range min(depth, 1+depth%2) {
			descend(depth - 1)
		}
		for _, w := range words {
			if w != uint64(depth) {
				t.Fatalf("depth %d was overwritten by %d", depth, w)
			}
		}
	}
	descend(8)
	assert.Equal(t, Mark{}, j.Mark())
}

func TestTheBaseGrowsUnderWordsInUse(t *testing.T) {
	j := newJob(t)
	var all [][]uint64
	for n := 1; j.used+n <= baseWords; n += n/2 + 1 {
		all = append(all, j.Copy(slices.Repeat([]uint64{uint64(n)}, n)))
		assert.LessOrEqual(t, len(j.base), max(2*j.used, secondBaseWords))
	}
	for _, words := range all {
		assert.Equal(t, slices.Repeat([]uint64{uint64(len(words))}, len(words)), words)
	}
	assert.Empty(t, j.borrowed)
}

func TestNewMemoryNoticesCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	assert.Equal(t, context.Canceled, Run(ctx, Options{}, func(j *Job) {
		assert.Len(t, j.Result(LinearRun), LinearRun)
		cancel()
		j.Result(LinearRun)
	}))
}

func TestExpectedScratchIsOneBlock(t *testing.T) {
	j := newJob(t)
	j.Expect(100, ExpectedWords-1)
	j.Expect(2, math.MaxInt/8) // more bytes than an int can count
	require.Empty(t, j.borrowed)
	j.Expect(100, ExpectedWords)
	for times := range 14 {
		j.Words(times * ExpectedWords)
	}
	j.Expect(10, ExpectedWords) // what is left will about do
	assert.Len(t, j.borrowed, 1)
}

func TestExpectedScratchIsTouchedOnlyWhenUsed(t *testing.T) {
	assert.NoError(t, Run(t.Context(), Options{}, func(j *Job) {
		j.Expect(500, ExpectedWords)
		before := j.borrowed[0].ready
		j.Words(before + 8)
		assert.Equal(t, before+8, j.borrowed[0].ready)
		assert.Less(t, before+8, 500*ExpectedWords)
	}))
}

func TestPoisonCoversJustWhatIsReleased(t *testing.T) {
	defer func() { poisoning = false }()
	Poison()
	j := newJob(t)
	kept := j.Zeros(3)
	mark := j.Mark()
	released := [][]uint64{j.Zeros(100), j.Zeros(baseWords), j.Zeros(2*baseWords + 1)}
	j.Release(mark)
	assert.Equal(t, []uint64{0, 0, 0}, kept)
	for _, words := range released {
		assert.False(t, slices.Contains(words, 0))
	}

	late := j.Words(9 * baseWords)
	j.Release(mark)
	late[baseWords] = 0
	assert.Panics(t, func() { j.Words(len(late)) })
}

func TestCancelledGrowthCanBeReleased(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	assert.Equal(t, context.Canceled, Run(ctx, Options{}, func(j *Job) {
		j.Words(8)
		before := j.Mark()
		defer func() {
			j.Release(before)
			assert.Equal(t, before, j.Mark())
			assert.Len(t, j.Words(8), 8)
		}()
		cancel()
		j.Words(1 << 24) // longer than any block on the shelf
	}))
}
