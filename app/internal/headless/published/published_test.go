package published

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/experiment"
)

func TestTheBuiltInExperimentsCanBeRun(t *testing.T) {
	for name, size := range map[string][2]int{"local-search": {3, 4}, "hybridization": {6, 5}} {
		e, err := Find(name)
		require.NoError(t, err)
		seeds, err := experiment.ParseSeeds(e.Seeds)
		require.NoError(t, err)
		_, plan, err := e.Plan("", seeds)
		require.NoError(t, err)
		require.NoError(t, plan.Validate())
		assert.Len(t, plan.Instances, size[0])
		assert.Len(t, plan.Strategies, size[1])
	}
	_, err := Find("nope")
	assert.ErrorContains(t, err, "choose from local-search, hybridization, backjumping")
}

func TestTheHybridsTableIsRemadeUnderBothCosts(t *testing.T) {
	table, plan, err := hybridization().Plan("", []uint64{1, 2})
	require.NoError(t, err)
	costs := map[string]string{}
	for _, s := range plan.Strategies[1:] {
		costs[s.Name()] = s.Base() + " " + s.Get("cost")
	}
	assert.Equal(t, map[string]string{
		"hybrid-2004": "hybrid-2004 distance", "hybrid-2004-violated": "hybrid-2004 violated",
		"tabu": "tabu distance", "tabu-violated": "tabu violated",
	}, costs)
	assert.Contains(t, table.Figures, Figure{"magic:4", "tabu-violated", MovesWhenSolved, 3423})
}

func planFrom(t *testing.T, content string) (*Table, experiment.Plan, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "counts.tsv")
	require.NoError(t, os.WriteFile(path, []byte(content), 0o600))
	return backjumping().Plan(path, []uint64{1, 2})
}

func TestAFileOfCountsIsRunOnceWhereItHasAFigure(t *testing.T) {
	table, plan, err := planFrom(t, "puzzle\tbt\tcbj\r\n1..4.........32.\t40\t30\r\n..343412..434321\t-\t16\r\n")
	require.NoError(t, err)
	assert.Equal(t, Figure{"puzzle 2", "cbj", Nodes, 16}, table.Figures[2])
	var runs []string
	require.NoError(t, experiment.Runner{OnRow: func(row experiment.Row) error {
		runs = append(runs, row.Instance+" "+row.Strategy)
		return nil
	}}.Run(t.Context(), plan, nil))
	assert.ElementsMatch(t, []string{"puzzle 1 bt", "puzzle 1 cbj", "puzzle 2 cbj"}, runs)
}

func TestABadFileOfCountsIsRefused(t *testing.T) {
	for content, want := range map[string]string{
		"puzzle\tbt\n":                         "want a heading",
		"puzzle\tbt\n1..4.\t3\n":               "line 2",
		"puzzle\tbt\n1..4.........32.\tmany\n": `line 2: "many" under bt`,
		"puzzle\tnope\n1..4.........32.\t3\n":  "nope",
	} {
		_, _, err := planFrom(t, content)
		assert.ErrorContains(t, err, want)
	}
}
