package document

import (
	"cmp"
	"maps"
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

// A Layer is one kind of thing that a player writes in cells.
type Layer uint8

// The layers, in the order in which Erase clears them.
const (
	Entries Layer = iota
	CentreMarks
	CornerMarks
	Colours
)

// Enter writes a player's value in those of the cells that have no given. Their
// marks stay beneath it, and show again if it is erased.
func Enter(cells []int, value int) Edit {
	return func(s storage.Sheet) storage.Sheet {
		cells := blanks(s, cells)
		if len(cells) == 0 {
			return s
		}
		s.Entries, s.Solution = writable(s.Entries), nil
		for _, cell := range cells {
			s.Entries[cell] = value
		}
		return s
	}
}

// ClearPeerMarks follows an edit, and takes each value that it has entered from both
// kinds of marks of the cells that share a unit with it.
func (e Edit) ClearPeerMarks() Edit {
	return func(before storage.Sheet) storage.Sheet {
		s := e(before)
		if len(s.Marks)+len(s.CornerMarks) == 0 {
			return s
		}
		seen := map[int][]int{}
		for _, unit := range s.Puzzle.Units() {
			var entered []int
			for _, cell := range unit.Cells {
				if value := s.Entries[cell]; value != 0 && value != before.Entries[cell] && !slices.Contains(entered, value) {
					entered = append(entered, value)
				}
			}
			for _, cell := range unit.Cells {
				if len(entered) > 0 && s.Entries[cell] == before.Entries[cell] {
					seen[cell] = append(seen[cell], entered...)
				}
			}
		}
		return RemoveMarks(seen)(s)
	}
}

// RemoveMarks takes some values, listed by cell, from both kinds of marks.
func RemoveMarks(unwanted map[int][]int) Edit {
	return func(s storage.Sheet) storage.Sheet {
		s.Marks, s.CornerMarks = withoutMarks(s.Marks, unwanted), withoutMarks(s.CornerMarks, unwanted)
		return s
	}
}

func withoutMarks(marks, unwanted map[int][]int) map[int][]int {
	isUnwanted := func(cell int) func(int) bool {
		return func(mark int) bool { return slices.Contains(unwanted[cell], mark) }
	}
	cells := slices.DeleteFunc(slices.Collect(maps.Keys(unwanted)), func(cell int) bool { return !slices.ContainsFunc(marks[cell], isUnwanted(cell)) })
	return withMarks(marks, cells, func(cell int) []int { return slices.DeleteFunc(slices.Clone(marks[cell]), isUnwanted(cell)) })
}

// ToggleMark gives the empty cells a centre mark, or takes it from them if all
// of them have it.
func ToggleMark(cells []int, value int) Edit { return toggleMark(CentreMarks, cells, value) }

// ToggleCornerMark is ToggleMark for the corners.
func ToggleCornerMark(cells []int, value int) Edit { return toggleMark(CornerMarks, cells, value) }

func toggleMark(layer Layer, cells []int, value int) Edit {
	return func(s storage.Sheet) storage.Sheet {
		cells := slices.DeleteFunc(blanks(s, cells), func(cell int) bool { return s.Entries[cell] != 0 })
		kind := &s.Marks
		if layer == CornerMarks {
			kind = &s.CornerMarks
		}
		old := *kind
		adding := slices.ContainsFunc(cells, func(cell int) bool { return !slices.Contains(old[cell], value) })
		*kind = withMarks(old, cells, func(cell int) []int {
			marks := slices.DeleteFunc(slices.Clone(old[cell]), func(mark int) bool { return mark == value })
			if adding {
				marks = append(marks, value)
				slices.Sort(marks)
			}
			return marks
		})
		return dropSolution(s, cells)
	}
}

// MarkCandidates makes each blank cell's candidates its centre marks.
func MarkCandidates(cells []int, candidates [][]int) Edit {
	return func(s storage.Sheet) storage.Sheet {
		cells := blanks(s, cells)
		s.Marks = withMarks(s.Marks, cells, func(cell int) []int { return candidates[cell] })
		return dropSolution(s, cells)
	}
}

// withMarks returns a map with other marks in some cells: the same map, if there are none.
func withMarks(shared map[int][]int, cells []int, marks func(cell int) []int) map[int][]int {
	if len(cells) == 0 {
		return shared
	}
	own := writable(shared)
	for _, cell := range cells {
		if own[cell] = marks(cell); len(own[cell]) == 0 {
			delete(own, cell)
		}
	}
	return own
}

// dropSolution drops a solution that would hide the marks just made in some cells.
func dropSolution(s storage.Sheet, marked []int) storage.Sheet {
	if len(marked) > 0 {
		s.Solution = nil
	}
	return s
}

// ToggleColour gives cells a colour, or takes it from them if all of them have it.
func ToggleColour(cells []int, colour int) Edit {
	return func(s storage.Sheet) storage.Sheet {
		if !slices.ContainsFunc(cells, func(cell int) bool { return s.Colours[cell] != colour }) {
			return Clear(Colours, cells)(s)
		}
		s.Colours = writable(s.Colours)
		for _, cell := range cells {
			s.Colours[cell] = colour
		}
		return s
	}
}

// Clear takes one layer away from some cells.
func Clear(layer Layer, cells []int) Edit {
	return func(s storage.Sheet) storage.Sheet {
		switch layer {
		case Entries:
			s.Entries = without(s.Entries, cells)
		case CentreMarks:
			s.Marks = without(s.Marks, cells)
		case CornerMarks:
			s.CornerMarks = without(s.CornerMarks, cells)
		case Colours:
			s.Colours = without(s.Colours, cells)
		}
		return s
	}
}

// Erase clears one layer that shows in some of the cells: the one given, or if that
// does not show, the first that does.
func Erase(first Layer, cells []int) Edit {
	return func(s storage.Sheet) storage.Sheet {
		for _, layer := range []Layer{first, Entries, CentreMarks, CornerMarks, Colours} {
			if shown := slices.DeleteFunc(slices.Clone(cells), func(cell int) bool { return !layer.shows(s, cell) }); len(shown) > 0 {
				return Clear(layer, shown)(s)
			}
		}
		return s
	}
}

func (l Layer) shows(s storage.Sheet, cell int) bool {
	switch l {
	case Entries:
		return s.Entries[cell] != 0
	case CentreMarks:
		return s.Entries[cell] == 0 && len(s.Marks[cell]) > 0
	case CornerMarks:
		return s.Entries[cell] == 0 && len(s.CornerMarks[cell]) > 0
	default:
		return s.Colours[cell] != 0
	}
}

// ClearPlay takes away a player's entries and marks, and leaves the givens and colours.
func ClearPlay(cells []int) Edit {
	return Clear(Entries, cells).Then(Clear(CentreMarks, cells)).Then(Clear(CornerMarks, cells))
}

// StartOver takes away all that a player has written, and any solution.
func StartOver(s storage.Sheet) storage.Sheet {
	s.Entries, s.Marks, s.CornerMarks, s.Colours, s.Solution = nil, nil, nil, nil, nil
	return s
}

// Entered returns a sheet's puzzle with the player's entries as further givens.
func Entered(s storage.Sheet) sudoku.Puzzle {
	p := s.Puzzle
	if len(s.Entries) > 0 {
		p.Givens = slices.Clone(p.Givens)
		for cell, value := range s.Entries {
			p.Givens[cell] = cmp.Or(p.Givens[cell], value)
		}
	}
	return p
}

// Played reports whether a player has written anything on a sheet.
func Played(s storage.Sheet) bool {
	return len(s.Entries)+len(s.Marks)+len(s.CornerMarks)+len(s.Colours) > 0
}

// SamePlay reports whether a player has written the same on two sheets.
func SamePlay(a, b storage.Sheet) bool {
	return maps.Equal(a.Entries, b.Entries) && maps.Equal(a.Colours, b.Colours) &&
		maps.EqualFunc(a.Marks, b.Marks, slices.Equal) && maps.EqualFunc(a.CornerMarks, b.CornerMarks, slices.Equal)
}
