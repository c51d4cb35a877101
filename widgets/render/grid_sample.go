package render

import (
	"image"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// DrawKind draws a small picture of a kind of rule, in the middle of an area. It
// is clear from about 40 units across. A switch shows values that it forbids.
func DrawKind(s Surface, area Rect, kind rule.Kind, theme Theme) {
	g := sampleOf(kind)
	p := g.painter(s, area, theme)
	p.border /= 2
	p.paint(g.Cells, image.Rect(0, 0, p.Side, p.Side))
	for _, cell := range switchSamples[kind].struck {
		box := p.box(cell).Inset(p.size * 0.16)
		drawShape(s, stroked(theme.Conflict, p.size/14, []Point{{box.X, box.Y + box.H}, {box.X + box.W, box.Y}}), theme.Paper)
	}
}

// A switchSample has the value 1 in one cell, and strikes out a value in others.
type switchSample struct {
	side, cell int
	struck     []int
	value      int
	// symbols make the values look like those of a 9×9.
	symbols sudoku.Symbols
}

var switchSamples = map[rule.Kind]switchSample{
	rule.AntiKnight:     {3, 6, []int{1, 5}, 1, "567"},
	rule.AntiKing:       {3, 4, []int{0, 2, 6, 8}, 1, "567"},
	rule.DisjointGroups: {4, 0, []int{2, 8, 10}, 1, "5678"},
	rule.NonConsecutive: {2, 0, []int{1, 2}, 2, "56"},
	rule.NegativeRatio:  {2, 0, []int{1, 2}, 2, "36"},
	rule.NegativeXV:     {2, 0, []int{1, 2}, 2, "37"},
}

// sampleOf returns a grid of a few cells with one rule of a kind.
func sampleOf(kind rule.Kind) Grid {
	if sample, ok := switchSamples[kind]; ok {
		return sample.grid(kind)
	}
	side, cells := 2, []int{0, 1}
	switch kind.Shape() {
	case rule.Switch:
		side, cells = 3, nil
	case rule.Cell:
		cells = []int{0}
	case rule.Corner:
		cells = []int{0, 1, 2, 3}
	case rule.Group:
		cells = []int{0, 1, 2}
	case rule.Copies:
		side, cells = 3, []int{0, 3, 5, 8}
	case rule.Line:
		side, cells = 3, []int{6, 3, 1, 2, 5}
	case rule.OutsideDiagonal:
		cells = []int{0, 3}
	}
	if kind == rule.Minimum || kind == rule.Maximum { // only inner edges are marked
		side, cells = 3, []int{4}
	}
	return NewGrid(sudoku.NewLatin(side).Adding(sampleRule(kind, side, cells...)), nil, sudoku.Numbers)
}

// sampleRule returns a rule with a number or values that look like those of a 9×9.
func sampleRule(kind rule.Kind, side int, cells ...int) rule.Rule {
	r := rule.New(kind, side, cells...)
	switch {
	case kind.HasValues():
		r.Values = []int{1, 2}
	case kind == rule.Skyscraper:
		r.Number = 3
	case kind == rule.Cage || kind.Shape().InMargin():
		r.Number = 15
	}
	return r
}

func (s switchSample) grid(kind rule.Kind) Grid {
	p := sudoku.NewLatin(s.side)
	switch kind {
	case rule.DisjointGroups:
		p = sudoku.New(sudoku.Box{Rows: 2, Columns: 2})
	case rule.NegativeRatio:
		p = p.Adding(rule.New(rule.Ratio, s.side, 1, 3))
	case rule.NegativeXV:
		p = p.Adding(rule.New(rule.XV, s.side, 1, 3))
	}
	g := NewGrid(p, nil, s.symbols)
	g.Cells[s.cell] = Cell{Value: 1, Role: solver.Given}
	for _, cell := range s.struck {
		g.Cells[cell] = Cell{Value: s.value}
	}
	return g
}
