package fromtree

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/tree"
)

// maxShared bounds the members that are heeded for every puzzle of a collection.
const maxShared = 100

// describe heeds the members beside the puzzles of an object: its title, author,
// size, boxes and named variants. Of the rest it warns, if they may be rules.
func (f finder) describe(puzzles []*grid, others []*tree.Node) {
	if len(others) == 0 {
		return
	}
	if len(puzzles) > 1 {
		others = others[:min(len(others), maxShared)]
	}
	d := description{Node: &tree.Node{Kind: tree.Object, Items: others}, alone: len(puzzles) == 1, code: f.code, used: map[*tree.Node]bool{}}
	for _, g := range puzzles {
		if g.err != nil {
			continue
		}
		clear(d.used)
		d.readTitle(g)
		d.readMask(g)
		d.readBox(g)
		d.readDiagonals(g)
		d.readVariant(g)
		for _, other := range others {
			switch {
			case other.IsEmpty(), d.used[other]:
			case other.IsTrue() && g.entry.AddVariant(flagName(other)):
			case is(other.Key, cageKeys) && other.IsGroup():
				g.entry.Warn("%.40q is ignored: its sums and cells are in no form that Fixpoint reads", other.Key)
			case f.mayBeRule(other, d.alone):
				g.entry.Warn("%.40q is ignored: Fixpoint knows no such rule", other.Key)
			default:
				g.entry.Omit(other.Key)
			}
		}
		g.described = true
	}
}

// mayBeRule is stricter in code, whose names are mostly of other things.
func (f finder) mayBeRule(n *tree.Node, alone bool) bool {
	switch {
	case is(n.Key, remarkKeys):
		return false
	case f.code:
		return is(n.Key, ruleKeys) && (n.IsTrue() || n.Kind == tree.List)
	}
	return is(n.Key, ruleKeys) || alone && (n.IsTrue() || n.IsGroup())
}

// A description is the members beside some puzzles, and which of them have been heeded.
type description struct {
	*tree.Node
	// alone says that it describes one puzzle, and code that it is a program's.
	alone, code bool
	used        map[*tree.Node]bool
}

func (d *description) use(keys ...string) *tree.Node {
	n := d.Get(keys...)
	d.used[n] = true
	return n
}

func (d *description) readTitle(g *grid) {
	if title := d.Get("title", "name", "label"); d.alone && g.entry.Title == "" && title != nil && title.Kind == tree.String {
		g.entry.Title = d.use(title.Name()).Value()
	}
	if author := d.Get("author"); g.entry.Author == "" && author != nil && author.Kind == tree.String {
		g.entry.Author = d.use("author").Value()
	}
}

// readMask heeds a grid of true and false that says which values are given.
func (d *description) readMask(g *grid) {
	mask := d.Get(append([]string{"givens", "fixedcells", "givenmask"}, givenKeys...)...)
	if !mask.IsGroup() || !d.alone || strings.HasSuffix(mask.Name(), "editable") {
		return
	}
	var flags []*tree.Node
	for _, row := range mask.Items {
		flags = append(flags, row.All()...)
	}
	values := g.entry.Puzzle.Givens
	if len(flags) != len(values) || !slices.ContainsFunc(flags, (*tree.Node).IsTrue) {
		return
	}
	if cell.IsFull(g.entry.Puzzle) {
		g.solution = slices.Clone(values)
	}
	for i, flag := range flags {
		if !flag.IsTrue() {
			values[i] = 0
		}
	}
	d.used[mask] = true
	g.entry.Omit(mask.Key)
}

func (d *description) readBox(g *grid) {
	p := g.entry.Puzzle
	sizeKeys := []string{"side", "size"}
	if d.code { // in a record, n mostly numbers the puzzle
		sizeKeys = append(sizeKeys, "n", "s")
	}
	if size, ok := d.use(sizeKeys...).Int(); ok && d.alone && g.flat && cell.CheckSide(size) == nil &&
		size != p.Side && size*size != p.Side && size != len(p.Givens) {
		g.err = fmt.Errorf("the size given as %d does not fit the %d×%[2]d array", size, p.Side)
	}
	d.use("width")
	d.use("height")
	rows, _ := d.use("boxheight", "boxrows", "blockheight", "blockrows", "subheight", "boxh").Int()
	columns, _ := d.use("boxwidth", "boxcols", "boxcolumns", "blockwidth", "blockcols", "subwidth", "boxw").Int()
	stated := d.use("box", "boxsize", "boxes")
	if sizes := stated.All(); len(sizes) == 2 {
		rows, _ = sizes[0].Int()
		columns, _ = sizes[1].Int()
	} else if o, err := entry.ParseBox(stated.Value()); err == nil {
		rows, columns = o.Box.Rows, o.Box.Columns
	}
	switch {
	case p.Regions != nil:
	case rows > 0 && rows <= p.Side && rows*columns == p.Side:
		cell.SetBox(&g.entry, sudoku.Box{Rows: rows, Columns: columns})
	case stated != nil && slices.Contains([]string{"false", "none"}, strings.ToLower(stated.Value())):
		cell.SetBox(&g.entry, sudoku.Box{})
	}
}

// flagName drops the verb of a key such as isDiagonal.
func flagName(n *tree.Node) string {
	return strings.TrimPrefix(strings.TrimPrefix(n.Name(), "is"), "has")
}

func (d *description) readDiagonals(g *grid) {
	for _, n := range d.Items {
		name := flagName(n)
		var diagonals sudoku.Diagonals
		switch value := strings.ToLower(n.Value()); {
		case !slices.Contains([]string{"diagonal", "diagonals", "diag", "x", "sudokux", "xsudoku"}, name):
		case value == "falling", n.Key == "diagonal-" && n.IsTrue():
			diagonals = sudoku.Falling
		case value == "rising":
			diagonals = sudoku.Rising
		case value == "true", value == "both", value == "1" && name != "x":
			diagonals = sudoku.BothDiagonals
		}
		if n.Key == "diagonal+" && n.IsTrue() {
			diagonals = sudoku.Rising
		}
		if diagonals != 0 {
			g.entry.Puzzle.Diagonals |= diagonals
			d.used[n] = true
		}
	}
}

// readVariant heeds the names of variants, as in "type": "diagonal".
func (d *description) readVariant(g *grid) {
	p := &g.entry.Puzzle
	names := d.Get("variant", "variants", "type", "mode", "kind", "constraints")
	if !slices.ContainsFunc(names.All(), (*tree.Node).IsGroup) && names.IsGroup() {
		d.used[names] = true
	}
	for _, n := range names.All() {
		name := strings.ToLower(path.Base(n.Value()))
		switch bare := strings.Trim(strings.ReplaceAll(name, "sudoku", ""), "-_ #1"); {
		case bare == "x", bare == "diagonal", bare == "diagonals":
			p.Diagonals = sudoku.BothDiagonals
		case strings.HasPrefix(bare, "latin") && p.Regions == nil:
			cell.SetBox(&g.entry, sudoku.Box{})
		case g.entry.AddVariant(bare):
			d.used[names] = true
		case is(bare, cageKeys) && p.Cages == nil, is(bare, []string{"jigsaw", "irregular"}) && p.Regions == nil,
			is(bare, ruleKeys) && !is(bare, cageKeys), names.IsGroup() && is(names.Key, ruleKeys) && !n.IsGroup() && !is(bare, usualRules):
			g.entry.Warn("the file calls this puzzle %.40q, and no such rules were read", n.Value())
		}
	}
}
