package stats

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTheDistributionIsTheProductLimit(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		runs := make([]Run, 1+random.IntN(30))
		for i := range runs {
			runs[i] = Run{float64(random.IntN(10)), []Fate{Answered, CutOff}[random.IntN(2)]}
		}
		got, survival := map[float64]float64{}, 1.0
		for _, step := range NewDistribution(runs).Steps {
			got[step.Length] = step.Chance
		}
		for length := 0.0; length < 10; length++ {
			var atRisk, answers float64
			for _, run := range runs {
				if run.Spent >= length {
					atRisk++
				}
				if run == (Run{length, Answered}) {
					answers++
				}
			}
			if answers > 0 {
				survival *= 1 - answers/atRisk
				require.InDelta(t, 1-survival, got[length], 1e-12, "%v", runs)
			}
		}
	}
}

func TestARunThatGaveUpPassesOnNoWeight(t *testing.T) {
	d := NewDistribution(runsOf([]float64{never, -2, 3, 4}))
	assert.InDelta(t, 0.75, d.Steps[1].Chance, 1e-12)
	assert.Equal(t, never, d.Horizon)
	assert.Equal(t, 9.0, NewDistribution(runsOf([]float64{3, -9})).Horizon)
}

// censored draws runs with a median of ln 2, and cuts them off anywhere up to a limit.
func censored(random *rand.Rand, n int, limit float64) []Run {
	runs := make([]Run, n)
	for i := range runs {
		runs[i] = Run{random.ExpFloat64(), Answered}
		if cut := limit * random.Float64(); cut < runs[i].Spent {
			runs[i] = Run{cut, CutOff}
		}
	}
	return runs
}

func TestTheMedianOfCensoredRunsIsTrueAndItsIntervalHoldsIt(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	assert.InDelta(t, math.Ln2, NewDistribution(censored(random, 20000, 1.5)).Quantile(0.5), 0.03)
	held := 0
	for range 1000 {
		if low, high := NewDistribution(censored(random, 40, 2)).MedianInterval(); low <= math.Ln2 && math.Ln2 <= high {
			held++
		}
	}
	assert.GreaterOrEqual(t, held, 950)
}

func TestBeingCutOffSoonerIsNoDefeat(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	findings := 0
	for range 1000 {
		if _, p := RankTest(Pair{censored(random, 30, 1), censored(random, 30, 10)}); p < Alpha {
			findings++
		}
	}
	assert.LessOrEqual(t, findings, 65)
}
