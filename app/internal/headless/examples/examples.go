// Package examples has an example of each technique, for Help. It keeps only
// positions, of puzzles from the generator. The engine finds the step when it is
// asked for, so the picture and the sentence are those of a hint.
package examples

import (
	"bytes"
	"cmp"
	"context"
	_ "embed" // the positions
	"encoding/json"
	"fmt"

	"fixpoint/app/internal/headless/hinting"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
	"fixpoint/storage/formats"
	"fixpoint/widgets/render"
)

// positions has a puzzle in JSON on each line, with a technique's name for its
// title. TestChoose writes it.
//
//go:embed positions.jsonl
var positions []byte

// An Example is a step, and its picture.
type Example struct {
	Step technique.Step
	Grid render.Grid
}

// Find returns the example of a technique.
func Find(ctx context.Context, name technique.Name) (Example, error) {
	position, err := positionOf(name)
	if err != nil {
		return Example{}, err
	}
	finding, err := new(sudoku.Compiler).Judge(ctx, position.Puzzle, solver.Config{})
	if err != nil {
		return Example{}, err
	}
	h, err := finding.Hint(ctx, position.Attempt, sudoku.HintOptions{Technique: name}, solver.Config{})
	if err = cmp.Or(err, ctx.Err()); err != nil {
		return Example{}, err
	}
	if len(h.Steps) == 0 {
		return Example{}, fmt.Errorf("the example of %s has no such step", name)
	}
	step := h.Steps[0]
	if !hinting.NeedsCandidates(step) {
		h.Candidates = nil
	}
	return Example{step, render.StepGrid(position.Puzzle, position.Attempt.Entries, h.Candidates, step, sudoku.Numbers)}, nil
}

func positionOf(name technique.Name) (formats.Entry, error) {
	for line := range bytes.Lines(positions) {
		var position formats.Entry
		if err := json.Unmarshal(line, &position); err != nil || position.Title == string(name) {
			return position, err
		}
	}
	return formats.Entry{}, fmt.Errorf("there is no example of %s", name)
}
