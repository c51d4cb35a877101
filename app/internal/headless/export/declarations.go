package export

import (
	"regexp"
	"slices"
	"strings"

	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/storage"
)

// declarations hold what FlatZinc forgets of a MiniZinc model's top level. They are
// read from its text, so that no compiler is needed.
type declarations struct {
	variables       map[string]variable
	enums, assigned map[string]bool
	// members lists the names in a set such as {red, green}.
	members map[string][]string
}

type variable struct {
	// domain and indexes are as they are written.
	domain  string
	indexes []string
	// noData says that it has a definition, or is a set or optional, which come as other types.
	noData bool
}

const namePattern = `(\w+|'[^']*')`

var (
	identifier    = regexp.MustCompile(`^\w+$`)
	enumItem      = regexp.MustCompile(`^enum\s+(\w+)`)
	assignItem    = regexp.MustCompile(`^(?:enum\s+)?` + namePattern + `\s*=\s*(?:\{([\w\s,]*)\}$)?`)
	variableItem  = regexp.MustCompile(`(?s)^(?:array\s*\[(.*?)\]\s*of\s+)?(?:var\b|any\b)([^:]*):\s*` + namePattern + `\s*(?:::[^=]*)?(=|$)`)
	setOrOptional = regexp.MustCompile(`^(set|opt)\b`)
)

func declarationsOf(source storage.Source) declarations {
	d := declarations{map[string]variable{}, map[string]bool{}, map[string]bool{}, map[string][]string{}}
	if source.Language != storage.MiniZinc {
		return d
	}
	for _, file := range slices.Concat([]storage.File{{Text: source.Text}}, source.Includes, source.Data) {
		for _, item := range splitOutsideBrackets(minizinc.Code(file.Text), ';') {
			d.read(item)
		}
	}
	return d
}

func (d declarations) read(item string) {
	if match := enumItem.FindStringSubmatch(item); match != nil {
		d.enums[match[1]] = true
	}
	if match := assignItem.FindStringSubmatch(item); match != nil {
		name := strings.Trim(match[1], "'")
		d.assigned[name], d.members[name] = true, strings.Fields(strings.ReplaceAll(match[2], ",", " "))
	}
	if match := variableItem.FindStringSubmatch(item); match != nil {
		domain := strings.TrimSpace(match[2])
		d.variables[strings.Trim(match[3], "'")] = variable{domain, splitOutsideBrackets(match[1], ','), match[4] == "=" || setOrOptional.MatchString(domain)}
	}
}

func splitOutsideBrackets(code string, separator byte) (parts []string) {
	start, depth := 0, 0
	for i := range len(code) {
		switch code[i] {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth--
		case separator:
			if depth == 0 {
				parts, start = append(parts, strings.TrimSpace(code[start:i])), i+1
			}
		}
	}
	return append(parts, strings.TrimSpace(code[start:]))
}
