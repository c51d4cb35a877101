package board

import (
	"slices"
	"strings"

	"fixpoint/internal/words"
	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/technique"
)

// CellName names a cell, as in "r4c7".
func (b *Board) CellName(cell int) string { return b.Net.Name(cell) }

// ValueName writes a value in the puzzle's symbols.
func (b *Board) ValueName(value int) string { return b.Net.ValueName(value) }

// UnitName names a unit, as in "row 4".
func (b *Board) UnitName(unit int) string { return b.Units[unit].Name }

// CellNames lists cells, as in "r1c2, r1c3 and r4c2".
func (b *Board) CellNames(cells ...int) string { return list(cells, b.CellName) }

// ValueNames lists values, as in "2 and 7".
func (b *Board) ValueNames(values bitset.Set) string {
	return list(slices.Collect(values.All()), b.ValueName)
}

// UnitNames lists units, as in "row 2 and box 7" or "rows 2 and 7".
func (b *Board) UnitNames(units ...int) string {
	for _, noun := range [...]string{"row", "column"} {
		other := func(unit int) bool { return !strings.HasPrefix(b.UnitName(unit), noun+" ") }
		if len(units) > 1 && !slices.ContainsFunc(units, other) {
			number := func(unit int) string { return strings.TrimPrefix(b.UnitName(unit), noun+" ") }
			return noun + "s " + list(slices.Sorted(slices.Values(units)), number)
		}
	}
	return list(units, b.UnitName)
}

// RuledOut states some eliminations as a clause, as in "r1c2 and r1c3 cannot be 4,
// and r5c5 cannot be 1 or 2".
func (b *Board) RuledOut(eliminations []technique.Candidate) string {
	type group struct {
		cells  []int
		values bitset.Set
	}
	var groups []group
	for _, e := range eliminations {
		var values bitset.Set
		for _, other := range eliminations {
			if other.Cell == e.Cell {
				values = values.Or(bitset.Only(other.Value))
			}
		}
		i := slices.IndexFunc(groups, func(g group) bool { return g.values == values })
		if i < 0 {
			groups = append(groups, group{[]int{e.Cell}, values})
		} else if !slices.Contains(groups[i].cells, e.Cell) {
			groups[i].cells = append(groups[i].cells, e.Cell)
		}
	}
	clauses := make([]string, len(groups))
	for i, g := range groups {
		slices.Sort(g.cells)
		clauses[i] = b.CellNames(g.cells...) + " cannot be " + Either(b.ValueNames(g.values))
	}
	// Each clause may hold lists, so commas would not keep several apart.
	if last := len(clauses) - 1; last > 1 {
		return strings.Join(clauses[:last], "; ") + "; and " + clauses[last]
	}
	return strings.Join(clauses, ", and ")
}

// Either turns a list with "and" into one with "or".
func Either(list string) string {
	if i := strings.LastIndex(list, " and "); i >= 0 {
		return list[:i] + " or " + list[i+len(" and "):]
	}
	return list
}

func list(items []int, name func(int) string) string {
	names := make([]string, len(items))
	for i, item := range items {
		names[i] = name(item)
	}
	return words.List(names)
}
