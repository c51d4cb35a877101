package search

import (
	"slices"

	"fixpoint/internal/control"
	"fixpoint/solver"
)

type speed struct {
	label string
	pace  solver.Pace
}

// speeds runs from slow to fast. Most solves are over before the eye can
// follow, so the default starts slowly and gathers pace.
var speeds = []speed{
	{"1 step/s", solver.Pace{StepsPerSecond: 1}},
	{"3 steps/s", solver.Pace{StepsPerSecond: 3}},
	{"10 steps/s", solver.Pace{StepsPerSecond: 10}},
	{"100 steps/s", solver.Pace{StepsPerSecond: 100}},
	{"1,000 steps/s", solver.Pace{StepsPerSecond: 1000}},
	{defaultSpeed, solver.Pace{Accelerate: true}},
	{"Flat out", solver.Pace{}},
}

const defaultSpeed = "Speeding up"

// A SpeedChoice sets how fast a search is played.
type SpeedChoice struct{ *control.Select }

// NewSpeedChoice returns a choice that stands at the default.
func NewSpeedChoice(changed func()) SpeedChoice {
	labels := make([]string, len(speeds))
	for i, s := range speeds {
		labels[i] = s.label
	}
	choice := SpeedChoice{control.NewSelect(labels, func(string) { changed() })}
	choice.Display(defaultSpeed)
	return choice
}

// Shift chooses the speed some places faster, or slower.
func (c SpeedChoice) Shift(places int) {
	c.SetSelectedIndex(min(max(c.SelectedIndex()+places, 0), len(speeds)-1))
}

// Offset returns how many places the choice is faster than the default.
func (c SpeedChoice) Offset() int { return c.SelectedIndex() - slices.Index(c.Options, defaultSpeed) }

// Pace returns the speed that is chosen.
func (c SpeedChoice) Pace() solver.Pace {
	return speeds[c.SelectedIndex()].pace
}

// readable reports whether there is time to read each step.
func (c SpeedChoice) readable() bool {
	rate := c.Pace().StepsPerSecond
	return rate > 0 && rate <= 3
}
