package formats

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
	"iter"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/charset"
	"fixpoint/storage/formats/internal/fromtable"
	"fixpoint/storage/formats/internal/limit"
)

const (
	spreadsheetSchema  = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
	relationshipSchema = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	packageSchema      = "http://schemas.openxmlformats.org/package/2006"
	spreadsheetType    = "application/vnd.openxmlformats-officedocument.spreadsheetml"

	// maxWorkbookPuzzles keeps a table within what Read takes of one part.
	maxWorkbookPuzzles = 20_000
)

// A worksheet is a name and the XML inside its root element.
type worksheet struct{ name, body string }

// writeWorkbook draws a single puzzle on a sheet and its solution on another,
// and lists several in a table.
func writeWorkbook(w io.Writer, entries iter.Seq[Entry]) error {
	var table bytes.Buffer
	var first Entry
	puzzles := 0
	for e := range entries {
		if puzzles++; puzzles == 1 {
			first = e
		}
		table.WriteString(textRow(recordFields(e, " ")...))
		if puzzles > maxWorkbookPuzzles || table.Len() > limit.Bytes-charset.HeadSize || puzzles > 1 && e.Puzzle.Side > 81 {
			return fmt.Errorf("a workbook holds at most %d puzzles, %d MB, and several only up to 81×81: use CSV", maxWorkbookPuzzles, limit.Bytes>>20)
		}
	}
	if puzzles == 1 {
		return writeWorksheets(w, gridSheets(forText(first, false)))
	}
	return writeWorksheets(w, []worksheet{{"Puzzles", "<sheetData>" + textRow("puzzle", "solution", "notes", "title") + table.String() + "</sheetData>"}})
}

func gridSheets(e Entry) []worksheet {
	heading := ""
	if title := charset.OnOneLine(e.Title); title != "" {
		heading = textRow(fromtable.TitlePrefix + title)
	}
	if words := notes(e, "", false); words != "" {
		heading += textRow("# " + words)
	}
	sheets := []worksheet{{"Puzzle", gridSheet(e, e.Puzzle.Givens, heading)}}
	if e.Solution != nil {
		sheets = append(sheets, worksheet{"Solution", gridSheet(e, e.Solution, textRow(strings.TrimSpace(solutionHeading)))})
	}
	return sheets
}

func gridSheet(e Entry, values []int, heading string) string {
	p := e.Puzzle
	var b strings.Builder
	fmt.Fprintf(&b, `<cols><col min="1" max="%d" width="4.5" customWidth="1"/></cols><sheetData>%s`, p.Side, heading)
	for cell, symbol := range newSymbolGrid(e, values, "").cells {
		if cell%p.Side == 0 {
			b.WriteString(`<row ht="26" customHeight="1">`)
		}
		switch style := cellStyle(p, cell); {
		case symbol == "":
			fmt.Fprintf(&b, `<c s="%d"/>`, style)
		case strings.Trim(symbol, "0123456789") == "":
			fmt.Fprintf(&b, `<c s="%d"><v>%s</v></c>`, style, symbol)
		default:
			b.WriteString(textCell(symbol, style))
		}
		if cell%p.Side == p.Side-1 {
			b.WriteString("</row>")
		}
	}
	return b.String() + "</sheetData>"
}

func textRow(texts ...string) string {
	var b strings.Builder
	for _, text := range texts {
		b.WriteString(textCell(text, 0))
	}
	return "<row>" + b.String() + "</row>"
}

// textCell writes an inline string, which a spreadsheet never evaluates.
func textCell(text string, style int) string {
	if text == "" {
		return "<c/>"
	}
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(text)) // a Builder does not fail
	return fmt.Sprintf(`<c s="%d" t="inlineStr"><is><t>%s</t></is></c>`, style, escaped.String())
}

// A grid cell's style is 1, plus a bit for each thick edge and one for a given.
var edges = []string{"left", "right", "top", "bottom"}

const givenStyle = 1 << 4

func cellStyle(p sudoku.Puzzle, cell int) int {
	rows, columns := cmp.Or(p.Box.Rows, p.Side), cmp.Or(p.Box.Columns, p.Side)
	row, column := cell/p.Side%rows, cell%p.Side%columns
	style := 1
	for bit, set := range []bool{column == 0, column == columns-1, row == 0, row == rows-1, p.Givens[cell] != 0} {
		if set {
			style += 1 << bit
		}
	}
	return style
}

func styleSheet() string {
	var borders, formats strings.Builder
	for thick := range givenStyle {
		borders.WriteString("<border>")
		for bit, edge := range edges {
			fmt.Fprintf(&borders, `<%s style="%s"><color auto="1"/></%[1]s>`, edge, []string{"thin", "medium"}[thick>>bit&1])
		}
		borders.WriteString("</border>")
	}
	for style := range 2 * givenStyle {
		fmt.Fprintf(&formats, `<xf fontId="%d" borderId="%d" xfId="0" applyFont="1" applyBorder="1" applyAlignment="1">`+
			`<alignment horizontal="center" vertical="center"/></xf>`, style/givenStyle, 1+style%givenStyle)
	}
	return `<styleSheet xmlns="` + spreadsheetSchema + `">` +
		`<fonts><font><sz val="12"/><name val="Calibri"/></font><font><b/><sz val="12"/><name val="Calibri"/></font></fonts>` +
		`<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>` +
		`<borders><border/>` + borders.String() + `</borders><cellStyleXfs><xf/></cellStyleXfs>` +
		`<cellXfs><xf xfId="0"/>` + formats.String() + `</cellXfs>` +
		`<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`
}

func writeWorksheets(w io.Writer, sheets []worksheet) error {
	type part struct{ name, content string }
	override := func(name, kind string) string {
		return fmt.Sprintf(`<Override PartName="/xl/%s" ContentType="%s.%s+xml"/>`, name, spreadsheetType, kind)
	}
	relation := func(id, kind, target string) string {
		return fmt.Sprintf(`<Relationship Id="%s" Type="%s/%s" Target="%s"/>`, id, relationshipSchema, kind, target)
	}
	relations := func(list string) string {
		return `<Relationships xmlns="` + packageSchema + `/relationships">` + list + `</Relationships>`
	}
	types := override("workbook.xml", "sheet.main") + override("styles.xml", "styles")
	links, names := relation("styles", "styles", "styles.xml"), ""
	var bodies []part
	for i, s := range sheets {
		file := fmt.Sprintf("worksheets/sheet%d.xml", i+1)
		types += override(file, "worksheet")
		links += relation(s.name, "worksheet", file)
		names += fmt.Sprintf(`<sheet name="%s" sheetId="%d" r:id="%[1]s"/>`, s.name, i+1)
		bodies = append(bodies, part{"xl/" + file, `<worksheet xmlns="` + spreadsheetSchema + `">` + s.body + `</worksheet>`})
	}
	archive := zip.NewWriter(w)
	for _, p := range append([]part{
		{"[Content_Types].xml", `<Types xmlns="` + packageSchema + `/content-types">` +
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` + types + `</Types>`},
		{"_rels/.rels", relations(relation("workbook", "officeDocument", "xl/workbook.xml"))},
		{"xl/workbook.xml", `<workbook xmlns="` + spreadsheetSchema + `" xmlns:r="` + relationshipSchema + `"><sheets>` + names + `</sheets></workbook>`},
		{"xl/_rels/workbook.xml.rels", relations(links)},
		{"xl/styles.xml", styleSheet()},
	}, bodies...) {
		file, err := archive.Create(p.name)
		if err == nil {
			_, err = io.WriteString(file, xml.Header+p.content)
		}
		if err != nil {
			return err
		}
	}
	return archive.Close()
}
