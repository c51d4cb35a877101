package render

import (
	"cmp"
	"image"
	"image/color"
	"slices"
	"unicode/utf8"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// A plan is what can be worked out from a grid's rules and a theme alone.
type plan struct {
	sudoku.Puzzle
	theme   Theme
	colours palette
	hint    hintPlan
	// labels holds each value's symbol, and digits the length of a usual one.
	labels []string
	digits int
	// outlines holds each cell's cages, and sums those whose sum is written in it.
	outlines [][]*outline
	sums     map[int][]*outline
	// deepest is the innermost layer that has an outline.
	deepest int
	// hasRegions says that some cell is in a jigsaw region.
	hasRegions bool
	// decor is nil until some cell has any.
	decor   []decor
	figures []figure
	// everyFigure and byRow point into figures, in the order of painting.
	everyFigure []*figure
	byRow       [][]*figure
}

// A decor is what rules and drawings do to the inside of one cell.
type decor struct {
	// shade takes the place of the paper, and ground is the colour of the figure that
	// values are hardest to read on. Each may be zero.
	shade, ground color.RGBA
	// crossed says that some thin or strong figure may run under the text.
	crossed bool
	// tags tell shaded areas apart, and allowed lists the given pencil marks.
	tags, allowed []string
	// crowded is how far figures on the cell's edges reach into it.
	crowded float64
	// cornered says that a quadruple takes the corner where a sum would go.
	cornered bool
}

// A clue is a rule with its highlights.
type clue struct {
	rule.Rule
	flags RuleFlags
}

// planners draw all the clues of one kind. Lines and outside clues make room for
// those of other kinds, so they are planned together, by shape. Cages have outlines
// of their own, and the other switches have nothing on the grid.
var planners = map[rule.Kind]func(*plan, []clue){
	rule.FallingDiagonal: each((*plan).planDiagonal),
	rule.RisingDiagonal:  each((*plan).planDiagonal),
	rule.Odd:             each((*plan).planParity),
	rule.Even:            each((*plan).planParity),
	rule.Minimum:         (*plan).planExtrema,
	rule.Maximum:         (*plan).planExtrema,
	rule.PencilMarks:     each((*plan).planPencilMarks),
	rule.RowIndexer:      each((*plan).planIndexer),
	rule.ColumnIndexer:   each((*plan).planIndexer),
	rule.BoxIndexer:      each((*plan).planIndexer),
	rule.Quadruple:       (*plan).planQuadruples,
	rule.ExtraRegion:     (*plan).planExtraRegions,
	rule.Clone:           (*plan).planClones,
}

func each(planOne func(*plan, clue)) func(*plan, []clue) {
	return func(p *plan, clues []clue) {
		for _, c := range clues {
			planOne(p, c)
		}
	}
}

func newPlan(g Grid, theme Theme) *plan {
	p := &plan{Puzzle: g.Puzzle, theme: theme, colours: theme.cellColours(), labels: make([]string, g.Puzzle.Side+1)}
	symbols := g.Alphabet()
	for v := 1; v <= p.Side; v++ {
		p.labels[v] = symbols.Format(v)
	}
	p.digits = utf8.RuneCountInString(p.labels[min(p.Side, 99)])
	p.planHint(g.Hint)
	p.hasRegions = slices.ContainsFunc(p.Regions, func(region int) bool { return region != sudoku.NoRegion })

	byKind, byShape := map[rule.Kind][]clue{}, map[rule.Shape][]clue{}
	for _, c := range g.clues() {
		shape := min(c.Kind.Shape(), rule.Outside)
		byKind[c.Kind], byShape[shape] = append(byKind[c.Kind], c), append(byShape[shape], c)
		p.planAreaHalo(c)
	}
	for _, kind := range rule.Kinds() {
		if planKind := planners[kind]; planKind != nil && len(byKind[kind]) > 0 {
			planKind(p, byKind[kind])
		}
	}
	p.planPairs(byShape[rule.Pair])
	p.planLines(byShape[rule.Line])
	p.planOutside(byShape[rule.Outside], g.OpenMargin, g.MarginCursor)
	p.planCages(append(ruleCages(byKind[rule.Cage]), p.planDrawings()...))
	p.indexFigures()
	return p
}

// clues lists the rules and the draft, which looks selected.
func (g Grid) clues() []clue {
	var clues []clue
	for i, r := range g.Puzzle.AllRules() {
		clues = append(clues, clue{r, g.RuleFlags[i]})
	}
	if len(g.Draft.Cells) > 0 || g.Draft.Kind.Known() && g.Draft.Kind.Shape() == rule.Switch {
		clues = append(clues, clue{g.Draft, RuleSelected})
	}
	return clues
}

// decorate returns a cell's decor, to be changed.
func (p *plan) decorate(cell int) *decor {
	if p.decor == nil {
		p.decor = make([]decor, p.Side*p.Side)
	}
	return &p.decor[cell]
}

var noDecor decor

// decorOf returns a cell's decor, to be read.
func (p *plan) decorOf(cell int) *decor {
	if p.decor == nil {
		return &noDecor
	}
	return &p.decor[cell]
}

// tint lays a translucent colour over the shade of some cells.
func (p *plan) tint(c color.NRGBA, cells ...int) {
	for _, cell := range cells {
		decor := p.decorate(cell)
		decor.shade = p.theme.behindValues(flatten(c, cmp.Or(decor.shade, p.theme.Paper)), minContrast+1)
	}
}

// crowd keeps the small text of some cells so far from their edges.
func (p *plan) crowd(reach float64, cells ...int) {
	for _, cell := range cells {
		decor := p.decorate(cell)
		decor.crowded = max(decor.crowded, reach)
	}
}

func (p *plan) square(cell int) image.Point { return image.Pt(cell%p.Side, cell/p.Side) }

func (p *plan) middles(cells []int) []Point {
	points := make([]Point, len(cells))
	for i, cell := range cells {
		points[i] = middleOf(p.square(cell))
	}
	return points
}

func (p *plan) labelsOf(values []int) []string {
	labels := make([]string, len(values))
	for i, v := range slices.Sorted(slices.Values(values)) {
		labels[i] = p.labels[v]
	}
	return labels
}

// unusual reports whether a rule's number is one that its sentence does not imply.
func (p *plan) unusual(r rule.Rule) bool {
	numbers, _ := r.Kind.Numbers(p.Side)
	return r.Number != numbers.Default
}
