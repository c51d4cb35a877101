package formats_test

import (
	"image/color"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/ruletest"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats"
)

func entryWith(random *rand.Rand, kinds ...rule.Kind) formats.Entry {
	boxes := []sudoku.Box{smallBox, {Rows: 3, Columns: 2}, {Rows: 3, Columns: 3}, {Rows: 3, Columns: 4}}
	p := sudoku.New(boxes[random.IntN(len(boxes))])
	for _, kind := range kinds {
		p = p.Adding(ruletest.Random(random, kind, p.Side))
	}
	return formats.Entry{Puzzle: p, Author: awkwardTitles[random.IntN(len(awkwardTitles))], Text: []string{"", "None", "One.\n\nTwo: <b>"}[random.IntN(3)]}
}

// mixedEntry has a few rules of any kinds, and perhaps a drawing.
func mixedEntry(seed uint64) formats.Entry {
	random, all := rand.New(rand.NewPCG(seed, 4)), rule.Kinds()
	kinds := make([]rule.Kind, 2+random.IntN(10))
	for i := range kinds {
		kinds[i] = all[random.IntN(len(all))]
	}
	e := entryWith(random, kinds...)
	if random.IntN(2) == 0 {
		e.Puzzle.Drawings = []sudoku.Drawing{{Form: sudoku.LineForm, Points: []sudoku.Point{{X: 0.5, Y: 0.5}, {X: 2, Y: 1.25}}, Thickness: 0.1, Stroke: color.NRGBA{G: 9, A: 200}}}
	}
	return e
}

// readsBack reports whether a link could hold the entry too.
func readsBack(t *testing.T, want formats.Entry) bool {
	t.Helper()
	got := readOne(t, written(t, "json", want))
	require.Equal(t, want.Puzzle, got.Puzzle)
	require.Equal(t, [2]string{want.Author, want.Text}, [2]string{got.Author, got.Text})
	require.Equal(t, want.Puzzle, readOne(t, formats.Text(want)).Puzzle)
	if format("link").Lacks(want.Puzzle) != nil {
		return false
	}
	got = readOne(t, written(t, "link", want))
	require.ElementsMatch(t, want.Puzzle.AllRules(), got.Puzzle.AllRules())
	require.Equal(t, want.Puzzle.WithRules(nil), got.Puzzle.WithRules(nil))
	require.Equal(t, [2]string{want.Author, want.Text}, [2]string{got.Author, got.Text})
	if want.Text == "" { // a text of the setter's own may get a notice too
		require.Len(t, got.Warnings, len(want.Puzzle.Drawings))
	}
	return true
}

func TestEveryKindReadsBackOrIsRefusedByName(t *testing.T) {
	for _, kind := range rule.Kinds() {
		t.Run(string(kind), func(t *testing.T) {
			random, linked := rand.New(rand.NewPCG(1, 5)), false
			for range 20 {
				linked = readsBack(t, entryWith(random, kind)) || linked
			}
			assert.True(t, linked)
			e := entryWith(random, kind)
			noun := strings.Fields(rule.Rule{Kind: kind}.Name(4))[1]
			for _, name := range []string{"text", "grid", "line", "csv", "sdk", "ss", "xlsx", "benchmark"} {
				err := format(name).Write(io.Discard, slices.Values([]formats.Entry{e}))
				require.ErrorContains(t, err, "cannot hold this puzzle's "+noun, name)
			}
		})
	}
}

func TestMixedRulesReadBack(t *testing.T) {
	for seed := range uint64(200) {
		readsBack(t, mixedEntry(seed))
	}
}

func TestALargeGridWithManyRulesReadsBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 6))
	p, _ := patterned(sudoku.Box{Rows: 10, Columns: 10}, 0.4, 1)
	for range 8000 {
		p.Rules = append(p.Rules, ruletest.Random(random, rule.Renban, p.Side))
	}
	e := formats.Entry{Puzzle: p}
	for _, name := range []string{"json", "link"} {
		entries, errs := readAll(written(t, name, e), formats.Options{})
		require.Empty(t, errs, name)
		assert.True(t, p.Equal(entries[0].Puzzle), name)
	}
}

const smallObject = `{"side":4,"box":[2,2],"givens":[0,2,0,0,0,0,0,0,3,0,0,0,0,0,0,0],`

func TestRulesAsAPersonWritesThem(t *testing.T) {
	e := readOne(t, smallObject+`"author":"Ada","text":"Hi.","antiking":true,"rules":[{"kind":"AntiKnight"},{"kind":"ratio","cells":["r1c1","R2C1"]},`+
		`{"kind":"whispers","cells":[0,"1"],"number":"3"},{"kind":"cage","cells":[0,1],"number":3}]}`)
	assert.Equal(t, []rule.Rule{
		clue(rule.Cage, 3, 0, 1), {Kind: rule.AntiKnight}, clue(rule.Ratio, 2, 0, 4), clue(rule.Whispers, 3, 0, 1), {Kind: rule.AntiKing},
	}, e.Puzzle.AllRules())
	assert.Equal(t, formats.Entry{Puzzle: e.Puzzle, Author: "Ada", Text: "Hi.", Line: 1}, e)

	for ending, cause := range map[string]string{
		`"rules":[{"kind":"odd","cells":["r5c1"]}]}`:                                                 `rule 1: the odd lists "r5c1"`,
		`"rules":[{"kind":"odd","cells":[0]},{"kind":"prime"}]}`:                                     `rule 2: there is no kind of rule "prime"`,
		`"rules":[{"kind":"xv","cells":[0,1],"number":7}]}`:                                          "the X or V between r1c1 and r1c2 has the sum 7",
		`"rules":[{"kind":"ratio","cells":[0,1],"number":"two"}]}`:                                   `has "two" for its number`,
		`"drawings":[{"form":"line","points":[[0,0,1]]}]}`:                                           "drawing 1 has a point",
		`"drawings":[{"form":"line","points":[[99,0]]}]}`:                                            "outside the grid",
		`"drawings":[{"form":"shade","cells":[0],"fill":"reddish"}]}`:                                `"reddish", which is not a colour`,
		`"rules":[` + strings.Repeat(`{"kind":"odd","cells":[0]},`, 1024) + `{"kind":"anti-king"}]}`: "the limit",
	} {
		require.ErrorContains(t, refusal(t, smallObject+ending), cause)
	}
}

func TestAnotherProgramsRulesOnlyWarn(t *testing.T) {
	for _, member := range []string{
		`"rules":"Normal rules apply."`, `"rules":["rows","columns"]`, `"rules":{"boxes":true}`, `"rules":[{"kind":"row"}]`,
		`"rules":[{"kind":"thermometer","cells":[[0,0],[0,1]]}]`, `"rules":[{"kind":"arrow","circle":0}]`, `"drawings":[{"svg":"M0"}]`, `"text":[1]`,
	} {
		e := readOne(t, smallObject+member+`,"author":{"name":"Ada"}}`)
		assert.Equal(t, sudoku.Puzzle{Side: 4, Box: smallBox, Givens: smallGivens}, e.Puzzle, member)
		require.Len(t, e.Warnings, 1, member)
		assert.Contains(t, e.Warnings[0], strings.Split(member, ":")[0])
	}
}

func TestAVariantThatItsNameSettlesIsRead(t *testing.T) {
	beside := func(members string) formats.Entry { return readOne(t, `{"puzzle":"`+nineLine+`",`+members+`}`) }
	for members, kind := range map[string]rule.Kind{
		`"antiknight":true`: rule.AntiKnight, `"isAntiKing":true`: rule.AntiKing, `"constraints":{"non_consecutive":true}`: rule.NonConsecutive,
		`"variant":"Anti-Knight Sudoku"`: rule.AntiKnight, `"variants":["classic","disjoint groups"]`: rule.DisjointGroups,
	} {
		e := beside(members)
		assert.Equal(t, []rule.Rule{{Kind: kind}}, e.Puzzle.Rules, members)
		assert.Empty(t, e.Warnings, members)
	}
	hyper := beside(`"kind":["http://ipuz.org/sudoku/hypersudoku#1"],"author":"Ada"`)
	require.Len(t, hyper.Puzzle.Rules, 4)
	assert.Equal(t, clue(rule.ExtraRegion, 0, 50, 51, 52, 59, 60, 61, 68, 69, 70), hyper.Puzzle.Rules[3])
	assert.Equal(t, "Ada", hyper.Author)
	assert.Empty(t, beside(`"antiknight":false`).Puzzle.Rules)
	assert.Len(t, beside(`"thermometer":true`).Warnings, 1)
}
