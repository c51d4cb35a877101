// Package sudokupad reads the forms that are SudokuPad's own, scl and scf.
//
// SudokuPad is a player, so scl says how a puzzle looks and little of what that
// means. A look becomes a rule only where the puzzle's solution bears it out.
package sudokupad

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats/internal/board"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/tree"
)

// Is recognises rows of cells beside a key that only SudokuPad has.
func Is(n *tree.Node) bool {
	rows := board.Items(n.Get("cells"))
	if len(rows) == 0 || len(board.Items(rows[0])) == 0 || rows[0].Items[0].Kind != tree.Object {
		return false
	}
	drawn := slices.ContainsFunc(board.Items(n.Get("lines", "arrows")), func(line *tree.Node) bool { return line.Get("waypoints") != nil })
	flagged := slices.ContainsFunc(rows[0].Items, func(c *tree.Node) bool { return c.Get("given", "fixed", "isgiven", "isfixed") != nil })
	return !flagged && (drawn || n.Get("underlays", "overlays") != nil || n.Get("regions") != nil && n.Get("cellsize", "metadata") != nil)
}

// A reader gathers the entry of one puzzle.
type reader struct {
	*board.Board
	rows     []*tree.Node
	width    int
	metadata map[string]string
	// solution is nil unless the link has a value for every cell of the grid.
	solution []int
	// arithmetic says that each digit is the value that it stands for.
	arithmetic bool
	// context gives the meaning of a rule on the grid's regions.
	context *rule.Context
	rules   []rule.Rule
}

// Read reads a puzzle in the form scl.
func Read(n *tree.Node, o entry.Options) (entry.Entry, error) {
	r := &reader{rows: board.Items(n.Get("cells")), metadata: readMetadata(n)}
	for _, row := range r.rows {
		r.width = max(r.width, len(board.Items(row)))
	}
	if r.width == 0 {
		return entry.Entry{}, errors.New(`the puzzle has no rows of "cells"`)
	}
	regions, err := readRegions(n.Get("regions"))
	if err != nil {
		return entry.Entry{}, err
	}
	cages, err := readCages(n.Get("cages"))
	if err != nil {
		return entry.Entry{}, err
	}
	grid, err := r.findGrid(slices.Concat(regions, hiddenUnits(cages)))
	if err != nil {
		return entry.Entry{}, err
	}
	if r.Board, err = board.New(grid); err != nil {
		return entry.Entry{}, err
	}
	r.Title, r.Author, r.Text = r.metadata["title"], r.metadata["author"], r.metadata["rules"]
	r.readDigits()
	r.setRegions(regions, cages, o)
	r.addHiddenCages(cages)
	r.addVisibleCages(cages)
	r.addSwitches(n)
	if err := r.readDrawings(n); err != nil {
		return entry.Entry{}, err
	}
	r.finish(r.recognise())
	return r.Entry, nil
}

// finish gives the one notice, and keeps the solution if it is one.
func (r *reader) finish(recognised string) {
	r.Puzzle = r.Puzzle.WithRules(r.rules)
	r.SetText(r.Text)
	if len(r.Puzzle.Drawings) > 0 {
		r.Ignore("its drawings")
	}
	if r.TextStatesMore() {
		r.Ignore(entry.RulesOfTheText)
	}
	if notice := strings.Trim(recognised+"; "+r.Notice(), "; "); notice != "" {
		r.Warn("%s", notice)
	}
	if r.solution != nil && !r.OfferSolution(r.solution) {
		r.Warn("the link's solution breaks its givens, rows or columns, so its text may change the usual rules")
	} else if r.solution == nil {
		r.Omit(r.metadata["solution"])
	}
}

// metadataCage matches the value of a cage that older links use as a field.
var metadataCage = regexp.MustCompile(`(?s)^([a-z]+): (.*)`)

func readMetadata(n *tree.Node) map[string]string {
	parts := map[string][]string{}
	add := func(key, text string) {
		// Older tools escaped a line end twice.
		if text = strings.TrimSpace(strings.ReplaceAll(text, `\n`, "\n")); text != "" && len(parts[key]) < maxParts && !slices.Contains(parts[key], text) {
			parts[key] = append(parts[key], text)
		}
	}
	if metadata := n.Get("metadata"); metadata != nil {
		for _, member := range metadata.Items {
			for _, item := range member.All() {
				add(member.Name(), board.Text(item))
			}
		}
	}
	for _, c := range board.Items(n.Get("cages")) {
		if match := metadataCage.FindStringSubmatch(board.Text(c.Get("value"))); match != nil {
			add(match[1], match[2])
		}
	}
	metadata := map[string]string{}
	for _, key := range []string{"title", "author", "rules", "solution", "antiknight", "antiking"} {
		add(key, board.Text(n.Get(key)))
		if key == "rules" {
			metadata[key] = strings.Join(parts[key], "\n")
		} else {
			metadata[key] = cmp.Or(parts[key]...)
		}
	}
	return metadata
}

// maxParts is far more paragraphs than any text has.
const maxParts = 1000

// readPlaces reads a list of [row, column].
func readPlaces(list *tree.Node) (places []board.Place, err error) {
	if list != nil && list.Kind != tree.List && !list.IsEmpty() {
		return nil, fmt.Errorf("has %.20s where a list of cells should be", list.JSON())
	}
	for _, item := range board.Items(list) {
		var parts [2]*tree.Node
		copy(parts[:], board.Items(item))
		row, hasRow := parts[0].Int()
		column, hasColumn := parts[1].Int()
		if item.IsEmpty() {
			continue
		} else if !hasRow || !hasColumn || max(row, -row, column, -column) > maxPlace {
			return nil, fmt.Errorf("lists %.20s, which is not the row and column of a cell", item.JSON())
		}
		places = append(places, board.Place{Row: row, Column: column})
	}
	return places, nil
}

// maxPlace is well beyond the margin of the largest grid.
const maxPlace = 10 * sudoku.MaxSide

func readRegions(list *tree.Node) (regions [][]board.Place, err error) {
	for i, item := range board.Items(list) {
		places, err := readPlaces(item)
		if err != nil {
			return nil, fmt.Errorf("region %d %w", i+1, err)
		}
		if places != nil {
			regions = append(regions, places)
		}
	}
	return regions, nil
}

// findGrid looks for a square that units fill, and then for one that the solution does.
func (r *reader) findGrid(units [][]board.Place) (board.Square, error) {
	if grid, ok := board.Tiled(units); ok {
		return grid, nil
	}
	var solved []board.Place
	for i, symbol := range r.solutionSymbols() {
		if symbol != "" {
			solved = append(solved, board.Place{Row: i / r.width, Column: i % r.width})
		}
	}
	if grid, ok := board.Filled(solved); ok {
		return grid, nil
	}
	return board.Whole(len(r.rows), r.width)
}

// holds reports whether the solution obeys a rule. Without one, that is not known.
func (r *reader) holds(clue rule.Rule) bool {
	return r.solution != nil && clue.Validate(r.Side) == nil && (r.HasRegions() || !clue.Kind.NeedsRegions()) && r.context.Holds(clue, r.solution)
}

// allows reports whether nothing speaks against a rule that the link states.
func (r *reader) allows(clue rule.Rule) bool {
	return r.holds(clue) || r.solution == nil && clue.Validate(r.Side) == nil
}

var switches = map[string]rule.Kind{"antiknight": rule.AntiKnight, "antiking": rule.AntiKing, "nonconsecutive": rule.NonConsecutive}

func (r *reader) addSwitches(n *tree.Node) {
	var global []string
	for _, word := range board.Items(n.Get("global")) {
		global = append(global, word.Value())
	}
	for _, name := range []string{"antiknight", "antiking"} {
		if strings.EqualFold(r.metadata[name], "true") {
			global = append(global, name)
		}
	}
	slices.Sort(global)
	for _, name := range slices.Compact(global) {
		clue := rule.Rule{Kind: switches[name]}
		switch {
		case name == "disjoint": // it comes with its cages
		// Only a solution shows that no drawn dot exempts its cells from being non-consecutive.
		case clue.Symmetric() && r.allows(clue), r.arithmetic && r.holds(clue):
			r.rules = append(r.rules, clue)
		default:
			r.Ignore(fmt.Sprintf("the switch %.20q", name))
		}
	}
	if n.Get("foglight", "fogofwar", "triggereffect") != nil {
		r.Ignore("fog")
	}
}
