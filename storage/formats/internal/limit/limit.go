// Package limit says how much one puzzle may take. A collection has no limit.
package limit

import (
	"fmt"
	"io"

	"fixpoint/storage/internal/nesting"
)

const (
	// Bytes bounds a puzzle, an unpacked link and an unpacked workbook.
	Bytes = 32 << 20
	// Depth bounds the nesting of brackets and elements.
	Depth = nesting.MaxDepth
	// Items is fifty values or elements for each cell of the largest grid. It
	// bounds the memory of a document that is small but dense.
	Items = 500_000
	// LineBytes holds the largest grid and its solution, generously spaced.
	LineBytes = 256 << 10
	// RowBytes is far more than a hundred cells take, however they are padded.
	RowBytes = 8 << 10
)

// The errors name the limits.
var (
	ErrTooLarge = fmt.Errorf("a puzzle may take at most %d MB", Bytes>>20)
	ErrTooDeep  = nesting.ErrTooDeep
	ErrTooMany  = fmt.Errorf("a puzzle may have at most %d values", Items)
)

// ReadAll reads a file that cannot be streamed.
func ReadAll(r io.Reader) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, Bytes+1))
	if len(data) > Bytes {
		return nil, ErrTooLarge
	}
	return data, err
}
