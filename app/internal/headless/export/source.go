package export

import (
	"fmt"
	"io"
	"iter"

	"fixpoint/internal/words"
	"fixpoint/storage"
)

// sourceFormats hold one user's problem or its solution, in the terms of its own language.
func sourceFormats() []Format {
	modelled, flat := []storage.Language{storage.MiniZinc}, []storage.Language{storage.MiniZinc, storage.FlatZinc}
	return []Format{
		{Name: "mzn", Title: "MiniZinc model", Extension: ".mzn", SourceOnly: true, languages: modelled, write: single((*job).writeSource)},
		{Name: "dzn", Title: "MiniZinc data", Extension: ".dzn", languages: append(flat, storage.Graph), write: single((*job).writeData)},
		{Name: "output", Title: "The model's own output", Extension: ".out", languages: modelled, write: single((*job).writeOutput)},
		{Name: "fzn", Title: "FlatZinc", Extension: ".fzn", SourceOnly: true, languages: flat, write: single((*job).writeFlat)},
		{Name: "col", Title: "DIMACS graph", Extension: ".col", SourceOnly: true, languages: []storage.Language{storage.Graph}, write: single((*job).writeSource)},
	}
}

// sourceFormat names the format of a model's own text.
func sourceFormat(m *storage.Model) string {
	return map[storage.Language]string{storage.MiniZinc: "mzn", storage.FlatZinc: "fzn", storage.Graph: "col"}[m.Language]
}

// kindOf says what a sheet holds, after "a" if it is not a spec.
func kindOf(sheet storage.Sheet) string {
	switch {
	case sheet.Model != nil:
		return "a " + languageNames[sheet.Model.Language]
	case sheet.Problem == "":
		return "a Sudoku"
	}
	return sheet.Problem
}

var languageNames = map[storage.Language]string{storage.MiniZinc: "MiniZinc model", storage.FlatZinc: "FlatZinc model", storage.Graph: "graph"}

// single makes the writer of a format that has no room for a second sheet.
func single(write func(*job, io.Writer, storage.Sheet) error) func(*job, io.Writer, iter.Seq[storage.Sheet]) error {
	return func(j *job, w io.Writer, sheets iter.Seq[storage.Sheet]) error {
		var only *storage.Sheet
		for sheet := range sheets {
			if only != nil {
				return fmt.Errorf("the %s format holds only one problem and one solution: write JSON or a session", j.format.Name)
			}
			only = &sheet
		}
		if only == nil || j.err != nil {
			return nil // Write says why
		}
		if j.format.SourceOnly && only.Solution != nil {
			j.warn(fmt.Sprintf("the %s format leaves out the solution", j.format.Name))
		}
		return write(j, w, *only)
	}
}

func (j *job) writeSource(w io.Writer, sheet storage.Sheet) error {
	m := sheet.Model
	if len(m.Data) > 0 {
		j.warn("the model's data is left out: write it as dzn, or write a session")
	}
	if len(m.Includes) > 0 {
		j.warn(fmt.Sprintf("the model includes %s, which only a session or JSON holds", fileNames(m.Includes)))
	}
	if m.Colours != 0 {
		j.warn("a graph's file cannot say how many colours to use")
	}
	_, err := io.WriteString(w, m.Text)
	return err
}

func fileNames(files []storage.File) string {
	var names []string
	for _, file := range files {
		names = append(names, words.OnOneLine(file.Name))
	}
	return words.List(names)
}

func (j *job) writeFlat(w io.Writer, sheet storage.Sheet) error {
	text := sheet.Model.Text
	if sheet.Model.Language == storage.MiniZinc {
		if text = sheet.Model.Flat; text == "" {
			return storage.ErrNotCompiled
		}
	}
	_, err := io.WriteString(w, text)
	return err
}
