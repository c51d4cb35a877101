package sudoku

import (
	"fmt"
	"slices"
	"strings"

	"fixpoint/internal/words"
	"fixpoint/solver/csp"
)

// maxImpliedCells leaves out sums that are too long to rule much out.
const maxImpliedCells = 9

// impliedSums applies what killer players call the rule of 45. Whole units add
// up to a known total, so taking away the cages in them leaves a sum over the
// few cells that poke in or out. Without these sums, a killer with no givens
// can take minutes.
func (p Puzzle) impliedSums() (sums []impliedSum) {
	if !p.hasSums() {
		return nil
	}
	known := map[string]bool{}
	units, cageNames := p.Units(), p.cageNames()
	for _, area := range p.areas(units) {
		for _, picks := range []func(inside, size int) bool{
			func(inside, size int) bool { return inside == size },  // cells that poke in
			func(inside, _ int) bool { return inside > 0 },         // cells that poke out
			func(inside, size int) bool { return 2*inside > size }, // whichever are fewer
		} {
			sum, cages := p.remainder(area, picks)
			reversed := !slices.Contains(sum.Weights, 1)
			sum = plainest(sum)
			key := fmt.Sprint(sum.Vars, sum.Weights)
			if len(sum.Vars) > 0 && len(sum.Vars) <= maxImpliedCells && !known[key] {
				known[key] = true
				sum.Name = p.remainderName(area, cages, cageNames, reversed)
				sum.Distinct = slices.ContainsFunc(units, func(u Unit) bool { return u.holds(sum.Vars) })
				sums = append(sums, impliedSum{sum, area})
			}
		}
	}
	return sums
}

// An impliedSum is what the cages leave of an area's total.
type impliedSum struct {
	csp.Linear
	area area
}

// An area is some whole units that share no cell.
type area struct {
	name  string
	units []Unit
}

// areas lists the runs of rows, of columns, and of boxes or regions.
func (p Puzzle) areas(units []Unit) []area {
	const longestRun = 4
	var areas []area
	units = slices.DeleteFunc(slices.Clone(units), func(u Unit) bool { return u.Kind == "cage" || len(u.Cells) < p.Side })
	for i, first := range units {
		areas = append(areas, area{first.String(), units[i : i+1]})
		for j := i + 1; j < min(i+longestRun, len(units)) && units[j].follows(units[j-1]); j++ {
			areas = append(areas, area{runName(first, units[j]), units[i : j+1]})
		}
	}
	return areas
}

// runName names consecutive units, as in "rows 1 and 2" or "boxes 4 to 6".
func runName(first, last Unit) string {
	plural, between := first.Kind+"s", "to"
	if first.Kind == "box" {
		plural = "boxes"
	}
	if last.Number == first.Number+1 {
		between = "and"
	}
	return fmt.Sprintf("%s %d %s %d", plural, first.Number, between, last.Number)
}

// follows reports whether u comes next after a unit with which it shares no cell.
func (u Unit) follows(before Unit) bool {
	return u.Kind == before.Kind && u.Number == before.Number+1 && slices.Contains([]string{"row", "column", "box", "region"}, u.Kind)
}

// remainder takes from an area's total the cages that a test picks, by how many
// of their cells lie inside it. Of cages that overlap it takes the first, so
// that no cell counts twice. It also returns the indexes of those that it took.
func (p Puzzle) remainder(a area, picks func(inside, size int) bool) (_ csp.Linear, cages []int) {
	weights := make([]int64, p.Side*p.Side)
	for _, unit := range a.units {
		for _, cell := range unit.Cells {
			weights[cell] = 1
		}
	}
	sum := csp.Linear{Target: int64(p.total(a)), Implied: true}
	taken := make([]bool, len(weights))
	for i, cage := range p.Cages {
		inside := 0
		for _, cell := range cage.Cells {
			inside += int(weights[cell])
		}
		if cage.Sum != 0 && picks(inside, len(cage.Cells)) && !slices.ContainsFunc(cage.Cells, func(cell int) bool { return taken[cell] }) {
			sum.Target, cages = sum.Target-int64(cage.Sum), append(cages, i)
			for _, cell := range cage.Cells {
				weights[cell]--
				taken[cell] = true
			}
		}
	}
	for cell, weight := range weights {
		if weight != 0 {
			sum.Vars, sum.Weights = append(sum.Vars, cell), append(sum.Weights, weight)
		}
	}
	return sum, cages
}

func (p Puzzle) total(a area) int { return len(a.units) * p.Side * (p.Side + 1) / 2 }

// remainderName says where a sum comes from, as in "the total of row 1 (45) less
// the cages at r1c1 and r1c4 (38)". Reversed, the area is taken from the cages.
func (p Puzzle) remainderName(a area, cages []int, cageNames []string, reversed bool) string {
	whole := fmt.Sprintf("%s (%d)", a.name, p.total(a))
	if len(cages) == 0 {
		return "the total of " + whole
	}
	const one, several = "the cage at ", "the cages at "
	names, total := make([]string, len(cages)), 0
	for i, cage := range cages {
		names[i], total = cageNames[cage], total+p.Cages[cage].Sum
	}
	listed := words.List(names)
	if len(cages) > 1 && strings.Count(listed, one) == len(cages) {
		listed = several + strings.ReplaceAll(listed, one, "")
	}
	if reversed {
		return fmt.Sprintf("the total of %s (%d) less %s", listed, total, whole)
	}
	return fmt.Sprintf("the total of %s less %s (%d)", whole, listed, total)
}

// plainest drops a sum's weights if it can: a plain sum can be filtered by sets of values.
func plainest(sum csp.Linear) csp.Linear {
	if !slices.Contains(sum.Weights, 1) {
		sum.Weights, sum.Target = nil, -sum.Target
	} else if !slices.Contains(sum.Weights, -1) {
		sum.Weights = nil
	}
	return sum
}

func (u Unit) holds(cells []int) bool {
	return !slices.ContainsFunc(cells, func(cell int) bool { return !slices.Contains(u.Cells, cell) })
}
