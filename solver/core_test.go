package solver_test

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/sudoku"
)

func TestACoreHasNoSolutionByItself(t *testing.T) {
	smaller := 0
	for seed := range uint64(modeltest.Scaled(300)) {
		m := modeltest.Mixed(seed)
		for v := range 4 {
			m.Givens = append(m.Givens, csp.Assignment{Var: v, Value: int(seed >> v & 1)})
		}
		compiled, err := solver.Compile(m.Rules)
		require.NoError(t, err)
		problem := compiled.Problem(m.Givens, nil, func(values []int) bool { return modeltest.Cost(m, values) == 0 })
		core, err := solver.FindCore(t.Context(), problem, solver.Config{Seed: seed})
		require.NoError(t, err)
		require.Equal(t, modeltest.Solutions(m) == nil, core.Proved, "seed %d", seed)
		if core.Proved {
			m.Givens = slices.DeleteFunc(m.Givens, func(g csp.Assignment) bool { return !slices.Contains(core.Vars, g.Var) })
			require.Empty(t, modeltest.Solutions(m), "seed %d", seed)
			smaller += min(4-len(core.Vars), 1)
		}
	}
	assert.Greater(t, smaller, modeltest.Scaled(100))
}

func TestAssumedBoundsGiveNeitherACoreNorAProofByCandidates(t *testing.T) {
	compiled, err := solver.Compile(&csp.Rules{
		Variables:   csp.Uniform(2, 1, 3),
		Constraints: []csp.Constraint{csp.Linear{Vars: []int{0, 1}, Target: 5}},
		Conclusive:  func([]int) bool { return false },
	})
	require.NoError(t, err)
	problem := compiled.Problem([]csp.Assignment{{Var: 1, Value: 1}}, nil, func(x []int) bool { return x[0]+x[1] == 5 })

	core, err := solver.FindCore(t.Context(), problem, solver.Config{})
	require.NoError(t, err)
	assert.False(t, core.Proved)
	assert.Empty(t, core.Vars)

	_, err = solver.Candidates(problem, solver.Strategy{})
	assert.ErrorContains(t, err, "bounds assumed")
}

func ExampleFindCore() {
	p := sudoku.NewLatin(4)
	copy(p.Givens, []int{
		1, 2, 3, 0,
		0, 0, 0, 0,
		3, 0, 0, 4,
		0, 1, 0, 0,
	})
	core, _ := solver.FindCore(context.Background(), p, solver.Config{})
	for _, cell := range core.Vars {
		fmt.Print(p.CellName(cell), ";")
	}
	// Output: r1c1;r1c2;r1c3;r3c4;
}
