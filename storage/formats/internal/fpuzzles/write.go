package fpuzzles

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
)

// A head is the part of the object whose keys are fixed.
type head struct {
	Size     int          `json:"size"`
	Title    string       `json:"title,omitempty"`
	Author   string       `json:"author,omitempty"`
	Ruleset  string       `json:"ruleset"`
	Grid     [][]gridCell `json:"grid"`
	Negative []string     `json:"negative,omitempty"`
	Solution []int        `json:"solution,omitempty"`
}

type gridCell struct {
	Value int  `json:"value,omitempty"`
	Given bool `json:"given,omitempty"`
	// Region is absent for the default box, and null for no region at all.
	Region json.RawMessage `json:"region,omitempty"`
	Marks  []int           `json:"givenPencilMarks,omitempty"`
	// Shown repeats Marks for SudokuPad, which shows only these.
	Shown  []int  `json:"centerPencilMarks,omitempty"`
	Colour string `json:"c,omitempty"`
}

// An item is a clue or a drawing.
type item struct {
	Cell       string     `json:"cell,omitempty"`
	Lines      [][]string `json:"lines,omitempty"`
	Cells      []string   `json:"cells,omitempty"`
	CloneCells []string   `json:"cloneCells,omitempty"`
	Direction  string     `json:"direction,omitempty"`
	Value      string     `json:"value,omitempty"`
	Values     []int      `json:"values,omitempty"`

	Fill   string  `json:"baseC,omitempty"`
	Stroke string  `json:"outlineC,omitempty"`
	Ink    string  `json:"fontC,omitempty"`
	Width  float64 `json:"width,omitempty"`
	Height float64 `json:"height,omitempty"`
	Size   float64 `json:"size,omitempty"`
	Angle  float64 `json:"angle,omitempty"`
	CopyOf string  `json:"fromConstraint,omitempty"`
	// Arrow is our own addition: the line is a drawn arrow.
	Arrow bool `json:"arrow,omitempty"`
}

// A writer gathers the object of one puzzle.
type writer struct {
	head
	switches map[string]bool
	lists    map[string][]item
}

// Lacks names what f-puzzles cannot hold of a puzzle.
func Lacks(p sudoku.Puzzle) (lacks []string) {
	marked := map[int]bool{}
	for _, r := range p.Rules {
		switch usual := rule.New(r.Kind, p.Side).Number; {
		case r.Kind == rule.Lockout && r.Number != usual:
			lacks = append(lacks, fmt.Sprintf("lockout line with a least difference other than %d", usual))
		case r.Kind != rule.PencilMarks || len(r.Cells) == 0:
		case marked[r.Cells[0]]:
			lacks = append(lacks, "second list of pencil marks in one cell")
		default:
			marked[r.Cells[0]] = true
		}
	}
	if slices.ContainsFunc(p.Drawings, isBeyondNames) {
		lacks = append(lacks, "drawing that lies over half a cell above or left of the grid")
	}
	slices.Sort(lacks)
	return slices.Compact(lacks)
}

// Write returns the JSON of an entry, or refuses one of which it Lacks anything.
func Write(e entry.Entry) ([]byte, error) {
	p := e.Puzzle
	if lacks := Lacks(p); len(lacks) > 0 {
		return nil, fmt.Errorf("f-puzzles cannot hold this puzzle's %s", lacks[0])
	}
	w := writer{
		head:     head{Size: p.Side, Title: e.Title, Author: e.Author, Ruleset: cmp.Or(e.Text, p.RulesText()), Grid: newGrid(p), Solution: e.Solution},
		switches: map[string]bool{}, lists: map[string][]item{},
	}
	for _, r := range p.AllRules() {
		w.writeRule(r)
	}
	for _, d := range p.Drawings {
		w.writeDrawing(d)
	}
	return w.marshal()
}

// marshal joins the parts in one object. It starts with "size", as links do.
func (w *writer) marshal() ([]byte, error) {
	data, err := json.Marshal(w.head)
	if err != nil {
		return nil, err
	}
	switches, _ := json.Marshal(w.switches) // booleans always marshal
	lists, err := json.Marshal(w.lists)
	for _, members := range [][]byte{switches, lists} {
		if len(members) > len("{}") {
			data[len(data)-1] = ','
			data = append(data, members[1:]...)
		}
	}
	return data, err
}

func newGrid(p sudoku.Puzzle) [][]gridCell {
	regions, usual := cell.RegionsOf(p), defaultBoxes(p.Side)
	if p.Regions == nil && p.Box == (sudoku.Box{}) {
		regions = cell.RowsAsRegions(p.Side)
	}
	cells := make([]gridCell, len(p.Givens))
	for i, given := range p.Givens {
		cells[i].Value, cells[i].Given = given, given != 0
		if regions[i] == sudoku.NoRegion {
			cells[i].Region = []byte("null")
		} else if regions[i] != usual.Region(i) {
			cells[i].Region = []byte(strconv.Itoa(regions[i]))
		}
	}
	return slices.Collect(slices.Chunk(cells, p.Side))
}

func (w *writer) cell(i int) *gridCell { return &w.Grid[i/w.Size][i%w.Size] }

func (w *writer) add(name string, it item) { w.lists[name] = append(w.lists[name], it) }

// last returns the latest item of a list, or nil.
func (w *writer) last(name string) *item {
	if list := w.lists[name]; len(list) > 0 {
		return &list[len(list)-1]
	}
	return nil
}

func (w *writer) names(cells []int) []string {
	names := make([]string, len(cells))
	for i, cell := range cells {
		names[i] = placeName(cell/w.Size, cell%w.Size)
	}
	return names
}

func placeName(row, column int) string { return fmt.Sprintf("R%dC%d", row+1, column+1) }

func (w *writer) writeRule(r rule.Rule) {
	if r.Kind == rule.PencilMarks {
		c := w.cell(r.Cells[0])
		c.Marks, c.Shown = r.Values, r.Values
		return
	}
	if word := keyOf(negatives, r.Kind); word != "" {
		w.Negative = append(w.Negative, word)
		return
	}
	k := keyFor(r.Kind)
	if r.Kind.Shape() == rule.Switch {
		w.switches[k.name] = true
		return
	}
	clue := w.clue(k, r)
	if last := w.last(k.name); r.Kind == rule.Arrow && last != nil && slices.Equal(last.Cells, clue.Cells) {
		last.Lines = append(last.Lines, clue.Lines...) // another shaft of the same bulb
		return
	}
	if w.add(k.name, clue); k.isScripted() {
		w.writeCopy(k, r, clue)
	}
}

func (w *writer) clue(k key, r rule.Rule) item {
	names := w.names(r.Cells)
	clue := item{Value: value(r, w.Size), Values: r.Values}
	switch shape := r.Kind.Shape(); {
	case r.Kind == rule.Arrow:
		clue.Cells, clue.Lines = names[:r.Number], [][]string{slices.Concat([]string{names[w.nearestInBulb(r)]}, names[r.Number:])}
	case shape == rule.Line:
		clue.Lines = [][]string{names}
	case shape == rule.Cell && !k.isScripted(): // indexers, which came later, have a list
		clue.Cell = names[0]
	case shape == rule.Copies:
		clue.Cells, clue.CloneCells = names[:len(names)/2], names[len(names)/2:]
	case shape == rule.Outside, shape == rule.OutsideDiagonal:
		ray := r.Ray(w.Size)
		clue.Cell = placeName(ray.Row, ray.Column)
		if clue.Direction = keyOf(directions, rule.Ray{Down: ray.Down, Right: ray.Right}); clue.Direction != "" {
			clue.Cells = names
		}
	default:
		clue.Cells = names
	}
	return clue
}

// nearestInBulb returns the place in an arrow's bulb at which its shaft starts.
func (w *writer) nearestInBulb(r rule.Rule) (nearest int) {
	distance := func(i int) int {
		down, right := r.Cells[i]/w.Size-r.Cells[r.Number]/w.Size, r.Cells[i]%w.Size-r.Cells[r.Number]%w.Size
		return down*down + right*right
	}
	for i := range r.Number {
		if distance(i) < distance(nearest) {
			nearest = i
		}
	}
	return nearest
}

// value is empty for a number that goes without saying, as f-puzzles shows any other.
func value(r rule.Rule, side int) string {
	switch {
	case r.Kind == rule.XV:
		return keyOf(sumsOfLetters, r.Number)
	case !holdsNumber(r.Kind), (r.Kind.Shape() == rule.Pair || r.Kind == rule.Cage) && r.Number == rule.New(r.Kind, side).Number:
		return ""
	}
	return strconv.Itoa(r.Number)
}

func keyOf[V comparable](table map[string]V, wanted V) string {
	for name, value := range table {
		if value == wanted {
			return name
		}
	}
	return ""
}
