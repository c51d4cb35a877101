package programs

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fixpoint/internal/words"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/tree"
)

// A ksudoku is a saved game of KSudoku, whose cells run down the columns.
type ksudoku struct {
	graph, groups    *tree.Node
	cliques, cages   []*tree.Node
	values, solution string
}

func isKSudoku(n *tree.Node) bool {
	return strings.HasPrefix(n.Key, "ksudoku") && n.Get("game", "graph", "values") != nil
}

func readKSudoku(n *tree.Node, _ entry.Options) (entry.Entry, error) {
	var k ksudoku
	k.collect(n)
	return k.entry()
}

func (k *ksudoku) collect(n *tree.Node) {
	switch n.Key {
	case "graph":
		k.graph = n
	case "sudokugroups":
		k.groups = cmp.Or(n.All()...)
	case "clique":
		k.cliques = append(k.cliques, n.All()...)
	case "cage":
		k.cages = append(k.cages, n.All()...)
	case "values":
		k.values = n.Text
	case "solution":
		k.solution = n.Text
	}
	for _, item := range n.Items {
		k.collect(item)
	}
}

// textOf returns the text of an element, with or without attributes.
func textOf(n *tree.Node) string { return cmp.Or(n.Get(tree.TextKey), n).Value() }

func (k ksudoku) entry() (entry.Entry, error) {
	side, _ := strconv.Atoi(k.graph.Get("order").Value())
	if err := k.checkKind(side); err != nil {
		return entry.Entry{}, err
	}
	e := entry.Entry{Puzzle: sudoku.Puzzle{Side: side, Givens: ksudokuValues(k.values, side)}}
	if e.Puzzle.Givens == nil {
		return entry.Entry{}, fmt.Errorf("the KSudoku game does not have a value or _ for each of its %d cells", side*side)
	}
	if shapes := sudoku.Boxes(side); k.groups.Get("withblocks").Value() != "0" && len(shapes) > 0 && (k.groups != nil || k.cliques == nil) {
		e.Puzzle.Box = shapes[0]
	}
	if err := errors.Join(k.addCliques(&e), k.addCages(&e.Puzzle)); err != nil {
		return entry.Entry{}, err
	}
	e.OfferSolution(ksudokuValues(k.solution, side))
	return e, nil
}

func (k ksudoku) checkKind(side int) error {
	kind := k.graph.Get("specifictype").Value() + " " + k.graph.Get("type").Value()
	for _, other := range []string{"Samurai", "Roxdoku", "Mathdoku"} {
		if strings.Contains(strings.ToLower(kind), strings.ToLower(other)) {
			return fmt.Errorf("this is a %s board of KSudoku, which Fixpoint does not solve", other)
		}
	}
	for _, size := range []string{k.graph.Get("sizex").Value(), k.graph.Get("sizey").Value()} {
		if size != "" && size != strconv.Itoa(side) {
			return errors.New("this KSudoku board is not a single square grid")
		}
	}
	if k.values == "" {
		return errors.New("this KSudoku file has no values: it is not a saved game")
	}
	return cell.CheckSide(side)
}

// ksudokuValues reads _ as a blank and b as 1. It returns nil if it cannot.
func ksudokuValues(text string, side int) []int {
	if text = strings.TrimSpace(text); len(text) != side*side {
		return nil
	}
	values := make([]int, len(text))
	for i, c := range []byte(text) {
		if c != '_' && (c < 'a' || int(c-'a') > side) {
			return nil
		}
		values[transposed(i, side)] = max(int(c)-'a', 0)
	}
	return values
}

func transposed(at, side int) int { return at%side*side + at/side }

func ksudokuCells(text string, side int) ([]int, error) {
	var cells []int
	for word := range strings.FieldsSeq(text) {
		at, err := strconv.Atoi(word)
		if err != nil || at < 0 || at >= side*side || len(cells) == side*side {
			return nil, fmt.Errorf("a KSudoku group lists %.10q, which is not a cell", word)
		}
		cells = append(cells, transposed(at, side))
	}
	slices.Sort(cells)
	return cells, nil
}

// addCliques sorts the cliques into diagonals, regions, and units that the
// puzzle already has. Any others are extra regions, as in Windoku.
func (k ksudoku) addCliques(e *entry.Entry) error {
	p := &e.Puzzle
	known := sudoku.Puzzle{Side: p.Side, Box: p.Box, Diagonals: sudoku.BothDiagonals}.Units()
	regions := slices.Repeat([]int{-1}, len(p.Givens))
	for i, clique := range k.cliques {
		cells, err := ksudokuCells(textOf(clique), p.Side)
		if err != nil {
			return err
		}
		switch unit := slices.IndexFunc(known, func(u sudoku.Unit) bool { return slices.Equal(u.Cells, cells) }); {
		case len(cells) == 0:
		case unit >= 0 && known[unit].Kind == "diagonal":
			p.Diagonals |= sudoku.Diagonals(known[unit].Number)
		case unit >= 0 && (p.Box != sudoku.Box{} || k.groups == nil):
		case p.Box != sudoku.Box{} || slices.ContainsFunc(cells, func(at int) bool { return regions[at] >= 0 }):
			p.Rules = append(p.Rules, rule.New(rule.ExtraRegion, p.Side, cells...))
		default:
			for _, at := range cells {
				regions[at] = i
			}
		}
	}
	if slices.Max(regions) < 0 {
		return nil
	}
	if slices.Contains(regions, -1) {
		return errors.New("the regions of this KSudoku board do not cover its grid")
	}
	cell.SetRegions(e, regions)
	return nil
}

func (k ksudoku) addCages(p *sudoku.Puzzle) error {
	for _, cage := range k.cages {
		cells, err := ksudokuCells(textOf(cage), p.Side)
		if err != nil {
			return err
		}
		sum, err := strconv.Atoi(cage.Get("value").Value())
		if err != nil || len(cells) == 0 {
			return fmt.Errorf("a KSudoku cage has the sum %.10q and %s", cage.Get("value").Value(), words.Count(len(cells), "cell"))
		}
		p.Cages = append(p.Cages, sudoku.Cage{Sum: sum, Cells: cells})
	}
	slices.SortFunc(p.Cages, func(a, b sudoku.Cage) int { return a.Cells[0] - b.Cells[0] })
	return nil
}
