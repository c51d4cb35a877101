package solver_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/problems"
)

// composed makes a strategy from a preset's name and "option=value" words.
func composed(t *testing.T, words string) solver.Strategy {
	t.Helper()
	fields := strings.Fields(words)
	s, err := solver.Preset(fields[0])
	require.NoError(t, err)
	for _, setting := range fields[1:] {
		option, value, _ := strings.Cut(setting, "=")
		s, err = s.With(option, value)
		require.NoError(t, err)
	}
	return s
}

func TestPresetsAreCompositionsOfValidValues(t *testing.T) {
	for _, preset := range solver.Presets() {
		require.NoError(t, preset.Validate(), preset.Name())
		for _, o := range solver.Options() {
			same, err := preset.With(o.Name, preset.Get(o.Name))
			require.NoError(t, err)
			assert.Equal(t, preset, same, o.Name)
		}
	}
	assert.Equal(t, "auto", solver.Strategy{}.Name())
	assert.True(t, solver.Strategy{}.Complete())
	assert.False(t, composed(t, "tabu").Complete())
}

func TestWrongValuesAreRefusedWithTheRange(t *testing.T) {
	for setting, want := range map[string]string{
		"nope=1":          `no option "nope"`,
		"noise=2":         "a number from 0 to 1",
		"noise=NaN":       "a number from 0 to 1",
		"tabu-length=2.5": "a whole number from 1 to 1000",
		"split=middle":    "one of none, largest",
		"reduce=node,x":   `not "x"`,
		"reduce=arc,arc":  `"arc" twice`,
	} {
		option, value, _ := strings.Cut(setting, "=")
		_, err := solver.Strategy{}.With(option, value)
		assert.ErrorContains(t, err, want)
	}
}

func TestCompositionsThatCannotProgressSayWhy(t *testing.T) {
	for words, want := range map[string]string{
		"tabu moves=none":                         "no move to take",
		"tabu neighbourhoods=none":                "needs a neighbourhood",
		"bt split=none":                           "nothing to apply",
		"tabu moves=best,guided":                  "cannot be mixed",
		"tabu split=cbj":                          "assigns the variables itself",
		"tabu choose=turns":                       "both a split and a walk",
		"auto choose=order":                       "choose=turns",
		"hybrid path-moves=0":                     "the walk never ends",
		"hybrid restart=fixed":                    "the walk never ends",
		"hybrid order=split,walk,reduce":          "never get a turn",
		"hybrid order=walk":                       "each once",
		"hybrid choose=shares share-split=0":      "share-split is 0",
		"annealing temperature=0.1 reheat=0.2":    "never cool",
		"ac3-bt order=split,reduce,walk":          "put reduce first",
		"hybrid choose=shares share-move=0%":      "share-move is 0",
		"guided-walk choose=shares share-move=50": "stand still",
	} {
		assert.ErrorContains(t, composed(t, words).Validate(), want, words)
	}
}

func TestAStrategyThatDoesNotApplySaysWhy(t *testing.T) {
	require.ErrorContains(t, composed(t, "tabu").AppliesTo(problems.Queens{N: 5000}), "every neighbour")
	require.ErrorContains(t, composed(t, "propagate-split").AppliesTo(problems.Queens{N: 5000}), "too many candidates")
	assert.NoError(t, composed(t, "min-conflicts").AppliesTo(problems.Queens{N: 5000}))
}

func TestAStrategySurvivesJSON(t *testing.T) {
	s := composed(t, "hybrid choose=shares share-move=50% reduce=ARC+bound").Named("日本語")
	data, err := json.Marshal(s)
	require.NoError(t, err)
	var read solver.Strategy
	require.NoError(t, json.Unmarshal(data, &read))
	assert.Equal(t, s, read)
	assert.Equal(t, []string{"choose=shares", "reduce=arc,bound", "share-move=50"}, read.Changes())
	assert.ErrorContains(t, json.Unmarshal([]byte(`{"name":"tabu","options":{"noise":"7"}}`), &read), "noise")
}
