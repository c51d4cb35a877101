package widgets

import "slices"

// A gridSelection is a cursor and any number of selected cells.
type gridSelection struct {
	cursor int
	// chosen is sorted. While it is empty, the cursor's cell stands in for it.
	chosen []int
}

func (s *gridSelection) cells() []int {
	if len(s.chosen) == 0 {
		return []int{s.cursor}
	}
	return slices.Clone(s.chosen)
}

func (s *gridSelection) collapse() { s.chosen = nil }

func (s *gridSelection) has(cell int) bool {
	_, found := slices.BinarySearch(s.chosen, cell)
	return found
}

func (s *gridSelection) add(cells ...int) {
	for _, cell := range cells {
		if at, found := slices.BinarySearch(s.chosen, cell); !found {
			s.chosen = slices.Insert(s.chosen, at, cell)
		}
	}
}

func (s *gridSelection) toggle(cell int) {
	if at, found := slices.BinarySearch(s.chosen, cell); found {
		s.chosen = slices.Delete(s.chosen, at, at+1)
	} else {
		s.add(cell)
	}
}
