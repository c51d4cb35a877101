package fromtable

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/limit"
	"fixpoint/storage/formats/internal/table"
)

// A collection remembers enough of a run of one-line puzzles to tell a damaged
// line from a title.
type collection struct {
	// last is the index of the last row of the run, good or bad.
	last, side int
	// header names the fields of a table.
	header    []string
	separator byte
	// length counts the puzzles on consecutive lines, up to the last.
	length int
	// titled says that a line came before them, and solved that lines have solutions.
	titled, solved bool
}

func (c collection) reaches(l *table.Row) bool { return c.last > 0 && c.last == l.Index-1 }

// goesOn reports whether a line is plainly one more puzzle like the last.
func (c collection) goesOn(l *table.Row, r oneLine) bool {
	return c.side*c.side == len(r.cells) && (c.reaches(l) || cell.Repeats(r.cells))
}

// admit refuses a row that damage has turned into another puzzle. It is told
// whether a puzzle should have stood before the row's first grid.
func (c *collection) admit(r *table.Row, e entry.Entry, displaced bool) error {
	p := e.Puzzle
	if displaced && e.Solution == nil && cell.IsFull(p) {
		return errors.New("there is a solution, but its puzzle is missing")
	}
	if !c.reaches(r) {
		c.length, c.titled = 0, r.Index > 1
	} else if c.side > p.Side && cell.Clash(p, p.Givens) {
		return fmt.Errorf("there are %d cells, where the lines before have %d", len(p.Givens), c.side*c.side)
	}
	c.length, c.solved = c.length+1, e.Solution != nil
	return nil
}

// badLine says what is wrong with the next line, which holds no puzzle, if it
// seems that it was meant to.
func (c collection) badLine(q *table.Queue) error {
	l := q.Peek(0)
	if len(l.Text) > limit.LineBytes {
		return fmt.Errorf("the line has %d characters, too many for a grid within the limit of %d×%[2]d", len(l.Text), sudoku.MaxSide)
	}
	if hasRounded(l.Text) {
		return errors.New("a spreadsheet has rounded the puzzle to a number such as 4.3E+78: import its column as text, and save it again")
	}
	cells := cutLine(l.Text, entry.Options{}).cells
	written := cell.Count(cells, func(t cell.Token) bool { return !t.IsBlankMark() })
	switch near := c.reaches(l) || isPuzzleLine(q.Peek(1)); {
	case written > 0 && cell.SideOf(len(cells)) == 0 && (len(cells) >= 20 || near && len(cells) >= 12):
		return cell.ErrCount(len(cells))
	case c.reaches(l) && c.side > 0 && isCutShort(l.Text):
		return fmt.Errorf("there are %d cells, where the lines before have %d", len(l.Text), c.side*c.side)
	case c.reaches(l) && c.side > 0 && isPuzzleLine(q.Peek(1)) && !c.isTitle(q):
		return fmt.Errorf("%.40q is not a puzzle (start the line with # if it is a comment)", strings.TrimSpace(l.Text))
	}
	return nil
}

// isCutShort tells the first few cells of a puzzle from a count, a date or an ellipsis.
func isCutShort(text string) bool {
	return cell.IsDigitsAndDots(text) && strings.Contains(text, "..") && strings.Trim(text, ".") != ""
}

// isTitle reports whether prose between two puzzles names the ones after it.
func (c collection) isTitle(q *table.Queue) bool {
	after := q.Peek(2)
	return strings.HasSuffix(strings.TrimSpace(q.Peek(0).Text), ":") ||
		c.length == 1 && !isPuzzleLine(after) && (c.titled || after != nil && after.Kind == table.Content)
}

func isPuzzleLine(l *table.Row) bool {
	return l != nil && l.Kind == table.Content && cell.SideOf(len(cutCompact(cell.Words(l.Text[:min(len(l.Text), limit.LineBytes)]), entry.Options{}).cells)) != 0
}

func hasRounded(text string) bool {
	return strings.Contains(text, "E+") && slices.ContainsFunc(cell.Words(text), isRounded)
}

func isRounded(field string) bool {
	mantissa, exponent, _ := strings.Cut(field, "E+")
	return len(exponent) >= 2 && exponent[0] != '0' && cell.IsDigits(exponent) && cell.IsDigits(strings.Replace(mantissa, ".", "", 1))
}
