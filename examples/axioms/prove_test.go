package main

import (
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/bignum/natural/logic"
)

func TestProvePrintsOneProofOrAllThree(t *testing.T) {
	var proofs []string
	for _, c := range []struct {
		line, theorem string
		cases         int
	}{
		{"-prove inc", "U(Inc X) = 1 + UX", 3},
		{"-prove plus", "U(Plus X Y) = UX + UY", 6},
		{"mult -prove", "U(Mult X Y) = UX * UY", 3},
	} {
		status, stdout, stderr := axioms(c.line)
		assert.Zero(t, status, c.line)
		assert.Empty(t, stderr, c.line)
		assert.True(t, strings.HasPrefix(stdout, "Theorem: "+c.theorem+"\n"), stdout)
		assert.Equal(t, c.cases, strings.Count(stdout, "\nCase "), stdout)
		assert.True(t, strings.HasSuffix(stdout, "\nproved\n"), stdout)
		proofs = append(proofs, stdout)
	}
	status, stdout, _ := axioms("-prove")
	assert.Zero(t, status)
	assert.Equal(t, strings.Join(proofs, "\n"), stdout)
}

func TestProofsStopAtTheFirstThatFails(t *testing.T) {
	faulty := slices.DeleteFunc(logic.Axioms(), func(a logic.Axiom) bool { return a.Name() == "Plus4" })
	var out strings.Builder
	require.ErrorIs(t, printProofs(&out, "", faulty), logic.ErrNotProved)
	_, inc, _ := axioms("-prove inc")
	assert.Equal(t, inc, out.String())
}

func TestFailedWriteOfAProofIsReported(t *testing.T) {
	reader, writer := io.Pipe()
	require.NoError(t, reader.Close())
	assert.ErrorIs(t, printProofs(writer, "inc", logic.Axioms()), io.ErrClosedPipe)
}
