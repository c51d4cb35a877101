package fpuzzles

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/tree"
)

// readClues reads the member that holds the rules of one kind.
func (r *reader) readClues(kind rule.Kind, member *tree.Node) error {
	if kind.Shape() == rule.Switch {
		if value, isNumber := member.Int(); !member.IsTrue() && (!isNumber || value > 1) {
			return fmt.Errorf("%q is %.20s, and must be true or false", member.Key, member.JSON())
		} else if isNumber && value <= 0 {
			return nil
		}
		return r.add(rule.Rule{Kind: kind})
	}
	for i, clue := range member.All() {
		rules, err := r.readClue(kind, clue)
		if err != nil {
			return fmt.Errorf("%q, clue %d %w", member.Key, i+1, err)
		}
		for _, each := range rules {
			if err := r.add(each); err != nil {
				return fmt.Errorf("%q, clue %d: %w", member.Key, i+1, err)
			}
		}
	}
	return nil
}

// readClue returns no rule for a clue that the setter left blank, and several for
// one with several lines. Its error reads on from the name of the clue.
func (r *reader) readClue(kind rule.Kind, clue *tree.Node) ([]rule.Rule, error) {
	if clue.Get("cell", "cells", "lines") == nil {
		if clue.IsEmpty() {
			return nil, nil
		}
		return nil, errors.New(`has no "cell", "cells" or "lines"`)
	}
	if kind.Shape().InMargin() {
		return r.readOutside(kind, clue)
	}
	cells, err := r.cells(clue.Get("cells", "cell"))
	if err != nil {
		return nil, err
	}
	read := rule.New(kind, r.side, cells...)
	if stated, err := r.readValue(&read, clue); err != nil || !stated {
		return nil, err
	}
	switch shape := kind.Shape(); {
	case shape == rule.Line:
		return r.readLines(read, clue.Get("lines"))
	case clue.Get("cells", "cell") == nil:
		return nil, errors.New(`has no "cells"`)
	case shape == rule.Copies:
		copies, err := r.cells(clue.Get("clonecells"))
		if err == nil && len(copies) != len(cells) {
			err = fmt.Errorf("has %d cells, and its copy has %d", len(cells), len(copies))
		}
		if read.Cells = slices.Concat(cells, copies); err != nil {
			return nil, err
		}
	case shape == rule.Cell:
		var rules []rule.Rule
		for _, cell := range cells {
			rules = append(rules, rule.New(kind, r.side, cell))
		}
		return rules, nil
	}
	if len(cells) == 0 {
		return nil, nil
	}
	return []rule.Rule{read}, nil
}

// readValue gives a rule its number or values, and reports whether the clue says
// anything.
func (r *reader) readValue(read *rule.Rule, clue *tree.Node) (stated bool, err error) {
	if read.Kind.HasValues() {
		read.Values, err = numbers(clue.Get("values"))
		return len(read.Values) > 0, err
	}
	value := clue.Get("value")
	if isBlank(value) {
		return read.Kind != rule.XV, nil
	}
	number, isNumber := value.Int()
	if read.Kind == rule.XV {
		number, isNumber = sumsOfLetters[strings.ToUpper(value.Value())]
	}
	switch {
	case !holdsNumber(read.Kind):
		r.Warn("the value %.20s on a clue of the kind %s is ignored", value.JSON(), read.Kind)
	case isNumber:
		read.Number = number
	case read.Kind == rule.Cage:
		r.Warn("the cage clue %.20s is not a sum, and is ignored", value.JSON())
	case read.Kind == rule.XV:
		return false, fmt.Errorf("has the value %.20s, which is neither X nor V", value.JSON())
	default:
		return false, fmt.Errorf("has the value %.20s, which is not a whole number", value.JSON())
	}
	return true, nil
}

// holdsNumber reports whether the "value" of a clue is its rule's Number.
func holdsNumber(kind rule.Kind) bool {
	_, has := kind.Numbers(0)
	return has && kind != rule.Arrow && kind != rule.Lockout
}

// readLines returns a rule like read for each line. The cells of read are the bulb
// of an arrow, whose every line starts in the bulb.
func (r *reader) readLines(read rule.Rule, lines *tree.Node) (rules []rule.Rule, err error) {
	if lines == nil {
		return nil, errors.New(`has no "lines"`)
	}
	bulb := read.Cells
	for _, line := range items(lines) {
		if line.Kind != tree.List {
			return nil, errors.New(`has "lines" that are not lists of cells`)
		}
		if read.Cells, err = r.cells(line); err != nil {
			return nil, err
		}
		switch {
		case read.Kind != rule.Arrow && len(read.Cells) > 0:
			rules = append(rules, read)
		case len(read.Cells) > 1 && len(bulb) == 0:
			return nil, errors.New(`has no "cells" for its bulb`)
		case len(read.Cells) > 1:
			rules = append(rules, rule.Rule{Kind: rule.Arrow, Cells: slices.Concat(bulb, read.Cells[1:]), Number: len(bulb)})
			// A vast bulb must be refused before it is copied for every shaft.
			if err := rules[len(rules)-1].Validate(r.side); err != nil {
				return nil, fmt.Errorf("is faulty: %w", err)
			}
		}
	}
	return rules, nil
}

func (r *reader) readOutside(kind rule.Kind, clue *tree.Node) ([]rule.Rule, error) {
	value := clue.Get("value")
	number, isNumber := value.Int()
	if !isNumber || number == 0 && kind == rule.LittleKiller {
		if !isBlank(value) && !isNumber { // such as a question mark, which the text explains
			r.draw(label(clue))
		}
		return nil, nil
	}
	name := clue.Get("cell").Value()
	row, column, ok := entry.ParsePlace(name)
	// inward is 1 before the grid, -1 beyond it, and 0 along it.
	inward := func(i int) int { return cmp.Compare(min(max(i, 0), r.side-1), i) }
	ray := rule.Ray{Down: inward(row), Right: inward(column)}
	if !ok || ray == (rule.Ray{}) {
		return nil, fmt.Errorf("stands at %.20q, which is not in the margin", name)
	}
	if direction := clue.Get("direction").Value(); kind.Shape() == rule.OutsideDiagonal {
		if ray, ok = directions[strings.ToUpper(direction)]; !ok {
			return nil, fmt.Errorf("has the direction %.20q, which must be UL, UR, DL or DR", direction)
		}
	}
	ray.Row, ray.Column = row, column
	cells := ray.Cells(r.side)
	if len(cells) == 0 {
		return nil, fmt.Errorf("stands at %.20q, from where it meets no cell", name)
	}
	return []rule.Rule{{Kind: kind, Cells: cells, Number: number}}, nil
}

func (r *reader) cells(names *tree.Node) (cells []int, err error) {
	for _, name := range items(names) {
		if name.IsGroup() {
			return nil, fmt.Errorf(`lists %.20s where a name such as "R1C2" should be`, name.JSON())
		}
		cell, err := entry.ParseCell(name.Value(), r.side)
		if err != nil {
			return nil, err
		}
		cells = append(cells, cell)
	}
	return cells, nil
}
