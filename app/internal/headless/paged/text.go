package paged

import (
	"strings"

	"golang.org/x/text/unicode/norm"

	"fixpoint/internal/words"
	"fixpoint/widgets/render"
)

// SmallestCell is the size under which two digits are hard to read in print.
const SmallestCell = 7

// RulesSize returns the size of a puzzle's rules, on a page of so many puzzles.
func RulesSize(perPage int) float64 { return map[int]float64{1: 11, 2: 9.5, 4: 8.5, 6: 7.5}[perPage] }

// Plain returns the style of ordinary text.
func Plain(size float64) render.TextStyle {
	return render.TextStyle{Colour: render.Print().Ink, Size: size, Align: render.Left}
}

// Bold returns the style of a heading.
func Bold(size float64) render.TextStyle {
	style := Plain(size)
	style.Font = render.Bold
	return style
}

// Quiet returns the style of what matters less.
func Quiet(size float64) render.TextStyle {
	style := Plain(size)
	style.Colour = render.Print().Muted
	return style
}

// Aligned returns a style with another alignment.
func Aligned(style render.TextStyle, align render.Align) render.TextStyle {
	style.Align = align
	return style
}

// Pitch returns the height that a line takes.
func Pitch(style render.TextStyle) float64 { return 1.3 * style.Size }

// Wrap breaks a text into lines no wider than a width.
func Wrap(style render.TextStyle, text string, width float64) []string {
	return words.Wrap(text, width, style.Width)
}

// Clipped wraps a text onto so many lines at most. An ellipsis stands for the rest.
func Clipped(style render.TextStyle, text string, width float64, most int) []string {
	lines := Wrap(style, text, width)
	if len(lines) > most {
		last := Wrap(style, lines[most-1]+"…", width-style.Width("…"))[0]
		lines = append(lines[:most-1], strings.TrimSuffix(last, "…")+"…")
	}
	return lines
}

// Write puts a line of text in a box, at the side that its style says.
func (d *Document) Write(text string, box render.Rect, style render.TextStyle) {
	if text != "" {
		d.Add(func(s render.Surface) { Write(s, text, box, style) })
	}
}

// Write is Document.Write for a page that is being drawn.
func Write(s render.Surface, text string, box render.Rect, style render.TextStyle) {
	s.Text(text, render.Point{X: box.X - style.Align.Start(0, box.W), Y: box.Centre().Y}, style)
}

// Paragraph wraps a text across the page, and onto as many more as it takes.
func (d *Document) Paragraph(text string, style render.TextStyle) { d.Indented(text, style, 0) }

// Indented is Paragraph with a wider margin at the left.
func (d *Document) Indented(text string, style render.TextStyle, indent float64) {
	for _, line := range Wrap(style, text, d.Area().W-indent) {
		if line == "" {
			d.Skip(Pitch(style) / 2)
			continue
		}
		box := d.Take(Pitch(style))
		box.X, box.W = box.X+indent, box.W-indent
		d.Write(line, box, style)
	}
}

// Heading writes a bold text over a line, and keeps it with some height of what follows.
func (d *Document) Heading(text string, size, following float64) {
	d.Need(Pitch(Bold(size)) + size + following)
	d.Paragraph(text, Bold(size))
	d.Underline(d.Take(size / 4))
	d.Skip(size * 3 / 4)
}

// Underline draws a thin line along the bottom of a box.
func (d *Document) Underline(box render.Rect) {
	from, to := render.Point{X: box.X, Y: box.Y + box.H}, render.Point{X: box.X + box.W, Y: box.Y + box.H}
	d.Add(func(s render.Surface) { s.Line(from, to, render.Stroke{Colour: render.Print().Rule, Width: 0.5}) })
}

// Printable returns a text with a question mark for each character that the font
// lacks, and whether there was none such.
func Printable(text string) (printable string, whole bool) {
	if render.Bold.Has(strings.Join(strings.Fields(text), "")) {
		return text, true
	}
	text = norm.NFC.String(text) // the font has é, but no accent by itself
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = render.Bold.Printable(line)
	}
	return strings.Join(lines, "\n"), render.Bold.Has(strings.Join(strings.Fields(text), ""))
}

// Unprintable is the warning for a part of a puzzle, such as its title, that is not
// printed whole.
func Unprintable(part string) string {
	return "the font lacks some characters of the " + part + ", which are shown as ?"
}

// Printable is the function of that name, with its warning.
func (d *Document) Printable(part, text string) string {
	text, whole := Printable(text)
	if !whole {
		d.Warn(Unprintable(part))
	}
	return text
}
