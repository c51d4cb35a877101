package report

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"fixpoint/solver/experiment"
)

const absent = "–"

var english = message.NewPrinter(language.English)

// Number writes a value to about three figures, and a large one in full.
func Number(v float64) string {
	switch {
	case math.IsNaN(v):
		return absent
	case math.IsInf(v, 1):
		return "∞"
	case v >= 100 || v == math.Trunc(v):
		return english.Sprintf("%.0f", v)
	default:
		return strconv.FormatFloat(v, 'f', 2-int(math.Floor(math.Log10(v))), 64)
	}
}

// percent never rounds a share to none or all.
func percent(share float64) string {
	if share > 0 && share < 1 {
		share = min(max(share, 0.001), 0.999)
	}
	return strings.TrimSuffix(fmt.Sprintf("%.1f", 100*share), ".0") + "%"
}

func interval(e experiment.Estimate, format func(float64) string) string {
	if math.IsNaN(e.Low) || math.IsInf(e.Low, 1) || math.IsInf(e.High, -1) {
		return absent
	}
	if e.Low < 0 { // a dash would be taken for a sign
		return format(e.Low) + " to " + format(e.High)
	}
	return strings.TrimSuffix(format(e.Low), "%") + "–" + format(e.High)
}
