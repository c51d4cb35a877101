package formats

import (
	"io"
	"iter"
	"strings"

	"fixpoint/internal/csvtext"
	"fixpoint/storage/formats/internal/charset"
	"fixpoint/storage/formats/internal/fromtable"
)

// writeCSV writes a single puzzle as a grid, and several as a table. A title
// follows a #, which also keeps a spreadsheet from taking it for a formula.
func writeCSV(w io.Writer, entries iter.Seq[Entry]) error {
	return writeOneOrMany(w, entries, "puzzle,solution,notes,title\n", csvGrid, csvRecord)
}

func csvGrid(e Entry) string {
	e = forText(e, false)
	blank := "0"
	if e.Symbols.Value('0') > 0 {
		blank = "."
	}
	var b strings.Builder
	if title := charset.OnOneLine(e.Title); title != "" {
		b.WriteString(csvField(fromtable.TitlePrefix+title) + "\n")
	}
	if words := notes(e, blank, false); words != "" {
		b.WriteString("# " + words + "\n")
	}
	b.WriteString(newSymbolGrid(e, e.Puzzle.Givens, blank).join(","))
	if e.Solution != nil {
		b.WriteString("\n" + solutionHeading + newSymbolGrid(e, e.Solution, blank).join(","))
	}
	return b.String()
}

func csvRecord(e Entry) string {
	fields := recordFields(e, " ")
	fields[3] = csvField(fields[3])
	return strings.Join(fields, ",") + "\n"
}

// csvField quotes semicolons too, which separate fields in many countries.
func csvField(text string) string {
	text = csvtext.Guard(text)
	if !strings.ContainsAny(text, `,;"`) {
		return text
	}
	return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
}
