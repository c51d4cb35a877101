package render

import (
	"fmt"
	"slices"
	"strconv"
)

// A cloneFamily is the areas that are all copies of each other.
type cloneFamily struct {
	areas [][]int
	// turned says that some area is not just another moved along.
	turned bool
}

// planClones gives the areas of a family one colour and one letter, and numbers
// the cells that match if the shapes do not show them. A lone family is grey.
func (p *plan) planClones(clues []clue) {
	families, matching := p.cloneFamilies(clues)
	for i, family := range families {
		hue, share := areaHue(i), 0.24
		if len(families) == 1 {
			hue, share = p.theme.Muted, 0.2
		}
		numbers := map[int]int{}
		for _, area := range family.areas {
			p.tint(translucent(hue, share), area...)
			p.add(inCells, stroked(Mix(hue, p.theme.Ink, 0.2), 0.025, contour(area, p.Side, 0.045)...))
			for _, cell := range area {
				tag, match := cloneLetter(i), matching.root(cell)
				if numbers[match] == 0 {
					numbers[match] = len(numbers) + 1
				}
				if family.turned {
					tag += strconv.Itoa(numbers[match])
				}
				p.tag(tag, cell)
			}
		}
	}
}

// cloneFamilies also returns the sets of cells that are equal.
func (p *plan) cloneFamilies(clues []clue) (families []*cloneFamily, matching disjointSets) {
	var areas []cloneFamily // each on its own
	indexes, related, matching := map[string]int{}, disjointSets{}, disjointSets{}
	indexOf := func(area []int) int {
		key := fmt.Sprint(slices.Sorted(slices.Values(area)))
		if _, known := indexes[key]; !known {
			indexes[key], areas = len(areas), append(areas, cloneFamily{areas: [][]int{area}})
		}
		return indexes[key]
	}
	for _, c := range clues {
		half := (len(c.Cells) + 1) / 2
		first, second := c.Cells[:half], c.Cells[half:]
		a, b := indexOf(first), indexOf(second)
		related.join(a, b)
		for k := range second {
			matching.join(first[k], second[k])
			if p.square(second[k]).Sub(p.square(first[k])) != p.square(second[0]).Sub(p.square(first[0])) {
				areas[a].turned = true
			}
		}
	}
	byRoot := map[int]*cloneFamily{}
	for i, area := range areas {
		family := byRoot[related.root(i)]
		if family == nil {
			family = new(cloneFamily)
			byRoot[related.root(i)], families = family, append(families, family)
		}
		family.areas, family.turned = append(family.areas, area.areas...), family.turned || area.turned
	}
	return families, matching
}

// disjointSets maps a number to its parent. One without a parent is a root.
type disjointSets map[int]int

func (d disjointSets) root(i int) int {
	if parent, ok := d[i]; ok {
		d[i] = d.root(parent)
		return d[i]
	}
	return i
}

func (d disjointSets) join(a, b int) {
	if a, b = d.root(a), d.root(b); a != b {
		d[b] = a
	}
}

// cloneLetter counts a, b, …, z, aa, ab.
func cloneLetter(i int) string {
	letter := string(rune('a' + i%26))
	if i < 26 {
		return letter
	}
	return cloneLetter(i/26-1) + letter
}
