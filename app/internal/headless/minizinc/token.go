package minizinc

import (
	"iter"
	"strings"
)

// Code returns MiniZinc text without its comments, and with its strings empty.
func Code(text string) string {
	var code strings.Builder
	for token := range tokens(text) {
		switch {
		case token[0] == '"':
			code.WriteString(`""`)
		case isCode(token):
			code.WriteString(token)
		default:
			code.WriteByte(' ')
		}
	}
	return code.String()
}

func tokens(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for at := 0; at < len(text); {
			token := text[at:tokenEnd(text, at)]
			if at += len(token); !yield(token) {
				return
			}
		}
	}
}

// tokenEnd passes a comment, a string, a word or one other byte.
func tokenEnd(text string, at int) int {
	after := func(from int, closing string) int {
		if i := strings.Index(text[from:], closing); i >= 0 {
			return from + i + len(closing)
		}
		return len(text)
	}
	switch c := text[at]; {
	case c == '%':
		return after(at, "\n")
	case strings.HasPrefix(text[at:], "/*"):
		return after(at+2, "*/")
	case c == '\'':
		return after(at+1, "'")
	case c == '"':
		return stringEnd(text, at)
	}
	end := at
	for end < len(text) && isWordByte(text[end]) {
		end++
	}
	return max(end, at+1)
}

// stringEnd passes a string, in which \( opens an expression that may hold more strings.
func stringEnd(text string, at int) int {
	var open []byte // the quotes and brackets that have yet to be closed
	for ; at < len(text); at++ {
		inString := len(open) > 0 && open[len(open)-1] == '"'
		switch c := text[at]; {
		case inString && c == '\\':
			if at++; at < len(text) && text[at] == '(' {
				open = append(open, '(')
			}
		case inString && c == '"', !inString && c == ')':
			if open = open[:len(open)-1]; len(open) == 0 {
				return at + 1
			}
		case inString:
		case c == '"' || c == '(':
			open = append(open, c)
		case c == '%' || c == '\'' || c == '/':
			at = tokenEnd(text, at) - 1
		}
	}
	return len(text)
}

func isWordByte(c byte) bool {
	return c == '_' || '0' <= c && c <= '9' || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
}

// position turns an offset into a line and a column.
func position(text string, offset int) (line, column int) {
	before := text[:offset]
	return strings.Count(before, "\n") + 1, len([]rune(before[strings.LastIndexByte(before, '\n')+1:])) + 1
}

// isCode reports whether a token is neither space nor a comment.
func isCode(token string) bool {
	return token[0] > ' ' && token[0] != '%' && !strings.HasPrefix(token, "/*")
}
