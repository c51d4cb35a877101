package kernel

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fixpoint/solver/csp"
)

// Name names a variable of the model.
func (n *Network) Name(v int) string {
	if n.VarName == nil {
		return fmt.Sprintf("x%d", v)
	}
	return n.VarName(v)
}

// WithValueNames returns a network that shares n's tables, and writes values by a function.
func (n *Network) WithValueNames(name func(value int) string) *Network {
	named := *n
	named.valueName = name
	return &named
}

// ValueName writes a value.
func (n *Network) ValueName(value int) string {
	if n.valueName == nil {
		return strconv.Itoa(value)
	}
	return n.valueName(value)
}

var relationSigns = [...]string{csp.Equal: "=", csp.NotEqual: "≠", csp.AtMost: "≤", csp.AtLeast: "≥"}

// Describe states a literal, as in "r4c7 ≠ 5". A helper Boolean has its own words.
func (n *Network) Describe(l csp.Literal) string {
	if l.Var < n.Vars() {
		return fmt.Sprintf("%s %s %s", n.Name(l.Var), relationSigns[l.Relation], n.ValueName(l.Value))
	}
	helper := n.Propagators(csp.LearningStrength).helpers[l.Var-n.Vars()]
	if helper.ifOne == "" {
		helper.ifOne, helper.ifZero = n.usePhrases(helper)
	}
	if l.Holds(1) {
		return helper.ifOne
	}
	return helper.ifZero
}

// Quote states a literal where a sentence needs a noun. A helper Boolean's words
// may be a sentence themselves, so they go in quotation marks.
func (n *Network) Quote(l csp.Literal) string {
	if l.Var < n.Vars() {
		return n.Describe(l)
	}
	return "“" + n.Describe(l) + "”"
}

// Definitional reports whether the literals of a constraint's clause only spell
// out what it means for some variables to use a value: all are about that
// value, and one is about the variables of all the others.
func (n *Network) Definitional(literals []csp.Literal) bool {
	var values []int
	all, covered := n.VarsOf(literals...), false
	for _, l := range literals {
		if l.Var < n.Vars() {
			values = append(values, l.Value)
			continue
		}
		helper := n.Propagators(csp.LearningStrength).helpers[l.Var-n.Vars()]
		if helper.ifOne != "" {
			return false
		}
		values, covered = append(values, helper.value), covered || len(helper.vars) == len(all)
	}
	return covered && len(slices.Compact(values)) == 1
}

// usePhrases says "7 is in r1c1/r1c2", and the opposite.
func (n *Network) usePhrases(h helper) (ifOne, ifZero string) {
	names := make([]string, len(h.vars))
	for i, v := range h.vars {
		names[i] = n.Name(v)
	}
	place := strings.Join(names, "/")
	return n.ValueName(h.value) + " is in " + place, n.ValueName(h.value) + " is not in " + place
}

// VarsOf lists the model's variables that some literals are about, each once.
// A helper Boolean stands for those that it is about.
func (n *Network) VarsOf(literals ...csp.Literal) []int {
	var vars []int
	for _, l := range literals {
		if l.Var < n.Vars() {
			vars = append(vars, l.Var)
			continue
		}
		helper := n.Propagators(csp.LearningStrength).helpers[l.Var-n.Vars()]
		vars = append(vars, helper.vars...)
	}
	slices.Sort(vars)
	return slices.Compact(vars)
}
