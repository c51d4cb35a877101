package logic

import (
	"fmt"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/internal/reduce"
)

// A notebook keeps a position level with a lane's domains. The domains cannot tell
// a placed value from a last candidate, so it also knows which cells are placed.
//
// It is the first of the reductions: it strikes the givens from their peers, and
// sees when a unit has no place left for a value.
type notebook struct {
	position *board.Position
	givens   []csp.Assignment
	// placedAt is the length of the trail once a cell was placed, or blank.
	placedAt []int
	// cursor is how much of the trail the position has, or unread.
	cursor int
	// edition grows whenever the position changes.
	edition int
	// struck counts the givens that are placed.
	struck int
	// checked says that the latest step was a check's, and so a dead end.
	checked bool
}

const (
	blank  = -1
	unread = -1
)

func newNotebook(b *board.Board, givens []csp.Assignment) *notebook {
	n := &notebook{position: board.NewPosition(b), givens: givens, placedAt: make([]int, b.Cells), cursor: unread}
	for cell := range n.placedAt {
		n.placedAt[cell] = blank
	}
	return n
}

// catchUp reads the cells whose domains have changed.
func (n *notebook) catchUp(l *gi.Lane) {
	trail := l.Domains.Trail()
	if n.cursor == len(trail) {
		return
	}
	if n.cursor == unread {
		n.position.Clear()
		for cell := range n.placedAt {
			n.read(l, cell)
		}
	} else {
		for _, removal := range trail[n.cursor:] {
			if cell := int(removal.Var); cell < len(n.placedAt) { // not a helper Boolean
				n.read(l, cell)
			}
		}
	}
	n.cursor = len(trail)
}

func (n *notebook) read(l *gi.Lane, cell int) {
	n.position.Read(l.Domains, cell, n.placedAt[cell] != blank)
	n.edition++
	l.Spend(3)
}

// place gives a cell a value, and strikes that from its peers. It returns false if
// some cell would be left with no value.
func (n *notebook) place(l *gi.Lane, cell, value int) bool {
	if !l.Domains.Fix(cell, value) {
		return false
	}
	for _, m := range n.position.UnitsOf(cell) {
		peers := n.position.Units[m.Unit].Cells
		l.Spend(len(peers) / 2)
		for _, peer := range peers {
			if peer != cell && !l.Domains.Remove(peer, value) {
				return false
			}
		}
	}
	n.placedAt[cell] = len(l.Domains.Trail())
	n.read(l, cell)
	return true
}

// Rewind implements gi.Rewinder.
func (n *notebook) Rewind(_ *gi.Lane, length, _ int) {
	for cell, at := range n.placedAt {
		if at > length {
			n.placedAt[cell] = blank
		}
	}
	for n.struck > 0 && n.placedAt[n.givens[n.struck-1].Var] == blank {
		n.struck--
	}
	n.cursor = unread
}

func (*notebook) Traits() gi.Traits { return reduce.Traits("pencil marks") }

func (n *notebook) Apply(l *gi.Lane) gi.Change {
	if n.checked = n.ready(); n.checked {
		return n.check(l)
	}
	for ; !n.ready(); n.struck++ {
		if given := n.givens[n.struck]; !n.place(l, given.Var, given.Value) {
			l.Step(1)
			return l.Fail(l.Domains.Emptied(), kernel.None)
		}
	}
	l.Step(1)
	return gi.Narrowed | gi.Again
}

// ready reports whether the givens are struck from their peers.
func (n *notebook) ready() bool { return n.struck == len(n.givens) }

// check fails if a full unit has no place for one of its values.
func (n *notebook) check(l *gi.Lane) gi.Change {
	n.catchUp(l)
	p := n.position
	for u, unit := range p.Units {
		for value := range p.Missing(u).All() {
			if unit.Full && p.Places(u, value).Empty() {
				l.Step(1)
				return l.FailFor(value, l.Net.Units[u].Constraint)
			}
		}
	}
	l.Spend(min(p.Blanks(), 1) * (len(p.Units) + p.Blanks()))
	return 0
}

func (n *notebook) Describe(l *gi.Lane) gi.Note {
	switch {
	case !n.ready():
		given := n.givens[n.struck]
		text := fmt.Sprintf("Dead end: with %s, %s has no value left.", l.Net.Describe(csp.Eq(given.Var, given.Value)), l.Net.Name(l.Culprit))
		return gi.Note{Text: text, Causes: []int{given.Var}}
	case n.checked:
		unit := l.Net.Constraints[l.FailedConstraint]
		return gi.Note{Text: fmt.Sprintf("Dead end: %s has no place left for %s.", unit, l.Net.ValueName(l.UnplacedValue)), Causes: unit.Scope()}
	}
	return gi.Note{Text: "Each given is struck from the candidates of its peers."}
}
