package compare

import (
	"context"
	"os"
	"path/filepath"
	"slices"

	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/app/internal/headless/report"
	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/solver/experiment"
	"fixpoint/storage"
	"fixpoint/storage/formats"
)

// readInstances reads a file, or a model and its data. The setting says where MiniZinc is.
func readInstances(ctx context.Context, setting string, paths []string) (found []experiment.Instance, remarks []string, err error) {
	reading := minizinc.AsModel
	if len(paths) == 1 {
		reading = minizinc.ReadingOf(paths[0], formats.Options{})
	}
	switch path := paths[0]; {
	case reading.TakesGrid(false, setting):
		problems, remarks, err := readProblems(path)
		if reading == minizinc.EitherWay {
			remarks = append(remarks, control.Sentence("without MiniZinc, "+minizinc.ModelIgnored))
		}
		return report.FileInstances(path, problems), remarks, err
	case minizinc.IsModelFile(path):
		instance, err := report.Manifest{}.OpenModel(ctx, minizinc.Options{Setting: setting}, paths...)
		return []experiment.Instance{instance}, nil, err
	case filepath.Base(path) == report.ManifestFile:
		found, err = report.ReadInstances(ctx, filepath.Dir(path))
		return found, nil, err
	default:
		problems, remarks, err := readProblems(path)
		return report.FileInstances(path, problems), remarks, err
	}
}

// readProblems reads a session or a file of puzzles. The remarks are the first
// few things that the reader assumed or ignored.
func readProblems(path string) (found []solver.Problem, remarks []string, err error) {
	const mostRemarks = 3
	file, err := os.Open(path)
	if err != nil {
		return nil, nil, err
	}
	defer file.Close()
	session, entries, err := storage.Read(file, formats.Options{})
	if err != nil {
		return nil, nil, err
	}
	if session != nil {
		for _, item := range session.Items() {
			problem, err := report.ProblemOf(item.Sheet())
			if err != nil {
				return nil, nil, err
			}
			found = append(found, problem)
		}
		return found, nil, nil
	}
	for entry, err := range entries {
		if err != nil {
			return nil, nil, err
		}
		found = append(found, entry.Puzzle)
		notes := entry.Warnings
		for _, assumption := range entry.Assumptions {
			notes = append(notes, assumption.Text)
		}
		for _, note := range notes {
			if note = control.Sentence(note); len(remarks) < mostRemarks && !slices.Contains(remarks, note) {
				remarks = append(remarks, note)
			}
		}
	}
	return found, remarks, nil
}
