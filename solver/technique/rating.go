package technique

import (
	"fmt"
	"math"
	"slices"
	"strconv"
)

// A Rating says how hard a step is on the scale of Sudoku Explainer, which runs
// in tenths from 1.0 to about 12.
type Rating float64

// MaxRating is above that of any step.
const MaxRating Rating = 20

// Plus adds some tenths. Unlike a sum of floats, the result equals its literal.
func (r Rating) Plus(tenths int) Rating {
	return Rating(math.Round(float64(r)*10)+float64(tenths)) / 10
}

// String writes one decimal, as in "3.0".
func (r Rating) String() string { return strconv.FormatFloat(float64(r), 'f', 1, 64) }

// A Grade is a range of ratings in a word.
type Grade string

// The grades, from the easiest.
const (
	Gentle   Grade = "gentle"
	Light    Grade = "light"
	Moderate Grade = "moderate"
	Tough    Grade = "tough"
	Fiendish Grade = "fiendish"
	Extreme  Grade = "extreme"
)

// A Range is the ratings from Least to Most, both included.
type Range struct{ Least, Most Rating }

// Has reports whether a rating is in the range.
func (r Range) Has(rating Rating) bool { return r.Least <= rating && rating <= r.Most }

// String writes the range, as in "2.6–3.4", "4.2" or "7.6 or more".
func (r Range) String() string {
	switch {
	case r.Most >= MaxRating:
		return r.Least.String() + " or more"
	case r.Least == r.Most:
		return r.Least.String()
	}
	return r.Least.String() + "–" + r.Most.String()
}

type gradeRow struct {
	grade   Grade
	ratings Range
	about   string
}

var grades = []gradeRow{
	{Gentle, Range{1.0, 1.5}, "hidden singles are enough"},
	{Light, Range{1.6, 2.5}, "can be solved without pencil marks"},
	{Moderate, Range{2.6, 3.9}, "needs marks: pointing, pairs, triples or an X-Wing"},
	{Tough, Range{4.0, 5.4}, "needs wings, turbot fish, unique rectangles or the like"},
	{Fiendish, Range{5.5, 7.5}, "needs chains or almost locked sets"},
	{Extreme, Range{7.6, MaxRating}, "needs long chains or forcing chains"},
}

// Grades lists the grades, from the easiest.
func Grades() []Grade {
	all := make([]Grade, len(grades))
	for i, r := range grades {
		all[i] = r.grade
	}
	return all
}

// Grade puts a rating in a word.
func (r Rating) Grade() Grade {
	for _, row := range grades {
		if r <= row.ratings.Most {
			return row.grade
		}
	}
	return Extreme
}

func (g Grade) row() gradeRow {
	if i := slices.IndexFunc(grades, func(r gradeRow) bool { return r.grade == g }); i >= 0 {
		return grades[i]
	}
	return gradeRow{}
}

// Validate says that g is no grade, and lists those that there are.
func (g Grade) Validate() error {
	if slices.Contains(Grades(), g) {
		return nil
	}
	return fmt.Errorf("there is no grade %q; the grades are %s", g, join(Grades()))
}

// Ratings returns those that have the grade.
func (g Grade) Ratings() Range { return g.row().ratings }

// About says in a phrase what a classic puzzle of the grade takes.
func (g Grade) About() string { return g.row().about }
