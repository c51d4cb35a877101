package fromtable

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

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
	if len(first.Text) > cage.MaxText || !strings.ContainsFunc(first.Text, unicode.IsDigit) {
		return 0
	}
	rows := newCageRows(t.rows, 1, cage.Numbers)
	e, taken, err := t.readCoveringCages(rows)
	if taken == 0 {
		e, taken = t.readLabelledCages()
	}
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
	e, err = rows.list(count, 0).Read(t.settings())
	if covers := count > 1 && err == nil && e.Assumptions == nil; !covers {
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

// readLabelledCages reads cages among any words and marks, perhaps after a serial
// number or over two rows. They must cover a grid and add up to its total.
func (t *reader) readLabelledCages() (entry.Entry, int) {
	afterSerial := func(text string) []int {
		numbers := cage.AllNumbers(text)
		return numbers[min(1, len(numbers)):]
	}
	for _, rows := range []*cageRows{newCageRows(t.rows, 1, cage.AllNumbers), newCageRows(t.rows, 1, afterSerial), newCageRows(t.rows, 2, cage.AllNumbers)} {
		e, taken, err := t.readCoveringCages(rows)
		if taken > 0 && err == nil && addsUp(e.Puzzle) {
			return e, taken
		}
	}
	return entry.Entry{}, 0
}

var errDamagedCage = errors.New("this row is laid out like the cages beside it, but its cells do not hang together in the grid or cannot make its sum")

// readPartialCages reads cages that do not cover a grid once. They may be meant
// so, or one of their rows may be damaged.
func (t *reader) readPartialCages(rows *cageRows) (e entry.Entry, taken int, err error) {
	// A few numbers may be anything, such as a date, so they need a grid beside them.
	const fewestCages = 4
	first, side := rows.row(0), t.sideOfCages()
	count := cage.Sound(rows.item, side, maxCages)
	if count == 0 {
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
	list := rows.list(count, side)
	if count == 1 {
		list.Forms = cage.Paired
	}
	switch e, err = list.Read(t.settings()); {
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
	if !ok || !addsUp(e.Puzzle) {
		return 0
	}
	t.takeCages(first, e)
	return taken
}

// addsUp reports whether the sums of the cages make that of a full grid.
func addsUp(p sudoku.Puzzle) bool {
	total := 0
	for _, c := range p.Cages {
		total += c.Sum
	}
	return total == p.Side*p.Side*(p.Side+1)/2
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
	mayBeCage := func(r *table.Row) bool {
		return len(cage.Numbers(r.Text)) > 1 || t.out.held != nil && len(cage.AllNumbers(r.Text)) > 4 && !looksLikeCode(r.Text)
	}
	if t.followsSkipped(first) && mayBeCage(t.skipped) {
		return // it has been said
	}
	for i := range fewestRows {
		if r := t.rows.Peek(i); r == nil || !mayBeCage(r) {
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
