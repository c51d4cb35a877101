package board

import (
	"image/color"
	"math"
	"strconv"
	"strings"

	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/tree"
)

// Items returns the items of a list, and none of anything else.
func Items(n *tree.Node) []*tree.Node {
	if n == nil || n.Kind != tree.List {
		return nil
	}
	return n.Items
}

// Text returns a string or a number. It is empty for null and for a group.
func Text(n *tree.Node) string {
	if n == nil || n.Kind != tree.String && n.IsEmpty() {
		return ""
	}
	return n.Value()
}

// Number returns the finite number that n is, or else the one given.
func Number(n *tree.Node, otherwise float64) float64 {
	if x, err := strconv.ParseFloat(strings.TrimSuffix(n.Value(), "px"), 64); err == nil && !math.IsNaN(x) && !math.IsInf(x, 0) {
		return x
	}
	return otherwise
}

// Colour returns the colour that n is, or else the one given.
func Colour(n *tree.Node, otherwise color.NRGBA) color.NRGBA {
	if c, ok := entry.ParseColour(n.Value()); ok && n.Value() != "" {
		return c
	}
	return otherwise
}

// Round keeps four decimals of a measure in cells, which is finer than a pixel.
func Round(x float64) float64 { return math.Round(x*1e4) / 1e4 }
