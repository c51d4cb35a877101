package render

import (
	"bytes"
	"encoding/xml"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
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
}
