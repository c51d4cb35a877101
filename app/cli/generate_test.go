package cli

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/storage/formats"
)

func TestGeneratedPuzzlesPassCheck(t *testing.T) {
	for flags, rule := range map[string]string{
		"--size 6":                      `"box":[2,3]`,
		"--box 3x2 --variant X":         `"diagonals":true`,
		"--size 7 --variant latin":      `"box":[0,0]`,
		"--size 5 --variant jigsaw":     `"regions"`,
		"--variant killer,jigsaw,x":     `"cages"`,
		"--size 6 --variant Anti-King":  `"anti-king"`,
		"--size 6 --variant arrow+x":    `"rules"`,
		"--symmetry mirror --givens 30": `"side":9`,
	} {
		status, out, _ := atDesk(t, "", "generate --json --seed 1 --count 2 "+flags)
		require.Equal(t, exitOK, status, flags)
		assert.Equal(t, 2, strings.Count(out, rule), flags)
		status, _, _ = atDesk(t, out, "check -")
		assert.Equal(t, exitOK, status, flags)
	}
}

func TestGenerateReportsASeedThatRepeatsIt(t *testing.T) {
	_, first, complaints := atDesk(t, "", "generate --count 2 --json")
	_, again, _ := atDesk(t, "", "generate --count 2 --json --seed", strings.Fields(complaints)[2])
	assert.Equal(t, first, again)
}

func TestGenerateNeverRepeatsAPuzzle(t *testing.T) {
	status, out, complaints := atDesk(t, "", "generate --size 4 --keep 0 --count 2 --json")
	assert.Equal(t, exitNotSolved, status)
	assert.Equal(t, 1, strings.Count(out, "\n"))
	assert.Contains(t, complaints, "found only 1")
}

func TestBenchmarkInstanceKeepsItsShare(t *testing.T) {
	_, out, _ := atDesk(t, "", "generate --size 10 --keep 45% --json --seed 1")
	var e formats.Entry
	require.NoError(t, e.UnmarshalJSON([]byte(out)))
	assert.Len(t, slices.DeleteFunc(e.Puzzle.Givens, func(value int) bool { return value == 0 }), 45)
}

func TestUnmetRequestLeavesTheOutputAlone(t *testing.T) {
	path := filepath.Join(t.TempDir(), "puzzles.txt")
	require.NoError(t, os.WriteFile(path, []byte("mine"), 0o600))
	status, _, complaints := atDesk(t, "", "generate --size 4 --givens 3 -o", path)
	assert.Equal(t, exitNotSolved, status)
	assert.Contains(t, complaints, "the fewest possible is 4")
	kept, err := os.ReadFile(path)
	require.NoError(t, err)
	assert.Equal(t, "mine", string(kept))
}

func TestDeskCommandsNameABadFlag(t *testing.T) {
	for line, cause := range map[string]string{
		"generate --size 3":                      "from 4 to 100",
		"generate --size 7":                      "7 is prime",
		"generate --size 9 --box 2x3":            "do not tile",
		"generate --variant samurai":             `"samurai"`,
		"generate --variant latin,jigsaw":        "both latin and jigsaw",
		"generate --variant latin,disjoint":      "needs boxes or regions",
		"generate --variant latin --box 3x3":     "no boxes",
		"generate --difficulty fiendish":         `"fiendish"`,
		"generate --count 0":                     "at least 1",
		"generate --grade hard":                  `no grade "hard"`,
		"generate --grade tough --rating 1-2":    "cannot have --rating",
		"generate --grade light,tough --count 1": "at least 2 puzzles",
		"generate --rating 4-3":                  "lower one first",
		"generate --technique guess":             `no technique "guess"`,
		"generate --keep 40 --grade tough":       "--grade does not apply",
		"generate --keep 0.4":                    "40% or 0.4%",
		"generate --keep 140":                    "140%",
		"generate --keep 40 --givens 30":         "--givens does not apply",
		"check - --count 0":                      "at least 1",
		"check - --timeout -1s":                  "negative",
	} {
		status, out, complaints := atDesk(t, uniqueLine, line)
		assert.Equal(t, exitBadInput, status, line)
		assert.Empty(t, out, line)
		assert.Contains(t, complaints, cause, line)
	}
}

func TestGradesAreSharedOutAndAgreeWithRate(t *testing.T) {
	const line = "generate --grade gentle,moderate --rating 1.5-3.4 --count 3 --seed 1 --json"
	status, out, _ := atDesk(t, "", line+" --threads 1")
	require.Equal(t, exitOK, status)
	_, again, _ := atDesk(t, "", line+" --threads 3")
	assert.Equal(t, out, again)

	_, rated, complaints := atDesk(t, out, "rate - --json")
	assert.Empty(t, complaints)
	assert.NotContains(t, rated, "warnings")
	for _, field := range []string{`"rating":\d\.?\d?`, `"grade":"\w+"`} {
		find := func(text string) []string {
			return regexp.MustCompile(field).FindAllString(strings.ReplaceAll(text, ".0,", ","), -1)
		}
		assert.Len(t, find(out), 3)
		assert.Subset(t, find(rated), find(out))
	}
	assert.Equal(t, 2, strings.Count(out, `"rating":1.5,"grade":"gentle"`))
}
