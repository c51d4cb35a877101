package sudokumaker

import (
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats/internal/board"
)

func (r *reader) readLines(kind rule.Kind) {
	for _, item := range r.list("lines") {
		path := r.places(item)
		if len(path) < 2 {
			continue
		}
		clue, places := rule.New(kind, r.Side), path
		switch kind {
		case rule.Whispers:
			clue.Number = r.clueNumber(r.current.Get("mindifference"), clue.Number)
		case rule.RegionSum:
			places = r.opened(path)
		}
		if !r.enforce(clue, places) {
			r.drawLine(path)
		}
	}
}

// opened cuts a loop at the border of a region, as a rule does not join its ends.
func (r *reader) opened(path []board.Place) []board.Place {
	cells, inside := r.Cells(path)
	if last := len(path) - 1; inside && path[0] == path[last] {
		own := r.Puzzle.Region(cells[0])
		cut := max(slices.IndexFunc(cells, func(cell int) bool { return r.Puzzle.Region(cell) != own }), 0)
		return slices.Concat(path[cut:last], path[:cut])
	}
	return path
}

// readGroupLines reads lines that cycle through groups of digits, each a mask of
// bits. Two ways to group them are rules.
func (r *reader) readGroupLines(rule.Kind) {
	outer := r.Side/3 + r.Side%3/2
	groups := r.numbers(r.current.Get("groups"))
	slices.Sort(groups)
	switch {
	case slices.Equal(groups, r.masks(func(value int) int { return min((value-1)/outer, 1) + min(value/(r.Side-outer+1), 1) })):
		r.name = "entropic lines"
		r.readLines(rule.Entropic)
	case slices.Equal(groups, r.masks(func(value int) int { return value % 3 })):
		r.name = "modular lines"
		r.readLines(rule.Modular)
	default:
		r.readLines("")
	}
}

// masks returns the digits of three classes of values, in ascending order.
func (r *reader) masks(class func(value int) int) []int {
	masks := make([]int, 3)
	for value := 1; value <= r.Side; value++ {
		masks[class(value)] |= 1 << (value - r.shift)
	}
	slices.Sort(masks)
	return masks
}

func (r *reader) readThermometers(kind rule.Kind) {
	if r.current.Get("slow").IsTrue() {
		kind = rule.SlowThermometer
	}
	for _, item := range r.list("thermometers") {
		if path := r.places(item); len(path) > 1 && !r.enforce(rule.Rule{Kind: kind}, path) {
			r.drawThermometer(path)
		}
	}
}

func (r *reader) readArrows(kind rule.Kind) {
	for _, item := range r.list("bulbswitharrows") {
		bulb := r.places(item.Get("bulbcells"))
		if bulb == nil || len(bulb) > sudoku.MaxSide {
			r.fail("have one with %d cells in its bulb", len(bulb))
			return
		}
		slices.Reverse(bulb) // the units come first
		enforced := false
		for _, arrow := range r.items(item.Get("arrows")) {
			// A shaft starts in its bulb.
			if shaft := r.places(arrow); len(shaft) < 2 {
				continue
			} else if r.enforce(rule.Rule{Kind: kind, Number: len(bulb)}, slices.Concat(bulb, shaft[1:])) {
				enforced = true
			} else {
				r.drawPath(sudoku.ArrowForm, board.Centres(shaft), r.style().Get("arrow"))
			}
		}
		if !enforced {
			r.Ignore(r.name)
			r.drawBulb(bulb)
		}
	}
}
