package constraint

import (
	"flag"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/csptest"
)

var seeds = flag.Uint64("seeds", 25, "how many random models to check for each constraint")

// A draft is a few cells, of which the first so many differ.
type draft struct {
	r                     *rand.Rand
	side, count, distinct int
}

func (d *draft) cells() []int {
	cells := make([]int, d.count)
	for i := range cells {
		cells[i] = i
	}
	return cells
}

// line returns some of the cells, and now and then one twice.
func (d *draft) line(least int) []int {
	line := d.r.Perm(d.count)[:least+d.r.IntN(d.count-least+1)]
	if d.r.IntN(8) == 0 {
		line[0] = line[len(line)-1]
	}
	return line
}

// unit returns cells that hold every value once.
func (d *draft) unit() []int {
	d.side = 4 + d.r.IntN(2)
	d.count, d.distinct = d.side, d.side
	return d.cells()
}

func (d *draft) differ(a, b int) bool { return a != b && max(a, b) < d.distinct }

// The costs are held to the plain checkers in package sudoku, on whole grids.
var rows = map[string]func(d *draft) csp.Constraint{
	"relation": func(d *draft) csp.Constraint {
		salt := 2 + d.r.IntN(5)
		return NewRelation(d.side, func(x, y int) bool { return (x*y+x+y)%salt < 1+salt/3 }).On("", d.r.IntN(2), 1)
	},
	"one of": func(d *draft) csp.Constraint {
		return OneOf("", d.side, 0, func(int) bool { return d.r.IntN(2) == 0 })
	},
	"indexer": func(d *draft) csp.Constraint {
		d.distinct = d.count
		return Indexer("", d.side, d.cells(), d.r.IntN(d.count))
	},
	"contains": func(d *draft) csp.Constraint {
		return Contains("", d.side, d.cells(), []int{1, 1 + d.r.IntN(3), 3, 4}[:1+d.r.IntN(4)])
	},
	"consecutive": func(d *draft) csp.Constraint {
		d.distinct = d.count
		return Consecutive("", d.side, d.cells()[:1+d.r.IntN(d.count)])
	},
	"between": func(d *draft) csp.Constraint { return Between("", d.side, d.line(3)) },
	"lockout": func(d *draft) csp.Constraint { return Lockout("", d.side, d.line(1), 1+d.r.IntN(3)) },
	"sum": func(d *draft) csp.Constraint {
		line := d.line(2)
		cut := 1 + d.r.IntN(len(line))
		return Sum("", d.side, Equation{line[:cut], line[cut:], d.r.IntN(1 + 4*max(2*cut-len(line), 0))}, d.differ)
	},
	"pill": func(d *draft) csp.Constraint {
		d.side = 7 + d.r.IntN(2)
		return Pill("", d.side, []int{0, 1}, []int{2, 3, d.r.IntN(4)}, d.differ)
	},
	"pill of longer numbers": func(d *draft) csp.Constraint {
		d.side, d.count, d.distinct = 12, 3, 0
		return Pill("", d.side, []int{0, 1}, slices.Repeat([]int{2}, 10+d.r.IntN(2)), d.differ)
	},
	"sandwich":   func(d *draft) csp.Constraint { return Sandwich("", d.unit(), d.r.IntN(10)) },
	"x-sum":      func(d *draft) csp.Constraint { return XSum("", d.unit(), 1+d.r.IntN(15)) },
	"skyscraper": func(d *draft) csp.Constraint { return Skyscraper("", d.unit(), 1+d.r.IntN(6)) },
}

func TestEveryConstraintKeepsItsContract(t *testing.T) {
	for name, draw := range rows {
		row := csptest.Row{Name: name, Holds: func(c csp.Constraint, values []int) bool { return c.Cost(values) == 0 }}
		row.Model = func(r *rand.Rand) *csp.Model {
			d := &draft{r, 4 + r.IntN(3), 4, r.IntN(5)}
			constraints := []csp.Constraint{draw(d), csp.AllDifferent{Vars: d.cells()[:d.distinct]}}
			return &csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(d.count, 1, d.side), Constraints: constraints}}
		}
		t.Run(name, func(t *testing.T) {
			for seed := range *seeds {
				require.NoError(t, csptest.Check(row, seed))
			}
		})
	}
}

func TestAnExplanationLeavesOutWhatPlaysNoPart(t *testing.T) {
	rules := &csp.Rules{Variables: csp.Uniform(4, 1, 9), Constraints: []csp.Constraint{Between("", 9, []int{0, 1, 2, 3})}}
	b := csptest.Build(rules, csp.DomainStrength)
	d := b.Clone()
	for v, value := range map[int]int{0: 3, 2: 5, 3: 8} {
		d.Restrict(v, value, value)
	}
	explainer, explains := b.Propagators[0].(csp.Explainer)
	require.True(t, explains)
	why := explainer.Explain(d, csp.Ne(1, 2), nil)
	assert.ElementsMatch(t, []csp.Literal{csp.Ge(0, 2), csp.Ge(3, 2)}, why)
}
