// Package naming names the sessions that nobody has named.
package naming

import (
	"cmp"
	"fmt"
	"regexp"
	"time"

	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

// Of returns a sheet's title, or else its kind, its size and the time.
func Of(sheet storage.Sheet, now time.Time) string {
	if sheet.Model != nil {
		return cmp.Or(sheet.Title, "Model, "+now.Format(moment))
	}
	return cmp.Or(sheet.Title, dated(kind(sheet.Puzzle), sheet.Puzzle, now))
}

// OfPasted is Of for a sheet from the clipboard.
func OfPasted(sheet storage.Sheet, now time.Time) string {
	return cmp.Or(sheet.Title, dated("Pasted", sheet.Puzzle, now))
}

func dated(word string, p sudoku.Puzzle, now time.Time) string {
	return fmt.Sprintf("%s %d×%[2]d, %s", word, p.Side, now.Format(moment))
}

const moment = "2 Jan 15:04"

func kind(p sudoku.Puzzle) string {
	switch {
	case len(p.Rules) > 0:
		return "Variant"
	case len(p.Cages) > 0:
		return "Killer"
	case p.Regions != nil:
		return "Jigsaw"
	case p.Box == sudoku.Box{}:
		return "Latin"
	case p.Diagonals != 0:
		return "Diagonal"
	}
	return "Sudoku"
}

// Release 1.0 called such sessions "Untitled".
var automatic = regexp.MustCompile(`^(Untitled( \d+×\d+)?|(Model|(Variant|Killer|Jigsaw|Latin|Diagonal|Sudoku|Pasted) \d+×\d+), \d+ \w{3} \d\d:\d\d)( \(\d+\))*$`)

// Automatic reports whether a name only stands in for a title.
func Automatic(name string) bool { return automatic.MatchString(name) }

var copied = regexp.MustCompile(`^Copy( \d+)? of `)

// OfCopy returns a free name for a copy. A copy of a copy is named as one more
// of the original, so names do not grow.
func OfCopy(name string, taken func(string) bool) string {
	original := copied.ReplaceAllString(name, "")
	name = "Copy of " + original
	for n := 2; taken(name); n++ {
		name = fmt.Sprintf("Copy %d of %s", n, original)
	}
	return name
}
