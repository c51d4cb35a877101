package cli

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"fixpoint/app/internal/headless/export"
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/flatzinc"
	"fixpoint/solver/problems"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

// An answerPrinter prints the answers of solve: as JSON, in full for a lone
// puzzle, or a line for each solution of a collection.
type answerPrinter struct {
	stdout, stderr io.Writer
	asJSON         bool
	// Solutions that go to a file are not printed too, and an export to
	// standard output has it to itself.
	toFile, toStdout bool
	toTerminal       bool
	began            time.Time
	line             []byte
	// model is nil unless a lone model is being printed.
	model *modelPrinter
}

func newAnswerPrinter(cmd *cobra.Command, stdout io.Writer, asJSON bool, output string) *answerPrinter {
	return &answerPrinter{
		stdout: stdout, stderr: cmd.ErrOrStderr(), asJSON: asJSON, toFile: output != "", toStdout: output == "-",
		toTerminal: (output == "" || asJSON) && isTerminal(cmd.OutOrStdout()), began: time.Now(),
	}
}

// prepare comes before a task's search, so that MiniZinc's start is not in its time.
func (p *answerPrinter) prepare(ctx context.Context, t task) {
	if model, ok := t.problem.(*flatzinc.Model); ok && t.alone && !p.toFile && !p.asJSON {
		p.model = newModelPrinter(ctx, t.Model.Source, model, p.stderr)
	}
	if t.alone {
		p.began = time.Now()
	}
}

func (p *answerPrinter) close() { p.model.close() }

// printSolution prints an answer's latest.
func (p *answerPrinter) printSolution(a *answer) (err error) {
	if a.objective != nil && a.alone && !p.asJSON && !p.toStdout {
		// A failure stays with the writer, for the next write.
		_, _ = fmt.Fprintf(p.stdout, "Objective %d, after %s\n", a.last[a.objective.Var], rounded(time.Since(p.began)))
	}
	switch {
	case p.toStdout, p.toFile && !p.asJSON:
	case p.asJSON:
		_, err = p.stdout.Write(p.jsonSolution(listing(a.problem, a.last), a.found == 1))
	case p.model != nil:
		_, err = fmt.Fprintln(p.stdout, p.model.text(a.last))
	case a.alone:
		sheet := a.Sheet
		sheet.Solution = a.last
		err = p.printSheet(sheet, export.Solution)
	default:
		p.line = appendOneLine(p.line[:0], &a.Sheet, listing(a.problem, a.last))
		_, err = p.stdout.Write(p.line)
	}
	return err
}

// jsonSolution opens an answer's object, which a first solution makes solved, or
// goes on with its list.
func (p *answerPrinter) jsonSolution(values []int, first bool) []byte {
	if p.line = append(p.line[:0], ",["...); first {
		p.line = append(p.line[:0], `{"status":"solved","solutions":[[`...)
	}
	for i, value := range values {
		if i > 0 {
			p.line = append(p.line, ',')
		}
		p.line = strconv.AppendInt(p.line, int64(value), 10)
	}
	return append(p.line, ']')
}

// printOutcome closes an answer, after its solutions.
func (p *answerPrinter) printOutcome(a answer, s solver.Strategy) (err error) {
	switch {
	case p.toStdout:
		if a.Ending == solver.SolutionLimit || a.objective != nil || a.alone && a.found == 0 {
			_, err = fmt.Fprintln(p.stderr, "fixpoint:", describeOutcome(a))
		}
	case p.asJSON:
		err = p.closeObject(a)
	case a.alone:
		if err = p.printBest(a); err == nil {
			_, err = fmt.Fprintf(p.stdout, "%s\n%s, seed %d: %s\n", describeOutcome(a), s.Name(), a.Seed, describeEffort(a.Stats))
		}
	case !p.toFile && (a.Status != solver.Solved || a.Ending == solver.SolutionLimit || a.objective != nil):
		_, err = fmt.Fprintf(p.stdout, "# %s: %s\n", a.place, describeOutcome(a))
	}
	return err
}

// An outcomeObject holds the fields that follow an answer's solutions.
type outcomeObject struct {
	Exhausted bool  `json:"exhausted"`
	Objective *int  `json:"objective,omitempty"`
	Optimal   *bool `json:"optimal,omitempty"`
	Bound     *int  `json:"bound,omitempty"`
	// Variables holds a model's last solution by name.
	Variables json.RawMessage `json:"variables,omitempty"`
	solver.Stats
	Seed     uint64        `json:"seed"`
	Ending   solver.Ending `json:"ending"`
	Best     []int         `json:"best,omitempty"`
	BestCost int64         `json:"best_cost,omitempty"`
	BestOpen []int         `json:"best_open,omitzero"`
}

func (p *answerPrinter) closeObject(a answer) error {
	o := outcomeObject{
		Exhausted: a.Exhausted, Objective: a.Objective, Optimal: a.Optimal, Bound: a.Bound, Variables: namedValues(a.problem, a.last),
		Stats: a.Stats, Seed: a.Seed, Ending: a.Ending, Best: bestListing(a), BestCost: a.BestCost,
	}
	if o.Best != nil {
		o.BestOpen = a.BestOpen
	}
	rest, err := json.Marshal(o)
	if err != nil {
		return err
	}
	if p.line = p.line[:0]; a.found == 0 {
		p.line = fmt.Appendf(p.line, `{"status":"%s","solutions":[`, a.Status)
	}
	p.line = append(append(p.line, "],"...), rest[len("{"):]...)
	_, err = p.stdout.Write(append(p.line, '\n'))
	return err
}

// bestListing returns the best values found, with 0 for a Sudoku's blanks. A model
// has none, as they would be mostly those of variables that flattening made.
func bestListing(a answer) []int {
	if _, isModel := a.problem.(*flatzinc.Model); isModel || a.Best == nil {
		return nil
	}
	if a.Problem != "" {
		return problems.Listing(a.problem, a.Best)
	}
	cells := make([]int, len(a.Best))
	for cell, value := range a.Best {
		cells[cell] = max(value, 0)
	}
	return cells
}

func (p *answerPrinter) printBest(a answer) error {
	switch {
	case p.toFile || bestListing(a) == nil:
		return nil
	case a.Problem == "":
		// Only the values are shown, since text cannot hold a variant's rules.
		values := sudoku.Puzzle{Side: a.Puzzle.Side, Box: a.Puzzle.Box, Givens: bestListing(a)}
		return p.printSheet(storage.Sheet{Puzzle: values, Title: "Not a solution: the best grid found", Symbols: a.Symbols}, export.Puzzle)
	}
	_, err := fmt.Fprintf(p.stdout, "%s\n\n", bestInWords(a))
	return err
}

// bestInWords lists a problem's best values, with a dot where there is none.
func bestInWords(a answer) string {
	var values []string
	for v, value := range bestListing(a) {
		_, open := slices.BinarySearch(a.BestOpen, v)
		if open || a.BestOpen == nil && value == solver.Open {
			values = append(values, ".")
		} else {
			values = append(values, strconv.Itoa(value))
		}
	}
	return strings.Join(values, " ")
}

func (p *answerPrinter) printSheet(sheet storage.Sheet, content export.Content) error {
	_, err := export.Write(p.stdout, export.Sheets(sheet), export.Options{Format: "text", Content: content})
	if err == nil {
		_, err = io.WriteString(p.stdout, "\n")
	}
	return err
}

// appendOneLine writes a solution as a line of a collection.
func appendOneLine(line []byte, sheet *storage.Sheet, solution []int) []byte {
	symbols := sheet.Symbols
	if sheet.Problem != "" {
		symbols = sudoku.Numbers
	}
	spaced := sheet.Problem != "" || symbols == sudoku.Numbers && sheet.Puzzle.Side > 9
	for i, value := range solution {
		if spaced && i > 0 {
			line = append(line, ' ')
		}
		if symbols == sudoku.Numbers && 0 <= value && value <= 9 { // by far the most common
			line = append(line, '0'+byte(value))
		} else {
			line = append(line, symbols.Format(value)...)
		}
	}
	return append(line, '\n')
}

func describeOutcome(a answer) string {
	count := a.found
	switch {
	case a.Status == solver.Unsatisfiable && a.Problem == "":
		return "No solution; `fixpoint check` finds the givens at fault."
	case a.Status == solver.Unsatisfiable:
		return "No solution."
	case a.Status == solver.Unknown:
		return fmt.Sprintf("Not solved: %s. The best cost was %d.", a.Ending, a.BestCost)
	case a.Objective != nil:
		return describeObjective(a.Result)
	case a.Exhausted && count == 1:
		return "Solved, and there is no other solution."
	case a.Exhausted:
		return fmt.Sprintf("%d solutions, and there are no others.", count)
	case a.Ending == solver.Found && count == 1:
		return "Solved."
	case a.Ending == solver.Found:
		return fmt.Sprintf("%d solutions.", count)
	}
	return fmt.Sprintf("%s found before %s. There may be others.", words.Count(count, "solution"), a.Ending)
}

func describeEffort(s solver.Stats) string {
	took := time.Duration(s.Seconds * float64(time.Second))
	moves := words.Count(s.Moves, "move")
	if s.Evaluations > 0 {
		moves += fmt.Sprintf(" (%s)", words.Count(s.Evaluations, "evaluation"))
	}
	return fmt.Sprintf("%s, %s and %s in %s", moves, words.Count(s.Nodes, "node"), words.Count(s.Restarts, "restart"), rounded(took))
}

// rounded keeps about three digits of a duration.
func rounded(d time.Duration) time.Duration {
	unit := time.Microsecond
	for d >= 1000*unit && unit < time.Second {
		unit *= 10
	}
	return d.Round(unit)
}
