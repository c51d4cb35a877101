// Package csvtext keeps a user's text from being run as a formula when a
// spreadsheet opens a CSV file.
package csvtext

import "strings"

// A cell that starts with one of these is a formula, except for the
// apostrophe, which is here so that Unguard can undo Guard.
const leaders = "=+-@\t\r'"

// breaks end a cell for a spreadsheet that expects another separator than the
// comma. It does not heed quotes that start in the middle of a cell.
const breaks = ";\t\r\n"

// Guard returns text as a cell that a spreadsheet shows and does not evaluate.
// An apostrophe goes wherever a formula could start.
func Guard(text string) string {
	var b strings.Builder
	for i := range len(text) {
		if startsCell(text, i) && needsGuard(text[i:]) {
			b.WriteByte('\'')
		}
		b.WriteByte(text[i])
	}
	return b.String()
}

// Unguard returns the text that Guard was given.
func Unguard(cell string) string {
	var b strings.Builder
	for i := range len(cell) {
		if cell[i] != '\'' || !startsCell(cell, i) || !needsGuard(cell[i+1:]) {
			b.WriteByte(cell[i])
		}
	}
	return b.String()
}

func startsCell(text string, i int) bool { return i == 0 || strings.IndexByte(breaks, text[i-1]) >= 0 }

func needsGuard(text string) bool {
	text = strings.TrimLeft(text, ` "`)
	return text != "" && strings.IndexByte(leaders, text[0]) >= 0
}
