package fromtree

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/programs"
	"fixpoint/storage/formats/internal/tree"
)

// A Find is a puzzle, or the reason why one cannot be read.
type Find struct {
	Entry entry.Entry
	Err   error
}

// Finds is what a tree holds.
type Finds struct {
	Sure []Find
	// Doubtful holds what may be other data, such as a matrix of zeros or a
	// list of the wrong length. It counts only in a file with nothing better.
	Doubtful []Find
}

// Best returns the sure finds if there are any, and else the doubtful.
func (f Finds) Best() []Find {
	if f.Sure != nil {
		return f.Sure
	}
	return f.Doubtful
}

// Data finds the puzzles of a document or record.
func Data(n *tree.Node, o entry.Options) Finds { return finder{options: o}.run(n) }

// Code finds the puzzles among a program's variables. Unlike the keys of a
// document, those that it does not know are seldom rules.
func Code(scope *tree.Node, o entry.Options) Finds { return finder{o, true}.run(scope) }

type finder struct {
	options entry.Options
	code    bool
}

// parts are what has been found under a node and is yet to be put together.
type parts struct {
	grids []*grid
	rules []rule
	// others are the members that are neither.
	others []*tree.Node
}

func (f finder) run(root *tree.Node) (finds Finds) {
	p := f.walk(root, "")
	f.assemble(&p, root, true)
	first := slices.IndexFunc(p.grids, (*grid).isPuzzle)
	if first >= 0 && cell.Count(p.grids, (*grid).isPuzzle) < len(p.grids) {
		p.grids[first].entry.Omit("a solution that fits no puzzle")
	}
	for _, g := range p.grids {
		switch {
		case g.isPuzzle():
			if g.entry.Title == "" && len(p.grids) > 1 {
				g.entry.Title = g.name()
			}
			finds.Sure = append(finds.Sure, g.find())
		case first >= 0:
		case g.err == nil && (finds.Doubtful == nil || finds.Doubtful[0].Err != nil):
			finds.Doubtful = []Find{g.find()}
		case g.err == nil || finds.Doubtful == nil:
			finds.Doubtful = append(finds.Doubtful, g.find())
		}
	}
	return finds
}

// walk gathers the parts under a node. An item of a list goes by the list's key.
func (f finder) walk(n *tree.Node, inherited string) (p parts) {
	key := cmp.Or(n.Key, inherited)
	if g := f.readProgram(n); g != nil {
		return parts{grids: []*grid{g}}
	}
	if r, ok := namedRule(n, key); ok {
		return parts{rules: []rule{r}}
	}
	g := f.readGrid(n, key)
	if g == nil || g.err != nil {
		if r, ok := unnamedRule(n); ok {
			return parts{rules: []rule{r}}
		}
	}
	switch {
	case g != nil && g.err == nil && g.entry.Puzzle.Regions != nil && cell.IsEmpty(g.entry.Puzzle) && !g.walled:
		return parts{rules: []rule{regionMap(n, g.entry.Puzzle.Regions)}}
	case (g == nil || g.err != nil) && n.Kind == tree.String && strings.IndexAny(n.Value(), "[{(") == 0:
		if inner := tree.Literal(n.Text, int(n.Line)); inner.IsGroup() {
			return f.walk(inner, key)
		}
	}
	if g != nil {
		return parts{grids: []*grid{g}}
	}
	return f.walkItems(n, key)
}

func (f finder) walkItems(n *tree.Node, key string) (p parts) {
	sums := cageSums(n)
	for _, item := range n.Items {
		if item == sums {
			continue
		}
		if r, ok := cageMap(item, sums); ok {
			p.rules = append(p.rules, r)
			continue
		}
		own := f.walk(item, key)
		p.grids, p.rules = append(p.grids, own.grids...), append(p.rules, own.rules...)
		switch {
		case own.grids != nil:
		case own.rules != nil, item.Kind == tree.Object && is(item.Key, settingsKeys):
			p.others = append(p.others, own.others...)
		case item.Key != "":
			p.others = append(p.others, item)
		}
	}
	f.assemble(&p, n, n.Key == "" && n.Kind == tree.Object)
	return p
}

func (f finder) readProgram(n *tree.Node) *grid {
	g := &grid{key: "puzzle", line: int(n.Line), role: puzzle, sure: true, described: true}
	if n.Kind == tree.Object {
		if read := programs.ForObject(n); read != nil {
			g.entry, g.err = read(n, f.options)
			return g
		}
		if g.err = errOtherPuzzle(n); g.err != nil {
			return g
		}
	} else if n.Kind == tree.String && len(n.Text) > 8 {
		if read := programs.ForLine(n.Value()); read != nil {
			g.entry, g.err = read(n.Value(), f.options)
			g.key, g.role, g.sure = cmp.Or(n.Key, "link"), roleOf(n.Key), g.err == nil
			return g
		}
	}
	return nil
}

func ipuzKind(n *tree.Node) string {
	if kinds := n.Get("kind").All(); len(kinds) > 0 && strings.Contains(kinds[0].Text, "ipuz.org/") {
		return kinds[0].Text
	}
	return ""
}

// errOtherPuzzle refuses an ipuz file of another kind, and a session.
func errOtherPuzzle(n *tree.Node) error {
	if kind := ipuzKind(n); kind != "" && !strings.Contains(kind, "sudoku") {
		return fmt.Errorf("this ipuz file is of the kind %.60q, and not a Sudoku", kind)
	}
	if _, ok := n.Get("format").Int(); ok && n.Get("sheet").IsGroup() {
		return errors.New("this is a session, not a puzzle file")
	}
	return nil
}

// HoldsData reports whether there is anything like a grid or its rules in n.
func HoldsData(n *tree.Node, o entry.Options) bool {
	if !slices.ContainsFunc(n.Items, func(item *tree.Node) bool { return item.Kind != tree.Word }) {
		return false // the words of a line of text
	}
	f := finder{options: o}
	return slices.ContainsFunc(n.Items, func(item *tree.Node) bool {
		p := f.walk(item, "")
		return p.grids != nil || p.rules != nil || len(item.Items) > 1 && is(item.Key, []string{"sum", "total"})
	})
}
