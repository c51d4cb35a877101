package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"os"
	"slices"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"

	"fixpoint/app/internal/headless/export"
	"fixpoint/solver"
	"fixpoint/solver/problems"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

type solveFlags struct {
	from           inputFlags
	model          modelFlags
	to             outputFlags
	search         searchFlags
	problem, trace string
	asJSON         bool
}

func newSolveCommand() *cobra.Command {
	var f solveFlags
	cmd := &cobra.Command{
		Use:   "solve [FILE|-] [DATA]...",
		Short: "Solve a puzzle, a collection, a model or a graph",
		Long: "Solve reads puzzles from FILE or standard input, or takes a --problem, and prints\n" +
			"their solutions in order. FILE may also be a MiniZinc model (.mzn) with its DATA\n" +
			"(.dzn, .json), FlatZinc (.fzn) or a graph to colour (.col). With an objective,\n" +
			"each improving solution is printed. Ctrl-C prints what has been found. The exit\n" +
			"status is 0 if all were solved, 1 if one was not, and 2 for bad usage or input.",
		Example: "  fixpoint solve puzzle.txt -o solved.png\n" +
			"  fixpoint solve --problem sudoku:36 --strategy tabu --set tabu-length=20 --seed 1\n" +
			"  fixpoint solve --problem queens:8 --solutions all --json\n" +
			"  fixpoint solve jobshop.mzn shop.dzn --timeout 10s\n" +
			"  fixpoint solve map.col --colours 4",
		Args: cobra.ArbitraryArgs,
		RunE: f.run,
	}
	f.from.register(cmd)
	f.model.register(cmd)
	f.to.register(cmd, export.Solution)
	f.search.register(cmd)
	cmd.Flags().StringVar(&f.problem, "problem", "", "solve a `SPEC` such as sudoku:36, queens:24, magic:4, langford:2x4, sum:SEND+MORE=MONEY, marathon, schedule or schedule:shortest")
	cmd.Flags().StringVar(&f.trace, "trace", "", "write every step to `FILE` as JSON Lines, using one thread")
	cmd.Flags().BoolVar(&f.asJSON, "json", false, "print one JSON object a line")
	return cmd
}

func (f *solveFlags) run(cmd *cobra.Command, args []string) error {
	stdout := newPromptWriter(cmd.OutOrStdout())
	s := &solving{solveFlags: f, progress: newProgressLine(cmd.ErrOrStderr())}
	s.printer = newAnswerPrinter(cmd, stdout, f.asJSON, f.to.path)
	defer s.printer.close()
	cmd.SetOut(stdout)
	in, items, err := f.source(cmd, args)
	if err != nil {
		return err
	}
	defer in.close()
	for _, path := range args {
		if isSameFile(path, f.trace) {
			return fmt.Errorf("--trace would overwrite %s, which is the input", path)
		}
	}
	if err := in.refuseOverwrite(f.to.path, args); err != nil {
		return err
	}
	if s.config, err = f.search.config(cmd, in.session); err != nil {
		return err
	}
	f.search.warnOfIdleSettings(cmd, s.config.Strategy)
	if s.out, err = f.to.open(cmd); err != nil {
		return err
	}
	defer s.out.abort()
	s.out.continueFrom(in.session)
	s.config.Record = s.out.isSession()

	ctx, stop := interruptible(cmd)
	defer stop()
	err = inOrder(ctx, tasks(items), s.config.Threads, s.solve, func(a answer) error { return s.deliver(ctx, a) })
	s.progress.clear()
	if err = cmp.Or(stdout.flush(), err); err == nil {
		err = s.finish(ctx, in)
	}
	return cmp.Or(stdout.flush(), err)
}

// source returns what to solve. For a --problem, the input is an empty one.
func (f *solveFlags) source(cmd *cobra.Command, args []string) (*input, iter.Seq[item], error) {
	if !cmd.Flags().Changed("problem") {
		if file, ok := cmd.InOrStdin().(*os.File); ok && len(args) == 0 && isTerminal(file) {
			return nil, nil, errors.New("there is nothing to solve: give a FILE, - to type a puzzle, or a --problem")
		}
		if len(args) == 0 {
			args = []string{"-"}
		}
		in, err := f.model.open(cmd, &f.from, args, f.to.refuses(anyModel))
		if err != nil {
			return nil, nil, err
		}
		return in, in.items(), nil
	}
	if len(args) > 0 {
		return nil, nil, errors.New("give either a FILE or a --problem, not both")
	}
	if err := f.model.refuse(cmd); err != nil {
		return nil, nil, err
	}
	p, err := problems.Parse(f.problem)
	it := item{Sheet: storage.Sheet{Problem: f.problem}, problem: p}
	if puzzle, ok := p.(sudoku.Puzzle); ok {
		it.Sheet = storage.Sheet{Puzzle: puzzle}
	}
	return &input{}, slices.Values([]item{it}), err
}

// A solving is one run of the command.
type solving struct {
	*solveFlags
	config   solver.Config
	compiler sudoku.Compiler
	out      *output
	printer  *answerPrinter
	progress *progressLine

	answerCount
	unsolved int
	// waiting counts the values in the solutions of answers not yet delivered.
	waiting atomic.Int64
}

// finish completes the output, and returns the command's verdict.
func (s *solving) finish(ctx context.Context, in *input) error {
	s.sumUp(ctx, s.printer.stderr, s.asJSON, fmt.Sprintf("solved %d of %d in %s, with seed %d",
		s.answered-s.unsolved, s.answered, rounded(time.Since(s.printer.began)), s.config.Seed))
	var inputErr error
	if ctx.Err() == nil { // otherwise the input may still be being read
		if inputErr = in.err(); in.fatal != nil {
			return inputErr
		}
	}
	if (inputErr != nil || ctx.Err() != nil || s.unsolved > 0) && !s.out.isSession() && isSameFile(in.name, s.to.path) {
		return fmt.Errorf("%s is left as it was, since some of its puzzles would be lost", in.name)
	}
	err := s.out.commitAfter(in)
	switch {
	case err != nil && !errors.Is(err, errNotSolved):
		return err
	case inputErr != nil:
		return inputErr
	case s.unsolved > 0, ctx.Err() != nil && (s.collection || s.answered == 0):
		return errNotSolved
	}
	return err
}
