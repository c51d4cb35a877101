package experiment

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"fixpoint/solver"
)

// A Variant is a strategy with all the conditions that it ran under. Rows are
// pooled only when their variants are equal.
type Variant struct {
	Strategy string
	// Options lists what differs from the preset, as "key=value;key=value". It
	// starts with "preset=NAME" when the strategy has a name of its own.
	Options string
	Timeout time.Duration
	Version string
	// MaxMoves and MaxWork are the budget of each run; 0 is none.
	MaxMoves, MaxWork int64
}

const presetKey = "preset="

// variant also spells out the options that the strategy's namesakes change, so
// that every value of a sweep is named, the preset's too.
func (p Plan) variant(s solver.Strategy) Variant {
	options := s.Changes()
	for _, other := range p.Strategies {
		for _, change := range other.Changes() {
			if key, _, _ := strings.Cut(change, "="); other.Name() == s.Name() {
				options = append(options, key+"="+s.Get(key))
			}
		}
	}
	slices.Sort(options)
	options = slices.Compact(options)
	if s.Base() != s.Name() {
		options = slices.Insert(options, 0, presetKey+s.Base())
	}
	return Variant{oneLine(s.Name()), strings.Join(options, ";"), p.Timeout, p.Version, p.MaxMoves, p.MaxWork}
}

func (v Variant) settings() []string {
	return strings.FieldsFunc(v.Options, func(r rune) bool { return r == ';' })
}

// sweptWith reports whether two variants set the same options, as the settings of a sweep do.
func (v Variant) sweptWith(w Variant) bool {
	return slices.EqualFunc(v.settings(), w.settings(), func(a, b string) bool {
		option, _, _ := strings.Cut(a, "=")
		return a == b || option+"=" != presetKey && strings.HasPrefix(b, option+"=")
	})
}

// Rebuild returns the strategy that the variant describes.
func (v Variant) Rebuild() (solver.Strategy, error) {
	preset, settings := v.Strategy, v.settings()
	if name, ok := strings.CutPrefix(v.Options, presetKey); ok {
		preset, _, _ = strings.Cut(name, ";")
		settings = settings[1:]
	}
	s, err := solver.Preset(preset)
	for i := 0; err == nil && i < len(settings); i++ {
		key, value, _ := strings.Cut(settings[i], "=")
		s, err = s.With(key, value)
	}
	if err != nil {
		return solver.Strategy{}, fmt.Errorf("rebuilding %s: %w", v.Strategy, err)
	}
	return s.Named(v.Strategy), nil
}

// Limit returns the time limit as text, such as "10s" or "none".
func (v Variant) Limit() string {
	if v.Timeout == 0 {
		return noLimit
	}
	return v.Timeout.String()
}

// Limits returns the time limit and the budget as text, such as "10s, 500 moves" or "none".
func (v Variant) Limits() string {
	var limits []string
	if v.MaxMoves > 0 {
		limits = append(limits, fmt.Sprintf("%d moves", v.MaxMoves))
	}
	if v.MaxWork > 0 {
		limits = append(limits, fmt.Sprintf("%d work", v.MaxWork))
	}
	if v.Timeout > 0 || limits == nil {
		limits = slices.Insert(limits, 0, v.Limit())
	}
	return strings.Join(limits, ", ")
}

// label names the variant so as to tell it from all the others.
func (v Variant) label(all []Variant) string {
	differs := func(from func(Variant) bool) bool { return slices.ContainsFunc(all, from) }
	words := []string{v.Strategy}
	for _, setting := range v.settings() {
		ownName := strings.HasPrefix(v.Options, presetKey)
		if !ownName || differs(func(o Variant) bool { return o.Strategy == v.Strategy && !slices.Contains(o.settings(), setting) }) {
			words = append(words, setting)
		}
	}
	if differs(func(o Variant) bool {
		return o.Timeout != v.Timeout || o.MaxMoves != v.MaxMoves || o.MaxWork != v.MaxWork
	}) {
		words = append(words, "(limit "+v.Limits()+")")
	}
	if differs(func(o Variant) bool { return o.Version != v.Version }) {
		words = append(words, "(version "+v.Version+")")
	}
	return strings.Join(words, " ")
}
