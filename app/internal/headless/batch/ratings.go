package batch

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"fixpoint/solver/technique"
)

// ParseRange reads ratings as a person writes them: "2.6-3.4", "4.2", "7.6-" or
// "7.6+" for that or more, and "-2.5" for that or less.
func ParseRange(text string) (technique.Range, error) {
	least, most, both := strings.Cut(strings.NewReplacer(" ", "", "–", "-", "to", "-", "..", "-", "+", "-").Replace(text), "-")
	if !both {
		most = least
	}
	r := technique.Range{Least: 1, Most: technique.MaxRating}
	if least == "" && most == "" || !readRating(least, &r.Least) || !readRating(most, &r.Most) {
		return r, fmt.Errorf("ratings are written as 2.6-3.4, 4.2 or 7.6+, in tenths from 1.0 to %s, not %q", technique.MaxRating, text)
	}
	if r.Least > r.Most {
		return r, fmt.Errorf("the ratings %q must have the lower one first", text)
	}
	return r, nil
}

// readRating leaves a rating as it is if the text is empty.
func readRating(text string, rating *technique.Rating) bool {
	if text == "" {
		return true
	}
	number, err := strconv.ParseFloat(text, 64)
	*rating = technique.Rating(number).Plus(0)
	return err == nil && math.Abs(number-float64(*rating)) < 1e-9 && *rating >= 1 && *rating <= technique.MaxRating
}
