package cli

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"fixpoint/app/internal/headless/published"
	"fixpoint/app/internal/headless/report"
	"fixpoint/solver"
	"fixpoint/solver/experiment"
)

type compareFlags struct {
	show                           showFlags
	from                           inputFlags
	model                          modelFlags
	problems, strategies, settings []string
	sweeps                         []string
	seeds, paper, folder           string
	maxMoves, maxWork              int64
	timeout                        time.Duration
	threads                        int
	merge, asJSON                  bool
}

func newCompareCommand() *cobra.Command {
	var f compareFlags
	cmd := &cobra.Command{
		Use:   "compare [FILE]... -o DIR",
		Short: "Compare strategies over many seeds",
		Long: "Compare runs each strategy on each puzzle with each seed, and says which is better.\n" +
			"It writes runs.csv, summary.csv and report.html to DIR. Given a DIR that holds\n" +
			"part of the experiment, it makes only the runs that are missing.\n\n" +
			"A FILE may be a .fzn, a .col, or a .mzn followed by .dzn or .json files, each of\n" +
			"which makes an instance. An experiment's folder stands for all its instances.",
		Example: "  fixpoint compare --problem sudoku:16 --strategy tabu,random-walk --seeds 1-100 -o out\n" +
			"  fixpoint compare jobshop.mzn small.dzn large.dzn --strategy auto,learning --timeout 10s -o shop\n" +
			"  fixpoint compare --merge part1/runs.csv part2/runs.csv -o whole",
		RunE: f.run,
	}
	flags := cmd.Flags()
	flags.StringArrayVar(&f.problems, "problem", nil, "a problem such as sudoku:16 or queens:24; may be repeated")
	flags.StringSliceVar(&f.strategies, "strategy", []string{"auto"}, "presets or saved strategies, as `A,B`")
	flags.StringArrayVar(&f.settings, "set", nil, "set an option, as `KEY=VALUE`, in the strategies that use it; may be repeated")
	flags.StringArrayVar(&f.sweeps, "sweep", nil, "try several values of an option, as `KEY=A,B,C`; if repeated, every combination")
	flags.StringVar(&f.seeds, "seeds", "1-30", "seeds and ranges of them, such as 1-50,99")
	flags.DurationVar(&f.timeout, "timeout", 0, "the limit for each run, such as 10s (default none)")
	flags.Int64Var(&f.maxMoves, "max-moves", 0, "end each run after `N` moves of local search (default no limit)")
	flags.Int64Var(&f.maxWork, "max-work", 0, "end each run after `N` units of work (default no limit)")
	flags.IntVar(&f.threads, "threads", 0, "runs to make at once, each on one thread (default all cores)")
	flags.StringVar(&f.paper, "paper", "", "remake a published table: "+strings.Join(published.Names(), ", "))
	flags.BoolVar(&f.merge, "merge", false, "join the runs.csv files given as arguments, and run nothing")
	flags.StringVarP(&f.folder, "output", "o", "", "the experiment's `DIR`")
	flags.BoolVar(&f.asJSON, "json", false, "print the rows of summary.csv, one JSON object a line")
	f.show.register(cmd)
	f.from.register(cmd)
	f.model.register(cmd)
	_ = cmd.RegisterFlagCompletionFunc("strategy", completeStrategy) // fails only for an unknown flag
	return cmd
}

func (f *compareFlags) run(cmd *cobra.Command, args []string) error {
	switch {
	case f.folder == "":
		return errors.New("compare needs a folder for its results: -o DIR")
	case f.threads < 0:
		return fmt.Errorf("--threads cannot be %d", f.threads)
	case f.merge:
		parts, err := readParts(cmd, args)
		if err != nil {
			return err
		}
		return f.fill(cmd, func(folder *report.Folder) error { return folder.Add(parts) })
	}
	study, err := f.study(cmd, args)
	if err != nil {
		return err
	}
	ctx, stop := interruptible(cmd)
	defer stop()
	return f.fill(cmd, func(folder *report.Folder) error { return f.runStudy(ctx, cmd, folder, study) })
}

// fill lets work add to the folder, then reports on all that the folder holds.
func (f *compareFlags) fill(cmd *cobra.Command, work func(*report.Folder) error) error {
	view, err := f.show.view()
	if err != nil {
		return err
	}
	folder, err := report.Open(f.folder)
	if err != nil {
		return err
	}
	err = work(folder)
	interrupted := errors.Is(err, context.Canceled)
	if interrupted {
		err = nil
	}
	if err == nil && len(f.show.series) > 0 {
		err = view.Choose(experiment.Analyse(folder.Results().Rows).Contenders, f.show.series)
	}
	folder.View = view
	final, closeErr := folder.Close()
	if err = errors.Join(err, closeErr); err != nil {
		return err
	}
	if err := f.print(cmd, final); err != nil {
		return err
	}
	if interrupted || slices.ContainsFunc(final.Rows, func(r experiment.Row) bool { return r.Status != solver.Solved }) {
		return errNotSolved
	}
	return nil
}

func readParts(cmd *cobra.Command, paths []string) (report.Results, error) {
	if err := refuseFlags(cmd, "--merge runs nothing", "problem", "strategy", "set", "sweep", "seeds", "timeout", "max-moves", "max-work", "paper", "colours", "define"); err != nil {
		return report.Results{}, err
	}
	if len(paths) == 0 {
		return report.Results{}, errors.New("--merge needs the runs.csv files to join")
	}
	parts := make([]report.Results, len(paths))
	for i, path := range paths {
		var err error
		if parts[i], err = report.Read(path); err != nil {
			return report.Results{}, err
		}
	}
	return report.Join(parts...)
}

// refuseFlags refuses flags that would be ignored.
func refuseFlags(cmd *cobra.Command, because string, names ...string) error {
	if i := slices.IndexFunc(names, cmd.Flags().Changed); i >= 0 {
		return fmt.Errorf("%s, so it takes no --%s", because, names[i])
	}
	return nil
}
