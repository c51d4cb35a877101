package render

import (
	"cmp"
	"strings"

	"fixpoint/internal/words"
)

// A Drawing draws itself within an area, as a Grid does.
type Drawing interface {
	Draw(s Surface, area Rect, theme Theme)
}

// A Panel is a drawing under its caption. A Grid also gets a key, which names its
// switches and tells its lines, outside clues and shades apart.
type Panel struct {
	Caption string
	Drawing Drawing
	// Author follows the caption. Text, such as the rules, is wrapped below or
	// beside the drawing.
	Author, Text string
	// TextSize is the size of the text and the key, unless they must shrink to fit.
	// At 0 it follows the panel's width. They never shrink below LeastTextSize.
	TextSize, LeastTextSize float64
}

// CaptionShare is the height of a caption, as a share of its panel's width.
const CaptionShare = 0.075

const (
	// A drawing gives way to its notes until it has leastShare of its size. Then
	// they shrink, as far as leastTextShare of theirs.
	leastShare, leastTextShare = 0.6, 0.65
	// narrowestNotes is the least width, in heights of the text, of notes beside a drawing.
	narrowestNotes = 16
)

// A panelLayout places the parts of a panel.
type panelLayout struct {
	caption, drawing Rect
	notes            notes
	notesAt          Point
	// cut says that some of the text is left out.
	cut bool
}

func (p Panel) key() []keyEntry {
	if grid, ok := p.Drawing.(Grid); ok {
		return grid.key()
	}
	return nil
}

func (p Panel) captionShare() float64 {
	if p.Caption == "" && p.Author == "" {
		return 0
	}
	return CaptionShare
}

func (p Panel) textSize(width float64) float64 { return cmp.Or(p.TextSize, width/40) }

// Extent returns the room that the panel takes above and below a drawing of some width.
func (p Panel) Extent(width float64) (above, below float64) {
	size := p.textSize(width)
	if below = layNotes(p.key(), p.Text, width, size).height(); below > 0 {
		below += size / 2
	}
	return width * p.captionShare(), below
}

// Fit returns the side of the drawing in an area, and whether all the text is shown.
func (p Panel) Fit(area Rect) (side float64, whole bool) {
	l := p.layOut(area)
	return l.drawing.W, !l.cut
}

func (p Panel) layOut(area Rect) (l panelLayout) {
	share, key := p.captionShare(), p.key()
	full := min(area.W, area.H/(1+share))
	place := func(left, top, side float64) {
		l.caption, l.drawing = Rect{left, top, side, full * share}, Rect{left, top + full*share, side, side}
	}
	if len(key) == 0 && strings.TrimSpace(p.Text) == "" {
		place(area.Centre().X-full/2, area.Centre().Y-full*(1+share)/2, full)
		return l
	}
	height, usual := area.H-full*share, p.textSize(area.W)
	for size := usual; ; size *= 0.93 {
		gap := size / 2
		below := layNotes(key, p.Text, area.W, size)
		side := min(full, height-gap-below.height())
		// Beside the drawing, the notes take as narrow a column as holds them.
		for width := narrowestNotes * size; ; width *= 1.15 {
			left := min(full, area.W-width-2*gap)
			if left <= max(side, leastShare*full) {
				break
			}
			if l.notes = layNotes(key, p.Text, area.W-left-2*gap, size); l.notes.height() <= height {
				place(area.X, area.Y, left)
				l.caption.W, l.notesAt = area.W, Point{area.X + left + 2*gap, l.drawing.Y}
				return l
			}
		}
		l.cut = side < leastShare*full
		if l.cut && size*0.93 >= max(leastTextShare*usual, p.LeastTextSize) {
			l.cut = false
			continue
		}
		side = max(side, leastShare*full)
		place(area.Centre().X-side/2, area.Y, side)
		// Notes keep to the drawing's width if that takes no more room.
		l.notes, l.notesAt = layNotes(key, p.Text, side, size), Point{l.drawing.X, l.drawing.Y + side + gap}
		if l.cut || l.notes.height() > height-side-gap+size/100 {
			l.notes, l.notesAt.X, l.caption.X, l.caption.W = below, area.X, area.X, area.W
		}
		if l.cut {
			l.notes.cut(area.W, height-side-gap)
		}
		return l
	}
}

// Draw draws the panel for white paper, with the largest square drawing that fits an area.
func (p Panel) Draw(s Surface, area Rect) {
	l := p.layOut(area)
	theme := Print()
	if grid, ok := p.Drawing.(Grid); ok {
		theme.patterned = grid.linesLookAlike()
	}
	p.drawCaption(s, l.caption)
	p.Drawing.Draw(s, l.drawing, theme)
	l.notes.draw(s, l.notesAt, theme)
}

func (p Panel) drawCaption(s Surface, box Rect) {
	title, byline := words.OnOneLine(p.Caption), words.OnOneLine(p.Author)
	if byline != "" {
		byline = "by " + byline
	}
	bold := TextStyle{Colour: Print().Ink, Font: Bold, Size: box.H * 0.55, Align: Left}
	plain := TextStyle{Colour: Print().Muted, Size: bold.Size * 0.75, Align: Left}
	gap := 0.0
	if title != "" && byline != "" {
		gap = bold.Size / 2
	}
	scale := min(1, max(box.W/(bold.Width(title)+gap+plain.Width(byline)), 0.6))
	bold.Size, plain.Size, gap = bold.Size*scale, plain.Size*scale, gap*scale
	at := Point{box.X, box.Y + box.H*0.45}
	if title != "" {
		title = shorten(title, bold, box.W-gap-min(plain.Width(byline), box.W/3))
		s.Text(title, at, bold)
	}
	if taken := bold.Width(title) + gap; byline != "" {
		s.Text(shorten(byline, plain, box.W-taken), at.plus(Point{taken, bold.Baseline(0) - plain.Baseline(0)}), plain)
	}
}

// shorten cuts a text that is too wide, and ends it with an ellipsis.
func shorten(text string, style TextStyle, width float64) string {
	const longest = 200 // more than ever fit
	for runes := []rune(text); len(runes) > 0 && style.Width(text) > width*1.001; {
		runes = runes[:min(len(runes)-1, longest)]
		text = string(runes) + "…"
	}
	return text
}
