package report

import (
	"fmt"
	"io"
	"strings"
	"unicode"
)

// latexEscapes also covers what is markup only in some places: [ and * after a
// row's end, and the characters that fonts join or replace.
var latexEscapes = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`,
	'"': `\texttt{\char34}`, '`': `\textasciigrave{}`, '\'': `\textquotesingle{}`, '[': `{[}`, ']': `{]}`, '*': `{*}`,
	'–': `\textendash{}`, '∞': `$\infty$`, '≥': `$\geq$`, '×': `$\times$`,
}

func latexText(text string) string {
	var out strings.Builder
	for i, r := range text {
		switch escape, special := latexEscapes[r]; {
		case special:
			out.WriteString(escape)
		case !unicode.IsGraphic(r):
			out.WriteByte(' ')
		case r == '-' && strings.HasPrefix(text[i:], "--"):
			out.WriteString("-{}")
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}

// WriteLaTeX writes the table as a tabular that needs no package, under a comment.
func (t Table) WriteLaTeX(w io.Writer, comment string) error {
	var out strings.Builder
	row := func(cells []string) {
		for i, cell := range cells {
			if i > 0 {
				out.WriteString(" & ")
			}
			out.WriteString(latexText(cell))
		}
		out.WriteString(" \\\\\n")
	}
	columns := strings.Repeat("l", t.Names) + strings.Repeat("r", max(len(t.Header)-t.Names, 0))
	fmt.Fprintf(&out, "%% %s\n\\begin{tabular}{%s}\n\\hline\n", latexText(comment), columns)
	row(t.Header)
	out.WriteString("\\hline\n")
	for _, cells := range t.Rows {
		row(cells)
	}
	out.WriteString("\\hline\n\\end{tabular}\n")
	_, err := io.WriteString(w, out.String())
	return err
}

// WriteLaTeX writes the ranked table.
func (r Ranking) WriteLaTeX(w io.Writer) error {
	return r.Table().WriteLaTeX(w, r.Group.Name+". "+r.Caption())
}
