package solver

import (
	"context"
	"slices"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/search"
)

// A Step is one application of a function, told for people.
type Step struct {
	// Number counts a run's steps from 1.
	Number   int64  `json:"step"`
	Work     int64  `json:"work"`
	Function string `json:"function"`
	Kind     Kind   `json:"kind"`
	// Text says in a sentence what it did, and why.
	Text string `json:"text"`
	// Changed lists the variables acted on, and Causes those that forced it.
	Changed []int `json:"changed,omitempty"`
	Causes  []int `json:"causes,omitempty"`
	Cost    int64 `json:"cost"`
}

// Trace solves on one thread, and hands over every step. An error from each
// ends the run and is returned.
func Trace(ctx context.Context, p Problem, c Config, each func(Step) error) (result Result, err error) {
	defer search.Catch(&err)
	c.Threads = 1
	s, err := newSearch(p, c)
	if err != nil {
		return Result{}, err
	}
	for traced := int64(0); s.Ending() == search.Running; {
		if ctx.Err() != nil {
			s.Stop()
			break
		}
		s.Advance(search.AtStep(traced + 1))
		if step := latestStep(s.Loop()); step != nil && step.Number > traced {
			traced = step.Number
			if err := each(*step); err != nil {
				return Result{}, err
			}
		}
	}
	return resultOf(s)
}

// latestStep returns nil unless the loop stands right after a step.
func latestStep(loop *gi.Loop) *Step {
	lane, total := loop.Latest(), loop.Totals()
	traits, note := lane.Describe()
	if note.Text == "" {
		return nil
	}
	return &Step{
		Number: total.Steps, Work: total.Work, Function: traits.Name, Kind: Kind(traits.Kind),
		Text: note.Text, Changed: slices.Clone(note.Changed), Causes: slices.Clone(note.Causes), Cost: lane.Cost(),
	}
}
