package sheet

import (
	"bytes"
	"fmt"
	"io"
	"regexp"
	"strings"
	"sync"

	"fixpoint/storage/formats/internal/charset"
	"fixpoint/storage/formats/internal/limit"
	"fixpoint/storage/formats/internal/table"
)

var latex = sync.OnceValue(func() (patterns struct{ start, comment, table, rowEnd, layout, command *regexp.Regexp }) {
	const argument = `\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`
	patterns.start = regexp.MustCompile(`(?m)^[\s$]*\\(documentclass|begin\{|setrow|\[)`)
	patterns.comment = regexp.MustCompile(`(?m)(^|[^\\])%.*$`)
	patterns.table = regexp.MustCompile(`(?s)\\begin\{(sudoku(?:-block)?|tabular[x*]?|longtable|array|[pbvBV]?matrix|tblr|NiceTabular|ytableau)\}(.*?)\\end\{(?:sudoku|tabular|longtable|array|[pbvBV]?matrix|tblr|NiceTabular|ytableau)[^}]*\}` +
		`|(?:\\setrow\s*(?:` + argument + `\s*)+){4,}`)
	patterns.rowEnd = regexp.MustCompile(`\\\\(\[[^\]]*\])?|\\tabularnewline`)
	patterns.layout = regexp.MustCompile(`^\s*(\[[^\]]*\]|` + argument + `)+`)
	// A command goes, with those of its arguments that are not its text.
	patterns.command = regexp.MustCompile(`\\multicolumn\{1\}` + argument + `|\\(?:cline|hhline|[a-z]*color|[hv]?phantom|[hv]space|noalign|Xhline)(?:\[[^\]]*\])?` + argument +
		`|\\(?:rule|specialrule)(?:\[[^\]]*\])?(?:` + argument + `)+|\\[a-zA-Z]+\*?|\\[ ,;!]|[{}$~]`)
	return patterns
})

// IsLaTeX recognises a document, or a table cut from one.
func IsLaTeX(head []byte) bool {
	return (bytes.Contains(head, []byte(`\begin{`)) || bytes.Contains(head, []byte(`\setrow`))) && latex().start.Match(head)
}

// LaTeX returns the rows of a document: its tables and the grids of the sudoku
// package as fields, and the rest as lines.
func LaTeX(r io.Reader) (table.Source, error) {
	data, err := limit.ReadAll(r)
	if err != nil {
		return nil, err
	}
	if bytes.Count(data, []byte("\n"))+bytes.Count(data, []byte(`\`)) > limit.Items {
		return nil, limit.ErrTooMany
	}
	text := latex().comment.ReplaceAllString(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(charset.Repair(string(data))), "$1")
	var d document
	line, done := 1, 0
	addLines := func(end int) {
		for own := range strings.Lines(text[done:end]) {
			d.rows = append(d.rows, table.Line(line, strings.TrimSuffix(own, "\n")))
			line += strings.Count(own, "\n")
		}
	}
	for _, match := range latex().table.FindAllStringSubmatchIndex(text, -1) {
		addLines(match[0])
		environment, body := "", text[match[0]:match[1]]
		if match[2] >= 0 {
			environment, body = text[match[2]:match[3]], text[match[4]:match[5]]
		}
		s := &sheet{origin: table.Origin{Name: fmt.Sprintf("the table on line %d", line)}}
		if err := s.putLaTeX(latexFields(environment, body)); err != nil {
			return nil, err
		}
		if err := d.addTable(s); err != nil {
			return nil, err
		}
		line, done = line+strings.Count(text[match[0]:match[1]], "\n"), match[1]
	}
	addLines(len(text))
	return d.source(), nil
}

func latexFields(environment, body string) (rows [][]string) {
	switch {
	case strings.HasPrefix(environment, "sudoku"): // |1| |3|.
		for line := range strings.SplitSeq(body, "|.") {
			if _, cells, ok := strings.Cut(line, "|"); ok {
				rows = append(rows, strings.Split(cells, "|"))
			}
		}
	case environment == "": // \setrow{1}{ }{3}, or \setrow{9}{1,{},3} after its number
		for _, line := range strings.Split(body, `\setrow`)[1:] {
			if _, list, _ := strings.Cut(line, "}"); strings.Contains(list, ",") {
				rows = append(rows, strings.Split(list, ","))
			} else {
				rows = append(rows, strings.Split(line, "{")[1:])
			}
		}
	default:
		if !strings.HasSuffix(environment, "matrix") && environment != "ytableau" {
			body = latex().layout.ReplaceAllString(body, "")
		}
		for _, line := range latex().rowEnd.Split(strings.ReplaceAll(body, `\&`, "\x00"), -1) {
			if strings.Contains(line, "&") || plain(line) != "" {
				rows = append(rows, strings.Split(line, "&"))
			}
		}
	}
	return rows
}

func (s *sheet) putLaTeX(rows [][]string) error {
	for i, texts := range rows {
		s.startRow(i + 1)
		for column, text := range texts {
			if err := s.put(column, field{text: plain(text)}); err != nil {
				return err
			}
		}
	}
	return nil
}

var latexEscapes = strings.NewReplacer("\x00", "&", `\#`, "#", `\%`, "%", `\_`, "_")

// plain returns what a field shows.
func plain(text string) string {
	return strings.TrimSpace(latexEscapes.Replace(latex().command.ReplaceAllString(text, "")))
}
