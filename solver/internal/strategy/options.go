package strategy

import (
	"fixpoint/solver/internal/backjump"
	"fixpoint/solver/internal/local"
	"fixpoint/solver/internal/reduce"
	"fixpoint/solver/internal/split"
)

// The names of the options.
const (
	optReduce         = "reduce"
	optSplit          = "split"
	optAnnotations    = "annotations"
	optLookahead      = "lookahead"
	optVariableOrder  = "variable-order"
	optValueOrder     = "value-order"
	optQueue          = "queue"
	optLearn          = "learn"
	optFree           = "free"
	optNeighbourhoods = "neighbourhoods"
	optMoves          = "moves"
	optGuides         = "guides"
	optRestart        = "restart"
	optChoose         = "choose"
	optOrder          = "order"
	optShareReduce    = "share-reduce"
	optShareSplit     = "share-split"
	optShareMove      = "share-move"
	optPatience       = "patience"
	optPathMoves      = "path-moves"
	optRestarts       = "restarts"
	optGrowth         = "growth"
	optPaths          = "paths"
	optPopulation     = "population"
	optMutations      = "mutations"
	optStart          = "start"
	optCost           = "cost"
	optWeights        = "weights"
	optOutside        = "outside"
	optTabuLength     = "tabu-length"
	optNoise          = "noise"
	optTemperature    = "temperature"
	optCooling        = "cooling"
	optReheat         = "reheat"
)

// Options returns the table, which the caller must not change.
func Options() []Option { return options }

// options is the one table behind the panel, --set, sessions and the docs.
var options = []Option{
	{
		Name: optReduce, Type: List, Composition: true,
		Help: "Reductions: they remove values that are in no solution. Earlier ones go first.",
		Choices: []Alternative{
			{
				Name: "node", Help: "Node consistency: filters the last open variable of a constraint.",
				build: all(notEqual("node consistency"), ifGeneral(reduce.Node)),
			},
			{
				Name: "arc", Help: "Arc consistency (AC-3): each value needs a partner in every binary constraint.",
				build: all(arcConsistency, ifGeneral(reduce.Arc)),
			},
			{
				Name: "bound", Help: "Bound consistency: moves the ends of domains, by Hall intervals in an all-different.",
				build: always(reduce.Bound),
			},
			{
				Name: "singles", Help: "Naked and hidden singles.",
				build: all(notEqual("naked singles"), always(reduce.HiddenSingles)),
			},
			{
				Name: "sums", Help: "Bounds on sums, and the sets of values that fit a cage.",
				build: sums,
			},
			{
				Name: "propagators", Help: "All that each constraint can remove by its own reasoning. It includes sums.",
				build: all(notEqual("naked singles"), propagators),
			},
			{
				Name: "all-different", Help: "Régin's full all-different: every naked and hidden subset.",
				build: func(b *builder) { b.add(reduce.Regin(b.integer(optPatience))) },
			},
			{
				Name: "techniques", Help: "A person's techniques, from singles to forcing chains: the easiest first, one step at a time.",
				build: techniques, applies: techniquesFit,
			},
		},
	},
	{
		Name: optSplit, Type: Choice, Default: none, Composition: true,
		Help: "How to divide the search. With a split, a strategy can prove that there is no solution.",
		Choices: []Alternative{
			{Name: none, Help: "Do not split."},
			{
				Name: "largest", Help: "Bisect the largest domain.",
				build: always(split.Largest),
			},
			{
				Name: "smallest", Help: "Try one value of the smallest domain.",
				build: always(split.Smallest),
			},
			{
				Name: "weighted", Help: "Try one value where recent dead ends were, and restart now and then.",
				build: weightedSplit,
			},
			{
				Name: "activity", Help: "Try what has lately been in most dead ends. It needs learn=always.",
				build: func(b *builder) { b.add(b.learner.Activity(), split.Smallest()) },
			},
			{
				Name: "bt", Help: "Assign one variable at a time, with chronological backtracking.",
				build: backjumping(backjump.Chronological), applies: arcsFit,
			},
			{
				Name: "bj", Help: "Assign one variable at a time, with backjumping.",
				build: backjumping(backjump.Gaschnig), applies: arcsFit,
			},
			{
				Name: "cbj", Help: "Assign one variable at a time, with conflict-directed backjumping.",
				build: backjumping(backjump.ConflictDirected), applies: conflictSetsFit,
			},
		},
	},
	annotationsOption,
	lookaheadOption,
	variableOrderOption,
	valueOrderOption,
	{
		Name: optLearn, Type: Choice, Default: none, Composition: true, matters: Strategy.mayLearn,
		Help: "Whether to learn a clause from each dead end, and jump back to its cause.",
		Choices: []Alternative{
			{Name: none, Help: "Undo the latest split, and remember nothing."},
			{Name: learnAlways, Help: "Learn from every dead end. Restart now and then, and forget the least useful clauses."},
			{Name: learnBeside, Help: "Under choose=turns, a second search joins in, which learns and splits by activity."},
		},
	},
	freeOption,
	{
		Name: optNeighbourhoods, Type: List, Composition: true,
		Help: "What local search may move to. The first that has a neighbour offers it.",
		Choices: []Alternative{
			{
				Name: "descent", Help: "The neighbours of lower cost, until there are none.",
				build: onPath((*local.Path).Descent), tabulates: true,
			},
			{
				Name: "tabu", Help: "All neighbours but the last few samples.",
				build: onPath((*local.Path).Tabu), tabulates: true,
			},
			{
				Name: "move-tabu", Help: "All neighbours but those that repeat a recent assignment.",
				build: onPath((*local.Path).MoveTabu), tabulates: true,
			},
			{
				Name: "full", Help: "All neighbours.",
				build: onPath((*local.Path).Full), tabulates: true,
			},
			{
				Name: "conflict", Help: "The values of one random variable that is in conflict.",
				build: onPath((*local.Path).Conflict),
			},
			{
				Name: "single", Help: "One random neighbour.",
				build: onPath((*local.Path).Single),
			},
		},
	},
	{
		Name: optMoves, Type: List, Composition: true,
		Help: "Which of the offered neighbours local search takes.",
		// Those that may pass an offer on have priority over those that never do.
		Choices: []Alternative{
			{
				Name: "improve", Help: "Any neighbour of lower cost. Beside a descent neighbourhood, only during the descent.",
				build: improvingMove, priority: 2,
			},
			{
				Name: "random", Help: "Any neighbour. Beside best or anneal, with probability noise.",
				build: randomMove, priority: 1,
			},
			{
				Name: "best", Help: "A neighbour of least cost, even uphill.",
				build: onPath((*local.Path).Best),
			},
			{
				Name: "anneal", Help: "A random neighbour, accepted with probability exp(−Δ/T).",
				build: annealingMove,
			},
			{
				Name: "guided", Help: "A search over partial grids, steered by likelihoods. It needs no neighbourhood.",
				applies: hasExactCover,
			},
		},
	},
	{
		Name: optGuides, Type: List, Default: "walk", Composition: true, matters: Strategy.guided,
		Help: "Which searches moves=guided runs. By turns, all that suit the problem run; otherwise the first.",
		Choices: []Alternative{
			{Name: "walk", Help: "The guided walk: ejection moves, weighted by soft propagation."},
			{Name: "beliefs", Help: "Belief passing: values and constraints exchange likelihoods until they agree. Off a grid, the walk stands in."},
		},
	},
	{
		Name: optRestart, Type: Choice, Default: none, Composition: true, matters: Strategy.samples,
		Help: "What follows when a path ends without a solution.",
		Choices: []Alternative{
			{Name: none, Help: "Nothing."},
			{Name: "fixed", Help: "A new path of the same length."},
			{Name: "geometric", Help: "A new path, longer by the factor growth."},
			{Name: "random", Help: "A new path of random length, up to twice path-moves."},
			{Name: byCrossover, Help: "Its best sample is offered to a population, and a new path starts from a child of two members."},
		},
	},
	{
		Name: optChoose, Type: Choice, Default: byOrder, Composition: true,
		Help: "How the loop picks its next function.",
		Choices: []Alternative{
			{Name: byOrder, Help: "The first that has work, in the given order."},
			{Name: byShares, Help: "One step at a time, drawn by the given shares."},
			{Name: byTurns, Help: "Splitting and walking work apart, and take turns."},
		},
	},
	{
		Name: optOrder, Type: List, Default: "reduce,walk,split", Composition: true, matters: with(optChoose, byOrder),
		Help: "Which family goes first when several have work. Each split opens a new path.",
		Choices: []Alternative{
			{Name: "reduce", Help: "The reductions."},
			{Name: "walk", Help: "Local search."},
			{Name: "split", Help: "The split."},
		},
	},
	share(optShareReduce, "10", "The share of steps that go to reductions."),
	share(optShareSplit, "1", "The share of steps that go to splitting."),
	share(optShareMove, "89", "The share of steps that go to local search."),
	queueOption,
	{
		Name: optPatience, Type: Integer, Max: 1e9, Default: "0", matters: with(optReduce, "all-different"),
		Help: "Dead ends to meet before the full all-different joins in.",
	},
	{
		Name: optPathMoves, Type: Integer, Max: 1e12, Default: "500000", matters: Strategy.samples,
		Help: "σ: the most moves in a path. 0 is no limit.",
	},
	{
		Name: optRestarts, Type: Integer, Max: 1e12, Default: "0", matters: Strategy.restarts,
		Help: "ρ: the most restarts. 0 is no limit.",
	},
	{
		Name: optGrowth, Type: Number, Min: 1, Max: 10, Default: "2", matters: with(optRestart, "geometric"),
		Help: "How many times longer each path is than the one before.",
	},
	{
		Name: optPaths, Type: Integer, Min: 1, Max: 64, Default: "1", matters: Strategy.onlySamples,
		Help: "Paths alive at once. They take turns, so none starves.",
	},
	{
		Name: optPopulation, Type: Integer, Min: 2, Max: 1000, Default: "10", matters: Strategy.breeds,
		Help: "How many samples are kept to breed from.",
	},
	{
		Name: optMutations, Type: Integer, Max: 1e6, Default: "1", matters: Strategy.breeds,
		Help: "The random moves with which a child's path begins.",
	},
	{
		Name: optStart, Type: Choice, Default: "random", matters: Strategy.samples,
		Help: "How a path's first sample is drawn.",
		Choices: []Alternative{
			{Name: "random", Help: "At random."},
			{Name: "greedy", Help: "Variable by variable, avoiding conflicts."},
		},
	},
	{
		Name: optCost, Type: Choice, Default: "distance", matters: Strategy.samples,
		Help: "What a broken constraint adds to the cost of a sample.",
		Choices: []Alternative{
			{Name: "distance", Help: "How far it is from holding."},
			{Name: "violated", Help: "1, as published in 2004: the cost is the number of broken constraints."},
		},
	},
	{
		Name: optWeights, Type: Choice, Default: none, matters: Strategy.samples,
		Help: "Whether moves are chosen by a weighted cost. The cost that is reported is never weighted.",
		Choices: []Alternative{
			{Name: none, Help: "All constraints weigh the same."},
			{Name: "breakout", Help: "What stays broken gains weight, which later decays.", build: onPath((*local.Path).Breakout)},
		},
	},
	{
		Name: optOutside, Type: Choice, Default: "resample", matters: Strategy.narrowsSamples,
		Help: "What to do when a reduction or split leaves the sample outside the domains.",
		Choices: []Alternative{
			{Name: "resample", Help: "Draw a fresh sample."},
			{Name: "repair", Help: "Change only what must change."},
		},
	},
	{
		Name: optTabuLength, Type: Integer, Min: 1, Max: 1000, Default: "10", matters: with(optNeighbourhoods, "tabu", "move-tabu"),
		Help: "How many recent samples, or assignments, are tabu.",
	},
	{
		Name: optNoise, Type: Number, Max: 1, Default: "0.01", matters: Strategy.noisy,
		Help: "The probability of a random move.",
	},
	{
		Name: optTemperature, Type: Number, Min: 0.001, Max: 1e9, Default: "0.5", matters: with(optMoves, "anneal"),
		Help: "The temperature at which annealing starts.",
	},
	{
		Name: optCooling, Type: Number, Min: 0.01, Max: 1, Default: "0.99999", matters: with(optMoves, "anneal"),
		Help: "What the temperature is multiplied by at each step.",
	},
	{
		Name: optReheat, Type: Number, Max: 1e9, Default: "0.2", matters: with(optMoves, "anneal"),
		Help: "Below this temperature, go back to the starting one. 0 never does.",
	},
}

const (
	none     = "none"
	byOrder  = "order"
	byShares = "shares"
	byTurns  = "turns"

	byCrossover = "crossover"

	learnAlways = "always"
	learnBeside = "beside"
)

func share(name, initial, help string) Option {
	return Option{Name: name, Type: Number, Max: 100, Default: initial, Help: help, Composition: true, matters: with(optChoose, byShares)}
}

// with makes an option matter only when another has one of some values.
func with(name string, values ...string) func(Strategy) bool {
	return func(s Strategy) bool { return s.has(name, values...) }
}
