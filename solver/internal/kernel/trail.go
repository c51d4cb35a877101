package kernel

import (
	"math/bits"

	"fixpoint/solver/csp"
)

// A Cause says who narrowed a domain, so that it can be asked why.
type Cause struct {
	// Hint is whatever the function needs to find its reason again.
	Hint int32
	// Function is an index into the lane's functions.
	Function uint8
}

// A Removal records values taken from one word of a bit set, or one change to
// a wide domain. The trail of removals serves three times: to undo them, to
// tell each reduction what is new, and to explain them.
type Removal struct {
	// Bits has no meaning outside this package if the variable is wide.
	Bits      uint64
	Var, Word int32
	hint      int32
	function  uint8
	// Fixed is set when the variable was left with one value.
	Fixed bool
	// Continues is set when one narrowing made this removal and the one before.
	Continues bool
	relation  uint8
}

// Relation returns that of the literal that was asserted.
func (r Removal) Relation() csp.Relation { return csp.Relation(r.relation) }

// Cause returns who made the removal.
func (r Removal) Cause() Cause { return Cause{r.hint, r.function} }

// Trail returns the removals in force, oldest first.
func (d *Domains) Trail() []Removal { return d.trail }

func (d *Domains) record(v, w int, removed uint64, size int32, relation csp.Relation) {
	if d.sizes[v] = size; size == 1 && v < len(d.net.Variables) {
		d.open--
	}
	d.trail = append(d.trail, Removal{
		Bits: removed, Var: int32(v), Word: int32(w), Fixed: size == 1,
		hint: d.Cause.Hint, function: d.Cause.Function, relation: uint8(relation),
	})
}

// Event returns the greatest event that a removal amounts to, or may amount to
// with the later ones.
func (d *Domains) Event(r Removal) csp.Event {
	v := int(r.Var)
	switch {
	case r.Fixed:
		return csp.ValueFixed
	case r.Relation() != csp.NotEqual:
		return csp.BoundMoved
	case d.Wide(v):
		if change := d.wideChanges[r.Bits]; change.value == change.before.Min || change.value == change.before.Max {
			return csp.BoundMoved
		}
	case d.Lowest(v, int(r.Word), r.Bits) < d.Min(v) || d.highest(v, int(r.Word), r.Bits) > d.Max(v):
		return csp.BoundMoved
	}
	return csp.AnyRemoval
}

// A Mark is a state of the domains to which they can be restored.
type Mark struct {
	// Trail is the length of the trail.
	Trail int
	cells cellMark
}

// Mark returns the present state.
func (d *Domains) Mark() Mark { return Mark{len(d.trail), d.cells.mark()} }

// Undo restores the state at a mark.
func (d *Domains) Undo(m Mark) {
	undone, sizes, vars, anyWide := d.trail[m.Trail:], d.sizes, d.net.Vars(), len(d.wideChanges) > 0
	for i := len(undone) - 1; i >= 0; i-- {
		r := &undone[i]
		v := int(r.Var)
		if r.Fixed && v < vars {
			d.open++
		}
		if anyWide && d.Wide(v) {
			d.undoWide(*r)
			continue
		}
		*d.word(v, int(r.Word)) |= r.Bits
		sizes[v] += int32(bits.OnesCount64(r.Bits))
	}
	d.trail, d.refusal = d.trail[:m.Trail], refusal{}
	d.cells.undo(m.cells)
}

// WithRoom returns a stack with room for one more item. It doubles a full one:
// append would copy a long trail four times as often.
func WithRoom[T any](stack []T) []T {
	if len(stack) < cap(stack) {
		return stack
	}
	return append(make([]T, 0, 2*len(stack)+8), stack...)
}
