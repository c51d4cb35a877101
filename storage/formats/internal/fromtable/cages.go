package fromtable

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fixpoint/internal/words"
	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cage"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/fromtree"
	"fixpoint/storage/formats/internal/grid"
	"fixpoint/storage/formats/internal/table"
)

// readCages reads a killer's cages, one on each row.
func (t *reader) readCages(first *table.Row) int {
	rows := &cageRows{queue: t.rows, ends: []int{0}}
	if rows.item(0) == nil {
		return 0
	}
	e, taken, err := t.readCoveringCages(rows)
	if taken == 0 {
		e, taken, err = t.readPartialCages(rows)
	}
	if taken == 0 {
		return 0
	}
	if err != nil {
		t.found()
		if t.sideOfCages() != 0 {
			t.out.held = nil // without its cages it is another puzzle
		}
		t.out.fail(err)
		return taken
	}
	if text := table.WithoutRemark(first.Text); withoutLetters(text) != text {
		e.Assume("in a cell such as B1, the letter was read as the row")
	}
	t.takeCages(first, e)
	return taken
}

func (t *reader) takeCages(first *table.Row, e entry.Entry) {
	h := t.found()
	e.Title, e.Line, e.Place = h.title, first.Line, first.Place(-1)
	t.out.addRules(e, h)
}

// readCoveringCages reads cages that cover a grid once. A few more may lie over
// them, while many more are the next puzzle.
func (t *reader) readCoveringCages(rows *cageRows) (e entry.Entry, taken int, err error) {
	count := cage.Leading(rows.item)
	if e, err = rows.list(count, 0).Read(t.settings()); count < 2 || err != nil || e.Assumptions != nil {
		return e, 0, nil
	}
	side, many := e.Puzzle.Side, count+count/2+1
	all := cage.Sound(rows.item, side, many)
	if all <= count || all == many {
		return e, rows.ends[count], nil
	}
	e, err = rows.list(all, side).Read(t.settings())
	e.Assume(fmt.Sprintf("the cages from %s lie over the others", rows.row(count)))
	return e, rows.ends[all], rows.row(0).Err(-1, err)
}

var errDamagedCage = errors.New("this row is laid out like the cages beside it, but its cells do not hang together in the grid or cannot make its sum")

// readPartialCages reads cages that do not cover a grid once. They may be meant
// so, or one of their rows may be damaged.
func (t *reader) readPartialCages(rows *cageRows) (e entry.Entry, taken int, err error) {
	// A few numbers may be anything: a lone cage needs more, and so do cages with no grid.
	const fewestNumbers, fewestCages = 5, 4
	first, side := rows.row(0), t.sideOfCages()
	count := cage.Sound(rows.item, side, maxCages)
	if count == 0 || count == 1 && len(rows.item(0)) < fewestNumbers {
		return e, 0, nil
	}
	style, alike := rows.style(count), count
	for r := rows.row(alike); r != nil && style.fits(r.Text); r = rows.row(alike) {
		alike++
	}
	// A fault takes the grid after the cages along with them.
	faulty := rows.ends[alike]
	if side == 0 {
		if side, faulty = gridAhead(t.rows, faulty, t.settings()); side == 0 && count < fewestCages {
			return e, 0, nil
		}
	}
	switch e, err = rows.list(count, side).Read(t.settings()); {
	case errors.Is(err, cage.ErrNone):
		return e, 0, nil
	case t.followsSkipped(first) && style.fits(t.skipped.Text):
		return e, faulty, t.skipped.Err(-1, errDamagedCage)
	case alike > count:
		return e, faulty, rows.row(count).Err(-1, errDamagedCage)
	case err != nil:
		return e, faulty, first.Err(-1, err)
	case side != 0:
		e.Assume(fmt.Sprintf("the rows from %s were read as %s, and the grid is not covered once", first, words.Count(count, "cage")))
	}
	return e, rows.ends[count], nil
}

// gridAhead finds a grid that starts so many rows ahead, or after a heading there,
// and counts the rows up to its end. If there is none, its side is 0.
func gridAhead(q *table.Queue, start int, o entry.Options) (side, end int) {
	const longestHeading = 3
	for i := start; i <= start+longestHeading && q.Peek(i) != nil; i++ {
		if q.Peek(i).Kind != table.Content {
			continue
		}
		if result := grid.Read(q.From(i), grid.Hints{}, o); result.Found() {
			return result.Entry.Puzzle.Side, i + result.Taken
		}
		if l := cutLine(q.Peek(i).Text, o); !l.listed && cell.SideOf(len(l.cells)) != 0 {
			return cell.SideOf(len(l.cells)), i + 1
		}
	}
	return 0, start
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
	t.takeCages(first, e)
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
	} else {
		t.suspectRather(fromtree.Find{Err: first.Err(-1, errors.New(problem))})
	}
}
