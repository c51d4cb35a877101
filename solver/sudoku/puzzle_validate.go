package sudoku

import (
	"cmp"
	"errors"
	"fmt"
	"sync"

	"fixpoint/solver/sudoku/rule"
)

// A Fault is a flaw in a puzzle's rules, with the cells that show it.
type Fault struct {
	Cells  []int
	Reason string
}

func (f Fault) Error() string { return f.Reason }

// Validate reports why p is not a puzzle at all. Givens that clash and a sum
// that its cage cannot reach are well formed: such a puzzle has no solution.
func (p Puzzle) Validate() error {
	if err := p.ValidateShape(); err != nil {
		return err
	}
	if faults := p.formFaults(); len(faults) > 0 {
		return faults[0]
	}
	return nil
}

// ValidateShape checks only sizes and ranges. A puzzle that passes can be
// drawn and edited, though its regions and cages may still have Faults.
func (p Puzzle) ValidateShape() error {
	n := p.Side
	switch {
	case n < MinSide || n > MaxSide:
		return fmt.Errorf("the side is %d, and must be from %d to %d", n, MinSide, MaxSide)
	case p.Box != Box{} && (p.Box.Rows < 1 || p.Box.Rows > n || p.Box.Columns > n || p.Box.Rows*p.Box.Columns != n):
		return fmt.Errorf("%s boxes do not tile a grid of side %d", p.Box, n)
	case len(p.Givens) != n*n:
		return fmt.Errorf("there are %d cells, and a grid of side %d has %d", len(p.Givens), n, n*n)
	case p.Regions != nil && len(p.Regions) != n*n:
		return fmt.Errorf("the regions cover %d cells, and the grid has %d", len(p.Regions), n*n)
	case p.Regions != nil && p.Box != Box{}:
		return errors.New("a puzzle has either boxes or jigsaw regions, not both")
	}
	for cell, value := range p.Givens {
		if value < 0 || value > n {
			return fmt.Errorf("%s holds %d, and values run from 1 to %d", p.CellName(cell), value, n)
		}
	}
	for cell, region := range p.Regions {
		if region < NoRegion || region >= n {
			return fmt.Errorf("%s is in region %d, and regions run from 0 to %d", p.CellName(cell), region, n-1)
		}
	}
	return cmp.Or(p.validateCages(), p.validateRules(), p.validateDrawings())
}

// maxRuledCells, times the cells of the grid, is the most that all the Rules may
// list. It keeps a model's size in proportion to its grid.
const maxRuledCells = 64

func (p Puzzle) validateRules() error {
	listed := 0
	for _, r := range p.Rules {
		if err := r.Validate(p.Side); err != nil {
			return err
		}
		if r.Kind == rule.Cage || r.Kind == rule.FallingDiagonal || r.Kind == rule.RisingDiagonal {
			return fmt.Errorf("%s is among the Rules, but has a field of its own: see WithRules", r.Name(p.Side))
		}
		listed += p.ruledCells(r)
		if limit := maxRuledCells * len(p.Givens); listed > limit {
			return fmt.Errorf("the rules list more than %d cells in all, which is the limit for this grid", limit)
		}
	}
	return nil
}

// ruledCells is what a rule counts towards maxRuledCells.
func (p Puzzle) ruledCells(r rule.Rule) int {
	switch count := len(r.Cells); {
	case r.Kind.Shape() == rule.Switch:
		return len(p.Givens)
	case r.Kind == rule.Nabner: // it relates each pair, unless it is too long to be met
		related := min(count, (p.Side+1)/2)
		return max(count, related*(related-1)/2)
	default:
		return count
	}
}

func (p Puzzle) validateCages() error {
	for i, cage := range p.Cages {
		if len(cage.Cells) == 0 {
			return fmt.Errorf("cage %d has no cells", i+1)
		}
		if cage.Sum < 0 {
			return fmt.Errorf("cage %d has the negative sum %d", i+1, cage.Sum)
		}
		for _, cell := range cage.Cells {
			if cell < 0 || cell >= len(p.Givens) {
				return fmt.Errorf("cage %d has cell %d, and cells run from 0 to %d", i+1, cell, len(p.Givens)-1)
			}
		}
	}
	return nil
}

// Faults lists regions of the wrong size, malformed cages, rules that need
// regions where there are none, and impossible sums. The puzzle must pass
// ValidateShape.
func (p Puzzle) Faults() []Fault { return append(p.formFaults(), p.impossibleSums()...) }

func (p Puzzle) formFaults() []Fault {
	faults := append(p.regionFaults(), p.cageFaults()...)
	for _, r := range p.Rules {
		if r.Kind.NeedsRegions() && !p.hasBoxesOrRegions() {
			faults = append(faults, Fault{r.Cells, r.Name(p.Side) + " needs boxes or regions, and the grid has none"})
		}
	}
	return faults
}

func (p Puzzle) regionFaults() []Fault {
	if p.Regions == nil {
		return nil
	}
	var faults []Fault
	tile := p.regionsTile()
	for _, region := range p.tiling("region", p.Region) {
		switch size := len(region.Cells); {
		case tile && size != p.Side:
			faults = append(faults, Fault{region.Cells, fmt.Sprintf("%s needs %d cells, and has %d", region, p.Side, size)})
		case size > p.Side:
			faults = append(faults, Fault{region.Cells, fmt.Sprintf("%s has room for %d cells, and has %d", region, p.Side, size)})
		}
	}
	return faults
}

// maxCagesPerCell keeps a model's size in proportion to its grid.
const maxCagesPerCell = 64

func (p Puzzle) cageFaults() []Fault {
	if len(p.Cages) == 0 {
		return nil
	}
	var faults []Fault
	latest, count := make([]int, len(p.Givens)), make([]int, len(p.Givens))
	for i, cage := range p.Cages {
		for _, cell := range cage.Cells {
			if count[cell]++; latest[cell] == i+1 {
				faults = append(faults, Fault{[]int{cell}, fmt.Sprintf("cage %d lists %s twice", i+1, p.CellName(cell))})
			} else if count[cell] == maxCagesPerCell+1 {
				faults = append(faults, Fault{[]int{cell}, fmt.Sprintf("%s is in more than %d cages, which is the limit", p.CellName(cell), maxCagesPerCell)})
			}
			latest[cell] = i + 1
		}
	}
	return faults
}

func (p Puzzle) impossibleSums() []Fault {
	var faults []Fault
	names := sync.OnceValue(p.cageNames)
	for i, cage := range p.Cages {
		size := len(cage.Cells)
		least := size * (size + 1) / 2
		most := size*(p.Side+1) - least
		var reason string
		switch {
		case size > p.Side:
			reason = fmt.Sprintf("has %d cells, but there are only %d values and none may repeat", size, p.Side)
		case cage.Sum != 0 && (cage.Sum < least || cage.Sum > most):
			reason = fmt.Sprintf("cannot add up to %d: with no repeats, its sum is from %d to %d", cage.Sum, least, most)
		default:
			continue
		}
		faults = append(faults, Fault{cage.Cells, names()[i] + " " + reason})
	}
	return faults
}
