package render

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"fixpoint/internal/flatoutput"
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc"
	"fixpoint/solver/problems"
)

// A board shows no more than so many variables, in so many blocks.
const maxBoardCells, maxBlocks = 250_000, 2500

// A board is the scene of a model: its outputs, in blocks of cells.
type board struct {
	model   *csp.Model
	outputs []flatzinc.Output
	blocks  []block
	// shown of all the outputs' cells are in a block.
	shown, cells int
	// declared holds the first domains that are not the model's intervals.
	declared map[int]domain
	// definitions holds the constraints that give hidden variables their values.
	definitions map[int]csp.Constraint
	// objective is the name of the model's, if it has one.
	objective string
	// colouring says that the values are a graph's colours.
	colouring bool
	// arrangedFor is the size of the stage and of text that the blocks have their places for.
	arrangedFor [3]float64
}

// A block is a single variable, an array, or the whole or a part of a matrix.
type block struct {
	output *flatzinc.Output
	// heading names it, and vars holds the output's from offset on.
	heading string
	offset  int
	vars    []int
	// The first row and column have the indexes firstRow and firstColumn.
	rows, columns, firstRow, firstColumn int
	// aspect is a cell's width over its height.
	aspect float64
	placement
}

func (b *block) dimensions() int { return len(b.output.Indexes) }

func newBoard(model *csp.Model, outputs []flatzinc.Output) *board {
	b := &board{model: model, outputs: slices.Clone(outputs)}
	b.findDefinitions()
	b.nameObjective()
	b.findDeclared()
	// Single variables go first, where they share rows.
	slices.SortStableFunc(b.outputs, func(x, y flatzinc.Output) int { return cmp.Compare(min(len(x.Indexes), 1), min(len(y.Indexes), 1)) })
	for i := range b.outputs {
		b.add(&b.outputs[i])
	}
	return b
}

// newVertexBoard is for a graph that is too large to lay out.
func newVertexBoard(g problems.Graph) *board {
	model := &csp.Model{Rules: &csp.Rules{}}
	vertices := flatzinc.Output{Name: "colour", Indexes: []csp.Interval{{Min: 1, Max: g.Vertices}}, Vars: make([]int, g.Vertices)}
	for v := range vertices.Vars {
		vertices.Vars[v] = v
	}
	outputs := []flatzinc.Output{vertices}
	if g.Colours == 0 {
		model.Objective, outputs = &csp.Objective{Var: g.Vertices}, append(outputs, flatzinc.Output{Name: "colours", Vars: []int{g.Vertices}})
	}
	b := newBoard(model, outputs)
	b.colouring = true
	return b
}

func (b *board) findDefinitions() {
	named := make([]bool, len(b.model.Variables))
	for _, output := range b.outputs {
		for _, v := range output.Vars {
			if v < len(named) {
				named[v] = true
			}
		}
	}
	b.definitions = map[int]csp.Constraint{}
	for _, d := range b.model.Definitions {
		if !named[d.Var] {
			b.definitions[d.Var] = b.model.Constraints[d.Constraint]
		}
	}
}

// nameObjective puts the objective first, in a tile of its own.
func (b *board) nameObjective() {
	if b.model.Objective == nil {
		return
	}
	tile := flatzinc.Output{Name: "objective", Vars: []int{b.model.Objective.Var}}
	for i, output := range b.outputs {
		if at := slices.Index(output.Vars, tile.Vars[0]); at >= 0 {
			if tile.Name, tile.Bool = flatoutput.Element(output, at), output.Bool; len(output.Indexes) == 0 {
				b.outputs = slices.Delete(b.outputs, i, i+1)
				break
			}
		}
	}
	b.objective, b.outputs = tile.Name, slices.Insert(b.outputs, 0, tile)
}

func (b *board) findDeclared() {
	b.declared = map[int]domain{}
	for _, listing := range b.model.Sparse {
		b.declared[listing.Var] = listedDomain(slices.Sorted(slices.Values(listing.Values)))
	}
	for _, hole := range b.model.Excluded {
		d := b.declaredDomain(hole.Var)
		if values := d.candidates(); values != nil || d.values != nil {
			if values == nil {
				values = d.values
			}
			d = listedDomain(slices.DeleteFunc(values, func(value int) bool { return value == hole.Value }))
		} else {
			d.size--
		}
		b.declared[hole.Var] = d
	}
	for _, given := range b.model.Givens {
		b.declared[given.Var] = wholeDomain(csp.Interval{Min: given.Value, Max: given.Value})
	}
}

// declaredDomain is empty for a variable that the model does not list.
func (b *board) declaredDomain(v int) domain {
	if d, has := b.declared[v]; has || v >= len(b.model.Variables) {
		return d
	}
	return wholeDomain(b.model.Variables[v])
}

// add cuts an output into blocks: a matrix for each value of its leading indexes,
// and a very tall one into several.
func (b *board) add(output *flatzinc.Output) {
	b.cells += len(output.Vars)
	whole, last := block{output: output, rows: 1, columns: 1, aspect: b.aspectOf(output)}, len(output.Indexes)-1
	if last >= 0 {
		whole.firstColumn, whole.columns = output.Indexes[last].Min, wholeDomain(output.Indexes[last]).size
	}
	if last >= 1 {
		whole.firstRow, whole.rows = output.Indexes[last-1].Min, wholeDomain(output.Indexes[last-1]).size
	}
	mostRows := whole.rows
	for mostRows > longestSide && float64(mostRows) > 2*whole.aspect*float64(whole.columns*ceilDiv(whole.rows, mostRows)) {
		mostRows = ceilDiv(mostRows, 2)
	}
	for offset := 0; offset < len(output.Vars) && b.shown < maxBoardCells && len(b.blocks) < maxBlocks; {
		part, row, room := whole, offset/whole.columns%whole.rows, maxBoardCells-b.shown
		part.columns = min(whole.columns, room)
		part.offset, part.firstRow, part.rows = offset, whole.firstRow+row, min(mostRows, whole.rows-row, ceilDiv(room, part.columns))
		part.vars = output.Vars[offset:][:part.rows*part.columns]
		part.heading = flatoutput.Matrix(*output, offset)
		b.blocks, b.shown, offset = append(b.blocks, part), b.shown+len(part.vars), offset+len(part.vars)
	}
}

// aspectOf makes cells wide enough for their values, within reason.
func (b *board) aspectOf(output *flatzinc.Output) float64 {
	digits := 1
	for _, v := range output.Vars {
		d := b.declaredDomain(v)
		digits = max(digits, digitCount(d.Min), digitCount(d.Max))
	}
	aspect := min(max(0.3*float64(digits)+0.2, 1), 2.2)
	if len(output.Indexes) == 0 {
		return min(max(1.5, 1.2*aspect, 0.2*TextStyle{Size: 1.6}.Width(output.Name)), 4)
	}
	return aspect
}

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
			if k.conflict(v) || k.marks[v]&Conflict != 0 || b.declaredDomain(v).size == 1 {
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
	if b.shown < b.cells {
		caption = append(caption, fmt.Sprintf("The first %s of %s are shown.", words.Grouped(b.shown), words.GroupedCount(b.cells, "variable")))
	}
	return caption
}

// cell returns a variable's look and any value. One that could never have another is given.
func (b *board) cell(k *sketch, v int) (look Cell, value int) {
	look = k.look(v)
	if d := b.declaredDomain(v); d.size == 1 {
		look.Role = solver.Given
		return look, d.Min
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
		text := flatoutput.Element(*part.output, part.offset+cell)
		look, value := b.cell(k, part.vars[cell])
		switch d, known := b.domain(k, part.vars[cell]); {
		case look.Role != solver.Undecided:
			text += " = " + flatoutput.Value(*part.output, value)
		case known && part.output.Bool && d.size == 2:
			text += " may be false or true"
		case known:
			text += " " + d.sentence()
		}
		return text + remarks(look)
	}
	return ""
}
