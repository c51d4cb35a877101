package export

import (
	"cmp"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"strconv"

	"fixpoint/internal/csvtext"
	"fixpoint/internal/flatoutput"
	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc"
	"fixpoint/solver/problems"
	"fixpoint/storage"
)

// writeModel writes a user's problem as text, CSV or JSON. With no solution it needs
// only the source, which may have faults.
func (j *job) writeModel(w io.Writer, sheet storage.Sheet) error {
	a := answer{title: cmp.Or(sheet.Title, languageNames[sheet.Model.Language])}
	if sheet.Solution != nil {
		var err error
		if a, err = newAnswer(sheet); err != nil {
			return err
		}
	}
	switch {
	case j.format.Name == "json":
		return j.writeModelJSON(w, sheet.Model.Source, a)
	case a.values == nil && j.format.Name == "csv":
		return csv.NewWriter(w).WriteAll([][]string{{"language", "title"}, {sheet.Problem, csvtext.Guard(a.title)}})
	case a.values == nil:
		return j.writeSource(w, sheet)
	case j.Content == Both:
		j.warn(fmt.Sprintf("the %s format has only the solution of %s", j.format.Name, kindOf(sheet)))
	}
	if j.format.Name == "csv" {
		return writeModelCSV(w, a)
	}
	_, err := w.Write(a.assignments(sheet.Model.Source))
	return err
}

// outputs lists what a user's problem shows of its variables.
func (a answer) outputs() []flatzinc.Output {
	switch p := a.problem.(type) {
	case *flatzinc.Model:
		return p.Outputs()
	case problems.Graph:
		vertices := make([]int, p.Vertices)
		for v := range vertices {
			vertices[v] = v
		}
		return []flatzinc.Output{{Name: "colour", Indexes: []csp.Interval{{Min: 1, Max: p.Vertices}}, Vars: vertices}}
	}
	return nil
}

// objective returns its value, or nil if the problem has none.
func (a answer) objective() *int {
	if objective := ObjectiveOf(a.problem); objective != nil {
		return &a.values[objective.Var]
	}
	return nil
}

// ObjectiveOf returns nil for a problem that has none, or that cannot be solved.
func ObjectiveOf(p solver.Problem) *csp.Objective {
	switch p := p.(type) {
	case problems.Graph: // whose model can take seconds to build
		if p.Colours == 0 {
			return &csp.Objective{Var: p.Vertices}
		}
	case *flatzinc.Model, problems.Schedule: // the others' models may be large, and have none
		if model, err := p.Model(); err == nil {
			return model.Objective
		}
	}
	return nil
}

func writeModelCSV(w io.Writer, a answer) error {
	table := csv.NewWriter(w)
	_ = table.Write([]string{"variable", "value"}) // Error has any failure
	for _, output := range a.outputs() {
		for i, v := range output.Vars {
			_ = table.Write([]string{csvtext.Guard(flatoutput.Element(output, i)), flatoutput.Value(output, a.values[v])})
		}
	}
	if objective := a.objective(); objective != nil {
		_ = table.Write([]string{"_objective", strconv.Itoa(*objective)}) // MiniZinc's name, which no variable can have
	}
	table.Flush()
	return table.Error()
}

func (j *job) writeModelJSON(w io.Writer, source storage.Source, a answer) error {
	object := struct {
		Language  storage.Language `json:"language"`
		Title     string           `json:"title"`
		Source    *storage.Source  `json:"source,omitempty"`
		Variables json.RawMessage  `json:"variables,omitempty"`
		Objective *int             `json:"objective,omitempty"`
	}{Language: source.Language, Title: a.title}
	if source = source.Uncompiled(); j.Content != Solution || a.values == nil {
		object.Source = &source
	}
	if a.values != nil {
		object.Variables, object.Objective = flatoutput.JSON(a.outputs(), a.values), a.objective()
	}
	return json.NewEncoder(w).Encode(object)
}

// cellsAcross is about how many a picture of the problem has, so that it can be given room.
func (a answer) cellsAcross() int {
	const most = 100
	cells := 0
	for _, output := range a.outputs() {
		cells += len(output.Vars)
	}
	return min(int(1.5*math.Sqrt(float64(cells))), most)
}
