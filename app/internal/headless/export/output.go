package export

import (
	"context"
	"errors"
	"fmt"
	"io"

	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/solver/flatzinc"
	"fixpoint/storage"
)

// An Evaluator returns what a model's own output item makes of a solution.
type Evaluator func(source storage.Source, model *flatzinc.Model, values []int) (string, error)

// MiniZinc returns an evaluator that runs the program which a setting names, or else
// the one that is installed. An output item can take any time, so the context ends it.
func MiniZinc(ctx context.Context, setting string) Evaluator {
	return func(source storage.Source, model *flatzinc.Model, values []int) (string, error) {
		tool, err := minizinc.Find(setting)
		if err != nil {
			return "", fmt.Errorf("a model's own output needs MiniZinc: %w", err)
		}
		return tool.Output(ctx, source, model, values)
	}
}

func (j *job) writeOutput(w io.Writer, sheet storage.Sheet) error {
	if sheet.Solution == nil {
		return errors.New("a model's own output is made from a solution: solve it, and choose the solution as the content")
	}
	a, err := newAnswer(sheet)
	if err != nil {
		return err
	}
	model, isModel := a.problem.(*flatzinc.Model)
	if !isModel || j.Evaluate == nil {
		return errors.New("the model's own output cannot be had here")
	}
	text, err := j.Evaluate(sheet.Model.Source, model, a.values)
	if err == nil {
		_, err = io.WriteString(w, text)
	}
	return err
}
