package report

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"path/filepath"
	"slices"

	"fixpoint/app/internal/headless/published"
	"fixpoint/solver"
	"fixpoint/solver/experiment"
	"fixpoint/solver/problems"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
	"fixpoint/storage/formats"
)

// A Manifest holds what the rows only name. With it a run can be watched when
// its puzzle's file is gone, and a changed file is not taken for the old one.
type Manifest struct {
	Paper     *published.Table `json:"paper,omitempty"`
	Instances []storedInstance `json:"instances"`
}

type storedInstance struct {
	Name   string         `json:"name"`
	Spec   string         `json:"problem,omitempty"`
	Puzzle *formats.Entry `json:"puzzle,omitempty"`
	Model  *storage.Model `json:"model,omitempty"`
}

func store(instance experiment.Instance) storedInstance {
	stored := storedInstance{Name: instance.Name}
	switch p := instance.Problem.(type) {
	case sudoku.Puzzle:
		stored.Puzzle = &formats.Entry{Puzzle: p}
	case writtenProblem:
		stored.Model = p.text
	case interface{ Spec() string }:
		stored.Spec = p.Spec()
	}
	return stored
}

// FileInstances names a file's problems by its path, and by their places if there are several.
func FileInstances(path string, found []solver.Problem) []experiment.Instance {
	instances := make([]experiment.Instance, len(found))
	for i, problem := range found {
		instances[i] = experiment.Instance{Name: fileName(path), Problem: problem}
		if len(found) > 1 {
			instances[i].Name += fmt.Sprintf("#%d", i+1)
		}
	}
	return instances
}

func fileName(path string) string { return filepath.ToSlash(filepath.Clean(path)) }

// Content returns a text that is equal for equal problems, whatever their names.
func Content(instance experiment.Instance) string { return store(instance).content() }

func (s storedInstance) content() string {
	if s.Puzzle != nil {
		return formats.Text(formats.Entry{Puzzle: s.Puzzle.Puzzle})
	}
	if s.Model != nil {
		return digest(s.Model.Source)
	}
	return s.Spec
}

// find returns the instance with a name, which for lack of a record is taken for a spec.
func (m Manifest) find(name string) storedInstance {
	if i := slices.IndexFunc(m.Instances, func(s storedInstance) bool { return s.Name == name }); i >= 0 {
		return m.Instances[i]
	}
	return storedInstance{Name: name, Spec: name}
}

// Problem returns the instance with a name. A large model takes seconds to read.
func (m Manifest) Problem(name string) (solver.Problem, error) {
	return m.find(name).problem(context.Background())
}

func (s storedInstance) problem(ctx context.Context) (solver.Problem, error) {
	switch {
	case s.Puzzle != nil:
		return s.Puzzle.Puzzle, nil
	case s.Model != nil:
		problem, err := s.Model.Problem(ctx)
		if err != nil {
			return nil, fmt.Errorf("%s, as %s has it: %w", s.Name, ManifestFile, err)
		}
		return writtenProblem{problem, s.Model}, nil
	}
	problem, err := problems.Parse(s.Spec)
	if err != nil {
		return nil, fmt.Errorf("the experiment does not hold the puzzle %s: its %s is missing", s.Name, ManifestFile)
	}
	return problem, nil
}

// ReadInstances returns those that an experiment's folder holds, under their own names.
func ReadInstances(ctx context.Context, folder string) ([]experiment.Instance, error) {
	m, err := ReadManifest(folder)
	if err != nil {
		return nil, err
	}
	if len(m.Instances) == 0 {
		return nil, fmt.Errorf("%s is not an experiment's folder: it has no %s with instances", folder, ManifestFile)
	}
	instances := make([]experiment.Instance, len(m.Instances))
	for i, s := range m.Instances {
		instances[i].Name = s.Name
		if instances[i].Problem, err = s.problem(ctx); err != nil {
			return nil, err
		}
	}
	return instances, nil
}

// join refuses two instances with one name, since their rows would be pooled.
func (m Manifest) join(other Manifest) (Manifest, error) {
	joined := Manifest{cmp.Or(other.Paper, m.Paper), slices.Clone(m.Instances)}
	known := make(map[string]storedInstance, len(m.Instances))
	for _, s := range m.Instances {
		known[s.Name] = s
	}
	for _, s := range other.Instances {
		if before, ok := known[s.Name]; !ok {
			joined.Instances = append(joined.Instances, s)
		} else if before.content() != s.content() {
			return Manifest{}, fmt.Errorf("two different puzzles are both called %s: keep their runs in separate folders", s.Name)
		}
	}
	return joined, nil
}

// recognise gives instances the names that they already have here, so that a
// file reached by another path does not have its runs made again.
func (m Manifest) recognise(instances []experiment.Instance) []experiment.Instance {
	used := map[string]bool{}
	for _, instance := range instances {
		used[instance.Name] = true
	}
	known, spare := map[string]bool{}, map[string][]string{}
	for _, s := range m.Instances {
		if known[s.Name] = true; !used[s.Name] {
			spare[s.content()] = append(spare[s.content()], s.Name)
		}
	}
	instances = slices.Clone(instances)
	for i := 0; i < len(instances) && len(spare) > 0; i++ {
		if content := Content(instances[i]); !known[instances[i].Name] && len(spare[content]) > 0 {
			instances[i].Name, spare[content] = spare[content][0], spare[content][1:]
		}
	}
	return instances
}

// ReadManifest reads that of a folder. It is empty if there is none.
func ReadManifest(folder string) (m Manifest, err error) {
	path := filepath.Join(folder, ManifestFile)
	data, err := readIfPresent(path)
	if err != nil || data == nil {
		return m, err
	}
	if err := json.Unmarshal(data, &m); err != nil {
		return Manifest{}, fmt.Errorf("%s is damaged: %w", path, err)
	}
	return m, nil
}

func (m Manifest) write(path string) error {
	return storage.WriteFile(path, func(w io.Writer) error { return json.NewEncoder(w).Encode(m) })
}
