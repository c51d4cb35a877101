package plot

import (
	"bytes"
	"compress/zlib"
	"io"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAPDFIsOnePageOfTheFigureAndKeepsTextAsText(t *testing.T) {
	series := Series{Name: "日本 😀", X: []float64{0, 1}, Y: []float64{2, 3}, Low: []float64{1, 2}, High: []float64{3, 4}}
	dotted := series
	dotted.Dotted, dotted.Dashed = true, true
	figure := Figure{Title: `a)\`, Categories: []string{"x", "y"}, Panels: []Panel{
		{Y: Axis{Label: "up"}, Series: []Series{series, dotted}},
		{Boxes: []Box{{Q1: 0.2, Median: 0.4, Q3: 0.6, High: 1, Censored: []float64{1}}}},
	}}
	var out bytes.Buffer
	require.NoError(t, figure.Export(&out, ".pdf"))
	assert.Contains(t, out.String(), "/Count 1\n/MediaBox [0 0 420.00 ")
	assert.Contains(t, out.String(), "/FontFile2")
	_, stream, _ := bytes.Cut(out.Bytes(), []byte("stream\n"))
	reader, err := zlib.NewReader(bytes.NewReader(stream))
	require.NoError(t, err)
	page, err := io.ReadAll(reader)
	require.NoError(t, err)
	assert.Contains(t, string(page), "(\x00a\x00\\)\x00\\\\) Tj")
	assert.Contains(t, string(page), "(\x00?\x00?\x00 \x00?) Tj")
}
