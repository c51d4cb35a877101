// Package gesture turns clicks, drags and keys into changes to a puzzle's rules.
// A Tool holds the cursor and the selected clue, and the Shape of its kind
// chooses the gesture. It is plain Go, and measures in cells.
//
// A clue enters the puzzle as soon as it is well formed, and is revised from then
// on, so nothing waits for Enter. Until then it is a draft.
package gesture

import (
	"fmt"
	"slices"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// A Change puts some rules in the place of another.
type Change struct {
	// Old has no Kind when nothing is replaced.
	Old rule.Rule
	New []rule.Rule
	// Revises says that this change takes the place of the one before.
	Revises bool
}

// A gesture is one way to lay out the cells of a clue. With fresh, which a
// modifier key sets, it starts a new clue where it would take up an old one.
type gesture interface {
	press(t *Tool, at sudoku.Point, fresh bool)
	drag(t *Tool, to sudoku.Point)
	release(t *Tool)
	// mark is Space at the cursor, and stretch is Shift with an arrow.
	mark(t *Tool, fresh bool)
	stretch(t *Tool, to Square)
	// enter is Enter, which then lets go of the clue.
	enter(t *Tool)
	// hint says how to use the mouse, and the keys.
	hint(kind rule.Kind) (mouse, keys string)
}

// idle is embedded by a gesture for the events that it ignores.
type idle struct{}

func (idle) drag(*Tool, sudoku.Point) {}
func (idle) release(*Tool)            {}
func (idle) stretch(*Tool, Square)    {}
func (idle) enter(*Tool)              {}

func gestureFor(kind rule.Kind) gesture {
	switch kind.Shape() {
	case rule.Cell:
		return single{}
	case rule.Pair:
		return edge{}
	case rule.Corner:
		return corner{}
	case rule.Group:
		return &group{}
	case rule.Copies:
		return &copies{}
	case rule.Line:
		return &path{}
	case rule.Outside, rule.OutsideDiagonal:
		return outside{}
	default:
		return selector{}
	}
}

// A Tool draws and changes the clues of one kind. Without a kind, it selects any.
type Tool struct {
	kind    rule.Kind
	gesture gesture
	apply   func(Change)
	say     func(string)

	puzzle sudoku.Puzzle
	rules  []rule.Rule
	cursor Square
	// pointer is where the drag has reached, or nil.
	pointer *sudoku.Point
	selection
}

// selection is the selected clue, and the step of the history that is changing it.
type selection struct {
	clue rule.Rule
	// old is the clue as it was before this step, and stroke lists the others
	// that the step has added.
	old    rule.Rule
	stroke []rule.Rule
	// placed says that the puzzle has the clue, and revising that the step has begun.
	placed, revising bool
	// open says that more cells may follow, so the cursor can leave the clue.
	open bool
	// typed lists the digits of the number, or the values, that have been typed.
	typed []int
	// growing says that another digit may extend the last value.
	growing bool
}

// New returns a tool for a puzzle. It calls apply with each change, which should
// answer by calling Show, and say with the reason why a gesture did nothing.
func New(kind rule.Kind, p sudoku.Puzzle, apply func(Change), say func(string)) *Tool {
	t := &Tool{kind: kind, gesture: gestureFor(kind), apply: apply, say: say}
	t.Show(p)
	return t
}

// Show tells the tool what the puzzle is now.
func (t *Tool) Show(p sudoku.Puzzle) {
	if p.Side != t.puzzle.Side {
		t.selection, t.cursor, t.pointer = selection{}, Square{}, nil
	}
	t.puzzle, t.rules = p, p.AllRules()
	if _, found := t.Selected(); t.placed && !found {
		t.Drop()
	}
}

// Selected returns the index in AllRules of the selected clue.
func (t *Tool) Selected() (index int, ok bool) {
	if !t.placed {
		return -1, false
	}
	index = slices.IndexFunc(t.rules, t.clue.Equal)
	return index, index >= 0
}

// Select selects one of AllRules, and moves the cursor to it.
func (t *Tool) Select(index int) {
	r := t.rules[index]
	if len(r.Cells) > 0 {
		t.MoveTo(t.home(r))
	}
	t.take(r)
	t.open = t.kind.Shape() == rule.Group
}

// Draft returns the clue that is being drawn, while it is not yet in the puzzle.
func (t *Tool) Draft() (draft rule.Rule, ok bool) { return t.clue, t.clue.Kind != "" && !t.placed }

// Drop lets go of the selected clue, or of the draft.
func (t *Tool) Drop() { t.selection, t.pointer = selection{}, nil }

// Interrupt ends the step, as the puzzle is changing for another reason.
func (t *Tool) Interrupt() {
	if t.pointer = nil; t.placed {
		t.take(t.clue)
	} else {
		t.Drop()
	}
}

// Hint says how the tool is used with the mouse, and with the keys.
func (t *Tool) Hint() (mouse, keys string) {
	mouse, keys = t.gesture.hint(t.kind)
	return strings.TrimSpace(mouse + " " + typingHint(t.Typing(), t.side())), keys
}

func (t *Tool) side() int { return t.puzzle.Side }

// take selects a clue of the puzzle. What is done to it next is a new step.
func (t *Tool) take(r rule.Rule) { t.selection = selection{clue: r, old: r, placed: true} }

// start begins a new clue as a draft.
func (t *Tool) start(cells ...int) {
	t.selection = selection{clue: rule.New(t.kind, t.side(), cells...)}
}

// takeNext selects the first of some clues, or the one after that which is selected.
func (t *Tool) takeNext(clues []rule.Rule) bool {
	if len(clues) == 0 {
		return false
	}
	next := 0
	if t.placed {
		next = (slices.IndexFunc(clues, t.clue.Equal) + 1) % len(clues)
	}
	t.take(clues[next])
	return true
}

// find lists the tool's clues that meet a condition, the newest first.
func (t *Tool) find(meets func(rule.Rule) bool) (found []rule.Rule) {
	for _, r := range slices.Backward(t.rules) {
		if (t.kind == "" || r.Kind == t.kind) && len(r.Cells) > 0 && meets(r) {
			found = append(found, r)
		}
	}
	return found
}

// atCursor lists the tool's clues that lie on the cursor's square.
func (t *Tool) atCursor() []rule.Rule {
	if t.kind.Shape() == rule.Corner {
		return t.on(t.cornerCells()...)
	}
	return t.find(func(r rule.Rule) bool {
		if r.Kind.Shape().InMargin() {
			return t.home(r) == t.cursor
		}
		return t.onGrid(t.cursor) && slices.Contains(r.Cells, t.cell(t.cursor))
	})
}

// check says why a clue cannot be in the puzzle.
func (t *Tool) check(r rule.Rule) error {
	if r.Kind.NeedsRegions() && t.puzzle.Regions == nil && t.puzzle.Box == (sudoku.Box{}) {
		return fmt.Errorf("%s needs boxes or regions, and the grid has none", r.Name(t.side()))
	}
	return r.Validate(t.side())
}

// set changes the selected clue. One that is not well formed becomes a draft.
func (t *Tool) set(r rule.Rule) { t.put(r, t.check(r) == nil) }

// put changes the selected clue, and says whether the puzzle is to have it.
func (t *Tool) put(r rule.Rule, placed bool) {
	same := placed == t.placed && (!placed || r.Equal(t.clue))
	if t.clue, t.placed = r, placed; same {
		return
	}
	change := Change{Old: t.old, New: slices.Clone(t.stroke), Revises: t.revising}
	if placed {
		change.New = append(change.New, r)
	}
	t.revising = true
	t.apply(change)
}

// withCells returns the selected clue on other cells.
func (t *Tool) withCells(cells []int) rule.Rule {
	r := t.clue
	r.Cells = cells
	return r
}

// Remove removes the selected clue, or else one at the cursor, as a step of its own.
func (t *Tool) Remove() {
	if t.clue.Kind == "" {
		t.takeNext(t.atCursor())
	}
	r, placed := t.clue, t.placed
	if t.Drop(); placed {
		t.apply(Change{Old: r})
	}
}
