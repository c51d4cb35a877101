package sheet

import (
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/charset"
)

// A frame is a square of fields that holds a grid. Its values alone would not
// say where a grid with an empty edge lies.
type frame struct {
	top, left, side int
	// guess says why a frame that is not drawn may be misplaced.
	guess string
}

// frames returns the frames of a worksheet, by their top rows.
func (s *sheet) frames() []frame {
	if drawn := s.drawnFrames(); drawn != nil {
		return drawn
	}
	return s.guessedFrame()
}

// above and before return the weight of a field's top and left edges. Either of
// two neighbours may hold the line between them.
func (s *sheet) above(row, column int) int {
	return int(max(s.at(row, column).borders[top], s.at(row-1, column).borders[bottom]))
}

func (s *sheet) before(row, column int) int {
	return int(max(s.at(row, column).borders[left], s.at(row, column-1).borders[right]))
}

// drawnFrames finds the squares that borders outline. Where they are drawn
// right across a larger area, the heavy ones may outline a square within it.
func (s *sheet) drawnFrames() []frame {
	var frames, open []frame
	for row := range s.rows {
		open = slices.DeleteFunc(open, func(f frame) bool { return row >= f.top+f.side })
		for column := range min(len(s.rows[row].fields), maxColumns) {
			if slices.ContainsFunc(open, func(f frame) bool { return column >= f.left && column < f.left+f.side }) {
				continue
			}
			for _, weight := range []int{thick, thin} {
				if f, ok := s.outline(row, column, weight); ok && s.holdsGrid(f) {
					frames, open = append(frames, f), append(open, f)
					break
				}
			}
		}
	}
	return frames
}

// outline returns the square whose top left corner is at a field.
func (s *sheet) outline(row, column, weight int) (frame, bool) {
	if s.above(row, column-1) >= weight || s.before(row-1, column) >= weight {
		return frame{}, false // the lines come from further out
	}
	width, height := 0, 0
	for width <= sudoku.MaxSide && s.above(row, column+width) >= weight {
		width++
	}
	for height <= width && s.before(row+height, column) >= weight {
		height++
	}
	closed := s.before(row+height-1, column+width) >= weight && s.above(row+height, column+width-1) >= weight
	return frame{top: row, left: column, side: width}, width == height && closed
}

func (s *sheet) token(row, column int) cell.Token {
	return cell.Parse(charset.Fold(s.at(row, column).text))
}

// holdsGrid reports whether most fields of a square could be cells.
func (s *sheet) holdsGrid(f frame) bool {
	if cell.CheckSide(f.side) != nil {
		return false
	}
	texts := 0
	for i := range f.side * f.side {
		if s.token(f.top+i/f.side, f.left+i%f.side) == cell.Junk {
			texts++
		}
	}
	return texts < f.side-1
}

func (s *sheet) walls(f frame) cell.Walls {
	w := cell.NewWalls(f.side)
	for i := range w.Right {
		row, column := f.top+i/f.side, f.left+i%f.side
		w.Right[i], w.Below[i] = s.before(row, column+1), s.above(row+1, column)
	}
	return w
}

// guessedFrame places a grid that has no borders and an empty row or column at
// its edge, which a workbook does not store. Its top value gives its side, and
// its boxes mostly tell which edge that is.
func (s *sheet) guessedFrame() []frame {
	const mostMissing = 2
	firstRow, lastRow, firstColumn, lastColumn, side := len(s.rows), -1, s.width, -1, 0
	for row, r := range s.rows {
		for column := range r.fields {
			if n, ok := s.token(row, column).Number(); ok && n == 0 {
				return nil // blanks are written
			} else if ok {
				firstRow, lastRow, firstColumn, lastColumn, side = min(firstRow, row), row, min(firstColumn, column), max(lastColumn, column), max(side, n)
			}
		}
	}
	height, width := lastRow-firstRow+1, lastColumn-firstColumn+1
	if side > sudoku.MaxSide || len(sudoku.Boxes(side)) == 0 || max(height, width) > side || min(height, width) == side || min(height, width) < side-mostMissing {
		return nil
	}
	var best []frame
	fewest := 0
	for top := firstRow; top >= max(0, lastRow+1-side); top-- {
		for left := firstColumn; left >= max(0, lastColumn+1-side); left-- {
			f := frame{top, left, side, "the sheet has no borders and an edge of the grid is empty, so its place had to be inferred"}
			// Between equals, take the one that is as far from the top as from the left.
			clashes, ok := s.clashes(f)
			if ok && (best == nil || clashes < fewest || clashes == fewest && top == left) {
				best, fewest = []frame{f}, clashes
			}
		}
	}
	return best
}

// clashes counts the clashing givens under the best of the box shapes. It fails
// if the frame holds anything but numbers and empty fields, or is nearly full.
func (s *sheet) clashes(f frame) (fewest int, ok bool) {
	values := make([]int, f.side*f.side)
	for i := range values {
		t := s.token(f.top+i/f.side, f.left+i%f.side)
		if n, isNumber := t.Number(); isNumber {
			values[i] = n
		} else if t.IsWritten() {
			return 0, false
		}
	}
	fewest = len(values)
	for _, box := range sudoku.Boxes(f.side) {
		fewest = min(fewest, cell.Count(sudoku.New(box).Clashes(values), func(clash bool) bool { return clash }))
	}
	return fewest, cell.Count(values, func(value int) bool { return value == 0 }) > 2*f.side
}
