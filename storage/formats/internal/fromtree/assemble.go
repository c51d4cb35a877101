package fromtree

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/tree"
)

// assemble puts together the parts that one node holds. What finds no puzzle
// here is left for the node above, unless this one is a whole record.
func (f finder) assemble(p *parts, n *tree.Node, whole bool) {
	if p.grids == nil && p.rules == nil {
		return
	}
	if ipuzKind(n) != "" {
		for i, r := range p.rules {
			p.rules[i] = r.transposed()
		}
	}
	trustPeers(p.grids)
	if p.rules != nil && !slices.ContainsFunc(p.grids, (*grid).isPuzzle) {
		f.findGridsForRules(p, whole)
	}
	p.grids = takeSolutions(p.grids)
	if n.Kind == tree.Object {
		doubtEntries(p.grids)
		doubtGamesInProgress(p.grids)
	}
	puzzles := slices.DeleteFunc(slices.Clone(p.grids), func(g *grid) bool { return !g.sure })
	if len(puzzles) > 0 {
		f.applyRules(puzzles, p.rules)
		p.rules = nil
		p.grids = dropOtherData(p.grids, puzzles[0])
	} else {
		puzzles = p.grids
	}
	if len(puzzles) > 0 {
		f.describe(puzzles, p.others)
		p.others = nil
	}
}

// trustPeers takes an empty or damaged grid for a puzzle if it is one of a
// collection, so that it is read or reported.
func trustPeers(grids []*grid) {
	if len(grids) < 2 {
		return
	}
	cells := map[string]int{}
	for _, g := range grids {
		if g.sure {
			cells[stem(g.key)] = g.cells
		}
	}
	for _, g := range grids {
		if peer, ok := cells[stem(g.key)]; ok && (stem(g.key) != "" || 2*g.cells > peer) {
			g.sure = true
		}
	}
	// Nor may its solution be read in its place.
	if len(cells) == 0 && slices.ContainsFunc(grids, func(g *grid) bool { return g.role == solution }) {
		for _, g := range grids {
			g.sure = g.role == puzzle && g.err != nil
		}
	}
}

// findGridsForRules finds the puzzles for rules that have none: grids that were
// doubted, as an empty one is, or else new grids with no givens.
func (f finder) findGridsForRules(p *parts, whole bool) {
	for _, g := range p.grids {
		if g.role == puzzle || g.role == unnamed && g.err == nil && cell.IsEmpty(g.entry.Puzzle) {
			g.sure = true
			return
		}
	}
	if !whole {
		return
	}
	cages := slices.ContainsFunc(p.rules, func(r rule) bool { return r.kind == cagesRule })
	p.rules = slices.DeleteFunc(p.rules, func(r rule) bool {
		if cages && r.kind != cagesRule {
			return false
		}
		g := &grid{key: "puzzle", role: puzzle, line: int(r.node.Line)}
		if g.entry, g.err = r.read(0, f.options); g.err == nil {
			g.entry, g.err = cell.Alone(g.entry, f.options)
		}
		_, asks := errors.AsType[*entry.AmbiguityError](g.err)
		g.sure = cages && (g.err == nil || asks)
		p.grids = append(p.grids, g)
		return true
	})
}

// takeSolutions gives each full grid to the puzzle that it completes: the one
// beside it, or the one as far along in another list.
func takeSolutions(grids []*grid) []*grid {
	if len(grids) < 2 {
		return grids
	}
	var open, kept []*grid
	anySure := slices.ContainsFunc(grids, (*grid).isPuzzle)
	for _, g := range grids {
		if g.isSound() || g.err == nil && g.role == puzzle && !anySure {
			open = append(open, g)
		}
	}
	before, solutions := 0, 0
	for _, g := range grids {
		taken := false
		if g.err == nil && cell.IsFull(g.entry.Puzzle) {
			for _, i := range []int{before - 1, solutions, before, before + 1} {
				taken = taken || i >= 0 && i < len(open) && open[i].takeSolution(g)
			}
			solutions++
		}
		if before < len(open) && g == open[before] {
			before++
		}
		if !taken {
			kept = append(kept, g)
		}
	}
	return kept
}

func (g *grid) takeSolution(full *grid) bool {
	p := g.entry.Puzzle
	if g.solution != nil || g.entry.Solution != nil || !entry.Extends(full.entry.Puzzle.Givens, p.Givens) ||
		(cell.IsEmpty(p) && full.key == g.key || cell.IsFull(p)) && full.role != solution {
		return false
	}
	g.solution = full.entry.Puzzle.Givens
	return true
}

// doubtEntries takes a lone grid of "entries" beside a puzzle for a player's. It warns,
// since Fixpoint's own object would have them read.
func doubtEntries(grids []*grid) {
	isEntries := func(g *grid) bool { return strings.EqualFold(g.key, "entries") }
	start := slices.IndexFunc(grids, func(g *grid) bool { return g.isSound() && g.role == puzzle })
	if start < 0 || cell.Count(grids, isEntries) != 1 {
		return
	}
	g := grids[slices.IndexFunc(grids, isEntries)]
	if g.sure, g.role = false, state; g.err != nil || !cell.IsEmpty(g.entry.Puzzle) {
		grids[start].entry.Warn(`%q is ignored: a player's entries are read only beside "givens" in one flat list`, g.key)
	}
}

// doubtGamesInProgress keeps the start of a game that an object holds twice, as
// "initial" and "board", say.
func doubtGamesInProgress(grids []*grid) {
	if len(grids) > 10 {
		return
	}
	for _, g := range grids {
		for _, start := range grids {
			if g.isSound() && start.isSound() && !g.described && stem(g.key) != stem(start.key) && g.role == puzzle && start.role == puzzle &&
				entry.Extends(g.entry.Puzzle.Givens, start.entry.Puzzle.Givens) && !cell.IsEmpty(start.entry.Puzzle) {
				g.sure, g.role = false, state
			}
		}
	}
}

// dropOtherData drops the grids that are no puzzles, now that there is one. A
// solution may yet find its puzzle further up.
func dropOtherData(grids []*grid, first *grid) []*grid {
	return slices.DeleteFunc(grids, func(g *grid) bool {
		if g.sure || g.role == solution && g.err == nil {
			return false
		}
		alike := 5*g.cells > 4*first.cells && 4*g.cells < 5*first.cells
		if g.err != nil && g.role != state && g.role != solution && alike || is(g.key, ruleKeys) {
			first.entry.Warn("%.40q is ignored: %v", g.key, cmp.Or(g.err, errUnreadable))
		}
		first.entry.Omit(cmp.Or(g.key, "other data"))
		return true
	})
}

// applyRules pairs rules and puzzles in order if there are as many of each. A
// single rule goes to every puzzle that it suits.
func (f finder) applyRules(puzzles []*grid, rules []rule) {
	for _, kind := range []ruleKind{regionsRule, cagesRule} {
		own := slices.DeleteFunc(slices.Clone(rules), func(r rule) bool { return r.kind != kind })
		for i, g := range puzzles {
			switch {
			case g.err != nil, len(own) == 0:
			case len(own) == len(puzzles):
				f.apply(g, own[i])
			case len(own) == 1 && f.suits(g, own[0]):
				f.apply(g, own[0])
				g.entry.Assume(fmt.Sprintf("the %s on line %d were taken to belong to this grid", kind, own[0].node.Line))
			default:
				g.entry.Warn("the %s on line %d are ignored: it is not clear which grid they belong to", kind, own[0].node.Line)
			}
		}
	}
}

func (f finder) suits(g *grid, r rule) bool {
	if r.kind == cagesRule && !cell.IsEmpty(g.entry.Puzzle) {
		return false
	}
	rules, err := r.read(g.entry.Puzzle.Side, f.options)
	p := rules.Puzzle
	return err == nil && p.ValidateShape() == nil && !cell.Clash(p, g.entry.Puzzle.Givens)
}

func (f finder) apply(g *grid, r rule) {
	rules, err := r.read(g.entry.Puzzle.Side, f.options)
	switch {
	case err == nil:
		cell.Join(&g.entry, rules)
	case errors.Is(err, errUnreadable):
		g.entry.Warn("%.40q is ignored: %v", cmp.Or(r.node.Key, string(r.kind)), err)
	default:
		g.err = err
	}
}
