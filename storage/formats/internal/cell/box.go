package cell

import (
	"fmt"
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/entry"
)

// ChooseBox takes the shape that was given, or drawn, or else the squarest in
// which no given is repeated.
func ChooseBox(e *entry.Entry, drawn sudoku.Box, o entry.Options) error {
	p := &e.Puzzle
	shapes := sudoku.Boxes(p.Side)
	switch {
	case o.SettlesBox():
		p.Box = o.Box
		return p.ValidateShape()
	case len(shapes) == 0:
		e.Assume(fmt.Sprintf(noBoxes, p.Side))
	case slices.Contains(shapes, drawn):
		p.Box = drawn
	case len(shapes) == 1:
		p.Box = shapes[0]
		suggestLatin(e)
	default:
		inferBox(e, shapes, drawn)
	}
	return nil
}

const noBoxes = "no boxes tile a grid of side %d, so it was read as a Latin square"

// suggestLatin keeps boxes in which givens clash, since that is usually a slip.
// If the rows and columns are sound, the grid may also be a Latin square.
func suggestLatin(e *entry.Entry) {
	p := e.Puzzle
	if repeatsInBox(p) && !Clash(sudoku.NewLatin(p.Side), p.Givens) {
		assumeBox(e, "givens clash in a box, but that may be a slip", []entry.Options{{Box: p.Box}, {Latin: true}})
	}
}

// SetBox gives e the boxes that its file states, in place of any assumed.
func SetBox(e *entry.Entry, box sudoku.Box) {
	e.Puzzle.Box = box
	e.Assumptions = slices.DeleteFunc(e.Assumptions, func(a entry.Assumption) bool {
		return slices.ContainsFunc(a.Choices, entry.Options.SettlesBox) || a.Text == fmt.Sprintf(noBoxes, e.Puzzle.Side)
	})
	if len(e.Assumptions) == 0 {
		e.Assumptions = nil
	}
}

// ShowsBox reports whether the givens alone lead a reader to the boxes of p.
func ShowsBox(p sudoku.Puzzle) bool {
	read := entry.Entry{Puzzle: p}
	inferBox(&read, sudoku.Boxes(p.Side), sudoku.Box{})
	return read.Puzzle.Box == p.Box && read.Assumptions == nil
}

func inferBox(e *entry.Entry, shapes []sudoku.Box, drawn sudoku.Box) {
	p, squarest := &e.Puzzle, shapes[0]
	square := squarest.Rows == squarest.Columns
	if p.Box = squarest; square && drawn == (sudoku.Box{}) && !repeatsInBox(*p) {
		return
	}
	free := slices.DeleteFunc(slices.Clone(shapes), func(box sudoku.Box) bool {
		return repeatsInBox(sudoku.Puzzle{Side: p.Side, Box: box, Givens: p.Givens})
	})
	hinted := slices.IndexFunc(free, func(box sudoku.Box) bool { return box.Rows == drawn.Rows || box.Columns == drawn.Columns })
	switch {
	case hinted >= 0:
		p.Box = free[hinted]
	case len(free) == 0 && !square:
		assumeBox(e, "the givens clash in boxes of every shape", append(boxOptions(shapes), entry.Options{Latin: true}))
	case len(free) == 0:
		suggestLatin(e)
	case square && free[0] == squarest:
	case square:
		assumeBox(e, fmt.Sprintf("the givens clash in %s boxes", squarest), boxOptions(append(free, squarest)))
	case len(free) > 1:
		assumeBox(e, "the box shape is not stated", boxOptions(free))
	default:
		p.Box = free[0]
	}
}

func assumeBox(e *entry.Entry, reason string, choices []entry.Options) {
	e.Puzzle.Box = choices[0].Box
	e.Assume(fmt.Sprintf("%s, so the grid was read with %s", reason, choices[0]), choices...)
}

func boxOptions(shapes []sudoku.Box) []entry.Options {
	options := make([]entry.Options, len(shapes))
	for i, box := range shapes {
		options[i].Box = box
	}
	return options
}

func repeatsInBox(p sudoku.Puzzle) bool {
	var lastBox [sudoku.MaxSide + 1]uint8 // in which each value was seen, from 1
	box := uint8(0)
	for top := 0; top < p.Side; top += p.Box.Rows {
		for left := 0; left < p.Side; left += p.Box.Columns {
			box++
			for row := top; row < top+p.Box.Rows; row++ {
				for _, value := range p.Givens[row*p.Side+left:][:p.Box.Columns] {
					if value > 0 && lastBox[value] == box {
						return true
					}
					lastBox[max(value, 0)] = box
				}
			}
		}
	}
	return false
}
