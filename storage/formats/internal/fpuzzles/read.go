package fpuzzles

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats/internal/board"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/tree"
)

// Is recognises a grid of objects that flag their givens as f-puzzles does.
// Other programs use other words.
func Is(n *tree.Node) bool {
	grid := n.Get("grid")
	if !grid.IsGroup() {
		return false
	}
	own := n.Get("size") != nil
	for _, row := range grid.Items {
		for _, c := range row.All() {
			if c.Kind != tree.Object || row.Kind != tree.List || c.Get("fixed", "isfixed", "isgiven", "locked", "readonly", "editable", "row") != nil {
				return false
			}
			own = own || c.Get("given").IsTrue()
		}
	}
	return own
}

// A reader gathers the entry of one object.
type reader struct {
	entry.Entry
	side  int
	rules []rule.Rule
}

// Read reads all of an object but its solution.
func Read(n *tree.Node) (entry.Entry, error) {
	rows := items(n.Get("grid"))
	side, isNumber := n.Get("size").Int()
	if !isNumber && !isBlank(n.Get("size")) {
		return entry.Entry{}, fmt.Errorf(`"size" is %.20s, where a whole number should be`, n.Get("size").JSON())
	}
	side = cmp.Or(side, len(rows))
	if err := cell.CheckSide(side); err != nil {
		return entry.Entry{}, err
	}
	r := reader{side: side, Entry: entry.Entry{Puzzle: sudoku.NewLatin(side)}}
	r.Title, r.Author, r.Text = board.Text(n.Get("title")), board.Text(n.Get("author")), board.Text(n.Get("ruleset"))
	if err := r.readGrid(rows); err != nil {
		return entry.Entry{}, err
	}
	for _, member := range n.Items {
		if err := r.readMember(member); err != nil {
			return entry.Entry{}, err
		}
	}
	// The order of keys means nothing, so it must not tell two puzzles apart.
	kinds := rule.Kinds()
	slices.SortStableFunc(r.rules, func(a, b rule.Rule) int { return slices.Index(kinds, a.Kind) - slices.Index(kinds, b.Kind) })
	r.Puzzle = r.Puzzle.WithRules(r.rules)
	r.readDrawings(n)
	for _, setting := range items(n.Get("metadata")) {
		for _, member := range setting.Items {
			r.set(member.Key, board.Text(member))
		}
	}
	r.SetText(r.Text)
	if r.WarnOfDrawings(); len(r.Puzzle.Drawings) == 0 && r.TextStatesMore() {
		r.Warn("not enforced: %s", entry.RulesOfTheText)
	}
	r.Omit(board.Text(n.Get("successmessage")))
	return r.Entry, nil
}

func (r *reader) readMember(member *tree.Node) error {
	name := strings.ToLower(member.Key)
	known := slices.IndexFunc(keys, func(k key) bool { return k.name == name })
	switch {
	case member.IsEmpty():
	case known >= 0:
		return r.readClues(keys[known].kind, member)
	case name == "negative":
		for _, word := range member.All() {
			if kind, ok := negatives[strings.ToLower(word.Value())]; ok {
				r.rules = append(r.rules, rule.Rule{Kind: kind})
			} else {
				r.Warn(`%.40s in "negative" is ignored: Fixpoint has no such rule`, word.JSON())
			}
		}
	case !slices.Contains(otherKeys, name):
		r.WarnOfKey(member.Key)
	}
	return nil
}

// set heeds a setting for SudokuPad: a switch, or a text that f-puzzles has left empty.
func (r *reader) set(name, value string) {
	if field := map[string]*string{"title": &r.Title, "author": &r.Author, "rules": &r.Text}[name]; field != nil && *field == "" {
		*field = value
	} else if !strings.EqualFold(value, "true") || !r.AddVariant(name) {
		r.Omit(name)
	}
}

// defaultBoxes returns the grid that f-puzzles draws when no cell names its
// region. For a prime side the boxes are the rows.
func defaultBoxes(side int) sudoku.Puzzle {
	return sudoku.Puzzle{Side: side, Box: append(sudoku.Boxes(side), sudoku.Box{Rows: 1, Columns: side})[0]}
}

func (r *reader) readGrid(rows []*tree.Node) error {
	if len(rows) != r.side || slices.ContainsFunc(rows, func(row *tree.Node) bool { return len(row.Items) != r.side }) {
		return fmt.Errorf(`"grid" does not have %d rows of %[1]d cells`, r.side)
	}
	regions := cell.RegionsOf(defaultBoxes(r.side))
	for i := range regions {
		c := rows[i/r.side].Items[i%r.side]
		if err := r.readCell(i, c); err != nil {
			return err
		}
		// It is absent for the default box, and null for no region at all.
		if region := c.Get("region"); region != nil {
			var isNumber bool
			if regions[i], isNumber = region.Int(); !isNumber || regions[i] < 0 {
				regions[i] = sudoku.NoRegion
			}
		}
	}
	cell.SetRegions(&r.Entry, regions)
	return nil
}

func (r *reader) readCell(i int, c *tree.Node) error {
	p := r.Puzzle
	if value := c.Get("value"); c.Get("given").IsTrue() && !isBlank(value) {
		if p.Givens[i], _ = value.Int(); p.Givens[i] == 0 {
			return fmt.Errorf("%s holds %.20s, and values run from 1 to %d", p.CellName(i), value.JSON(), r.side)
		}
	}
	marks, err := numbers(c.Get("givenpencilmarks"))
	if err != nil {
		return fmt.Errorf("the list of pencil marks at %s %w", p.CellName(i), err)
	}
	slices.Sort(marks)
	// Solvers that work inside f-puzzles leave each given as its own mark.
	if marks = slices.Compact(marks); len(marks) == 0 || slices.Equal(marks, p.Givens[i:i+1]) {
		return nil
	}
	return r.add(rule.Rule{Kind: rule.PencilMarks, Cells: []int{i}, Values: marks})
}

func (r *reader) add(clue rule.Rule) error {
	r.rules = append(r.rules, clue)
	return clue.Validate(r.side)
}

func isBlank(n *tree.Node) bool { return n == nil || n.IsEmpty() }

// items returns the items of a list, or a lone value as one.
func items(n *tree.Node) []*tree.Node {
	if isBlank(n) {
		return nil
	}
	return n.All()
}

func numbers(list *tree.Node) (values []int, err error) {
	for _, item := range items(list) {
		value, ok := item.Int()
		if !ok {
			return nil, fmt.Errorf("lists %.20s, which is not a whole number", item.JSON())
		}
		values = append(values, value)
	}
	return values, nil
}
