package reduce

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/tracked"
)

// A sumTracker keeps the rise of each tracked.Sum, and wakes it when that passes
// its tolerance. It keeps all in cells, which are restored with the domains.
type sumTracker struct {
	set      *kernel.Propagators
	declared []csp.Interval
	// Each variable has two cells from seenCell on, for how far its bounds had
	// moved when they were last added up. The propagators' begin at firstCell.
	seenCell, firstCell int
	// visits counts the shares that have been updated, and not yet booked as work.
	visits int
}

func newSumTracker(d *kernel.Domains, net *kernel.Network, set *kernel.Propagators, firstCell int) sumTracker {
	t := sumTracker{set: set, firstCell: firstCell}
	if !set.Tracks() {
		return t
	}
	t.declared, t.seenCell = make([]csp.Interval, d.Vars()), d.AddCells(2*d.Vars())
	for v := range t.declared {
		if t.declared[v] = (csp.Interval{Max: 1}); v < net.Vars() {
			t.declared[v] = csp.Interval{Min: net.Declared().Min(v), Max: net.Declared().Max(v)}
		}
	}
	return t
}

// follow brings the sums up to date with a variable's bounds.
func (t *sumTracker) follow(d *kernel.Domains, v int, q *queue) {
	ofMin, ofMax := t.set.SharesOf(v)
	if len(ofMin) > 0 {
		t.raise(d, t.seenCell+2*v, d.Min(v)-t.declared[v].Min, ofMin, q)
	}
	if len(ofMax) > 0 {
		t.raise(d, t.seenCell+2*v+1, t.declared[v].Max-d.Max(v), ofMax, q)
	}
}

func (t *sumTracker) raise(d *kernel.Domains, seenCell, moved int, shares []kernel.Share, q *queue) {
	step := int64(moved) - d.Cell(seenCell)
	if step == 0 {
		return
	}
	d.SetCell(seenCell, int64(moved))
	t.visits += 2 + len(shares)
	for _, s := range shares {
		cells := t.firstCell + int(s.Cell)
		rise := d.Cell(cells+tracked.Rise) + s.Weight*step
		if d.SetCell(cells+tracked.Rise, rise); rise > d.Cell(cells+tracked.Tolerance) {
			q.push(s.Propagator)
		}
	}
}

// refresh follows every variable, and wakes every sum that is past its tolerance.
func (t *sumTracker) refresh(d *kernel.Domains, q *queue) {
	for v := range t.declared {
		t.follow(d, v, q)
	}
	for i := 0; t.declared != nil && i < len(t.set.List); i++ {
		own := &t.set.List[i]
		if cells := t.firstCell + own.FirstCell; own.Tracked && d.Cell(cells+tracked.Rise) > d.Cell(cells+tracked.Tolerance) {
			q.push(int32(i))
		}
	}
}

// takeWork returns the work done since it was last called.
func (t *sumTracker) takeWork() int {
	work := t.visits / 2
	t.visits = 0
	return work
}
