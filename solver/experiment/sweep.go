package experiment

import (
	"fmt"
	"slices"
	"strings"

	"fixpoint/solver"
)

// maxSettings bounds a grid of several sweeps, since every two settings are compared.
const maxSettings = 1000

// A sweep is an option with the values to try.
type sweep struct {
	option string
	values []string
}

func parseSweep(text string) (sweep, error) {
	option, list, _ := strings.Cut(text, "=")
	if strings.TrimSpace(list) == "" {
		return sweep{}, fmt.Errorf("the sweep %q has no values: write it as OPTION=1,2,3", text)
	}
	separator := ","
	if strings.Contains(list, ";") {
		separator = ";"
	}
	s := sweep{option: strings.TrimSpace(option)}
	for value := range strings.SplitSeq(list, separator) {
		s.values = append(s.values, strings.TrimSpace(value))
	}
	return s, nil
}

// Sweep replaces each strategy that uses an option by one for each of its
// values. The sweep is written "option=1,2,3", with semicolons between values
// that hold commas.
func Sweep(strategies []solver.Strategy, sweep string) ([]solver.Strategy, error) {
	return Grid(strategies, []string{sweep})
}

// Grid is Sweep for several options: it tries every combination of their values.
// An option is varied only in the combinations that use it.
func Grid(strategies []solver.Strategy, texts []string) ([]solver.Strategy, error) {
	var sweeps []sweep
	settings := 1
	for _, text := range texts {
		s, err := parseSweep(text)
		if err != nil {
			return nil, err
		}
		if sweeps, settings = append(sweeps, s), settings*len(s.values); len(sweeps) > 1 && settings > maxSettings {
			return nil, fmt.Errorf("the sweeps have too many combinations: the limit is %d", maxSettings)
		}
	}
	if option, ok := repeated(sweeps, func(s sweep) string { return s.option }); ok {
		return nil, fmt.Errorf("the option %s is swept twice: list all its values in one sweep", option)
	}
	var grid []solver.Strategy
	for _, s := range strategies {
		for number := range settings {
			form, fresh, err := combine(s, sweeps, number)
			if err != nil {
				return nil, err
			}
			if fresh {
				grid = append(grid, form)
			}
		}
	}
	for _, swept := range sweeps {
		if len(grid) > 0 && !slices.ContainsFunc(grid, func(s solver.Strategy) bool { return s.Uses(swept.option) }) {
			return nil, fmt.Errorf("none of the strategies uses the option %s", swept.option)
		}
	}
	return grid, nil
}

// combine gives a strategy the combination of values with a number. That is not
// fresh if it differs from an earlier one only in options that it does not use.
func combine(base solver.Strategy, sweeps []sweep, number int) (form solver.Strategy, fresh bool, err error) {
	whole, places := base, make([]int, len(sweeps))
	for i, s := range slices.Backward(sweeps) {
		places[i], number = number%len(s.values), number/len(s.values)
		if whole, err = whole.With(s.option, s.values[places[i]]); err != nil {
			return form, false, err
		}
	}
	form = base
	for i, s := range sweeps {
		if whole.Uses(s.option) {
			form, _ = form.With(s.option, s.values[places[i]]) // it was accepted above
		} else if places[i] > 0 {
			return form, false, nil
		}
	}
	return form, true, nil
}
