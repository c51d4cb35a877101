package fromtable

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cage"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/fromtree"
	"fixpoint/storage/formats/internal/grid"
	"fixpoint/storage/formats/internal/table"
)

// readCages reads a killer's cages, one on each row.
func (t *reader) readCages(first *table.Row) int {
	list := cage.List{Forms: cage.Forms}
	// ends counts the rows up to each item. Comments and gaps may lie between.
	ends := []int{0}
	next := func() []int {
		for i := ends[len(ends)-1]; i < ends[len(ends)-1]+4 && t.rows.Peek(i) != nil && len(ends) <= sudoku.MaxSide*sudoku.MaxSide; i++ {
			if r := t.rows.Peek(i); r.Kind == table.Content {
				t.rows.Spend(r)
				ends = append(ends, i+1)
				return cage.Numbers(table.WithoutRemark(r.Text))
			}
		}
		return nil
	}
	count := cage.Leading(func(i int) []int {
		if i == len(list.Items) {
			list.Items = append(list.Items, next())
		}
		return list.Items[i]
	})
	if count < 2 {
		return 0
	}
	// A list that stops among other numbers counts only if it covers a grid.
	cutShort := list.Items[count] != nil && ends[count+1] == ends[count]+1
	list.Items = list.Items[:count]
	e, err := list.Read(t.settings())
	if covers := err == nil && e.Assumptions == nil; !covers {
		if list.Side = t.sideOfCages(); cutShort || list.Side == 0 && count < 4 {
			return 0
		}
		if e, err = list.Read(t.settings()); err == nil && list.Side != 0 {
			e.Assume(fmt.Sprintf("the rows from %s were read as %d cages, which do not cover the grid", first, count))
		}
	}
	if errors.Is(err, cage.ErrNone) {
		return 0
	}
	h := t.found()
	if err != nil {
		if t.sideOfCages() != 0 {
			t.out.held = nil // without its cages it is another puzzle
		}
		t.out.fail(first.Err(-1, err))
		return ends[count]
	}
	e.Title, e.Line, e.Place = h.title, first.Line, first.Place(-1)
	t.out.addRules(e, h)
	return ends[count]
}

// readCageMap reads a square of labels, which has failed as a grid, and then its
// sums: each after its label, or all in the order of the labels.
func (t *reader) readCageMap(first *table.Row, labels grid.Result) int {
	m := cage.Map{Labels: labels.Square, ByLabel: map[cell.Token]int{}}
	count := len(slices.Compact(slices.Sorted(slices.Values(m.Labels.Cells))))
	if count <= m.Labels.Side {
		return 0
	}
	taken := labels.Taken
	for ; max(len(m.Sums), len(m.ByLabel)) < count && t.rows.Peek(taken) != nil && taken < labels.Taken+2*count; taken++ {
		r := t.rows.Peek(taken)
		t.rows.Spend(r)
		words := strings.FieldsFunc(r.Text, func(r rune) bool { return cell.IsSeparator(r) || r == '=' })
		paired := len(words) == 2 || len(words)%2 == 0 && strings.ContainsAny(r.Text, "=:")
		for i, word := range words {
			if sum, err := strconv.Atoi(word); err != nil || r.Kind != table.Content {
				continue
			} else if !paired {
				m.Sums = append(m.Sums, sum)
			} else if i%2 == 1 {
				m.ByLabel[cell.Parse(words[i-1])] = sum
			}
		}
	}
	e, ok := m.Read()
	if side, total := m.Labels.Side, sumOf(e.Puzzle.Cages); !ok || total != side*side*(side+1)/2 {
		return 0
	}
	h := t.found()
	e.Title, e.Line, e.Place = h.title, first.Line, first.Place(-1)
	t.out.addRules(e, h)
	return taken
}

func sumOf(cages []sudoku.Cage) (total int) {
	for _, c := range cages {
		total += c.Sum
	}
	return total
}

// sideOfCages returns the side of the grid before a list of cages, or 0.
func (t *reader) sideOfCages() int {
	if held := t.out.held; held != nil && held.Puzzle.Cages == nil {
		return held.Puzzle.Side
	}
	return 0
}

// warnOfNumbers keeps a list that may be cages from being skipped in silence.
func (t *reader) warnOfNumbers(first *table.Row) {
	const fewestRows = 4
	if t.followsSkipped(first) && len(cage.Numbers(t.skipped.Text)) > 1 {
		return // it has been said
	}
	for i := range fewestRows {
		if r := t.rows.Peek(i); r == nil || len(cage.Numbers(r.Text)) < 2 {
			return
		}
	}
	const problem = "these rows of numbers are neither a grid nor cages that fit one"
	if held := t.out.held; held != nil {
		held.Warn("%s: %s, and are ignored", first, problem)
	} else if t.doubt == nil || t.doubt[0].Err != nil {
		t.doubt = []fromtree.Find{{Err: first.Err(-1, errors.New(problem))}}
	}
}
