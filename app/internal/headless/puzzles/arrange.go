package puzzles

import (
	"fmt"
	"slices"

	"fixpoint/storage"
)

const (
	// mostRemoved is how many removed puzzles a session keeps.
	mostRemoved = 100
	// mostUndone bounds the changes of arrangement that can be undone. Each
	// takes a megabyte in the longest list.
	mostUndone = 100
)

// An arrangement says which puzzles there are, in what order, and which is
// open. Its slices are never changed in place, so that undoing can return to it.
type arrangement struct {
	slots   []*slot
	open    int
	removed []removal
}

type removal struct {
	slot  *slot
	index int
}

func (l *List) rearrange(next arrangement) {
	l.leaveFor(next.slots[next.open])
	l.undo, l.redo = append(last(l.undo, mostUndone-1), l.arrangement), nil
	l.adopt(next)
}

// last returns a copy of the last n items, or of all if there are fewer.
func last[T any](items []T, n int) []T { return slices.Clone(items[max(0, len(items)-n):]) }

// Add puts one or more puzzles after the open one, and opens the first of them.
func (l *List) Add(items ...*storage.Item) error {
	cells := 0
	for i := range l.slots {
		cells += l.Sheet(i).Cells()
	}
	for _, item := range items {
		cells += item.Sheet().Cells()
	}
	if cells > storage.MaxCollectionCells {
		return fmt.Errorf("a collection holds at most %d million cells, and this one would have %d", storage.MaxCollectionCells/1_000_000, cells)
	}
	at := l.open + 1
	l.rearrange(arrangement{slices.Concat(l.slots[:at], newSlots(items), l.slots[at:]), at, l.removed})
	return nil
}

// MoveTo moves the open puzzle to an index, or as near as there is one.
func (l *List) MoveTo(i int) {
	if i = min(max(i, 0), len(l.slots)-1); i != l.open {
		l.rearrange(arrangement{slices.Insert(l.others(), i, l.slots[l.open]), i, l.removed})
	}
}

func (l *List) others() []*slot { return slices.Concat(l.slots[:l.open], l.slots[l.open+1:]) }

// Remove takes the open puzzle out, unless it is the only one, and opens the next.
func (l *List) Remove() {
	if len(l.slots) > 1 {
		removed := append(last(l.removed, mostRemoved-1), removal{l.slots[l.open], l.open})
		l.rearrange(arrangement{l.others(), min(l.open, len(l.slots)-2), removed})
	}
}

// CanRestore reports whether a puzzle has been removed.
func (l *List) CanRestore() bool { return len(l.removed) > 0 }

// Restore puts back the puzzle that was removed last, and opens it.
func (l *List) Restore() {
	if n := len(l.removed); n > 0 {
		r := l.removed[n-1]
		at := min(max(r.index, 0), len(l.slots))
		l.rearrange(arrangement{slices.Concat(l.slots[:at], []*slot{r.slot}, l.slots[at:]), at, l.removed[:n-1]})
	}
}

// CanUndo reports whether Undo would do anything.
func (l *List) CanUndo() bool { return len(l.undo) > 0 || l.doc.CanUndo() }

// CanRedo reports whether Redo would do anything.
func (l *List) CanRedo() bool { return len(l.redo) > 0 || l.doc.CanRedo() }

// Undo takes back a change of arrangement if that came last, and otherwise an
// edit of the open puzzle. So it never takes out a puzzle that has been edited
// since it was added.
func (l *List) Undo() {
	if !l.travel(&l.undo, &l.redo) {
		l.doc.Undo()
	}
}

// Redo is the reverse of Undo.
func (l *List) Redo() {
	if !l.travel(&l.redo, &l.undo) {
		l.doc.Redo()
	}
}

func (l *List) travel(ahead, behind *[]arrangement) bool {
	n := len(*ahead)
	if n == 0 {
		return false
	}
	next := (*ahead)[n-1]
	*ahead, *behind = (*ahead)[:n-1], append(*behind, l.arrangement)
	l.adopt(next)
	return true
}
