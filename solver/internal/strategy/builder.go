package strategy

import (
	"cmp"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/learn"
	"fixpoint/solver/internal/local"
	"fixpoint/solver/internal/logic"
	"fixpoint/solver/internal/reduce"
)

// A builder collects one family of a lane's functions, from the constructors in
// the options table.
type builder struct {
	*Plan
	// path is what the functions of local search share. It is nil for the rest.
	path *local.Path
	// learner is what the functions of a lane that learns share, or nil.
	learner   *learn.Learner
	functions []gi.Function
	// hasNotEqual keeps the reductions that include it from adding it twice.
	hasNotEqual bool
}

func (b *builder) add(functions ...gi.Function) { b.functions = append(b.functions, functions...) }

// addChosen adds the functions that an option names.
func (b *builder) addChosen(option string) {
	chosen := b.chosen(option)
	slices.SortStableFunc(chosen, func(x, y *Alternative) int { return cmp.Compare(y.priority, x.priority) })
	for _, alternative := range chosen {
		if alternative.build != nil {
			alternative.build(b)
		}
	}
}

// addOwn adds the user's functions of one kind.
func (b *builder) addOwn(kind gi.Kind) {
	for _, f := range b.only(kind) {
		b.add(f.Instance(b.path))
	}
}

func always(construct func() gi.Function) func(*builder) {
	return func(b *builder) { b.add(construct()) }
}

// ifGeneral is for a reduction that has no work among all-different constraints alone.
func ifGeneral(construct func() gi.Function) func(*builder) {
	return func(b *builder) {
		if len(b.Net.General) > 0 {
			b.add(construct())
		}
	}
}

func onPath(construct func(*local.Path) gi.Function) func(*builder) {
	return func(b *builder) { b.add(construct(b.path)) }
}

func all(builds ...func(*builder)) func(*builder) {
	return func(b *builder) {
		for _, build := range builds {
			build(b)
		}
	}
}

// notEqual goes by the name of the first reduction that includes it.
func notEqual(name string) func(*builder) {
	return func(b *builder) {
		if !b.hasNotEqual {
			b.add(reduce.NotEqual(name))
		}
		b.hasNotEqual = true
	}
}

func (b *builder) strength() csp.Strength {
	if b.learner != nil {
		return csp.LearningStrength
	}
	return csp.DomainStrength
}

// sums are left out beside the propagators, which include them.
func sums(b *builder) {
	if len(b.Net.General) > 0 && !b.has(optReduce, "propagators") {
		b.add(reduce.Sums(b.strength()))
	}
}

func propagators(b *builder) {
	if len(b.Net.General) > 0 {
		b.add(reduce.Propagators(b.strength()))
	}
	if slices.ContainsFunc(b.Net.General, func(c int32) bool { return reduce.Plain(b.Net.Constraints[c]) }) {
		b.add(reduce.GenericArc())
	}
}

func techniques(b *builder) { b.add(logic.Reductions(b.Net, b.Model.Givens)...) }

func improvingMove(b *builder) {
	b.add(b.path.Improve(b.Get(optMoves) == "improve" || !b.has(optNeighbourhoods, "descent")))
}

func randomMove(b *builder) {
	chance := 1.0
	if b.noisy() {
		chance = b.number(optNoise)
	}
	b.add(b.path.Random(chance))
}

func annealingMove(b *builder) {
	b.add(b.path.Anneal(local.Cooling{Start: b.number(optTemperature), Factor: b.number(optCooling), Floor: b.number(optReheat)}))
}
