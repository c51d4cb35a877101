package strategy

import (
	"fmt"
	"math"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/learn"
	"fixpoint/solver/internal/lns"
	"fixpoint/solver/internal/local"
	"fixpoint/solver/internal/reduce"
	"fixpoint/solver/internal/split"
)

// pathTurn is the work that each of several paths gets in its turn.
const pathTurn = 10_000

// A Plan turns a strategy into lanes of functions for one model.
type Plan struct {
	Strategy
	Model *csp.Model
	Net   *kernel.Network
	Seed  uint64
	// assumptions, unless nil, stand for the givens; see Assuming.
	assumptions []csp.Literal
}

// NewPlan checks a strategy, and then that it applies to the model that compile returns.
func NewPlan(s Strategy, seed uint64, compile func() (*csp.Model, *kernel.Network, error)) (*Plan, error) {
	if err := s.Validate(); err != nil {
		return nil, fmt.Errorf("%s cannot run: %w", s.Name(), err)
	}
	model, net, err := compile()
	if err != nil {
		return nil, err
	}
	p := &Plan{Strategy: s, Model: model, Net: net, Seed: seed}
	if err := p.applies(); err != nil {
		return nil, fmt.Errorf("%s does not apply to this problem: %w", s.Name(), err)
	}
	return p, nil
}

// Loop returns the loop for one of several threads, or nil if the strategy has
// no work for that thread.
func (p *Plan) Loop(goal gi.Goal, thread, threads int) *gi.Loop {
	if p.assumptions != nil {
		return alone(goal, p.assumingLane())
	}
	if p.Get(optChoose) == byTurns {
		return p.turns(goal, thread)
	}
	var lanes []*gi.Lane
	for path := thread; path < p.paths(); path += threads {
		lanes = append(lanes, p.mixedLane(path))
	}
	if lanes == nil {
		return nil
	}
	return gi.NewLoop(goal, &gi.RoundRobin{Turn: pathTurn}, lanes...)
}

// alone returns a loop over a single lane.
func alone(goal gi.Goal, lane *gi.Lane) *gi.Loop {
	return gi.NewLoop(goal, &gi.RoundRobin{Turn: math.MaxInt64}, lane)
}

// lane returns a lane over fresh domains, with families of functions in order
// of priority. It backtracks, unless it has a learner.
func (p *Plan) lane(stream int, learner *learn.Learner, families ...[]gi.Function) *gi.Lane {
	afterFailure := split.Backtrack()
	if learner != nil {
		afterFailure = learner.Analyse()
	}
	functions := append(slices.Concat(families...), afterFailure)
	if p.Net.Objective != nil && !p.backjumps() { // those searches test the bound themselves
		functions = slices.Insert(functions, 0, reduce.BranchAndBound())
	}
	return gi.NewLane(p.Net, kernel.NewDomains(p.Net, p.Model), gi.NewRandom(p.Seed, stream), functions)
}

// withSplits marks a lane that has the strategy's splitters.
func (p *Plan) withSplits(lane *gi.Lane) *gi.Lane {
	lane.Complete = p.Get(optSplit) != none
	return lane
}

// learner returns a new one for a lane that splits, or nil if it does not learn.
func (p *Plan) learner() *learn.Learner {
	if !p.learns() {
		return nil
	}
	return learn.New()
}

// mixedLane puts all the strategy's functions in one lane.
func (p *Plan) mixedLane(stream int) *gi.Lane {
	learner := p.learner()
	families := map[string][]gi.Function{"reduce": p.reductions(learner), "walk": p.walk(p.splits()), "split": p.splitters(learner)}
	if p.Get(optChoose) == byShares {
		lane := p.lane(stream, learner, families["reduce"], families["walk"], families["split"])
		lane.Shares = gi.Shares{Reduce: p.number(optShareReduce), Split: p.number(optShareSplit), Walk: p.number(optShareMove)}
		return p.withSplits(lane)
	}
	order := p.list(optOrder)
	return p.withSplits(p.lane(stream, learner, families[order[0]], families[order[1]], families[order[2]]))
}

// splittingLane has the strategy's reductions and splits, and no walk. It shares
// its root facts with the others of its loop.
func (p *Plan) splittingLane(stream int) *gi.Lane {
	learner := p.learner()
	return p.withSplits(p.lane(stream, learner, []gi.Function{reduce.RootFacts()}, p.reductions(learner), p.splitters(learner)))
}

// reductions returns those that have something to act on, and then the leaf.
func (p *Plan) reductions(learner *learn.Learner) []gi.Function {
	b := builder{Plan: p, learner: learner}
	if learner != nil {
		b.add(learner.Clauses(p.has(optReduce, "sums", "propagators")))
	}
	b.addChosen(optReduce)
	b.addOwn(gi.Reduce)
	if !p.backjumps() { // those searches visit every variable, fixed or not
		if p.Net.Shown != nil && p.Net.Objective == nil {
			b.add(split.Known())
		}
		b.add(split.Leaf())
	}
	return b.functions
}

func (p *Plan) splitters(learner *learn.Learner) []gi.Function {
	b := builder{Plan: p, learner: learner}
	if learner != nil {
		b.add(learner.Restart())
	}
	if p.Net.Objective != nil && p.splits() && !p.backjumps() {
		b.add(split.Probe())
	}
	if neighbourhoods := p.neighbourhoods(); learner != nil && neighbourhoods != nil {
		b.add(lns.New(neighbourhoods))
	} else if learner != nil && p.Net.Objective != nil {
		b.add(split.TryIdeal())
	}
	b.addOwn(gi.Split)
	annotatedSplit(&b)
	b.addChosen(optSplit)
	return b.functions
}

// walk returns the local-search functions for a lane that may also split.
func (p *Plan) walk(splits bool) []gi.Function {
	switch {
	case p.guided():
		return p.guidedWalk()
	case !p.walks():
		return nil
	}
	path := local.NewPath(local.Settings{
		MaxMoves:      p.integer(optPathMoves),
		MaxRestarts:   p.integer(optRestarts),
		Restart:       local.RestartRule(p.Get(optRestart)),
		Growth:        p.number(optGrowth),
		Greedy:        p.Get(optStart) == "greedy",
		Repair:        p.Get(optOutside) == "repair",
		Splits:        splits,
		AfterSplit:    splits && p.Get(optChoose) == byOrder && p.precedes("walk", "reduce"),
		TabuLength:    int(p.integer(optTabuLength)),
		CountViolated: p.Get(optCost) == "violated",
		Weighted:      p.Get(optWeights) != none,
	})
	b := builder{Plan: p, path: path}
	b.add(path.Sampler())
	b.addChosen(optWeights)
	if p.breeds() {
		b.add(path.Mutation())
	}
	b.addOwn(gi.Move)
	b.addChosen(optMoves)
	b.addOwn(gi.Neighbourhood)
	b.addChosen(optNeighbourhoods)
	b.addOwn(gi.Restart)
	if p.breeds() {
		b.add(path.Selection(int(p.integer(optPopulation))), path.Crossover(int(p.integer(optMutations))))
	}
	b.add(path.Restarter())
	return b.functions
}
