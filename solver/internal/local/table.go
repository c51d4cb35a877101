package local

import (
	"math"
	"slices"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// barred is the change of cost of a neighbour that may not be taken.
const barred = math.MaxInt64

// MaxNeighbours is the most neighbours that a full table may hold.
const MaxNeighbours = 1 << 21

// Neighbours counts the neighbours of a sample in a network's first domains. Wide
// domains have more than an integer can count.
func Neighbours(net *kernel.Network) (count float64) {
	s := newStructure(net, false)
	for _, g := range s.groups {
		count += float64(len(g.Vars)) * float64(len(g.Vars)-1) / 2
	}
	for v := range net.Vars() {
		switch g, others := s.permutationOf(v), float64(net.Declared().Size(v)-1); {
		case g == nil && !s.derived(v), g != nil && g.kind == sequence:
			count += others
		case g != nil && g.kind != permutation:
			count += 2 * others
		}
	}
	return count
}

// A table holds every neighbour of the sample with its change of cost. Each
// free variable has a row: its swaps with later variables, and then its other choices.
type table struct {
	built   bool
	entries []neighbour
	rows    []int
	// open counts the entries that are not barred, and better those that lower the cost.
	open, better int
	// weighed is set once the sample's neighbours have gone into the lane's counters.
	weighed bool
	// byValue is set when a move alters only the swaps that involve its two
	// values. So it is in a Sudoku, which saves a factor of about Side/4.
	byValue bool
	// Places before next are up to date. If all is not set, so are those that
	// hold neither of the touched values.
	next    int
	all     bool
	touched [2]int
	// priced counts the neighbours that are done at the place next.
	priced int
}

// moved marks what a move between two values has put out of date.
func (t *table) moved(value, other int) {
	t.all = !t.byValue || t.next < len(t.rows)
	t.next, t.priced, t.touched, t.weighed = 0, 0, [2]int{value, other}, false
}

func (t *table) set(i int, n neighbour) {
	old := t.entries[i].delta
	t.open += oneIf(n.delta != barred) - oneIf(old != barred)
	t.better += oneIf(n.delta < 0) - oneIf(old < 0)
	t.entries[i] = n
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// atMinimum reports whether the table, which must be up to date, is that of a
// local minimum: there are neighbours, and none has a lower cost.
func (t *table) atMinimum() bool { return t.open > 0 && t.better == 0 }

// count adds an up-to-date table to the lane's counters, once for each visit to a sample.
func (t *table) count(l *gi.Lane) {
	if !t.weighed {
		t.weighed = true
		l.Evaluations += int64(t.open)
		l.LocalMinima += int64(oneIf(t.atMinimum()))
	}
}

// refresh brings the table up to date, and reports whether the budget sufficed.
func (p *Path) refresh(l *gi.Lane) bool {
	t := &p.table
	if !t.built {
		p.buildTable(l)
	}
	for ; t.next < len(p.free); t.next++ {
		if !t.all && !slices.Contains(t.touched[:], p.values[p.free[t.next]]) {
			continue
		}
		if !l.HasBudget() || !p.refreshPlace(l, t.next) {
			return false
		}
		l.Spend(p.takeEffort())
	}
	return true
}

func (p *Path) buildTable(l *gi.Lane) {
	t, size := &p.table, 0
	t.rows = t.rows[:0]
	for place := range p.free {
		t.rows = append(t.rows, size)
		size += max(p.blockOf(place).end-place-1, 0) + p.ownChoices(l.Domains, place)
	}
	t.entries = slices.Grow(t.entries[:0], size)[:size]
	clear(t.entries)
	t.open, t.better, t.weighed = size, 0, false
	t.byValue = !p.CountViolated && p.unitsOnly && len(p.blockAt) == len(p.free) &&
		!slices.ContainsFunc(l.Net.Units, func(u kernel.Unit) bool { return !u.Plain })
	t.built, t.all, t.next, t.priced = true, true, 0, 0
}

// refreshPlace prices a variable's own choices and then its swaps, and reports
// whether it has finished.
func (p *Path) refreshPlace(l *gi.Lane, place int) bool {
	t, d, b := &p.table, l.Domains, p.blockOf(place)
	own, choices := t.rows[place]+max(b.end-place-1, 0), p.ownChoices(d, place)
	for ; t.priced < choices; t.priced++ {
		if p.mustPause(l) {
			return false
		}
		n := p.choice(d, place, b.end-b.start+t.priced)
		if p.stays(n) {
			n.delta = barred
		}
		t.set(own+t.priced, n)
	}
	first := b.start
	if t.all { // the earlier places have priced their swaps with this one
		first = place
	}
	for partner := first + t.priced - choices; partner < b.end; partner, t.priced = partner+1, t.priced+1 {
		if p.mustPause(l) {
			return false
		}
		if earlier, later := min(place, partner), max(place, partner); earlier < later {
			t.set(t.rows[earlier]+later-earlier-1, p.choice(d, earlier, later-b.start))
		}
	}
	t.priced = 0
	return true
}
