package solver

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/internal/words"
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
)

// A pathAudit is the plain twin of a lane's local search. It keeps whole samples,
// lists neighbours one by one and recounts every cost. It holds the sentences,
// the tabu list and the counters to that.
type pathAudit struct {
	t        *testing.T
	model    *csp.Model
	strategy Strategy

	shot *Snapshot
	// counted holds the lane's counters at the step before.
	counted gi.Counters
	// path lists the samples since the latest draw or split, and assigned the
	// recent assignments. moves and refusals count from the latest restart or split.
	path            [][]int
	assigned        []csp.Assignment
	moves, refusals int
	// offering names the neighbourhood of the latest offer, and offered lists that offer if it is known.
	offering string
	offered  [][]int
	// members is the population, and parents those of the next sample.
	members, parents [][]int
	inherited        []int
}

// check reports whether a step was one of local search.
func (a *pathAudit) check(lane *gi.Lane, shot *Snapshot) bool {
	defer func() { a.counted = lane.Counters }()
	if a.shot = shot; lane.Nodes != a.counted.Nodes {
		a.path, a.assigned, a.members, a.moves, a.refusals = a.path[max(len(a.path)-1, 0):], nil, nil, 0, 0
	}
	evaluations, minima := int(lane.Evaluations-a.counted.Evaluations), int(lane.LocalMinima-a.counted.LocalMinima)
	switch step := shot.Step; {
	case step.Kind == Reduce || step.Kind == Split || strings.HasPrefix(step.Text, "Dead end"):
		return false
	case step.Function == "draw a sample":
		a.checkDraw()
	case a.strategy.Get("weights") != "none":
		a.checkWeighted()
	case step.Function == "crossover":
		a.checkCrossover()
	case step.Kind == Restart:
		a.checkEnding()
	case step.Kind == Neighbourhood:
		a.checkOffer(evaluations, minima)
	default:
		a.checkMove(lane.Temperature)
	}
	return true
}

func (a *pathAudit) where() string {
	return fmt.Sprintf("%s, step %d: %s", a.strategy.About(), a.shot.Step.Number, a.shot.Step.Text)
}

func (a *pathAudit) says(format string, args ...any) {
	a.t.Helper()
	require.Contains(a.t, a.shot.Step.Text, fmt.Sprintf(format, args...), a.where())
}

func (a *pathAudit) mentions(phrase string) bool { return strings.Contains(a.shot.Step.Text, phrase) }

func (a *pathAudit) option(name string) int { return numbersIn(a.strategy.Get(name))[0] }

func (a *pathAudit) current() []int { return a.path[len(a.path)-1] }

func (a *pathAudit) cost(values []int) (cost int) {
	for _, c := range a.model.Constraints {
		if distance := int(c.Cost(values)); a.strategy.Get("cost") == "violated" {
			cost += min(distance, 1)
		} else {
			cost += distance
		}
	}
	return cost
}

func (a *pathAudit) lower(samples [][]int) int {
	return len(slices.DeleteFunc(slices.Clone(samples), func(s []int) bool { return a.cost(s) >= a.cost(a.current()) }))
}

func differences(x, y []int) (vars []int) {
	for v := range x {
		if x[v] != y[v] {
			vars = append(vars, v)
		}
	}
	return vars
}

func holds(samples [][]int, sample []int) bool {
	return slices.ContainsFunc(samples, func(s []int) bool { return slices.Equal(s, sample) })
}

// partners lists the variables of v's permutation.
func (a *pathAudit) partners(v int) []int {
	for _, c := range a.model.Permutations {
		if scope := a.model.Constraints[c].Scope(); slices.Contains(scope, v) {
			return scope
		}
	}
	return nil
}

func (a *pathAudit) neighbours() (samples [][]int) {
	now := a.current()
	for v, domain := range a.shot.Domains {
		for _, value := range domain {
			next, partners := slices.Clone(now), a.partners(v)
			next[v] = value
			if i := slices.IndexFunc(partners, func(w int) bool { return now[w] == value }); i >= 0 {
				if w := partners[i]; w > v && slices.Contains(a.shot.Domains[w], now[v]) {
					next[w] = now[v]
					samples = append(samples, next)
				}
			} else if value != now[v] {
				samples = append(samples, next)
			}
		}
	}
	return samples
}

func (a *pathAudit) checkDraw() {
	values := a.shot.Values
	a.says("Its cost is %d.", a.cost(values))
	if a.mentions("Start from the child") && a.parents != nil {
		want := slices.Clone(a.parents[0])
		for _, v := range a.inherited {
			want[v] = a.parents[1][v]
		}
		require.Equal(a.t, want, values, a.where())
	}
	a.path, a.assigned = [][]int{values}, nil
	require.Empty(a.t, a.shot.Tabu, a.where())
}

// checkWeighted knows no weights. It holds every cost that is not called weighted
// to the true one.
func (a *pathAudit) checkWeighted() {
	switch step, values := a.shot.Step, a.shot.Values; {
	case step.Function == "raise weights":
		require.Equal(a.t, a.current(), values, a.where())
		require.Positive(a.t, a.cost(values), a.where())
	case step.Kind == Neighbourhood:
		require.Equal(a.t, a.mentions("cost"), a.mentions("weighted cost"), a.where())
	case step.Kind == Move && !a.mentions("Refused"):
		require.EqualValues(a.t, a.cost(values), step.Cost, a.where())
		a.checkChange(a.current(), values)
		a.path = append(a.path, values)
	}
}

// tabuSamples lists the latest samples, newest first.
func (a *pathAudit) tabuSamples() [][]int {
	last := len(a.path) - 1
	samples := slices.Clone(a.path[max(last-a.option("tabu-length"), 0):last])
	slices.Reverse(samples)
	return samples
}

func (a *pathAudit) forbids(sample []int) bool {
	switch a.offering {
	case "tabu":
		return holds(a.tabuSamples(), sample)
	case "move-tabu":
		return slices.ContainsFunc(differences(a.current(), sample), func(v int) bool {
			return slices.Contains(a.assigned, csp.Assignment{Var: v, Value: sample[v]})
		})
	}
	return a.offering == "descent" && a.cost(sample) >= a.cost(a.current())
}

func (a *pathAudit) checkPane() {
	var want []string
	switch a.offering {
	case "tabu":
		for i, sample := range a.tabuSamples() {
			vars := differences(a.current(), sample)
			var how string
			if len(vars) == 1 {
				how = fmt.Sprintf(", which bars x%d = %d", vars[0], sample[vars[0]])
			} else if len(vars) == 2 && a.partners(vars[0]) != nil {
				how = fmt.Sprintf(", which bars swapping x%d and x%d", vars[0], vars[1])
			}
			want = append(want, fmt.Sprintf("The sample %s ago%s", words.Count(i+1, "move"), how))
		}
	case "move-tabu":
		for _, made := range slices.Backward(a.assigned) {
			want = append(want, fmt.Sprintf("Assigning x%d = %d", made.Var, made.Value))
		}
	}
	require.Equal(a.t, want, a.shot.Tabu, a.where())
}

func (a *pathAudit) checkOffer(evaluations, minima int) {
	require.Equal(a.t, a.current(), a.shot.Values, a.where())
	a.offering, a.offered = strings.TrimSuffix(a.shot.Step.Function, " neighbourhood"), nil
	numbers := numbersIn(a.shot.Step.Text)
	switch a.offering {
	case "erratic":
	case "conflict":
		a.checkConflict(numbers[0])
	case "single":
		next := slices.Clone(a.current())
		if next[numbers[0]] = numbers[len(numbers)-2]; a.mentions("swap") {
			next[numbers[2]] = numbers[1]
		}
		require.True(a.t, holds(a.neighbours(), next), a.where())
		a.says("%+d in cost", a.cost(next)-a.cost(a.current()))
		require.Positive(a.t, evaluations, a.where())
		a.offered = [][]int{next}
	default:
		a.checkTable(evaluations, minima)
	}
	a.checkPane()
}

func (a *pathAudit) checkConflict(v int) {
	require.True(a.t, a.shot.Conflicts[v], a.where())
	require.True(a.t, slices.ContainsFunc(a.model.Constraints, func(c csp.Constraint) bool {
		return slices.Contains(c.Scope(), v) && c.Cost(a.current()) > 0
	}), a.where())
	a.offered = append(slices.DeleteFunc(a.neighbours(), func(s []int) bool { return s[v] == a.current()[v] }), a.current())
	a.says("offer %s for it", words.Count(len(a.offered), "value"))
}

func (a *pathAudit) checkTable(evaluations, minima int) {
	all, forgiven := a.neighbours(), 0
	for ; a.offering == "move-tabu" && !slices.ContainsFunc(all, func(s []int) bool { return !a.forbids(s) }); forgiven++ {
		a.assigned = a.assigned[1:]
	}
	require.Equal(a.t, forgiven > 0, a.mentions("forget "+words.Count(forgiven, "old assignment")), a.where())
	a.offered = slices.DeleteFunc(slices.Clone(all), a.forbids)
	require.Equal(a.t, a.lower(all) == 0, a.mentions("local minimum"), a.where())
	if evaluations > 0 { // otherwise this sample has been weighed already
		require.Equal(a.t, a.lower(all) == 0, minima > 0, a.where())
		require.GreaterOrEqual(a.t, evaluations, len(all), a.where())
	}
	if len(a.offered) == 0 {
		a.says("Weigh %s.", words.Count(len(all), "neighbour"))
		return
	}
	a.says("Offer %d of %s", len(a.offered), words.Count(len(all), "neighbour"))
	if a.offering == "descent" {
		return
	}
	require.Equal(a.t, len(a.offered) < len(all), a.mentions(fmt.Sprintf("(%d tabu)", len(all)-len(a.offered))), a.where())
	if better := a.lower(a.offered); better > 0 {
		a.says("lower at %d of", better)
	} else if a.lower(all) > 0 {
		a.says("Only what is tabu")
	}
}

func (a *pathAudit) checkMove(temperature float64) {
	step, before, after := a.shot.Step, a.current(), a.shot.Values
	require.EqualValues(a.t, a.cost(after), step.Cost, a.where())
	if a.mentions("the chance of accepting") {
		a.checkChance(temperature)
	}
	if a.mentions("Refused") {
		require.Equal(a.t, before, after, a.where())
		a.refusals++
		return
	}
	if step.Function == "mutation" {
		a.offering, a.offered = "", a.neighbours()
	}
	require.True(a.t, a.offered == nil || holds(a.offered, after), a.where())
	if step.Function == "best move" {
		require.False(a.t, slices.ContainsFunc(a.offered, func(s []int) bool { return a.cost(s) < a.cost(after) }), a.where())
	}
	a.checkChange(before, after)
	for _, v := range step.Changed {
		a.assigned = append(a.assigned, csp.Assignment{Var: v, Value: after[v]})
	}
	a.path, a.assigned = append(a.path, after), a.assigned[max(len(a.assigned)-a.option("tabu-length"), 0):]
	if a.moves++; a.shot.Tabu != nil { // it is empty once the path has ended
		a.checkPane()
	}
}

func (a *pathAudit) checkChange(before, after []int) {
	switch vars := a.shot.Step.Changed; len(differences(before, after)) {
	case 0:
		a.says("x%d stays at %d.", vars[0], after[vars[0]])
	case 1:
		a.says("x%d goes from %d to %d.", vars[0], before[vars[0]], after[vars[0]])
	default:
		require.ElementsMatch(a.t, differences(before, after), vars, a.where())
		a.says("x%d and x%d swap %d and %d.", vars[0], vars[1], before[vars[0]], before[vars[1]])
	}
	switch from, to := a.cost(before), a.cost(after); {
	case to < from:
		a.says("falls from %d to %d.", from, to)
	case to > from:
		require.False(a.t, a.shot.Step.Function == "improving move" && a.strategy.Get("weights") == "none", a.where())
		a.says("rises from %d to %d.", from, to)
	default:
		a.says("The cost stays at %d.", to)
	}
}

var chanceOfRise = regexp.MustCompile(`a rise of (\d+) is (over |under )?([\d.]+)%\.$`)

func (a *pathAudit) checkChance(temperature float64) {
	parts := chanceOfRise.FindStringSubmatch(a.shot.Step.Text)
	require.NotNil(a.t, parts, a.where())
	rise := numbersIn(parts[1])[0]
	require.True(a.t, a.offered == nil || slices.ContainsFunc(a.offered, func(s []int) bool { return a.cost(s) == a.cost(a.current())+rise }), a.where())
	said, _ := strconv.ParseFloat(parts[3], 64)
	if chance := 100 * math.Exp(-float64(rise)/temperature); parts[2] == "" {
		require.InEpsilon(a.t, chance, said, 0.05, a.where())
	} else {
		require.Equal(a.t, parts[2] == "over ", chance > said, a.where())
	}
}

func (a *pathAudit) checkEnding() {
	length := words.Count(a.moves, "move")
	if a.refusals > 0 {
		length += " and " + words.Count(a.refusals, "refusal")
	}
	a.says("after %s.", length)
	require.Equal(a.t, a.cost(a.current()) == 0 && a.mentions("solution"), a.mentions("ends on a solution"), a.where())
	if a.mentions("local minimum") {
		require.Zero(a.t, a.lower(a.neighbours()), a.where())
	}
	if a.shot.Step.Function == "selection" {
		a.checkSelection()
	}
	a.moves, a.refusals = 0, 0
	require.Empty(a.t, a.shot.Tabu, a.where())
}

func (a *pathAudit) checkSelection() {
	best := a.path[0]
	for _, sample := range a.path {
		if a.cost(sample) <= a.cost(best) {
			best = sample
		}
	}
	a.says("Its best sample, of cost %d,", a.cost(best))
	nearest := 0
	for i, member := range a.members {
		if len(differences(member, best)) < len(differences(a.members[nearest], best)) {
			nearest = i
		}
	}
	switch {
	case holds(a.members, best):
		a.says("is member %d already", nearest+1)
	case len(a.members) < a.option("population"):
		a.members = append(a.members, best)
		a.says("becomes member %d of %d", len(a.members), a.option("population"))
	case a.cost(best) <= a.cost(a.members[nearest]):
		a.says("replaces member %d (cost %d)", nearest+1, a.cost(a.members[nearest]))
		a.members[nearest] = best
	default:
		a.says("loses to member %d (cost %d)", nearest+1, a.cost(a.members[nearest]))
	}
	require.Len(a.t, a.shot.Population, len(a.members), a.where())
	for i, cost := range a.shot.Population {
		require.EqualValues(a.t, a.cost(a.members[i]), cost, a.where())
	}
}

func (a *pathAudit) checkCrossover() {
	numbers := numbersIn(a.shot.Step.Text)
	first, second := numbers[0], numbers[2]
	require.NotEqual(a.t, first, second, a.where())
	a.parents, a.inherited = [][]int{a.members[first-1], a.members[second-1]}, a.shot.Step.Changed
	a.says("(cost %d) with member %d (cost %d).", a.cost(a.parents[0]), second, a.cost(a.parents[1]))
	if len(a.inherited) == 0 {
		a.says("a copy of member %d.", first)
		return
	}
	a.says("from member %d, and the rest from member %d.", second, first)
	if len(a.model.Permutations) > 1 {
		require.Subset(a.t, a.inherited, a.partners(a.inherited[0]), "a permutation is inherited whole")
	}
}
