package formats_test

import (
	"encoding/csv"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats"
)

var awkwardTitles = []string{
	"", "", "Plain", `<b>&"`, "=1+1", `a,=1+1;"b"`, "日本語", "12", "1234 5678", "solution", "box=2x2", "x = [1]", "# a // b % c", "[Puzzle]", "a,", "a;=1", "a;'=1", "(a", "{\"a\":", "a | b",
}

func randomEntry(random *rand.Rand, withRules bool) formats.Entry {
	pick := func(n int) int { return random.IntN(n) }
	boxes := []sudoku.Box{{Rows: 2, Columns: 2}, {Rows: 2, Columns: 3}, {Rows: 3, Columns: 2}, {Rows: 4, Columns: 2}, {Rows: 3, Columns: 3},
		{Rows: 3, Columns: 3}, {Rows: 2, Columns: 5}, {Rows: 6, Columns: 2}, {Rows: 4, Columns: 4}, {Rows: 2, Columns: 8}, {Rows: 5, Columns: 5},
		{Rows: 6, Columns: 6}, {Rows: 1, Columns: 7}, {Rows: 1, Columns: 9}}
	p, solution := patterned(boxes[pick(len(boxes))], []float64{0, 0.03, 0.4, 0.4, 0.9, 1}[pick(6)], random.Uint64())
	if p.Box.Rows == 1 {
		p.Box = sudoku.Box{}
	}
	e := formats.Entry{Puzzle: p, Title: awkwardTitles[pick(len(awkwardTitles))]}
	if symbols := []sudoku.Symbols{"", "", sudoku.Letters, sudoku.FromZero, sudoku.DigitsThenLetters, "WORKPLACE", "=+-@<>&\"."}[pick(7)]; symbols.Fits(p.Side) {
		e.Symbols = symbols
	}
	if withRules && pick(2) == 0 {
		addRules(&e.Puzzle, random)
	} else if pick(2) == 0 {
		e.Solution = solution
	}
	return e
}

func addRules(p *sudoku.Puzzle, random *rand.Rand) {
	p.Diagonals = sudoku.Diagonals(random.IntN(4))
	p.Cages = []sudoku.Cage{{Sum: 7, Cells: []int{0, 1}}, {Cells: []int{2, p.Side + 2}}}
	if random.IntN(2) == 0 {
		p.Box, p.Regions = sudoku.Box{}, make([]int, len(p.Givens))
		for cell := range p.Regions {
			p.Regions[cell] = cell / p.Side
		}
		p.Regions[p.Side-1], p.Regions[p.Side] = 1, 0
	}
}

func TestWhatIsWrittenReadsBackTheSame(t *testing.T) {
	for _, f := range formats.Writable() {
		t.Run(f.Name, func(t *testing.T) {
			holdsRules := f.Lacks(sudoku.Puzzle{Diagonals: sudoku.Rising}) == nil
			for seed := range uint64(100) {
				random := rand.New(rand.NewPCG(seed, 2))
				want := make([]formats.Entry, 1+2*random.IntN(2))
				for i := range want {
					want[i] = randomEntry(random, holdsRules)
				}
				file := written(t, f.Name, want...)
				got, errs := readAll(file, formats.Options{})
				require.Empty(t, errs, "seed %d\n%.1500q", seed, file)
				require.Len(t, got, len(want), "seed %d\n%.1500q", seed, file)
				for i, e := range got {
					require.True(t, want[i].Puzzle.Equal(e.Puzzle), "seed %d entry %d\n%.1500q", seed, i, file)
					require.Equal(t, want[i].Solution, e.Solution, "seed %d entry %d\n%.1500q", seed, i, file)
					require.Empty(t, e.Assumptions, "seed %d entry %d\n%.1500q", seed, i, file)
					require.Empty(t, e.Warnings, "seed %d", seed)
					if f.Name != "benchmark" {
						require.Equal(t, want[i].Title, e.Title, "seed %d", seed)
					}
				}
			}
		})
	}
}

func TestTheLargestGridReadsBack(t *testing.T) {
	p, solution := patterned(sudoku.Box{Rows: 10, Columns: 10}, 0.4, 1)
	for _, f := range formats.Writable() {
		e := readOne(t, written(t, f.Name, formats.Entry{Puzzle: p, Solution: solution}))
		assert.True(t, p.Equal(e.Puzzle) && slices.Equal(solution, e.Solution), f.Name)
	}
}

func TestClipboardTextHoldsTheWholePuzzle(t *testing.T) {
	for seed := range uint64(50) {
		e := randomEntry(rand.New(rand.NewPCG(seed, 3)), true)
		assert.True(t, e.Puzzle.Equal(readOne(t, formats.Text(e)).Puzzle), "seed %d", seed)
	}
}

func TestAFormatSaysWhichRulesItCannotHold(t *testing.T) {
	p := nine.Clone()
	p.Diagonals, p.Cages = sudoku.BothDiagonals, []sudoku.Cage{{Sum: 3, Cells: []int{0, 1}}}
	for _, name := range []string{"text", "line", "csv", "sdk", "ss", "xlsx", "benchmark"} {
		err := format(name).Write(io.Discard, slices.Values([]formats.Entry{{Puzzle: p}}))
		require.ErrorContains(t, err, "cannot hold this puzzle's diagonals and cages")
	}
}

func TestNoCSVFieldIsAFormula(t *testing.T) {
	e := formats.Entry{Puzzle: nine, Title: "=1+1,=2;=3\n=4", Symbols: "=+-@ABCDE"}
	for _, file := range []string{written(t, "csv", e), written(t, "csv", e, e)} {
		table := csv.NewReader(strings.NewReader(file))
		table.FieldsPerRecord = -1
		records, err := table.ReadAll()
		require.NoError(t, err)
		for _, field := range slices.Concat(records...) {
			assert.NotRegexp(t, `^[=+\-@]`, field)
		}
	}
}
