package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/spf13/cobra"

	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/problems"
	"fixpoint/solver/sudoku"
)

type checker struct {
	from              inputFlags
	model             modelFlags
	config            solver.Config
	countLimit        int
	redundant, asJSON bool
	candidates        bool
	// narrow is the time for the givens at fault, or nil for the default work.
	narrow *time.Duration

	compiler sudoku.Compiler
	stdout   io.Writer
	progress *progressLine
	verdicts map[solver.Verdict]int
	answerCount
}

func newCheckCommand() *cobra.Command {
	c := checker{verdicts: map[solver.Verdict]int{}}
	cmd := &cobra.Command{
		Use:   "check FILE|- [DATA]...",
		Short: "Say whether a puzzle has exactly one solution, and if not, why",
		Long: "Check gives each puzzle a verdict: unique, which is proved; several, with a given\n" +
			"to add; none, with the givens and rules at fault; or undecided, if it is\n" +
			"stopped first. The exit status is 0 if all are unique, 1 if one is not, and 2 for\n" +
			"bad usage or input. A model or a graph, given as for solve, gets the verdict alone,\n" +
			"and its objective is ignored. A graph needs --colours.",
		Example: "  fixpoint check puzzle.txt --count 1000 --redundant\n" +
			"  fixpoint check draft.json --candidates\n" +
			"  fixpoint check collection.txt --timeout 10s --json",
		Args: cobra.MinimumNArgs(1),
		RunE: c.run,
	}
	c.from.register(cmd)
	c.model.register(cmd)
	flags := cmd.Flags()
	flags.DurationVar(&c.config.Timeout, "timeout", 0, "the limit for each puzzle, such as 10s (default none)")
	flags.IntVar(&c.config.Threads, "threads", 0, "threads to use (default all cores)")
	flags.Uint64Var(&c.config.Seed, "seed", 0, "the seed, which decides the solutions shown")
	flags.IntVar(&c.countLimit, "count", 0, "also count the solutions, up to `N`")
	c.narrow = flags.Duration("narrow", 0, "the time to spend on narrowing the givens and rules at fault, such as 1m (default about a second of work)")
	flags.BoolVar(&c.candidates, "candidates", false, "also list the values that each cell has in some solution")
	flags.BoolVar(&c.redundant, "redundant", false, "also list the givens and rules that the others imply")
	flags.BoolVar(&c.asJSON, "json", false, "print one JSON object a line")
	return cmd
}

func (c *checker) run(cmd *cobra.Command, args []string) error {
	threads, err := threadCount(c.config.Threads)
	switch {
	case c.config.Timeout < 0:
		return errors.New("--timeout cannot be negative")
	case *c.narrow < 0:
		return errors.New("--narrow cannot be negative")
	case err != nil:
		return err
	case cmd.Flags().Changed("count") && c.countLimit < 1:
		return fmt.Errorf("--count must be at least 1, not %d", c.countLimit)
	}
	if !cmd.Flags().Changed("narrow") {
		c.narrow = nil
	}
	in, err := c.model.open(cmd, &c.from, args, c.countLimit > 0 || c.redundant || c.candidates || c.narrow != nil)
	if err != nil {
		return err
	}
	defer in.close()
	stdout := newPromptWriter(cmd.OutOrStdout())
	c.stdout, c.progress = stdout, newProgressLine(cmd.ErrOrStderr())
	c.config.Threads = threads

	ctx, stop := interruptible(cmd)
	defer stop()
	err = inOrder(ctx, tasks(in.items()), c.config.Threads, c.examine, c.deliver)
	c.progress.clear()
	if err := cmp.Or(err, stdout.flush()); err != nil {
		return err
	}
	c.sumUp(ctx, cmd.ErrOrStderr(), c.asJSON, c.summary())
	if ctx.Err() != nil { // the input may still be being read
		return errNotSolved
	}
	if in.err() == nil && c.verdicts[solver.Unique] < c.answered {
		return errNotSolved
	}
	return in.err()
}

// An examination is all that check found out about a task.
type examination struct {
	task
	sudoku.Finding
	// These three are nil unless they were asked for.
	tally      *sudoku.Tally
	candidates *sudoku.Candidates
	redundancy *sudoku.Redundancy
	err        error
}

func (c *checker) examine(ctx context.Context, t task) (e examination) {
	config := solver.Config{Seed: c.config.Seed, Threads: 1, Timeout: c.config.Timeout}
	if t.alone {
		config.Threads = c.config.Threads
		config.Progress = func(stats solver.Stats) { c.progress.show(func() string { return describeEffort(stats) }) }
	}
	if c.config.Timeout > 0 { // one limit covers all the questions about a puzzle
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, c.config.Timeout)
		defer cancel()
	}
	e.task = t
	if t.Problem != "" {
		if c.countLimit > 0 || c.redundant || c.candidates {
			e.err = fmt.Errorf("--count, --candidates and --redundant are for Sudokus; for %s, try `fixpoint solve --solutions all`", problemName(t.Sheet))
			return e
		}
		// The model for the fewest colours has bounds and fixed colours that are not the graph's.
		if graph, ok := t.problem.(problems.Graph); ok && graph.Colours == 0 {
			e.err = errors.New("a graph's solutions depend on the number of colours: give its .col file with --colours")
			return e
		}
		e.Judgement, e.err = solver.Check(ctx, t.problem, config)
		return e
	}
	e.Finding, e.err = c.check(ctx, t.Puzzle, config)
	if e.err == nil && c.candidates {
		e.candidates = new(sudoku.Candidates)
		*e.candidates, e.err = e.Candidates(ctx, config, nil)
	}
	if e.err == nil && c.countLimit > 0 {
		e.tally = new(sudoku.Tally)
		*e.tally, e.err = e.Count(ctx, c.countLimit, config)
	}
	if e.err == nil && c.redundant {
		e.redundancy = new(sudoku.Redundancy)
		*e.redundancy, e.err = sudoku.Redundant(ctx, t.Puzzle, config)
	}
	return e
}

// check judges a puzzle, and narrows any givens at fault as --narrow says.
func (c *checker) check(ctx context.Context, p sudoku.Puzzle, config solver.Config) (sudoku.Finding, error) {
	if c.narrow == nil {
		return c.compiler.Check(ctx, p, config)
	}
	f, err := c.compiler.Judge(ctx, p, config)
	if err != nil || *c.narrow == 0 {
		return f, err
	}
	config.Timeout = *c.narrow
	return f.Narrow(ctx, config, nil)
}

func (c *checker) deliver(e examination) error {
	if e.err != nil {
		return e.err
	}
	c.count(e.task)
	c.verdicts[e.Verdict]++
	if c.progress.clear(); c.asJSON {
		return e.writeJSON(c.stdout)
	}
	_, err := io.WriteString(c.stdout, e.text())
	return err
}

func (c *checker) summary() string {
	return fmt.Sprintf("of %s, %d unique, %d several, %d none, %d undecided", words.Count(c.answered, "puzzle"),
		c.verdicts[solver.Unique], c.verdicts[solver.Several], c.verdicts[solver.None], c.verdicts[solver.Inconclusive])
}
