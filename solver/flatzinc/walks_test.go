package flatzinc_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/flatzinc"
)

// Two jobs of 3 and 4 that may not overlap, unless one starts at 9. They end at 7
// at best, which the bounds of end do not show.
const twoJobs = `var 0..9: x :: output_var; var 0..9: y :: output_var;
var bool: before; var bool: after; var bool: apart; var bool: late;
var 3..12: ex; var 4..13: ey; var 0..20: end :: output_var;
constraint int_lin_le_reif([1,-1],[x,y],-3,before) :: defines_var(before);
constraint int_lin_le_reif([1,-1],[y,x],-4,after);
constraint array_bool_or([before,after],apart) :: defines_var(apart);
constraint int_eq_reif(x,9,late);
constraint bool_clause([apart,late],[]);
constraint int_lin_eq([1,-1],[x,ex],-3) :: defines_var(ex);
constraint int_lin_eq([1,-1],[y,ey],-4) :: defines_var(ey);
constraint int_max(ex,ey,end);
solve minimize end;
`

func TestWalksMoveOnlyTheFreeVariablesAndProveNothing(t *testing.T) {
	m, err := flatzinc.Read(t.Context(), strings.NewReader(twoJobs))
	require.NoError(t, err)
	for _, name := range []string{"tabu", "move-tabu", "random-walk", "descent-tabu", "min-conflicts", "annealing", "memetic"} {
		s, err := solver.Preset(name)
		require.NoError(t, err)
		moved := map[int]bool{}
		result, err := solver.Trace(t.Context(), m, solver.Config{Strategy: s, Seed: 1, Threads: 1, MaxMoves: 2000}, func(step solver.Step) error {
			for _, v := range step.Changed {
				if step.Kind == solver.Move {
					moved[v] = true
				}
			}
			return nil
		})
		require.NoError(t, err, name)
		assert.Equal(t, map[int]bool{0: true, 1: true}, moved, name)
		require.NotNil(t, result.Objective, name)
		assert.Equal(t, 7, *result.Objective, name)
		assert.False(t, *result.Optimal, name)
	}
}
