// Package stats estimates and tests on samples of run lengths.
//
// A run that was cut off is censored: all that is known is that it needed more
// than it spent. One that gave up ranks after every run that answered.
package stats

import (
	"math"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
)

// Alpha is the error rate of every interval and test.
const Alpha = 0.05

// Proportion returns Clopper and Pearson's exact interval for a success rate.
func Proportion(successes, trials int) (low, high float64) {
	k, n := float64(successes), float64(trials)
	low, high = 0, 1
	if k > 0 {
		low = distuv.Beta{Alpha: k, Beta: n - k + 1}.Quantile(Alpha / 2)
	}
	if k < n {
		high = distuv.Beta{Alpha: k + 1, Beta: n - k}.Quantile(1 - Alpha/2)
	}
	return low, high
}

// Mean returns the mean of finite values, their standard deviation, and the
// half width of Student's interval for the mean. The last two need two values.
func Mean(values []float64) (mean, deviation, margin float64) {
	if len(values) < 2 {
		return stat.Mean(values, nil), math.NaN(), math.NaN()
	}
	mean, deviation = stat.MeanStdDev(values, nil)
	n := float64(len(values))
	t := distuv.StudentsT{Sigma: 1, Nu: n - 1}.Quantile(1 - Alpha/2)
	return mean, deviation, t * stat.StdErr(deviation, n)
}

// Quantile interpolates in sorted values as R, NumPy and spreadsheets do,
// which neither of gonum's two rules does. It is +Inf where it would depend on
// a run without an answer.
func Quantile(sorted []float64, p float64) float64 {
	whole, fraction := math.Modf(p * float64(len(sorted)-1))
	below := sorted[int(whole)]
	if fraction == 0 || math.IsInf(below, 1) {
		return below
	}
	return below + fraction*(sorted[int(whole)+1]-below)
}
