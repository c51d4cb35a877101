package reduce

import (
	"fmt"
	"slices"
	"strings"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// Losses says what was removed since the trail had the length from, as in
// "r4c7 and r4c9 lose 5", and lists the variables. Of a wide variable or a
// helper Boolean, it says what now holds.
func Losses(l *gi.Lane, from int) (string, []int) {
	d := l.Domains
	var vars, values []int
	var facts []csp.Literal
	for at := from; at < len(d.Trail()); at++ {
		r := d.Trail()[at]
		v := int(r.Var)
		if v >= l.Net.Vars() || d.Wide(v) {
			facts = append(facts, d.Asserted(at))
			continue
		}
		vars = append(vars, v)
		for word := r.Bits; word != 0; word &= word - 1 {
			values = append(values, d.Lowest(v, int(r.Word), word))
		}
	}
	var parts []string
	if vars = distinct(vars); len(vars) > 0 {
		parts = append(parts, loses(l, vars, distinct(values)))
	}
	if len(facts) > 0 {
		parts = append(parts, "Now "+l.Statements(facts))
	}
	return strings.Join(parts, ". "), distinct(append(vars, l.Net.VarsOf(facts...)...))
}

func loses(l *gi.Lane, vars, values []int) string {
	verb := "lose"
	if len(vars) == 1 {
		verb = "loses"
	}
	if len(vars) > 1 && len(values) > 1 {
		verb = "lose values among"
	}
	return fmt.Sprintf("%s %s %s", l.Names(vars), verb, l.ValueNames(values))
}

func distinct(numbers []int) []int {
	slices.Sort(numbers)
	return slices.Compact(numbers)
}

// deadEnd describes the lane's latest failure.
func deadEnd(l *gi.Lane) gi.Note {
	c := l.Net.Constraints[l.FailedConstraint]
	if l.Culprit == kernel.None || l.Culprit >= l.Net.Vars() {
		return gi.Note{Text: fmt.Sprintf("Dead end: %s can no longer be satisfied.", c), Causes: c.Scope()}
	}
	text := fmt.Sprintf("Dead end: %s is left no value by %s.", l.Net.Name(l.Culprit), c)
	return gi.Note{Text: text, Changed: []int{l.Culprit}, Causes: c.Scope()}
}
