package storage_test

import (
	"bytes"
	"image/color"
	"maps"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/ruletest"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage"
	"fixpoint/storage/formats"
)

func blank(boxSide int) storage.Sheet {
	return storage.Sheet{Puzzle: sudoku.New(sudoku.Box{Rows: boxSide, Columns: boxSide})}
}

func withGiven(s storage.Sheet, cell, value int) storage.Sheet {
	s.Puzzle = s.Puzzle.Clone()
	s.Puzzle.Givens[cell] = value
	return s
}

// edited returns the sheet after one edit, of any kind that the editor makes.
func edited(s storage.Sheet, random *rand.Rand) storage.Sheet {
	if s.Problem != "" || random.IntN(20) == 0 {
		return []storage.Sheet{blank(2), blank(3), {Problem: "queens:4", Solution: []int{2, 4, 1, 3}}, {Problem: "marathon"}}[random.IntN(4)]
	}
	side := s.Puzzle.Side
	cell, value := random.IntN(side*side), 1+random.IntN(side)
	s.Puzzle = s.Puzzle.Clone()
	switch random.IntN(16) {
	case 0:
		s.Marks = maps.Collect(maps.All(s.Marks))
		s.Marks[cell] = []int{1, value}
	case 1:
		s.Entries = maps.Collect(maps.All(s.Entries))
		s.Entries[cell] = value
	case 2:
		s.Marks, s.CornerMarks, s.Colours, s.Entries, s.Solution = nil, nil, nil, nil, nil
	case 3:
		s.Title, s.Symbols = []string{"", `<b>&"`, "日本語"}[value%3], []sudoku.Symbols{"", sudoku.Letters}[cell%2]
	case 4:
		s.Solution = slices.Repeat([]int{value}, side*side)
	case 5: // half drawn: cages may overlap, and regions have any size
		s.Puzzle.Cages = append(s.Puzzle.Cages, sudoku.Cage{Sum: value - 1, Cells: []int{cell, 0}})
	case 6:
		s.Puzzle.Box, s.Puzzle.Regions = sudoku.Box{}, make([]int, side*side)
		s.Puzzle.Regions[cell], s.Puzzle.Diagonals = value-1, sudoku.Diagonals(cell%4)
	case 7, 8:
		kinds := rule.Kinds()
		s.Puzzle = s.Puzzle.Adding(ruletest.Random(random, kinds[random.IntN(len(kinds))], side))
	case 9:
		s.Puzzle.Drawings = append(s.Puzzle.Drawings, sudoku.Drawing{
			Form: sudoku.TextForm, Points: []sudoku.Point{{X: random.Float64(), Y: -1}}, Text: "<a>", Ink: color.NRGBA{R: 1, A: 255},
		})
	case 10:
		s.Author, s.Text = []string{"", "Ada"}[cell%2], []string{"", "One.\nTwo."}[value%2]
	case 11:
		s.CornerMarks = maps.Collect(maps.All(s.CornerMarks))
		s.CornerMarks[cell] = []int{value}
	case 12:
		s.Colours = maps.Collect(maps.All(s.Colours))
		s.Colours[cell] = 1 + random.IntN(storage.MaxColour)
	default:
		s.Puzzle.Givens[cell] = value - 1
	}
	return s
}

func encode(tb testing.TB, s storage.Session) string {
	tb.Helper()
	var file bytes.Buffer
	require.NoError(tb, s.Write(&file))
	return file.String()
}

func decode(file string) (*storage.Session, error) {
	s, _, err := storage.Read(strings.NewReader(file), formats.Options{})
	return s, err
}

func reopened(t *testing.T, s storage.Session) storage.Session {
	t.Helper()
	read, err := decode(encode(t, s))
	require.NoError(t, err)
	require.NotNil(t, read)
	return *read
}

func TestEveryHistoryReadsBackTheSame(t *testing.T) {
	for seed := range uint64(100) {
		random := rand.New(rand.NewPCG(seed, 0))
		s := storage.NewSession("random", blank(3))
		for range 40 {
			s.History = append(s.History, edited(s.History[len(s.History)-1], random))
		}
		s.Position = random.IntN(len(s.History))
		read := reopened(t, s)
		require.Equal(t, s.History, read.History, "seed %d", seed)
		require.Equal(t, s.Position, read.Position)
	}
}

func TestUndoAfterReopeningBringsBackMarksAndRules(t *testing.T) {
	killer := blank(2)
	killer.Puzzle.Cages, killer.Marks = []sudoku.Cage{{Sum: 3, Cells: []int{0, 1}}}, map[int][]int{5: {1, 2}}
	entered := withGiven(killer, 5, 3)
	entered.Marks = nil
	pasted := withGiven(blank(3), 0, 9)

	read := reopened(t, storage.Session{Name: "undo", History: []storage.Sheet{killer, entered, pasted}, Position: 2})
	assert.Equal(t, killer.Puzzle.Cages, read.History[1].Puzzle.Cages, "undoing the paste")
	assert.Equal(t, []int{1, 2}, read.History[0].Marks[5], "undoing the entry")
}

func TestACollectionKeepsEveryKindOfRule(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var items []*storage.Item
	for _, kind := range rule.Kinds() {
		credited := blank(3)
		credited.Author, credited.Text = "Ada", "By hand."
		ruled := credited
		ruled.Puzzle = ruled.Puzzle.Adding(ruletest.Random(random, kind, 9))
		items = append(items, storage.NewItem(storage.Work{History: []storage.Sheet{credited, ruled}, Position: len(items) % 2}))
	}
	for i, item := range reopened(t, storage.Session{}.WithItems(items, 3)).Items() {
		assert.Equal(t, items[i].Work().History, item.Work().History)
	}
}

func TestStrategyAndRunsAreKept(t *testing.T) {
	strategy, err := solver.Preset("tabu")
	require.NoError(t, err)
	strategy, err = strategy.Named("mine").With("tabu-length", "7")
	require.NoError(t, err)
	s := storage.NewSession("runs", blank(2))
	result, err := solver.Solve(t.Context(), s.Sheet().Puzzle, solver.Config{Strategy: strategy, Seed: 1<<64 - 1, Record: true})
	require.NoError(t, err)
	s.Strategy, s.Seed, s.Timeout, s.Threads, s.Solutions = strategy, &result.Seed, 1500*time.Millisecond, 2, solver.All
	s.Runs = []storage.Run{{Strategy: strategy, Result: result}}

	read := reopened(t, s)
	assert.Equal(t, "7", read.Strategy.Get("tabu-length"))
	assert.Equal(t, result, read.Runs[0].Result)
	assert.Equal(t, encode(t, s), encode(t, read))
}

func TestALongHistoryIsSmallAndBounded(t *testing.T) {
	s := storage.NewSession("long", blank(4))
	for i := range 2500 {
		s.History = append(s.History, withGiven(s.History[i], i%256, 1+i%15))
	}
	s.Position = len(s.History) - 1
	assert.Less(t, len(encode(t, s)), 2000*30)
	assert.Equal(t, s.History[500:], reopened(t, s).History)
}

func TestASessionThatCouldNotBeReadIsNotWritten(t *testing.T) {
	marked, solved := blank(2), blank(2)
	marked.Marks, solved.Solution = map[int][]int{99: {1}}, []int{1}
	for _, sheet := range []storage.Sheet{{}, withGiven(blank(2), 0, 5), marked, solved, {Problem: "chess"}} {
		var file bytes.Buffer
		require.Error(t, storage.Session{History: []storage.Sheet{sheet, blank(2)}, Position: 1}.Write(&file))
		assert.Zero(t, file.Len())
	}
	require.Error(t, storage.Session{}.Write(new(bytes.Buffer)))
}

// The sample was written by the first release. It must open in every later one.
func TestFormatOneStillOpens(t *testing.T) {
	file, err := os.ReadFile("testdata/format-1.fixpoint")
	require.NoError(t, err)
	s, err := decode(string(file))
	require.NoError(t, err)

	require.Len(t, s.History, 4)
	assert.Equal(t, 2, s.Position)
	assert.Equal(t, "Four by four", s.Sheet().Title)
	assert.Equal(t, []int{1, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 2, 0}, s.Sheet().Puzzle.Givens)
	assert.Equal(t, []sudoku.Cage{{Sum: 5, Cells: []int{1, 2}}}, s.Sheet().Puzzle.Cages)
	assert.Equal(t, map[int][]int{4: {2, 3}}, s.Sheet().Marks)
	assert.Zero(t, s.History[0].Puzzle.Givens[14])
	assert.True(t, s.Sheet().Puzzle.Solves(s.History[3].Solution))
	assert.Equal(t, "propagate-split", s.Strategy.Base())
	assert.Equal(t, uint64(7), *s.Seed)
	assert.Equal(t, 10*time.Second, s.Timeout)
	assert.Equal(t, solver.Solved, s.Runs[0].Result.Status)
	assert.NotEmpty(t, s.Runs[0].Result.History)
}

func TestDamagedAndNewerSessionsAreRefusedByName(t *testing.T) {
	good := encode(t, storage.NewSession("good", withGiven(blank(2), 0, 4)))
	for file, cause := range map[string]string{
		good[:len(good)/2]: "damaged",
		strings.Replace(good, `"format":2`, `"format":999`, 1):                  "format 999, from a newer Fixpoint",
		`{"format": 3, "name": ["anything"]}`:                                   "format 3",
		strings.Replace(good, "[4,", "[5,", 1):                                  "r1c1 holds 5",
		`{"format":1,"undo":` + strings.Repeat("[", 100):                        "64 levels",
		strings.Replace(good, "{", `{"undo":[{"givens":{"16":1}}],`, 1):         "no cell 16",
		strings.Replace(good, "{", `{"undo":[{"marks":{"1":[7]}}],`, 1):         "pencil marks",
		strings.Replace(good, `"side"`, `"rules":[{"kind":"prime"}],"side"`, 1): `"rules"`,
		strings.Replace(good, "{", `{"undo":[{"cornerMarks":{"1":[7]}}],`, 1):   "pencil marks",
		strings.Replace(good, "{", `{"undo":[{"colours":{"1":10}}],`, 1):        "colour of cell 1 is 10",
		strings.Replace(good, "{", `{"undo":[{"colours":{"16":1}}],`, 1):        "no cell 16",
		strings.Replace(good, "{", `{"elapsedMs":-1,`, 1):                       "played for -1 ms",
		`{"format":1,"sheet":{}}`:                                               "damaged",
	} {
		_, err := decode(file)
		require.ErrorContains(t, err, cause)
	}
}

func TestASessionPastTheLimitIsRefusedUnread(t *testing.T) {
	file, err := os.Create(t.TempDir() + "/huge.fixpoint")
	require.NoError(t, err)
	defer file.Close()
	_, err = file.WriteAt([]byte(`{"format":1,"sheet":`), 0)
	require.NoError(t, err)
	require.NoError(t, file.Truncate(257<<20))
	_, _, err = storage.Read(file, formats.Options{})
	require.ErrorContains(t, err, "256 MB")
}

func FuzzSession(f *testing.F) {
	sample, err := os.ReadFile("testdata/format-1.fixpoint")
	require.NoError(f, err)
	f.Add(string(sample))
	f.Add(`{"format":1,"sheet":{"problem":"queens:4","solution":[2,4,1,3]},"redo":[{"problem":"magic:3"},{"entries":{"1":2}}]}`)
	f.Add(`{"problem":"marathon"}`)
	f.Add(encode(f, classics(3)))
	f.Fuzz(func(t *testing.T, file string) {
		if s, _ := decode(file); s != nil {
			require.Equal(t, works(*s), works(reopened(t, *s)))
		}
	})
}

func TestAPuzzleFileMayUseTheKeysOfASession(t *testing.T) {
	const grid = `"1..4.........32."`
	for _, file := range []string{
		`{"format": 1, "data": ` + grid + "}",
		`{"format": 7, "name": "Seventh", "grid": ` + grid + "}",
		`{"format": 1, "board": ` + grid + `, "undo": []}`,
		`{"runs": 3, "sheet": "Monday", "board": ` + grid + "}",
		`{"format": 2, "data": [` + strings.Repeat(grid+",", 5000) + grid + "]}",
	} {
		session, entries, err := storage.Read(strings.NewReader(file), formats.Options{})
		require.NoError(t, err, "%.80s", file)
		require.Nil(t, session)
		for e, err := range entries {
			require.NoError(t, err, "%.80s", file)
			require.Equal(t, 4, e.Puzzle.Side)
		}
	}
}
