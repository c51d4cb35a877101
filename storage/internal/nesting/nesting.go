// Package nesting holds the limit on nesting that sessions and puzzle files share.
package nesting

import "fmt"

// MaxDepth is the deepest nesting that Fixpoint reads, in JSON or XML.
const MaxDepth = 64

// ErrTooDeep names the limit.
var ErrTooDeep = fmt.Errorf("the nesting is deeper than the limit of %d levels", MaxDepth)

// Check refuses JSON that goes past MaxDepth, before anything is decoded.
func Check(data []byte) error {
	depth, inString := 0, false
	for i := 0; i < len(data); i++ {
		switch c := data[i]; {
		case c == '"':
			inString = !inString
		case c == '\\':
			i++
		case inString:
		case c == '{', c == '[':
			if depth++; depth > MaxDepth {
				return ErrTooDeep
			}
		case c == '}', c == ']':
			depth--
		}
	}
	return nil
}
