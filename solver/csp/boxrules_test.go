package csp

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
)

// The harness enumerates, so its domains hold few values. Here a solution is
// planted in boxes of every width, where the arithmetic could overflow.
func TestRulesKeepASolutionInBoxesOfAnyWidth(t *testing.T) {
	rules := []struct {
		name   string
		narrow func(box) box
		f      func(x, y int) int
	}{
		{"times", narrowTimes, product},
		{"div", narrowDiv, func(x, y int) int { return x / y }},
		{"mod", narrowMod, func(x, y int) int { return x % y }},
		{"pow", narrowPow, power},
		{"square", narrowSquare, func(x, _ int) int { return product(x, x) }},
		{"abs", narrowAbs, func(x, _ int) int { return magnitude(x) }},
	}
	r := rand.New(rand.NewPCG(1, 0))
	size := func() int { return r.IntN(MaxValue>>r.IntN(64)+1+r.IntN(2)*3) % tooLarge }
	nonzero := func() int { return max(1, size()) * (2*r.IntN(2) - 1) }
	around := func(value int) Interval {
		return Interval{max(value-size(), -MaxValue), min(value+size(), MaxValue)}
	}
	for _, rule := range rules {
		for range 20000 {
			x, y := nonzero(), nonzero()
			z := rule.f(x, y)
			if magnitude(z) > MaxValue {
				continue
			}
			b := box{around(x), around(y), around(z)}
			if got := rule.narrow(b); !got.x.contains(x) || !got.y.contains(y) || !got.z.contains(z) {
				require.Failf(t, "a solution is lost", "%s narrows %v to %v, without %d, %d and %d", rule.name, b, got, x, y, z)
			}
		}
	}
}
