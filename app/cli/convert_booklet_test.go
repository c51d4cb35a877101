package cli

import (
	"io"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestGenerateMakesTheBookletThatConvertMakesOfItsPuzzles(t *testing.T) {
	const recipe, booklet = "generate --size 6 --variant killer --count 5 --seed 1", " -o - --booklet --title Week --author Club --per-page 2"
	direct := outputOf(t, "", recipe+booklet)
	assert.Contains(t, direct, "/Count 5", "a title page, three of puzzles and the solutions")
	puzzles := outputOf(t, "", recipe+" --json")
	assert.Equal(t, direct, outputOf(t, puzzles, "convert -"+booklet))
	assert.Contains(t, outputOf(t, puzzles, "convert -"+booklet+" --content puzzle --puzzles 2,4"), "/Count 2")
}

func outputOf(t *testing.T, stdin, line string) string {
	t.Helper()
	var out, complaints strings.Builder
	require.Equal(t, exitOK, Main(strings.Fields(line), Streams{strings.NewReader(stdin), &out, &complaints}, nil), complaints.String())
	return out.String()
}

func TestABookletThatCannotBeMadeLeavesTheFileAlone(t *testing.T) {
	t.Chdir(t.TempDir())
	require.NoError(t, os.WriteFile("out.pdf", []byte(tinyLine), 0o600))
	for line, cause := range map[string]string{
		"- --booklet":                               "is a PDF",
		"- -o out.png --booklet":                    "is a PDF",
		"- -o - --format svg --booklet":             "is a PDF",
		"- -o out.pdf --title T":                    "need --booklet",
		"- -o out.pdf --puzzles 1":                  "needs --booklet",
		"- -o out.pdf --booklet --walkthrough":      "not both",
		"- -o out.pdf --booklet --content solution": "both or puzzle",
		"- -o out.pdf --booklet --per-page 3":       "1, 2, 4 or 6",
		"- -o out.pdf --booklet --puzzles x":        "names no puzzles",
		"- -o out.pdf --booklet --puzzles 3":        "there is no puzzle 3",
		"- -o out.pdf --walkthrough":                "choose one with --puzzles",
		"- -o out.pdf --walkthrough --puzzles 2":    "more than one solution",
		"out.pdf -o out.pdf --booklet":              "would be lost",
	} {
		status, _, stderr := runConvert(tinyLine+"1...............\n", strings.Fields(line)...)
		assert.Equal(t, exitBadInput, status, line)
		assert.Contains(t, stderr, cause, line)
		assert.Equal(t, tinyLine, contentOf(t, "out.pdf"), line)
	}
}

func TestAGameLeavesItsSessionOnlyInASession(t *testing.T) {
	const played = `{"side":4,"box":[2,2],"givens":[1,0,0,4,0,0,0,0,0,0,0,0,0,3,2,0],"entries":[0,2,0,0,0,0,0,0,0,0,0,0,0,0,0,0]}`
	assert.Contains(t, outputOf(t, played, "convert - -o - --format json"), "entries")
	session := outputOf(t, played, "convert - -o - --format session")
	assert.Contains(t, outputOf(t, session, "convert - -o - --format session"), "entries")
	for _, flags := range []string{"--json", "-o - --format json"} {
		assert.JSONEq(t, tinyObject, outputOf(t, session, "convert - "+flags))
	}
	_, _, stderr := runConvert(played, "-", "-o", "-")
	assert.Contains(t, stderr, "the text format leaves out the puzzle's entries")
	t.Chdir(t.TempDir())
	for _, line := range []string{"convert game.txt -o game.txt", "solve game.txt -o game.txt --format json"} {
		require.NoError(t, os.WriteFile("game.txt", []byte(played), 0o600))
		var complaints strings.Builder
		Main(strings.Fields(line), Streams{strings.NewReader(""), io.Discard, &complaints}, nil)
		assert.Contains(t, complaints.String(), "entries or marks would be lost", line)
		assert.JSONEq(t, played, contentOf(t, "game.txt"), line)
	}
}
