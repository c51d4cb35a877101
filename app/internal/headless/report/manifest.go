package report

import (
	"cmp"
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
}

func store(instance experiment.Instance) storedInstance {
	stored := storedInstance{Name: instance.Name}
	switch p := instance.Problem.(type) {
	case sudoku.Puzzle:
		stored.Puzzle = &formats.Entry{Puzzle: p}
	case interface{ Spec() string }:
		stored.Spec = p.Spec()
	}
	return stored
}

// FileInstances names a file's problems by its path, and by their places if there are several.
func FileInstances(path string, found []solver.Problem) []experiment.Instance {
	instances := make([]experiment.Instance, len(found))
	for i, problem := range found {
		instances[i] = experiment.Instance{Name: filepath.ToSlash(filepath.Clean(path)), Problem: problem}
		if len(found) > 1 {
			instances[i].Name += fmt.Sprintf("#%d", i+1)
		}
	}
	return instances
}

// Content returns a text that is equal for equal problems, whatever their names.
func Content(instance experiment.Instance) string { return store(instance).content() }

func (s storedInstance) content() string {
	if s.Puzzle != nil {
		return formats.Text(formats.Entry{Puzzle: s.Puzzle.Puzzle})
	}
	return s.Spec
}

// Problem returns the instance with a name, which for lack of a record is read as a spec.
func (m Manifest) Problem(name string) (solver.Problem, error) {
	spec := name
	if i := slices.IndexFunc(m.Instances, func(s storedInstance) bool { return s.Name == name }); i >= 0 {
		if m.Instances[i].Puzzle != nil {
			return m.Instances[i].Puzzle.Puzzle, nil
		}
		spec = m.Instances[i].Spec
	}
	problem, err := problems.Parse(spec)
	if err != nil {
		return nil, fmt.Errorf("the experiment does not hold the puzzle %s: its %s is missing", name, manifestFile)
	}
	return problem, nil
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

func readManifest(path string) (m Manifest, err error) {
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
