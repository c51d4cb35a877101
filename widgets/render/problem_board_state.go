package render

import (
	"fmt"
	"math"

	"fixpoint/internal/flatoutput"
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc"
)

// passConflictsOn marks what a hidden variable in conflict is computed from: the
// broken constraint is in truth one on those.
func (b *board) passConflictsOn(k *sketch) {
	var hidden []int
	for v, conflict := range k.state.Conflicts {
		if conflict && b.definitions[v] != nil {
			hidden = append(hidden, v)
		}
	}
	for i := 0; i < len(hidden); i++ {
		for _, v := range b.definitions[hidden[i]].Scope() {
			if k.conflict(v) || k.marks[v]&Conflict != 0 || b.isConstant(v) {
				continue
			}
			if k.marks[v] |= Conflict; b.definitions[v] != nil {
				hidden = append(hidden, v)
			}
		}
	}
}

func (b *board) drawBackdrop(*sketch, camera) {}

func (b *board) draw(k *sketch, view camera) (caption []string) {
	b.arrange(view)
	b.passConflictsOn(k)
	shaded, ranges := false, map[*flatzinc.Output]csp.Interval{}
	for i := range b.blocks {
		d := blockDrawing{k, b, &b.blocks[i], view, b.blocks[i].shownBy(view)}
		if !d.box.overlaps(view.seen) {
			continue
		}
		if d.drawLabels(); d.readable() {
			d.drawCells()
			continue
		}
		if _, has := ranges[d.output]; !has {
			ranges[d.output] = b.rangeOf(k, d.output)
		}
		d.drawShades(ranges[d.output])
		shaded = shaded || ranges[d.output].Min < ranges[d.output].Max
	}
	if b.shown < b.cells {
		caption = append(caption, fmt.Sprintf("The first %s of %s are shown.", words.Grouped(b.shown), words.GroupedCount(b.cells, "variable")))
	}
	if b.model.Objective != nil {
		caption = append(caption, k.progress(b.objective, *b.model.Objective))
	}
	switch {
	case b.colouring:
		caption = append(caption, "Too many vertices to draw the edges.")
	case b.cells == 0:
		caption = append(caption, "The model prints no variable.")
	case shaded:
		caption = append(caption, "Stronger shades are greater values.")
	}
	return caption
}

// cell returns a variable's look and any value. One that could never have another is given.
func (b *board) cell(k *sketch, v int) (look Cell, value int) {
	look = k.look(v)
	if b.isConstant(v) {
		look.Role = solver.Given
		return look, b.declaredDomain(v).Min
	}
	value, _ = k.value(v)
	return look, value
}

// domain is the live one, or before any search the declared one.
func (b *board) domain(k *sketch, v int) (d domain, known bool) {
	if d, known = k.liveDomain(v); known || len(k.state.Sizes) > 0 {
		return d, known
	}
	return b.declaredDomain(v), v < len(b.model.Variables)
}

// rangeOf spans the values that an output has now.
func (b *board) rangeOf(k *sketch, output *flatzinc.Output) csp.Interval {
	values := csp.Interval{Min: math.MaxInt, Max: math.MinInt}
	if output.Bool {
		return csp.Interval{Max: 1}
	}
	for _, v := range output.Vars[:min(len(output.Vars), maxBoardCells)] {
		if look, value := b.cell(k, v); look.Role != solver.Undecided {
			values = csp.Interval{Min: min(values.Min, value), Max: max(values.Max, value)}
		}
	}
	return values
}

func (b *board) describe(k *sketch, view camera, at Point) string {
	b.arrange(view)
	for i := range b.blocks {
		part := &b.blocks[i]
		cell, hit := part.cellAt(part.shownBy(view), at)
		if !hit {
			continue
		}
		b.passConflictsOn(k)
		text := flatoutput.Element(*part.output, part.offset+cell) + part.enums.GlossElement(*part.output, part.offset+cell)
		look, value := b.cell(k, part.vars[cell])
		switch d, known := b.domain(k, part.vars[cell]); {
		case look.Role != solver.Undecided:
			text += " = " + flatoutput.Value(*part.output, value) + part.enums.Values.Gloss(value)
		case known && part.output.Bool && d.size == 2:
			text += " may be false or true"
		case known:
			text += " " + d.sentence() + part.enums.Values.Gloss(d.candidates()...)
		}
		return text + remarks(look)
	}
	return ""
}
