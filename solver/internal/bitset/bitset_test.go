package bitset

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestSetsAgreeWithListsAcrossTheirTwoWords(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	for range 500 {
		lo, hi := r.IntN(140)-20, r.IntN(140)-20
		var want []int
		for value := max(lo, 0); value <= hi; value++ {
			want = append(want, value)
		}
		var got []int
		for s := Span(lo, hi); !s.Empty(); s = s.Rest() {
			require.Equal(t, hi, s.Max())
			require.True(t, s.Has(s.Min()))
			got = append(got, s.Min())
		}
		require.Equal(t, want, got)
		require.Equal(t, len(want), Span(lo, hi).Size())
	}
}
