package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/internal/flatoutput"
	"fixpoint/solver"
	"fixpoint/solver/flatzinc"
	"fixpoint/solver/problems"
	"fixpoint/storage"
)

// outputGrace is how long after Ctrl-C MiniZinc may still print a last solution.
// An output item can take any time, so there must be a limit.
const outputGrace = 2 * time.Second

// listing gives a solution as JSON lists it. A model's has the values of its
// named variables, and not of those that flattening made.
func listing(p solver.Problem, solution []int) []int {
	model, ok := p.(*flatzinc.Model)
	if !ok {
		return problems.Listing(p, solution)
	}
	values := []int{}
	for _, output := range model.Outputs() {
		for _, v := range output.Vars {
			values = append(values, solution[v])
		}
	}
	return values
}

// namedValues gives a model's solution as a JSON object in the model's order, and
// nil for any other problem.
func namedValues(p solver.Problem, solution []int) json.RawMessage {
	model, ok := p.(*flatzinc.Model)
	if !ok || solution == nil {
		return nil
	}
	return flatoutput.JSON(model.Outputs(), solution)
}

// A modelPrinter gives a model's solutions as its own output says, or where
// MiniZinc cannot tell, as assignments.
type modelPrinter struct {
	model  *flatzinc.Model
	stderr io.Writer
	// own is nil for a .fzn, and once MiniZinc has failed.
	own *minizinc.Printer
}

func newModelPrinter(ctx context.Context, source storage.Source, model *flatzinc.Model, stderr io.Writer) *modelPrinter {
	p := &modelPrinter{model: model, stderr: stderr}
	if source.Output == "" {
		return p
	}
	tool, err := minizinc.Find(miniZincSetting())
	if err != nil {
		p.giveUp(errors.New("it needs MiniZinc"))
		return p
	}
	if p.own, err = tool.StartPrinter(outlasting(ctx, outputGrace), source, model); err != nil {
		p.giveUp(err)
	}
	return p
}

// outlasting returns a context that ends some time after another.
func outlasting(ctx context.Context, by time.Duration) context.Context {
	later, cancel := context.WithCancelCause(context.WithoutCancel(ctx))
	context.AfterFunc(ctx, func() { time.AfterFunc(by, func() { cancel(context.Cause(ctx)) }) })
	return later
}

func (p *modelPrinter) text(solution []int) string {
	if p.own != nil {
		text, err := p.own.Output(solution)
		if err != nil {
			p.giveUp(err)
		} else if strings.TrimSpace(text) != "" {
			return strings.TrimRight(text, "\n") + "\n"
		}
	}
	return string(p.model.AppendSolution(nil, solution))
}

func (p *modelPrinter) giveUp(reason error) {
	if errors.Is(reason, context.Canceled) {
		reason = errors.New("it was stopped")
	}
	_, _ = fmt.Fprintln(p.stderr, "fixpoint: note: the variables are shown in place of the model's own output:", reason)
	p.close()
}

func (p *modelPrinter) close() {
	if p != nil && p.own != nil {
		p.own.Close()
		p.own = nil
	}
}

// describeObjective sums up a run that found a solution of a problem with one.
func describeObjective(r solver.Result) string {
	if r.Optimal != nil && *r.Optimal {
		return fmt.Sprintf("Optimal: the objective is %d, and it is proved that no solution is better.", *r.Objective)
	}
	bound := ""
	if r.Bound != nil {
		bound = fmt.Sprintf(", and no solution is better than %d", *r.Bound)
	}
	return fmt.Sprintf("Not proved optimal: %s. The best objective found is %d%s.", r.Ending, *r.Objective, bound)
}
