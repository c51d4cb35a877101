package stats

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"gonum.org/v1/gonum/stat/distuv"
)

var never = math.Inf(1)

// runsOf takes never for a run that gave up, and a negative length for one that was cut off.
func runsOf(lengths []float64) (runs []Run) {
	for _, length := range lengths {
		switch {
		case length == never:
			runs = append(runs, Run{1, GaveUp})
		case length < 0:
			runs = append(runs, Run{-length, CutOff})
		default:
			runs = append(runs, Run{length, Answered})
		}
	}
	return runs
}

func pair(a, b []float64) Pair { return Pair{runsOf(a), runsOf(b)} }

// The example of routine G08AHF in the NAG Library manual, which has many ties.
var nag = pair(
	[]float64{13, 6, 12, 7, 12, 7, 10, 7, 10, 7, 16, 7, 10, 8, 9, 8},
	[]float64{17, 6, 10, 8, 15, 8, 15, 10, 15, 10, 14, 10, 14, 11, 14, 11, 13, 12, 13, 12, 13, 12, 12},
)

func TestRankTestAgreesWithTheNAGManual(t *testing.T) {
	below, p := RankTest(nag)
	assert.InDelta(t, 86, (1-below)*16*23, 1e-9, "U")
	assert.InDelta(t, 0.0020, p/2, 0.00005, "the exact tail")
	shift, variance := nag.rankShift()
	assert.InDelta(t, -2.8039, (shift+0.5)/math.Sqrt(variance), 0.00005, "the normal statistic")
}

// The example of mannwhitneyu in the SciPy reference, from Shier (2004).
func TestRankTestAgreesWithSciPy(t *testing.T) {
	below, p := RankTest(pair([]float64{19, 22, 16, 29, 24}, []float64{20, 11, 17, 12}))
	assert.InDelta(t, 17, (1-below)*5*4, 1e-9, "U")
	assert.InDelta(t, 0.1111, p, 0.00005)
}

func TestUnansweredRunsRankLastAndTie(t *testing.T) {
	_, p := RankTest(pair([]float64{never, never, never}, []float64{never, never}))
	assert.Equal(t, 1.0, p)
	below, p := RankTest(pair([]float64{1e9, 2e9, 3e9, 4e9}, []float64{never, never, never, never}))
	assert.InDelta(t, 1, below, 1e-12)
	assert.InDelta(t, 2.0/70, p, 1e-12)
}

func TestOneRunAnInstanceGivesTheSignTest(t *testing.T) {
	var pairs []Pair
	for i := range 100 {
		size := math.Pow(2, float64(i))
		p := pair([]float64{size}, []float64{size * 1.1})
		if i < 38 {
			p.A, p.B = p.B, p.A
		}
		pairs = append(pairs, p)
	}
	below, p := RankTest(pairs...)
	assert.InDelta(t, 0.62, below, 1e-9)
	assert.InDelta(t, 2*distuv.Binomial{N: 100, P: 0.5}.CDF(38), p, 0.001)
}

func TestEqualStrategiesAreSeldomCalledDifferent(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 7))
	capped := func(n int) (values []float64) {
		for range n {
			if v := random.ExpFloat64(); v < 1 {
				values = append(values, v)
			} else {
				values = append(values, never)
			}
		}
		return values
	}
	for _, n := range []int{8, 40} {
		findings := 0
		for range 2000 {
			if _, p := RankTest(pair(capped(n), capped(n))); p < Alpha {
				findings++
			}
		}
		assert.InDelta(t, Alpha, float64(findings)/2000, 0.015, "%d runs each", n)
	}
}

// The example of BinomTestResult.proportion_ci in the SciPy reference.
func TestProportionAgreesWithSciPy(t *testing.T) {
	low, high := Proportion(7, 50)
	assert.InDelta(t, 0.05819170033997342, low, 1e-9)
	assert.InDelta(t, 0.26739600249700846, high, 1e-9)
	low, high = Proportion(20, 20)
	assert.InDelta(t, math.Pow(Alpha/2, 1.0/20), low, 1e-9)
	assert.Equal(t, 1.0, high)
}

func ranksUpTo(n int) []float64 {
	values := make([]float64, n)
	for i := range values {
		values[i] = float64(i + 1)
	}
	return values
}

// The ranks are those of the usual table of confidence intervals for a median.
func TestMedianIntervalTakesTheTabulatedRanks(t *testing.T) {
	for n, want := range map[int][2]float64{6: {1, 6}, 9: {2, 8}, 12: {3, 10}, 14: {3, 12}, 17: {5, 13}, 20: {6, 15}} {
		low, high := NewDistribution(runsOf(ranksUpTo(n))).MedianInterval()
		assert.Equal(t, want, [2]float64{low, high}, "%d values", n)
	}
	low, _ := NewDistribution(runsOf(ranksUpTo(5))).MedianInterval()
	assert.True(t, math.IsNaN(low))
	for _, n := range []int{100, 1001, 50000} {
		low, _ := NewDistribution(runsOf(ranksUpTo(n))).MedianInterval()
		tail := distuv.Binomial{N: float64(n), P: 0.5}
		assert.LessOrEqual(t, tail.CDF(low-1), Alpha/2)
		assert.Greater(t, tail.CDF(low), Alpha/2)
	}
}

func TestQuantilesThatNeedAnUnansweredRunAreInfinite(t *testing.T) {
	assert.Equal(t, 2.5, Quantile(ranksUpTo(4), 0.5))
	assert.Equal(t, 1.75, Quantile(ranksUpTo(4), 0.25))
	assert.Equal(t, 2.0, Quantile([]float64{1, 2, never}, 0.5))
	assert.Equal(t, never, Quantile([]float64{1, 2, never, never}, 0.5))
	assert.Equal(t, never, Quantile([]float64{never, never}, 0.5))
}

func TestMeanUsesStudentsT(t *testing.T) {
	mean, deviation, margin := Mean(ranksUpTo(5))
	assert.Equal(t, 3.0, mean)
	assert.InDelta(t, math.Sqrt(2.5), deviation, 1e-12)
	assert.InDelta(t, 2.776*math.Sqrt(0.5), margin, 0.001)
}

func TestHolmNeverLetsALargerPValueOvertake(t *testing.T) {
	p := []float64{0.01, 0.04, 0.03, 0.005, 0.9}
	assert.InDeltaSlice(t, []float64{0.04, 0.09, 0.09, 0.025, 0.9}, Holm(p), 1e-12)
}
