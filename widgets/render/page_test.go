package render

import (
	"bytes"
	"encoding/xml"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

func TestPanelsStayOnThePageAndApart(t *testing.T) {
	for _, paper := range []Paper{A4, Letter} {
		width, height := paper.Size()
		for _, perPage := range []int{1, 2, 4, 6} {
			areas := Layout{paper, perPage}.Areas()
			require.Len(t, areas, perPage)
			for i, a := range areas {
				assert.True(t, a.X >= pageMargin && a.Y >= pageMargin && a.X+a.W < width-pageMargin+1 && a.Y+a.H < height-pageMargin)
				for _, b := range areas[:i] {
					assert.True(t, b.X+b.W < a.X || b.Y+b.H < a.Y)
				}
			}
		}
	}
}

func TestALongCaptionIsShortenedAndStaysText(t *testing.T) {
	svg := NewSVG(200, 220)
	Panel{Caption: "<i>&\x00\n" + strings.Repeat("long ", 1000), Drawing: NewGrid(sudoku.NewLatin(4), nil, "")}.Draw(svg, Rect{W: 200, H: 220})
	var file bytes.Buffer
	require.NoError(t, svg.Encode(&file))

	var parsed struct {
		Text struct {
			Size float64 `xml:"font-size,attr"`
			Body string  `xml:",chardata"`
		} `xml:"text"`
	}
	require.NoError(t, xml.Unmarshal(file.Bytes(), &parsed))
	assert.Regexp(t, `^<i>&. long .*…$`, parsed.Text.Body)
	assert.InDelta(t, 195, TextStyle{Font: Bold, Size: parsed.Text.Size}.Width(parsed.Text.Body), 10)
}

func TestAPDFTakesAnyTextAndEveryShape(t *testing.T) {
	pdf, ink := NewPDF(A4, "😀 (\\"), Print().Ink
	pdf.AddPage()
	for font := range Italic + 1 {
		pdf.Text("😀 日本語 é)(\\\xff", Point{100, 100}, TextStyle{Colour: ink, Font: font, Size: 10})
	}
	pdf.FillCircle(Point{50, 50}, 5, ink)
	FillRounded(pdf, Rect{10, 10, 20, 20}, 3, ink)
	var file bytes.Buffer
	require.NoError(t, pdf.Encode(&file))
	assert.Equal(t, 3, strings.Count(file.String(), "/FontFile2"))
	assert.NotContains(t, file.String(), "Date")
}

func TestTheKeyNamesWhispersByTheirDifference(t *testing.T) {
	for title, differences := range map[string][2]int{"German whispers": {5, 5}, "Dutch whispers": {4, 4}, "Whispers": {5, 4}} {
		g := nine(rule.Rule{Kind: rule.Whispers, Cells: []int{0, 1}, Number: differences[0]}, rule.Rule{Kind: rule.Whispers, Cells: []int{7, 8}, Number: differences[1]})
		r := newReader()
		Panel{Drawing: g}.Draw(r, Rect{W: 400, H: 500})
		assert.Contains(t, r.all(), title)
	}
}

func TestAPanelKeepsItsNotesInsideItAndOffTheGrid(t *testing.T) {
	g := nine(rule.New(rule.AntiKnight, 9), rule.New(rule.Renban, 9, 0, 1))
	for _, perPage := range []int{1, 2, 4, 6} {
		for _, words := range []int{1, 60, 200, 2000} {
			area, r := Layout{A4, perPage}.Areas()[0], newReader()
			panel := Panel{Caption: "Title", Author: "A setter", Drawing: g, TextSize: 9, Text: strings.Repeat("word ", words) + "end"}
			panel.Draw(r, area)
			assert.Subset(t, r.all(), []string{"Title", "by A setter", "Anti-knight", "Renban"})
			grid := panel.layOut(area).drawing
			for _, text := range r.texts {
				assert.Equal(t, area.Inset(-0.5).union(area), area.Inset(-0.5).union(text.box), "%q at %d a page", text.text, perPage)
				assert.False(t, text.box.overlaps(grid))
			}
			_, whole := panel.Fit(area)
			assert.Equal(t, whole, strings.HasSuffix(r.texts[len(r.texts)-1].text, "end"), "%d words at %d a page", words, perPage)
		}
	}
}

func TestAScaledSurfaceDrawsAsALargerPictureDoes(t *testing.T) {
	draw := func(s Surface, k float64) {
		ink := Print().Ink
		s.FillRect(Rect{k, k, 9 * k, 4 * k}, ink)
		s.FillCircle(Point{20 * k, 20 * k}, 5*k, ink)
		s.FillPolygon([]Point{{k, 30 * k}, {9 * k, 30 * k}, {k, 39 * k}}, ink)
		s.Line(Point{k, 10 * k}, Point{30 * k, 12 * k}, Stroke{Colour: ink, Width: k, Dash: 2 * k})
		s.Text("Ab", Point{30 * k, 5 * k}, TextStyle{Colour: ink, Size: 8 * k})
		drawShape(s, stroked(ink, 2*k, []Point{{30 * k, 30 * k}, {38 * k, 36 * k}}), Print().Paper)
		s.(richSurface).turnedText("Cd", Point{20 * k, 33 * k}, TextStyle{Colour: ink, Size: 8 * k}, 30)
	}
	scaled, plain := NewRaster(120, 120), NewRaster(120, 120)
	draw(scaled.Scaled(3), 1)
	draw(plain, 3)
	assert.Equal(t, plain.Image().Pix, scaled.Image().Pix)
}
