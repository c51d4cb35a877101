package render

import (
	"cmp"

	"fixpoint/solver"
)

// overviewCell is the side, in a window's units, below which the cells of a
// search show no digits. Thousands of them that keep changing are only noise.
const overviewCell = 17

// paintOverview stands in for a value with a pale tint of its role, and leaves
// strong colour to the cells that keep a search from its solution.
func (p *painter) paintOverview(cell int, c Cell) {
	t, box := &p.theme, p.box(cell)
	base := cmp.Or(p.decorOf(cell).shade, t.Paper)
	switch {
	case c.Flags&(Conflict|Culprit) != 0:
		p.surface.FillRect(box, t.Conflict)
	case c.Flags&Unfilled != 0:
		p.surface.FillRect(box, Mix(base, t.Conflict, 0.55))
	case c.Value == 0 || c.Flags != 0 || c.Heat|c.Doubt != 0: // its shade says more
	case c.Role == solver.Chosen:
		p.surface.FillRect(box, Mix(base, t.Chosen, 0.55))
	case c.Role == solver.Given:
		p.surface.FillRect(box, Mix(base, t.Ink, 0.09))
	case c.Role == solver.Sampled:
		p.surface.FillRect(box, Mix(base, t.Sampled, 0.16))
	default:
		p.surface.FillRect(box, Mix(base, t.Deduced, 0.3))
	}
}
