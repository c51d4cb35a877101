package solver

import (
	"fmt"
	"math"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/backjump"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/local"
	"fixpoint/solver/internal/reduce"
	"fixpoint/solver/internal/split"
)

// pathTurn is the work that each of several paths gets in its turn.
const pathTurn = 10_000

// A plan turns a strategy into lanes of functions for one model.
type plan struct {
	Strategy
	model *csp.Model
	net   *kernel.Network
	seed  uint64
}

func newPlan(p Problem, s Strategy, seed uint64) (*plan, error) {
	if err := s.Validate(); err != nil {
		return nil, fmt.Errorf("%s cannot run: %w", s.Name(), err)
	}
	model, net, err := compile(p)
	if err != nil {
		return nil, err
	}
	if err := s.appliesTo(net); err != nil {
		return nil, fmt.Errorf("%s does not apply to this problem: %w", s.Name(), err)
	}
	return &plan{s, model, net, seed}, nil
}

// loop returns the loop for one of several threads, or nil if the strategy has
// no work for that thread.
func (p *plan) loop(goal gi.Goal, thread, threads int) *gi.Loop {
	if p.Get(optChoose) == byTurns {
		return p.turns(goal, thread)
	}
	paths := 1
	if p.onlySamples() {
		paths = int(p.integer(optPaths))
	}
	var lanes []*gi.Lane
	for path := thread; path < paths; path += threads {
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
// of priority.
func (p *plan) lane(stream int, families ...[]gi.Function) *gi.Lane {
	functions := append(slices.Concat(families...), split.Backtrack())
	return gi.NewLane(p.net, kernel.NewDomains(p.net, p.model), gi.NewRandom(p.seed, stream), functions)
}

// mixedLane puts all the strategy's functions in one lane.
func (p *plan) mixedLane(stream int) *gi.Lane {
	families := map[string][]gi.Function{"reduce": p.reductions(), "walk": p.walk(p.splits()), "split": p.splitters()}
	if p.Get(optChoose) == byShares {
		lane := p.lane(stream, families["reduce"], families["walk"], families["split"])
		lane.Shares = gi.Shares{Reduce: p.number(optShareReduce), Split: p.number(optShareSplit), Walk: p.number(optShareMove)}
		return lane
	}
	order := p.list(optOrder)
	return p.lane(stream, families[order[0]], families[order[1]], families[order[2]])
}

// reductions returns those that have something to act on, and then the leaf.
func (p *plan) reductions() []gi.Function {
	var functions []gi.Function
	addIf := func(useful bool, function func() gi.Function) {
		if useful {
			functions = append(functions, function())
		}
	}
	others, pairwise := len(p.net.General) > 0, false
	notEqual := func(name string) {
		addIf(!pairwise, func() gi.Function { return reduce.NotEqual(name) })
		pairwise = true
	}
	for _, name := range p.list(optReduce) {
		switch name {
		case "node":
			notEqual("node consistency")
			addIf(others, reduce.Node)
		case "arc":
			notEqual("arc consistency")
			addIf(others, reduce.Arc)
		case "singles":
			notEqual("naked singles")
			functions = append(functions, reduce.HiddenSingles())
		case "bound":
			functions = append(functions, reduce.Bound())
		case "sums":
			addIf(others, reduce.Sums)
		case "all-different":
			functions = append(functions, reduce.Regin(p.integer(optPatience)))
		}
	}
	functions = append(functions, p.adapt(Reduce, nil)...)
	addIf(!p.backjumps(), split.Leaf) // those searches visit every variable, fixed or not
	return functions
}

func (p *plan) splitters() []gi.Function {
	functions := p.adapt(Split, nil)
	switch p.Get(optSplit) {
	case "largest":
		return append(functions, split.Largest())
	case "smallest":
		return append(functions, split.Smallest())
	case "weighted":
		return append(functions, split.Weighted())
	case "bt":
		return append(functions, backjump.New(backjump.Chronological()))
	case "bj":
		return append(functions, backjump.New(backjump.Gaschnig()))
	case "cbj":
		return append(functions, backjump.New(backjump.ConflictDirected()))
	}
	return functions
}

// walk returns the local-search functions for a lane that may also split.
func (p *plan) walk(splits bool) []gi.Function {
	switch {
	case p.guided():
		return p.guidedWalk()
	case !p.walks():
		return nil
	}
	path := local.NewPath(local.Settings{
		MaxMoves:    p.integer(optPathMoves),
		MaxRestarts: p.integer(optRestarts),
		Restart:     local.RestartRule(p.Get(optRestart)),
		Growth:      p.number(optGrowth),
		Greedy:      p.Get(optStart) == "greedy",
		Repair:      p.Get(optOutside) == "repair",
		Splits:      splits,
		AfterSplit:  splits && p.Get(optChoose) == byOrder && p.precedes("walk", "reduce"),
		TabuLength:  int(p.integer(optTabuLength)),
	})
	return slices.Concat([]gi.Function{path.Sampler()}, p.moves(path), p.neighbourhoods(path), []gi.Function{path.Restarter()})
}

// moves puts those that may pass an offer on ahead of those that never do.
func (p *plan) moves(path *local.Path) []gi.Function {
	functions := p.adapt(Move, path)
	if p.has(optMoves, "improve") {
		functions = append(functions, path.Improve(p.Get(optMoves) == "improve" || !p.has(optNeighbourhoods, "descent")))
	}
	if p.noisy() {
		functions = append(functions, path.Random(p.number(optNoise)))
	} else if p.has(optMoves, "random") {
		functions = append(functions, path.Random(1))
	}
	for _, name := range p.list(optMoves) {
		switch name {
		case "best":
			functions = append(functions, path.Best())
		case "anneal":
			cooling := local.Cooling{Start: p.number(optTemperature), Factor: p.number(optCooling), Floor: p.number(optReheat)}
			functions = append(functions, path.Anneal(cooling))
		}
	}
	return functions
}

var neighbourhoods = map[string]func(*local.Path) gi.Function{
	"descent": (*local.Path).Descent, "tabu": (*local.Path).Tabu, "move-tabu": (*local.Path).MoveTabu,
	"full": (*local.Path).Full, "conflict": (*local.Path).Conflict, "single": (*local.Path).Single,
}

func (p *plan) neighbourhoods(path *local.Path) []gi.Function {
	var functions []gi.Function
	for _, name := range p.list(optNeighbourhoods) {
		functions = append(functions, neighbourhoods[name](path))
	}
	return functions
}
