// Package tree is what every container of nested values gives: JSON, the
// literals of programming languages, and XML.
package tree

import (
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
)

// A Node is a value, with the name that it goes by.
type Node struct {
	Kind Kind
	Line int32
	// Key is empty for an item of a list.
	Key   string
	Text  string
	Items []*Node
}

// A Kind is the shape of a value.
type Kind uint8

// The kinds of value. Only a List and an Object have Items.
const (
	// A Word is a number, or a name such as null.
	Word Kind = iota
	String
	List
	Object
)

// IsGroup reports whether n is a list or an object.
func (n *Node) IsGroup() bool { return n != nil && n.Kind >= List }

// Get returns the first item that has one of the keys, whatever its case and
// punctuation, or nil. The keys must be as Name gives them. It takes a nil node.
func (n *Node) Get(keys ...string) *Node {
	if n == nil || n.Kind != Object {
		return nil
	}
	for _, key := range keys {
		for _, item := range n.Items {
			if item.mayBe(key) && item.Name() == key {
				return item
			}
		}
	}
	return nil
}

// mayBe rules out most keys without the cost of Name.
func (n *Node) mayBe(key string) bool {
	return len(n.Key) >= len(key) && (n.Key[0]|0x20 == key[0] || n.Key[0] == '_' || n.Key[0] <= '$')
}

// Name is the key in lower case, and without spaces, dashes and underscores.
func (n *Node) Name() string {
	return strings.Map(func(r rune) rune {
		if r == '_' || r == '-' || r == ' ' || r == '$' {
			return -1
		}
		return r
	}, strings.ToLower(n.Key))
}

// Value returns the text of a word or string. It is empty for a nil node.
func (n *Node) Value() string {
	if n == nil {
		return ""
	}
	return strings.TrimSpace(n.Text)
}

// Int returns the whole number that n is, written as 12, 12.0 or "12".
func (n *Node) Int() (int, bool) {
	if n.isDigit() {
		return int(n.Text[0] - '0'), true
	}
	text := strings.TrimSuffix(n.Value(), ".0")
	if text == "" || text[0] > '9' {
		return 0, false
	}
	value, err := strconv.Atoi(text)
	return value, err == nil
}

// isDigit recognises most of a grid's values, which need no parsing.
func (n *Node) isDigit() bool { return n != nil && len(n.Text) == 1 && n.Text[0]-'0' <= 9 }

// IsTrue recognises true in the spelling of any language.
func (n *Node) IsTrue() bool { return strings.EqualFold(n.Value(), "true") }

// IsEmpty reports whether n says nothing: it is null, false or has no content.
func (n *Node) IsEmpty() bool {
	if n.IsGroup() {
		return len(n.Items) == 0
	}
	text := strings.ToLower(n.Value())
	return text == "" || text == "null" || text == "none" || text == "false"
}

// All returns the items of a list, or n alone if it is no list: XML cannot show
// that one element is a list of them.
func (n *Node) All() []*Node {
	switch {
	case n == nil:
		return nil
	case n.Kind == List:
		return n.Items
	}
	return []*Node{n}
}

// Cells returns the cells of a string, a flat list or a list of rows, in order.
func (n *Node) Cells() []cell.Token {
	cells := cell.Split(n.Value(), "")
	cells = slices.Grow(cells, len(n.Items))
	for _, item := range n.Items {
		switch {
		case item.isDigit():
			cells = append(cells, cell.Token(item.Text[0]))
		case item.Kind == String && len(item.Text) >= sudoku.MinSide:
			cells = append(cells, cell.Symbols(item.Value())...)
		default:
			for _, inRow := range item.All() {
				cells = append(cells, cell.Parse(inRow.Value()))
			}
		}
	}
	return cells
}

// JSON returns the value as JSON, for a format that has a struct of its own.
func (n *Node) JSON() []byte { return n.appendJSON(nil) }

func (n *Node) appendJSON(data []byte) []byte {
	if !n.IsGroup() {
		if n.Kind == Word && (n.isDigit() || json.Valid([]byte(n.Text))) {
			return append(data, n.Text...)
		}
		if word, ok := map[string]string{"True": "true", "False": "false", "None": "null"}[n.Text]; ok && n.Kind == Word {
			return append(data, word...)
		}
		return appendString(data, n.Text)
	}
	brackets := "[]"
	if n.Kind == Object {
		brackets = "{}"
	}
	data = append(data, brackets[0])
	for i, item := range n.Items {
		if i > 0 {
			data = append(data, ',')
		}
		if n.Kind == Object {
			data = append(appendString(data, item.Key), ':')
		}
		data = item.appendJSON(data)
	}
	return append(data, brackets[1])
}

func appendString(data []byte, text string) []byte {
	quoted, _ := json.Marshal(text) // a string always marshals
	return append(data, quoted...)
}
