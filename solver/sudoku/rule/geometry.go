package rule

import "fmt"

func cellName(side, cell int) string { return fmt.Sprintf("r%dc%d", cell/side+1, cell%side+1) }

// A Ray is where an outside clue stands, and which way it looks. Rows and
// columns count from 0, so the margins are -1 and the side.
type Ray struct {
	Row, Column int
	// Down and Right are each -1, 0 or 1.
	Down, Right int
}

// Cells lists the cells that a ray crosses, the nearest first. There are none
// if it looks away from the grid.
func (y Ray) Cells(side int) []int {
	var cells []int
	for y.Down != 0 || y.Right != 0 {
		y.Row, y.Column = y.Row+y.Down, y.Column+y.Right
		if !inside(side, y.Row, y.Column) {
			break
		}
		cells = append(cells, y.Row*side+y.Column)
	}
	return cells
}

func inside(side, row, column int) bool { return min(row, column) >= 0 && max(row, column) < side }

// Ray returns the ray of a rule whose shape is Outside or OutsideDiagonal. The
// clue of a lone corner cell stands above or below the grid.
func (r Rule) Ray(side int) Ray {
	row, column := r.Cells[0]/side, r.Cells[0]%side
	down, right := 1, 1
	if len(r.Cells) > 1 {
		down, right = r.Cells[1]/side-row, r.Cells[1]%side-column
	} else {
		if row > 0 {
			down = -1
		}
		if column == 0 {
			right = -1
		}
	}
	return Ray{row - down, column - right, down, right}
}
