package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"os"
	"slices"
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
	to             outputFlags
	search         searchFlags
	problem, trace string
	asJSON         bool
}

func newSolveCommand() *cobra.Command {
	var f solveFlags
	cmd := &cobra.Command{
		Use:   "solve [FILE|-]",
		Short: "Solve a puzzle, a collection or a problem",
		Long: "Solve reads puzzles from FILE or standard input, or takes a --problem, and prints\n" +
			"their solutions in order. Ctrl-C prints what has been found. The exit status is\n" +
			"0 if all were solved, 1 if one was not, and 2 for bad usage or input.",
		Example: "  fixpoint solve puzzle.txt -o solved.png\n" +
			"  fixpoint solve --problem sudoku:36 --strategy tabu --set tabu-length=20 --seed 1\n" +
			"  fixpoint solve --problem queens:8 --solutions all --json",
		Args: cobra.MaximumNArgs(1),
		RunE: f.run,
	}
	f.from.register(cmd)
	f.to.register(cmd, export.Solution)
	f.search.register(cmd)
	cmd.Flags().StringVar(&f.problem, "problem", "", "solve a `SPEC` such as sudoku:36, queens:24, magic:4, langford:2x4, sum:SEND+MORE=MONEY, marathon or schedule")
	cmd.Flags().StringVar(&f.trace, "trace", "", "write every step to `FILE` as JSON Lines, using one thread")
	cmd.Flags().BoolVar(&f.asJSON, "json", false, "print one JSON object a line")
	return cmd
}

func (f *solveFlags) run(cmd *cobra.Command, args []string) error {
	stdout := newPromptWriter(cmd.OutOrStdout())
	s := &solving{solveFlags: f, progress: newProgressLine(cmd.ErrOrStderr())}
	s.printer = newAnswerPrinter(cmd, stdout, f.asJSON, f.to.path)
	cmd.SetOut(stdout)
	in, items, err := f.source(cmd, args)
	if err != nil {
		return err
	}
	defer in.close()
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
	err = inOrder(ctx, tasks(items), s.config.Threads, s.solve, s.deliver)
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
		in, err := f.from.open(cmd, append(args, "-")[0])
		if err != nil {
			return nil, nil, err
		}
		return in, in.items(), nil
	}
	if len(args) > 0 {
		return nil, nil, errors.New("give either a FILE or a --problem, not both")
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

	answered, unsolved int
}

// An answer is the result of a task, or why it has none.
type answer struct {
	task
	solver.Result
	err error
}

func (s *solving) solve(ctx context.Context, t task) answer {
	a, c := answer{task: t}, s.config
	if t.alone {
		c.Progress = func(stats solver.Stats) { s.progress.show(func() string { return describeEffort(stats) }) }
	} else {
		c.Threads = 1
	}
	problem := t.problem
	if puzzle, ok := problem.(sudoku.Puzzle); ok {
		problem, a.err = s.compiler.Problem(puzzle)
	}
	switch {
	case a.err != nil:
	case s.trace == "":
		a.Result, a.err = solver.Solve(ctx, problem, c)
	case t.alone:
		a.Result, a.err = export.Trace(ctx, s.trace, problem, c)
	default:
		a.err = errors.New("--trace follows one puzzle, and there are several")
	}
	return a
}

func (s *solving) deliver(a answer) error {
	if a.err != nil {
		return a.err
	}
	if s.answered++; a.Status != solver.Solved {
		s.unsolved++
	}
	if a.alone || s.printer.toTerminal {
		s.progress.clear()
	} else {
		s.progress.show(func() string { return fmt.Sprintf("%d puzzles", s.answered) })
	}
	if err := s.printer.print(a, s.config.Strategy); err != nil {
		return err
	}
	return s.save(a)
}

// save gives the output a sheet for each solution. A session takes one sheet,
// and keeps the other solutions in its run.
func (s *solving) save(a answer) error {
	sheet := a.Sheet
	sheet.Solution = nil
	if len(a.Solutions) > 0 {
		sheet.Solution = a.Solutions[0]
	}
	if s.out.isSession() {
		return s.out.add(sheet, storage.Run{Strategy: s.config.Strategy, Result: a.Result, Finished: time.Now()})
	}
	err := s.out.add(sheet)
	for i := 1; i < len(a.Solutions) && err == nil; i++ {
		sheet.Solution = a.Solutions[i]
		err = s.out.add(sheet)
	}
	return err
}

// finish completes the output, and returns the command's verdict.
func (s *solving) finish(ctx context.Context, in *input) error {
	s.printer.sumUp(s.answered, s.unsolved, s.config.Seed, ctx.Err() != nil)
	var inputErr error
	if ctx.Err() == nil { // otherwise the input may still be being read
		if inputErr = in.err(); in.fatal != nil {
			return inputErr
		}
	}
	if (inputErr != nil || ctx.Err() != nil || s.unsolved > 0) && !s.out.isSession() && isSameFile(in.name, s.to.path) {
		return fmt.Errorf("%s is left as it was, since some of its puzzles would be lost", in.name)
	}
	err := s.out.commit()
	switch {
	case err != nil && !errors.Is(err, errNotSolved):
		return err
	case inputErr != nil:
		return inputErr
	case s.unsolved > 0, ctx.Err() != nil && !s.printer.lone:
		return errNotSolved
	}
	return err
}
