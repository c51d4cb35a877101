package render

import (
	"image"
	"slices"

	"fixpoint/internal/words"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// notes are what stands by a printed grid, laid out for a width and a size of text:
// a key, and then the rules.
type notes struct {
	style TextStyle
	// key has a row for each line of entries, and lines has one for each line of text.
	key   [][]keyEntry
	lines []string
}

// A keyEntry names a kind of rule. Once laid out, it is x from the left.
type keyEntry struct {
	kind  rule.Kind
	title string
	x     float64
}

// These are in heights of the text.
const (
	linePitch  = 1.3
	keyPitch   = 2.0
	swatchCell = 1.7
)

// key lists the switches, which have nothing on the grid, and then the kinds whose
// look a solver may not know.
func (g Grid) key() (entries []keyEntry) {
	for _, kind := range g.keyKinds() {
		entry := keyEntry{kind: kind, title: kind.Title()}
		if kind == rule.Whispers {
			entry.title = whispersTitle(g.Puzzle)
		}
		entries = append(entries, entry)
	}
	return entries
}

// whispersTitle goes by the lines' least difference, as setters do.
func whispersTitle(p sudoku.Puzzle) string {
	allHave := func(difference int) bool {
		return !slices.ContainsFunc(p.Rules, func(r rule.Rule) bool { return r.Kind == rule.Whispers && r.Number != difference })
	}
	switch german := rule.New(rule.Whispers, p.Side).Number; {
	case allHave(german):
		return rule.Whispers.Title()
	case allHave(german - 1):
		return "Dutch whispers"
	}
	return "Whispers"
}

func (g Grid) keyKinds() []rule.Kind {
	has := map[rule.Kind]bool{}
	for _, r := range g.Puzzle.Rules {
		has[r.Kind] = true
	}
	return slices.DeleteFunc(rule.Kinds(), func(kind rule.Kind) bool {
		_, indexes := indexerLooks[kind]
		switch {
		case !has[kind], kind == rule.Arrow:
			return true
		case kind == rule.Thermometer:
			return !has[rule.SlowThermometer]
		}
		return !indexes && kind != rule.ExtraRegion && slices.Contains([]rule.Shape{rule.Cell, rule.Pair, rule.Corner, rule.Group}, kind.Shape())
	})
}

// swatchCells is the width of a kind's picture in the key.
func swatchCells(kind rule.Kind) int {
	switch kind.Shape() {
	case rule.Switch:
		return 0
	case rule.Line:
		return 3
	}
	return 1
}

func layNotes(key []keyEntry, text string, width, size float64) notes {
	n := notes{style: TextStyle{Colour: Print().Ink, Size: size, Align: Left}}
	x, bold := width, TextStyle{Font: Bold, Size: size}
	for _, entry := range key {
		taken := (float64(swatchCells(entry.kind))*swatchCell+0.3)*size + bold.Width(entry.title)
		if x+taken > width {
			n.key, x = append(n.key, nil), 0
		}
		row := &n.key[len(n.key)-1]
		entry.x, x = x, x+taken+1.2*size
		*row = append(*row, entry)
	}
	n.lines = words.Wrap(text, width, n.style.Width)
	return n
}

// pitch is the room that a line takes. A blank one only parts paragraphs.
func (n notes) pitch(line string) float64 {
	if line == "" {
		return n.style.Size / 2
	}
	return n.style.Size * linePitch
}

func (n notes) height() float64 {
	height := n.style.Size * keyPitch * float64(len(n.key))
	for _, line := range n.lines {
		height += n.pitch(line)
	}
	return height
}

// cut drops the text that is below a height, but for its first line, and ends what is
// left with an ellipsis.
func (n *notes) cut(width, height float64) {
	height -= notes{style: n.style, key: n.key}.height()
	for i, line := range n.lines {
		if height -= n.pitch(line); height < 0 && i > 0 {
			n.lines = append(n.lines[:i-1], shorten(n.lines[i-1]+" …", n.style, width))
			return
		}
	}
}

func (n notes) draw(s Surface, at Point, theme Theme) {
	size, bold := n.style.Size, n.style
	bold.Font = Bold
	for _, row := range n.key {
		for _, entry := range row {
			middle := at.plus(Point{entry.x, size * keyPitch / 2})
			if cells := swatchCells(entry.kind); cells > 0 {
				drawSwatch(s, entry.kind, middle, size*swatchCell, theme)
				middle.X += (float64(cells)*swatchCell + 0.3) * size
			}
			s.Text(entry.title, middle, bold)
		}
		at.Y += size * keyPitch
	}
	for _, line := range n.lines {
		if line != "" {
			s.Text(line, at.plus(Point{Y: size * linePitch / 2}), n.style)
		}
		at.Y += n.pitch(line)
	}
}

// drawSwatch draws a kind's look without a grid, rightwards from a point.
func drawSwatch(s Surface, kind rule.Kind, left Point, cellSize float64, theme Theme) {
	const side = 3
	cells, corner := []int{0, 1, 2}, image.Point{}
	switch kind.Shape() {
	case rule.Cell, rule.Group, rule.Copies:
		cells = cells[:1]
	case rule.Outside:
		corner = image.Pt(-1, 0)
	case rule.OutsideDiagonal:
		cells, corner = []int{0, 4, 8}, image.Pt(-1, -1)
	}
	g := Grid{Puzzle: sudoku.NewLatin(side).Adding(sampleRule(kind, side, cells...))}
	origin := left.minus(stepOf(corner).plus(Point{Y: 0.5}).times(cellSize))
	p := painter{plan: newPlan(g, theme), surface: s, origin: origin, size: cellSize}
	for i, f := range p.figures {
		if f.text != "" { // a number would pass for a clue
			p.figures[i].text = "n"
		}
	}
	if decor := p.decorOf(0); decor.shade.A != 0 {
		s.FillRect(p.box(0), decor.shade)
		for _, tag := range decor.tags {
			s.Text(tag, p.box(0).Centre(), TextStyle{Colour: p.theme.Muted, Font: Bold, Size: cellSize / 2})
		}
	}
	p.paintFigures(p.everyFigure, underDrawings, onEdges)
}
