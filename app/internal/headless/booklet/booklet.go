package booklet

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"fixpoint/app/internal/headless/grading"
	"fixpoint/app/internal/headless/paged"
	"fixpoint/internal/words"
	"fixpoint/widgets/render"
)

// Options say what a booklet holds, and how it looks.
type Options struct {
	// Title and Author are the booklet's own.
	Title, Author string
	Layout        render.Layout
	Puzzles       Selection
	// Solutions adds them at the back.
	Solutions bool
}

// UsualPerPage is the number of puzzles on a page, unless the user gives another.
const UsualPerPage = 4

// An entry is a puzzle of a booklet.
type entry struct {
	puzzle
	// finding is zero if the puzzle has not been rated.
	finding
	number, page int
}

// grade is the entry's grade and rating, or what is true in their place.
func (e *entry) grade() string {
	if e.Rated() || e.isFaulty() {
		return e.Label()
	}
	return "Not rated"
}

// isFaulty reports whether the puzzle, as printed, is sure to have no solution or several.
func (e *entry) isFaulty() bool {
	return e.Ending == grading.NoSolution || e.Ending == grading.Several && !e.ownRules
}

// Booklet lays out a title page, the puzzles and their solutions. A puzzle that Rate
// has not come to has neither a grade nor a solution.
func (c *Collection) Booklet(o Options) (*paged.Document, error) {
	indexes, err := c.choose(o.Puzzles)
	if err = cmp.Or(err, o.Layout.Validate()); err != nil {
		return nil, err
	}
	d := &paged.Document{Paper: o.Layout.Paper, Cover: true}
	d.Title = cmp.Or(words.OnOneLine(d.Printable("title", o.Title)), "Sudoku")
	d.Footer = d.Title
	entries := c.entries(d, indexes)
	if entries == nil {
		return nil, errors.New("a booklet holds Sudokus, and there is none whose rules are complete")
	}
	warnOfGaps(d, entries, o.Solutions)
	var solutionsPage *int
	if o.Solutions {
		solutionsPage = new(int)
	}
	addCover(d, words.OnOneLine(d.Printable("author", o.Author)), entries, solutionsPage)
	addPuzzles(d, entries, o.Layout.PerPage)
	if o.Solutions {
		*solutionsPage = d.Pages() + 1
		addSolutions(d, entries)
	}
	return d, nil
}

func (c *Collection) entries(d *paged.Document, indexes []int) (entries []*entry) {
	var others, incomplete []int
	unprintable := map[string][]int{}
	for _, i := range indexes {
		switch sheet := c.sheets[i]; {
		case sheet.Problem != "":
			others = append(others, i+1)
		case sheet.Puzzle.Validate() != nil:
			incomplete = append(incomplete, i+1)
		default:
			p, parts := printed(sheet)
			e := &entry{puzzle: p, number: len(entries) + 1}
			for _, part := range parts {
				unprintable[part] = append(unprintable[part], e.number)
			}
			if f := c.findings[i].Load(); f != nil {
				e.finding = *f
			}
			entries = append(entries, e)
		}
	}
	for _, part := range slices.Sorted(maps.Keys(unprintable)) {
		warn(d, unprintable[part], paged.Unprintable(part))
	}
	// These have no number in the booklet, and another puzzle may have theirs.
	for _, left := range []struct {
		numbers []int
		cause   string
	}{{others, "a booklet holds only Sudokus"}, {incomplete, "the rules are not complete"}} {
		if left.numbers != nil {
			d.Warn(fmt.Sprintf("the collection's %s: left out, as %s", numbered(left.numbers), left.cause))
		}
	}
	return entries
}

// warnOfGaps names the puzzles that lack a grade or a solution, by their cause.
func warnOfGaps(d *paged.Document, entries []*entry, solutions bool) {
	numbers := map[grading.Ending][]int{}
	for _, e := range entries {
		numbers[e.Ending] = append(numbers[e.Ending], e.number)
	}
	neither := "no grade"
	if solutions {
		neither = "no grade or solution"
	}
	warn(d, numbers[grading.Several], neither+", as the rules that Fixpoint enforces leave several solutions")
	warn(d, numbers[grading.NoSolution], "no grade, as there is no solution")
	warn(d, numbers[grading.Undecided], neither+", as the search reached its limit")
	warn(d, numbers[grading.Invalid], neither+", as the rules cannot be searched")
	warn(d, numbers[""], neither+", as the rating was not finished")
	warn(d, numbers[grading.Stuck], "no grade, as the techniques are not enough")
	warn(d, numbers[grading.Unfinished], "no grade, as the rating reached its limit")
	warn(d, numbers[grading.Full], "no grade, as every cell is given")
}

// warn says something of the puzzles with some numbers, if there are any.
func warn(d *paged.Document, numbers []int, text string) {
	if len(numbers) > 0 {
		d.Warn(numbered(numbers) + ": " + text)
	}
}

// numbered names some puzzles, as in "puzzles 1, 4 and 7".
func numbered(numbers []int) string {
	const mostNamed = 6
	var names []string
	for _, number := range numbers[:min(len(numbers), mostNamed)] {
		names = append(names, strconv.Itoa(number))
	}
	if more := len(numbers) - len(names); more > 0 {
		names = append(names, words.Grouped(more)+" more")
	}
	if len(numbers) == 1 {
		return "puzzle " + names[0]
	}
	return "puzzles " + words.List(names)
}
