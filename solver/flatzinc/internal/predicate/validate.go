package predicate

import (
	"errors"
	"fmt"

	"fixpoint/solver/flatzinc/internal/syntax"
)

func sameLength(first int, others ...int) func(syntax.Args) error {
	return func(a syntax.Args) error {
		for _, i := range others {
			if len(a.Array(i)) != len(a.Array(first)) {
				return fmt.Errorf("argument %d has %d entries, and argument %d has %d", first+1, len(a.Array(first)), i+1, len(a.Array(i)))
			}
		}
		return nil
	}
}

func dimensions(indexSets, want int) func(syntax.Args) error {
	return func(a syntax.Args) error {
		if got := len(a.Array(indexSets)) / 2; got != want {
			return fmt.Errorf("its array has %d index sets, and needs %d, as array%dd gives them", got, want, want)
		}
		return nil
	}
}

func wholeRows(a syntax.Args) error {
	if width := len(a.Array(0)); width == 0 || len(a.Array(1))%width != 0 {
		return fmt.Errorf("%d entries do not make rows for %d variables", len(a.Array(1)), width)
	}
	return nil
}

func automaton(a syntax.Args) error { return transitions(a, a.One(2)) }

func automatonOverSet(a syntax.Args) error {
	if a.Set(2).Ranges() != 1 {
		return errors.New("its values must be one range")
	}
	return transitions(a, a.Set(2).Range(0).Max-a.Set(2).Range(0).Min+1)
}

func transitions(a syntax.Args, values int) error {
	states, next, start := a.One(1), a.Array(3), a.One(4)
	if states < 1 || values < 1 || len(next)%states != 0 || len(next)/states != values {
		return fmt.Errorf("it has %d transitions, for %d states and %d values", len(next), states, values)
	}
	if start < 1 || start > states {
		return fmt.Errorf("it has %d states, and starts in state %d", states, start)
	}
	for _, state := range next {
		if state < 0 || state > states {
			return fmt.Errorf("it has %d states, and a transition to state %d", states, state)
		}
	}
	return nil
}
