package kernel

// cells are the numbers that propagators keep between runs.
type cells struct {
	numbers []int64
	saved   []savedCell
	// saving is clear while there is no mark to go back to.
	saving bool
}

type savedCell struct {
	cell   int
	number int64
}

type cellMark struct {
	saved  int
	saving bool
}

func (c *cells) mark() cellMark {
	m := cellMark{len(c.saved), c.saving}
	c.saving = true
	return m
}

func (c *cells) undo(m cellMark) {
	for i := len(c.saved) - 1; i >= m.saved; i-- {
		c.numbers[c.saved[i].cell] = c.saved[i].number
	}
	c.saved, c.saving = c.saved[:m.saved], m.saving
}

// AddCells adds numbers that start at 0 and are restored with the domains. It
// returns the index of the first.
func (d *Domains) AddCells(count int) int {
	d.cells.numbers = append(d.cells.numbers, make([]int64, count)...)
	return len(d.cells.numbers) - count
}

// Cell returns one of those numbers.
func (d *Domains) Cell(i int) int64 { return d.cells.numbers[i] }

// SetCell changes one.
func (d *Domains) SetCell(i int, number int64) {
	c := &d.cells
	if c.saving && c.numbers[i] != number {
		c.saved = append(c.saved, savedCell{i, c.numbers[i]})
	}
	c.numbers[i] = number
}
