package export

import (
	"image"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/flatoutput"
	"fixpoint/storage"
	"fixpoint/widgets/render"
)

func TestAPictureNamesTheMembersOfEnums(t *testing.T) {
	model := &storage.Model{Source: storage.Source{
		Language: storage.MiniZinc,
		Text: `enum Colour = {red, green, blue}; enum Place; set of int: Few = {one, two};
			array[Place] of var Colour: paint; var Few: plain;`,
		Data: []storage.File{{Text: "Place = {cape, vale};"}},
		Flat: `var 1..3: a; var {1,3}: b; var 1..2: plain :: output_var;
			array [1..2] of var int: paint :: output_array([1..2]) = [a, b]; solve satisfy;`,
	}}
	problem, err := model.Problem(t.Context())
	require.NoError(t, err)
	pictured := Pictured(problem, model)
	tips := func(values []int) map[string]bool {
		screen, state, found := render.NewProblemScreen(pictured), render.NewProblem(pictured, values).State, map[string]bool{}
		screen.Paint(state, render.Light(), image.Pt(400, 300), 12)
		for i := range 40 * 30 {
			found[screen.Describe(state, render.Point{X: float64(i % 40 * 10), Y: float64(i / 40 * 10)})] = true
		}
		return found
	}
	assert.Equal(t, map[string]bool{
		"": true, "plain may be 1..2": true,
		"paint[1] (cape) may be 1..3 (red, green, blue)": true, "paint[2] (vale) may be 1, 3 (red, blue)": true,
	}, tips(nil))
	assert.Contains(t, tips([]int{1, 1, 1}), "paint[2] (vale) = 1 (red)")
}

func TestStepsNameValuesOnlyIfEveryVariableIsOfOneEnum(t *testing.T) {
	const two = "var 1..2: a :: output_var; var 1..2: b :: output_var; constraint int_ne(a, b); "
	for _, c := range []struct {
		text, flat string
		named      bool
	}{
		{"var C: a; var C: b;", two, true},
		{"var C: a; var D: b;", two, false},
		{"var C: a; var 1..2: b;", two, false},
		{"var C: a; var C: b;", "var 1..4: hidden; " + two + "constraint int_times(a, b, hidden);", false},
	} {
		model := &storage.Model{Source: storage.Source{
			Language: storage.MiniZinc, Text: "enum C = {red, blue}; enum D = {up, down};" + c.text, Flat: c.flat + "solve satisfy;",
		}}
		problem, err := model.Problem(t.Context())
		require.NoError(t, err)
		rules, err := problem.Model()
		require.NoError(t, err)
		name := Pictured(problem, model).(flatoutput.WithEnums).ValueName(len(rules.Variables))
		if assert.Equal(t, c.named, name != nil, c) && c.named {
			assert.Equal(t, []string{"blue", "3"}, []string{name(2), name(3)})
		}
	}
}
