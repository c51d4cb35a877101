// Package nesting follows the brackets of JSON a byte at a time, so that a
// document can be refused before anything is decoded.
package nesting

import "fmt"

// MaxDepth is the deepest nesting that Fixpoint reads, in JSON or XML.
const MaxDepth = 64

// ErrTooDeep names the limit.
var ErrTooDeep = fmt.Errorf("the nesting is deeper than the limit of %d levels", MaxDepth)

// A Tracker says where in a document the last byte was.
type Tracker struct {
	Depth    int
	inString bool
	escaped  bool
}

// Step takes the next byte. It fails if that goes past MaxDepth.
func (t *Tracker) Step(c byte) error {
	switch {
	case t.escaped:
		t.escaped = false
	case c == '"':
		t.inString = !t.inString
	case t.inString:
		t.escaped = c == '\\'
	case c == '{', c == '[':
		if t.Depth++; t.Depth > MaxDepth {
			return ErrTooDeep
		}
	case c == '}', c == ']':
		t.Depth--
	}
	return nil
}
