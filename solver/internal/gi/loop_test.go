package gi_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/modeltest"
)

// A chore takes some steps, and logs each under its name.
type chore struct {
	traits gi.Traits
	left   int
	causes gi.Change
	log    *string
}

func (c *chore) Traits() gi.Traits       { return c.traits }
func (*chore) Describe(*gi.Lane) gi.Note { return gi.Note{} }

func (c *chore) Apply(l *gi.Lane) (change gi.Change) {
	for ; c.left > 0; c.left-- {
		if !l.HasBudget() {
			return change | gi.Paused
		}
		l.Step(1)
		*c.log += c.traits.Name
		change = c.causes
	}
	return change
}

var oneVariable = &csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(1, 0, 1)}}

func chores(log *string) []gi.Function {
	return []gi.Function{
		&chore{gi.Traits{Name: "a", WakesOn: gi.Narrowed}, 2, 0, log},
		&chore{gi.Traits{Name: "b", WakesOn: gi.Started}, 3, gi.Narrowed, log},
		&chore{gi.Traits{Name: "c", WakesOn: gi.Started}, 1, 0, log},
		&chore{gi.Traits{Name: "never", WakesOn: gi.Moved}, 1, 0, log},
	}
}

func TestFunctionsRunInOrderOnceWokenWhateverTheBudget(t *testing.T) {
	for _, budget := range []int64{1, 2, math.MaxInt64} {
		var log string
		loop, _ := modeltest.Loop(oneVariable, chores(&log)...)
		for loop.Run(budget) {
			assert.NotEmpty(t, loop.Lanes[0].Pending())
		}
		assert.Equal(t, "bbbaac", log, "budget %d", budget)
	}
}

func TestSharesDivideTheSteps(t *testing.T) {
	var log string
	endless := func(kind gi.Kind) gi.Function {
		return &chore{gi.Traits{Kind: kind, WakesOn: gi.Started}, math.MaxInt, 0, &log}
	}
	loop, _ := modeltest.Loop(oneVariable, endless(gi.Reduce), endless(gi.Split), endless(gi.Move))
	loop.Lanes[0].Shares = gi.Shares{Reduce: 10, Split: 1, Walk: 89}
	loop.Run(100_000)
	work := loop.Totals().WorkByKind
	assert.InEpsilonSlice(t, []int64{10_000, 1000, 89_000}, []int64{work[gi.Reduce], work[gi.Split], work[gi.Move]}, 0.1)
}

func TestRoundRobinStarvesNoLane(t *testing.T) {
	var log string
	var lanes []*gi.Lane
	for name, steps := range []int{5, 1, 3} {
		loop, _ := modeltest.Loop(oneVariable, &chore{gi.Traits{Name: string(rune('x' + name)), WakesOn: gi.Started}, steps, 0, &log})
		lanes = append(lanes, loop.Lanes[0])
	}
	gi.NewLoop(&modeltest.Goal{}, &gi.RoundRobin{Turn: 2}, lanes...).Run(math.MaxInt64)
	assert.Equal(t, "xxyzzxxzx", log)
}

func TestACloneSharesNothingButTheNetwork(t *testing.T) {
	var log string
	loop, _ := modeltest.Loop(oneVariable, chores(&log)...)
	loop.Run(2)
	clone := loop.Clone()
	clone.Run(math.MaxInt64)
	clone.Lanes[0].Domains.Fix(0, 1)
	assert.Equal(t, "bb", log)
	assert.EqualValues(t, 6, clone.Totals().Steps)
	assert.Equal(t, 2, loop.Lanes[0].Domains.Size(0))
	assert.Same(t, loop.Lanes[0].Net, clone.Lanes[0].Net)
}
