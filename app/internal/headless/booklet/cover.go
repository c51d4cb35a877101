package booklet

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fixpoint/app/internal/headless/grading"
	"fixpoint/app/internal/headless/paged"
	"fixpoint/internal/words"
	"fixpoint/solver/technique"
	"fixpoint/widgets/render"
)

const (
	coverIndent = 56
	rowHeight   = 17
)

// addCover adds the title page. It reads the pages of the entries and of the
// solutions only when it is drawn, as they are not known yet. The latter is nil
// in a booklet without solutions.
func addCover(d *paged.Document, author string, entries []*entry, solutionsPage *int) {
	centred := func(text string, style render.TextStyle) { d.Paragraph(text, paged.Aligned(style, render.Centre)) }
	addEmblem(d, d.Take(125))
	title := paged.Bold(36)
	for title.Size > 16 && len(paged.Wrap(title, d.Title, d.Area().W)) > 2 {
		title.Size -= 2
	}
	centred(d.Title, title)
	d.Skip(4)
	centred(byline(author), paged.Plain(16))
	d.Skip(18)
	holds := words.GroupedCount(len(entries), "puzzle")
	if solutionsPage != nil && slices.ContainsFunc(entries, func(e *entry) bool { return e.solution != nil }) {
		holds += ", with solutions at the back"
	}
	centred(holds, paged.Plain(13))
	centred(kinds(entries), paged.Quiet(11))
	d.Skip(26)

	const noteHeight = 34
	if float64(len(entries)+2)*rowHeight+noteHeight <= d.Room() {
		addContents(d, entries, solutionsPage)
	} else {
		addGradeCounts(d, entries)
	}
	if slices.ContainsFunc(entries, (*entry).Rated) {
		d.Skip(max(d.Room()-noteHeight+8, 0))
		centred("A rating is that of the hardest step that the puzzle needs, on the scale of Sudoku Explainer.\n"+scale(), paged.Quiet(8))
	}
}

// addEmblem draws a box of nine cells at the foot of a strip.
func addEmblem(d *paged.Document, strip render.Rect) {
	const cell, gap = 13, 2.5
	left, top := strip.Centre().X-1.5*cell-gap, strip.Y+strip.H-3*(cell+gap)-24
	d.Add(func(s render.Surface) {
		for i := range 9 {
			square := render.Rect{X: left + float64(i%3)*(cell+gap), Y: top + float64(i/3)*(cell+gap), W: cell, H: cell}
			if i%4 == 0 {
				s.FillRect(square, render.Print().Ink)
			} else {
				render.Frame(s, square, render.Stroke{Colour: render.Print().Ink, Width: 0.8})
			}
		}
	})
}

// kinds lists the kinds of puzzle, the commonest first.
func kinds(entries []*entry) string {
	const mostNamed = 6
	var names []string
	counts := map[string]int{}
	for _, e := range entries {
		name := e.kind()
		if counts[name]++; counts[name] == 1 {
			names = append(names, name)
		}
	}
	slices.SortStableFunc(names, func(a, b string) int { return cmp.Compare(counts[b], counts[a]) })
	if len(names) > mostNamed {
		names = append(names[:mostNamed], "more")
	}
	return words.List(names)
}

func scale() string {
	var grades []string
	for _, grade := range technique.Grades() {
		grades = append(grades, fmt.Sprint(grading.Title(grade), " ", grade.Ratings()))
	}
	return strings.Join(grades, " · ")
}

// coverRow takes a row of the cover's table.
func coverRow(d *paged.Document) render.Rect {
	row := d.Take(rowHeight)
	row.X, row.W = row.X+coverIndent, row.W-2*coverIndent
	d.Underline(row)
	return row
}

// after returns what is left of a box after some width.
func after(box render.Rect, width float64) render.Rect {
	box.X, box.W = box.X+width, box.W-width
	return box
}

func writePage(d *paged.Document, row render.Rect, page *int) {
	d.Add(func(s render.Surface) {
		paged.Write(s, strconv.Itoa(*page), row, paged.Aligned(paged.Plain(10), render.Right))
	})
}

func addContents(d *paged.Document, entries []*entry, solutionsPage *int) {
	const nameAt, gradeWidth = 24, 140
	row := coverRow(d)
	gradeAt := row.W - gradeWidth
	d.Write("Puzzle", after(row, nameAt), paged.Bold(9))
	d.Write("Grade", after(row, gradeAt), paged.Bold(9))
	d.Write("Page", row, paged.Aligned(paged.Bold(9), render.Right))
	for _, e := range entries {
		row = coverRow(d)
		d.Write(strconv.Itoa(e.number), row, paged.Bold(10))
		d.Write(paged.Clipped(paged.Plain(10), e.name(), gradeAt-nameAt-10, 1)[0], after(row, nameAt), paged.Plain(10))
		d.Write(e.grade(), after(row, gradeAt), paged.Plain(10))
		writePage(d, row, &e.page)
	}
	if solutionsPage != nil {
		row = coverRow(d)
		d.Write("Solutions", after(row, nameAt), paged.Plain(10))
		writePage(d, row, solutionsPage)
	}
}

// addGradeCounts stands in for contents that are too long for the page.
func addGradeCounts(d *paged.Document, entries []*entry) {
	counts := map[technique.Grade]int{}
	for _, e := range entries {
		if e.Rated() {
			counts[e.Rating.Grade()]++
		}
	}
	add := func(name string, count int) {
		if count > 0 {
			row := coverRow(d)
			d.Write(name, row, paged.Plain(10))
			d.Write(words.GroupedCount(count, "puzzle"), row, paged.Aligned(paged.Plain(10), render.Right))
		}
	}
	unrated := len(entries)
	for _, grade := range technique.Grades() {
		add(grading.Title(grade), counts[grade])
		unrated -= counts[grade]
	}
	add("Not rated", unrated)
}
