package cli

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/technique"
)

// seeCheck follows the news that a puzzle has no solution, or several.
const seeCheck = "to see why, run `fixpoint check`"

// logicFlags are what hint and rate have in common.
type logicFlags struct {
	from    inputFlags
	timeout time.Duration
	threads int
	asJSON  bool
}

func (f *logicFlags) register(cmd *cobra.Command) {
	f.from.register(cmd)
	flags := cmd.Flags()
	flags.DurationVar(&f.timeout, "timeout", 0, "the limit for each puzzle, such as 5s (default about ten seconds of work for the verdict, and ten for the steps)")
	flags.IntVar(&f.threads, "threads", 0, "puzzles to work on at once (default all cores)")
	flags.BoolVar(&f.asJSON, "json", false, "print one JSON object a line")
}

func (f *logicFlags) limits() solver.Config { return solver.Config{Timeout: f.timeout} }

// A reply is what hint or rate has to say about one puzzle.
type reply struct {
	task
	output []byte
	// outcome is the word under which the summary counts it.
	outcome string
	found   bool
	err     error
}

func jsonOutput[Object any](o Object) ([]byte, error) {
	data, err := json.Marshal(o)
	return append(data, '\n'), err
}

// textOutput puts details under a first line, which in a collection says which
// puzzle it is about.
func textOutput(t task, lines []string) []byte {
	text := strings.Join(lines, "\n  ") + "\n"
	if !t.alone {
		text = t.place + ": " + text
	}
	return []byte(text)
}

// answerEach prints a reply for each puzzle of a file, in the file's order, and
// then counts them under their outcomes.
func (f *logicFlags) answerEach(cmd *cobra.Command, path string, outcomes []string, answer func(context.Context, task) reply) error {
	threads, err := threadCount(f.threads)
	if err != nil {
		return err
	}
	if f.timeout < 0 {
		return errors.New("--timeout cannot be negative")
	}
	in, err := f.openSudokus(cmd, path)
	if err != nil {
		return err
	}
	defer in.close()
	stdout, progress := newPromptWriter(cmd.OutOrStdout()), newProgressLine(cmd.ErrOrStderr())
	if isTerminal(cmd.OutOrStdout()) {
		progress = new(progressLine) // the replies show how far it has come
	}
	ctx, stop := interruptible(cmd)
	defer stop()

	counts, found := map[string]int{}, 0
	var total answerCount
	err = inOrder(ctx, tasks(in.items()), threads, func(ctx context.Context, t task) reply {
		if t.Problem != "" {
			return reply{err: notASudoku(cmd, problemName(t.Sheet))}
		}
		r := answer(ctx, t)
		if r.task = t; r.err != nil && !t.alone {
			r.err = fmt.Errorf("%s: %w", t.place, r.err)
		}
		return r
	}, func(r reply) error {
		if r.err != nil {
			return r.err
		}
		counts[r.outcome]++
		total.count(r.task)
		if r.found {
			found++
		}
		progress.show(func() string { return fmt.Sprint(total.answered, " done") })
		_, err := stdout.Write(r.output)
		return err
	})
	progress.clear()
	if err := cmp.Or(err, stdout.flush()); err != nil {
		return err
	}
	total.sumUp(ctx, cmd.ErrOrStderr(), f.asJSON, "of "+words.Count(total.answered, "puzzle")+", "+listCounts(outcomes, counts))
	if ctx.Err() != nil || in.err() == nil && found < total.answered { // once interrupted, the input may still be being read
		return errNotSolved
	}
	return in.err()
}

// openSudokus takes the grid out of a model's file if it has one.
func (f *logicFlags) openSudokus(cmd *cobra.Command, path string) (*input, error) {
	reading, err := new(modelFlags).reading(&f.from, []string{path})
	if err != nil {
		return nil, err
	}
	if minizinc.IsModelFile(path) && !reading.TakesGrid(true, miniZincSetting()) {
		return nil, notASudoku(cmd, path)
	}
	return f.from.openAs(cmd, path, reading)
}

func notASudoku(cmd *cobra.Command, name string) error {
	return fmt.Errorf("%s is for Sudokus; for %s, try `fixpoint solve`", cmd.Name(), name)
}

func listCounts(outcomes []string, counts map[string]int) string {
	var parts []string
	for _, outcome := range outcomes {
		if counts[outcome] > 0 {
			parts = append(parts, fmt.Sprint(counts[outcome], " ", outcome))
		}
	}
	return strings.Join(parts, ", ")
}

// orEmpty keeps a list from being printed as null.
func orEmpty[T any](list []T) []T {
	if list == nil {
		return []T{}
	}
	return list
}

func stepObjects(steps []technique.Step) []technique.Step {
	objects := make([]technique.Step, len(steps))
	for i, s := range steps {
		s.Cells, s.Placements, s.Eliminations = orEmpty(s.Cells), orEmpty(s.Placements), orEmpty(s.Eliminations)
		objects[i] = s
	}
	return objects
}

// stepLines gives a step on a line that begins with a label, and any proof under it.
func stepLines(label string, s technique.Step) []string {
	lines := []string{fmt.Sprintf("%s%s (%s): %s", label, s.Technique.Title(), s.Rating, s.Text)}
	for _, line := range s.Proof {
		lines = append(lines, strings.Repeat(" ", len(label)+2)+line)
	}
	return lines
}

func numberedStepLines(steps []technique.Step) (lines []string) {
	width := len(fmt.Sprint(len(steps)))
	for i, s := range steps {
		lines = append(lines, stepLines(fmt.Sprintf("%*d. ", width, i+1), s)...)
	}
	return lines
}
