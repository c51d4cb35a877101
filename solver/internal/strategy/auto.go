package strategy

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"fixpoint/solver/internal/belief"
	"fixpoint/solver/internal/cover"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/learn"
	"fixpoint/solver/internal/local"
	"fixpoint/solver/internal/reduce"
	"fixpoint/solver/internal/side"
	"fixpoint/solver/internal/split"
)

var autoSettings = settings{
	optReduce: "singles,propagators,all-different", optPatience: "2000",
	optSplit: "weighted", optAnnotations: alternate, optLearn: learnBeside, optFree: everyPart,
	optMoves: "guided", optGuides: "beliefs,walk", optChoose: byTurns,
}

const (
	// Splitting alone soon settles an exact cover with no more candidates than
	// this, such as any 9×9, so it is spared the cost of other lanes.
	fewCandidates = 1000
	// With this many open variables, splitting and walking get equal work.
	evenOpen = 300
	// A guided search gets at least this share, where splitting has 1.
	minWalkerShare = 1.0 / 4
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
// turns to a lane that splits, to the walkers and to a lane that learns. Each
// further thread runs the best of those that gain from a random stream of their own.
func (p *Plan) turns(goal gi.Goal, thread int) *gi.Loop {
	if p.Net.IntervalsOnly {
		return alone(goal, p.lane(thread, nil, []gi.Function{split.Leaf()}, p.walk(false)))
	}
	walkers := p.walkers()
	if thread > 0 {
		return p.further(goal, thread, walkers)
	}
	lanes, schedule := []*gi.Lane{p.splittingLane(0)}, &byShare{}
	if p.advised() {
		schedule.evidence = &evidence{}
	}
	for _, w := range walkers {
		lanes, schedule.walkers = append(lanes, p.lane(len(lanes), nil, p.reductions(nil), w.functions())), append(schedule.walkers, p.accountOf(w))
	}
	huge := p.improves() && p.laneBytes() > maxBytesForTwoLearners
	if p.improves() && !huge {
		lanes, schedule.walkers = append(lanes, p.improvingLane(len(lanes))), append(schedule.walkers, improving)
	}
	if huge {
		schedule.learners = []func() *gi.Lane{func() *gi.Lane { return p.improvingLane(learningStream) }}
	} else if p.Get(optLearn) == learnBeside {
		schedule.learners = []func() *gi.Lane{p.firstLearningLane, func() *gi.Lane { return p.learningLane(learningStream) }}
	}
	return gi.NewLoop(goal, schedule, lanes...)
}

// advised reports whether a problem is more than a puzzle: it has an objective, or
// advice from a modelling language. No fixed shares suit all of those.
func (p *Plan) advised() bool {
	return p.Net.Objective != nil || len(p.Net.Search) > 0 || len(p.Net.Definitions) > 0
}

// The accounts of a walk on such a problem, with an objective and without, and of
// large neighbourhood search.
var (
	walkingToImprove = account{share: 1.0 / 4, stalledShare: 1.0 / 32, trial: 5e6}
	walkingToSolve   = account{share: 1.0 / 2, stalledShare: 1.0 / 8, trial: 50e6}
	improving        = account{share: 1, stalledShare: 1.0 / 12, trial: 10e6, improves: true}
)

func (p *Plan) accountOf(w walker) account {
	switch {
	case p.Net.Objective != nil:
		return walkingToImprove
	case p.advised() && w.share == 1:
		return walkingToSolve
	}
	return account{share: w.share}
}

// further returns the loop of a thread after the first, or nil.
func (p *Plan) further(goal gi.Goal, thread int, walkers []walker) *gi.Loop {
	switch {
	case p.improves() && thread%2 == 0:
		return alone(goal, p.improvingLane(learningStream-thread))
	case p.Get(optLearn) == learnBeside && p.advised() && thread%2 == 1:
		return alone(goal, p.learningLane(learningStream-thread))
	case p.Get(optLearn) == learnBeside && (len(walkers) == 0 || walkers[0].share < minWalkerShare):
		return alone(goal, p.learningLane(learningStream-thread))
	case len(walkers) == 0:
		return nil
	}
	return alone(goal, p.lane(len(walkers)+thread, nil, p.reductions(nil), walkers[0].functions()))
}

// learningStream and those below it are the random streams of the lanes that
// learn beside the others.
const learningStream = -1

func (p *Plan) learningLane(stream int) *gi.Lane { return p.learning().splittingLane(stream) }

// firstLearningLane breaks the symmetry among values, if the model has any. What
// such a lane removes may be in a solution, so it shares no root facts.
func (p *Plan) firstLearningLane() *gi.Lane {
	learning, learner := p.learning(), learn.New()
	if !learner.BreakSymmetry(p.Net, p.Model) || len(learning.added) > 0 {
		return p.learningLane(learningStream)
	}
	lane := learning.lane(learningStream, learner, learning.reductions(learner), learning.splitters(learner))
	lane.UpToSymmetry = true
	return lane
}

// learning returns a plan with the same reductions that learns and splits by
// activity. With singles, clauses soon say what the full all-different would, and for less.
func (p *Plan) learning() *Plan {
	reductions := slices.DeleteFunc(p.list(optReduce), func(name string) bool { return name == "all-different" && p.has(optReduce, "singles") })
	learning := *p
	learning.Strategy = Strategy{added: p.only(gi.Reduce), changes: settings{
		optReduce: strings.Join(reductions, ","), optSplit: "activity", optLearn: learnAlways, optAnnotations: p.Get(optAnnotations),
		optFree: "", optChoose: byOrder,
	}}
	return &learning
}

// walkers returns the local searches that suit the model, the main one first.
func (p *Plan) walkers() []walker {
	few := side.Few(p.Net, p.Model)
	switch {
	case p.Net.Objective != nil:
		return []walker{{func() []gi.Function { return p.walk(false) }, 1}}
	case p.guided() && !few && len(p.Net.Permutations) > 1:
		// Min-conflicts seldom finishes a grid that has many other constraints too.
		return []walker{{p.guidedWalk, reserveShare / 4}}
	case !p.guided() || !few || !cover.Applies(p.Net):
		return []walker{{func() []gi.Function { return p.walk(false) }, 1}}
	case p.Net.UnitVars*p.Net.UnitSpan <= fewCandidates:
		return nil
	}
	// The larger the problem, the less likely splitting is to settle it.
	open := float64(p.Net.Vars() - len(p.Model.Givens))
	share := min(max(open*open/(evenOpen*evenOpen), minWalkerShare), 32)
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
	vars := float64(p.Net.UnitVars)
	blank, units := max(1-float64(len(p.Model.Givens))/vars, 0), min(float64(p.Net.Slots)/vars, 3)
	return 1+float64(p.Net.UnitSpan-1)*math.Pow(blank, units) > 3*math.Exp2(units)
}

func (p *Plan) coverWalk() []gi.Function { return p.prepared(cover.Functions()) }
func (p *Plan) beliefs() []gi.Function   { return p.prepared(belief.Functions()) }

// guidedWalk returns the one search for moves=guided. Where it only takes turns,
// a model far from an exact cover gets min-conflicts with a little noise instead.
func (p *Plan) guidedWalk() []gi.Function {
	switch suits := p.Get(optChoose) != byTurns || side.Few(p.Net, p.Model); {
	case p.Net.Objective != nil: // its bound moves, and they need domains that stand still
	case suits && strings.HasPrefix(p.Get(optGuides), "beliefs") && belief.Applies(p.Net):
		return p.beliefs()
	case suits && cover.Applies(p.Net):
		return p.coverWalk()
	}
	fallback := *p
	fallback.Strategy = Strategy{changes: settings{
		optNeighbourhoods: "conflict", optMoves: "random,best", optStart: "greedy",
		optRestart: "geometric", optPathMoves: strconv.Itoa(max(10_000, 10*p.Net.Vars()*min(len(p.Net.General), 1))), optGrowth: "1.5",
	}}
	if local.Analysed(p.Net) || len(p.Net.Permutations) == 0 && !p.Net.IntervalsOnly {
		maps.Copy(fallback.changes, settings{optWeights: "breakout", optOutside: "repair", optNoise: "0.003"})
	}
	return fallback.walk(false)
}

// prepared puts ahead of a guided search the reductions that it depends on, unless
// the strategy has them already, and the functions for any side constraints.
func (p *Plan) prepared(search []gi.Function) []gi.Function {
	b := builder{Plan: p}
	if !p.has(optReduce, "singles") {
		b.add(reduce.NotEqual("naked singles"), reduce.HiddenSingles())
	}
	if !p.has(optReduce, "propagators") {
		propagators(&b)
	}
	return slices.Concat(b.functions, side.Functions(p.Net), search)
}
