// Package naming finds the words for variables and constraints, as they come in
// the sentences about a search: "x[3,4]", "(a + b)", "wa ≠ nt".
package naming

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"fixpoint/solver/flatzinc/internal/ir"
	"fixpoint/solver/flatzinc/internal/syntax"
)

const (
	// A variable that the compiler introduced is named by its definition, if that
	// has no more characters than this.
	maxDefinition = 64
	// Definitions that nest more deeply would be longer anyway.
	maxDepth = 6
	// Nobody steps through more constraints than this, so they are only given their lines.
	maxSpelt = 200_000
)

// Names names the parts of one model.
type Names struct {
	model *ir.Model
	// names has those found so far, by the variable that stands for the merged ones.
	names []string
	// booleans marks the variables that were declared so, and spelt those that are named by their definition.
	booleans, spelt []bool
	definitions     []ir.Constraint
	// places is nil in a model that is named by line.
	places []place
	// abridged has the names that leave terms out, each of which is given only once.
	abridged map[string]bool
	depth    int
	byLine   bool
}

// New takes the names that the model's author gave: a variable's own, or else
// its place in an array.
func New(m *ir.Model) *Names {
	n := &Names{
		model: m, names: make([]string, m.Vars()), definitions: make([]ir.Constraint, m.Vars()),
		booleans: make([]bool, m.Vars()), spelt: make([]bool, m.Vars()),
		abridged: map[string]bool{}, byLine: len(m.Constraints) > maxSpelt,
	}
	for _, outputs := range []bool{true, false} {
		for _, a := range m.File.Arrays {
			if a.Output == outputs && len(a.Indexes) == 0 && !strings.HasPrefix(a.Name, "X_INTRODUCED_") {
				n.offer(a.Vars[0], a.Name)
			}
		}
		for _, a := range m.File.Arrays {
			for i := 0; a.Output == outputs && len(a.Indexes) > 0 && i < len(a.Vars); i++ {
				if n.names[m.Find(a.Vars[i])] == "" {
					n.offer(a.Vars[i], a.Name+"["+strings.Join(indexesOf(&a, i), ",")+"]")
				}
			}
		}
	}
	for v, declared := range m.File.Vars {
		n.booleans[m.Find(v)] = n.booleans[m.Find(v)] || declared.Bool
		if !declared.Introduced {
			n.offer(v, declared.Name)
		}
	}
	if o := m.File.Objective; o != nil {
		n.offer(o.Var, "objective")
	}
	if !n.byLine {
		n.spellDefinitions()
	}
	return n
}

func (n *Names) spellDefinitions() {
	m := n.model
	n.places = make([]place, m.Vars())
	for k, a := range slices.Backward(m.File.Arrays) {
		for i := 0; len(a.Indexes) > 0 && i < len(a.Vars); i++ {
			if at := &n.places[m.Find(a.Vars[i])]; at.array == nil || a.Output || !at.array.Output {
				*at = place{&m.File.Arrays[k], i}
			}
		}
	}
	for _, c := range slices.Backward(m.Constraints) {
		if v := m.DefinedBy(c); v != syntax.None {
			n.definitions[v] = c
		}
	}
	for v, c := range n.definitions {
		if c != nil {
			n.Var(v) // now, while the definitions are as they were
		}
	}
}

func (n *Names) offer(v int, name string) {
	if v = n.model.Find(v); n.names[v] == "" {
		n.names[v] = name
	}
}

// indexesOf returns those of the entry that has a place in an array's flat list.
func indexesOf(a *syntax.Array, place int) []string {
	indexes := make([]string, len(a.Indexes))
	for d, index := range slices.Backward(a.Indexes) {
		size := index.Max - index.Min + 1
		indexes[d], place = strconv.Itoa(index.Min+place%size), place/size
	}
	return indexes
}

// Subject is Var for a sentence about the variable, where a bare number would mislead.
func (n *Names) Subject(v int) string {
	if n.names[n.model.Find(v)] == "" && n.model.Fixed(v) {
		return "the constant " + n.Var(v)
	}
	return n.Var(v)
}

// Var names a variable within an expression.
func (n *Names) Var(v int) string {
	if v = n.model.Find(v); n.names[v] != "" {
		return n.names[v]
	}
	if n.model.Fixed(v) {
		return strconv.Itoa(n.model.Bounds(v).Min)
	}
	// No name in MiniZinc can start so. It also ends any cycle of definitions.
	n.names[v] = "_" + strconv.Itoa(v)
	if c := n.definitions[v]; c != nil && n.depth < maxDepth {
		n.depth++
		if text := n.definition(c, v); text != "" && utf8.RuneCountInString(text) <= maxDefinition && !n.abridged[text] {
			n.names[v], n.spelt[v] = text, true
			if strings.Contains(text, "…") {
				n.abridged[text] = true
			}
		}
		n.depth--
	}
	return n.names[v]
}
