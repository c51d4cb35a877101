package booklet

import (
	"fmt"
	"slices"
	"strconv"

	"fixpoint/app/internal/headless/paged"
	"fixpoint/solver/technique"
	"fixpoint/widgets/render"
)

// A page of puzzles is rows of one or two slots. A puzzle that would be too small to
// write in, or whose words would not fit, takes a whole row, or more than one.

const (
	leastTextSize  = 6.5
	gutter         = 24
	mostTitleLines = 3
)

// leastCell is enough to write in: 5 mm, or 6 mm where a value may have two digits.
func leastCell(side int) float64 {
	if side > 9 {
		return 17
	}
	return 14
}

// A slot is the room for one puzzle.
type slot struct {
	width, height, textSize float64
}

// slotsFor lists the usual slot of a layout, and then ever larger ones up to the page.
func slotsFor(layout render.Layout) []slot {
	usual, page := layout.Areas()[0], render.Layout{Paper: layout.Paper, PerPage: 1}.Areas()[0]
	textSize := paged.RulesSize(layout.PerPage)
	slots := []slot{{usual.W, usual.H, textSize}}
	for height := usual.H; height < page.H+1; height += gutter + usual.H {
		slots = append(slots, slot{page.W, height, max(textSize, 9.5)})
	}
	return slices.Compact(slots)
}

// A placement is a puzzle laid out in a slot.
type placement struct {
	slot
	*entry
	titleLines, authorLines []string
	// text stands by the grid.
	text string
	// cell is the side of a cell, and whole says that no word is left out.
	cell  float64
	whole bool
}

func (s slot) titleStyle() render.TextStyle { return paged.Bold(1.4 * s.textSize) }

// numberWidth is the room left of the title.
func (p placement) numberWidth() float64 {
	return max(1.8*p.titleStyle().Size, p.titleStyle().Width(strconv.Itoa(p.number))+p.textSize) + 0.8*p.textSize
}

// headerHeight is that of the title, and under it the author and the grade.
func (p placement) headerHeight() float64 {
	return float64(len(p.titleLines))*paged.Pitch(p.titleStyle()) + float64(max(len(p.authorLines), 1))*paged.Pitch(paged.Plain(p.textSize)) + 0.7*p.textSize
}

// panel is not kept, as the grids of a long booklet would fill the memory.
func (p placement) panel() render.Panel {
	return render.Panel{Drawing: p.grid(nil), Text: p.text, TextSize: p.textSize, LeastTextSize: leastTextSize}
}

// place lays an entry out in a slot, with some words for its rules.
func place(e *entry, s slot, rules string) placement {
	p := placement{slot: s, entry: e, text: rules, whole: true}
	wrap := func(text string, style render.TextStyle, width float64) []string {
		p.whole = p.whole && len(paged.Wrap(style, text, width)) <= mostTitleLines
		return paged.Clipped(style, text, width, mostTitleLines)
	}
	width := s.width - p.numberWidth()
	p.titleLines = wrap(e.name(), s.titleStyle(), width)
	p.authorLines = wrap(byline(e.author), paged.Quiet(s.textSize), width-p.gradeWidth()-s.textSize)
	side, whole := p.panel().Fit(render.Rect{W: s.width, H: s.height - p.headerHeight()})
	p.cell, p.whole = side/e.cellsAcross(), p.whole && whole
	return p
}

// placeIn takes the first of some slots that is large enough, or else the last.
func placeIn(e *entry, slots []slot) (p placement) {
	for _, s := range slots {
		if p = place(e, s, e.rules); p.whole && p.cell >= leastCell(e.Side) {
			break
		}
	}
	return p
}

func addPuzzles(d *paged.Document, entries []*entry, perPage int) {
	slots := slotsFor(render.Layout{Paper: d.Paper, PerPage: perPage})
	var enlarged, small []int
	// free is what is left of the last row.
	var free render.Rect
	d.NewPage()
	for _, e := range entries {
		p := placeIn(e, slots)
		overflows := !p.whole
		if overflows {
			p = place(e, p.slot, "The rules are on the next page.")
		}
		if p.width > free.W+1 {
			free = d.Take(p.height)
			d.Skip(gutter)
		}
		e.page = d.Pages()
		p.add(d, render.Rect{X: free.X, Y: free.Y, W: p.width, H: p.height})
		free = after(free, p.width+gutter)
		if overflows {
			d.Heading(fmt.Sprintf("%d. %s", e.number, e.name()), 13, 0)
			d.Paragraph(byline(e.author), paged.Quiet(10))
			d.Paragraph(e.rules, paged.Plain(10))
			d.Skip(gutter)
		}
		if p.slot != slots[0] {
			enlarged = append(enlarged, e.number)
		}
		if p.cell < paged.SmallestCell {
			small = append(small, e.number)
		}
	}
	warn(d, enlarged, fmt.Sprintf("given more room, as the grid or the words are too much for %d a page", perPage))
	warn(d, small, "the grid prints small, even on a whole page")
}

func (p placement) add(d *paged.Document, area render.Rect) {
	d.Add(func(s render.Surface) {
		p.drawHeader(s, area)
		area := area
		area.Y, area.H = area.Y+p.headerHeight(), area.H-p.headerHeight()
		p.panel().Draw(s, area)
	})
}

func (p placement) drawHeader(s render.Surface, area render.Rect) {
	title, small := p.titleStyle(), paged.Quiet(p.textSize)
	badge := render.Rect{X: area.X, Y: area.Y + 0.25*title.Size, W: p.numberWidth() - 0.8*p.textSize, H: 1.8 * title.Size}
	render.FillRounded(s, badge, 2, render.Print().Ink)
	s.Text(strconv.Itoa(p.number), badge.Centre(), render.TextStyle{Colour: render.Print().Paper, Font: render.Bold, Size: title.Size})
	line := after(area, p.numberWidth())
	write := func(lines []string, style render.TextStyle) {
		for _, text := range lines {
			line.H = paged.Pitch(style)
			paged.Write(s, text, line, style)
			line.Y += line.H
		}
	}
	write(p.titleLines, title)
	p.drawGrade(s, render.Rect{X: line.X, Y: line.Y, W: line.W, H: paged.Pitch(small)})
	write(p.authorLines, small)
}

// pipPitch is the room for each of a grade's dots, in heights of the text.
const pipPitch = 0.8

func (p placement) gradeWidth() float64 {
	width := paged.Plain(p.textSize).Width(p.grade())
	if p.Rated() {
		width += (float64(len(technique.Grades()))*pipPitch + 0.3) * p.textSize
	}
	return width
}

// drawGrade writes the grade, with a dot filled in for each up to it. It stands at
// the right of an author, and else under the title.
func (p placement) drawGrade(s render.Surface, line render.Rect) {
	if p.authorLines != nil {
		line = after(line, line.W-p.gradeWidth())
	}
	paged.Write(s, p.grade(), line, paged.Plain(p.textSize))
	if !p.Rated() {
		return
	}
	grades, radius := technique.Grades(), 0.3*p.textSize
	for i := range grades {
		at := render.Point{X: line.X + p.gradeWidth() - radius - float64(len(grades)-1-i)*pipPitch*p.textSize, Y: line.Centre().Y}
		if s.FillCircle(at, radius, render.Print().Ink); i > slices.Index(grades, p.Rating.Grade()) {
			s.FillCircle(at, radius-0.5, render.Print().Paper)
		}
	}
}
