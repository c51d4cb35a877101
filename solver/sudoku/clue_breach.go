package sudoku

import (
	"fmt"
	"slices"
	"sync"

	"fixpoint/internal/words"
	"fixpoint/solver/csp"
	"fixpoint/solver/sudoku/internal/cluesearch"
	"fixpoint/solver/sudoku/rule"
)

// A Breach is a rule that some values break, however the blanks are filled.
type Breach struct {
	// Rule is an index into AllRules.
	Rule int
	// Cells hold those values. There are none if no values can meet the rule.
	Cells []int

	// wording is a clause, with its values in braces.
	wording string
}

// Explain says in a sentence which rule is broken, and by what.
func (b Breach) Explain(symbols Symbols) string { return inAlphabet(sentence(b.wording), symbols) }

// breachWork, about a fifth of a millisecond, bounds the search of one clue.
const breachWork = 20_000

// A Monitor finds the broken rules of a grid that is being edited. It searches a
// clue again only when that clue or a value on it has changed. Its zero value is
// ready for use, by one goroutine.
type Monitor struct {
	puzzle Puzzle
	rules  []*watchedRule
	names  func() []string
}

// A watchedRule is a rule with what the solver is told of it.
type watchedRule struct {
	rule.Rule
	units []rule.Unit
	// A switch is tested one constraint at a time, and a clue as a whole.
	constraints []csp.Constraint
	model       *cluesearch.Model

	// values are those that the model's cells had last. If they broke it, culprits
	// lists cells that are enough for that.
	values, culprits []int
	broken           bool
}

// Breaches lists the rules of p that a partly filled grid breaks, each judged by
// itself: a clue once, and a switch for each place. Values holds 0 for a blank.
// A repeat in a row, column or region is left to Clashes. A puzzle that is not
// valid has no breaches.
func (m *Monitor) Breaches(p Puzzle, values []int) []Breach {
	m.follow(p)
	if len(m.rules) == 0 {
		return nil
	}
	// A value that clashes would otherwise be held against every clue that it lies on.
	sound := slices.Clone(values)
	for cell, clashes := range p.WithRules(nil).Clashes(values) {
		if clashes {
			sound[cell] = 0
		}
	}
	var breaches []Breach
	for i, r := range m.rules {
		found := m.repeats(i, values)
		if r.model != nil && len(found) == 0 && r.refutedBy(sound) {
			found = []Breach{{i, r.culprits, m.unmet(i, values)}}
		}
		for _, c := range r.constraints {
			if cells := c.Scope(); !slices.ContainsFunc(cells, func(cell int) bool { return sound[cell] == 0 }) && c.Cost(sound) > 0 {
				found = append(found, Breach{i, slices.Clone(cells), words.List(p.valueNames(values, cells)) + " break " + m.names()[i]})
			}
		}
		breaches = append(breaches, found...)
	}
	return breaches
}

// follow takes up the rules of a puzzle, and keeps what it knows of those that stay.
func (m *Monitor) follow(p Puzzle) {
	if m.puzzle.sameRules(p) {
		return
	}
	kept := map[string]*watchedRule{}
	if m.puzzle.WithRules(nil).sameRules(p.WithRules(nil)) {
		sameMeaning := map[rule.Kind]bool{}
		for _, kind := range rule.Kinds() {
			sameMeaning[kind] = slices.EqualFunc(m.puzzle.cluesFor(kind), p.cluesFor(kind), rule.Rule.Equal)
		}
		for _, r := range m.rules {
			if sameMeaning[r.Kind] {
				kept[fmt.Sprint(r.Rule)] = r
			}
		}
	}
	p = p.Clone()
	m.puzzle, m.rules, m.names = p, nil, sync.OnceValue(p.RuleNames)
	if len(p.AllRules()) == 0 || p.Validate() != nil {
		return
	}
	context := p.context()
	for _, r := range p.AllRules() {
		watched := kept[fmt.Sprint(r)]
		if watched == nil {
			if watched = (&watchedRule{Rule: r, units: context.Units(r)}); r.Kind.Shape() == rule.Switch {
				watched.constraints = context.Constraints(r, "")
			} else {
				watched.model = p.clueModel(context, r)
			}
		}
		m.rules = append(m.rules, watched)
	}
}

// cluesFor lists those that have a say in what a rule of some kind means.
func (p Puzzle) cluesFor(kind rule.Kind) []rule.Rule {
	return slices.DeleteFunc(slices.Clone(p.Rules), func(r rule.Rule) bool { return !kind.DependsOn(r.Kind) })
}

// repeats lists the units of a rule in which a value comes twice.
func (m *Monitor) repeats(i int, values []int) (breaches []Breach) {
	p, r := m.puzzle, m.rules[i]
	for _, unit := range r.units {
		cells := repeated(unit.Cells, values)
		if cells == nil {
			continue
		}
		consequence := "which breaks "
		if r.model != nil || unit.Noun == "diagonal" {
			consequence = "and no value may repeat in "
		}
		breaches = append(breaches, Breach{i, cells, p.bothHold(cells, values) + ", " + consequence + m.names()[i]})
	}
	return breaches
}

// refutedBy reports whether the values of a grid leave a clue no way to be met.
func (r *watchedRule) refutedBy(grid []int) bool {
	cells := r.model.Cells()
	if r.values != nil && slices.EqualFunc(cells, r.values, func(cell, value int) bool { return grid[cell] == value }) {
		return r.broken
	}
	r.values, r.culprits = make([]int, len(cells)), nil
	for i, cell := range cells {
		r.values[i] = grid[cell]
	}
	if r.broken = r.model.Refutes(r.values, breachWork); !r.broken {
		return false
	}
	needed := slices.Clone(r.values)
	for i, value := range r.values {
		if needed[i] = 0; value != 0 && (len(cells) > MaxSide || !r.model.Refutes(needed, breachWork)) {
			needed[i], r.culprits = value, append(r.culprits, cells[i])
		}
	}
	return true
}

// unmet says which values break a clue.
func (m *Monitor) unmet(i int, values []int) string {
	r := m.rules[i]
	if sum, full := total(values, r.Cells); full && sum != r.Number && (r.Kind == rule.Cage || r.Kind == rule.LittleKiller) {
		return fmt.Sprintf("%s must add up to %d, and its values make %d", m.names()[i], r.Number, sum)
	}
	name := withNumber(m.names()[i], r.Rule, m.puzzle.Side)
	switch count := len(r.culprits); {
	case count == 0:
		return name + " cannot be met by any values"
	case count > mostNamed:
		return fmt.Sprintf("%s cannot be met with %d of the values on it", name, count)
	}
	return name + " cannot be met with " + words.List(m.puzzle.valueNames(values, r.culprits))
}

// total adds up the values of some cells, and reports whether none is blank.
func total(values, cells []int) (sum int, full bool) {
	for _, cell := range cells {
		if sum += values[cell]; values[cell] == 0 {
			return 0, false
		}
	}
	return sum, true
}
