package report

import (
	"context"
	"crypto/sha256"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/solver"
	"fixpoint/solver/experiment"
	"fixpoint/storage"
	"fixpoint/storage/formats"
)

// This file holds the instances that are a user's own models.

// A writtenProblem carries its text along, for the manifest.
type writtenProblem struct {
	solver.Problem
	text *storage.Model
}

// ProblemOf returns a sheet's problem, in the form that a folder can keep.
func ProblemOf(sheet storage.Sheet) (solver.Problem, error) {
	problem, err := sheet.Solvable()
	if err == nil && sheet.Model != nil {
		problem = writtenProblem{problem, sheet.Model}
	}
	return problem, err
}

// digest is equal for equal texts, whatever their files' names and whichever MiniZinc compiled them.
func digest(source storage.Source) string {
	hash := sha256.New()
	add := func(text string) { _, _ = fmt.Fprintf(hash, "%q\n", string([]rune(text))) } // as JSON keeps bytes that are not UTF-8
	add(source.Text)
	for _, file := range slices.Concat(source.Data, source.Includes) {
		add(file.Text)
	}
	return fmt.Sprintf("%s %d %x", source.Language, source.Colours, hash.Sum(nil))
}

// PairData returns the files of each instance, or collection, among some paths. Each
// .dzn or .json makes one with the last .mzn model before it, or with the only one. Any
// other file stands alone, as does a model without data. Without a model, data may hold Sudokus.
func PairData(paths []string) ([][]string, error) {
	models := slices.DeleteFunc(slices.Clone(paths), func(path string) bool {
		return !minizinc.HasExtension(path, ".mzn") || minizinc.ReadingOf(path, formats.Options{}) == minizinc.AsSudoku
	})
	var model string
	if len(models) == 1 {
		model = models[0]
	}
	var sets [][]string
	paired := map[string]bool{}
	for _, path := range paths {
		switch {
		case minizinc.HasExtension(path, ".dzn", ".json") && model != "":
			sets, paired[model] = append(sets, []string{model, path}), true
		case minizinc.HasExtension(path, ".dzn") && len(models) > 0:
			return nil, fmt.Errorf("%s is data: give it after its .mzn", path)
		case slices.Contains(models, path):
			sets, model = append(sets, []string{path}), path
		default:
			sets = append(sets, []string{path})
		}
	}
	return slices.DeleteFunc(sets, func(set []string) bool { return len(set) == 1 && paired[set[0]] }), nil
}

// TakesGrid settles the reading of a file, as the manifest has it if it does.
func (m Manifest) TakesGrid(path string, reading minizinc.Reading, needsSudoku bool, setting string) bool {
	if kept := m.find(fileName(path)); reading == minizinc.EitherWay && (kept.Puzzle != nil || kept.Model != nil) {
		return kept.Puzzle != nil
	}
	return reading.TakesGrid(needsSudoku, setting)
}

// OpenModel reads a model's files as one instance. One that the manifest holds is not
// compiled again, so an experiment resumes without MiniZinc.
func (m Manifest) OpenModel(ctx context.Context, options minizinc.Options, paths ...string) (experiment.Instance, error) {
	names := make([]string, len(paths))
	for i, path := range paths {
		if names[i] = fileName(path); i > 0 && filepath.Dir(path) == filepath.Dir(paths[0]) {
			names[i] = filepath.Base(path)
		}
	}
	name := strings.Join(slices.Concat(names, options.Assignments), " + ")
	if options.Colours != 0 {
		name += fmt.Sprintf(" with %d colours", options.Colours)
	}
	if len(m.Instances) > 0 && minizinc.HasExtension(paths[0], ".mzn") {
		source, err := options.Read(paths...)
		if err != nil {
			return experiment.Instance{}, err
		}
		content := digest(source)
		if i := slices.IndexFunc(m.Instances, func(s storedInstance) bool { return s.Model != nil && s.content() == content }); i >= 0 {
			problem, err := m.Instances[i].problem(ctx)
			return experiment.Instance{Name: name, Problem: problem}, err
		}
	}
	sheet, err := options.Open(ctx, paths...)
	if err != nil {
		return experiment.Instance{}, err
	}
	problem, err := ProblemOf(sheet)
	return experiment.Instance{Name: name, Problem: problem}, err
}

// asKept gives models the FlatZinc that the manifest has for them. Another MiniZinc
// may write other constraints, with which a seed would take another course.
func (m Manifest) asKept(ctx context.Context, instances []experiment.Instance) ([]experiment.Instance, error) {
	instances = slices.Clone(instances)
	for i, instance := range instances {
		written, isModel := instance.Problem.(writtenProblem)
		if !isModel {
			continue
		}
		if kept := m.find(instance.Name); kept.Model != nil && kept.Model.Flat != written.text.Flat {
			var err error
			if instances[i].Problem, err = kept.problem(ctx); err != nil {
				return nil, err
			}
		}
	}
	return instances, nil
}

// Model returns the text of the instance with a name, or nil if that is no model.
func (m Manifest) Model(name string) *storage.Model { return m.find(name).Model }
