package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/app/internal/headless/published"
	"fixpoint/app/internal/headless/report"
	"fixpoint/resources"
	"fixpoint/solver"
	"fixpoint/solver/experiment"
	"fixpoint/solver/problems"
)

// study reads and checks all of the request, so that a fault shows before any work.
func (f *compareFlags) study(cmd *cobra.Command, paths []string) (study report.Study, err error) {
	if f.paper != "" {
		study, err = f.paperStudy(cmd, paths)
	} else {
		study.Plan, err = f.ownPlan(cmd, paths)
	}
	if err != nil {
		return study, err
	}
	study.Version, study.MaxMoves, study.MaxWork = resources.Release(), f.maxMoves, f.maxWork
	return study, study.Validate()
}

func (f *compareFlags) paperStudy(cmd *cobra.Command, paths []string) (study report.Study, err error) {
	paper, err := published.Find(f.paper)
	if err != nil {
		return study, err
	}
	if err := refuseFlags(cmd, "--paper fixes the problems and the strategies", "problem", "strategy", "set", "sweep", "colours", "define"); err != nil {
		return study, err
	}
	if len(paths) > 1 || len(paths) == 1 && !paper.NeedsFile {
		return study, fmt.Errorf("--paper %s has no use for the file %s", paper.Name, paths[len(paths)-1])
	}
	if cmd.Flags().Changed("seeds") {
		paper.Seeds = f.seeds
	}
	if cmd.Flags().Changed("timeout") {
		paper.Timeout = f.timeout
	}
	seeds, err := experiment.ParseSeeds(paper.Seeds)
	if err != nil {
		return study, err
	}
	study.Paper, study.Plan, err = paper.Plan(strings.Join(paths, ""), seeds)
	return study, err
}

func (f *compareFlags) ownPlan(cmd *cobra.Command, paths []string) (plan experiment.Plan, err error) {
	plan.Timeout = f.timeout
	if plan.Seeds, err = experiment.ParseSeeds(f.seeds); err != nil {
		return plan, err
	}
	if plan.Strategies, err = f.resolveStrategies(); err != nil {
		return plan, err
	}
	if plan.Strategies, err = experiment.Grid(plan.Strategies, f.sweeps); err != nil {
		return plan, err
	}
	plan.Instances, err = f.readInstances(cmd, paths)
	return plan, err
}

// resolveStrategies gives each strategy the settings that matter to it, so
// that its rows name no option that had no effect.
func (f *compareFlags) resolveStrategies() ([]solver.Strategy, error) {
	var strategies []solver.Strategy
	unused := slices.Clone(f.settings)
	for _, name := range strategyNames(f.strategies) {
		s, err := resolveStrategy(name, f.settings)
		if err != nil {
			return nil, err
		}
		matters := func(setting string) bool {
			option, _, _ := strings.Cut(setting, "=")
			return s.Uses(strings.TrimSpace(option))
		}
		unused = slices.DeleteFunc(unused, matters)
		used := slices.DeleteFunc(slices.Clone(f.settings), func(setting string) bool { return !matters(setting) })
		if s, err = resolveStrategy(name, used); err != nil {
			return nil, err
		}
		strategies = append(strategies, s)
	}
	if len(unused) > 0 {
		return nil, fmt.Errorf("--set %s has no effect on any of the strategies", unused[0])
	}
	return strategies, nil
}

func (f *compareFlags) readInstances(cmd *cobra.Command, paths []string) (instances []experiment.Instance, err error) {
	if len(paths)+len(f.problems) == 0 {
		return nil, errors.New("compare needs a FILE, a --problem or a --paper")
	}
	for _, spec := range f.problems {
		problem, err := problems.Parse(spec)
		if err != nil {
			return nil, err
		}
		instances = append(instances, experiment.Instance{Name: spec, Problem: problem})
	}
	sets, err := report.PairData(paths)
	if err != nil {
		return nil, err
	}
	lacks := func(extension string) bool {
		return !slices.ContainsFunc(paths, func(path string) bool { return minizinc.HasExtension(path, extension) })
	}
	switch {
	case cmd.Flags().Changed("colours") && lacks(".col"):
		return nil, errors.New("--colours is for a .col graph, and there is none")
	case len(f.model.assignments) > 0 && lacks(".mzn"):
		return nil, errors.New("-D is for a .mzn model, and there is none")
	}
	kept := sync.OnceValues(func() (report.Manifest, error) { return report.ReadManifest(f.folder) })
	for _, set := range sets {
		found, err := f.readSet(cmd, kept, set)
		if err != nil {
			return nil, err
		}
		instances = append(instances, found...)
	}
	return instances, nil
}

// readSet reads a model with its data, an experiment's folder, or a file of puzzles.
func (f *compareFlags) readSet(cmd *cobra.Command, kept func() (report.Manifest, error), paths []string) ([]experiment.Instance, error) {
	path := paths[0]
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		ctx, stop := interruptible(cmd)
		defer stop()
		return report.ReadInstances(ctx, path)
	}
	if !minizinc.IsModelFile(path) {
		return f.readFile(cmd, path, minizinc.AsSudoku)
	}
	manifest, err := kept()
	if err != nil {
		return nil, err
	}
	reading, err := f.model.reading(&f.from, paths)
	if err != nil {
		return nil, err
	}
	if manifest.TakesGrid(path, reading, f.from.given(), miniZincSetting()) {
		return f.readFile(cmd, path, reading)
	}
	return f.readModel(cmd, manifest, paths)
}

func (f *compareFlags) readModel(cmd *cobra.Command, kept report.Manifest, paths []string) ([]experiment.Instance, error) {
	options, err := f.model.options(cmd)
	if err != nil {
		return nil, err
	}
	if !minizinc.HasExtension(paths[0], ".col") {
		options.Colours = 0
	}
	if !minizinc.HasExtension(paths[0], ".mzn") {
		options.Assignments = nil
	}
	ctx, stop := interruptible(cmd)
	defer stop()
	instance, err := kept.OpenModel(ctx, options, paths...)
	if ctx.Err() != nil {
		return nil, stoppedReading(cmd, paths[0])
	}
	return []experiment.Instance{instance}, err
}

func (f *compareFlags) readFile(cmd *cobra.Command, path string, reading minizinc.Reading) ([]experiment.Instance, error) {
	in, err := f.from.openAs(cmd, path, reading)
	if err != nil {
		return nil, err
	}
	defer in.close()
	var found []solver.Problem
	for it := range in.items() {
		if it.Model != nil {
			it.problem, _ = report.ProblemOf(it.Sheet) // an item's has been read
		}
		found = append(found, it.problem)
	}
	if in.err() != nil {
		return nil, fmt.Errorf("nothing was run, since %s could not be read whole", in.name)
	}
	return report.FileInstances(in.name, found), nil
}

// runStudy makes the missing runs, and says on standard error how far it is.
func (f *compareFlags) runStudy(ctx context.Context, cmd *cobra.Command, folder *report.Folder, study report.Study) error {
	line := newProgressLine(cmd.ErrOrStderr())
	var last experiment.Progress
	err := folder.Run(ctx, study, atOnce(f.threads), func(p experiment.Progress) {
		last = p
		line.show(p.String)
	})
	line.clear()
	switch {
	case errors.Is(err, context.Canceled):
		cmd.PrintErrf("fixpoint: stopped after %d of %d runs; the same command goes on from there\n", last.Done, last.Total)
	case last.Resumed > 0:
		cmd.PrintErrf("fixpoint: %d of the %d runs had been made already\n", last.Resumed, last.Total)
	}
	return err
}
