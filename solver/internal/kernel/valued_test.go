package kernel_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/kernel"
)

func TestFindAgreesWithBinarySearch(t *testing.T) {
	for seed := range uint64(300) {
		r := rand.New(rand.NewPCG(seed, 1))
		scale := []int{1, csp.MaxValue / 20}[seed%2]
		var values []int
		var list []kernel.Valued[bool]
		for n, share := -20, r.Float64(); n <= 20; n++ {
			if r.Float64() < share {
				values, list = append(values, n*scale), append(list, kernel.Valued[bool]{Value: n * scale})
			}
		}
		for n := -21; n <= 21; n++ {
			want, listed := slices.BinarySearch(values, n*scale)
			got, found := kernel.Find(list, n*scale)
			require.Equal(t, want, got, "seed %d", seed)
			require.Equal(t, listed, found, "seed %d", seed)
		}
	}
}
