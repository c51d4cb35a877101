package cluesearch

import "slices"

// Combinations returns one filling for each multiset of values that the cells can
// hold, in ascending order of those multisets. It stops at a limit or after so much
// work, and reports whether there are proved to be no others. A filling has a value
// for each of Cells, from those that candidates gives for it.
//
// A large cage has far more fillings than combinations, so this extends a sorted
// list of values for as long as some filling begins with it.
func (m *Model) Combinations(candidates func(cell int) []int, limit, work int) (fillings [][]int, complete bool) {
	root := m.domains(func(i int) set { return setOf(candidates(m.cells[i])...).and(span(1, m.side)) }, work)
	var extend func(least []int, from int)
	extend = func(least []int, from int) {
		for value := from; value <= m.side && len(fillings) <= limit && *root.work >= 0; value++ {
			longer := append(slices.Clip(least), value)
			switch filling := m.fillFrom(root.clone(), longer); {
			case filling == nil:
			case len(longer) == len(m.cells):
				fillings = append(fillings, filling)
			default:
				extend(longer, value)
			}
		}
	}
	if !slices.Contains(root.sets, set{}) && m.propagate(root) {
		extend(nil, 1)
	}
	return fillings[:min(len(fillings), limit)], len(fillings) <= limit && *root.work >= 0
}

// fillFrom is fill for the fillings whose least values are those of an ascending list.
func (m *Model) fillFrom(d *domains, least []int) []int {
	rest := span(least[len(least)-1], m.side)
	allowed := rest.or(setOf(least...))
	for i := range d.sets {
		if !d.keep(i, allowed) {
			return nil
		}
	}
	return m.place(d, least, make([]bool, len(d.sets)), rest)
}

// place gives each of some values a cell of its own, and fills the others from the
// rest. The greatest goes first, as the others are known to fit without it.
func (m *Model) place(d *domains, values []int, placed []bool, rest set) []int {
	if len(values) == 0 {
		for i := range d.sets {
			if !placed[i] && !d.keep(i, rest) {
				return nil
			}
		}
		return m.fill(d)
	}
	if !m.propagate(d) {
		return nil
	}
	last := len(values) - 1
	for i, domain := range slices.Backward(d.sets) {
		if placed[i] || !domain.has(values[last]) {
			continue
		}
		branch := d.clone()
		branch.sets[i], placed[i] = setOf(values[last]), true
		filling := m.place(branch, values[:last], placed, rest)
		if placed[i] = false; filling != nil {
			return filling
		}
	}
	return nil
}
