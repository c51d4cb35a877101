package render

import (
	"cmp"
	"slices"

	"fixpoint/internal/flatoutput"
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
	enums   map[string]flatoutput.Enums
	blocks  []block
	// shown of all the outputs' cells are in a block.
	shown, cells int
	// declared holds the first domains that are not the model's intervals.
	declared map[int]domain
	constant []bool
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
	enums  flatoutput.Enums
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

func newBoard(model *csp.Model, outputs []flatzinc.Output, enums map[string]flatoutput.Enums) *board {
	b := &board{model: model, enums: enums, outputs: slices.Clone(outputs)}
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
	b := newBoard(model, outputs, nil)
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
	b.objective = "the objective"
	for i, output := range b.outputs {
		if at := slices.Index(output.Vars, tile.Vars[0]); at >= 0 {
			tile.Name, tile.Bool = flatoutput.Element(output, at), output.Bool
			if b.objective = tile.Name; len(output.Indexes) == 0 {
				b.outputs = slices.Delete(b.outputs, i, i+1)
				break
			}
		}
	}
	b.outputs = slices.Insert(b.outputs, 0, tile)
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
	b.constant = make([]bool, len(b.model.Variables))
	for v := range b.constant {
		b.constant[v] = b.declaredDomain(v).size == 1
	}
}

func (b *board) isConstant(v int) bool { return v < len(b.constant) && b.constant[v] }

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
	whole, last := block{output: output, enums: b.enums[output.Name], rows: 1, columns: 1, aspect: b.aspectOf(output)}, len(output.Indexes)-1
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
	// A letter takes less room than a digit, as names are written smaller.
	enums := b.enums[output.Name]
	digits = max(digits, longestMember(enums.Values)*4/5, longestMember(enums.Index(len(output.Indexes)-1))*3/5)
	aspect := min(max(0.3*float64(digits)+0.2, 1), 2.2)
	if len(output.Indexes) == 0 {
		return min(max(1.5, 1.2*aspect, 0.2*TextStyle{Size: 1.6}.Width(output.Name)), 4)
	}
	return aspect
}

// longestMember counts the letters of an enum's, up to as many as a label has room for.
func longestMember(e flatoutput.Enum) (letters int) {
	const most = 10
	for _, member := range e {
		letters = max(letters, min(len(member), most))
	}
	return letters
}

func (b *block) rowEnum() flatoutput.Enum    { return b.enums.Index(b.dimensions() - 2) }
func (b *block) columnEnum() flatoutput.Enum { return b.enums.Index(b.dimensions() - 1) }
