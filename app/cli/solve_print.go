package cli

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"fixpoint/app/internal/headless/export"
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/problems"
	"fixpoint/solver/sudoku"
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
	lone             bool
	began            time.Time
}

func newAnswerPrinter(cmd *cobra.Command, stdout io.Writer, asJSON bool, output string) *answerPrinter {
	return &answerPrinter{
		stdout: stdout, stderr: cmd.ErrOrStderr(), asJSON: asJSON, toFile: output != "", toStdout: output == "-",
		toTerminal: output == "" && isTerminal(cmd.OutOrStdout()), began: time.Now(),
	}
}

func (p *answerPrinter) print(a answer, s solver.Strategy) error {
	p.lone = a.alone
	var text bytes.Buffer
	switch {
	case p.toStdout:
		return nil
	case p.asJSON:
		return json.NewEncoder(p.stdout).Encode(newAnswerObject(a))
	case a.alone:
		if err := p.writeInFull(&text, a); err != nil {
			return err
		}
		fmt.Fprintf(&text, "%s\n%s, seed %d: %s\n", describeOutcome(a), s.Name(), a.Seed, describeEffort(a.Stats))
	case !p.toFile:
		writeLines(&text, a)
	}
	_, err := text.WriteTo(p.stdout)
	return err
}

type answerObject struct {
	Status    solver.Status `json:"status"`
	Solutions [][]int       `json:"solutions"`
	Exhausted bool          `json:"exhausted"`
	solver.Stats
	Seed     uint64        `json:"seed"`
	Ending   solver.Ending `json:"ending"`
	Best     []int         `json:"best,omitempty"`
	BestCost int64         `json:"best_cost,omitempty"`
}

func newAnswerObject(a answer) answerObject {
	o := answerObject{a.Status, make([][]int, len(a.Solutions)), a.Exhausted, a.Stats, a.Seed, a.Ending, bestListing(a), a.BestCost}
	for i, solution := range a.Solutions {
		o.Solutions[i] = problems.Listing(a.problem, solution)
	}
	return o
}

// bestListing returns the best values found, with 0 for a Sudoku's blanks.
func bestListing(a answer) []int {
	if a.Best == nil {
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

func (p *answerPrinter) writeInFull(text *bytes.Buffer, a answer) error {
	if p.toFile {
		return nil
	}
	sheet := a.Sheet
	if a.Best != nil && a.Problem == "" {
		sheet.Title, sheet.Solution, sheet.Puzzle.Givens = "Not a solution: the best grid found", nil, bestListing(a)
		_, err := export.Write(text, export.Sheets(sheet), export.Options{Format: "text", Content: export.Puzzle})
		text.WriteByte('\n')
		return err
	}
	if a.Best != nil {
		fmt.Fprintf(text, "%s\n\n", joinValues(bestListing(a), sudoku.Numbers, " "))
	}
	for _, sheet.Solution = range a.Solutions {
		if _, err := export.Write(text, export.Sheets(sheet), export.Options{Format: "text", Content: export.Solution}); err != nil {
			return err
		}
		text.WriteByte('\n')
	}
	return nil
}

func writeLines(text *bytes.Buffer, a answer) {
	gap := ""
	if a.Symbols == sudoku.Numbers && a.Puzzle.Side > 9 {
		gap = " "
	}
	for _, solution := range a.Solutions {
		text.WriteString(joinValues(solution, a.Symbols, gap) + "\n")
	}
	if a.Status != solver.Solved {
		fmt.Fprintf(text, "# line %d: %s\n", a.line, describeOutcome(a))
	}
}

func joinValues(values []int, symbols sudoku.Symbols, gap string) string {
	words := make([]string, len(values))
	for i, value := range values {
		if words[i] = symbols.Format(value); value == solver.Open {
			words[i] = "."
		}
	}
	return strings.Join(words, gap)
}

func describeOutcome(a answer) string {
	count := len(a.Solutions)
	switch {
	case a.Status == solver.Unsatisfiable && a.Problem == "":
		return "No solution; `fixpoint check` finds the givens at fault."
	case a.Status == solver.Unsatisfiable:
		return "No solution."
	case a.Status == solver.Unknown:
		return fmt.Sprintf("Not solved: %s. The best cost was %d.", a.Ending, a.BestCost)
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
	return fmt.Sprintf("%s, %s and %s in %s", words.Count(s.Moves, "move"), words.Count(s.Nodes, "node"), words.Count(s.Restarts, "restart"), rounded(took))
}

// rounded keeps about three digits of a duration.
func rounded(d time.Duration) time.Duration {
	unit := time.Microsecond
	for d >= 1000*unit && unit < time.Second {
		unit *= 10
	}
	return d.Round(unit)
}

// sumUp closes a collection on standard error, to keep the solutions apart.
func (p *answerPrinter) sumUp(answered, unsolved int, seed uint64, interrupted bool) {
	if p.lone || answered == 0 || p.asJSON && !interrupted {
		return
	}
	text := fmt.Sprintf("solved %d of %d in %s, with seed %d", answered-unsolved, answered, rounded(time.Since(p.began)), seed)
	if interrupted {
		text += ", and was stopped before the rest"
	}
	_, _ = fmt.Fprintln(p.stderr, "fixpoint:", text)
}
