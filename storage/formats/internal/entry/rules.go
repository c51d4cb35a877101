package entry

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

type ruleObject struct {
	Kind  string     `json:"kind"`
	Cells []cellText `json:"cells,omitempty"`
	// Number is absent for the kind's default, and 0 is a sandwich's sum.
	Number json.RawMessage `json:"number,omitempty"`
	Values []Integer       `json:"values,omitempty"`
}

func newRuleObject(r rule.Rule) ruleObject {
	o := ruleObject{Kind: string(r.Kind), Cells: cellTexts(r.Cells)}
	if _, has := r.Kind.Numbers(0); has {
		o.Number = []byte(strconv.Itoa(r.Number))
	}
	for _, value := range r.Values {
		o.Values = append(o.Values, Integer(value))
	}
	return o
}

// readRules warns of a value that is no list of our rules.
func (e *Entry) readRules(data json.RawMessage) error {
	if isBlank(data) {
		return nil
	}
	objects, ours := unmarshalOurs[ruleObject](data)
	if !ours || !slices.ContainsFunc(objects, func(o ruleObject) bool { return KindNamed(o.Kind).Known() }) {
		e.WarnOfKey("rules")
		return nil
	}
	var rules []rule.Rule
	seen := map[rule.Kind]bool{} // Adding would search the whole list for each repeated switch
	for i, o := range objects {
		r, err := o.rule(e.Puzzle.Side)
		if err != nil {
			return fmt.Errorf("rule %d: %w", i+1, err)
		}
		if r.Kind.Shape() != rule.Switch || !seen[r.Kind] {
			rules, seen[r.Kind] = append(rules, r), true
		}
	}
	e.Puzzle = e.Puzzle.Adding(rules...)
	return nil
}

func (o ruleObject) rule(side int) (rule.Rule, error) {
	cells, err := readCells(o.Cells, side)
	r := rule.New(KindNamed(o.Kind), side, cells...)
	if err != nil {
		return r, fmt.Errorf("the %.40s %w", o.Kind, err)
	}
	if !isBlank(o.Number) {
		if r.Number, err = ParseInteger(o.Number); err != nil {
			return r, fmt.Errorf("the %.40s has %.20s for its number", o.Kind, o.Number)
		}
	}
	for _, value := range o.Values {
		r.Values = append(r.Values, int(value))
	}
	return r, r.Validate(side)
}

// KindNamed finds a kind by its name in any case, with or without dashes. For
// another name it returns a kind that is not Known.
func KindNamed(name string) rule.Kind {
	if kind := rule.Kind(name); kind.Known() {
		return kind
	}
	return cmp.Or(kindsByBareName[bare(name)], rule.Kind(name))
}

var kindsByBareName = func() map[string]rule.Kind {
	kinds := map[string]rule.Kind{}
	for _, kind := range rule.Kinds() {
		kinds[bare(string(kind))] = kind
	}
	return kinds
}()

var withoutSeparators = strings.NewReplacer("-", "", "_", "", " ", "")

func bare(name string) string { return withoutSeparators.Replace(strings.ToLower(name)) }

// A cellText is the JSON of a cell: its number from 0, or a name such as "r1c2".
type cellText string

func (c cellText) MarshalJSON() ([]byte, error) { return []byte(c), nil }

func (c *cellText) UnmarshalJSON(data []byte) error {
	if data[0] == '[' || data[0] == '{' {
		return errors.New("a cell is a number or a name")
	}
	*c = cellText(data)
	return nil
}

func cellTexts(cells []int) (texts []cellText) {
	for _, cell := range cells {
		texts = append(texts, cellText(strconv.Itoa(cell)))
	}
	return texts
}

func readCells(texts []cellText, side int) (cells []int, err error) {
	for _, text := range texts {
		cell, err := ParseInteger([]byte(text))
		if err != nil {
			if cell, err = ParseCell(strings.Trim(string(text), `"`), side); err != nil {
				return nil, err
			}
		}
		cells = append(cells, cell)
	}
	return cells, nil
}

// ParsePlace reads a name such as "r1c2", in either case. The row and column
// that it returns count from 0, and may be outside the grid.
func ParsePlace(name string) (row, column int, ok bool) {
	rest, hasRow := strings.CutPrefix(strings.ToLower(strings.TrimSpace(name)), "r")
	before, after, _ := strings.Cut(rest, "c")
	r, rowErr := strconv.ParseInt(before, 10, 16)
	c, columnErr := strconv.ParseInt(after, 10, 16)
	return int(r) - 1, int(c) - 1, hasRow && rowErr == nil && columnErr == nil
}

// ParseCell reads the name of a cell. The error reads on from the name of a clue.
func ParseCell(name string, side int) (int, error) {
	row, column, ok := ParsePlace(name)
	if !ok || min(row, column) < 0 || max(row, column) >= side {
		return 0, fmt.Errorf("lists %.20q, which is not a cell of the grid", name)
	}
	return row*side + column, nil
}

// AddVariant adds the rules of a variant that a name alone settles, such as
// "antiknight" or "Windoku", and reports whether there is one for this grid.
func (e *Entry) AddVariant(name string) bool {
	rules := e.variantNamed(bare(name))
	for _, r := range rules {
		if !slices.ContainsFunc(e.Puzzle.Rules, r.Equal) {
			e.Puzzle = e.Puzzle.Adding(r)
		}
	}
	return rules != nil
}

func (e *Entry) variantNamed(name string) (rules []rule.Rule) {
	p := e.Puzzle
	if slices.Contains([]string{"windoku", "hyper", "hypersudoku"}, name) && p.Box == (sudoku.Box{Rows: 3, Columns: 3}) {
		for _, at := range []int{10, 14, 46, 50} { // r2c2, r2c6, r6c2 and r6c6
			rules = append(rules, rule.New(rule.ExtraRegion, p.Side, at, at+1, at+2, at+9, at+10, at+11, at+18, at+19, at+20))
		}
		return rules
	}
	kind := KindNamed(name)
	if !kind.Known() || kind.Shape() != rule.Switch || kind.NeedsRegions() && !e.HasRegions() {
		return nil
	}
	return []rule.Rule{{Kind: kind}}
}
