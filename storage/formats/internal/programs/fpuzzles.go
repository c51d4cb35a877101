package programs

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/charset"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/lzstring"
	"fixpoint/storage/formats/internal/tree"
)

// An fpuzzle is the JSON of f-puzzles.com.
type fpuzzle struct {
	Size     entry.Integer   `json:"size"`
	Title    string          `json:"title,omitempty"`
	Ruleset  string          `json:"ruleset,omitempty"`
	Grid     [][]fpuzzleCell `json:"grid"`
	Rising   bool            `json:"diagonal+,omitempty"`
	Falling  bool            `json:"diagonal-,omitempty"`
	Cages    []fpuzzleCage   `json:"killercage,omitempty"`
	Solution json.RawMessage `json:"solution,omitempty"`
}

type fpuzzleCell struct {
	Value json.RawMessage `json:"value,omitempty"`
	Given bool            `json:"given,omitempty"`
	// Region is absent for the default box, and null for no region at all.
	Region json.RawMessage `json:"region,omitempty"`
	Marks  []int           `json:"givenPencilMarks,omitempty"`
}

type fpuzzleCage struct {
	Cells []string        `json:"cells"`
	Value json.RawMessage `json:"value,omitempty"`
}

// fpuzzleKeys are those that are read, and those that are known to be no rule.
var fpuzzleKeys = append(entry.KeysOf[fpuzzle](), "author", "disabledlogic", "truecandidatesoptions", "highlightConflicts")

// isFPuzzles recognises a grid of objects that flag their givens as f-puzzles
// does. Other programs use other words.
func isFPuzzles(n *tree.Node) bool {
	grid := n.Get("grid")
	if !grid.IsGroup() {
		return false
	}
	own := n.Get("size") != nil
	for _, row := range grid.Items {
		for _, c := range row.All() {
			if c.Kind != tree.Object || row.Kind != tree.List || c.Get("fixed", "isfixed", "isgiven", "locked", "readonly", "editable", "row") != nil {
				return false
			}
			own = own || c.Get("given").IsTrue()
		}
	}
	return own
}

func readFPuzzles(n *tree.Node, _ entry.Options) (entry.Entry, error) {
	var f fpuzzle
	if err := decode(n, func(data []byte) error { return json.Unmarshal(data, &f) }); err != nil {
		return entry.Entry{}, err
	}
	side := cmp.Or(int(f.Size), len(f.Grid))
	if err := cell.CheckSide(side); err != nil {
		return entry.Entry{}, err
	}
	e := entry.Entry{Puzzle: sudoku.NewLatin(side), Title: f.Title}
	if err := errors.Join(f.readGrid(&e), f.readCages(&e)); err != nil {
		return entry.Entry{}, err
	}
	if f.Rising {
		e.Puzzle.Diagonals |= sudoku.Rising
	}
	if f.Falling {
		e.Puzzle.Diagonals |= sudoku.Falling
	}
	warnOfKeys(&e, n, fpuzzleKeys)
	e.Omit(n.Get("author").Value())
	if rules := charset.OnOneLine(f.Ruleset); rules != "" {
		e.Warn("the author's rules, which may say more than Fixpoint has read: %.2000s", rules)
	}
	offerSolution(&e, n.Get("solution"))
	return e, nil
}

// defaultBoxes returns the grid that f-puzzles draws when no cell names its
// region. For a prime side the boxes are the rows.
func defaultBoxes(side int) sudoku.Puzzle {
	return sudoku.Puzzle{Side: side, Box: append(sudoku.Boxes(side), sudoku.Box{Rows: 1, Columns: side})[0]}
}

func (f fpuzzle) readGrid(e *entry.Entry) error {
	p := &e.Puzzle
	if len(f.Grid) != p.Side || slices.ContainsFunc(f.Grid, func(row []fpuzzleCell) bool { return len(row) != p.Side }) {
		return fmt.Errorf(`"grid" does not have %d rows of %[1]d cells`, p.Side)
	}
	cells := slices.Concat(f.Grid...)
	regions := cell.RegionsOf(defaultBoxes(p.Side))
	for i, c := range cells {
		var err error
		if c.Given && !isEmptyJSON(c.Value) {
			if p.Givens[i], err = entry.ParseInteger(c.Value); err != nil || p.Givens[i] == 0 {
				return fmt.Errorf("%s holds %.20s, and values run from 1 to %d", p.CellName(i), c.Value, p.Side)
			}
		}
		if c.Region != nil {
			if regions[i], err = entry.ParseInteger(c.Region); err != nil || regions[i] < 0 {
				regions[i] = sudoku.NoRegion
			}
		}
	}
	cell.SetRegions(e, regions)
	if slices.ContainsFunc(cells, func(c fpuzzleCell) bool { return len(c.Marks) > 0 }) {
		e.Warn(`"givenPencilMarks" is ignored: Fixpoint has no such rule`)
	}
	return nil
}

func (f fpuzzle) readCages(e *entry.Entry) error {
	side := e.Puzzle.Side
	for _, c := range f.Cages {
		var cage sudoku.Cage
		for _, name := range c.Cells {
			var row, column int
			if _, err := fmt.Sscanf(strings.ToUpper(name), "R%dC%d", &row, &column); err != nil || min(row, column) < 1 || max(row, column) > side {
				return fmt.Errorf("a cage lists %.20q, which is not a cell of the grid", name)
			}
			cage.Cells = append(cage.Cells, (row-1)*side+column-1)
		}
		var err error
		if cage.Sum, err = entry.ParseInteger(c.Value); err != nil {
			if cage.Sum = 0; !isEmptyJSON(c.Value) {
				e.Warn("the cage clue %.20s is not a sum, and is ignored", c.Value)
			}
		}
		if len(cage.Cells) > 0 {
			e.Puzzle.Cages = append(e.Puzzle.Cages, cage)
		}
	}
	return nil
}

// packedStart is what `{"` packs to, and so how every packed puzzle starts.
const packedStart = "N4Ig"

// isLink recognises a link to f-puzzles, the same puzzle in SudokuPad, and the
// packed text alone.
func isLink(text string) bool {
	return strings.HasPrefix(text, packedStart) && len(text) > 40 ||
		strings.Contains(text, "/") && (strings.Contains(text, "?load=") || strings.Contains(text, "fpuzzles"+packedStart) ||
			strings.HasPrefix(text, "http") && strings.Contains(text, "f-puzzles.com/?id="))
}

func readLink(text string, o entry.Options) (entry.Entry, error) {
	_, packed, ok := strings.Cut(text, "?load=")
	if start := strings.Index(text, packedStart); !ok && start >= 0 {
		packed = text[start:]
	} else if !ok {
		return entry.Entry{}, errors.New("an ?id= link holds no puzzle: open it, and export the full link with ?load=")
	}
	if end := strings.IndexAny(packed, "&#\t\"',;)>"); end >= 0 {
		packed = packed[:end]
	}
	packed, err := url.PathUnescape(packed)
	if err != nil {
		return entry.Entry{}, lzstring.ErrDamaged
	}
	unpacked, err := lzstring.Unpack(strings.NewReplacer(" ", "+", "-", "/").Replace(packed))
	if err != nil {
		return entry.Entry{}, err
	}
	n := tree.Literal(unpacked, 0)
	if n = cmp.Or(n.Get("data"), n); n == nil || n.Kind != tree.Object {
		return entry.Entry{}, lzstring.ErrDamaged
	}
	return readFPuzzles(n, o)
}

// Link returns the address at which f-puzzles opens the entry.
func Link(e entry.Entry) (string, error) {
	data, err := json.Marshal(newFPuzzle(e))
	return "https://www.f-puzzles.com/?load=" + lzstring.Pack(string(data)), err
}

func newFPuzzle(e entry.Entry) fpuzzle {
	p := e.Puzzle
	f := fpuzzle{Size: entry.Integer(p.Side), Title: e.Title, Rising: p.Diagonals&sudoku.Rising != 0, Falling: p.Diagonals&sudoku.Falling != 0}
	regions, usual := cell.RegionsOf(p), defaultBoxes(p.Side)
	if p.Regions == nil && p.Box == (sudoku.Box{}) {
		regions = cell.RowsAsRegions(p.Side)
	}
	cells := make([]fpuzzleCell, len(p.Givens))
	for i, given := range p.Givens {
		if given != 0 {
			cells[i].Value, cells[i].Given = []byte(strconv.Itoa(given)), true
		}
		if regions[i] == sudoku.NoRegion {
			cells[i].Region = []byte("null")
		} else if regions[i] != usual.Region(i) {
			cells[i].Region = []byte(strconv.Itoa(regions[i]))
		}
	}
	f.Grid = slices.Collect(slices.Chunk(cells, p.Side))
	for _, cage := range p.Cages {
		var c fpuzzleCage
		for _, at := range cage.Cells {
			c.Cells = append(c.Cells, strings.ToUpper(p.CellName(at)))
		}
		if cage.Sum != 0 {
			c.Value = fmt.Appendf(nil, `"%d"`, cage.Sum)
		}
		f.Cages = append(f.Cages, c)
	}
	if e.Solution != nil {
		f.Solution, _ = json.Marshal(e.Solution) // numbers always marshal
	}
	return f
}

func isEmptyJSON(value json.RawMessage) bool {
	text := strings.Trim(string(value), `[]{}" `)
	return text == "" || text == "null" || text == "false"
}
