package clue_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/logictest"
	"fixpoint/solver"
	"fixpoint/solver/internal/logic"
	"fixpoint/solver/internal/logic/solvertest"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/solver/technique"
)

var four, six, nine = sudoku.Box{Rows: 2, Columns: 2}, sudoku.Box{Rows: 2, Columns: 3}, sudoku.Box{Rows: 3, Columns: 3}

func cage(sum int, cells ...int) rule.Rule {
	return rule.Rule{Kind: rule.Cage, Number: sum, Cells: cells}
}

func TestStepsKeepEverySolutionOfEveryRule(t *testing.T) {
	for i, kind := range rule.Kinds() {
		r := rand.New(rand.NewPCG(3, uint64(i)))
		for round := range 4 {
			box, givens := four, round/2
			if round%2 == 1 {
				box, givens = six, 9
			}
			p, solutions := logictest.Loose(r, kind, box, givens)
			for _, name := range []technique.Name{technique.Clue, technique.RuleOf45} {
				steps, _ := solvertest.New(t, p, logic.Options{Only: name}).All(t.Context(), math.MaxInt64)
				steps = append(steps, solvertest.New(t, p, logic.Options{Only: name}).Path(t.Context(), math.MaxInt, math.MaxInt64).Steps...)
				logictest.RequireSoundOfAll(t, solutions, steps)
			}
		}
	}
}

func TestStepsSayWhatTheirClueDoes(t *testing.T) {
	for _, c := range []struct {
		name   technique.Name
		rules  []rule.Rule
		rating technique.Rating
		text   string
	}{
		{technique.Clue, []rule.Rule{rule.New(rule.Even, 9, 0)}, 1.5,
			"The even square at r1c1 leaves r1c1 only 2, 4, 6 or 8."},
		{technique.Clue, []rule.Rule{rule.New(rule.Thermometer, 9, 0, 1, 2)}, 2.0,
			"The thermometer from r1c1 to r1c3 leaves r1c1 at most 7; r1c2 from 2 to 8; r1c3 at least 3."},
		{technique.Clue, []rule.Rule{cage(4, 1, 2)}, 2.0,
			"The sum 4 of the cage at r1c2 needs 4 from r1c2 and r1c3. With their candidates, that can only be 1+3. " +
				"So r1c2 and r1c3 cannot be 2, 4, 5, 6, 7, 8 or 9."},
		{technique.Clue, []rule.Rule{rule.New(rule.Thermometer, 9, 2, 12, 22, 14)}, 2.0,
			"The thermometer from r1c3 to r2c6 leaves r1c3 at most 6; r2c4 from 2 to 7; r3c5 from 3 to 8; r2c6 at least 4."},
		// The ends see each other, so the middle needs two partners.
		{technique.Clue, []rule.Rule{rule.New(rule.Whispers, 9, 0, 1, 2)}, 3.0,
			"The ways to meet the whispers line from r1c1 to r1c3 leave r1c1 and r1c3 without 5; r1c2 without 4, 5 or 6."},
		{technique.Clue, []rule.Rule{cage(8, 0, 1, 9)}, 3.0,
			"Every way to meet the sum 8 of the cage at r1c1 puts 1 in r1c1, r1c2 or r2c1, so r1c3, r2c2, r2c3, r3c1, r3c2 and r3c3 cannot be 1."},
		{technique.RuleOf45, []rule.Rule{cage(20, 0, 1, 2, 3), cage(18, 4, 5, 6, 7)}, 2.0,
			"r1c9 is 7: that is the total of row 1 (45) less the cages at r1c1 and r1c5 (38)."},
		{technique.RuleOf45, []rule.Rule{cage(20, 0, 1, 2, 3), cage(29, 4, 5, 6, 7, 8, 17)}, 2.0,
			"r2c9 is 4: that is the total of the cages at r1c1 and r1c5 (49) less row 1 (45)."},
		{technique.RuleOf45, []rule.Rule{cage(40, 0, 1, 2, 3, 9, 10, 11, 12), cage(45, 4, 5, 6, 7, 8, 13, 14, 15, 16)}, 2.0,
			"r2c9 is 5: that is the total of rows 1 and 2 (90) less the cages at r1c1 and r1c5 (85)."},
		{technique.RuleOf45, []rule.Rule{cage(20, 0, 1, 2, 3), cage(19, 4, 5, 6, 7, 16)}, 2.7,
			"The total of row 1 (45) less the cages at r1c1 and r1c5 (39) gives r1c9 = r2c8 + 6. This sum leaves r1c9 at least 7; r2c8 at most 3."},
	} {
		steps, _ := solvertest.New(t, sudoku.New(nine).Adding(c.rules...), logic.Options{Only: c.name}).All(t.Context(), math.MaxInt64)
		var texts []string
		for _, step := range steps {
			texts = append(texts, step.Text)
		}
		if assert.Contains(t, texts, c.text) {
			assert.Equal(t, c.rating, steps[slices.Index(texts, c.text)].Rating, c.text)
		}
	}
}

func TestValuesBeyondOneWordAreNarrowed(t *testing.T) {
	p := sudoku.New(sudoku.Box{Rows: 9, Columns: 9}).Adding(cage(160, 0, 1))
	step := solvertest.New(t, p, logic.Options{Only: technique.Clue}).Path(t.Context(), 1, math.MaxInt64).Steps[0]
	assert.Contains(t, step.Text, "can only be 79+81.")
	assert.Len(t, step.Eliminations, 2*78)
}

func TestGeneratedVariantsAreSolvedWithTheirClues(t *testing.T) {
	for name, r := range map[technique.Name]sudoku.Recipe{
		technique.RuleOf45: {Grid: sudoku.New(nine), Killer: true, Seed: 1},
		technique.Clue:     {Grid: sudoku.New(six), Variants: []sudoku.Variant{sudoku.Arrow, sudoku.Sandwich}, Seed: 1},
	} {
		made, err := sudoku.Generate(t.Context(), r)
		require.NoError(t, err)
		path := logictest.Path(t, logictest.Judge(t, made.Puzzle))
		assert.True(t, path.Solved, name)
		assert.True(t, slices.ContainsFunc(path.Steps, func(s technique.Step) bool { return s.Technique == name }), name)
	}
}

func TestAHintGivesWhatAPlayerNeedsToCheckACage(t *testing.T) {
	p := sudoku.New(nine).Adding(cage(5, 0, 1), cage(33, 2, 3, 4, 5, 6, 7))
	f, err := sudoku.Check(t.Context(), p, solver.Config{})
	require.NoError(t, err)
	hint := func(name technique.Name, marks ...int) technique.Step {
		a := sudoku.Attempt{Marks: make([][]int, 81)}
		a.Marks[1] = marks
		h, err := f.Hint(t.Context(), a, sudoku.HintOptions{Technique: name}, solver.Config{})
		require.NoError(t, err)
		return h.Steps[0]
	}
	assert.Contains(t, hint(technique.Clue, 1, 3, 4).Text, "can only be 1+4, 2+3 or 4+1, in that order. So r1c1 cannot be 3, ")
	assert.Equal(t, []technique.Candidate{{Cell: 0, Value: 2}, {Cell: 1, Value: 3}}, hint(technique.Clue, 3, 9).Placements)

	step := hint(technique.RuleOf45)
	assert.Equal(t, "Look at row 1.", step.Where)
	assert.Equal(t, p.Units()[0].Cells, step.Cells)
}
