package render

import (
	"cmp"
	"image/color"
	"slices"
	"strconv"

	"fixpoint/internal/flatoutput"
	"fixpoint/solver"
	"fixpoint/solver/flatzinc"
	"fixpoint/solver/problems"
)

// A Problem is a picture of one of the problems that are not Sudoku, in its
// natural form: a board, a square, a sequence, a sum, a ranking, a Gantt chart,
// a graph, or a model's variables under their names.
type Problem struct {
	Problem solver.Problem
	// State gives the values, and any roles, conflicts, domains and last step.
	// It may be nil or lack any of them. A value without a role is deduced. One
	// that has ended with an Incumbent shows that.
	State *solver.Snapshot
}

// NewProblem returns the picture of a problem with a solution, or with nil.
func NewProblem(p solver.Problem, values []int) Problem {
	state := &solver.Snapshot{Values: values}
	switch p.(type) {
	case *flatzinc.Model, flatoutput.WithEnums: // only roles tell -1 from no value
		state.Roles = allDeduced(values)
	}
	return Problem{p, state}
}

func allDeduced(values []int) []solver.Role {
	return slices.Repeat([]solver.Role{solver.Deduced}, len(values))
}

// Draw covers an area with paper, and draws the problem as large as fits.
func (p Problem) Draw(s Surface, area Rect, theme Theme) {
	k := newSketch(s, theme, p.State)
	s.FillRect(area, theme.Paper)
	if scene := sceneOf(p.Problem); scene != nil {
		if view := newCamera(area, min(area.W, area.H)/40); view.usable() {
			scene.drawBackdrop(k, view)
			k.drawScene(scene, view)
		}
		return
	}
	area = area.Inset(min(area.W, area.H) * 0.03)
	if area.W < 1 || area.H < 1 {
		return
	}
	switch problem := p.Problem.(type) {
	case problems.Queens:
		k.queens(problem.N, area)
	case problems.Magic:
		k.magic(problem, area)
	case problems.Langford:
		k.langford(problem, area)
	case problems.Sum:
		k.sum(problem, area)
	case problems.Marathon:
		k.marathon(problem, area)
	case problems.Schedule:
		k.schedule(problem, area)
	}
}

// smallestText is the size under which text is left out.
const smallestText = 5

// A sketch draws the variables of a search on a surface.
type sketch struct {
	Surface
	theme Theme
	state *solver.Snapshot
	// marks holds the highlights that State.Conflicts does not.
	marks map[int]Flags
}

func newSketch(s Surface, theme Theme, state *solver.Snapshot) *sketch {
	k := &sketch{s, theme, cmp.Or(state, &solver.Snapshot{}), map[int]Flags{}}
	if k.state.Ended && k.state.Incumbent != nil { // the search itself stands at its last dead end
		k.state = &solver.Snapshot{Values: state.Incumbent, Roles: allDeduced(state.Incumbent), Objective: state.Objective, Bound: state.Bound}
	}
	if step := k.state.Step; step != nil {
		for _, variable := range step.Causes {
			k.marks[variable] = Cause
		}
		for _, variable := range step.Changed {
			k.marks[variable] = Changed
		}
	}
	return k
}

// value returns a variable's value, and whether it has one.
func (k *sketch) value(variable int) (int, bool) { return k.state.Value(variable) }

func (k *sketch) conflict(variable int) bool {
	return variable < len(k.state.Conflicts) && k.state.Conflicts[variable]
}

// domain lists what an open variable may still take, if that is known.
func (k *sketch) domain(variable int) []int {
	if _, known := k.value(variable); known || variable >= len(k.state.Domains) {
		return nil
	}
	return k.state.Domains[variable]
}

// look gives a variable the role and highlights that a grid's cell would have.
func (k *sketch) look(variable int) Cell {
	c := Cell{Flags: k.marks[variable]}
	if _, known := k.value(variable); known {
		c.Role = solver.Deduced
		if variable < len(k.state.Roles) {
			c.Role = k.state.Roles[variable]
		}
	}
	if k.conflict(variable) {
		c.Flags |= Conflict
	}
	return c
}

func (k *sketch) ink(c Cell) color.RGBA { return k.theme.RoleInk(c.Role, c.Flags&Conflict != 0) }

// tint returns the colour of the i-th of several things, or grey in print.
func (k *sketch) tint(i int) color.RGBA {
	if len(k.theme.Tints) == 0 {
		return k.theme.Rule
	}
	return k.theme.Tints[i%len(k.theme.Tints)]
}

// shade fills a box as its highlights ask, and returns a pen to write on it.
func (k *sketch) shade(box Rect, base color.RGBA, c Cell) pen {
	p := pen{surface: k.Surface, theme: &k.theme, shade: k.theme.highlight(base, c)}
	k.FillRect(box, p.shade)
	p.dogEar(box, c)
	return p
}

// tile draws an outlined box with a number in it, sized for so many digits. The
// number of an undecided cell is left out.
func (k *sketch) tile(box Rect, number, digits int, c Cell) pen {
	p := k.shade(box, k.theme.Paper, c)
	Frame(k, box, Stroke{Colour: k.theme.Border, Width: hairline(box.H)})
	if size := valueSize(box.H, digits); c.Role != solver.Undecided && size >= smallestText {
		p.value(box, strconv.Itoa(number), size, c)
	}
	return p
}

// plate is a tile for a label of any width. A split's choice has a heavy frame
// in place of a ring.
func (k *sketch) plate(box Rect, label string, base color.RGBA, c Cell) {
	p, frame := k.shade(box, base, c), Stroke{Colour: k.theme.Border, Width: hairline(box.H)}
	if c.Role == solver.Chosen {
		frame = Stroke{Colour: k.ink(c), Width: max(2, 3*frame.Width)}
	}
	Frame(k, box, frame)
	font := Regular
	if c.Role == solver.Sampled {
		font = Italic
	}
	k.write(label, box.Inset(min(box.W, box.H)*0.1), p.style(k.ink(c), font, box.H*0.55))
}

// write puts a line of text in a box, smaller than asked if it must be.
func (k *sketch) write(text string, box Rect, style TextStyle) {
	style.Size *= min(1, box.W/style.Width(text))
	if style.Size < smallestText {
		return
	}
	at := box.Centre()
	at.X = [...]float64{Centre: at.X, Left: box.X, Right: box.X + box.W}[style.Align]
	k.Text(text, at, style)
}

// caption writes a line at the foot of an area, and returns the rest of it.
func (k *sketch) caption(text string, area Rect) Rect {
	size := min(area.W, area.H) / 32
	rest, foot := area.cutBottom(size * 2)
	foot.Y += size * 0.3
	k.write(text, foot, TextStyle{Colour: k.theme.Muted, Size: size})
	return rest
}

// hairline is the width of the thinnest line that suits things of a size.
func hairline(size float64) float64 { return max(0.5, size/48) }

func digitCount(number int) int { return len(strconv.Itoa(number)) }

func (r Rect) cutBottom(height float64) (rest, bottom Rect) {
	return Rect{r.X, r.Y, r.W, r.H - height}, Rect{r.X, r.Y + r.H - height, r.W, height}
}

// A lattice is equal squares in rows and columns.
type lattice struct {
	origin Point
	size   float64
}

// fitLattice centres the largest lattice of a shape in an area.
func fitLattice(area Rect, columns, rows float64) lattice {
	size, centre := min(area.W/columns, area.H/rows), area.Centre()
	return lattice{Point{centre.X - size*columns/2, centre.Y - size*rows/2}, size}
}

// span returns a rectangle that is measured in squares.
func (l lattice) span(column, row, columns, rows float64) Rect {
	return Rect{l.origin.X + column*l.size, l.origin.Y + row*l.size, columns * l.size, rows * l.size}
}

func (l lattice) box(column, row int) Rect { return l.span(float64(column), float64(row), 1, 1) }
