package stats

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat/distuv"
)

// exactLimit is the most values for which every split of the ranks is counted.
const exactLimit = 40

// A Pair is two samples taken under the same conditions.
type Pair struct{ A, B []Run }

// RankTest asks whether A's values tend to be smaller or larger than B's. For
// one pair it is Mann and Whitney's test. For several it is van Elteren's,
// which ranks within each pair, so that hard instances do not drown easy ones.
// Censored runs are ranked as by Gehan, with Mantel's variance.
//
// It returns the chance that a value of A is below one of B, ties counting
// half, and the two-sided p-value.
func RankTest(pairs ...Pair) (below, p float64) {
	var shift, variance, span float64
	for _, pair := range pairs {
		m, n := float64(len(pair.A)), float64(len(pair.B))
		weight := 1 / (m + n + 1)
		s, v := pair.rankShift()
		shift, variance, span = shift+weight*s, variance+weight*weight*v, span+weight*m*n
	}
	if variance == 0 {
		return 0.5, 1
	}
	below = 0.5 - shift/span
	size := len(pairs[0].A) + len(pairs[0].B)
	if len(pairs) == 1 && size <= exactLimit {
		return below, pairs[0].exactP()
	}
	// The continuity correction is half of the largest step that the sum can take.
	for _, pair := range pairs {
		size = min(size, len(pair.A)+len(pair.B))
	}
	z := max(math.Abs(shift)-0.5/float64(size+1), 0) / math.Sqrt(variance)
	return below, 2 * distuv.UnitNormal.Survival(z)
}

// doubledRanks returns twice the midrank of each of A's runs and then B's, which
// is a whole number. A run ties with those not known to be shorter or longer.
func (p Pair) doubledRanks() []int {
	runs := slices.Concat(p.A, p.B)
	var answers, floors []float64
	for _, run := range runs {
		if floors = append(floors, run.floor()); run.Fate == Answered {
			answers = append(answers, run.Spent)
		}
	}
	slices.Sort(answers)
	slices.Sort(floors)
	ranks := make([]int, len(runs))
	for i, run := range runs {
		shorter, longer := sort.SearchFloat64s(answers, run.floor()), 0
		if run.Fate == Answered {
			longer = len(floors) - sort.Search(len(floors), func(j int) bool { return floors[j] > run.Spent })
		}
		ranks[i] = len(runs) + 1 + shorter - longer
	}
	return ranks
}

// floor returns the least length at which the run could have answered.
func (r Run) floor() float64 {
	switch r.Fate {
	case Answered:
		return r.Spent
	case CutOff:
		return math.Nextafter(r.Spent, math.Inf(1))
	default:
		return math.Inf(1)
	}
}

// rankShift returns how far A's rank sum is above its mean, and its variance
// when the samples do not differ. Working from midranks allows for ties.
func (p Pair) rankShift() (shift, variance float64) {
	m, n := float64(len(p.A)), float64(len(p.B))
	for i, doubled := range p.doubledRanks() {
		centred := (float64(doubled) - (m + n + 1)) / 2
		variance += centred * centred
		if i < len(p.A) {
			shift += centred
		}
	}
	return shift, variance * m * n / ((m + n) * (m + n - 1))
}

// exactP counts the ways to give A its number of the ranks, by their sum, and
// doubles the share in the smaller tail.
func (p Pair) exactP() float64 {
	ranks, m := p.doubledRanks(), len(p.A)
	ways := make([][]float64, m+1) // by how many are taken, then by their sum
	for taken := range ways {
		ways[taken] = make([]float64, 2*len(ranks)*taken+1)
	}
	ways[0][0] = 1
	observed := 0
	for i, rank := range ranks {
		for taken := min(i+1, m); taken > 0; taken-- {
			for sum, count := range ways[taken-1] {
				ways[taken][sum+rank] += count
			}
		}
		if i < m {
			observed += rank
		}
	}
	lower, upper := floats.Sum(ways[m][:observed+1]), floats.Sum(ways[m][observed:])
	return min(2*min(lower, upper)/floats.Sum(ways[m]), 1)
}

// Holm adjusts p-values, so that the chance of any false finding among them
// all stays within Alpha.
func Holm(p []float64) []float64 {
	order := make([]int, len(p))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, j int) int { return cmp.Compare(p[i], p[j]) })
	adjusted, floor := make([]float64, len(p)), 0.0
	for place, i := range order {
		floor = max(floor, min(float64(len(p)-place)*p[i], 1))
		adjusted[i] = floor
	}
	return adjusted
}
