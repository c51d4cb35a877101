package clue

import (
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
		return fmt.Sprintf("%s, which gives %s,", c.Name, c.equation(b))
	case c.Name == "":
		return "the constraint on " + b.CellNames(c.Cells...)
	}
	return c.Name
}

// equation writes an implied sum, as in "r1c8 + r1c9 − r2c1 = 7".
func (c *Clue) equation(b *board.Board) string {
	var added, taken []string
	for i, cell := range c.Implied.Vars {
		weight, term := int64(1), b.CellName(cell)
		if c.Implied.Weights != nil {
			weight = c.Implied.Weights[i]
		}
		if size := max(weight, -weight); size != 1 {
			term = fmt.Sprintf("%d × %s", size, term)
		}
		if weight < 0 {
			taken = append(taken, " − "+term)
		} else {
			added = append(added, term)
		}
	}
	left := strings.TrimSpace(strings.Join(added, " + ") + strings.Join(taken, ""))
	return left + " " + relationSigns[c.Implied.Relation] + " " + strings.Replace(fmt.Sprint(c.Implied.Target), "-", "−", 1)
}

var relationSigns = [...]string{csp.Equal: "=", csp.NotEqual: "≠", csp.AtMost: "≤", csp.AtLeast: "≥"}

// Sentence gives a clause its capital and its full stop.
func Sentence(clause string) string {
	first, size := utf8.DecodeRuneInString(clause)
	return string(unicode.ToUpper(first)) + clause[size:] + "."
}

func lookAt(p *board.Position, c *Clue) technique.Step {
	place := c.Name
	if c.Implied != nil || place == "" {
		place = p.CellNames(c.Cells...)
	}
	return technique.Step{Where: fmt.Sprintf("Look at %s.", place), Cells: c.Cells}
}

// narrowingStep says what a clue leaves its own cells.
func narrowingStep(p *board.Position, c *Clue, a *analysis, searched bool) technique.Step {
	step := lookAt(p, c)
	if slices.ContainsFunc(a.kept, bitset.Set.Empty) {
		step.Eliminations = p.Among(c.Cells, p.Values)
		step.Text = Sentence(c.Title(p.Board) + " cannot be met with the candidates that are left")
		return step
	}
	var outcomes []string
	var cells [][]int
	for i, cell := range c.Cells {
		step.Support = append(step.Support, p.Among([]int{cell}, a.kept[i])...)
		if a.kept[i] == a.from[i] {
			continue
		}
		step.Eliminations = append(step.Eliminations, p.Among([]int{cell}, a.from[i].Without(a.kept[i]))...)
		said := outcome(p, a.from[i], a.kept[i])
		if j := slices.Index(outcomes, said); j >= 0 {
			cells[j] = append(cells[j], cell)
		} else {
			outcomes, cells = append(outcomes, said), append(cells, []int{cell})
		}
	}
	if len(step.Support) == 1 && countBlanks(p, c.Cells) == 1 {
		step.Placements, step.Eliminations, step.Support = step.Support, nil, nil
	}
	for j := range outcomes {
		outcomes[j] = p.CellNames(cells[j]...) + " " + outcomes[j]
	}
	said := strings.Join(outcomes, "; ")
	if searched {
		step.Text = fmt.Sprintf("The ways to meet %s leave %s.", c.Title(p.Board), said)
	} else {
		step.Text = Sentence(c.Title(p.Board) + " leaves " + said)
	}
	return step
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
		return "no " + board.Either(p.ValueNames(lost))
	}
	return "only " + board.Either(p.ValueNames(kept))
}

// requiredStep says that a value which a clue must have leaves the cells that see
// all its places there.
func requiredStep(p *board.Position, c *Clue, value int, places []int, gone []technique.Candidate) technique.Step {
	step := lookAt(p, c)
	step.Support, step.Eliminations = p.Among(places, bitset.Only(value)), gone
	step.Text = fmt.Sprintf("Every way to meet %s puts %s in %s, so %s.",
		c.Title(p.Board), p.ValueName(value), board.Either(p.CellNames(places...)), p.RuledOut(gone))
	return step
}
