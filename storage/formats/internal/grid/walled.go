package grid

import (
	"slices"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/charset"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/limit"
	"fixpoint/storage/formats/internal/table"
)

// readFramed reads the square that a container has outlined. One with labels
// inside the frame is left to the search for a placing.
func readFramed(q *table.Queue, h Hints, o entry.Options) Result {
	frame := q.Peek(0).Frame
	if frame == nil {
		return Result{}
	}
	side := frame.Walls.Side
	var cells, firsts []cell.Token
	for i := range side {
		if q.Peek(i) == nil {
			return Result{}
		}
		for _, field := range q.Peek(i).Split('\t') {
			cells = append(cells, cell.Parse(charset.Fold(field)))
		}
		firsts = append(firsts, cells[i*side])
	}
	if areMostlyLabels(cells[1:side]) && areMostlyLabels(firsts[1:]) && cells[0] != '0' {
		return Result{}
	}
	r := readWalled(cells, frame.Walls, h, o, func(i int) (*table.Row, int) { return q.Peek(i / side), i % side })
	if r.Taken = side; frame.Guess != "" {
		r.Entry.Assume(frame.Guess)
	}
	return r
}

func readWalled(cells []cell.Token, walls cell.Walls, h Hints, o entry.Options, locate func(int) (*table.Row, int)) Result {
	r := readSquare(cells, sudoku.Box{}, h, o, locate)
	switch regions := walls.Regions(); {
	case r.Err != nil, o.SettlesBox():
	case regions != nil:
		cell.SetRegions(&r.Entry, regions)
	case walls.AreIrregular():
		r.Entry.Warn("the lines between the cells enclose neither boxes nor regions: if they draw cages, those are ignored")
	}
	return r
}

// ReadDrawn reads a grid that is drawn with a line for each row of cells and
// one for the walls between, if one starts at the next row.
//
//	+---+---+
//	| 1     |
//	+   +---+
func ReadDrawn(q *table.Queue, h Hints, o entry.Options) Result {
	d := gatherDrawing(q)
	side := len(d.lines) / 2
	if cell.CheckSide(side) != nil || (d.right-d.left)%side != 0 || d.right-d.left < 2*side {
		return Result{}
	}
	pitch := (d.right - d.left) / side
	cells, walls := make([]cell.Token, side*side), cell.NewWalls(side)
	for i := range cells {
		line, start := 2*(i/side)+1, d.left+i%side*pitch
		cells[i] = cell.Parse(charset.Fold(string(d.lines[line][start+1 : start+pitch])))
		walls.Right[i], walls.Below[i] = d.weight(line, start+pitch), d.weight(line+1, start+(pitch+1)/2)
		if charset.IsAlphanumeric(d.lines[line][start+pitch]) {
			return Result{}
		}
	}
	if walls.Regions() == nil && !walls.AreIrregular() {
		return Result{}
	}
	r := readWalled(cells, walls, h, o, func(i int) (*table.Row, int) { return q.Peek(2*(i/side) + 1), -1 })
	r.Taken = len(d.lines)
	return r
}

// A drawing has lines of walls and of cells in turn, between two columns.
type drawing struct {
	lines       [][]rune
	left, right int
}

func gatherDrawing(q *table.Queue) (d drawing) {
	isWalls := func(r *table.Row) bool {
		return r != nil && len(r.Raw) < limit.RowBytes && !strings.ContainsFunc(r.Text, charset.IsAlphanumeric)
	}
	if !isWalls(q.Peek(0)) || !strings.ContainsAny(q.Peek(0).Text, "-+=_#") {
		return d
	}
	d.lines = [][]rune{[]rune(q.Peek(0).Raw)}
	for i := 1; i < 2*sudoku.MaxSide && isWalls(q.Peek(i+1)) && len(q.Peek(i).Raw) < limit.RowBytes; i += 2 {
		q.Spend(q.Peek(i))
		line := []rune(strings.TrimRight(q.Peek(i).Raw, " "))
		left, right := slices.IndexFunc(line, func(r rune) bool { return r != ' ' }), len(line)-1
		if left < 0 || !isBar(line[left]) || !isBar(line[right]) || i > 1 && (left != d.left || right != d.right) {
			break
		}
		d.lines, d.left, d.right = append(d.lines, line, []rune(q.Peek(i+1).Raw)), left, right
	}
	return d
}

func isBar(r rune) bool { return charset.FoldRune(r) == '|' || r == '#' || r == '!' }

func (d drawing) weight(line, column int) int {
	switch {
	case column >= len(d.lines[line]), strings.ContainsRune(" .:·", d.lines[line][column]):
		return 0
	case strings.ContainsRune("=#║═┃━‖", d.lines[line][column]):
		return 2
	}
	return 1
}
