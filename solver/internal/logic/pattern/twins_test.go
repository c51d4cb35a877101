package pattern_test

import (
	"math/bits"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

// A plainGrid states techniques by their definitions, with no care for speed.
type plainGrid struct {
	side       int
	units      []sudoku.Unit
	candidates [][]int
	struck     map[technique.Candidate]bool
}

func (g *plainGrid) has(cell, value int) bool { return slices.Contains(g.candidates[cell], value) }

func (g *plainGrid) sees(a, b int) bool {
	return a != b && slices.ContainsFunc(g.units, func(u sudoku.Unit) bool { return slices.Contains(u.Cells, a) && slices.Contains(u.Cells, b) })
}

func (g *plainGrid) strike(cell, value int) {
	if g.has(cell, value) {
		g.struck[technique.Candidate{Cell: cell, Value: value}] = true
	}
}

func (g *plainGrid) strikeSeenBy(value int, cells ...int) {
	for cell := range g.candidates {
		if g.has(cell, value) && !slices.ContainsFunc(cells, func(other int) bool { return !g.sees(cell, other) }) {
			g.strike(cell, value)
		}
	}
}

// lockedSets visits each n of the grid's side rows of a table that have two or more
// entries each, and only n columns between them.
func (g *plainGrid) lockedSets(n int, entry func(row, column int) bool, visit func(rows, columns []int)) {
	table := make([]uint, g.side)
	for i := range g.side * g.side {
		if entry(i/g.side, i%g.side) {
			table[i/g.side] |= 1 << (i % g.side)
		}
	}
	members := func(set uint) (list []int) {
		for ; set != 0; set &= set - 1 {
			list = append(list, bits.TrailingZeros(set))
		}
		return list
	}
	for rows := range uint(1) << g.side {
		if bits.OnesCount(rows) != n {
			continue
		}
		var columns uint
		fewest := g.side
		for _, row := range members(rows) {
			columns, fewest = columns|table[row], min(fewest, bits.OnesCount(table[row]))
		}
		if fewest >= 2 && bits.OnesCount(columns) == n {
			visit(members(rows), members(columns))
		}
	}
}

func (g *plainGrid) intersections(int) {
	for _, unit := range g.units {
		for value := 1; value <= g.side; value++ {
			if places := slices.DeleteFunc(slices.Clone(unit.Cells), func(cell int) bool { return !g.has(cell, value) }); len(places) >= 2 {
				g.strikeSeenBy(value, places...)
			}
		}
	}
}

func (g *plainGrid) nakedSubsets(n int) {
	for _, unit := range g.units {
		g.lockedSets(n, func(i, v int) bool { return g.has(unit.Cells[i], v+1) }, func(cells, values []int) {
			for i := range cells {
				cells[i] = unit.Cells[cells[i]]
			}
			for _, v := range values {
				g.strikeSeenBy(v+1, cells...)
			}
		})
	}
}

func (g *plainGrid) hiddenSubsets(n int) {
	for _, unit := range g.units {
		g.lockedSets(n, func(v, i int) bool { return g.has(unit.Cells[i], v+1) }, func(values, indexes []int) {
			for v := range g.side {
				for _, i := range indexes {
					if !slices.Contains(values, v) {
						g.strike(unit.Cells[i], v+1)
					}
				}
			}
		})
	}
}

func (g *plainGrid) fish(n int) {
	for value := 1; value <= g.side; value++ {
		for _, cell := range []func(int, int) int{func(r, c int) int { return r*g.side + c }, func(c, r int) int { return r*g.side + c }} {
			g.lockedSets(n, func(line, i int) bool { return g.has(cell(line, i), value) }, func(base, cover []int) {
				for line := range g.side {
					for _, i := range cover {
						if !slices.Contains(base, line) {
							g.strike(cell(line, i), value)
						}
					}
				}
			})
		}
	}
}

func (g *plainGrid) wings(pivotSize int) {
	for pivot, own := range g.candidates {
		var pincers []int
		for cell, values := range g.candidates {
			if len(own) == pivotSize && len(values) == 2 && g.sees(pivot, cell) {
				pincers = append(pincers, cell)
			}
		}
		for _, a := range pincers {
			for _, b := range pincers {
				g.wing(pivot, a, b)
			}
		}
	}
}

func (g *plainGrid) wing(pivot, a, b int) {
	for i, z := range g.candidates[a] {
		x, y := g.candidates[a][1-i], g.candidates[b][0]+g.candidates[b][1]-z
		if !g.has(b, z) || x == y || !g.has(pivot, x) || !g.has(pivot, y) {
			continue
		}
		if len(g.candidates[pivot]) == 2 {
			g.strikeSeenBy(z, a, b)
		} else if g.has(pivot, z) {
			g.strikeSeenBy(z, a, b, pivot)
		}
	}
}

func TestFindersEliminateJustWhatTheirDefinitionsDo(t *testing.T) {
	var positions []position
	for seed, r := range []sudoku.Recipe{{Grid: boxes(3, 3)}, {Grid: withDiagonals(boxes(3, 3))}, {Grid: boxes(2, 4), Jigsaw: true}} {
		positions = append(positions, generate(t, r, uint64(seed)).thinned(t, 8)...)
	}
	for _, twin := range []struct {
		names []technique.Name
		plain func(*plainGrid, int)
		size  int
	}{
		{[]technique.Name{technique.Pointing, technique.Claiming}, (*plainGrid).intersections, 0},
		{[]technique.Name{technique.NakedPair}, (*plainGrid).nakedSubsets, 2},
		{[]technique.Name{technique.NakedTriple}, (*plainGrid).nakedSubsets, 3},
		{[]technique.Name{technique.NakedQuad}, (*plainGrid).nakedSubsets, 4},
		{[]technique.Name{technique.HiddenPair}, (*plainGrid).hiddenSubsets, 2},
		{[]technique.Name{technique.HiddenTriple}, (*plainGrid).hiddenSubsets, 3},
		{[]technique.Name{technique.HiddenQuad}, (*plainGrid).hiddenSubsets, 4},
		{[]technique.Name{technique.XWing}, (*plainGrid).fish, 2},
		{[]technique.Name{technique.Swordfish}, (*plainGrid).fish, 3},
		{[]technique.Name{technique.Jellyfish}, (*plainGrid).fish, 4},
		{[]technique.Name{technique.XYWing}, (*plainGrid).wings, 2},
		{[]technique.Name{technique.XYZWing}, (*plainGrid).wings, 3},
	} {
		total := 0
		for i, p := range positions {
			g := plainGrid{p.puzzle.Side, p.puzzle.Units(), p.candidates(t), map[technique.Candidate]bool{}}
			twin.plain(&g, twin.size)
			struck := map[technique.Candidate]bool{}
			for _, name := range twin.names {
				for _, step := range p.steps(t, name) {
					for _, c := range step.Eliminations {
						struck[c] = true
					}
				}
			}
			require.Equal(t, g.struck, struck, "%s, position %d", twin.names, i)
			total += len(struck)
		}
		assert.Positive(t, total, twin.names)
	}
}
