package local

import (
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// A matcher draws a permutation inside reduced domains, as a random matching.
// Values are numbered from the unit's lowest.
type matcher struct {
	lowest   int
	owners   []int32
	seen     []bool
	unplaced []int32
}

// permute gives each variable of a unit its own value, and reports whether
// that can be done. With repair, it keeps the present values where it can.
func (m *matcher) permute(l *gi.Lane, unit *kernel.Unit, values []int, repair bool) bool {
	d := l.Domains
	m.lowest = unit.First - int(unit.Shifts[0])
	m.owners, m.unplaced = m.owners[:0], m.unplaced[:0]
	for range unit.Size {
		m.owners = append(m.owners, kernel.None)
	}
	for _, v := range unit.Vars {
		if !d.Fixed(int(v)) {
			m.unplaced = append(m.unplaced, v)
		} else if !m.claim(d, v, d.Min(int(v))) {
			return false
		}
	}
	for i := range m.unplaced {
		j := l.Random.IntN(i + 1)
		m.unplaced[i], m.unplaced[j] = m.unplaced[j], m.unplaced[i]
	}
	if !repair {
		m.deal(values)
	}
	if !m.match(l, values) {
		return false
	}
	for i, v := range m.owners {
		values[v] = m.lowest + i
	}
	return true
}

// deal hands out the unclaimed values, whether they fit or not.
func (m *matcher) deal(values []int) {
	dealt := 0
	for i, owner := range m.owners {
		if owner == kernel.None {
			values[m.unplaced[dealt]] = m.lowest + i
			dealt++
		}
	}
}

// match lets each open variable keep its value if it can, and finds room for the rest.
func (m *matcher) match(l *gi.Lane, values []int) bool {
	misfits := m.unplaced[:0]
	for _, v := range m.unplaced {
		if !m.claim(l.Domains, v, values[v]) {
			misfits = append(misfits, v)
		}
	}
	for _, v := range misfits {
		m.seen = append(m.seen[:0], make([]bool, len(m.owners))...)
		if !m.augment(l, v) {
			return false
		}
	}
	return true
}

func (m *matcher) claim(d *kernel.Domains, v int32, value int) bool {
	if !d.Has(int(v), value) || m.owners[value-m.lowest] != kernel.None {
		return false
	}
	m.owners[value-m.lowest] = v
	return true
}

// augment finds v a free value, or else one whose owner can move on.
func (m *matcher) augment(l *gi.Lane, v int32) bool {
	size := l.Domains.Size(int(v))
	first := l.Random.IntN(size)
	l.Spend(size)
	for _, displace := range [...]bool{false, true} {
		for k := range size {
			i := l.Domains.Nth(int(v), (first+k)%size) - m.lowest
			owner := m.owners[i]
			if owner != kernel.None && (!displace || m.seen[i]) {
				continue
			}
			if m.seen[i] = true; owner == kernel.None || m.augment(l, owner) {
				m.owners[i] = v
				return true
			}
		}
	}
	return false
}
