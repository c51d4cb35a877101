package csptest

import (
	"math/rand/v2"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/tracked"
)

const (
	descents        = 3  // from the declared domains, each with fresh cells
	stepsPerDescent = 12 // of pruning or undoing
	assignmentTries = 8
)

// A trial checks the propagators of one model at one strength.
type trial struct {
	*Builder
	rules  *csp.Rules
	traits []csp.Traits
	// solutions include the values of the added Booleans.
	solutions [][]int
	r         *rand.Rand
}

func newTrial(rules *csp.Rules, solutions [][]int, strength csp.Strength, r *rand.Rand) *trial {
	t := &trial{Builder: build(rules, strength, r.IntN(8) == 0), rules: rules, r: r}
	if r.IntN(2) == 0 {
		t.Track()
	}
	if r.IntN(4) == 0 { // the solver may skip any of their runs
		t.Propagators = slices.DeleteFunc(t.Propagators, func(p csp.Propagator) bool {
			_, redundant := p.(interface{ Redundant() })
			return redundant
		})
	}
	for _, p := range t.Propagators {
		t.traits = append(t.traits, p.Traits())
	}
	for _, solution := range solutions {
		t.solutions = append(t.solutions, t.extend(solution))
	}
	return t
}

// extend reads the added Booleans of a solution from the clauses and propagators.
func (t *trial) extend(solution []int) []int {
	if len(t.Clauses) == 0 && t.Vars() == len(solution) {
		return solution
	}
	d := t.assigned(solution)
	require(t.Propagate(d), "the solution %v breaks the added clauses %v or a propagator", solution, t.Clauses)
	extended := slices.Clone(solution)
	for v := len(solution); v < d.Vars(); v++ {
		require(d.Fixed(v), "the added clauses and propagators leave Boolean %d open in the solution %v", v, solution)
		extended = append(extended, d.Min(v))
	}
	return extended
}

func (t *trial) assigned(values []int) *Domains {
	d := t.Clone()
	for v, value := range values {
		d.Restrict(v, value, value)
	}
	return d
}

func (t *trial) run() {
	for givens := range descents {
		t.descend(givens)
	}
	for range assignmentTries {
		values := make([]int, len(t.rules.Variables))
		for v := range values {
			values[v] = anyValue(t.r, t.Domains, v)
		}
		t.settle(t.assigned(values), nil)
	}
}

// descend prunes a few times before the first propagation, as givens do, and
// then prunes and undoes at random.
func (t *trial) descend(givens int) {
	root := t.Clone()
	for range givens {
		t.prune(root)
	}
	if !t.settle(root, nil) {
		return
	}
	path := []*Domains{root}
	for range stepsPerDescent {
		parent := path[len(path)-1]
		d := parent.Clone()
		pruned := t.prune(d)
		for t.r.IntN(3) == 0 {
			t.prune(d)
		}
		if pruned && t.settle(d, parent) && t.r.IntN(6) > 0 {
			path = append(path, d)
		} else {
			path = path[:1+t.r.IntN(len(path))]
		}
	}
}

// prune narrows some open variable, and reports whether there was one.
func (t *trial) prune(d *Domains) bool {
	for _, v := range t.r.Perm(d.Vars()) {
		for !d.Fixed(v) {
			relation := pick(t.r, csp.Equal, csp.NotEqual, csp.NotEqual, csp.AtMost, csp.AtLeast)
			if l := (csp.Literal{Var: v, Relation: relation, Value: anyValue(t.r, d, v)}); !l.Entailed(d) {
				return d.Assert(l)
			}
		}
	}
	return false
}

// settle propagates what has changed since a fixed point, or everything if that
// is nil, and checks the outcome.
func (t *trial) settle(d, since *Domains) bool {
	start := d.Clone()
	ok := t.propagate(d, since)
	for _, solution := range t.solutions {
		if start.admits(solution) && (!ok || !d.admits(solution)) {
			require(false, "the solution %v was lost from %v", solution, start.lists)
		}
	}
	if !ok {
		return false
	}
	for i, p := range t.Propagators {
		again := d.Clone()
		require(t.call(i, again) && !again.changedSince(d, t.traits[i].Scope, csp.AnyRemoval),
			"%T has more to do in %v, so its WakesOn or Idempotent is untrue", p, d.lists)
	}
	var values []int
	for v := range t.rules.Variables {
		if !d.Fixed(v) {
			return true
		}
		values = append(values, d.Min(v))
	}
	require(t.strength == csp.BoundStrength || solves(t.rules, values), "%v passed, and is no solution", values)
	return true
}

// propagate runs, in random order, only the propagators that their traits wake.
func (t *trial) propagate(d, since *Domains) bool {
	// seen holds the domains that each propagator is known to be at rest in.
	seen := slices.Repeat([]*Domains{since}, len(t.Propagators))
	for t.propagateClauses(d) {
		var awake []int
		for i, traits := range t.traits {
			if seen[i] == nil || d.changedSince(seen[i], traits.Scope, traits.WakesOn) && !t.tolerates(i, d) {
				awake = append(awake, i)
			}
		}
		if len(awake) == 0 {
			return true
		}
		i := pick(t.r, awake...)
		if seen[i] = d.Clone(); !t.call(i, d) {
			return false
		}
		if t.traits[i].Idempotent {
			seen[i] = d.Clone()
		}
	}
	return false
}

// tolerates reports whether a propagator is a tracked sum that asks not to be run.
func (t *trial) tolerates(i int, d *Domains) bool {
	_, isSum := t.Propagators[i].(tracked.Sum)
	t.prepare(i, d)
	return isSum && d.Cell(tracked.Rise) <= d.Cell(tracked.Tolerance)
}

// call runs one propagator under a monitor.
func (t *trial) call(i int, d *Domains) bool {
	t.prepare(i, d)
	m := &monitor{scopedView: scopedView{d: d, scope: t.traits[i].Scope}, trial: t, propagator: t.Propagators[i], cells: t.traits[i].Cells}
	ok := m.propagator.Propagate(m)
	require(!ok || !m.refused, "%T went on after a narrowing was refused", m.propagator)
	if !ok && !m.refused {
		m.checkExplanation(csp.False())
	}
	return ok
}

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

func anyValue(r *rand.Rand, d csp.View, v int) int {
	return pick(r, slices.Collect(csp.Values(d, v))...)
}
