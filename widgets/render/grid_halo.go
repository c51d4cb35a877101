package render

import (
	"image/color"

	"fixpoint/solver/sudoku/rule"
)

// A halo shows a rule's flags, in the colours that the same flags have on a cell.

// halo returns the look of the most pressing flag, if there is one.
func (t *Theme) halo(flags RuleFlags) (colour color.RGBA, dashed, ok bool) {
	switch {
	case flags&RuleSelected != 0 && flags&(RuleBroken|RuleCulprit) != 0:
		return Mix(t.Accent, t.Conflict, 0.65), false, true
	case flags&RuleSelected != 0:
		return t.Accent, false, true
	case flags&(RuleBroken|RuleCulprit) != 0:
		return t.Conflict, false, true
	}
	return t.Notice, true, flags&RuleRedundant != 0
}

func haloStroke(colour color.RGBA, width float64, dashed bool, paths ...[]Point) shape {
	if !dashed {
		return stroked(colour, width, paths...)
	}
	var strokes [][]Point
	for _, path := range paths {
		switch {
		case len(path) == 1:
			strokes = append(strokes, path)
		case path[1].minus(path[0]).length() < 0.1: // a curve, in many short steps
			for i := 0; i+2 < len(path); i += 5 {
				strokes = append(strokes, path[i:i+3])
			}
		default:
			strokes = append(strokes, dashes(path, max(0.25, 1.6*width), 0.1)...)
		}
	}
	return stroked(colour, width, strokes...)
}

// planLineHalo edges the shapes of a line.
func (p *plan) planLineHalo(flags RuleFlags, shapes []shape) {
	colour, dashed, ok := p.theme.halo(flags)
	if !ok {
		return
	}
	for _, s := range shapes {
		p.add(halos, haloStroke(p.theme.behindValues(colour, minContrast), s.width+0.09, dashed, s.paths...))
	}
}

// planRingHalo rings a clue that stands on an edge or a corner.
func (p *plan) planRingHalo(flags RuleFlags, at Point, radius float64) {
	if colour, dashed, ok := p.theme.halo(flags); ok {
		p.add(onEdges, haloStroke(colour, 0.05, dashed, circle(at, radius+0.06)))
	}
}

// planAreaHalo outlines the cells of a rule that has no line or spot of its own.
func (p *plan) planAreaHalo(c clue) {
	colour, dashed, ok := p.theme.halo(c.flags)
	if shape := c.Kind.Shape(); ok && (shape == rule.Cell || shape == rule.Group || shape == rule.Copies) {
		p.add(thinLines, haloStroke(colour, 0.05, dashed, contour(c.Cells, p.Side, 1.5/dashesPerCell)...))
	}
}
