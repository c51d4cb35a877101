package document

import (
	"fmt"
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage"
)

// AddRules adds some rules.
func AddRules(rules ...rule.Rule) Edit { return ChangeRule(rule.Rule{}, rules...) }

// ChangeRule puts some rules, or none, in the place of one. They also replace
// those that they would hide. If that would pass a limit, nothing changes.
func ChangeRule(old rule.Rule, rules ...rule.Rule) Edit {
	return TryChangeRule(old, rules, func(error) {})
}

// TryChangeRule is ChangeRule, and says which limit refused the change.
func TryChangeRule(old rule.Rule, rules []rule.Rule, refused func(error)) Edit {
	return func(s storage.Sheet) storage.Sheet {
		var all []rule.Rule
		waiting := rules
		for _, r := range s.Puzzle.AllRules() {
			switch {
			case r.Equal(old):
				all, waiting = append(all, waiting...), nil
			case len(waiting) > 0 && r.Equal(waiting[0]):
				all, waiting = append(all, r), waiting[1:]
			case hides(old, r, s.Puzzle.Side) && !slices.ContainsFunc(rules, r.Equal):
				all = append(all, r) // the setter has left them together so far
			case !slices.ContainsFunc(rules, func(added rule.Rule) bool { return hides(added, r, s.Puzzle.Side) }):
				all = append(all, r)
			}
		}
		p := s.Puzzle.WithRules(append(all, waiting...))
		if err := p.ValidateShape(); err != nil {
			refused(err)
			return s
		}
		s.Puzzle = p
		return dropWrongSolution(s)
	}
}

// opposite pairs the kinds that cannot share a cell.
var opposite = map[rule.Kind]rule.Kind{rule.Odd: rule.Even, rule.Even: rule.Odd, rule.Minimum: rule.Maximum, rule.Maximum: rule.Minimum}

// hides reports whether one rule is drawn in the very place of another, or is a
// cage around it.
func hides(r, other rule.Rule, side int) bool {
	encloses := func() bool {
		return !slices.ContainsFunc(other.Cells, func(cell int) bool { return !slices.Contains(r.Cells, cell) })
	}
	switch shape := r.Kind.Shape(); {
	case r.Kind == "" || shape != other.Kind.Shape():
		return false
	case shape == rule.Outside:
		return r.Ray(side) == other.Ray(side)
	case shape == rule.Pair, r.Kind == rule.Cage && other.Kind == rule.Cage, opposite[r.Kind] == other.Kind:
		return encloses()
	}
	return r.Equal(other)
}

// HasRule reports whether a puzzle has a rule of some kind.
func HasRule(p sudoku.Puzzle, kind rule.Kind) bool {
	return slices.ContainsFunc(p.AllRules(), func(r rule.Rule) bool { return r.Kind == kind })
}

// CheckKind says why a grid cannot have some kind of rule.
func CheckKind(kind rule.Kind, p sudoku.Puzzle) error {
	if kind.NeedsRegions() && p.Regions == nil && p.Box == (sudoku.Box{}) {
		return fmt.Errorf("the rule “%s” needs boxes or regions, and a Latin square has none", kind.Title())
	}
	return nil
}

// Toggle turns a switch off, or on unless a limit refuses that.
func Toggle(kind rule.Kind, refused func(error)) Edit {
	return func(s storage.Sheet) storage.Sheet {
		if HasRule(s.Puzzle, kind) {
			return ChangeRule(rule.Rule{Kind: kind})(s)
		}
		return TryChangeRule(rule.Rule{}, []rule.Rule{{Kind: kind}}, refused)(s)
	}
}

// ClearRules removes every rule beyond the rows, columns and regions.
func ClearRules(s storage.Sheet) storage.Sheet {
	s.Puzzle = s.Puzzle.WithRules(nil)
	return s
}

// RemoveDrawing removes one of the puzzle's Drawings.
func RemoveDrawing(index int) Edit {
	return func(s storage.Sheet) storage.Sheet {
		if len(s.Puzzle.Drawings) == 1 {
			return ClearDrawings(s)
		}
		s.Puzzle.Drawings = slices.Delete(slices.Clone(s.Puzzle.Drawings), index, index+1)
		return s
	}
}

// ClearDrawings removes them all.
func ClearDrawings(s storage.Sheet) storage.Sheet {
	s.Puzzle.Drawings = nil
	return s
}
