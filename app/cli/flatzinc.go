package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"slices"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"fixpoint/solver"
	"fixpoint/solver/flatzinc"
)

// stopGrace is how long a stopped search has to end, before its answer is given
// without it. MiniZinc kills a solver that is a second late.
const stopGrace = 300 * time.Millisecond

// flatZincFlags are those that MiniZinc passes to a solver, and our own.
type flatZincFlags struct {
	all, intermediate, free, statistics, verbose bool
	count, threads                               int
	milliseconds                                 int64
	seed, strategy                               string
	settings                                     []string
	register, unregister                         bool
	// began is when the program did, since the time limit covers reading too.
	began time.Time
}

func newFlatZincCommand() *cobra.Command {
	f := flatZincFlags{began: time.Now()}
	cmd := &cobra.Command{
		Use:   "flatzinc FILE.fzn|-",
		Short: "Be a solver for MiniZinc, or register as one",
		Long: "Flatzinc solves a FlatZinc file, and answers as MiniZinc expects of a solver.\n" +
			"With --register [DIR] it makes Fixpoint known to MiniZinc and its IDE instead.\n" +
			"The exit status is 0 for any answer, and 2 for bad usage or input.",
		Example: "  fixpoint flatzinc --register\n" +
			"  minizinc --solver fixpoint --strategy lns -t 10000 model.mzn data.dzn\n" +
			"  fixpoint flatzinc -a -s model.fzn",
		Args: cobra.MaximumNArgs(1),
		RunE: f.run,
	}
	flags := cmd.Flags()
	flags.BoolVarP(&f.all, "all-solutions", "a", false, "print every solution, or with an objective every improving one")
	flags.BoolVarP(&f.intermediate, "intermediate", "i", false, "with an objective, print every improving solution")
	flags.IntVarP(&f.count, "num-solutions", "n", 1, "without an objective, stop after `N` solutions; 0 is all")
	flags.BoolVarP(&f.free, "free-search", "f", false, "ignore the model's search annotations")
	flags.BoolVarP(&f.statistics, "statistics", "s", false, "print statistics")
	flags.BoolVarP(&f.verbose, "verbose", "v", false, "report progress on standard error")
	flags.IntVarP(&f.threads, "parallel", "p", 1, "use `N` threads; 0 is all cores")
	flags.StringVarP(&f.seed, "random-seed", "r", "0", "the `SEED`, which repeats a run on one thread")
	flags.Int64VarP(&f.milliseconds, "time-limit", "t", 0, "stop `MS` milliseconds after the program began (default never)")
	flags.StringVar(&f.strategy, "strategy", "auto", "a preset or a saved strategy, by `NAME`")
	flags.StringArrayVar(&f.settings, "set", nil, "set an option of the strategy, as `KEY=VALUE`; may be repeated")
	flags.BoolVar(&f.register, "register", false, "write fixpoint.msc and its library into DIR, by default where MiniZinc looks")
	flags.BoolVar(&f.unregister, "unregister", false, "remove what --register wrote into DIR")
	cmd.MarkFlagsMutuallyExclusive("register", "unregister")
	_ = cmd.RegisterFlagCompletionFunc("strategy", completeStrategy) // the flag exists
	return cmd
}

func (f *flatZincFlags) run(cmd *cobra.Command, args []string) error {
	switch {
	case f.register:
		return register(cmd, args)
	case f.unregister:
		return unregister(cmd, args)
	case len(args) == 0:
		return errors.New("give a FILE.fzn to solve, or --register; see `fixpoint flatzinc --help`")
	}
	config, err := f.config(cmd)
	if err != nil {
		return err
	}
	ctx, stop := interruptible(cmd)
	defer stop()
	if f.milliseconds > 0 && f.milliseconds < int64(math.MaxInt64/time.Millisecond) {
		ctx, stop = context.WithDeadline(ctx, f.began.Add(time.Duration(f.milliseconds)*time.Millisecond))
		defer stop()
	}
	out := &protocolWriter{stdout: cmd.OutOrStdout(), log: io.Discard, began: f.began, intermediate: f.all || f.intermediate, statistics: f.statistics}
	if f.verbose {
		out.log = cmd.ErrOrStderr()
	}
	done := make(chan solver.Outcome, 1)
	go func() {
		result, err := solveFlatZinc(ctx, args[0], cmd.InOrStdin(), config, out)
		done <- solver.Outcome{Result: result, Err: err}
	}()
	return out.finish(await(ctx, done))
}

// await gives up on a search that is slow to stop, as when it waits for a pipe.
func await(ctx context.Context, done <-chan solver.Outcome) solver.Outcome {
	outcome, ended := receive(ctx, done)
	if !ended {
		select {
		case outcome = <-done:
		case <-time.After(stopGrace):
		}
	}
	return outcome
}

func (f *flatZincFlags) config(cmd *cobra.Command) (c solver.Config, err error) {
	if f.count < 0 || f.milliseconds < 0 {
		return c, errors.New("-n and -t cannot be negative")
	}
	if c.Threads, err = threadCount(f.threads); err != nil {
		return c, fmt.Errorf("-p must be from 0 to %d, not %d", maxThreads, f.threads)
	}
	if c.Solutions = f.count; f.count == 0 || f.all && !cmd.Flags().Changed("num-solutions") {
		c.Solutions = solver.All
	}
	if c.Seed, err = parseSeed(f.seed); err != nil {
		return c, err
	}
	// The IDE passes a flag that has been left blank.
	settings := slices.DeleteFunc(f.settings, func(setting string) bool { return setting == "" })
	if f.free {
		settings = append([]string{"annotations=ignore"}, settings...)
	}
	c.Strategy, err = resolveStrategy(f.strategy, settings)
	return c, err
}

// parseSeed takes a negative one too, as MiniZinc does.
func parseSeed(text string) (uint64, error) {
	if seed, err := strconv.ParseInt(text, 10, 64); err == nil {
		return uint64(seed), nil //nolint:gosec // any bits will do
	}
	seed, err := strconv.ParseUint(text, 10, 64)
	if err != nil {
		return 0, fmt.Errorf("-r takes a whole number, not %q", text)
	}
	return seed, nil
}

func solveFlatZinc(ctx context.Context, path string, stdin io.Reader, c solver.Config, out *protocolWriter) (solver.Result, error) {
	model, err := readFlatZinc(ctx, path, stdin)
	if err != nil {
		if ctx.Err() != nil && errors.Is(err, ctx.Err()) {
			err = nil // a limit is no error
		}
		return solver.Result{}, err
	}
	if err := out.begin(model, c); err != nil {
		return solver.Result{}, err
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	c.Progress = out.progress
	c.Each = func(solution []int) {
		if out.solution(solution) != nil {
			cancel()
		}
	}
	return solver.Solve(ctx, model, c)
}

func readFlatZinc(ctx context.Context, path string, text io.Reader) (*flatzinc.Model, error) {
	if path == "-" {
		path = "standard input"
	} else {
		file, err := os.Open(path)
		if err != nil {
			return nil, fmt.Errorf("cannot read %s: %w", path, withoutPath(err))
		}
		defer func() { _ = file.Close() }() // it was only read
		text = file
	}
	model, err := flatzinc.Read(ctx, text)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, withoutPath(err))
	}
	return model, nil
}
