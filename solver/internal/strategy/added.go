package strategy

import (
	"fmt"
	"slices"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/local"
)

// An Added is a function from outside the options table.
type Added interface {
	Name() string
	Kind() gi.Kind
	// Instance returns it for one lane. The path is nil for a reduction or a split.
	Instance(path *local.Path) gi.Function
}

// maxAdded leaves room in a lane for every built-in function, but for a person's
// techniques; see techniquesFit.
const maxAdded = gi.MaxFunctions / 2

// Adding returns the strategy with one more function.
func (s Strategy) Adding(f Added) Strategy {
	s.added = append(slices.Clip(s.added), f)
	return s
}

func (s Strategy) only(kind gi.Kind) []Added {
	return slices.DeleteFunc(slices.Clone(s.added), func(f Added) bool { return f.Kind() != kind })
}

func (s Strategy) adds(kind gi.Kind) bool { return len(s.only(kind)) > 0 }

func (s Strategy) validateAdded() error {
	if len(s.added) > maxAdded {
		return fmt.Errorf("at most %d functions can be added", maxAdded)
	}
	for _, f := range s.added {
		if kind := f.Kind(); kind < 0 || kind >= gi.Kinds {
			return fmt.Errorf("%s is of kind %d, which is none of the five", f.Name(), kind)
		}
	}
	return nil
}
