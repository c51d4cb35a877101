package cli

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"fixpoint/solver"
	"fixpoint/solver/sudoku/rule"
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

	FaultyRules    []namedRule `json:"faulty_rules,omitempty"`
	RedundantRules []namedRule `json:"redundant_rules,omitzero"`
	UndecidedRules []namedRule `json:"undecided_rules,omitempty"`
	candidatesObject
}

type givenObject struct {
	Cell  int `json:"cell"`
	Value int `json:"value"`
}

// A namedRule tells which of a puzzle's rules is meant.
type namedRule struct {
	Kind  rule.Kind `json:"kind"`
	Cells []int     `json:"cells,omitempty"`
	Name  string    `json:"name"`
}

// namedRules takes indexes into AllRules.
func (e examination) namedRules(indexes []int) []namedRule {
	named := []namedRule{}
	if len(indexes) > 0 {
		all, names := e.Puzzle.AllRules(), e.Puzzle.RuleNames()
		for _, i := range indexes {
			named = append(named, namedRule{all[i].Kind, all[i].Cells, names[i]})
		}
	}
	return named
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
		o.Solutions = append(o.Solutions, listing(e.problem, solution))
	}
	if e.Differing != nil {
		o.Suggestion = new(givenObject(e.Suggestion))
	}
	if e.Verdict == solver.None && e.Problem == "" {
		o.Culprits, o.Minimal = append([]int{}, e.Culprits...), &e.Minimal
		o.FaultyRules = e.namedRules(e.RulesAtFault())
	}
	if e.candidates != nil {
		o.candidatesObject = e.candidatesObject()
	}
	if e.tally != nil {
		o.Count, o.Exact = &e.tally.Count, &e.tally.Exact
	}
	if e.redundancy != nil {
		o.Redundant, o.Undecided = append([]int{}, e.redundancy.Cells...), e.redundancy.Undecided
		o.RedundantRules, o.UndecidedRules = e.namedRules(e.redundancy.Rules), e.namedRules(e.redundancy.UndecidedRules)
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
	if rules := e.ruleNames(e.RulesAtFault()); rules != "" && e.Narrowable() {
		lines = append(lines, "rules at fault, perhaps not all needed: "+rules)
	} else if rules != "" {
		lines = append(lines, "rules at fault: "+rules)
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
		if len(e.Puzzle.AllRules()) > 0 {
			lines = append(lines, "redundant rules: "+cmp.Or(e.ruleNames(r.Rules), "none found"))
		}
		if len(r.UndecidedRules) > 0 {
			lines = append(lines, "rules not decided in time: "+e.ruleNames(r.UndecidedRules))
		}
	}
	return strings.Join(lines, "\n  ") + "\n"
}

// mostNames keeps a line readable. The JSON object has them all.
const mostNames = 100

func joinNames(names []string, separator string) string {
	if more := len(names) - mostNames; more > 0 {
		names = append(names[:mostNames], fmt.Sprintf("and %d more", more))
	}
	return strings.Join(names, separator)
}

func (e examination) cellNames(cells []int) string {
	var names []string
	for _, cell := range cells {
		names = append(names, e.Puzzle.CellName(cell))
	}
	return joinNames(names, " ")
}

func (e examination) ruleNames(indexes []int) string {
	var names []string
	for _, r := range e.namedRules(indexes) {
		names = append(names, r.Name)
	}
	return joinNames(names, ", ")
}
