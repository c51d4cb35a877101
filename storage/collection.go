package storage

import (
	"slices"
	"sync"
	"time"

	"fixpoint/solver"
)

// MaxCollectionCells bounds the memory of a collection that is held whole: over
// 120,000 puzzles of 9×9. Those who put one together heed it.
const MaxCollectionCells = 10_000_000

// Work is all that a session keeps of one puzzle.
type Work struct {
	// History is oldest first, and Position is the current sheet's place in it.
	History  []Sheet
	Position int
	// Runs is oldest first.
	Runs []Run
	Details
}

// Details are what is kept of a puzzle outside its undo history.
type Details struct {
	// Tool names the editor's tool that was last in hand, such as "play".
	Tool string
	// Elapsed is how long the puzzle has been played. It is saved in whole milliseconds.
	Elapsed time.Duration
	// SolutionShown says that the player asked to see the solution during that time.
	SolutionShown bool
	// Status is that of a search of the puzzle as it stands, so a change of the puzzle
	// must clear it. Solved also says that the last run with a solution was that search.
	Status solver.Status
	// Answer is a solution that came with the puzzle, and is not on show. An
	// edit may have made it wrong since.
	Answer []int
	// Warnings say what reading the puzzle's file ignored, and Assumptions what
	// it decided.
	Warnings, Assumptions []string
}

// Sheet returns the current sheet.
func (w Work) Sheet() Sheet { return w.History[w.Position] }

// WithAnswer returns the sheet with a [Details] answer as its solution, if it has
// none and the answer is right.
func (s Sheet) WithAnswer(answer []int) Sheet {
	if s.Solution == nil && answer != nil && s.Problem == "" && s.Puzzle.Solves(answer) {
		s.Solution = answer
	}
	return s
}

// WithSolution returns the work with a solution on show, as a step that can be
// undone.
func (w Work) WithSolution(values []int) Work {
	if sheet := w.Sheet(); !slices.Equal(sheet.Solution, values) {
		sheet.Solution = values
		w.Position++
		w.History = append(slices.Clip(w.History[:w.Position]), sheet)
	}
	return w
}

// An Item is a puzzle of a collection. It never changes, so it is encoded only
// once however often its session is saved, and goroutines may share it.
type Item struct {
	sheet   Sheet
	details Details
	// work is nil in an item that was read from a file. Its history stays
	// encoded until it is wanted, which takes far less memory. A model is the
	// exception: decoding it again would read its FlatZinc again, for seconds.
	work *Work

	once    sync.Once
	encoded []byte
	err     error
}

// NewItem returns an item of some work, which must have a current sheet.
func NewItem(w Work) *Item { return &Item{sheet: w.Sheet(), details: w.Details, work: &w} }

// Sheet returns the current sheet.
func (it *Item) Sheet() Sheet { return it.sheet }

// Details returns the details of the item's work.
func (it *Item) Details() Details { return it.details }

// Work returns all of the item. Its slices are shared, like a sheet's.
func (it *Item) Work() Work {
	if it.work != nil {
		return *it.work
	}
	w, _ := decodeWork(it.encoded) // decodeItem has done so without an error
	return w
}

// A Removal is a puzzle that was taken out of a collection, and its index there.
type Removal struct {
	Item  *Item
	Index int
}

// Work returns the work on the session's open puzzle.
func (s Session) Work() Work { return Work{s.History, s.Position, s.Runs, s.Details} }

// WithWork returns the session with other work in the open puzzle's place.
func (s Session) WithWork(w Work) Session {
	s.History, s.Position, s.Runs, s.Details = w.History, w.Position, w.Runs, w.Details
	return s
}

// Items returns all of the session's puzzles in order, the open one among them.
func (s Session) Items() []*Item { return slices.Concat(s.Before, []*Item{NewItem(s.Work())}, s.After) }

// WithItems returns the session with other puzzles, of which one is open.
func (s Session) WithItems(items []*Item, open int) Session {
	s.Before, s.After = append([]*Item(nil), items[:open]...), append([]*Item(nil), items[open+1:]...)
	return s.WithWork(items[open].Work())
}
