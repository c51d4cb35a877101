package cli

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

const smallPuzzle = "1..4.41..1.34..1\n"

func TestALinkIsReadAsItStands(t *testing.T) {
	writeFiles(t, map[string]string{"puzzle.txt": smallPuzzle})
	for _, format := range []string{"link", "sudokupad"} {
		link := solvedBy(t, "convert puzzle.txt -o - --format "+format)
		assert.Equal(t, solvedBy(t, "convert puzzle.txt --json"), solvedBy(t, "convert --json "+link), format)
	}
	status, _, stderr := runLine("solve https://sudokupad.app/abc123")
	assert.Equal(t, exitBadInput, status)
	assert.Contains(t, stderr, "fixpoint: the link: ")
}

func TestBadLinesAreCountedAtTheEnd(t *testing.T) {
	short := smallPuzzle[1:]
	writeFiles(t, map[string]string{"some.txt": smallPuzzle + short + smallPuzzle + short + smallPuzzle, "lone.txt": short})
	for _, command := range []string{"solve", "check", "rate", "convert", "compare --strategy auto --seeds 1 -o results"} {
		status, _, stderr := runLine(command + " some.txt")
		assert.Equal(t, exitBadInput, status, command)
		assert.Contains(t, stderr, "some.txt: 2 of 5 puzzles could not be read\n", command)
		assert.Equal(t, strings.HasPrefix(command, "compare"), strings.Contains(stderr, "nothing was run"), command)
	}
	_, _, stderr := runLine("solve lone.txt")
	assert.NotContains(t, stderr, "could not be read")
}
