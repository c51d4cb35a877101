package fromtable

import (
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
)

// An assembler holds each puzzle back, in case what follows is more of it: its
// solution, its regions or its cages.
type assembler struct {
	options entry.Options
	yield   entry.Yield
	held    *piece
	// side is that of the last puzzle.
	side int
	// omitted awaits the next puzzle.
	omitted string
	// gamesFollow says that a grid may be followed by itself, partly solved.
	gamesFollow       bool
	reported, stopped bool
}

// A piece is a puzzle, or rules that still lack their grid.
type piece struct {
	entry.Entry
	notes     entry.Options
	rulesOnly bool
}

// add takes what was read under a heading. A block is a grid of several rows,
// which may be the solution of the one before without saying so.
func (a *assembler) add(e entry.Entry, h heading, block bool) {
	e.Omit(h.dropped)
	next := &piece{Entry: e, notes: h.notes}
	switch held := a.held; {
	case held == nil || held.Puzzle.Side != e.Puzzle.Side:
	case held.rulesOnly && a.joinsRulesBefore(next):
		return
	case (block || h.solution) && a.continues(held, e, h):
		held.Omit(h.dropped)
		return
	}
	a.hold(next)
}

// addRules takes regions or cages. They belong to the grid before them unless it
// has its own, and otherwise to the grid after them.
func (a *assembler) addRules(rules entry.Entry, h heading) {
	rules.Omit(h.dropped)
	if held := a.held; held != nil && held.Puzzle.Side == rules.Puzzle.Side && lacks(held.Puzzle, rules.Puzzle) {
		if held.rulesOnly && rules.Puzzle.Regions != nil {
			held.Puzzle.Regions = rules.Puzzle.Regions
		} else {
			cell.Join(&held.Entry, rules)
		}
		return
	}
	a.hold(&piece{rules, h.notes, true})
}

// lacks reports whether p could take the rules. A sound classic puzzle whose
// givens clash in the regions is not the jigsaw that they belong to.
func lacks(p, rules sudoku.Puzzle) bool {
	if rules.Regions == nil {
		return p.Cages == nil
	}
	return p.Regions == nil && (!cell.Clash(rules, p.Givens) || cell.Clash(p, p.Givens))
}

func (a *assembler) joinsRulesBefore(next *piece) bool {
	rules := a.held.Entry
	if next.Puzzle.Regions != nil && rules.Puzzle.Regions != nil {
		return false
	}
	cell.Join(&next.Entry, rules)
	if rules.Title != "" {
		next.Title = rules.Title
	}
	if next.Line, next.Place = rules.Line, rules.Place; rules.Puzzle.Cages != nil && cell.IsFull(next.Puzzle) && next.OfferSolution(next.Puzzle.Givens) {
		next.Puzzle.Givens = make([]int, len(next.Solution))
	}
	a.held = next
	return true
}

// continues takes a grid for the solution of the one before it, or for a game
// of it in progress, if that is what it is.
func (a *assembler) continues(held *piece, next entry.Entry, h heading) bool {
	values, givens := next.Puzzle.Givens, held.Puzzle.Givens
	fresh := h.titled || h.Sizes != nil || h.notes != entry.Options{}
	switch {
	case cell.IsFull(next.Puzzle) && held.Solution == nil && (h.solution || !fresh && !cell.IsFull(held.Puzzle)) && held.OfferSolution(values):
	case h.solution && (entry.Extends(values, givens) || h.sectioned):
		held.Warn("the grid on line %d is not a solution of the puzzle, and is ignored", next.Line)
	case a.gamesFollow && !slices.Equal(values, givens) && entry.Extends(values, givens) && h.title == "":
		held.Assume("the second grid was taken for the same game in progress, and skipped")
		held.Omit("a game in progress")
	default:
		return false
	}
	return true
}

func (a *assembler) hold(p *piece) {
	a.release()
	p.Omit(a.omitted)
	a.held, a.side, a.omitted = p, p.Puzzle.Side, ""
}

// omit records text that belongs to no puzzle with the nearest one.
func (a *assembler) omit(text string) {
	if a.held != nil {
		a.held.Omit(text)
	} else if a.omitted == "" {
		a.omitted = text
	}
}

func (a *assembler) release() {
	held := a.held
	if a.held = nil; held == nil {
		return
	}
	if !held.rulesOnly {
		a.send(held.Entry, nil)
		return
	}
	e, err := cell.Alone(held.Entry, a.options.Or(held.notes))
	a.send(e, entry.At(e.Line, e.Place, err))
}

func (a *assembler) fail(err error) {
	a.release()
	a.send(entry.Entry{}, err)
}

func (a *assembler) send(e entry.Entry, err error) {
	a.reported = true
	a.stopped = a.stopped || !a.yield(e, err)
}
