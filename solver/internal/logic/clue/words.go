package clue

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// Title names a clue in a sentence. A sum of the rule of 45 comes with its equation.
func (c *Clue) Title(b *board.Board) string {
	switch {
	case c.Implied != nil:
		return fmt.Sprintf("the equation %s from %s", c.equation(b), c.Name)
	case c.Name == "":
		return "the constraint on " + b.CellNames(c.Cells...)
	}
	return c.Name
}

// introduce returns a sentence that derives a sum of the rule of 45, if the clue is
// one, and what to call the clue after that.
func (c *Clue) introduce(b *board.Board) (opening, title string) {
	if c.Implied == nil {
		return "", c.Title(b)
	}
	return sentence(c.Name+" gives "+c.equation(b)) + " ", "this sum"
}

// equation writes an implied sum with no minus, as in "r1c8 + r1c9 = r2c1 + 7".
func (c *Clue) equation(b *board.Board) string {
	var left, right []string
	for i, cell := range c.Implied.Vars {
		weight, term := int64(1), b.CellName(cell)
		if c.Implied.Weights != nil {
			weight = c.Implied.Weights[i]
		}
		if size := max(weight, -weight); size != 1 {
			term = fmt.Sprintf("%d × %s", size, term)
		}
		if weight < 0 {
			right = append(right, term)
		} else {
			left = append(left, term)
		}
	}
	if target := c.Implied.Target; target < 0 {
		left = append(left, fmt.Sprint(-target))
	} else if target > 0 {
		right = append(right, fmt.Sprint(target))
	}
	return cmp.Or(strings.Join(left, " + "), "0") + " " + relationSigns[c.Implied.Relation] + " " + cmp.Or(strings.Join(right, " + "), "0")
}

var relationSigns = [...]string{csp.Equal: "=", csp.NotEqual: "≠", csp.AtMost: "≤", csp.AtLeast: "≥"}

// sentence gives a clause its capital and its full stop.
func sentence(clause string) string {
	first, size := utf8.DecodeRuneInString(clause)
	return string(unicode.ToUpper(first)) + clause[size:] + "."
}

// lookAt points at a clue, or at the units that give a sum of the rule of 45.
func lookAt(p *board.Position, c *Clue) technique.Step {
	place, cells := c.Name, c.Cells
	if area, known := p.Areas[c.Name]; known {
		place, cells = area.Name, area.Cells
	} else if c.Implied != nil || place == "" {
		place = p.CellNames(c.Cells...)
	}
	return technique.Step{Where: fmt.Sprintf("Look at %s.", place), Cells: cells}
}

// narrowingStep says what a clue leaves its own cells. It places those that it narrows
// to one value.
func narrowingStep(p *board.Position, c *Clue, a *analysis, searched bool) technique.Step {
	step := lookAt(p, c)
	opening, title := c.introduce(p.Board)
	if slices.ContainsFunc(a.kept, bitset.Set.Empty) {
		step.Eliminations = p.Among(c.Cells, p.Values)
		step.Text = opening + sentence(title+" cannot be met with the candidates that are left")
		return step
	}
	for i, cell := range c.Cells {
		if a.kept[i].Single() && a.kept[i] != a.from[i] {
			step.Placements = append(step.Placements, p.Among([]int{cell}, a.kept[i])...)
		} else {
			step.Eliminations = append(step.Eliminations, p.Among([]int{cell}, a.from[i].Without(a.kept[i]))...)
		}
	}
	if countBlanks(p, c.Cells) == 1 && len(step.Placements) == 1 {
		step.Text = lastBlank(p, c, result(p, step))
	} else if l, ok := listCombinations(p, c); ok {
		step.Text = l.explain(p, c, step)
	} else if searched {
		step.Text = fmt.Sprintf("%sThe ways to meet %s leave %s.", opening, title, outcomes(p, c, a))
	} else {
		step.Text = opening + sentence(title+" leaves "+outcomes(p, c, a))
	}
	return step
}

// lastBlank says why the only blank of a clue has its value.
func lastBlank(p *board.Position, c *Clue, claim string) string {
	switch opening, title := c.introduce(p.Board); {
	case c.Implied == nil:
		return fmt.Sprintf("%s: %s allows it no other candidate.", claim, title)
	case len(c.Cells) == 1 && c.Implied.Weights == nil && c.Implied.Relation == csp.Equal:
		return fmt.Sprintf("%s: that is %s.", claim, c.Name)
	default:
		return fmt.Sprintf("%sSo %s.", opening, claim)
	}
}

// outcomes says what is left of each cell that has lost a candidate, as in "r1c1 and
// r1c2 at most 6; r1c3 only 7 or 8".
func outcomes(p *board.Position, c *Clue, a *analysis) string {
	var phrases []string
	var cells [][]int
	for i, cell := range c.Cells {
		if a.kept[i] == a.from[i] {
			continue
		}
		phrase := outcome(p, a.from[i], a.kept[i])
		if j := slices.Index(phrases, phrase); j >= 0 {
			cells[j] = append(cells[j], cell)
		} else {
			phrases, cells = append(phrases, phrase), append(cells, []int{cell})
		}
	}
	for j := range phrases {
		phrases[j] = p.CellNames(cells[j]...) + " " + phrases[j]
	}
	return strings.Join(phrases, "; ")
}

// outcome says in the fewest words what is left of a cell's candidates.
func outcome(p *board.Position, from, kept bitset.Set) string {
	lost := from.Without(kept)
	switch least, most := p.ValueName(kept.Min()), p.ValueName(kept.Max()); {
	case kept.Size() <= 2:
	case lost.Min() > kept.Max():
		return "at most " + most
	case lost.Max() < kept.Min():
		return "at least " + least
	case !lost.Meets(kept.Hull()):
		return "from " + least + " to " + most
	case lost.Size() < kept.Size():
		return "without " + board.Either(p.ValueNames(lost))
	}
	return "only " + board.Either(p.ValueNames(kept))
}

// requiredStep says that a value which a clue must have leaves the cells that see
// all its places there.
func requiredStep(p *board.Position, c *Clue, value int, places []int, gone []technique.Candidate) technique.Step {
	step := lookAt(p, c)
	step.Support, step.Eliminations = p.Among(places, bitset.Only(value)), gone
	opening, title := c.introduce(p.Board)
	step.Text = fmt.Sprintf("%sEvery way to meet %s puts %s in %s, so %s.",
		opening, title, p.ValueName(value), board.Either(p.CellNames(places...)), p.RuledOut(gone))
	return step
}
