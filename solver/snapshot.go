package solver

import (
	"slices"

	"fixpoint/internal/inspect"
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/search"
)

// A Role says where a variable's value in a Snapshot comes from.
type Role uint8

const (
	// Undecided variables have no value.
	Undecided Role = iota
	// Given values are part of the problem.
	Given
	// Deduced values follow from the givens and the chosen values.
	Deduced
	// Chosen values are guesses of a complete search.
	Chosen
	// Sampled values are those of a walk.
	Sampled
)

// A Snapshot is the state of a run at one moment. It never changes. Its slices
// from Values to Likelihood are indexed by variable.
type Snapshot struct {
	Stats
	Paused bool
	// Ended is set when the run has ended and the snapshot shows that end.
	Ended bool
	// Replayable is set while StepBack and SeekWork can be used: until a second thread joins.
	Replayable bool

	// Values holds Open for an Undecided variable. Where -1 can be a value, only
	// the role, or Value, tells the two apart.
	Values    []int
	Roles     []Role
	Conflicts []bool
	// Sizes counts each variable's candidates. Domains lists them, unless there
	// are too many to show.
	Sizes   []int
	Domains [][]int
	// Heat is how often each variable has changed, and Likelihood the guided
	// walk's faith in its value, from 0 to 1. Either may be nil.
	Heat, Likelihood []float32

	// Cost and Candidates are those of the lane on show, and Best is the run's.
	Cost, Best, Candidates int64
	// Solutions counts those found so far.
	Solutions int
	// Objective and Bound are as in a Sample, and Incumbent is that best solution.
	Objective, Bound *int
	Incumbent        []int
	// Pending names the functions that may have work, Tabu what is tabu, and
	// Splits the latest branches on the path from the root.
	Pending, Tabu, Splits []string
	// Steps counts those taken so far, on the first thread.
	Steps int64
	// Population holds the cost of each member, under a memetic search.
	Population []int64
	// Step is the step just taken, if the run stands right after one.
	Step *Step
	// History covers the whole run so far, even when a replay is further back.
	History []Sample

	views
}

// Value returns a variable's value, and whether it has one. It goes by the
// variable's role, or in a snapshot that was made without Roles, by Open.
func (shot *Snapshot) Value(v int) (value int, known bool) {
	switch {
	case v >= len(shot.Values):
		return Open, false
	case v < len(shot.Roles):
		return shot.Values[v], shot.Roles[v] != Undecided
	}
	return shot.Values[v], shot.Values[v] != Open
}

const (
	// The fixed variables of the largest grid come on top of 2¹⁵ candidates.
	maxShownValues = 1<<15 + 10_000
	maxShownSplits = 200
)

// snapshotOf shows a search. With stepping, single steps can be followed.
func snapshotOf(s *search.Search, stepping bool) *Snapshot {
	shot := &Snapshot{
		Stats: Stats(s.Stats()), Ended: s.AtEnd(), Replayable: s.Replayable(),
		Best: s.Best(), Solutions: s.Found(), Steps: s.Loop().Totals().Steps, History: historyOf(s),
	}
	shot.Objective, shot.Bound = s.Gap()
	shot.Incumbent = slices.Clone(s.Incumbent())
	lane := s.Shown(stepping)
	if (stepping || shot.Ended) && lane == s.Loop().Latest() {
		shot.Step = latestStep(s.Loop())
	}
	*inspect.Of(&shot.views) = viewsOf(s, lane, shot.Step != nil)
	shot.showDomains(lane)
	shot.showValues(lane, s.Plan().Model.Givens)
	return shot
}

func (shot *Snapshot) showDomains(lane *gi.Lane) {
	d := lane.Domains
	shot.Candidates, shot.Pending = d.Candidates(), lane.Pending()
	shot.Sizes = make([]int, lane.Net.Vars())
	for v := range shot.Sizes {
		shot.Sizes[v] = d.Size(v)
	}
	if !lane.Net.IntervalsOnly {
		if shot.Domains = listDomains(lane, maxShownValues); shot.Domains == nil {
			inspect.Of(&shot.views).Outlines = outlinesOf(lane)
		}
	}
	for _, b := range lane.Branches[max(len(lane.Branches)-maxShownSplits, 0):] {
		shot.Splits = append(shot.Splits, lane.DescribeBranch(b))
	}
}

func (shot *Snapshot) showValues(lane *gi.Lane, givens []csp.Assignment) {
	var overlay gi.Overlay
	if lane.Walk != nil {
		overlay = lane.Walk.Overlay()
	}
	values := lane.Values()
	shot.Values, shot.Cost = withOpen(values), lane.Cost()
	shot.Conflicts, shot.Likelihood, shot.Tabu = overlay.Conflicts, overlay.Likelihood, overlay.Tabu
	shot.Population = overlay.Population
	if shot.Conflicts == nil || lane.Solved {
		shot.Conflicts = make([]bool, len(shot.Values))
	}
	if shot.Heat = normalised(overlay.Heat); shot.Heat == nil {
		shot.Heat = normalised(lane.Heat)
	}
	shot.Roles = roles(lane, values, overlay.Systematic)
	for _, v := range overlay.Chosen {
		shot.Roles[v] = Chosen
	}
	for _, given := range givens {
		shot.Roles[given.Var] = Given
	}
}

func roles(lane *gi.Lane, values []int, systematic bool) []Role {
	roles := make([]Role, len(values))
	for v, value := range values {
		switch {
		case lane.Domains.Fixed(v):
			roles[v] = Deduced
		case value != kernel.Unset && systematic:
			roles[v] = Chosen
		case value != kernel.Unset:
			roles[v] = Sampled
		}
	}
	for _, b := range lane.Branches {
		if b.Relation == csp.Equal && b.Var < len(roles) {
			roles[b.Var] = Chosen
		}
	}
	return roles
}

func normalised(counts []uint32) []float32 {
	if len(counts) == 0 {
		return nil
	}
	most := float32(max(slices.Max(counts), 1))
	shares := make([]float32, len(counts))
	for i, count := range counts {
		shares[i] = float32(count) / most
	}
	return shares
}
