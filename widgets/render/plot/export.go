package plot

import (
	"encoding/csv"
	"fmt"
	"image/png"
	"io"
	"math"
	"strconv"
	"strings"

	"fixpoint/internal/csvtext"
)

// printPixelsPerUnit gives 300 dots an inch at a width of 14 cm.
const printPixelsPerUnit = 3

// Extensions lists the formats that Export writes.
func Extensions() []string { return []string{".png", ".svg", ".csv", ".pdf"} }

// Export writes the figure for print, or its data, in the format of a file extension.
func (f Figure) Export(w io.Writer, extension string) error {
	switch strings.ToLower(extension) {
	case ".png":
		pixels, err := f.Image(f.PrintSize(), printPixelsPerUnit, Light())
		if err != nil {
			return err
		}
		return png.Encode(w, pixels)
	case ".svg":
		return f.WriteSVG(w, f.PrintSize(), Light())
	case ".pdf":
		return f.writePDF(w, f.PrintSize(), Light())
	case ".csv":
		return csv.NewWriter(w).WriteAll(f.records())
	}
	return fmt.Errorf("a chart cannot be saved as %q: use %s", extension, strings.Join(Extensions(), ", "))
}

// PrintSize returns a size for the width of a page, high enough for every
// box and every legend entry.
func (f Figure) PrintSize() Size {
	const width, panelHeight, boxHeight, tallest = 560, 110, 30, 4000
	height := 240.0
	for _, p := range f.Panels {
		height += panelHeight
		if len(p.Boxes) > 0 {
			height = 130 + boxHeight*float64(max(len(p.Boxes), 3))
		}
	}
	legend := flow(legendEntries(f), rect{right: width - 2*margin})
	return Size{width, min(max(height, 4*legend+60), tallest)}
}

// records lists every value in long form, one a row, as plotting tools like it.
func (f Figure) records() [][]string {
	records := [][]string{{"measure", "series", csvtext.Guard(f.X.Label), "value", "low", "high"}}
	add := func(measure, series string, values ...float64) {
		record := []string{csvtext.Guard(measure), csvtext.Guard(series), "", "", "", ""}
		for i, v := range values {
			record[2+i] = strconv.FormatFloat(v, 'f', -1, 64)
		}
		if i := int(math.Round(values[0])); i >= 0 && i < len(f.Categories) {
			record[2] = csvtext.Guard(f.Categories[i])
		}
		records = append(records, record)
	}
	for _, p := range f.Panels {
		for _, s := range p.Series {
			for _, k := range s.knots() {
				if s.Low == nil || s.Shape == Area {
					add(p.Y.Label, s.Name, k.x, k.y)
				} else {
					add(p.Y.Label, s.Name, k.x, k.y, k.low, k.high)
				}
			}
		}
		for _, b := range p.Boxes {
			b.each(func(measure string, x float64) { add(measure, b.Name, x) })
		}
	}
	for _, x := range f.Marks.At {
		add(f.Marks.Name, "", x)
	}
	return records
}

func (b Box) each(visit func(measure string, x float64)) {
	visit("low whisker", b.Low)
	visit("first quartile", b.Q1)
	visit("median", b.Median)
	visit("third quartile", b.Q3)
	visit("high whisker", b.High)
	for _, x := range b.Outliers {
		visit("outlier", x)
	}
	for _, x := range b.Censored {
		visit(b.CensoredName, x)
	}
}
