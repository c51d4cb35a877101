package minizinc

import (
	"path"
	"path/filepath"
	"strconv"
	"strings"
)

// An include is an item such as: include "shapes.mzn";
type include struct {
	file string
	// start and end are the offsets of its string, quotes included.
	start, end int
}

// name is that of the included file, relative to the model like the one it is in.
func (i include) name(in string) string {
	if path.IsAbs(i.file) || filepath.IsAbs(i.file) {
		return i.file
	}
	return path.Join(path.Dir(in), filepath.ToSlash(i.file))
}

// includes finds them in MiniZinc text, outside comments and strings.
func includes(text string) (found []include) {
	previous := ""
	for at := 0; at < len(text); {
		end := tokenEnd(text, at)
		token := text[at:end]
		if previous == "include" && token[0] == '"' {
			file, err := strconv.Unquote(token)
			if err != nil {
				file = strings.Trim(token, `"`)
			}
			found = append(found, include{file, at, end})
		}
		if isCode(token) {
			previous = token
		}
		at = end
	}
	return found
}
