package rule

import (
	"errors"
	"fmt"
	"slices"
)

// MaxBulb is the most cells that the bulb of an Arrow has.
const MaxBulb = 4

// maxNumber is above the sum of any grid.
const maxNumber = 1_000_000

// Validate says why r is no rule for a grid of the given side. A clue that no
// grid can meet is well formed: its puzzle has no solution.
func (r Rule) Validate(side int) error {
	if !r.Kind.Known() {
		return fmt.Errorf("there is no kind of rule %.40q", r.Kind)
	}
	for _, cell := range r.Cells {
		if cell < 0 || cell >= side*side {
			return fmt.Errorf("the %s has cell %d, and cells run from 0 to %d", r.Kind.row().noun, cell, side*side-1)
		}
	}
	for _, check := range []func(Rule, int) error{validateCells, validateNumber, validateValues, r.Kind.row().validate} {
		if check == nil {
			continue
		}
		if err := check(r, side); err != nil {
			return fmt.Errorf("%s %w", r.Name(side), err)
		}
	}
	return nil
}

func validateCells(r Rule, side int) error {
	shape, count := r.Kind.Shape(), len(r.Cells)
	switch {
	case shape == Switch && count > 0:
		return errors.New("lists cells, but holds all over the grid")
	case shape == Switch:
		return nil
	case count == 0:
		return errors.New("has no cells")
	case count > 2*side*side:
		return fmt.Errorf("lists %d cells, and the limit is twice those of the grid", count)
	case shape == Cell && count != 1:
		return fmt.Errorf("needs 1 cell, and has %d", count)
	case shape == Pair && count != 2:
		return fmt.Errorf("needs 2 cells, and has %d", count)
	case shape == Corner && count > 4:
		return fmt.Errorf("has %d cells, and at most 4 meet at a corner", count)
	case shape == Copies && count%2 != 0:
		return errors.New("needs two areas with the same number of cells")
	case shape == Copies || shape == Line:
		return nil
	case len(distinct(r.Cells)) < count:
		return errors.New("lists a cell twice")
	case shape == Outside && !r.spansGrid(side, 1):
		return errors.New("must cover a whole row or column, in order")
	case shape == OutsideDiagonal && !r.spansGrid(side, 2):
		return errors.New("must cover a diagonal from edge to edge, in order")
	}
	return nil
}

// spansGrid reports whether the cells cross the grid in steps that change so
// many of the row and the column by one.
func (r Rule) spansGrid(side, changes int) bool {
	y := r.Ray(side)
	return y.Down*y.Down+y.Right*y.Right == changes && !inside(side, y.Row, y.Column) && slices.Equal(y.Cells(side), r.Cells)
}

func validateNumber(r Rule, side int) error {
	switch numbers, has := r.Kind.Numbers(side); {
	case !has && r.Number != 0:
		return fmt.Errorf("has the number %d, but takes none", r.Number)
	case has && (r.Number < numbers.Least || r.Number > maxNumber):
		return fmt.Errorf("has %d for its %s, which must be from %d to %d", r.Number, numbers.Label, numbers.Least, maxNumber)
	}
	return nil
}

func validateValues(r Rule, side int) error {
	switch has := r.Kind.HasValues(); {
	case !has && len(r.Values) > 0:
		return errors.New("lists values, but takes none")
	case has && len(r.Values) == 0:
		return errors.New("lists no values")
	case len(r.Values) > side:
		return fmt.Errorf("lists %d values, and the grid has only %d", len(r.Values), side)
	}
	for _, value := range r.Values {
		if value < 1 || value > side {
			return fmt.Errorf("lists %d, and values run from 1 to %d", value, side)
		}
	}
	return nil
}

func isXOrV(r Rule, _ int) error {
	if r.Number != 5 && r.Number != 10 {
		return fmt.Errorf("has the sum %d, which must be 10 or 5", r.Number)
	}
	return nil
}

func hasBulbAndShaft(r Rule, _ int) error {
	switch {
	case r.Number > MaxBulb:
		return fmt.Errorf("has a bulb of %d cells, and the limit is %d", r.Number, MaxBulb)
	case len(r.Cells) <= r.Number:
		return errors.New("has no cell beyond its bulb")
	}
	return nil
}

func hasInnerCell(r Rule, _ int) error {
	if len(r.Cells) < 3 {
		return errors.New("has no cell between its circles")
	}
	return nil
}

func fitsTheValues(r Rule, side int) error {
	if count := len(distinct(r.Cells)); count > side {
		return fmt.Errorf("has %d cells, but there are only %d values and none may repeat", count, side)
	}
	return nil
}

// distinct returns the cells without their repeats, in order.
func distinct(cells []int) []int {
	seen := make(map[int]bool, len(cells))
	return slices.DeleteFunc(slices.Clone(cells), func(cell int) bool {
		before := seen[cell]
		seen[cell] = true
		return before
	})
}
