package backjump

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/inspect"
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/arcs"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/modeltest"
)

// extends reports whether any solution has the values of some levels, and some more.
func extends(solutions [][]int, view *inspect.Backjumping, levels []int, more ...csp.Assignment) bool {
	for _, level := range levels {
		more = append(more, csp.Assignment{Var: view.Levels[level].Var, Value: view.Levels[level].Value})
	}
	return slices.ContainsFunc(solutions, func(s []int) bool {
		return !slices.ContainsFunc(more, func(a csp.Assignment) bool { return s[a.Var] != a.Value })
	})
}

func TestWhatIsBlamedIsToBlameAndAJumpGoesWhereItWasSaidTo(t *testing.T) {
	reasons, jumps := map[inspect.Reason]int{}, 0
	for seed := range uint64(len(everyMix())) {
		m, mix := modeltest.Binary(seed, 8, 3), everyMix()[int(seed)%len(everyMix())]
		solutions := modeltest.Solutions(m)
		for name, rule := range rules {
			var before *inspect.Backjumping
			about := fmt.Sprintf("%s %+v, seed %d", name, mix, seed)
			eachStep(m, New(rule(), mix), func(l *gi.Lane) {
				view := ViewOf(l)
				if view == nil {
					return
				}
				last, values := view.Levels[len(view.Levels)-1], l.Values()
				differs := func(level inspect.Level) bool { return level.HasValue && values[level.Var] != level.Value }
				require.False(t, slices.ContainsFunc(view.Levels, differs), about)
				for _, r := range view.Refusals {
					reasons[r.Reason]++
					if r.Reason == inspect.Clash || r.Reason == inspect.Wipeout && name != "bt" {
						require.False(t, extends(solutions, view, r.Culprits, csp.Assignment{Var: last.Var, Value: r.Value}), about)
					}
				}
				if view.DeadEnd {
					require.Len(t, view.Refusals, l.Domains.Size(last.Var), about)
					require.True(t, name != "cbj" || !extends(solutions, view, last.Culprits), about)
				}
				if _, note := l.Describe(); view.Jump != nil {
					jumps++
					require.True(t, before.DeadEnd, about)
					require.Equal(t, []int{before.Target, len(before.Levels)}, []int{len(view.Levels) - 1, view.Jump.From + 1}, about)
					require.Subset(t, last.Culprits, view.Jump.Handed, about)
					require.Contains(t, note.Text, fmt.Sprintf("from %s to %s", view.Jump.Name, last.Name))
				}
				before = view
			})
		}
	}
	assert.Len(t, reasons, 3)
	assert.Greater(t, jumps, 50)
}

func TestAnArcShownAsConsistentIsSo(t *testing.T) {
	shown := map[inspect.ArcState]int{}
	for seed := range uint64(30) {
		m := modeltest.Binary(seed, 7, 3)
		eachStep(m, New(ConflictDirected(), Settings{Lookahead: ForwardChecking + Lookahead(seed%2)}), func(l *gi.Lane) {
			view := arcs.ViewOf(l, true)
			var domains [][]int
			for _, n := range view.Nodes {
				domains = append(domains, n.Values)
			}
			waiting := 0
			for _, a := range view.Arcs {
				if shown[a.State]++; a.State == inspect.Consistent {
					require.Equal(t, domains[a.From], modeltest.Supported(m, domains, a.From, a.To), "seed %d, step %d", seed, l.Steps)
				} else if a.State == inspect.Waiting {
					waiting++
				}
			}
			require.Equal(t, view.Waiting, waiting)
		})
	}
	assert.Len(t, shown, 4)
}

func TestEachStepOfForwardCheckingIsTold(t *testing.T) {
	m := &csp.Model{Rules: &csp.Rules{
		Variables:   csp.Uniform(4, 1, 2),
		Constraints: []csp.Constraint{csp.AllDifferent{Vars: []int{0, 2, 3}}},
	}}
	var told []string
	eachStep(m, New(ConflictDirected(), Settings{Lookahead: ForwardChecking}), func(l *gi.Lane) {
		_, note := l.Describe()
		told = append(told, note.Text)
	})
	assert.Equal(t, []string{
		"x0 takes 1, which queues 2 arcs into it from the variables to come.",
		"Arc x2 → x0: x2 loses 1, for want of a partner in x0, which is 1.",
		"Arc x3 → x0: x3 loses 1, for want of a partner in x0, which is 1. The queue is empty, so x0 keeps 1.",
		"x1 takes 1: it clashes with nothing before it.",
		"x2 takes 2, which queues 1 arc into it from the variables to come.",
		"Arc x3 → x2: no value of x3 has a partner in x2, which is 2, so its domain is wiped out. So x2 cannot be 2.",
		"Dead end: x2 has no value left. Its conflict set holds x0.",
		"No value is left: jump back from x2 to x0, the latest choice to blame.",
	}, told[:8])
}

func TestTheReasonForAnOrderIsTold(t *testing.T) {
	m := &csp.Model{Rules: &csp.Rules{
		Variables:   []csp.Interval{{Max: 2}, {Min: 2, Max: 3}},
		Constraints: []csp.Constraint{csp.AllDifferent{Vars: []int{0, 1}}},
	}}
	var told []string
	eachStep(m, New(Chronological(), Settings{Variables: SmallestDomain, Values: LeastConstraining}), func(l *gi.Lane) {
		_, note := l.Describe()
		told = append(told, note.Text)
	})
	assert.Equal(t, "Next is x1, which has the fewest values (2). x1 takes 3: it clashes with nothing before it. "+
		"That value goes first, as it rules out the fewest (0).", told[0])
}
