//go:build linux

package journey

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"fixpoint/app/internal/headless/grading"
	"fixpoint/solver/technique"
	"fixpoint/storage"
)

func TestTwelveGradedPuzzlesBecomeABookletWithoutLeavingTheWindow(t *testing.T) {
	p := newDesktop(t).launch()
	p.press("ctrl+g")
	p.tab(7)
	p.write("ris") // through several grades, which also asks for twelve
	p.tab(4)
	p.write("7")
	p.press("Return")
	session := p.untilSaved("there are twelve puzzles", func(s storage.Session) bool { return len(s.Items()) == 12 })

	p.press("ctrl+p")
	p.write("\tWinter (vol. 1)\tThe club")
	file := p.export("Return", "winter.pdf")
	pages := p.pdfPages(file)
	require.Len(t, pages, 5, "a title page, four puzzles to a page, and the solutions")
	assert.Contains(t, pages[0], "Winter (vol. 1) by The club 12 puzzles, with solutions at the back")
	assert.Contains(t, pages[0], "Solutions 5")
	for i, page := range pages[1:] {
		assert.True(t, strings.HasSuffix(page, strconv.Itoa(i+2)+" Winter (vol. 1)"), "the footer of %s", page)
	}
	var grades []technique.Grade
	for i, item := range session.Items() {
		puzzle := item.Sheet().Puzzle
		rated, page := grading.Rate(t.Context(), puzzle, ""), 2+i/4
		require.True(t, rated.Rated())
		grades = append(grades, rated.Rating.Grade())
		heading := fmt.Sprintf("%d Classic 9×9 %s", i+1, rated.Label())
		assert.Contains(t, pages[0], fmt.Sprint(heading, " ", page))
		assert.Contains(t, pages[page-1], fmt.Sprint(heading, " ", digits(puzzle.Givens), " ", puzzle.RulesText()))
		assert.Contains(t, pages[4], fmt.Sprint(i+1, " ", digits(rated.Solution)))
	}
	assert.Equal(t, []technique.Grade{technique.Gentle, technique.Light, technique.Moderate, technique.Tough}, slices.Compact(grades))

	p.export("ctrl+shift+s", "winter.fixpoint")
	p.quit()
	same, err := p.command(binary, "convert", "winter.fixpoint", "-o", "-", "--booklet", "--title", "Winter (vol. 1)", "--author", "The club").Output()
	require.NoError(t, err)
	assert.True(t, bytes.Equal(file, same), "the command makes the same file")
}

// digits writes a grid's values as its page reads them.
func digits(values []int) string {
	return strings.Trim(fmt.Sprint(slices.DeleteFunc(slices.Clone(values), func(v int) bool { return v == 0 })), "[]")
}

var (
	pdfPage   = regexp.MustCompile(`(?s)/Type /Page\n.*?\nstream\n`)
	pdfString = regexp.MustCompile(`(?s) Td \(((?:\\.|[^\\)])*)\) Tj`)
	pdfEscape = strings.NewReplacer(`\\`, `\`, `\(`, `(`, `\)`, `)`, `\r`, "\r")
)

// pdfPages returns the texts of each page of one of our PDFs, in the order drawn.
func (d *desktop) pdfPages(file []byte) (pages []string) {
	d.t.Helper()
	decoder := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder()
	for _, header := range pdfPage.FindAllIndex(file, -1) {
		stream, err := zlib.NewReader(bytes.NewReader(file[header[1]:]))
		require.NoError(d.t, err)
		content, err := io.ReadAll(stream)
		require.NoError(d.t, err)
		var texts []string
		for _, match := range pdfString.FindAllSubmatch(content, -1) {
			text, err := decoder.String(pdfEscape.Replace(string(match[1])))
			require.NoError(d.t, err)
			texts = append(texts, text)
		}
		pages = append(pages, strings.Join(texts, " "))
	}
	return pages
}
