package oracle

import (
	"strings"

	"fixpoint/solver"
)

// A Method is a way to answer a question.
type Method int

const (
	// Auto is the solver's default strategy.
	Auto Method = iota
	// Singles propagates naked and hidden singles, and each rule by itself.
	Singles
	// AllDifferent also propagates the full all-different.
	AllDifferent
	// Splitting is a complete search, for the generator's proofs that a given
	// can go. It has no walk, which could never prove that.
	Splitting
	// Learning is for those proofs that Splitting does not soon find.
	Learning
)

// propagations lists the methods that do not split, weakest first.
var propagations = []Method{Singles, AllDifferent}

// strategies is the only place where a question's strategy is chosen.
var strategies = [...]solver.Strategy{
	Auto:         {},
	Singles:      composed("reduce=singles,propagators", "split=none"),
	AllDifferent: composed("reduce=singles,propagators,all-different", "split=none"),
	Splitting:    composed("reduce=singles,propagators,all-different", "split=weighted", "patience=30"),
	Learning:     composed("reduce=singles,propagators", "split=activity", "learn=always"),
}

func composed(settings ...string) solver.Strategy {
	strategy, err := solver.Preset("propagate-split")
	for i := 0; i < len(settings) && err == nil; i++ {
		option, value, _ := strings.Cut(settings[i], "=")
		strategy, err = strategy.With(option, value)
	}
	if err != nil {
		panic(err) // the names are compiled in
	}
	return strategy
}
