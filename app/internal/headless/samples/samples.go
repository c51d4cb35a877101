// Package samples holds the models and the graph that come with the program.
//
// Each model is stored with what MiniZinc made of it, so that it opens on a machine
// that has none. After a change to one, or to the solver's library, run go generate.
package samples

//go:generate go test -run TestStoredFlatZincIsWhatMiniZincMakes -update

import (
	"embed"

	"fixpoint/storage"
)

//go:embed models
var files embed.FS

var models = []struct{ name, title string }{
	{"map", "Map colouring"},
	{"jobshop", "Job shop"},
	{"golomb", "Golomb ruler"},
	{"knapsack", "Knapsack"},
	{"tour", "Shortest tour"},
}

// text is empty for a file that is not there: not every model has data.
func text(name string) string {
	data, _ := files.ReadFile("models/" + name)
	return string(data)
}

// Models returns a fresh sheet for each sample.
func Models() []storage.Sheet {
	var sheets []storage.Sheet
	add := func(title string, source storage.Source) {
		sheet := storage.NewModelSheet(source)
		sheet.Title = title
		sheets = append(sheets, sheet)
	}
	for _, m := range models {
		source := storage.Source{Language: storage.MiniZinc, Text: text(m.name + ".mzn"), Flat: text(m.name + ".fzn"), Output: text(m.name + ".ozn")}
		if data := text(m.name + ".dzn"); data != "" {
			source.Data = []storage.File{{Name: m.name + ".dzn", Text: data}}
		}
		add(m.title, source)
	}
	add("Exam timetable, as a graph", storage.Source{Language: storage.Graph, Text: text("exams.col")})
	return sheets
}

// NewModel returns a sheet to start typing in.
func NewModel() storage.Sheet {
	return storage.NewModelSheet(storage.Source{Language: storage.MiniZinc, Text: text("new.mzn")})
}
