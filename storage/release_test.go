package storage_test

import (
	"image/color"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/flatzinc"
	"fixpoint/solver/problems"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage"
)

// Each testdata/release-* is a data folder as that release wrote it. It must open
// whole in every later one, so its files are never changed or written again.

func storeOf(t *testing.T, release string) *storage.Store {
	t.Helper()
	folder := t.TempDir()
	require.NoError(t, os.CopyFS(folder, os.DirFS(filepath.Join("testdata", "release-"+release))))
	return storage.NewStore(folder)
}

// checkSession checks a session of release 1.1 as it opens, and again after a save.
func checkSession(t *testing.T, name string, check func(storage.Session)) {
	t.Helper()
	store := storeOf(t, "1.1")
	for range 2 {
		s, err := store.Load(name)
		require.NoError(t, err)
		check(s)
		require.NoError(t, store.Save(s))
	}
}

func TestTheSessionsOfRelease11AreListed(t *testing.T) {
	listings, err := storeOf(t, "1.1").List()
	require.NoError(t, err)
	summaries := map[string]string{}
	for _, listing := range listings {
		require.NoError(t, listing.Err)
		summaries[listing.Name] = listing.Summary
	}
	assert.Equal(t, map[string]string{
		"Variant": "4×4 killer variant", "Week 1/2": "5 puzzles", "Pack": "MiniZinc model", "Globals": "MiniZinc model", "Wheel": "Graph",
		"Solved": "4×4",
	}, summaries)
}

var variantSolution = []int{1, 2, 3, 4, 3, 4, 1, 2, 2, 1, 4, 3, 4, 3, 2, 1}

// variantHistory sets a puzzle, plays it and solves it.
func variantHistory() []storage.Sheet {
	set := withGiven(withGiven(blank(2), 0, 1), 9, 1)
	ruled := set
	ruled.Title, ruled.Author, ruled.Text, ruled.Symbols = "Warm-up", "Fixpoint", "Values rise from the bulb.\nThe cage adds up to 7.", "ABCD"
	ruled.Puzzle.Cages = []sudoku.Cage{{Sum: 7, Cells: []int{12, 13}}}
	ruled.Puzzle.Rules = []rule.Rule{{Kind: rule.Thermometer, Cells: []int{1, 2, 3}}, {Kind: rule.Difference, Cells: []int{10, 11}, Number: 1}}
	noted := ruled
	noted.Marks, noted.CornerMarks = map[int][]int{4: {3, 4}}, map[int][]int{5: {4}, 6: {1, 2}}
	played := noted
	played.Entries, played.Colours = map[int]int{1: 2}, map[int]int{4: 1, 15: 9}
	solved := played
	solved.Solution = variantSolution
	return []storage.Sheet{blank(2), set, ruled, noted, played, solved}
}

func TestAVariantPuzzleOfRelease11Opens(t *testing.T) {
	checkSession(t, "Variant", func(s storage.Session) {
		assert.Equal(t, variantHistory(), s.History)
		assert.Equal(t, 4, s.Position)
		assert.True(t, s.Sheet().Puzzle.Solves(variantSolution))
		assert.Equal(t, storage.Details{Tool: "play", Elapsed: 83250 * time.Millisecond, SolutionShown: true}, s.Details)
		assertWarmAnnealing(t, s.Strategy)
		assert.Equal(t, new(uint64(7)), s.Seed)
		assert.Equal(t, 90*time.Second, s.Timeout)
		assert.Equal(t, []int{2, solver.All}, []int{s.Threads, s.Solutions})

		require.Len(t, s.Runs, 2)
		split, walk := s.Runs[0], s.Runs[1]
		assert.Equal(t, "propagate-split", split.Strategy.Name())
		assert.Equal(t, time.Date(2026, 12, 25, 9, 30, 0, 0, time.UTC), split.Finished)
		assert.Equal(t, solver.Solved, split.Result.Status)
		require.Len(t, split.Result.Solutions, 4)
		assert.Equal(t, variantSolution, split.Result.Solutions[0])
		assert.True(t, split.Result.Exhausted)

		assertWarmAnnealing(t, walk.Strategy)
		r := walk.Result
		assert.Equal(t, solver.MoveLimit, r.Ending)
		assert.Equal(t, []int64{7, 177, 3, 3, 12}, []int64{int64(r.Seed), r.Work, r.Moves, r.Evaluations, r.BestCost})
		assert.Equal(t, []int{1, 3, 2, 1, 2, 4, 4, 3, 2, 1, 1, 2, 3, 4, 3, 4}, r.Best)
		require.Len(t, r.History, 8)
		assert.Positive(t, r.Seconds)
		assert.Equal(t, solver.Sample{
			Work: 177, Moves: 3, Seconds: r.Seconds, Cost: 16, Low: 15, High: 16, Best: 12, Candidates: 56,
			Temperature: 1.9602, WorkByKind: [...]int64{0, 0, 50, 50, 77}, Step: 7,
		}, r.History[7])
	})
}

func TestAPuzzleThatRelease11SolvedKeepsItsProof(t *testing.T) {
	checkSession(t, "Solved", func(s storage.Session) {
		assert.Equal(t, solver.Solved, s.Status)
		require.Len(t, s.Runs, 1)
		assert.True(t, s.Runs[0].Result.Exhausted)
		assert.Contains(t, s.Runs[0].Result.Solutions, s.Sheet().Solution)
	})
}

func assertWarmAnnealing(t *testing.T, s solver.Strategy) {
	t.Helper()
	require.NoError(t, s.Validate())
	assert.Equal(t, []string{"Warm", "annealing", "2", "0.99"}, []string{s.Name(), s.Base(), s.Get("temperature"), s.Get("cooling")})
}

// everyKind has each kind of rule and form of drawing in release 1.1, by its stored name.
func everyKind() storage.Sheet {
	p := sudoku.New(sudoku.Box{Rows: 2, Columns: 3})
	add := func(kinds string, like rule.Rule) {
		for kind := range strings.FieldsSeq(kinds) {
			like.Kind = rule.Kind(kind)
			p = p.Adding(like)
		}
	}
	line, row := []int{0, 1, 2, 3}, []int{6, 7, 8, 9, 10, 11}
	add("falling-diagonal rising-diagonal anti-knight anti-king disjoint-groups non-consecutive negative-ratio negative-xv", rule.Rule{})
	add("odd even minimum maximum row-indexer column-indexer box-indexer", rule.Rule{Cells: []int{7}})
	add("pencil-marks", rule.Rule{Cells: []int{8}, Values: []int{2, 5}})
	add("difference ratio xv cage", rule.Rule{Cells: []int{0, 1}, Number: 5})
	add("quadruple", rule.Rule{Cells: []int{0, 1, 6, 7}, Values: []int{1, 6}})
	add("extra-region clone thermometer slow-thermometer palindrome renban nabner region-sum", rule.Rule{Cells: line})
	add("entropic modular between double-arrow zipper", rule.Rule{Cells: line})
	add("whispers lockout arrow", rule.Rule{Cells: line, Number: 2})
	add("sandwich x-sum skyscraper", rule.Rule{Cells: row, Number: 3})
	add("little-killer", rule.Rule{Cells: []int{1, 6}, Number: 4})

	red, pale := color.NRGBA{R: 255, A: 255}, color.NRGBA{B: 255, A: 64}
	path, centre := []sudoku.Point{{X: 0.5, Y: 0.5}, {X: 2.5, Y: 1.5}}, []sudoku.Point{{X: 3, Y: -0.5}}
	p.Drawings = []sudoku.Drawing{
		{Form: "line", Points: path, Thickness: 0.25, Stroke: red},
		{Form: "arrow", Points: path, Thickness: 0.1, Stroke: pale, Over: true},
		{Form: "ellipse", Points: centre, Width: 0.5, Height: 0.75, Fill: pale},
		{Form: "rectangle", Points: centre, Width: 1, Height: 0.5, Angle: 45, Stroke: red},
		{Form: "text", Points: centre, Height: 0.5, Text: "<é>", Ink: red},
		{Form: "outline", Cells: line, Stroke: red},
		{Form: "shade", Cells: row, Fill: pale},
	}
	return storage.Sheet{Puzzle: p}
}

// week is a collection's puzzles, of which the third is open.
func week() []storage.Work {
	work := func(details storage.Details, sheets ...storage.Sheet) storage.Work {
		return storage.Work{History: sheets, Details: details}
	}
	classic := withGiven(withGiven(blank(2), 0, 1), 3, 4)
	jigsaw := storage.Sheet{Title: "Half drawn", Puzzle: sudoku.NewLatin(4)}
	jigsaw.Puzzle.Regions = []int{0, 0, 0, 1, 0, 1, 1, 1, 2, 2, 3, 3, 2, 2, sudoku.NoRegion, sudoku.NoRegion}
	return []storage.Work{
		work(storage.Details{}, classic).WithSolution(variantSolution),
		work(storage.Details{Status: solver.Unsatisfiable, Tool: "rule:thermometer"}, everyKind()),
		work(storage.Details{Answer: variantSolution, Warnings: []string{"fog is ignored"}, Assumptions: []string{"A is 1"}}, classic),
		work(storage.Details{Tool: "regions"}, jigsaw, blank(2)),
		work(storage.Details{}, storage.Sheet{Problem: "queens:4", Solution: []int{2, 4, 1, 3}}),
	}
}

func TestACollectionOfRelease11Opens(t *testing.T) {
	checkSession(t, "Week 1/2", func(s storage.Session) {
		assert.Equal(t, week(), works(s))
		assert.Len(t, s.Before, 2)
		require.Len(t, s.Removed, 1)
		assert.Equal(t, 1, s.Removed[0].Index)
		assert.Equal(t, withGiven(blank(2), 5, 3), s.Removed[0].Item.Sheet())
		assert.Equal(t, "auto", s.Strategy.Name())
		assert.Nil(t, s.Seed)
	})
}

// listing returns a model's outputs in a solution, which it checks.
func listing(t *testing.T, sheet storage.Sheet, solution []int) string {
	t.Helper()
	problem, err := sheet.Solvable()
	require.NoError(t, err)
	require.True(t, problem.Solves(solution))
	return string(problem.(*flatzinc.Model).AppendSolution(nil, solution))
}

func TestAModelOfRelease11Opens(t *testing.T) {
	const data = "Tool = {Saw, Drill, Plane};\nweight = [3, 4, 2];\nworth = [5, 8, 3];\nlimit = 11;\n"
	checkSession(t, "Pack", func(s storage.Session) {
		require.Len(t, s.History, 3)
		m := s.Sheet().Model
		assert.Contains(t, m.Text, "solve maximize total(worth, take);\n")
		assert.Equal(t, []storage.File{{Name: "shed.dzn", Text: data}}, m.Data)
		require.Len(t, m.Includes, 1)
		assert.Equal(t, "weights.mzn", m.Includes[0].Name)
		assert.Contains(t, m.Includes[0].Text, "function var int: total(")
		assert.Contains(t, m.Output, `"take `)
		assert.Equal(t, "take = array1d(1..3, [1, 2, 0]);\n", listing(t, s.Sheet(), s.Sheet().Solution))

		earlier := m.Uncompiled()
		earlier.Text = strings.Replace(m.Text, "0..2", "0..1", 1)
		earlier.Data = []storage.File{{Name: "shed.dzn", Text: strings.Replace(data, "11", "9", 1)}}
		assert.Equal(t, earlier, s.History[0].Model.Source)
		assert.Equal(t, m.Source, s.History[1].Model.Source)
		assert.Nil(t, s.History[1].Solution)

		require.Len(t, s.Runs, 1)
		r := s.Runs[0].Result
		assert.Equal(t, [][]int{s.Sheet().Solution}, r.Solutions)
		assert.Equal(t, []*int{new(21), new(21)}, []*int{r.Objective, r.Bound})
		assert.Equal(t, new(true), r.Optimal)
		assert.Equal(t, new(21), r.History[len(r.History)-1].Objective)
	})
}

// Its FlatZinc calls each global of the library, and is solved without MiniZinc.
func TestTheFlatZincOfRelease11StillHasItsOneSolution(t *testing.T) {
	checkSession(t, "Globals", func(s storage.Session) {
		problem, err := s.Sheet().Solvable()
		require.NoError(t, err)
		result, err := solver.Solve(t.Context(), problem, solver.Config{Solutions: solver.All})
		require.NoError(t, err)
		require.Len(t, result.Solutions, 1)
		assert.Equal(t, `x = array1d(1..3, [2, 3, 1]);
y = array1d(1..3, [3, 1, 2]);
a = array1d(1..2, [false, true]);
b = array1d(1..2, [true, false]);
n = array1d(1..3, [1, 1, 1]);
v = 2;
`, listing(t, s.Sheet(), result.Solutions[0]))
	})
}

func TestAGraphOfRelease11Opens(t *testing.T) {
	checkSession(t, "Wheel", func(s storage.Session) {
		require.Len(t, s.History, 3)
		assert.True(t, strings.HasPrefix(s.Sheet().Model.Text, "c a wheel of five spokes\n"))
		assert.Equal(t, []int{0, 0, 5}, []int{s.History[0].Model.Colours, s.History[1].Model.Colours, s.History[2].Model.Colours})
		problem, err := s.Sheet().Solvable()
		require.NoError(t, err)
		assert.Len(t, problem.(problems.Graph).Edges, 10)
		assert.Equal(t, []int{2, 3, 2, 4, 3, 1, 4}, s.Sheet().Solution, "a colour for each vertex, and their number")
		assert.True(t, problem.Solves(s.Sheet().Solution))
	})
}

func TestTheSettingsOfEachReleaseOpen(t *testing.T) {
	first := storage.Settings{LastSession: "Variant", LastFolder: "puzzles", Theme: "dark", Projector: true, SidebarFolded: true, Pace: 0.25}
	second := first
	second.View, second.KeepPeerMarks, second.TimerHidden, second.MiniZinc = "play", true, true, "tools/minizinc"
	for release, want := range map[string]storage.Settings{"1.0": first, "1.1": second} {
		settings, err := storeOf(t, release).Settings()
		require.NoError(t, err, release)
		assert.Equal(t, want, settings, release)
	}
}

func TestTheSavedStrategiesOfEachReleaseOpenAndSolve(t *testing.T) {
	for release, reductions := range map[string]string{"1.0": "singles,sums,node,all-different", "1.1": "singles,propagators,all-different"} {
		saved, err := storeOf(t, release).Strategies()
		require.NoError(t, err, release)
		require.Len(t, saved, 2)
		patient := saved[0]
		assert.Equal(t, []string{"Patient", "auto", "5000", reductions},
			[]string{patient.Name(), patient.Base(), patient.Get("patience"), patient.Get("reduce")})
		assertWarmAnnealing(t, saved[1])
		for _, strategy := range saved {
			result, err := solver.Solve(t.Context(), blank(2).Puzzle, solver.Config{Strategy: strategy, Seed: 1, MaxWork: 1e7})
			require.NoError(t, err, release)
			assert.Equal(t, solver.Solved, result.Status, "%s of %s", strategy.Name(), release)
		}
	}
}
