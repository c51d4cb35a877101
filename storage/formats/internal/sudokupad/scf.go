package sudokupad

import (
	"errors"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/entry"
)

// A character's place in scfDigits is a cell's value, and ten for each blank after it.
const scfDigits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwx"

// ReadSCF reads the compact form of a 9×9: its givens, and then a letter for each
// further part. A title or an author runs up to a single star.
func ReadSCF(text string) (entry.Entry, error) {
	e := entry.Entry{Puzzle: sudoku.New(sudoku.Box{Rows: 3, Columns: 3})}
	for cell := 0; cell < len(e.Puzzle.Givens); text = text[1:] {
		if text == "" || strings.IndexByte(scfDigits, text[0]) < 0 {
			return entry.Entry{}, errors.New("the link does not hold 81 cells")
		}
		code := strings.IndexByte(scfDigits, text[0])
		e.Puzzle.Givens[cell] = code % 10
		cell += 1 + code/10
	}
	for text != "" {
		letter := text[0]
		switch text = text[1:]; letter {
		case 'x':
			e.Puzzle.Diagonals = sudoku.BothDiagonals
		case 'w':
			e.AddVariant("windoku")
		case 't':
			e.Title, text = cutAtStar(text)
		case 'a':
			e.Author, text = cutAtStar(text)
		}
	}
	return e, nil
}

// cutAtStar takes two stars for one that belongs to the text.
func cutAtStar(text string) (before, after string) {
	end := 0
	for end < len(text) && (text[end] != '*' || strings.HasPrefix(text[end:], "**")) {
		if end++; text[end-1] == '*' {
			end++
		}
	}
	return strings.ToValidUTF8(strings.ReplaceAll(text[:end], "**", "*"), "?"), text[min(end+1, len(text)):]
}
