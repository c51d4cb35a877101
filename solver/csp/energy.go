package csp

import (
	"cmp"
	"slices"
)

// An energyCheck fails when the tasks that must lie within a window of time, with
// the compulsory parts of the others, need more area than the resource has there.
// It tries every window from an earliest start to a latest end.
//
// It pays where many small tasks compete, none of which has a compulsory part.
type energyCheck struct {
	tasks    []task
	capacity quantity
}

// maxQuadraticTasks is the most tasks for which a propagator visits every pair.
const maxQuadraticTasks = 400

func (p *energyCheck) Traits() Traits {
	return Traits{Scope: varsOfTasks(p.tasks, p.capacity), WakesOn: BoundMoved, Costly: true, Idempotent: true}
}

// Redundant lets the solver skip runs, as the time table finds every violation.
func (*energyCheck) Redundant() {}

func byEarliest(a, b placement) int { return cmp.Compare(a.earliest, b.earliest) }

// areaBefore returns that of the profile ahead of a time.
func (w *workspace) areaBefore(time int) (area int) {
	for _, s := range w.profile {
		if s.from >= time {
			break
		}
		area += s.load * (min(s.to, time) - s.from)
	}
	return area
}

// overloaded looks for a window that is too small. Its Max is just past its end.
func (p *energyCheck) overloaded(d View, w *workspace) (window Interval, found bool) {
	capacity := p.capacity.max(d)
	w.placements = placeAll(w.placements[:0], p.tasks, d)
	if w.buildProfile(capacity) > capacity {
		return window, false // the time table has the better explanation
	}
	open := slices.DeleteFunc(w.placements, func(t placement) bool { return t.earliest == t.latest })
	slices.SortFunc(open, byEarliest)
	w.placements, w.numbers = open, w.numbers[:0]
	for i := range open {
		w.numbers = append(w.numbers, w.areaBefore(open[i].earliest))
	}
	for k := range open {
		end := open[k].latestEnd()
		area := w.areaBefore(end)
		for i := len(open) - 1; i >= 0; i-- {
			if t := &open[i]; t.latestEnd() <= end {
				area += t.height * min(t.length, t.latest-t.earliest) // what is not in the profile
				if area-w.numbers[i] > capacity*(end-t.earliest) {
					return Interval{t.earliest, end}, true
				}
			}
		}
	}
	return window, false
}

func (p *energyCheck) Propagate(d Domains) bool {
	w := workspaces.get()
	defer workspaces.put(w)
	_, found := p.overloaded(d, w)
	d.Spend(4*len(p.tasks) + 3*len(w.changes) + len(w.placements)*len(w.placements)/4)
	return !found
}

// overlap returns the least time that a task spends in a window.
func (p *placement) overlap(window Interval) int {
	return max(0, min(p.length, window.Max-window.Min, p.earliestEnd()-window.Min, window.Max-p.latest))
}

// Explain cites what each task must spend in the window, less what can be spared.
func (p *energyCheck) Explain(before View, fact Literal, why []Literal) []Literal {
	w, s := workspaces.get(), supposition{before, fact}
	defer workspaces.put(w)
	window, _ := p.overloaded(before, w)
	capacity := p.capacity.max(before)
	w.placements = placeAll(w.placements[:0], p.tasks, before)
	spare := -capacity*(window.Max-window.Min) - 1
	for i := range w.placements {
		spare += w.placements[i].height * w.placements[i].overlap(window)
	}
	for i := range w.placements {
		t := &w.placements[i]
		overlap := t.overlap(window)
		spared := min(overlap, spare/t.height)
		if spare, overlap = spare-spared*t.height, overlap-spared; overlap > 0 {
			why = s.citeTask(why, t, Interval{window.Min + overlap - t.length, window.Max - overlap})
		}
	}
	return p.capacity.cite(why, AtMost, capacity)
}

// areasFit reports whether no area that an energyCheck adds up can overflow.
func areasFit(tasks []task, capacity quantity) bool {
	horizon, height := noValue, max(0, capacity.declared.Max)
	for _, t := range tasks {
		horizon = horizon.hull(Interval{t.start.declared.Min, t.start.declared.Max + t.duration.declared.Max})
		height = cappedSum(height, t.demand.declared.Max)
	}
	return cappedProduct(height, horizon.Max-horizon.Min) < MaxValue
}
