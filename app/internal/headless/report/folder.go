package report

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"github.com/gofrs/flock"

	"fixpoint/app/internal/headless/published"
	"fixpoint/solver/experiment"
	"fixpoint/storage"
)

// A Study is a plan, with the published table that it remakes if there is one.
type Study struct {
	experiment.Plan
	Paper *published.Table
}

// A Folder is an experiment's folder, open for adding runs.
type Folder struct {
	// View is that of the page which Close writes.
	View View

	path    string
	lock    *flock.Flock
	journal *journal
	quota   curveQuota

	mu      sync.Mutex
	results Results
}

// Open opens a folder, which it creates if need be. A folder with damaged
// files is refused and left as it is, and so is one in use.
func Open(path string) (*Folder, error) {
	if err := os.MkdirAll(path, 0o777); err != nil {
		return nil, err
	}
	f := &Folder{path: path, lock: flock.New(filepath.Join(path, lockFile))}
	// Some cluster file systems have no locks, which is no reason to refuse them.
	if locked, err := f.lock.TryLock(); err == nil && !locked {
		return nil, fmt.Errorf("another experiment is writing to %s: give each its own folder, and merge them", path)
	}
	if err := f.load(); err != nil {
		return nil, errors.Join(err, f.lock.Close())
	}
	return f, nil
}

func (f *Folder) load() error {
	runs := filepath.Join(f.path, RunsFile)
	table, begun, err := readRuns(runs)
	if err != nil {
		return err
	}
	if f.results, err = accompany(table, runs); err != nil {
		return err
	}
	for _, row := range f.results.Rows {
		f.quota.admit(row)
	}
	f.journal, err = openJournal(f.path, table, begun)
	return err
}

// Results returns what the folder holds now. It may be called during Run.
func (f *Folder) Results() Results {
	f.mu.Lock()
	defer f.mu.Unlock()
	results := f.results
	results.Rows = slices.Clip(results.Rows)
	return results
}

// Run makes the runs of a study that the folder lacks.
func (f *Folder) Run(ctx context.Context, study Study, threads int, progress func(experiment.Progress)) error {
	before := f.Results()
	if study.Paper == nil { // a table's figures go by the names of its instances
		study.Instances = before.Manifest.recognise(study.Instances)
	}
	manifest := Manifest{Paper: study.Paper}
	for _, instance := range study.Instances {
		manifest.Instances = append(manifest.Instances, store(instance))
	}
	if err := f.Add(Results{Manifest: manifest}); err != nil {
		return err
	}
	var err error
	if study.Instances, err = f.Results().Manifest.asKept(ctx, study.Instances); err != nil {
		return err
	}
	return experiment.Runner{Threads: threads, OnRow: f.add, OnProgress: progress}.Run(ctx, study.Plan, before.Rows)
}

// Add takes in the runs of another part of the experiment, bar those that it has.
func (f *Folder) Add(part Results) error {
	before := f.Results()
	joined, err := Join(before, part)
	if err != nil {
		return err
	}
	if err := joined.Manifest.write(filepath.Join(f.path, ManifestFile)); err != nil {
		return err
	}
	f.mu.Lock()
	f.results.Manifest, f.results.Warnings = joined.Manifest, joined.Warnings
	f.mu.Unlock()
	for _, row := range joined.Rows[len(before.Rows):] {
		if err := f.add(row); err != nil {
			return err
		}
	}
	return nil
}

func (f *Folder) add(row experiment.Row) error {
	if !f.quota.admit(row) {
		row.Curve, row.Improvements = nil, nil
	}
	if err := f.journal.add(row); err != nil {
		return fmt.Errorf("recording a run: %w", err)
	}
	f.mu.Lock()
	defer f.mu.Unlock()
	f.results.Rows = append(f.results.Rows, row)
	return nil
}

// Close writes the summary and the page for all that the folder holds, and returns their report.
func (f *Folder) Close() (Report, error) {
	report := New(f.Results())
	report.View = f.View
	return report, errors.Join(
		f.journal.close(),
		storage.WriteFile(filepath.Join(f.path, SummaryFile), report.WriteSummary),
		storage.WriteFile(filepath.Join(f.path, PageFile), report.WritePage),
		f.lock.Close(),
	)
}
