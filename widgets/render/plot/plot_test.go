package plot

import (
	"bytes"
	"encoding/xml"
	"image"
	"image/png"
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

var pane = Size{380, 230}

func figureOf(series ...Series) Figure {
	return Figure{X: Axis{Label: "Moves"}, Panels: []Panel{{Y: Axis{Label: "Cost"}, Series: series}}}
}

// coloured counts the pixels in the first series colour within the panels.
func coloured(pixels *image.RGBA, frame Frame) (count int) {
	want := Light().Colour(0)
	for y := int(frame.Top-3) * 2; y < int(frame.Bottom+3)*2; y++ {
		for x := range pixels.Rect.Dx() {
			if got := pixels.RGBAAt(x, y); got.R == want.R && got.G == want.G && got.B == want.B {
				count++
			}
		}
	}
	return count
}

func TestDataThatDefeatsGoChartIsDrawn(t *testing.T) {
	nan, inf := math.NaN(), math.Inf(1)
	for name, s := range map[string]Series{
		"one point":    {X: []float64{3}, Y: []float64{4}},
		"constant":     {X: []float64{0, 1}, Y: []float64{4, 4}},
		"all zero":     {X: []float64{0, 0}, Y: []float64{0, 0}},
		"not finite":   {X: []float64{0, 1, nan, 3, 4}, Y: []float64{1, inf, 2, nan, 5}},
		"huge":         {X: []float64{0, 1, 2}, Y: []float64{1, 1e90, -math.MaxFloat64}},
		"X is longer":  {X: []float64{0, 1, 2, 3}, Y: []float64{1, 2}},
		"a short band": {X: []float64{0, 1}, Y: []float64{1, 2}, Low: []float64{0}, High: []float64{inf, 3}},
	} {
		for _, log := range []bool{false, true} {
			f := figureOf(s)
			f.X.Log, f.Panels[0].Y.Log = log, log
			pixels, err := f.Image(pane, 2, Light())
			require.NoError(t, err, name)
			assert.Positive(t, coloured(pixels, f.Frame(pane)), "%s, log %v", name, log)
		}
	}
}

func TestAnyFigureDrawsAtAnySize(t *testing.T) {
	values := rapid.SliceOfN(rapid.Float64(), 0, 6)
	rapid.Check(t, func(t *rapid.T) {
		axis := Axis{Log: rapid.Bool().Draw(t, "log"), Kind: AxisKind(rapid.IntRange(0, 2).Draw(t, "kind"))}
		s := Series{Name: rapid.String().Draw(t, "name"), X: values.Draw(t, "x"), Y: values.Draw(t, "y"),
			Colour: rapid.IntRange(-1, 30).Draw(t, "colour"), Shape: Shape(rapid.IntRange(0, 2).Draw(t, "shape"))}
		f := Figure{X: axis, Marks: Marks{At: s.Y}, Panels: []Panel{
			{Y: axis, Series: []Series{s}}, {Boxes: []Box{{Name: s.Name, Outliers: s.Y}}},
		}}
		size := Size{float64(rapid.IntRange(1, 200).Draw(t, "width")), float64(rapid.IntRange(1, 200).Draw(t, "height"))}
		pixels, err := f.Image(size, 1, Dark())
		require.NoError(t, err)
		require.Equal(t, image.Rect(0, 0, int(size.Width), int(size.Height)), pixels.Rect)
	})
}

func TestImpossibleSizesAreRefused(t *testing.T) {
	for _, size := range []Size{{}, {-4, -4}, {math.NaN(), 9}, {1e6, 1e6}} {
		_, err := Figure{}.Image(size, 1, Light())
		require.ErrorContains(t, err, "cannot draw")
		require.ErrorContains(t, Figure{}.WriteSVG(io.Discard, size, Light()), "cannot draw")
	}
}

func labels(axis Axis, intervals int, values ...float64) string {
	var e extent
	e.add(values...)
	var words []string
	for _, t := range newScale(axis, e, intervals).ticks {
		words = append(words, t.label)
	}
	return strings.Join(strings.Fields(strings.Join(words, " ")), " ")
}

func TestTicksAreRound(t *testing.T) {
	assert.Equal(t, "0 50 100 150", labels(Axis{}, 4, 3, 147))
	assert.Equal(t, "0 0.1 0.2 0.3", labels(Axis{}, 3, 0.3))
	assert.Equal(t, "0 0.00005 0.0001", labels(Axis{}, 2, 0.0001))
	assert.Equal(t, "0 500k 1M 1.5M", labels(Axis{}, 4, 1.6e6))
	assert.Equal(t, "0 1 2", labels(Axis{Kind: Count}, 8, 2))
	assert.Equal(t, "0% 50% 100%", labels(Axis{Kind: Share, Log: true}, 3, 0.2))
	assert.Equal(t, "100 1k 10k", labels(Axis{Log: true}, 4, 100, 10000))
	assert.Equal(t, "100 150 200 250", labels(Axis{Log: true}, 4, 93, 253))
	assert.Equal(t, "100 200 500 1k 2k", labels(Axis{Log: true}, 4, 120, 1300))
	assert.Equal(t, "0 1 100 10k", labels(Axis{Log: true}, 2, 0, 1, 9000))
}

func TestLogAxisSpacesDecadesEvenly(t *testing.T) {
	s := newScale(Axis{Log: true}, extent{min: 100, max: 10000, leastPositive: 100}, 4)
	assert.InDelta(t, 0.5, s.fraction(1000), 1e-9)
}

func TestFrameMapsBothWays(t *testing.T) {
	for _, log := range []bool{false, true} {
		f := figureOf(Series{X: []float64{0, 1, 5000}, Y: []float64{3, 2, 1}})
		f.X.Log = log
		frame := f.Frame(pane)
		for _, x := range []float64{0, 0.5, 1, 37, 5000} {
			assert.InDelta(t, x, frame.Value(frame.Position(x)), 1e-6)
		}
		assert.Zero(t, frame.Value(-50))
	}
}

func TestThinningKeepsSpikesAndEnds(t *testing.T) {
	knots := make([]knot, 10000)
	for i := range knots {
		knots[i] = knot{float64(i) / 9999, 0.5, 0.5, 0.5}
	}
	knots[4321].high, knots[9999].y = 1, 0
	kept := thin(knots, 100, Line)
	assert.LessOrEqual(t, len(kept), 103)
	assert.InDelta(t, 1, kept[44].high, 0)
	assert.Equal(t, knots[9999], kept[len(kept)-1])
}

func TestLegendStaysInsideAndAboveThePanels(t *testing.T) {
	var series []Series
	for i := range 40 {
		series = append(series, Series{Name: strings.Repeat("long name ", 1+i%9) + string(rune('A'+i))})
	}
	l := newLayout(figureOf(series...), pane)
	for _, e := range l.legend {
		assert.LessOrEqual(t, e.at.x+e.width(), pane.Width)
		assert.Less(t, e.at.y+labelSize/2, l.frame.Top)
	}
	assert.Regexp(t, `^and \d+ more$`, l.legend[len(l.legend)-1].name)
	assert.Len(t, newLayout(l.Figure, l.PrintSize()).legend, len(series))
}

func export(t *testing.T, f Figure, extension string) *bytes.Buffer {
	t.Helper()
	var out bytes.Buffer
	require.NoError(t, f.Export(&out, extension))
	return &out
}

func TestLegendEntriesInSVGStayApartInAnyFont(t *testing.T) {
	names := []string{"annealing cooling=0.999", "tabu & <more>", "hybrid"}
	var panel Panel
	for _, name := range names {
		panel.Series = append(panel.Series, Series{Name: name, X: []float64{1}, Y: []float64{1}})
	}
	var svg struct {
		Texts []struct {
			X      float64 `xml:"x,attr"`
			Length float64 `xml:"textLength,attr"`
			Text   string  `xml:",chardata"`
		} `xml:"text"`
	}
	require.NoError(t, xml.Unmarshal(export(t, Figure{Panels: []Panel{panel}}, ".svg").Bytes(), &svg))
	entries, end := 0, 0.0
	for _, text := range svg.Texts {
		if require.Positive(t, text.Length, text.Text); slices.Contains(names, text.Text) {
			assert.Greater(t, text.X, end+swatchWidth*svgDotsPerUnit, text.Text)
			entries, end = entries+1, text.X+text.Length
		}
	}
	assert.Equal(t, len(names), entries)
}

func TestTextStaysTextInSVG(t *testing.T) {
	const name = `<b>&" style="fill:rgba(1,2,3,1.0)"`
	f := figureOf(Series{Name: name, X: []float64{0, 1}, Y: []float64{1, 0}})
	f.Title = "a\x00</svg>"
	var svg struct {
		Texts []string `xml:"text"`
	}
	require.NoError(t, xml.Unmarshal(export(t, f, ".svg").Bytes(), &svg))
	assert.Subset(t, svg.Texts, []string{name, "a </svg>", "Moves", "Cost"})
}

func TestCSVHoldsEveryPointAndNoFormula(t *testing.T) {
	f := figureOf(Series{Name: "=1+1", X: []float64{0, 2e7}, Y: []float64{5, 0.5}, Low: []float64{4, 0}, High: []float64{6, 1}})
	f.Marks = Marks{"restart", []float64{7}}
	assert.Equal(t, "measure,series,Moves,value,low,high\nCost,'=1+1,0,5,4,6\nCost,'=1+1,20000000,0.5,0,1\nrestart,,7,,,\n",
		export(t, f, ".CSV").String())
}

func TestPNGIsFitForPrint(t *testing.T) {
	config, err := png.DecodeConfig(export(t, Figure{}, ".png"))
	require.NoError(t, err)
	assert.Equal(t, 1680, config.Width)
	assert.ErrorContains(t, Figure{}.Export(io.Discard, ".gif"), ".png, .svg, .csv")
}

func BenchmarkJaggedPane(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 1))
	var s Series
	for i := range 500 {
		s.X, s.Y = append(s.X, float64(i)), append(s.Y, random.Float64())
	}
	for b.Loop() {
		_, err := figureOf(s).Image(pane, 1, Light())
		require.NoError(b, err)
	}
}
