package bench

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/bignum/natural"
	"example.com/bignum/natural/logic"
)

// These set the linked list, one allocation to a bit, beside the packed Natural.

func BenchmarkListAdd(b *testing.B) {
	compareWithList(b, []int{64, 1 << 10, 1 << 16}, logic.Add, natural.Natural.Add)
}

func BenchmarkListMul(b *testing.B) {
	compareWithList(b, []int{64, 1 << 10}, logic.Multiply, natural.Natural.Mul)
}

// BenchmarkListCons is where the list wins: it shares the tail that Natural copies.
func BenchmarkListCons(b *testing.B) {
	compareWithList(b, []int{64, 1 << 10, 1 << 16},
		func(x, y logic.List) (logic.List, error) { return logic.Cons(x, y.Head()), nil },
		func(x, y natural.Natural) natural.Natural { return natural.Cons(x, y.Head()) })
}

func compareWithList(b *testing.B, sizes []int,
	linked func(x, y logic.List) (logic.List, error), packed func(x, y natural.Natural) natural.Natural,
) {
	const operands = 8
	for _, bits := range sizes {
		var naturals [operands]natural.Natural
		var lists [operands]logic.List
		random := rand.NewChaCha8([32]byte{})
		for i := range operands {
			bytes := make([]byte, bits/8)
			_, err := random.Read(bytes)
			require.NoError(b, err)
			naturals[i] = natural.FromBytes(bytes).SetBit(bits-1, 1)
			lists[i], err = logic.FromNatural(naturals[i])
			require.NoError(b, err)
		}
		result, err := linked(lists[0], lists[1])
		require.NoError(b, err)
		require.Equal(b, packed(naturals[0], naturals[1]), result.Natural())

		b.Run(fmt.Sprintf("bits=%d/impl=list", bits), func(b *testing.B) {
			b.ReportAllocs()
			for i := 0; b.Loop(); i++ {
				_, _ = linked(lists[i%operands], lists[(i+1)%operands])
			}
		})
		b.Run(fmt.Sprintf("bits=%d/impl=natural", bits), func(b *testing.B) {
			b.ReportAllocs()
			for i := 0; b.Loop(); i++ {
				packed(naturals[i%operands], naturals[(i+1)%operands])
			}
		})
	}
}
