package strategy

import (
	"cmp"
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// A Strategy is a set of functions and a rule for choosing among them, held as
// a preset and changes to its options. It never changes: methods return a new
// one. The zero Strategy is the preset "auto".
type Strategy struct {
	preset  int
	name    string
	changes settings
	added   []Added
}

// Name returns the name given by Named, or else the preset's.
func (s Strategy) Name() string { return cmp.Or(s.name, s.Base()) }

// Named returns the strategy under another name.
func (s Strategy) Named(name string) Strategy {
	if s.name = name; name == s.Base() {
		s.name = ""
	}
	return s
}

// Base returns the name of the preset that the strategy was made from.
func (s Strategy) Base() string { return presets[s.preset].name }

// About describes the strategy in a sentence.
func (s Strategy) About() string {
	if changes := s.Changes(); len(changes) > 0 {
		return s.Base() + " with " + strings.Join(changes, " ")
	}
	return presets[s.preset].about
}

// Get returns an option's value, or "" if there is no such option.
func (s Strategy) Get(option string) string {
	if value, changed := s.changes[option]; changed {
		return value
	}
	if value, set := presets[s.preset].settings[option]; set {
		return value
	}
	if o, known := optionNamed[option]; known {
		return o.Default
	}
	return ""
}

// With returns the strategy with one option set. It checks only that value, so
// that a composition can be changed piece by piece; see Validate.
func (s Strategy) With(option, value string) (Strategy, error) {
	o, err := findOption(option)
	if err != nil {
		return s, err
	}
	if value, err = o.canonical(value); err != nil {
		return s, err
	}
	changes := settings{option: value}
	for name, other := range s.changes {
		if name != option {
			changes[name] = other
		}
	}
	if value == (Strategy{preset: s.preset}).Get(option) {
		delete(changes, option)
	}
	if s.changes = changes; len(changes) == 0 {
		s.changes = nil
	}
	return s, nil
}

// Changes lists the options that differ from the preset's, as "name=value".
func (s Strategy) Changes() []string {
	var changes []string
	for _, name := range slices.Sorted(maps.Keys(s.changes)) {
		changes = append(changes, name+"="+s.changes[name])
	}
	return changes
}

// Uses reports whether an option has any effect on this composition.
func (s Strategy) Uses(option string) bool {
	o, known := optionNamed[option]
	return known && (o.matters == nil || o.matters(s))
}

func (s Strategy) list(option string) []string {
	if value := s.Get(option); value != "" {
		return strings.Split(value, ",")
	}
	return nil
}

// has reports whether a Choice is, or a List holds, one of some names.
func (s Strategy) has(option string, names ...string) bool {
	for item := range strings.SplitSeq(s.Get(option), ",") {
		if slices.Contains(names, item) {
			return true
		}
	}
	return false
}

func (s Strategy) number(option string) float64 {
	x, _ := strconv.ParseFloat(s.Get(option), 64) // With has checked it
	return x
}

func (s Strategy) integer(option string) int64 { return int64(s.number(option)) }

// storedStrategy holds every option, so that a later change to a preset leaves
// a saved strategy as it was.
type storedStrategy struct {
	Name    string   `json:"name"`
	Base    string   `json:"base"`
	Options settings `json:"options"`
}

// MarshalJSON writes the name, the preset and the value of every option.
func (s Strategy) MarshalJSON() ([]byte, error) {
	if len(s.added) > 0 {
		return nil, errors.New("a strategy with functions written in Go cannot be saved")
	}
	stored := storedStrategy{s.Name(), s.Base(), settings{}}
	for _, o := range options {
		stored.Options[o.Name] = s.Get(o.Name)
	}
	return json.Marshal(stored)
}

// UnmarshalJSON reads what MarshalJSON wrote. A missing option keeps the
// preset's value.
func (s *Strategy) UnmarshalJSON(data []byte) error {
	var stored storedStrategy
	if err := json.Unmarshal(data, &stored); err != nil {
		return err
	}
	read, err := Preset(cmp.Or(stored.Base, stored.Name))
	if err != nil {
		return err
	}
	for _, name := range slices.Sorted(maps.Keys(stored.Options)) {
		if read, err = read.With(name, stored.Options[name]); err != nil {
			return err
		}
	}
	*s = read.Named(stored.Name)
	return nil
}

// IsDefault reports whether s is the first preset, with nothing changed or added.
func (s Strategy) IsDefault() bool { return s.preset == 0 && len(s.changes) == 0 && len(s.added) == 0 }
