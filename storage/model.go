package storage

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"fixpoint/solver"
	"fixpoint/solver/flatzinc"
	"fixpoint/solver/problems"
)

// A Language is one in which users state a problem of their own.
type Language string

// The languages. A graph is in the DIMACS format.
const (
	MiniZinc Language = "minizinc"
	FlatZinc Language = "flatzinc"
	Graph    Language = "graph"
)

// ErrNotCompiled is the error for a MiniZinc model that has no FlatZinc yet.
var ErrNotCompiled = errors.New("the model has not been compiled")

// A Source is the whole text of a user's problem, so that it opens on any machine.
type Source struct {
	Language Language `json:"language"`
	Text     string   `json:"text"`
	// Data and Includes are the other files of a MiniZinc model.
	Data     []File `json:"data,omitempty"`
	Includes []File `json:"includes,omitempty"`
	// Flat and Output are what MiniZinc made of them: the FlatZinc, and the model
	// that prints a solution. Both are empty until it has.
	Flat   string `json:"flat,omitempty"`
	Output string `json:"output,omitempty"`
	// Colours is as in a [problems.Graph].
	Colours int `json:"colours,omitempty"`
}

// A File is a named text.
type File struct {
	Name string `json:"name"`
	Text string `json:"text"`
}

// Equal reports whether two sources have the same texts.
func (s Source) Equal(t Source) bool {
	return s.Language == t.Language && s.Text == t.Text && slices.Equal(s.Data, t.Data) && slices.Equal(s.Includes, t.Includes) &&
		s.Flat == t.Flat && s.Output == t.Output && s.Colours == t.Colours
}

// Uncompiled returns the source without what MiniZinc made of it.
func (s Source) Uncompiled() Source {
	s.Flat, s.Output = "", ""
	return s
}

func (s Source) read(ctx context.Context) (solver.Problem, error) {
	switch s.Language {
	case Graph:
		graph, err := problems.ReadGraph(strings.NewReader(s.Text))
		graph.Colours = s.Colours
		return graph, err
	case FlatZinc:
		return flatzinc.Read(ctx, strings.NewReader(s.Text))
	case MiniZinc:
		if s.Flat == "" {
			return nil, ErrNotCompiled
		}
		return flatzinc.Read(ctx, strings.NewReader(s.Flat))
	}
	return nil, s.checkLanguage()
}

func (s Source) checkLanguage() error {
	if !slices.Contains([]Language{MiniZinc, FlatZinc, Graph}, s.Language) {
		return fmt.Errorf("there is no language %.20q", s.Language)
	}
	return nil
}

// A Model is a Source, which must not change, and the problem that it states.
type Model struct {
	Source

	mutex   sync.Mutex
	problem solver.Problem
	err     error
}

// NewModelSheet returns a sheet with a user's problem. Its text may have faults.
func NewModelSheet(source Source) Sheet {
	return Sheet{Problem: string(source.Language), Model: &Model{Source: source}}
}

// Problem returns a *flatzinc.Model or a problems.Graph. It reads the text once,
// which for a large one takes seconds.
func (m *Model) Problem(ctx context.Context) (solver.Problem, error) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if m.problem == nil && m.err == nil {
		problem, err := m.read(ctx)
		if err != nil && ctx.Err() != nil {
			return nil, err // a later call may get further
		}
		if m.err = err; err == nil {
			m.problem = problem
		}
	}
	return m.problem, m.err
}

// sameText reports whether two models state one problem, compiled or not.
func (m *Model) sameText(other *Model) bool {
	return m == other || m != nil && other != nil && m.Uncompiled().Equal(other.Uncompiled())
}

func (m *Model) equal(other *Model) bool {
	return m == other || m != nil && other != nil && m.Equal(other.Source)
}
