package grading

import (
	"fmt"
	"strings"
	"unicode"

	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/technique"
)

// An Ending says that a puzzle has a rating, or why it has none.
type Ending string

// The endings. Undecided and Unfinished come of a limit or a cancellation, before
// the verdict and after it.
const (
	Rated      Ending = "rated"
	Stuck      Ending = "stuck"
	Unfinished Ending = "unfinished"
	Undecided  Ending = "undecided"
	Several    Ending = "several"
	NoSolution Ending = "none"
	Full       Ending = "full"
	Invalid    Ending = "invalid"
)

// A Summary is the little of a Result that a collection keeps for each puzzle.
type Summary struct {
	Ending Ending
	// Rating is 0 unless the Ending is Rated.
	Rating technique.Rating
}

var labels = map[Ending]string{
	Stuck:      "Beyond the techniques",
	Unfinished: "Too long to rate",
	Undecided:  "Undecided",
	Several:    "Several solutions",
	NoSolution: "No solution",
	Full:       "Already full",
	Invalid:    "Not rated",
}

// Rated reports whether there is a rating.
func (s Summary) Rated() bool { return s.Ending == Rated }

// Label is the grade and rating, as in "Tough (4.2)", or in a few words why there
// are none.
func (s Summary) Label() string {
	if !s.Rated() {
		return labels[s.Ending]
	}
	return fmt.Sprintf("%s (%s)", Title(s.Rating.Grade()), s.Rating)
}

// Title is a grade's name with a capital.
func Title(grade technique.Grade) string {
	return strings.ToUpper(string(grade[:1])) + string(grade[1:])
}

// A Result is all that rating a puzzle found out.
type Result struct {
	Summary
	Verdict solver.Verdict
	// Solution is nil unless it is proved to be the only one.
	Solution []int
	// Path has the steps that were found, even if they do not fill the grid.
	Path technique.Path
	// Err says why the Ending is Invalid.
	Err error
}

// Reason says in a sentence what the puzzle takes, or why it has no rating. It
// gives no step away.
func (r Result) Reason() string {
	switch r.Ending {
	case Rated:
		return "Techniques: " + r.Techniques() + "."
	case Stuck:
		return "It has one solution, but no technique that Fixpoint knows has a step " + r.progress() + "."
	case Unfinished:
		return "It has one solution, but the search for steps was cut short " + r.progress() + "."
	case Undecided:
		return "The search ended before it proved that there is exactly one solution."
	case Several:
		return "It has more than one solution."
	case NoSolution:
		return "It has no solution."
	case Full:
		return "Every cell is given."
	}
	return fmt.Sprintf("It cannot be rated: %v.", r.Err)
}

// Techniques names those on the path, the hardest first, as in "X-Wing, naked pair,
// hidden single".
func (r Result) Techniques() string {
	var names []string
	for _, use := range r.Path.Uses() {
		name := use.Technique.Title()
		if unicode.IsLower(rune(name[1])) { // and so it does not begin with initials
			name = strings.ToLower(name[:1]) + name[1:]
		}
		names = append(names, name)
	}
	return strings.Join(names, ", ")
}

func (r Result) progress() string {
	if len(r.Path.Steps) == 0 {
		return "at the start"
	}
	return fmt.Sprintf("after %s of up to %s", words.GroupedCount(len(r.Path.Steps), "step"), r.Path.Rating())
}
