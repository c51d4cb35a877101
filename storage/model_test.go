package storage_test

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/flatzinc"
	"fixpoint/storage"
)

func written(t *testing.T, s storage.Session) (storage.Session, string) {
	t.Helper()
	var file bytes.Buffer
	require.NoError(t, s.Write(&file))
	back, err := decode(file.String())
	require.NoError(t, err)
	return *back, file.String()
}

func retyped(text string, random *rand.Rand) string {
	runes := []rune(text)
	at := random.IntN(len(runes) + 1)
	end := min(at+random.IntN(3), len(runes))
	return string(runes[:at]) + []string{"", "é", "è", "ę", "日", "時", "a", "aa", "\n"}[random.IntN(9)] + string(runes[end:])
}

func TestEveryEditOfAModelIsReadBack(t *testing.T) {
	for seed := range uint64(100) {
		random := rand.New(rand.NewPCG(seed, 0))
		source := storage.Source{Language: storage.MiniZinc}
		var history []storage.Sheet
		for range 40 {
			source.Data = slices.Clone(source.Data)
			switch n := random.IntN(12); {
			case n == 0:
				source.Data = append(source.Data, storage.File{Name: "more.dzn", Text: "é"})
			case n == 1:
				source.Colours = random.IntN(3)
			case n == 2:
				history = append(history, blank(2))
			case n < 6 && len(source.Data) > 0:
				data := &source.Data[random.IntN(len(source.Data))]
				data.Text = retyped(data.Text, random)
			default:
				source.Text = retyped(source.Text, random)
			}
			history = append(history, storage.NewModelSheet(source))
		}
		back, _ := written(t, storage.Session{Name: "edits", History: history, Position: random.IntN(len(history))})
		require.Len(t, back.History, len(history))
		for i, sheet := range history {
			require.True(t, sheet.SameProblem(back.History[i]), "seed %d, step %d", seed, i)
		}
	}
}

func TestAHistoryHoldsTheTextOnceAndTheNearestFlatZinc(t *testing.T) {
	text := strings.Repeat("% a comment\n", 1000)
	var history []storage.Sheet
	for _, edit := range []string{"a", "b", "c", "d"} {
		history = append(history, storage.NewModelSheet(storage.Source{Language: storage.MiniZinc, Text: text + edit, Flat: "FLAT " + edit}))
	}
	history = append(history, storage.NewModelSheet(storage.Source{Language: storage.MiniZinc, Text: text + "e"}))
	for position, kept := range []int{0, 1, 2, 3, 3} {
		back, file := written(t, storage.Session{Name: "flat", History: history, Position: position})
		assert.Less(t, len(file), len(text)*3/2)
		assert.Equal(t, 1, strings.Count(file, "FLAT"))
		assert.Equal(t, history[kept].Model.Source, back.History[kept].Model.Source)
	}
	assert.Equal(t, "FLAT a", history[0].Model.Flat, "writing changes no sheet")
}

func TestHugeFlatZincIsLeftOut(t *testing.T) {
	source := storage.Source{Language: storage.MiniZinc, Text: "solve satisfy;", Flat: strings.Repeat("x", 65<<20), Output: "output"}
	back, _ := written(t, storage.NewSession("huge", storage.NewModelSheet(source)))
	assert.Equal(t, source.Uncompiled(), back.Sheet().Model.Source)
}

func TestAStepThatDoesNotFitItsModelIsDamage(t *testing.T) {
	const model = `{"model":{"language":"minizinc","text":"abc"}}`
	for _, c := range [][2]string{
		{model, `{"0":{"at":4}}`}, {model, `{"0":{"at":-1}}`}, {model, `{"0":{"at":1,"cut":9223372036854775807}}`},
		{model, `{"1":{"at":0}}`}, {`{"problem":"queens:4"}`, `{}`},
	} {
		_, err := decode(`{"format":2,"name":"x","sheet":` + c[0] + `,"undo":[{"revision":{"splices":` + c[1] + `}}]}`)
		assert.ErrorContains(t, err, "damaged: a step", c[1])
	}
}

// The solver has other variables for this sample than its FlatZinc declares, and
// may have others again in a later release.
func TestASavedSolutionOutlivesTheSolversVariables(t *testing.T) {
	s := sample(t, "format-2-declared.fixpoint")
	problem, err := s.Sheet().Solvable()
	require.NoError(t, err)
	require.True(t, problem.Solves(s.Sheet().Solution))
	assert.Equal(t, "y = 3;\nx = 2;\n", string(problem.(*flatzinc.Model).AppendSolution(nil, s.Sheet().Solution)))
	assert.Equal(t, [][]int{s.Sheet().Solution}, s.Runs[0].Result.Solutions)

	s.Runs = append(s.Runs, storage.Run{Result: solver.Result{Solutions: [][]int{{7}}}}) // of an earlier text
	back, file := written(t, s)
	assert.Equal(t, s.Runs, back.Runs)
	assert.Contains(t, file, `"declared":[1,3,2,3,2]`)
	assert.Contains(t, file, `"declared":[[1,3,2,3,2]]`)
	_, err = decode(strings.Replace(file, "[1,3,2,3,2]", "[1,3]", 1))
	assert.ErrorContains(t, err, "a solution does not fit its model")
}

func TestOpeningAModelOfACollectionDoesNotReadItAgain(t *testing.T) {
	s := storage.NewSession("models", blank(2))
	s.After = []*storage.Item{itemOf(storage.NewModelSheet(storage.Source{Language: storage.FlatZinc, Text: "solve satisfy;"}))}
	item := reopened(t, s).After[0]
	assert.Same(t, item.Sheet().Model, item.Work().Sheet().Model)
}
