// Package backjump holds the classic searches over binary constraints, which
// take the variables in order and test each value against those before it:
// chronological backtracking, Gaschnig's backjumping, and Prosser's
// conflict-directed backjumping. They differ only in where a dead end leads.
package backjump

import (
	"fmt"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// New returns the search that leaves a dead end by the given rule. It reads
// the domains and never narrows them, and takes a unit as pairwise not-equals.
// Each variable that it enters counts as a node.
func New(rule Rule) gi.Function { return &search{rule: rule} }

// NonBinary returns a constraint that the searches cannot test, or kernel.None.
func NonBinary(net *kernel.Network) int {
	for _, c := range net.General {
		_, pairwise := net.Constraints[c].(csp.AllDifferent)
		if !pairwise && !net.Implied(c) && len(slices.Compact(slices.Sorted(slices.Values(net.Constraints[c].Scope())))) > 2 {
			return int(c)
		}
	}
	return kernel.None
}

// root is the level above the first variable. A jump to it ends the search.
const root = -1

type search struct {
	rule Rule
	// level is the variable being tried. Those before it have values.
	level  int
	values []int
	tried  []int   // how many of each variable's values have been tried
	holder []int32 // for each slot, 1 + the variable that holds it
	latest event
}

// An event is a step, as much as is needed to explain it.
type event struct {
	v, value int
	// other is the variable that v clashed with, or jumped to if it had no value.
	other    int
	assigned bool
	// outdone is set when the objective's value could not beat the best solution.
	outdone bool
}

func (f *search) Traits() gi.Traits {
	return gi.Traits{Name: f.rule.name(), Kind: gi.Split, WakesOn: gi.Started}
}

func (f *search) Apply(l *gi.Lane) gi.Change {
	if f.values == nil {
		vars := l.Net.Vars()
		f.values, f.tried, f.holder = make([]int, vars), make([]int, vars), make([]int32, l.Net.Slots)
		f.rule.start(vars)
		f.enter(l, 0)
	}
	for l.HasBudget() {
		l.Step(2)
		if v := f.level; f.tried[v] < l.Domains.Size(v) {
			if solved := f.try(l, v); solved {
				return gi.Again
			}
		} else if !f.leave(l, v) {
			l.Exhaust()
			return 0
		}
	}
	return gi.Paused
}

func (f *search) enter(l *gi.Lane, v int) {
	f.level, f.tried[v] = v, 0
	f.rule.enter(v)
	l.Nodes++
	l.Begin(f, int64(len(f.values)-v))
}

// try tests v's next value, and goes on to the next variable if it fits.
func (f *search) try(l *gi.Lane, v int) (solved bool) {
	f.values[v] = f.nextValue(l, v)
	l.Solved = false
	if bound, exists := l.Bound(); exists && bound.Var <= v && !bound.Holds(f.values[bound.Var]) {
		f.giveUp(l, v, bound.Var)
		return false
	}
	clash := f.earliestClash(l, v)
	f.latest = event{v: v, value: f.values[v], other: clash, assigned: clash == v}
	f.rule.tested(v, clash)
	switch {
	case clash < v:
		return false
	case v == len(f.values)-1:
		f.rule.solved(v)
		l.SolveAtLeaf(f.values)
		return true
	}
	l.Warm(v)
	f.hold(l.Net, v, int32(v+1))
	f.enter(l, v+1)
	return false
}

// nextValue takes values in ascending order, but the objective's best first.
func (f *search) nextValue(l *gi.Lane, v int) int {
	i := f.tried[v]
	f.tried[v]++
	if o := l.Net.Objective; o != nil && o.Var == v && o.Maximise {
		i = l.Domains.Size(v) - 1 - i
	}
	return l.Domains.Nth(v, i)
}

// giveUp skips the rest of v's values, as the objective is outside its bound
// with any of them.
func (f *search) giveUp(l *gi.Lane, v, objective int) {
	if objective == v {
		objective = root
	}
	f.tried[v], f.latest = l.Domains.Size(v), event{v: v, value: f.values[v], other: objective, outdone: true}
	f.rule.tested(v, objective)
}

// earliestClash returns the first variable that rules out v's value: root if
// a constraint on v alone does, and v itself if nothing does.
func (f *search) earliestClash(l *gi.Lane, v int) int {
	net, earliest := l.Net, v
	for _, m := range net.UnitsOf(v) {
		if holder := int(f.holder[int(m.Shift)+f.values[v]]); holder != 0 {
			earliest = min(earliest, holder-1)
		}
	}
	for _, c := range net.GeneralOf(v) {
		l.Spend(net.CostWork(int(c)) - 1) // the step pays for the smallest
		if all, pairwise := net.Constraints[c].(csp.AllDifferent); pairwise {
			earliest = min(earliest, f.earliestEqual(all, v))
			continue
		}
		other := root
		for _, w := range net.Constraints[c].Scope() {
			if w != v {
				other = w
			}
		}
		if other < earliest && !net.Implied(c) && net.Constraints[c].Cost(f.values) != 0 {
			earliest = other
		}
	}
	return earliest
}

// earliestEqual is earliestClash for an all-different that is no unit.
func (f *search) earliestEqual(c csp.AllDifferent, v int) int {
	earliest := v
	for i, x := range c.Vars {
		for j := 0; x == v && j < len(c.Vars); j++ {
			switch y := c.Vars[j]; {
			case j == i || y > v || f.values[v]+c.Offset(i) != f.values[y]+c.Offset(j):
			case y == v:
				return root
			default:
				earliest = min(earliest, y)
			}
		}
	}
	return earliest
}

func (f *search) hold(net *kernel.Network, v int, holder int32) {
	for _, m := range net.UnitsOf(v) {
		f.holder[int(m.Shift)+f.values[v]] = holder
	}
}

// leave jumps back from a variable with no value left, and reports whether
// there was anywhere to go.
func (f *search) leave(l *gi.Lane, v int) bool {
	l.Keep()
	l.Failures++
	target := f.rule.jump(v)
	f.latest, l.Solved = event{v: v, value: kernel.Unset, other: target}, false
	for f.level = v; f.level > max(target, 0); {
		f.level--
		f.hold(l.Net, f.level, 0)
	}
	l.Report(int64(len(f.values) - f.level))
	return target != root
}

// Fill implements gi.Walk.
func (f *search) Fill(values []int) {
	copy(values, f.values[:f.level])
	if f.latest.v == f.level && f.latest.value != kernel.Unset {
		values[f.level] = f.latest.value
	}
}

// Overlay implements gi.Walk.
func (f *search) Overlay() gi.Overlay {
	conflicts := make([]bool, len(f.values))
	if e := f.latest; e.value != kernel.Unset && !e.assigned {
		conflicts[e.v] = true
		if e.other != root {
			conflicts[e.other] = true
		}
	}
	return gi.Overlay{Conflicts: conflicts, Systematic: true}
}

func (f *search) Describe(l *gi.Lane) gi.Note {
	e := f.latest
	name, note := l.Net.Name(e.v), gi.Note{Changed: []int{e.v}}
	if e.other != root && !e.assigned {
		note.Causes = []int{e.other}
	}
	switch deadEnd := e.value == kernel.Unset; {
	case e.assigned:
		note.Text = fmt.Sprintf("%s takes %d: it clashes with nothing before it.", name, e.value)
	case e.outdone:
		o := l.Net.Objective.Var
		note.Text = fmt.Sprintf("%s tries no more values: %s = %d does not beat the best solution so far.", name, l.Net.Name(o), f.values[o])
	case deadEnd && e.other == root:
		note.Text = fmt.Sprintf("%s has no value left and no earlier choice is to blame, so the search is complete.", name)
	case deadEnd && e.other == e.v-1:
		note.Text = fmt.Sprintf("No value is left: step back from %s to %s.", name, l.Net.Name(e.other))
	case deadEnd:
		note.Text = fmt.Sprintf("No value is left: jump back from %s to %s, the latest choice to blame.", name, l.Net.Name(e.other))
	case e.other == root:
		note.Text = fmt.Sprintf("%s cannot be %d, whatever the others are.", name, e.value)
	default:
		note.Text = fmt.Sprintf("%s cannot be %d: that clashes with %s.", name, e.value, l.Net.Name(e.other))
	}
	return note
}
