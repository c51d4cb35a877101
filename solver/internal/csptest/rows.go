package csptest

import (
	"math/rand/v2"
	"slices"

	"fixpoint/solver/csp"
)

// A Row describes the random models of one kind of constraint.
type Row struct {
	Name string
	// Model draws a valid model without givens, small enough to enumerate. The
	// constraint under test comes first; any others are those that it assumes.
	Model func(r *rand.Rand) *csp.Model
	// Holds is a naive definition of that constraint, independent of its Cost.
	Holds func(c csp.Constraint, values []int) bool
}

// Rows has a row for each constraint of package csp, and for each of their
// special cases.
var Rows = []Row{
	row("linear equal", drawLinear(csp.Equal), linearHolds),
	row("linear not equal", drawLinear(csp.NotEqual), linearHolds),
	row("linear at most", drawLinear(csp.AtMost), linearHolds),
	row("linear at least", drawLinear(csp.AtLeast), linearHolds),
	row("linear pair", drawPair, linearHolds),
	row("linear distinct", drawCage, linearHolds),
	row("all-different", drawAllDifferent, allDifferentHolds),
	row("disjoint", drawDisjoint, disjointHolds),
	row("clause", drawClause, clauseHolds),
	row("reified", drawReified(drawAnyLinear), reifiedHolds),
	row("reified pair", drawReified(drawPair), reifiedHolds),
	row("reified comparison", drawReified(drawComparison), reifiedHolds),
	row("table", drawTable, tableHolds),
	row("table of many values", drawLongTable, tableHolds),
	row("element", drawElement, elementHolds),
	row("constant element", drawConstantElement, constantElementHolds),
	row("times", drawArithmetic(csp.Times), arithmeticHolds),
	row("div", drawArithmetic(csp.Div), arithmeticHolds),
	row("mod", drawArithmetic(csp.Mod), arithmeticHolds),
	row("pow", drawArithmetic(csp.Pow), arithmeticHolds),
	row("abs", drawAbs, absHolds),
	row("minimum", drawMinimum, minimumHolds),
	row("maximum", drawMaximum, maximumHolds),
	row("regular", drawRegular, regularHolds),
	row("circuit", drawCircuit(false), circuitHolds),
	row("partial circuit", drawCircuit(true), circuitHolds),
	row("inverse", drawInverse, inverseHolds),
	row("count", drawCount, countHolds),
	row("cardinality", drawCardinality, cardinalityHolds),
	row("lex", drawLex, lexHolds),
	row("cumulative", drawCumulative(true), cumulativeHolds),
	row("cumulative of variable sizes", drawCumulative(false), cumulativeHolds),
	row("disjunctive", drawDisjunctive(true), disjunctiveHolds),
	row("disjunctive of variable durations", drawDisjunctive(false), disjunctiveHolds),
}

func row[C csp.Constraint](name string, draw func(*draft) C, holds func(C, []int) bool) Row {
	model := func(r *rand.Rand) *csp.Model {
		// Drafts are drawn again if they could overflow, so that some come close.
		for range 100 {
			d := newDraft(r)
			c := draw(d)
			if d.rules.Constraints = slices.Insert(d.rules.Constraints, 0, csp.Constraint(c)); len(c.Scope()) > 0 && d.small() && d.valid() {
				return &csp.Model{Rules: &d.rules}
			}
		}
		panic("no valid model was drawn for " + name)
	}
	return Row{name, model, func(c csp.Constraint, values []int) bool {
		own, ok := c.(C)
		return ok && holds(own, values)
	}}
}
