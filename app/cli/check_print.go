package cli

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"fixpoint/solver"
	"fixpoint/solver/problems"
)

// verdictObject is what --json prints. The omitzero lists are left out when
// they do not apply, and shown when they apply and are empty.
type verdictObject struct {
	Verdict    solver.Verdict `json:"verdict"`
	Solutions  [][]int        `json:"solutions"`
	Reason     string         `json:"reason"`
	Differing  []int          `json:"differing,omitempty"`
	Suggestion *givenObject   `json:"suggestion,omitempty"`
	Culprits   []int          `json:"culprits,omitzero"`
	Minimal    *bool          `json:"minimal,omitempty"`
	Cage       []int          `json:"cage,omitempty"`
	Count      *int           `json:"count,omitempty"`
	Exact      *bool          `json:"exact,omitempty"`
	Redundant  []int          `json:"redundant,omitzero"`
	Undecided  []int          `json:"undecided,omitempty"`
	candidatesObject
}

type givenObject struct {
	Cell  int `json:"cell"`
	Value int `json:"value"`
}

// problemReasons stand in for a Sudoku's own sentence.
var problemReasons = map[solver.Verdict]string{
	solver.Unique:       "There is exactly one solution.",
	solver.Several:      "There are at least two solutions.",
	solver.None:         "There is no solution.",
	solver.Inconclusive: "The search ended too soon to tell.",
}

func (e examination) writeJSON(w io.Writer) error {
	o := verdictObject{
		Verdict: e.Verdict, Solutions: [][]int{}, Reason: cmp.Or(e.Reason, problemReasons[e.Verdict]),
		Differing: e.Differing, Cage: e.Cage,
	}
	for _, solution := range e.Solutions {
		o.Solutions = append(o.Solutions, problems.Listing(e.problem, solution))
	}
	if e.Differing != nil {
		o.Suggestion = new(givenObject(e.Suggestion))
	}
	if e.Verdict == solver.None && e.Problem == "" {
		o.Culprits, o.Minimal = append([]int{}, e.Culprits...), &e.Minimal
	}
	if e.candidates != nil {
		o.candidatesObject = e.candidatesObject()
	}
	if e.tally != nil {
		o.Count, o.Exact = &e.tally.Count, &e.tally.Exact
	}
	if e.redundancy != nil {
		o.Redundant, o.Undecided = append([]int{}, e.redundancy.Cells...), e.redundancy.Undecided
	}
	return json.NewEncoder(w).Encode(o)
}

// text gives the verdict on one line, and any details under it.
func (e examination) text() string {
	lines := []string{fmt.Sprintf("%s: %s", e.Verdict, cmp.Or(e.Explain(e.Symbols), problemReasons[e.Verdict]))}
	if !e.alone {
		lines[0] = e.place + ": " + lines[0]
	}
	list := func(label string, cells []int) {
		if len(cells) > 0 {
			lines = append(lines, label+": "+e.cellNames(cells))
		}
	}
	if e.candidates != nil {
		lines = append(lines, e.candidateLines()...)
	} else if e.Differing != nil && e.alone {
		lines = append(lines, "to see which values each cell can have, add --candidates")
	}
	if e.Minimal {
		list("givens at fault", e.Culprits)
	} else {
		list("givens at fault, perhaps not all needed", e.Culprits)
	}
	if cages := strings.Join(e.CagesAtFault(), ", "); cages != "" && e.Narrowable() {
		lines = append(lines, "cages at fault, perhaps not all needed: "+cages)
	} else if cages != "" {
		lines = append(lines, "cages at fault: "+cages)
	}
	if e.Narrowable() && e.alone {
		lines = append(lines, "to narrow it down, run it again with more time, such as --narrow 1m")
	}
	if e.Verdict == solver.Inconclusive && e.alone {
		lines = append(lines, "to go on, run it again with a longer --timeout, or none")
	}
	if e.tally != nil {
		lines = append(lines, "count: "+e.tally.String())
	}
	if r := e.redundancy; r != nil {
		lines = append(lines, "redundant givens: "+cmp.Or(e.cellNames(r.Cells), "none found"))
		list("not decided in time", r.Undecided)
	}
	return strings.Join(lines, "\n  ") + "\n"
}

// mostCellNames keeps a line readable. The JSON object has every cell.
const mostCellNames = 100

func (e examination) cellNames(cells []int) string {
	var names []string
	for _, cell := range cells[:min(len(cells), mostCellNames)] {
		names = append(names, e.Puzzle.CellName(cell))
	}
	if more := len(cells) - len(names); more > 0 {
		names = append(names, fmt.Sprintf("and %d more", more))
	}
	return strings.Join(names, " ")
}
