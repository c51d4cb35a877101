package solver

import "fixpoint/solver/internal/strategy"

// A Strategy is a set of functions and a rule for choosing among them, held as
// a preset and changes to its options. It never changes: methods return a new
// one. The zero Strategy is the preset "auto".
type Strategy struct{ inner strategy.Strategy }

// Presets returns the named strategies, the default first.
func Presets() []Strategy {
	return convert(strategy.Presets(), func(s strategy.Strategy) Strategy { return Strategy{s} })
}

// Preset returns one of the named strategies.
func Preset(name string) (Strategy, error) {
	s, err := strategy.Preset(name)
	return Strategy{s}, err
}

// Name returns the name given by Named, or else the preset's.
func (s Strategy) Name() string { return s.inner.Name() }

// Named returns the strategy under another name.
func (s Strategy) Named(name string) Strategy { return Strategy{s.inner.Named(name)} }

// Base returns the name of the preset that the strategy was made from.
func (s Strategy) Base() string { return s.inner.Base() }

// About describes the strategy in a sentence.
func (s Strategy) About() string { return s.inner.About() }

// Get returns an option's value, or "" if there is no such option.
func (s Strategy) Get(option string) string { return s.inner.Get(option) }

// With returns the strategy with one option set. It checks only that value, so
// that a composition can be changed piece by piece; see Validate.
func (s Strategy) With(option, value string) (Strategy, error) {
	changed, err := s.inner.With(option, value)
	return Strategy{changed}, err
}

// Adding returns the strategy with one more function. A reduction goes after
// the built-in ones. Any other function goes before those of its kind, and they
// get their turn when it does nothing.
func (s Strategy) Adding(f Function) Strategy { return Strategy{s.inner.Adding(&added{f})} }

// Changes lists the options that differ from the preset's, as "name=value".
func (s Strategy) Changes() []string { return s.inner.Changes() }

// IsDefault reports whether s is auto, with nothing changed or added.
func (s Strategy) IsDefault() bool { return s.inner.IsDefault() }

// Uses reports whether an option has any effect on this composition.
func (s Strategy) Uses(option string) bool { return s.inner.Uses(option) }

// Complete reports whether, given time, the strategy finds every solution and
// proves that there are no more.
func (s Strategy) Complete() bool { return s.inner.Complete() }

// Validate says why a composition could not make progress, or returns nil.
func (s Strategy) Validate() error { return s.inner.Validate() }

// AppliesTo says why the strategy cannot work on a problem, or returns nil.
func (s Strategy) AppliesTo(p Problem) error {
	_, err := newPlan(p, s.inner, 0)
	return err
}

// MarshalJSON writes the name, the preset and the value of every option.
func (s Strategy) MarshalJSON() ([]byte, error) { return s.inner.MarshalJSON() }

// UnmarshalJSON reads what MarshalJSON wrote. A missing option keeps the
// preset's value.
func (s *Strategy) UnmarshalJSON(data []byte) error { return s.inner.UnmarshalJSON(data) }
