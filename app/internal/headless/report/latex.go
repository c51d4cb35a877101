package report

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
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

// Widths, in digits of the table's type, which are half an em each.
const (
	// latexLine fits the text of the article class at any of its sizes.
	latexLine = 76
	latexGap  = 2
	// A name that is longer wraps, if the table is too wide.
	latexName = 24
)

// WriteLaTeX writes the table for the width of a page, under a comment. It needs no
// package. Columns that do not fit go in a further tabular, which repeats the names.
func (t Table) WriteLaTeX(w io.Writer, comment string) error {
	var out strings.Builder
	fmt.Fprintf(&out, "%% %s\n{\\footnotesize\\setlength{\\tabcolsep}{0.5em}%%\n", latexText(comment))
	widths := t.Widths()
	names, room := t.latexNames(widths)
	for first := t.Names; first < len(widths); {
		end := first + 1
		for end < len(widths) && latexWidth(widths[first:end+1]) <= room {
			end++
		}
		if first > t.Names {
			out.WriteString("\\par\\medskip\n")
		}
		t.writeTabular(&out, names, first, end)
		first = end
	}
	_, err := io.WriteString(w, out.String()+"}\n")
	return err
}

func latexWidth(widths []int) (sum int) {
	for _, width := range widths {
		sum += width + latexGap
	}
	return sum
}

// latexNames returns the types of the columns of names, and the room that they leave.
func (t Table) latexNames(widths []int) (types []string, room int) {
	room = latexLine
	for i, width := range widths[:t.Names] {
		wrapped, kind := latexName, "l"
		for _, row := range t.Rows {
			for word := range strings.FieldsSeq(row[i]) {
				wrapped = max(wrapped, utf8.RuneCountInString(word))
			}
		}
		if wrapped < width && latexWidth(widths) > latexLine {
			width, kind = wrapped, fmt.Sprintf("p{%gem}", float64(wrapped)/2)
		}
		types, room = append(types, kind), room-width-latexGap
	}
	return types, room
}

// writeTabular writes the names, and the columns from first up to end.
func (t Table) writeTabular(out *strings.Builder, names []string, first, end int) {
	row := func(whole []string) {
		cells := slices.Concat(whole[:t.Names], whole[first:end])
		for i := range cells {
			if cells[i] = latexText(cells[i]); i < t.Names && names[i] != "l" {
				cells[i] = `\raggedright ` + cells[i]
			}
		}
		out.WriteString(strings.Join(cells, " & ") + " \\\\\n")
	}
	fmt.Fprintf(out, "\\noindent\\begin{tabular}{%s%s}\n\\hline\n", strings.Join(names, ""), strings.Repeat("r", end-first))
	row(t.Header)
	out.WriteString("\\hline\n")
	for _, cells := range t.Rows {
		row(cells)
	}
	out.WriteString("\\hline\n\\end{tabular}")
}

// WriteLaTeX writes the ranked table.
func (r Ranking) WriteLaTeX(w io.Writer) error {
	return r.Table().WriteLaTeX(w, r.Group.Name+". "+r.Caption())
}
