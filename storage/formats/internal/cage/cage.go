// Package cage reads lists of killer cages. Every program has its own way to
// write one, so the list is tried in every form, and the grid decides: cages
// that cover it once, or that each hang together, can hardly be an accident.
package cage

import (
	"errors"
	"fmt"
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
)

// A List is cages as a file has them.
type List struct {
	// Items holds the numbers of each cage.
	Items [][]int
	// Forms are the ways in which they may be written.
	Forms []Form
	// Side is that of the grid, or 0 if it is not known.
	Side int
	// Certain says that the file calls them cages. They then need not be
	// possible, nor hang together, unless that decides between forms.
	Certain bool
}

// ErrNone says that the numbers are cages in no form.
var ErrNone = errors.New("the cages do not list cells of the grid")

// A reading is a list in one form.
type reading struct {
	form  Form
	side  int
	cages []sudoku.Cage
	// cells counts those of all the cages.
	cells int
	fit   fit
}

// rank prefers the better fit, and then the smaller grid.
func (r reading) rank() int { return int(r.fit)*(sudoku.MaxSide+1) - r.side }

// A fit says how much a reading looks like a killer.
type fit int

const (
	inRange fit = iota
	// sound cages hang together, and their sums are possible.
	sound
	// disjoint ones are sound, and share no cell.
	disjoint
	// covering ones hold every cell once.
	covering
)

// Read returns a puzzle with the cages, and with neither boxes nor givens.
func (l List) Read(o entry.Options) (entry.Entry, error) {
	var best []reading
	for _, form := range l.Forms {
		r, ok := l.read(form)
		switch {
		case !ok, !l.Certain && (r.fit == inRange || len(r.cages) == r.cells):
		case best == nil || r.rank() > best[0].rank():
			best = []reading{r}
		case r.rank() == best[0].rank():
			best = append(best, r)
		}
	}
	if best == nil {
		return entry.Entry{}, ErrNone
	}
	if asked := slices.IndexFunc(l.Forms, func(f Form) bool { return f.String() == o.Cages }); asked >= 0 && best[0].fit < covering {
		r, ok := l.read(l.Forms[asked])
		if !ok {
			return entry.Entry{}, fmt.Errorf("%w, when read as %s", ErrNone, o.Cages)
		}
		return r.entry(l.Side == 0), nil
	}
	if slices.ContainsFunc(best, func(r reading) bool { return !r.entry(false).Puzzle.Equal(best[0].entry(false).Puzzle) }) {
		question := &entry.AmbiguityError{Text: "the cages do not cover the grid, so it is not clear how their cells are numbered"}
		for _, r := range best {
			question.Choices = append(question.Choices, entry.Options{Cages: r.form.String()})
		}
		return entry.Entry{}, question
	}
	return best[0].entry(l.Side == 0), nil
}

func (r reading) entry(sideUnknown bool) entry.Entry {
	e := entry.Entry{Puzzle: sudoku.NewLatin(r.side)}
	e.Puzzle.Cages = r.cages
	if r.fit < covering && sideUnknown {
		e.Assume(fmt.Sprintf("the cages do not cover a grid once, and its side was taken to be %d", r.side))
	}
	return e
}

func (l List) read(form Form) (reading, bool) {
	parsed := make([]written, len(l.Items))
	cells := 0
	for i, numbers := range l.Items {
		var ok bool
		if parsed[i], ok = form.parse(numbers); !ok || parsed[i].sum == 0 && !l.Certain {
			return reading{}, false
		}
		cells += len(parsed[i].cells)
	}
	sides := []int{l.Side}
	if l.Side == 0 {
		sides = []int{cell.SideOf(cells), 9, 16, 25}
	}
	for i, side := range sides {
		r := reading{form: form, side: side, cells: cells}
		if side > 0 && r.place(parsed) && (i > 0 || l.Side > 0 || r.fit == covering) {
			return r, true
		}
	}
	return reading{}, false
}

// place puts the cages on the grid, if they lie within it, and judges the fit.
func (r *reading) place(parsed []written) bool {
	owner := make([]int, r.side*r.side)
	allSound, overlap := true, false
	for i, w := range parsed {
		c := sudoku.Cage{Sum: w.sum}
		for _, at := range w.cells {
			index, ok := r.form.index(at, r.side)
			if !ok || owner[index] == i+1 {
				return false
			}
			overlap = overlap || owner[index] != 0
			owner[index], c.Cells = i+1, append(c.Cells, index)
		}
		allSound = allSound && isSound(c, r.side)
		r.cages = append(r.cages, c)
	}
	switch {
	case !overlap && !slices.Contains(owner, 0):
		r.fit = covering
	case allSound && !overlap:
		r.fit = disjoint
	case allSound:
		r.fit = sound
	}
	return true
}

func isSound(c sudoku.Cage, side int) bool {
	size := len(c.Cells)
	least := size * (size + 1) / 2
	if size > side || c.Sum != 0 && (c.Sum < least || c.Sum > size*(side+1)-least) {
		return false
	}
	reached := []int{c.Cells[0]}
	for i := 0; i < len(reached); i++ {
		for _, other := range c.Cells {
			rows, columns := reached[i]/side-other/side, reached[i]%side-other%side
			if rows*rows+columns*columns == 1 && !slices.Contains(reached, other) {
				reached = append(reached, other)
			}
		}
	}
	return len(reached) == size
}

// Leading returns how many items, from the first, are cages in some form and
// share no cell. It tells where a list ends when other numbers follow it. Items
// are asked for in order, and are nil past the end.
func Leading(item func(i int) []int) int {
	most := 0
	for _, form := range Forms {
		most = max(most, form.leading(item))
	}
	return most
}

// Sound returns how many items, from the first and up to a limit, are sound cages
// in some form, whether or not they overlap. Side is 0 if it is not known.
func Sound(item func(i int) []int, side, limit int) int {
	sides := []int{side}
	if side == 0 {
		sides = []int{4, 6, 9, 16, 25}
	}
	most := 0
	for _, form := range Forms {
		for _, side := range sides {
			count := 0
			for count < limit && form.isSound(item(count), side) {
				count++
			}
			most = max(most, count)
		}
	}
	return most
}

func (f Form) isSound(numbers []int, side int) bool {
	w, ok := f.parse(numbers)
	if !ok || w.sum == 0 {
		return false
	}
	c := sudoku.Cage{Sum: w.sum}
	for _, at := range w.cells {
		index, inGrid := f.index(at, side)
		if !inGrid || slices.Contains(c.Cells, index) {
			return false
		}
		c.Cells = append(c.Cells, index)
	}
	return isSound(c, side)
}

func (f Form) leading(item func(i int) []int) int {
	seen := map[position]bool{}
	for i := 0; ; i++ {
		w, ok := f.parse(item(i))
		if !ok || w.sum == 0 {
			return i
		}
		for _, at := range w.cells {
			if seen[at] {
				return i
			}
			seen[at] = true
		}
	}
}
