package sudokumaker

import (
	"slices"
	"strconv"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats/internal/board"
	"fixpoint/storage/formats/internal/tree"
)

// list returns the items under a key of the current constraint.
func (r *reader) list(key string) []*tree.Node { return r.items(r.current.Get(key)) }

func (r *reader) items(n *tree.Node) []*tree.Node {
	if n != nil && n.Kind != tree.List && !n.IsEmpty() {
		r.fail("have %.20s where a list should be", n.JSON())
	}
	return board.Items(n)
}

func (r *reader) number(n *tree.Node) int {
	value, ok := n.Int()
	if !ok {
		r.fail("have %.20q where a whole number should be", n.Value())
	}
	return value
}

func (r *reader) numbers(list *tree.Node) (values []int) {
	for _, item := range r.items(list) {
		values = append(values, r.number(item))
	}
	return values
}

// clueNumber returns the value of a clue, or the one given if it is blank.
func (r *reader) clueNumber(n *tree.Node, blank int) int {
	if board.Text(n) == "" && !n.IsGroup() {
		return blank
	}
	return r.number(n)
}

// index reads the number of a cell, edge or corner, of which there are so many.
func (r *reader) index(n *tree.Node, noun string, count int) int {
	id := r.number(n)
	if id < 0 || id >= count {
		r.fail("have %s %d, and those run from 0 to %d", noun, id, count-1)
		return 0
	}
	return id
}

func (r *reader) places(list *tree.Node) (places []board.Place) {
	for _, item := range r.items(list) {
		places = append(places, r.placeOf(r.index(item, "cell", r.width*r.height)))
	}
	return places
}

func (r *reader) onBoard(p board.Place) bool {
	return p.Row >= 0 && p.Row < r.height && p.Column >= 0 && p.Column < r.width
}

// readRegions makes extra regions of any that cannot be the puzzle's own.
func (r *reader) readRegions(rule.Kind) {
	groups := r.regions(r.current)
	if !r.HasRegions() && !r.current.Get("solverignored").IsTrue() && r.SetRegions(groups) {
		return
	}
	for _, group := range groups {
		kind := rule.ExtraRegion
		if len(group) > r.Side {
			kind = ""
		}
		if !r.enforce(rule.Rule{Kind: kind}, group) {
			r.Outline(group, "", board.Black, board.Black)
		}
	}
}

func (r *reader) readSwitch(kind rule.Kind) { r.enforce(rule.Rule{Kind: kind}, nil) }

func (r *reader) readDiagonal(kind rule.Kind) {
	if r.enforce(rule.Rule{Kind: kind}, nil) {
		return
	}
	width, height := float64(r.width), float64(r.height)
	ends := []sudoku.Point{{}, {X: width, Y: height}}
	if kind == rule.RisingDiagonal {
		ends = []sudoku.Point{{Y: height}, {X: width}}
	}
	r.drawPath(sudoku.LineForm, ends, r.style())
}

func (r *reader) readMarkedCells(kind rule.Kind) {
	for _, p := range r.places(r.current.Get("cells")) {
		if !r.enforce(rule.Rule{Kind: kind}, []board.Place{p}) {
			r.drawMarkedCell(kind, p)
		}
	}
}

func (r *reader) readPairs(kind rule.Kind) {
	r.readNegativeList(kind)
	exempts := r.current.Get("overridenegativeratios", "overridenegativedifferences").Value() != "false"
	for _, item := range r.list("clues") {
		// Each row has the edges to the left of its cells, and then those below them.
		edge := r.index(item.Get("edge"), "edge", 2*r.width*r.height)
		at := board.Place{Row: edge / (2 * r.width), Column: edge % r.width}
		pair := []board.Place{{Row: at.Row, Column: at.Column - 1}, at}
		if edge/r.width%2 == 1 {
			pair = []board.Place{at, {Row: at.Row + 1, Column: at.Column}}
		}
		if !r.onBoard(pair[0]) || !r.onBoard(pair[1]) {
			r.fail("have edge %d, which is not between two cells", edge)
		}
		clue := rule.New(kind, r.Side)
		if kind == rule.XV && board.Text(item.Get("value")) == "" {
			continue
		}
		if clue.Number = r.clueNumber(item.Get("value"), clue.Number); kind == rule.XV && clue.Number != 5 && clue.Number != 10 {
			clue.Kind = rule.Cage
		}
		if !r.enforce(clue, pair) {
			r.drawPair(clue, pair)
			r.negatives.drawn = append(r.negatives.drawn, kind)
		} else if !exempts {
			r.negatives.bound = append(r.negatives.bound, r.rules[len(r.rules)-1])
		}
	}
}

func (r *reader) readCages(kind rule.Kind) {
	for _, item := range r.list("cages") {
		places, text := r.places(item.Get("cells")), board.Text(item.Get("value"))
		clue := rule.Rule{Kind: kind}
		if kind == rule.Cage {
			if clue.Number = r.clueNumber(item.Get("value"), 0); clue.Number == 0 {
				text = ""
			}
		}
		if places != nil && !r.enforce(clue, places) {
			r.Outline(places, text, board.Colour(r.style().Get("cage").Get("color"), board.Black), r.ink())
		}
	}
}

func (r *reader) readExtraRegion(kind rule.Kind) {
	if places := r.places(r.current.Get("cells")); places != nil && !r.enforce(rule.Rule{Kind: kind}, places) {
		r.Outline(places, "", board.Colour(r.style().Get("color"), board.Black), board.Black)
	}
}

// readClones reads groups of cells that hold the same digit. The first cells of
// all groups make one area, the second cells its copy, and so on.
func (r *reader) readClones(kind rule.Kind) {
	var originals, copies [][]board.Place
	for _, item := range r.list("groups") {
		group := r.places(item)
		for i := 1; i < len(group); i++ {
			if i > len(copies) {
				originals, copies = append(originals, nil), append(copies, nil)
			}
			originals[i-1], copies[i-1] = append(originals[i-1], group[0]), append(copies[i-1], group[i])
		}
	}
	for i := range copies {
		if places := slices.Concat(originals[i], copies[i]); !r.enforce(rule.Rule{Kind: kind}, places) {
			for _, p := range places {
				r.drawMarkedCell(kind, p)
			}
		}
	}
}

func (r *reader) readQuadruples(kind rule.Kind) {
	for _, item := range r.list("clues") {
		corner := r.index(item.Get("corner"), "corner", (r.width+1)*(r.height+1))
		row, column := corner/(r.width+1), corner%(r.width+1)
		var around []board.Place
		for i := range 4 {
			if p := (board.Place{Row: row - 1 + i/2, Column: column - 1 + i%2}); r.onBoard(p) {
				around = append(around, p)
			}
		}
		digits := r.numbers(item.Get("digits"))
		if digits == nil || r.enforce(rule.Rule{Kind: kind, Values: digits}, around) {
			continue
		}
		var text strings.Builder
		for _, digit := range digits {
			text.WriteString(strconv.Itoa(digit))
		}
		r.drawCircle(sudoku.Point{X: float64(column), Y: float64(row)}, quadrupleSize, board.White, text.String(), board.Black)
	}
}

func (r *reader) readOutsideClues(kind rule.Kind) {
	for _, item := range r.list("clues") {
		id := r.index(item.Get("outercell"), "outer cell", (r.width+2)*(r.height+2))
		at := board.Place{Row: id/(r.width+2) - 1, Column: id%(r.width+2) - 1}
		if board.Text(item.Get("value")) == "" {
			continue
		}
		step, places := r.ray(at, whole(item.Get("diagonal"), 0))
		if places == nil {
			r.fail("have outer cell %d, which does not look into the grid", id)
		}
		clue := rule.Rule{Kind: kind, Number: r.number(item.Get("value"))}
		diagonal := step.Row != 0 && step.Column != 0
		if diagonal != (kind.Shape() == rule.OutsideDiagonal) {
			clue.Kind = ""
		}
		if !r.enforce(clue, places) {
			r.drawOutsideClue(at, step, clue.Number)
		}
	}
}

// ray returns the step from a place in the margin into the board, and the places
// that it leads through. The slope is 1 for a rising diagonal and -1 for a falling one.
func (r *reader) ray(from board.Place, slope int) (step board.Place, places []board.Place) {
	inwards := func(at, count int) int { return min(max(at, 0), count-1) - at }
	step = board.Place{Row: inwards(from.Row, r.height), Column: inwards(from.Column, r.width)}
	switch slope = min(max(slope, -1), 1); {
	case step == board.Place{}:
		return step, nil
	case step.Row == 0:
		step.Row = -slope * step.Column
	case step.Column == 0:
		step.Column = -slope * step.Row
	}
	for p := from; ; places = append(places, p) {
		if p.Row, p.Column = p.Row+step.Row, p.Column+step.Column; !r.onBoard(p) {
			return step, places
		}
	}
}
