package fromtable

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cage"
	"fixpoint/storage/formats/internal/table"
)

const maxCages = sudoku.MaxSide * sudoku.MaxSide

// cageRows looks ahead at rows that may be cages. Comments and short gaps may
// lie between them.
type cageRows struct {
	queue *table.Queue
	// span is how many rows a cage takes, and numbers reads their text.
	span    int
	numbers func(text string) []int
	// items holds the numbers of each, and ends counts the rows before and up to each.
	items [][]int
	ends  []int
}

func newCageRows(q *table.Queue, span int, numbers func(text string) []int) *cageRows {
	return &cageRows{queue: q, span: span, numbers: numbers, ends: []int{0}}
}

// row returns the last row of an item, or nil past the last.
func (c *cageRows) row(i int) *table.Row {
	const longestGap = 3
	var texts []string
	for at := c.ends[len(c.items)]; len(c.items) <= i; at++ {
		r := c.queue.Peek(at)
		if r == nil || at > c.ends[len(c.items)]+longestGap || i >= maxCages {
			return nil
		}
		if r.Kind != table.Content {
			continue
		}
		c.queue.Spend(r)
		if texts = append(texts, table.WithoutRemark(r.Text)); len(texts) == c.span {
			c.items, c.ends = append(c.items, c.numbers(withoutLetters(strings.Join(texts, " ")))), append(c.ends, at+1)
			texts = nil
		}
	}
	return c.queue.Peek(c.ends[i+1] - 1)
}

func (c *cageRows) item(i int) []int {
	if c.row(i) == nil {
		return nil
	}
	return c.items[i]
}

func (c *cageRows) list(count, side int) cage.List {
	return cage.List{Items: c.items[:count], Forms: cage.Forms, Side: side}
}

var letteredCell = regexp.MustCompile(`\b[A-Qa-q]\d\d?\b`)

// withoutLetters rewrites cells such as B1 as numbers, unless they are as in "r2 c1".
func withoutLetters(text string) string {
	if len(text) > cage.MaxText || strings.ContainsAny(text, "Rr") {
		return text
	}
	return letteredCell.ReplaceAllStringFunc(text, func(name string) string {
		return fmt.Sprintf("%d,%s", strings.ToUpper(name)[0]-'A'+1, name[1:])
	})
}

// A cageStyle counts, for each character that is no digit, the cages that have it.
type cageStyle struct {
	cages int
	marks map[rune]int
}

func (c *cageRows) style(count int) cageStyle {
	s := cageStyle{count, map[rune]int{}}
	for i := range count {
		marks, _ := marksOf(c.row(i).Text)
		for mark := range marks {
			s.marks[mark]++
		}
	}
	return s
}

// fits reports whether a row is written like the cages, but for one slip.
func (s cageStyle) fits(text string) bool {
	marks, numbers := marksOf(text)
	for mark, cages := range s.marks {
		if cages == s.cages && !marks[mark] && !unicode.IsLetter(mark) {
			return false
		}
		delete(marks, mark)
	}
	return len(marks) <= 1 && numbers >= 3
}

// marksOf returns the characters of a row besides its numbers, and counts those.
func marksOf(text string) (marks map[rune]bool, numbers int) {
	text, marks = withoutLetters(strings.TrimSpace(table.WithoutRemark(text))), map[rune]bool{}
	inNumber := false
	for _, r := range text {
		if !unicode.IsDigit(r) {
			marks[r] = true
		} else if !inNumber {
			numbers++
		}
		inNumber = unicode.IsDigit(r)
	}
	return marks, numbers
}
