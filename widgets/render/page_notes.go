package render

import (
	"image"
	"slices"
	"strings"
	"unicode/utf8"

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

// A keyEntry is a kind of rule, so far from the left.
type keyEntry struct {
	kind rule.Kind
	x    float64
}

// These are in heights of the text.
const (
	linePitch  = 1.3
	keyPitch   = 2.0
	swatchCell = 1.7
)

// keyKinds lists the switches, which have nothing on the grid, and then the kinds
// whose look a solver may not know.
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

func layNotes(kinds []rule.Kind, text string, width, size float64) notes {
	n := notes{style: TextStyle{Colour: Print().Ink, Size: size, Align: Left}}
	x, bold := width, TextStyle{Font: Bold, Size: size}
	for _, kind := range kinds {
		taken := (float64(swatchCells(kind))*swatchCell+0.3)*size + bold.Width(kind.Title())
		if x+taken > width {
			n.key, x = append(n.key, nil), 0
		}
		row := &n.key[len(n.key)-1]
		*row, x = append(*row, keyEntry{kind, x}), x+taken+1.2*size
	}
	n.lines = n.style.Wrap(text, width)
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

// split returns the notes that fit a height, with at least one line, and the rest.
func (n notes) split(height float64) (first, rest notes) {
	first, rest = notes{style: n.style, key: n.key}, notes{style: n.style}
	fit := 0
	for height -= first.height(); fit < len(n.lines) && (fit == 0 || height >= n.pitch(n.lines[fit])); fit++ {
		height -= n.pitch(n.lines[fit])
	}
	first.lines, rest.lines = n.lines[:fit], n.lines[fit:]
	return first, rest
}

// cut drops the text that is below a height, and ends what is left with an ellipsis.
func (n *notes) cut(width, height float64) {
	if first, rest := n.split(height); len(rest.lines) > 0 {
		last := &first.lines[len(first.lines)-1]
		*last, *n = shorten(*last+" …", n.style, width), first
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
			s.Text(entry.kind.Title(), middle, bold)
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

// Wrap breaks a text into lines no wider than a width, between words where it can.
// It keeps the text's own line ends, and one blank line of any run of them.
func (s TextStyle) Wrap(text string, width float64) (lines []string) {
	var line []byte
	space, taken := s.Width(" "), 0.0
	endLine := func() { lines, line, taken = append(lines, string(line)), line[:0], 0 }
	for paragraph := range strings.Lines(strings.TrimSpace(text)) {
		for word := range strings.FieldsSeq(paragraph) {
			if len(line) > 0 && taken+space+s.Width(word) > width {
				endLine()
			} else if len(line) > 0 {
				line, taken = append(line, ' '), taken+space
			}
			for _, r := range word {
				advance := s.Width(string(r))
				if len(line) > 0 && taken+advance > width*1.001 {
					endLine()
				}
				line, taken = utf8.AppendRune(line, r), taken+advance
			}
		}
		if len(line) > 0 || lines[len(lines)-1] != "" {
			endLine()
		}
	}
	return lines
}
