package main

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"
)

// compileTime is allowed on top of the limit, which is the solver's alone.
const compileTime = time.Minute

var objectiveLine = regexp.MustCompile(`(?m)^_objective = (-?\d+);`)

// modelFiles returns a class's MiniZinc model with its data, or nil if it has none.
func (c class) modelFiles() []string {
	files := slices.DeleteFunc(slices.Clone(c.files), func(file string) bool {
		return !slices.Contains([]string{".mzn", ".dzn", ".json"}, filepath.Ext(file))
	})
	if !slices.ContainsFunc(files, func(file string) bool { return filepath.Ext(file) == ".mzn" }) {
		return nil
	}
	return files
}

func (c class) isModel() bool { return c.modelFiles() != nil }

// benchModels runs each model once with every solver. A solver is a MiniZinc command
// with its --solver, so that each gets the model compiled with its own library.
func benchModels(ctx context.Context, s settings, models []class, out io.Writer) error {
	folder, err := os.MkdirTemp("", "fixpoint-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	if output, err := exec.CommandContext(ctx, s.program, "flatzinc", "--register", folder).CombinedOutput(); err != nil {
		return fmt.Errorf("registering %s with MiniZinc: %w: %s", s.program, err, bytes.TrimSpace(output))
	}
	solvers := []contender{{name: "Fixpoint", words: []string{"minizinc", "--solver", filepath.Join(folder, "fixpoint.msc")}}}
	for _, command := range s.peers {
		words := strings.Fields(command)
		solvers = append(solvers, contender{name: solverName(words), words: words})
	}
	fmt.Fprint(out, "| Model |")
	for _, solver := range solvers {
		fmt.Fprintf(out, " %s | s |", solver.name)
	}
	fmt.Fprintf(out, "\n|---|%s\n", strings.Repeat("---|--:|", len(solvers)))
	closed := make([]int, len(solvers))
	for _, model := range models {
		row := fmt.Sprintf("| %s |", model.name)
		for i, solver := range solvers {
			a, err := solver.answer(ctx, model.modelFiles(), s.limit)
			if err != nil {
				return fmt.Errorf("%s: %w", model.name, err)
			}
			if row += fmt.Sprintf(" %s | %.1f |", a.text, a.seconds); a.closed {
				closed[i]++
			}
		}
		fmt.Fprintln(out, row)
	}
	fmt.Fprintln(out)
	for i, solver := range solvers {
		fmt.Fprintf(out, "%s closed %d of %d.\n", solver.name, closed[i], len(models))
	}
	return nil
}

func solverName(words []string) string {
	name := words[0]
	if i := slices.Index(words, "--solver"); i >= 0 && i+1 < len(words) {
		name = words[i+1]
	}
	return strings.TrimSuffix(filepath.Base(name), ".msc")
}

// An answer is what a solver made of a model. It is closed if the model was
// solved, refuted or proved optimal.
type answer struct {
	text    string
	closed  bool
	seconds float64
}

func (c contender) answer(ctx context.Context, files []string, limit time.Duration) (answer, error) {
	options := []string{"--output-mode", "dzn", "--output-objective", "--solver-time-limit", fmt.Sprint(limit.Milliseconds()), "-r", "1"}
	run, err := c.run(ctx, slices.Concat(c.words, options, files), nil, limit+compileTime)
	if err != nil {
		return answer{}, err
	}
	a := answerIn(string(run.printed))
	if a.seconds = run.elapsed.Seconds(); !run.state.Success() {
		a.text, a.closed = "failed", false
	}
	return a, nil
}

func answerIn(printed string) answer {
	objectives := objectiveLine.FindAllStringSubmatch(printed, -1)
	switch {
	case strings.Contains(printed, "=====UNSATISFIABLE====="):
		return answer{text: "no solution", closed: true}
	case !strings.Contains(printed, "----------"):
		return answer{text: "unknown"}
	case objectives == nil:
		return answer{text: "solved", closed: true}
	case strings.Contains(printed, "=========="):
		return answer{text: "optimum " + objectives[len(objectives)-1][1], closed: true}
	}
	return answer{text: "reached " + objectives[len(objectives)-1][1]}
}
