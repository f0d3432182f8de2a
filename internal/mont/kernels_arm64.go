//go:build !purego

package mont

const hasRows = true

// mostFixed is the longest modulus, in words, that [Fixed] has kernels for.
const mostFixed = 6
