package export

import (
	"cmp"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"

	"fixpoint/internal/csvtext"
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/problems"
	"fixpoint/storage"
)

// An answer is a problem that is not a Sudoku, and its solution or nil.
type answer struct {
	problem     solver.Problem
	spec, title string
	values      []int
}

// problemWriters is keyed by the name of a format.
var problemWriters = map[string]func(io.Writer, answer) error{
	"text": writeProblemText,
	"csv":  writeProblemCSV,
	"json": writeProblemJSON,
}

func newAnswer(sheet storage.Sheet) (answer, error) {
	p, err := sheet.Solvable()
	if err != nil {
		return answer{}, err
	}
	if sheet.Solution != nil && !p.Solves(sheet.Solution) {
		return answer{}, fmt.Errorf("the values are not a solution of %s", kindOf(sheet))
	}
	title := strings.TrimPrefix(kindOf(sheet), "a ")
	if titled, ok := p.(interface{ Title() string }); ok {
		title = titled.Title()
	}
	return answer{p, sheet.Problem, cmp.Or(sheet.Title, title), sheet.Solution}, nil
}

func (j *job) writeProblem(w io.Writer, sheet storage.Sheet) error {
	if sheet.Model != nil {
		return j.writeModel(w, sheet)
	}
	a, err := newAnswer(sheet)
	if err != nil {
		return err
	}
	return problemWriters[j.format.Name](w, a)
}

// rows yields the solution as a table, in the problem's own terms.
func (a answer) rows() iter.Seq[[]string] {
	heading, name := []string{"variable", "value"}, func(i int) string { return strconv.Itoa(i + 1) }
	switch p := a.problem.(type) {
	case problems.Magic:
		return slices.Chunk(decimals(a.values), p.N)
	case problems.Queens:
		heading = []string{"column", "row"}
	case problems.Langford:
		heading = []string{"place", "number"}
	case problems.Sum:
		heading, name = []string{"letter", "digit"}, func(i int) string { return string(p.Letters()[i]) }
	case problems.Marathon:
		heading, name = []string{"runner", "rank"}, func(i int) string { return p.Runners()[i] }
	case problems.Schedule:
		tasks := append(p.Tasks(), problems.Task{Name: "makespan"})
		heading, name = []string{"task", "start"}, func(i int) string { return tasks[i].Name }
	}
	return func(yield func([]string) bool) {
		if a.values == nil || !yield(heading) {
			return
		}
		for i, value := range problems.Listing(a.problem, a.values) {
			if !yield([]string{name(i), strconv.Itoa(value)}) {
				return
			}
		}
	}
}

func decimals(values []int) []string {
	texts := make([]string, len(values))
	for i, value := range values {
		texts[i] = strconv.Itoa(value)
	}
	return texts
}

func writeProblemText(w io.Writer, a answer) error {
	var widths []int
	for row := range a.rows() {
		widths = append(widths, make([]int, len(row)-len(widths))...)
		for i, cell := range row {
			widths[i] = max(widths[i], len([]rune(cell)))
		}
	}
	var text strings.Builder
	fmt.Fprintf(&text, "# %s (%s)\n", words.OnOneLine(a.title), a.spec)
	for row := range a.rows() {
		for i, cell := range row {
			fmt.Fprintf(&text, "%*s", widths[i]+min(i, 1)*2, cell)
		}
		text.WriteByte('\n')
	}
	_, err := io.WriteString(w, text.String())
	return err
}

func writeProblemCSV(w io.Writer, a answer) error {
	table := csv.NewWriter(w)
	if a.values == nil {
		return table.WriteAll([][]string{{"problem", "title"}, {a.spec, csvtext.Guard(a.title)}})
	}
	for row := range a.rows() {
		if err := table.Write(row); err != nil {
			return err
		}
	}
	table.Flush()
	return table.Error()
}

func writeProblemJSON(w io.Writer, a answer) error {
	object := struct {
		Problem  string `json:"problem"`
		Title    string `json:"title"`
		Solution []int  `json:"solution,omitempty"`
	}{Problem: a.spec, Title: a.title}
	if a.values != nil {
		object.Solution = problems.Listing(a.problem, a.values)
	}
	return json.NewEncoder(w).Encode(object)
}
