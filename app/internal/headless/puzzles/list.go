// Package puzzles holds the puzzles of the open session: one, or a collection.
// One of them is open in the document, and each keeps its own undo history,
// runs and tool while another is.
//
// It is plain Go, for use on one goroutine.
package puzzles

import (
	"slices"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/headless/grading"
	"fixpoint/solver"
	"fixpoint/storage"
)

// Every edit writes the whole session, so a puzzle keeps only so many runs, and
// of each run's solutions only so many values.
const (
	mostRuns   = 12
	mostValues = 200_000
)

// playTool is the Details.Tool in which the givens are locked.
const playTool = "play"

// A List is the puzzles of a session, in order.
type List struct {
	// OnOpened, if set, is called when another puzzle of the session is open.
	OnOpened func()
	// OnLeaving, if set, is the last chance to change the open puzzle before another
	// is chosen or added, or it is removed.
	OnLeaving func()

	doc *document.Document
	arrangement
	// runs and details are the open puzzle's, whose slot is out of date.
	runs    []storage.Run
	details storage.Details
	// undo and redo lead through the changes of arrangement since the last
	// edit, or the last choice of another puzzle.
	undo, redo []arrangement
	listeners  []func()
	order      Order
}

// A slot stays the same puzzle through every edit and move.
type slot struct {
	item *storage.Item
	// err is why the latest bulk solve could not take the puzzle.
	err error
	// rating is the latest, and rated says that the puzzle has not changed since.
	rating grading.Summary
	rated  bool
}

// New returns a list of the one puzzle that is in a document.
func New(doc *document.Document) *List {
	l := &List{doc: doc, arrangement: arrangement{slots: []*slot{{}}}}
	doc.Listen(l.edited)
	return l
}

// Listen calls a function after every change that needs saving.
func (l *List) Listen(listener func()) { l.listeners = append(l.listeners, listener) }

func (l *List) changed() {
	for _, listener := range l.listeners {
		listener()
	}
}

func (l *List) edited(change document.Change) {
	if change.Loaded {
		return
	}
	if change.PuzzleChanged() { // what was found out about it may no longer hold
		l.details.Status, l.details.Warnings, l.details.Assumptions = "", nil, nil
		l.slots[l.open].err, l.slots[l.open].rated = nil, false
	}
	l.undo, l.redo = nil, nil
	l.changed()
}

// Load takes a session's puzzles in place of all others. It calls no listener.
func (l *List) Load(session storage.Session) {
	l.arrangement = arrangement{slots: newSlots(session.Items()), open: len(session.Before)}
	for _, r := range session.Removed {
		l.removed = append(l.removed, removal{&slot{item: r.Item}, r.Index})
	}
	l.undo, l.redo, l.order = nil, nil, AsArranged
	l.show(session.Work())
}

func newSlots(items []*storage.Item) []*slot {
	slots := make([]*slot, len(items))
	for i, item := range items {
		slots[i] = &slot{item: item}
	}
	return slots
}

func (l *List) show(w storage.Work) {
	l.runs, l.details = w.Runs, w.Details
	l.doc.Load(w.History, w.Position)
}

func (l *List) work() storage.Work {
	return storage.Work{History: l.doc.History(), Position: l.doc.Position(), Runs: l.runs, Details: l.details}
}

// Into returns a session with these puzzles. Later changes leave it alone, so
// another goroutine may save it.
func (l *List) Into(session storage.Session) storage.Session {
	items := make([]*storage.Item, len(l.slots))
	for i, s := range l.slots {
		items[i] = s.item
	}
	items[l.open] = storage.NewItem(l.work())
	session.Removed = nil
	for _, r := range l.removed {
		session.Removed = append(session.Removed, storage.Removal{Item: r.slot.item, Index: r.index})
	}
	return session.WithItems(items, l.open)
}

// Len returns the number of puzzles, which is at least one.
func (l *List) Len() int { return len(l.slots) }

// Index returns the index of the open puzzle.
func (l *List) Index() int { return l.open }

// Sheet returns the current sheet of a puzzle.
func (l *List) Sheet(i int) storage.Sheet { return l.sheetOf(l.slots[i]) }

// Details returns the details of a puzzle.
func (l *List) Details(i int) storage.Details {
	if i == l.open {
		return l.details
	}
	return l.slots[i].item.Details()
}

func (l *List) sheetOf(s *slot) storage.Sheet {
	if s == l.slots[l.open] {
		return l.doc.Sheet()
	}
	return s.item.Sheet()
}

// Open opens the puzzle at an index, if there is one.
func (l *List) Open(i int) {
	if i >= 0 && i < len(l.slots) && i != l.open {
		l.leaveFor(l.slots[i])
		l.undo, l.redo = nil, nil
		l.adopt(arrangement{l.slots, i, l.removed})
	}
}

func (l *List) leaveFor(next *slot) {
	if next != l.slots[l.open] && l.OnLeaving != nil {
		l.OnLeaving()
	}
}

// adopt goes to another arrangement, and to the puzzle that is open in it.
func (l *List) adopt(next arrangement) {
	left, opened := l.slots[l.open], next.slots[next.open]
	if l.arrangement = next; opened != left {
		left.item = storage.NewItem(l.work())
		w := opened.item.Work()
		if w.Tool == "" && l.details.Tool == playTool {
			w.Tool = playTool // or a player's next digit would change the next puzzle
		}
		if l.show(w); l.OnOpened != nil {
			l.OnOpened()
		}
	}
	l.changed()
}

// Replace puts a sheet in the open one's place, as a step that can be undone, with
// the answer and the warnings that came with it.
func (l *List) Replace(sheet storage.Sheet, details storage.Details) {
	l.doc.Replace(sheet)
	if l.details.Warnings = details.Warnings; details.Answer != nil { // the old one is right again after an undo
		l.details.Answer = details.Answer
	}
	l.changed()
}

// SetTool records the tool in hand for the open puzzle.
func (l *List) SetTool(name string) {
	if name != l.details.Tool {
		l.details.Tool = name
		l.changed()
	}
}

// Runs returns the open puzzle's runs, oldest first.
func (l *List) Runs() []storage.Run { return l.runs }

// AddRun records a run of the open puzzle.
func (l *List) AddRun(run storage.Run) {
	if found := run.Result.Solutions; len(found) > 1 && len(found)*len(found[0]) > mostValues {
		if kept := max(1, mostValues/len(found[0])); run.Result.Objective != nil { // the best are last
			run.Result.Solutions = slices.Clone(found[len(found)-kept:])
		} else {
			run.Result.Solutions, run.Result.Exhausted = slices.Clone(found[:kept]), false
		}
	}
	l.runs = append(slices.Clone(l.runs[max(0, len(l.runs)-mostRuns+1):]), run)
	if run.Result.Status != solver.Unknown {
		l.details.Status = run.Result.Status
	}
	l.changed()
}

// ForgetRuns drops the record of the open puzzle's runs.
func (l *List) ForgetRuns() {
	l.runs = nil
	l.changed()
}
