package product

import (
	"example.com/bignum/internal/job"
	"example.com/bignum/internal/temp"
)

// WordFives is 5^FivesInWord, the greatest power of five that fits a word.
const (
	WordFives   = 7450580596923828125
	FivesInWord = 27
)

// Fives returns 5^n in scratch.
func Fives(j *job.Job, n uint64) []uint64 {
	if n <= FivesInWord {
		return temp.Word(j, PowWord(5, n))
	}
	return Pow(j, temp.Word(j, 5), n)
}
