package kernel

import (
	"math"
	"slices"

	"fixpoint/solver/csp"
)

// A hole is a value that a wide variable lost. Its Item is the length that the trail then had.
type hole = Valued[int]

// A wideChange is what a Removal from a wide variable cannot hold itself.
type wideChange struct {
	before csp.Interval
	// value is that of the literal that was asserted.
	value int
}

// A wideDomain is the values within some bounds, less the holes. The bounds
// are values themselves.
type wideDomain struct {
	csp.Interval
	// listed, unless nil, holds the only values that there can be.
	listed []int
	holes  []hole
	now    int
}

func (d *Domains) wide(v int) wideDomain {
	w := wideDomain{Interval: d.bounds[v], now: d.now}
	if listing := d.layouts[v].rest; listing > 0 {
		w.listed = d.net.listings[listing-1]
	}
	if d.holes != nil {
		w.holes = d.holes[v]
	}
	return w
}

// interval reports whether a wide variable plainly has all values within its bounds.
func (d *Domains) interval(v int) bool {
	return (d.holes == nil || len(d.holes[v]) == 0) && (d.net.listings == nil || d.layouts[v].rest == 0)
}

func (d *Domains) hasWide(v, value int) bool {
	return d.bounds[v].Min <= value && value <= d.bounds[v].Max && (d.interval(v) || d.wide(v).admits(value))
}

// wideSize is the size of a wide variable, from its bounds and holes.
func (d *Domains) wideSize(v int) int {
	if d.interval(v) {
		return d.bounds[v].Max - d.bounds[v].Min + 1
	}
	return d.wide(v).size()
}

func (d *Domains) wideWindow(v, from int) uint64 {
	set := window(from, d.bounds[v].Min, d.bounds[v].Max)
	if set == 0 || d.interval(v) {
		return set
	}
	w := d.wide(v)
	if w.listed != nil {
		var listed uint64
		for i := w.rank(from); i < len(w.listed) && w.listed[i] < from+64; i++ {
			listed |= 1 << (w.listed[i] - from)
		}
		set &= listed
	}
	for i, _ := Find(w.holes, from); i < len(w.holes) && w.holes[i].Value < from+64; i++ {
		if w.holes[i].Item < w.now {
			set &^= 1 << (w.holes[i].Value - from)
		}
	}
	return set
}

// admits is Has for a value within the bounds.
func (w wideDomain) admits(value int) bool {
	if i, found := Find(w.holes, value); found && w.holes[i].Item < w.now {
		return false
	}
	_, listed := slices.BinarySearch(w.listed, value)
	return listed || w.listed == nil
}

// rank numbers the values that there can be, and nth undoes it.
func (w wideDomain) rank(value int) int {
	if w.listed == nil {
		return value
	}
	i, _ := slices.BinarySearch(w.listed, value)
	return i
}

func (w wideDomain) nth(rank int) int {
	if w.listed == nil {
		return rank
	}
	return w.listed[rank]
}

func (w wideDomain) next(above int) int {
	if above >= w.Max {
		return math.MaxInt
	}
	rank := w.rank(max(above+1, w.Min))
	for !w.admits(w.nth(rank)) {
		rank++
	}
	return w.nth(rank)
}

// previous returns the greatest value below a number, which must be above Min.
func (w wideDomain) previous(below int) int {
	rank := w.rank(min(below, w.Max+1)) - 1
	for !w.admits(w.nth(rank)) {
		rank--
	}
	return w.nth(rank)
}

// inside returns the holes between the bounds, of any time.
func (w wideDomain) inside() []hole {
	from, _ := Find(w.holes, w.Min)
	to, _ := Find(w.holes, w.Max+1)
	return w.holes[from:to]
}

func (w wideDomain) size() int {
	size, holes := w.rank(w.Max)-w.rank(w.Min)+1, w.inside()
	if w.now == math.MaxInt {
		return size - len(holes)
	}
	for _, h := range holes {
		if h.Item < w.now {
			size--
		}
	}
	return size
}

func (d *Domains) nthWide(v, i int) int {
	if d.interval(v) {
		return d.bounds[v].Min + i
	}
	w := d.wide(v)
	rank := w.rank(w.Min) + i
	for _, h := range w.inside() {
		if h.Value > w.nth(rank) {
			break
		}
		rank++
	}
	return w.nth(rank)
}

// narrowWide asserts a literal that removes some values of a wide variable, and not all.
func (d *Domains) narrowWide(l csp.Literal) {
	v, before := l.Var, d.bounds[l.Var]
	switch plain := d.interval(v); {
	case plain && l.Relation == csp.AtLeast:
		d.bounds[v].Min = l.Value
	case plain && l.Relation == csp.AtMost:
		d.bounds[v].Max = l.Value
	default:
		l.Value = d.narrowAmongHoles(l)
	}
	d.record(v, 0, uint64(len(d.wideChanges)), d.resized(v, l.Relation, -1), l.Relation)
	d.wideChanges = append(WithRoom(d.wideChanges), wideChange{before, l.Value})
}

// narrowAmongHoles returns the value of the weakest literal that does the same.
func (d *Domains) narrowAmongHoles(l csp.Literal) int {
	v, w, after := l.Var, d.wide(l.Var), &d.bounds[l.Var]
	switch l.Relation {
	case csp.Equal:
		*after = csp.Interval{Min: l.Value, Max: l.Value}
	case csp.AtLeast:
		after.Min, l.Value = w.next(l.Value-1), w.previous(l.Value)+1
	case csp.AtMost:
		after.Max, l.Value = w.previous(l.Value+1), w.next(l.Value)-1
	case csp.NotEqual:
		switch l.Value {
		case w.Min:
			after.Min = w.next(l.Value)
		case w.Max:
			after.Max = w.previous(l.Value)
		}
		if d.holes == nil {
			d.holes = make([][]hole, len(d.bounds))
		}
		i, _ := Find(w.holes, l.Value)
		d.holes[v] = slices.Insert(w.holes, i, hole{l.Value, len(d.trail)})
	}
	return l.Value
}

// undoWide undoes the latest change to any wide variable.
func (d *Domains) undoWide(r Removal) {
	v, change := int(r.Var), d.wideChanges[r.Bits]
	if r.Relation() == csp.NotEqual {
		i, _ := Find(d.holes[v], change.value)
		d.holes[v] = slices.Delete(d.holes[v], i, i+1)
	}
	d.bounds[v], d.wideChanges = change.before, d.wideChanges[:r.Bits]
	d.sizes[v] = d.resized(v, r.Relation(), 1)
}

// resized returns the size after a change, which for one hole is a step from the last.
func (d *Domains) resized(v int, change csp.Relation, step int32) int32 {
	if change == csp.NotEqual && d.sizes[v] < math.MaxInt32 {
		return d.sizes[v] + step
	}
	return saturated(d.wideSize(v))
}
