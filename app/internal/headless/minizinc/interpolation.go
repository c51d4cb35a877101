package minizinc

import (
	"slices"
	"strings"

	"fixpoint/storage"
)

// Strings that nest more deeply are left alone, as each level is scanned again.
const maxStringDepth = 8

// withExplicitShow spells "a\(x)b" as ("a"++show(x)++"b") in a model that has enums.
// The two mean the same, but in a saved output model, MiniZinc prints an enum's
// number for the first and its name only for the second.
func withExplicitShow(source storage.Source) storage.Source {
	files := slices.Concat([]storage.File{{Text: source.Text}}, source.Data, source.Includes)
	if !slices.ContainsFunc(files, func(file storage.File) bool { return strings.Contains(file.Text, "enum") }) {
		return source
	}
	for i, file := range files {
		if extension(file.Name) != ".json" {
			files[i].Text = explicitShow(file.Text, 0)
		}
	}
	source.Text, source.Data, source.Includes = files[0].Text, files[1:][:len(source.Data)], files[1+len(source.Data):]
	return source
}

func explicitShow(code string, depth int) string {
	var text strings.Builder
	colons := 0 // after two comes a name of a constraint, which must stay a string
	for token := range tokens(code) {
		if token[0] == '"' && colons < 2 && depth < maxStringDepth {
			token = concatenation(token, depth)
		}
		if text.WriteString(token); token == ":" {
			colons++
		} else if isCode(token) {
			colons = 0
		}
	}
	return text.String()
}

func concatenation(quoted string, depth int) string {
	var text strings.Builder
	done := 0
	for at := 0; at < len(quoted); at++ {
		if quoted[at] != '\\' {
			continue
		}
		if at++; at < len(quoted) && quoted[at] == '(' {
			end := bracketEnd(quoted, at)
			text.WriteString(quoted[done:at-1] + `"++show` + explicitShow(quoted[at:end], depth+1) + `++"`)
			done, at = end, end-1
		}
	}
	if done == 0 {
		return quoted
	}
	return "(" + text.String() + quoted[done:] + ")"
}

// bracketEnd passes an expression in round brackets.
func bracketEnd(code string, at int) int {
	for open := 0; at < len(code); at = tokenEnd(code, at) {
		switch code[at] {
		case '(':
			open++
		case ')':
			if open--; open == 0 {
				return at + 1
			}
		}
	}
	return len(code)
}
