package entry

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"fixpoint/solver/sudoku"
)

// An object is Fixpoint's own JSON form of a puzzle. It holds every rule.
type object struct {
	Side      Integer   `json:"side"`
	Box       integers  `json:"box"`
	Givens    integers  `json:"givens"`
	Diagonals diagonals `json:"diagonals,omitempty"`
	Regions   regions   `json:"regions,omitempty"`
	Cages     []cage    `json:"cages,omitempty"`
	// Other programs use the next names too, so what they hold may not be ours.
	Rules    json.RawMessage `json:"rules,omitempty"`
	Drawings json.RawMessage `json:"drawings,omitempty"`
	Author   json.RawMessage `json:"author,omitempty"`
	Text     json.RawMessage `json:"text,omitempty"`
	Entries  json.RawMessage `json:"entries,omitempty"`
	Marks    json.RawMessage `json:"marks,omitempty"`

	Title    string         `json:"title,omitempty"`
	Symbols  sudoku.Symbols `json:"symbols,omitempty"`
	Solution []int          `json:"solution,omitempty"`
	Warnings []string       `json:"warnings,omitempty"`
}

// ObjectKeys lists the keys of the object. They come from its tags, so that a
// reader knows a new field without being told.
var ObjectKeys = func() (keys []string) {
	for field := range reflect.TypeFor[object]().Fields() {
		key, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		keys = append(keys, key)
	}
	return keys
}()

type cage struct {
	Sum   Integer  `json:"sum,omitempty"`
	Cells integers `json:"cells"`
}

// An Integer may be written as 12, 12.0 or "12".
type Integer int

// ParseInteger reads the JSON of an Integer.
func ParseInteger(value []byte) (int, error) {
	if len(value) == 1 && value[0]-'0' <= 9 {
		return int(value[0] - '0'), nil
	}
	return strconv.Atoi(strings.TrimSuffix(strings.Trim(string(value), `" `), ".0"))
}

// UnmarshalJSON takes null for 0.
func (n *Integer) UnmarshalJSON(data []byte) error {
	value, err := ParseInteger(data)
	if *n = Integer(value); err != nil && string(data) != "null" {
		return fmt.Errorf("%.30s stands where a whole number should", data)
	}
	return nil
}

// integers reads its own list, several times as fast as package json.
type integers []int

func (list *integers) UnmarshalJSON(data []byte) error {
	items, isList := bytes.CutPrefix(data, []byte("["))
	if !isList {
		return json.Unmarshal(data, (*[]int)(list))
	}
	*list = make([]int, 0, bytes.Count(items, []byte(","))+1)
	for item := range bytes.FieldsFuncSeq(items[:len(items)-1], func(r rune) bool { return r == ',' || r <= ' ' }) {
		var n Integer
		if err := n.UnmarshalJSON(item); err != nil {
			return err
		}
		*list = append(*list, int(n))
	}
	return nil
}

// Among regions, null is a cell that is in none.
type regions []int

func (list *regions) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		return nil
	}
	return json.Unmarshal(bytes.ReplaceAll(data, []byte("null"), []byte(strconv.Itoa(sudoku.NoRegion))), (*integers)(list))
}

type diagonals sudoku.Diagonals

var diagonalNames = [...]string{
	0: "false", sudoku.Falling: `"falling"`, sudoku.Rising: `"rising"`, sudoku.BothDiagonals: "true",
}

func (d diagonals) MarshalJSON() ([]byte, error) {
	return []byte(diagonalNames[sudoku.Diagonals(d)&sudoku.BothDiagonals]), nil
}

func (d *diagonals) UnmarshalJSON(data []byte) error {
	for value, name := range diagonalNames {
		if string(data) == name || string(data) == "null" {
			*d = diagonals(value)
			return nil
		}
	}
	return fmt.Errorf(`"diagonals" is %.40s, and must be true, false, "falling" or "rising"`, data)
}

// MarshalJSON writes the entry as Fixpoint's JSON object.
func (e Entry) MarshalJSON() ([]byte, error) {
	p := e.Puzzle
	o := object{
		Side: Integer(p.Side), Box: []int{p.Box.Rows, p.Box.Columns}, Givens: p.Givens,
		Diagonals: diagonals(p.Diagonals), Regions: p.Regions,
		Title: e.Title, Symbols: e.Symbols, Solution: e.Solution, Warnings: e.Warnings,
	}
	for _, c := range p.Cages {
		o.Cages = append(o.Cages, cage{Integer(c.Sum), c.Cells})
	}
	var errs [5]error
	o.Rules, errs[0] = marshalEach(p.Rules, newRuleObject)
	o.Drawings, errs[1] = marshalEach(p.Drawings, newDrawingObject)
	o.Author, errs[2] = marshalText(e.Author)
	o.Text, errs[3] = marshalText(e.Text)
	o.Entries, o.Marks, errs[4] = e.marshalAttempt()
	if err := cmp.Or(errs[:]...); err != nil {
		return nil, err
	}
	return json.Marshal(o)
}

func marshalEach[T, O any](items []T, convert func(T) O) (json.RawMessage, error) {
	if len(items) == 0 {
		return nil, nil
	}
	objects := make([]O, len(items))
	for i, item := range items {
		objects[i] = convert(item)
	}
	return json.Marshal(objects)
}

func marshalText(text string) (json.RawMessage, error) {
	if text == "" {
		return nil, nil
	}
	return json.Marshal(text)
}

// unmarshalOurs reads a list of objects that have no keys but those of T.
func unmarshalOurs[T any](data json.RawMessage) (objects []T, ours bool) {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	err := decoder.Decode(&objects)
	return objects, err == nil
}

func isBlank(value json.RawMessage) bool {
	return slices.Contains([]string{"", "null", "false"}, strings.Trim(string(value), "[]{}\" \t\r\n"))
}

// UnmarshalJSON reads Fixpoint's JSON object. Unlike the readers it accepts a
// puzzle that is half drawn, and asks only that it pass ValidateShape.
func (e *Entry) UnmarshalJSON(data []byte) error {
	var o object
	if err := json.Unmarshal(data, &o); err != nil {
		return err
	}
	entry, err := o.entry()
	*e = entry
	return err
}

func (o object) entry() (Entry, error) {
	p := sudoku.Puzzle{Side: int(o.Side), Givens: o.Givens, Diagonals: sudoku.Diagonals(o.Diagonals)}
	if p.Side == 0 {
		p.Side = int(math.Round(math.Sqrt(float64(len(p.Givens)))))
	}
	if len(o.Box) == 2 {
		p.Box = sudoku.Box{Rows: o.Box[0], Columns: o.Box[1]}
	} else if o.Box != nil {
		return Entry{}, errors.New(`"box" must be [rows, columns]`)
	}
	if len(o.Regions) > 0 {
		p.Regions = o.Regions
	}
	if p.Regions != nil && slices.Max(p.Regions) == p.Side && !slices.Contains(p.Regions, 0) {
		for cell, region := range p.Regions {
			p.Regions[cell] = max(region-1, sudoku.NoRegion) // numbered from 1
		}
	}
	for _, c := range o.Cages {
		p.Cages = append(p.Cages, sudoku.Cage{Sum: int(c.Sum), Cells: c.Cells})
	}
	e := Entry{Puzzle: p, Title: o.Title, Symbols: o.Symbols, Solution: o.Solution, Warnings: o.Warnings}
	if err := p.ValidateShape(); err != nil {
		return e, err
	}
	if o.Author != nil && json.Unmarshal(o.Author, &e.Author) != nil {
		e.Omit("author")
	}
	if o.Text != nil && json.Unmarshal(o.Text, &e.Text) != nil && !isBlank(o.Text) {
		e.WarnOfKey("text")
	}
	if o.Entries != nil || o.Marks != nil {
		if err := e.readAttempt(o.Entries, o.Marks); err != nil {
			return e, err
		}
	}
	if o.Rules == nil && o.Drawings == nil {
		return e, nil
	}
	err := cmp.Or(e.readRules(o.Rules), e.readDrawings(o.Drawings), e.Puzzle.ValidateShape())
	return e, err
}
