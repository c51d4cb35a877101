package document

import (
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

// SetText changes the author and the rules text. An empty text follows the rules.
func SetText(author, text string) Edit {
	return func(s storage.Sheet) storage.Sheet {
		s.Author, s.Text = author, text
		return s
	}
}

// SetLabels changes the title and the alphabet.
func SetLabels(title string, symbols sudoku.Symbols) Edit {
	return func(s storage.Sheet) storage.Sheet {
		s.Title, s.Symbols = title, symbols
		return s
	}
}
