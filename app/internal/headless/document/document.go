// Package document holds the open sheet and its undo history. Every change,
// from a pencil mark to a paste or a solve, is one step of the one history.
//
// It is plain Go, for use on one goroutine. The cursor and the selection are
// not part of it, so undoing never moves them.
package document

import (
	"slices"

	"fixpoint/storage"
)

// The oldest steps are forgotten once the history passes either bound. The
// second allows a 100×100 grid 400 steps, in some tens of megabytes.
const (
	maxSteps = 2000
	maxCells = 4_000_000
)

// A Document is a list of sheets and a position in it.
type Document struct {
	history  []storage.Sheet
	position int
	// revisable says that the sheet at position was made by the latest edit.
	revisable bool
	listeners []func(Change)
	mayUndo   func(Change) bool
}

// A Change is a move from one sheet to another.
type Change struct {
	Before, After storage.Sheet
	// Loaded says that another history has taken the place of the old one.
	Loaded bool
	// Amended says that the change is no step, and none of the user's doing.
	Amended bool
	// Undone says that the change went back a step.
	Undone bool
}

// PuzzleChanged reports whether there is now another question to solve, as opposed to
// other marks, another title or a solution to the same one.
func (c Change) PuzzleChanged() bool {
	return !c.Before.SameProblem(c.After)
}

// New returns a document with one sheet and nothing to undo.
func New(sheet storage.Sheet) *Document { return &Document{history: []storage.Sheet{sheet}} }

// Listen calls a function after every change.
func (d *Document) Listen(listener func(Change)) { d.listeners = append(d.listeners, listener) }

// Sheet returns the current sheet.
func (d *Document) Sheet() storage.Sheet { return d.history[d.position] }

// History returns every sheet, oldest first. Later edits leave the list alone,
// so another goroutine may save it.
func (d *Document) History() []storage.Sheet { return slices.Clone(d.history) }

// Position returns the index of the current sheet in History.
func (d *Document) Position() int { return d.position }

// Load replaces the whole history, which must not be empty, so that undoing
// cannot lead back into the previous session.
func (d *Document) Load(history []storage.Sheet, position int) {
	before := d.Sheet()
	d.history, d.position, d.revisable = slices.Clone(history), min(max(position, 0), len(history)-1), false
	d.announce(Change{Before: before, After: d.Sheet(), Loaded: true})
}

// Apply makes an edit one step. An edit that changes nothing is no step.
func (d *Document) Apply(edit Edit) { d.applyAt(d.position, edit) }

// Revise puts an edit in the place of the latest one, so that the digits of a
// number, or the cells of a brush stroke, are undone together.
func (d *Document) Revise(edit Edit) {
	if d.revisable {
		d.applyAt(d.position-1, edit)
	} else {
		d.Apply(edit)
	}
}

func (d *Document) applyAt(base int, edit Edit) {
	before, after := d.Sheet(), edit(d.history[base])
	d.revisable = !equal(after, d.history[base])
	if !d.revisable && base == d.position {
		return
	}
	d.history = slices.Delete(d.history, base+1, len(d.history))
	if d.revisable {
		d.history = append(d.history, after)
		d.forget()
	}
	d.position = len(d.history) - 1
	d.announce(Change{Before: before, After: d.Sheet()})
}

func (d *Document) forget() {
	cells, keep := 0, 0
	for keep < min(len(d.history), maxSteps+1) && cells <= maxCells {
		keep++
		sheet := d.history[len(d.history)-keep]
		cells += max(sheet.Cells(), len(sheet.Solution)/2)
	}
	d.history = slices.Delete(d.history, 0, len(d.history)-max(keep, 2))
}

// Replace puts another sheet in the place of the current one, as one step.
func (d *Document) Replace(sheet storage.Sheet) {
	d.Apply(func(storage.Sheet) storage.Sheet { return sheet })
	d.revisable = false
}

// SetSolution shows a solution, or none when it is nil, as one step.
func (d *Document) SetSolution(values []int) {
	sheet := d.Sheet()
	sheet.Solution = values
	d.Replace(sheet)
}

// Amend changes the current sheet without making a step, for what was worked out
// about it and is none of the user's doing.
func (d *Document) Amend(edit Edit) {
	before := d.Sheet()
	d.history[d.position] = edit(before)
	d.announce(Change{Before: before, After: d.Sheet(), Amended: true})
}

// CanUndo reports whether there is an earlier sheet.
func (d *Document) CanUndo() bool { return d.position > 0 }

// CanRedo reports whether there is a later sheet.
func (d *Document) CanRedo() bool { return d.position < len(d.history)-1 }

// GuardUndo has each Undo ask first whether it may make its change.
func (d *Document) GuardUndo(may func(Change) bool) { d.mayUndo = may }

// Undo goes back one step, if there is one and no guard refuses.
func (d *Document) Undo() {
	if d.CanUndo() && (d.mayUndo == nil || d.mayUndo(Change{Before: d.Sheet(), After: d.history[d.position-1], Undone: true})) {
		d.moveBy(-1)
	}
}

// Redo goes forward one step, if there is one.
func (d *Document) Redo() {
	if d.CanRedo() {
		d.moveBy(1)
	}
}

func (d *Document) moveBy(steps int) {
	before := d.Sheet()
	d.position, d.revisable = d.position+steps, false
	d.announce(Change{Before: before, After: d.Sheet(), Undone: steps < 0})
}

func (d *Document) announce(change Change) {
	for _, listener := range d.listeners {
		listener(change)
	}
}

func equal(a, b storage.Sheet) bool {
	return !Change{Before: a, After: b}.PuzzleChanged() && a.Title == b.Title && a.Symbols == b.Symbols &&
		a.Author == b.Author && a.Text == b.Text &&
		slices.Equal(a.Solution, b.Solution) && SamePlay(a, b)
}
