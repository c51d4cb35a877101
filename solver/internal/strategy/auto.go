package strategy

import (
	"math"
	"strings"

	"fixpoint/solver/internal/belief"
	"fixpoint/solver/internal/cover"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/reduce"
	"fixpoint/solver/internal/split"
)

var autoSettings = settings{
	optReduce: "singles,propagators,all-different", optPatience: "2000",
	optSplit: "weighted", optMoves: "guided", optGuides: "beliefs,walk", optChoose: byTurns,
}

const (
	// Splitting alone soon settles an exact cover with no more candidates than
	// this, such as any 9×9, so it is spared the cost of other lanes.
	fewCandidates = 1000
	// With this many open variables, splitting and walking get equal work.
	evenOpen = 300
	// The slower of the guided walk and belief passing gets this share of the
	// other's work, as each has problems on which it stalls.
	reserveShare = 1.0 / 16
)

// A walker is a local search that can have a lane to itself, and its share of
// the work where splitting has 1.
type walker struct {
	functions func() []gi.Function
	share     float64
}

// turns returns one thread's loop under choose=turns. The first thread gives
// turns to a lane that splits and to the walkers. Each further thread runs the
// main walker on a random stream of its own.
func (p *Plan) turns(goal gi.Goal, thread int) *gi.Loop {
	if p.Net.IntervalsOnly {
		return alone(goal, p.lane(thread, nil, []gi.Function{split.Leaf()}, p.walk(false)))
	}
	walkers := p.walkers()
	if thread > 0 {
		if len(walkers) == 0 {
			return nil
		}
		return alone(goal, p.lane(len(walkers)+thread, nil, p.reductions(nil), walkers[0].functions()))
	}
	lanes, shares := []*gi.Lane{p.splittingLane(0)}, []float64{1}
	for _, w := range walkers {
		lanes, shares = append(lanes, p.lane(len(lanes), nil, p.reductions(nil), w.functions())), append(shares, w.share)
	}
	return gi.NewLoop(goal, &byShare{shares}, lanes...)
}

// walkers returns the local searches that suit the model, the main one first.
func (p *Plan) walkers() []walker {
	switch {
	case !p.guided() || !cover.Applies(p.Net):
		return []walker{{func() []gi.Function { return p.walk(false) }, 1}}
	case p.Net.Vars()*p.Net.Span <= fewCandidates:
		return nil
	}
	// The larger the problem, the less likely splitting is to settle it.
	open := float64(p.Net.Vars() - len(p.Model.Givens))
	share := min(max(open*open/(evenOpen*evenOpen), 1.0/4), 32)
	switch {
	case !p.has(optGuides, "beliefs") || !belief.Applies(p.Net):
		return []walker{{p.coverWalk, max(share, 1)}}
	case !p.has(optGuides, "walk"):
		return []walker{{p.beliefs, share}}
	case p.loose():
		return []walker{{p.coverWalk, share}, {p.beliefs, share * reserveShare}}
	}
	return []walker{{p.beliefs, share}, {p.coverWalk, share * reserveShare}}
}

// loose reports whether open cells have so many candidates that the guided walk
// is faster than belief passing: over 24 in a Sudoku, or 12 in a Latin square.
// It estimates them as if the givens were scattered at random.
func (p *Plan) loose() bool {
	vars := float64(p.Net.Vars())
	blank, units := 1-float64(len(p.Model.Givens))/vars, min(float64(p.Net.Slots)/vars, 3)
	return 1+float64(p.Net.Span-1)*math.Pow(blank, units) > 3*math.Exp2(units)
}

func (p *Plan) coverWalk() []gi.Function { return p.afterSingles(cover.Functions()) }
func (p *Plan) beliefs() []gi.Function   { return p.afterSingles(belief.Functions()) }

// guidedWalk returns the one search for moves=guided. A model with no
// exact-cover form gets min-conflicts with a little noise instead.
func (p *Plan) guidedWalk() []gi.Function {
	switch {
	case strings.HasPrefix(p.Get(optGuides), "beliefs") && belief.Applies(p.Net):
		return p.beliefs()
	case cover.Applies(p.Net):
		return p.coverWalk()
	}
	fallback := *p
	fallback.Strategy = Strategy{changes: settings{
		optNeighbourhoods: "conflict", optMoves: "random,best", optStart: "greedy",
		optRestart: "geometric", optPathMoves: "10000", optGrowth: "1.5",
	}}
	return fallback.walk(false)
}

// afterSingles puts singles ahead of functions that depend on them, unless the
// strategy has them already.
func (p *Plan) afterSingles(functions []gi.Function) []gi.Function {
	if p.has(optReduce, "singles") {
		return functions
	}
	return append([]gi.Function{reduce.NotEqual("naked singles"), reduce.HiddenSingles()}, functions...)
}

// turnWork is the work in each turn, about a millisecond.
const turnWork = 100_000

// byShare is the schedule that keeps each lane's work in proportion to its
// share. A lane with a small share waits long for its first turn, so an easy
// problem never pays to set it up.
type byShare struct{ shares []float64 }

// Next implements gi.Schedule.
func (s *byShare) Next(lanes []*gi.Lane) (next int, work int64) {
	soonest := math.Inf(1)
	for i, lane := range lanes {
		due := float64(lane.Work+turnWork) / s.shares[i]
		if i > 0 { // a walk that finds only known solutions leaves the rest to splitting
			due *= float64((1 + lane.Repeats()) * (1 + lane.Repeats()))
		}
		if lane.Busy() && due < soonest {
			next, soonest = i, due
		}
	}
	return next, turnWork
}
