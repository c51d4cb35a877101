package formats_test

import (
	"math/rand/v2"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/storage/formats"
	"fixpoint/storage/formats/internal/lzstring"
)

// pastedForms are the ways in which a SudokuPad puzzle's name reaches us.
func pastedForms(id string) []string {
	return []string{
		id,
		"https://sudokupad.app/" + id,
		"sudokupad.app/" + id + "?setting-nogrid=1",
		"https://beta.sudokupad.app/sudoku/" + url.QueryEscape(id) + "#top",
		"https://app.crackingthecryptic.com/sudoku/?puzzleid=" + strings.ReplaceAll(id, "+", "%20") + "&x=1",
		"https://sudokupad.app/scf?puzzleid=" + id,
		"https://example.org/redirect?q=" + url.QueryEscape("https://sudokupad.app/"+url.QueryEscape(id)),
		"Try this: <https://sudokupad.app/" + id + ">, it is good.",
		"[A puzzle](https://sudokupad.app/" + id + ")",
		`{"name":"A puzzle","link":"https://sudokupad.app/` + id + `"}`,
	}
}

func TestLinksAsPeoplePasteThem(t *testing.T) {
	_, fpuz, _ := strings.Cut(strings.TrimSpace(written(t, "link", formats.Entry{Puzzle: padPuzzle()})), "=")
	packed := lzstring.Pack(scl("", ""))
	for _, id := range []string{"scl" + packed, "ctc" + packed, "fpuz" + fpuz, "fpuzzles" + fpuz} {
		for _, input := range pastedForms(id) {
			entries, errs := readAll(input, formats.Options{})
			if assert.Empty(t, errs, input) {
				assert.Equal(t, padPuzzle(), entries[0].Puzzle, input)
			}
		}
	}
	assert.Equal(t, padPuzzle(), readOne(t, "https://sudokupad.app/scl"+url.PathEscape(scl("", ""))).Puzzle, "not packed")
}

func TestCollapsedSlashesAreMended(t *testing.T) {
	// Two slashes in a row are rare, so it takes long and varied texts to have some.
	most := 0
	for seed := range uint64(40) {
		random, title := rand.New(rand.NewPCG(seed, 1)), make([]rune, 1000)
		for i := range title {
			title[i] = 0x4e00 + random.Int32N(0x5000)
		}
		packed := lzstring.Pack(scl("t:'"+string(title)+"'", padDrawings))
		most = max(most, strings.Count(packed, "//"))
		entries, errs := readAll("https:/sudokupad.app/scl"+strings.ReplaceAll(packed, "//", "/"), formats.Options{})
		if assert.Empty(t, errs, "seed %d", seed) {
			assert.Equal(t, string(title), entries[0].Title, "seed %d", seed)
		}
	}
	assert.GreaterOrEqual(t, most, 2)
}

func TestALinkThatIsCutShortIsRefused(t *testing.T) {
	for _, link := range []string{padLink(scl("", padDrawings)), makerLink(paddedMaker)} {
		for end := 80; end < len(link)-6; end += 7 {
			require.ErrorContains(t, refusal(t, link[:end]), "cut short", link[:end])
		}
	}
}

func TestAShortLinkSaysWhatToDo(t *testing.T) {
	for link, remedy := range map[string]string{
		"https://sudokupad.app/abc123xyz0":                    "long link",
		"See sudokupad.app/ada/sclera?x=1 for more":           "long link",
		"https://app.crackingthecryptic.com/sudoku/Ab3dEf9h2": "long link",
		"https://www.f-puzzles.com/?id=abcdefgh":              "?load=",
		"https://tinyurl.com/abcdefgh":                        "in a browser",
	} {
		err := refusal(t, link)
		require.ErrorContains(t, err, "only its name on a server", link)
		require.ErrorContains(t, err, remedy, link)
	}
	const short = "https://sudokupad.app/abc123xyz0"
	full := padLink(scl("", ""))
	entries, errs := readAll(text(short, full, short), formats.Options{})
	assert.Len(t, entries, 1)
	assert.Len(t, errs, 2, "in a list of links, each is a puzzle that was not read")

	for _, input := range []string{
		text(short, nineLine), text(nineLine, short), text(short + "," + nineLine), text(append([]string{short}, nineRows(".", "")...)...),
		`{"source":"` + short + `","puzzle":"` + nineLine + `"}`,
	} {
		assert.Equal(t, nine, readOne(t, input).Puzzle, "it only names the grid's source")
	}
}

func TestUnpackingKeepsToTheLimits(t *testing.T) {
	require.ErrorContains(t, refusal(t, padLink(scl("", "x:"+strings.Repeat("[", 100)+strings.Repeat("]", 100)))), "64")
	require.ErrorContains(t, refusal(t, padLink(scl("", "x:["+strings.Repeat(",", 500_001)+"]"))), "at most 500000 values")
}

func TestSudokuPadLinksKeepEverything(t *testing.T) {
	for seed := range uint64(100) {
		e := mixedEntry(seed)
		if format("sudokupad").Lacks(e.Puzzle) != nil {
			continue
		}
		link := written(t, "sudokupad", e)
		id, isPad := strings.CutPrefix(link, "https://sudokupad.app/fpuzzlesN4Ig")
		require.True(t, isPad)
		require.NotContains(t, id, "/")
		require.Equal(t, readOne(t, written(t, "link", e)), readOne(t, link), "seed %d", seed)
	}
	want := formats.Entry{Puzzle: nine, Solution: nineSolution, Title: "É", Author: "Ada", Text: "Hi.", Line: 1}
	assert.Equal(t, want, readOne(t, written(t, "sudokupad", want)))
}

func FuzzLinks(f *testing.F) {
	fuzz(f, append(pastedForms("scl"+lzstring.Pack(scl("", ""))), makerLink(paddedMaker), "scf"+scfGivens+"*xwtA***aB", "https://sudokupad.app/abc")...)
}
