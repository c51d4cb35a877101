package cli

import (
	"bytes"
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/grading"
	"fixpoint/solver/technique"
)

const ambiguousLine = "..343412..434321\n"

func runLogic(stdin string, args ...string) (status int, stdout, stderr string) {
	var out, complaints bytes.Buffer
	status = Main(args, Streams{strings.NewReader(stdin), &out, &complaints}, nil)
	return status, out.String(), complaints.String()
}

func logicObjects[Object any](t *testing.T, stdout string) (objects []Object) {
	t.Helper()
	require.NotContains(t, stdout, "null")
	for line := range strings.Lines(stdout) {
		var o Object
		require.NoError(t, json.Unmarshal([]byte(line), &o))
		objects = append(objects, o)
	}
	return objects
}

// game is uniqueLine's puzzle, with more members.
func game(members string) string {
	return `{"side":4,"box":[2,2],"givens":[1,0,0,4,0,0,0,0,0,0,0,0,0,3,2,0],` + members + "}\n"
}

func TestRateListsStepsThatFillTheGrid(t *testing.T) {
	status, stdout, _ := runLogic(uniqueLine, "rate", "-", "--steps", "--json")
	require.Equal(t, exitOK, status)
	o, grid := logicObjects[ratingObject](t, stdout)[0], []byte(uniqueLine)
	for _, step := range o.Steps {
		assert.LessOrEqual(t, step.Rating, o.Rating)
		for _, placed := range step.Placements {
			grid[placed.Cell] = byte('0' + placed.Value)
		}
	}
	assert.Equal(t, solvedLine, string(grid))
	assert.Equal(t, technique.Gentle, o.Grade)

	_, stdout, _ = runLogic(uniqueLine, "rate", "-")
	assert.Equal(t, "1.2 gentle, in 12 steps\n   1.2  Hidden single  12 steps\n", stdout)
}

func TestRateKeepsACollectionInOrderAndSaysWhyThereIsNoRating(t *testing.T) {
	four := uniqueLine + ambiguousLine + clashingLine + "123434122143432.\n"
	status, stdout, _ := runLogic(strings.Repeat(four, 100), "rate", "-", "--json", "--threads", "3")
	assert.Equal(t, exitNotSolved, status)
	objects := logicObjects[ratingObject](t, stdout)
	require.Len(t, objects, 400)
	for i, o := range objects {
		require.Equal(t, []grading.Ending{grading.Rated, grading.Several, grading.NoSolution, grading.Rated}[i%4], o.Ending)
		require.Equal(t, []technique.Rating{1.2, 0, 0, 1}[i%4], o.Rating)
	}

	status, stdout, stderr := runLogic(four+"1..4.\n"+uniqueLine, "rate", "-")
	assert.Equal(t, exitBadInput, status)
	assert.Contains(t, stdout, "line 1: 1.2 gentle: hidden single\nline 2: not rated: It has more than one solution.\n")
	assert.Contains(t, stderr, "of 5 puzzles, 3 gentle, 2 not rated")
}

func TestHintSaysWhyThereIsNoStep(t *testing.T) {
	for _, c := range []struct{ input, flag, ending string }{
		{game(`"entries":[0,3,0,0,0,0,0,0,0,0,0,0,0,0,0,0]`), "--all", "mistakes"},
		{game(`"entries":[0,2,3,0,3,4,1,2,2,1,4,3,4,0,0,1]`), "--all", "full"},
		{clashingLine, "--all", "none"},
		{ambiguousLine, "--all", "several"},
		{uniqueLine, "--technique=jellyfish", "stuck"},
	} {
		status, stdout, _ := runLogic(c.input, "hint", "-", "--json", c.flag)
		o := logicObjects[hintObject](t, stdout)[0]
		assert.Equal(t, exitNotSolved, status)
		assert.Equal(t, c.ending, o.Ending)
		assert.Empty(t, o.Steps)
	}
}

func TestHintStartsFromASessionsEntriesAndMarks(t *testing.T) {
	path := filepath.Join(t.TempDir(), "game.fixpoint")
	save := func(members string) {
		status, _, stderr := runLogic(game(members), "convert", "-", "-o", path)
		require.Equal(t, exitOK, status, stderr)
	}
	save(`"entries":[0,3,0,0,0,0,0,0,0,0,0,0,0,0,0,0],"marks":[[],[],[1,2],[],[3,4],[],[],[],[],[],[],[],[],[],[],[]]`)
	_, stdout, _ := runLogic("", "hint", path)
	assert.Contains(t, stdout, "entries at fault: r1c2\n  marks at fault: r1c3\n")

	save(`"symbols":"WXYZ","entries":[0,2,3,0,3,4,1,2,2,1,4,3,4,0,0,0]`)
	status, stdout, _ := runLogic("", "hint", path)
	assert.Equal(t, exitOK, status)
	assert.Contains(t, stdout, "Hidden single (1.0): r4c4 is W")
}

func TestHintListsEveryStepOfOneTechnique(t *testing.T) {
	_, stdout, _ := runLogic(uniqueLine, "hint", "-", "--all", "--technique", "naked-single", "--json")
	steps := logicObjects[hintObject](t, stdout)[0].Steps
	require.Len(t, steps, 4)
	for _, step := range steps {
		assert.Equal(t, technique.NakedSingle, step.Technique)
	}
	_, byTitle, _ := runLogic(uniqueLine, "hint", "-", "--all", "--technique", "Naked single", "--json")
	assert.Equal(t, stdout, byTitle)
}

func TestHintAndRateRefuseBadUsageByName(t *testing.T) {
	for cause, args := range map[string][]string{
		"x-wing":              {"hint", "-", "--technique", "xwing"},
		"--timeout":           {"rate", "-", "--timeout", "-1s"},
		"--threads":           {"hint", "-", "--threads", "-1"},
		"rate is for Sudokus": {"rate", "map.col"},
		"hint needs a FILE":   {"hint"},
		`argument "b.txt"`:    {"rate", "a.txt", "b.txt"},
	} {
		status, _, stderr := runLogic(uniqueLine, args...)
		assert.Equal(t, exitBadInput, status)
		assert.Contains(t, stderr, cause)
	}
}
