package sudokupad

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats/internal/board"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/tree"
)

// A cage may be a killer cage, a mere outline, or a hidden unit that SudokuPad
// checks for repeats.
type cage struct {
	*tree.Node
	places []board.Place
	text   string
	// hidden is true of all without a dashed outline, and unique of those that say
	// that they ban repeats.
	hidden, unique bool
}

func readCages(list *tree.Node) (cages []cage, err error) {
	for i, item := range board.Items(list) {
		c := cage{Node: item, text: board.Text(item.Get("value")), unique: item.Get("unique").IsTrue()}
		if c.places, err = readPlaces(item.Get("cells")); err != nil {
			return nil, fmt.Errorf("cage %d %w", i+1, err)
		}
		style := item.Get("style")
		c.hidden = item.Get("hidden").IsTrue() || style != nil && (style.IsEmpty() || style.Value() == "hidden" || style.Value() == "extraregion")
		if c.places != nil && !metadataCage.MatchString(c.text) {
			cages = append(cages, c)
		}
	}
	return cages, nil
}

func hiddenUnits(cages []cage) (units [][]board.Place) {
	for _, c := range cages {
		if c.hidden && c.unique {
			units = append(units, c.places)
		}
	}
	return units
}

// setRegions takes the stated regions, or else hidden cages that tile the grid.
// It draws those that cannot be regions, or in which the solution has repeats.
func (r *reader) setRegions(regions [][]board.Place, cages []cage, o entry.Options) {
	stated := regions != nil
	if !stated {
		regions = slices.DeleteFunc(hiddenUnits(cages), func(unit []board.Place) bool {
			cells, _ := r.Cells(unit)
			return len(cells) != r.Side || r.inOne(cells, r.row) || r.inOne(cells, r.column) || r.diagonal(cells) != ""
		})
	}
	sound := (stated || len(regions) == r.Side) && r.SetRegions(regions)
	bare := sudoku.NewLatin(r.Side)
	if bare.Solves(r.solution) {
		bare.Box, bare.Regions = r.Puzzle.Box, r.Puzzle.Regions
		sound = sound && bare.Solves(r.solution)
	}
	if !sound {
		r.Puzzle.Box, r.Puzzle.Regions = sudoku.Box{}, nil
	}
	if !sound && stated {
		r.Ignore("the regions")
		for _, region := range regions {
			r.Outline(region, "", board.Black, board.Black)
		}
	}
	if !r.HasRegions() && !stated {
		r.askForBoxes(o)
	}
	var regionOf []int
	if r.HasRegions() {
		regionOf = cell.RegionsOf(r.Puzzle)
	}
	r.context = rule.NewContext(r.Side, regionOf, nil)
}

// askForBoxes offers the boxes that the solution allows, as a link may only draw them.
func (r *reader) askForBoxes(o entry.Options) {
	if o.SettlesBox() {
		if o.Box.Rows*o.Box.Columns == r.Side {
			r.Puzzle.Box = o.Box
		}
		return
	}
	choices := []entry.Options{{Latin: true}}
	for _, box := range sudoku.Boxes(r.Side) {
		if r.solution == nil || sudoku.New(box).Solves(r.solution) {
			choices = append(choices, entry.Options{Box: box})
		}
	}
	if len(choices) == 1 {
		choices = nil
	}
	r.Assume("the link states no regions, so it was read as a Latin square", choices...)
}

func (r *reader) row(cell int) int    { return cell / r.Side }
func (r *reader) column(cell int) int { return cell % r.Side }

// inOne reports whether some cells all lie in the same row, column or region.
func (r *reader) inOne(cells []int, unit func(cell int) int) bool {
	return !slices.ContainsFunc(cells, func(cell int) bool { return unit(cell) != unit(cells[0]) || unit(cell) < 0 })
}

// diagonal returns the kind of the long diagonal that some cells make up, if any.
func (r *reader) diagonal(cells []int) rule.Kind {
	switch {
	case len(cells) != r.Side:
	case !slices.ContainsFunc(cells, func(cell int) bool { return r.row(cell) != r.column(cell) }):
		return rule.FallingDiagonal
	case !slices.ContainsFunc(cells, func(cell int) bool { return r.row(cell)+r.column(cell) != r.Side-1 }):
		return rule.RisingDiagonal
	}
	return ""
}

// addHiddenCages adds the units that ban more than rows, columns and regions do.
func (r *reader) addHiddenCages(cages []cage) {
	var extra []rule.Rule
	for _, unit := range hiddenUnits(cages) {
		cells, inside := r.Cells(unit)
		slices.Sort(cells)
		clue := rule.Rule{Kind: rule.ExtraRegion, Cells: slices.Compact(cells)}
		switch kind := r.diagonal(clue.Cells); {
		case r.inOne(clue.Cells, r.row), r.inOne(clue.Cells, r.column), r.HasRegions() && r.inOne(clue.Cells, r.Puzzle.Region):
		case !inside || len(clue.Cells) > r.Side || !r.allows(clue):
			r.Ignore("hidden cages")
		case kind != "":
			r.rules = append(r.rules, rule.Rule{Kind: kind})
		default:
			extra = append(extra, clue)
		}
	}
	r.rules = append(r.rules, r.withDisjointGroups(extra)...)
}

// withDisjointGroups replaces the extra regions that together are that one rule.
func (r *reader) withDisjointGroups(extra []rule.Rule) []rule.Rule {
	if !r.HasRegions() || len(extra) < r.Side {
		return extra
	}
	disjoint := rule.Rule{Kind: rule.DisjointGroups}
	others := slices.Clone(extra)
	for _, unit := range r.context.Units(disjoint) {
		group, before := slices.Sorted(slices.Values(unit.Cells)), len(others)
		if others = slices.DeleteFunc(others, func(clue rule.Rule) bool { return slices.Equal(clue.Cells, group) }); len(others) == before {
			return extra
		}
	}
	return append(others, disjoint)
}

var (
	speaksOfSums    = regexp.MustCompile(`(?i)\b(killer|sums?|totals?|adds?)\b`)
	speaksOfRepeats = regexp.MustCompile(`(?i)cage[^.\n]*\b(may|can) repeat|\b(may|can) repeat[^.\n]*cage`)
)

// addVisibleCages enforces all cages or none, and all sums or none: one that the
// solution breaks shows that they follow some other rule.
func (r *reader) addVisibleCages(cages []cage) {
	var killers []cage
	noRepeats, sums := !speaksOfRepeats.MatchString(r.Text), r.arithmetic
	mayBeSums := r.Text == "" || speaksOfSums.MatchString(r.Text)
	for _, c := range cages {
		clue, inside := r.cageRule(c)
		switch {
		case strings.EqualFold(c.text, "foglight") || strings.EqualFold(c.text, "fow"):
			r.Ignore("fog")
		case c.hidden:
			if c.text != "" {
				r.Ignore("the numbers of hidden cages")
			}
		case inside && (c.unique || c.Get("unique") == nil && clue.Number > 0 && mayBeSums):
			killers = append(killers, c)
			noRepeats = noRepeats && len(clue.Cells) <= r.Side && r.allows(rule.Rule{Kind: rule.Cage, Cells: clue.Cells})
			sums = sums && (r.holds(clue) || r.solution == nil && r.allows(clue) && (mayBeSums || c.Get("sum") != nil))
		default:
			r.drawCage(c)
		}
	}
	for _, c := range killers {
		// Only a sum would show that a cage which does not say so bans repeats.
		if !noRepeats || !sums && !c.unique {
			r.drawCage(c)
			continue
		}
		clue, _ := r.cageRule(c)
		if !sums {
			clue.Number = 0
		}
		if r.rules = append(r.rules, clue); clue.Number == 0 && c.text != "" {
			r.Ignore("cage clues that are not sums")
			r.Draw(sudoku.Drawing{Form: sudoku.OutlineForm, Cells: slices.Clone(clue.Cells), Text: c.text, Ink: board.Black, Over: true})
		}
	}
	if r.solution == nil && r.Text != "" && slices.ContainsFunc(r.rules, func(clue rule.Rule) bool { return clue.Number > 0 }) {
		r.Assume("the link has no solution to check them by, and the cages' numbers were read as sums")
	}
}

// cageRule reads a cage as a killer cage.
func (r *reader) cageRule(c cage) (clue rule.Rule, inside bool) {
	cells, inside := r.Cells(c.places)
	slices.Sort(cells)
	sum, _ := c.Get("value", "sum").Int()
	return rule.Rule{Kind: rule.Cage, Cells: slices.Compact(cells), Number: max(sum, 0)}, inside
}

func (r *reader) drawCage(c cage) {
	r.Outline(c.places, c.text, board.Colour(c.Get("outlinec", "bordercolor"), board.Black), board.Colour(c.Get("fontc", "textcolor"), board.Black))
}
