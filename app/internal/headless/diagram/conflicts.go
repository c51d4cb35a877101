package diagram

import (
	"fmt"
	"image/color"
	"slices"
	"strings"

	"fixpoint/internal/inspect"
	"fixpoint/internal/words"
	"fixpoint/widgets/render"
)

const (
	rowHeight = 19
	// gutter is the room for the jump's arrow.
	gutter = 34
	// A path with no more levels than this is shown whole.
	shortPath = 9
)

// Conflicts draws the path of a backjumping search as a table: for each variable,
// the values that it denies the one in hand, and its own conflict set. Variables
// that have no part in the next jump are left out of a long path.
type Conflicts struct {
	view  *inspect.Backjumping
	rows  []conflictRow
	width float64
	// nameWidth is that of the first column. The arrow goes from one row to another, or is -1.
	nameWidth float64
	from, to  int
}

type conflictRow struct {
	role                rowRole
	name, denies, blame string
}

type rowRole uint8

const (
	bystander rowRole = iota
	culprit
	inHand
	exhausted
	// elided rows stand for several bystanders.
	elided
)

// NewConflicts lays out a search's conflict sets, in a width if that is enough.
func NewConflicts(view *inspect.Backjumping, width float64) *Conflicts {
	c := &Conflicts{view: view, from: -1, to: -1}
	last, denied := len(view.Levels)-1, c.denied()
	shown := func(level int) bool {
		_, blamed := slices.BinarySearch(view.Levels[last].Culprits, level)
		return last < shortPath || level >= last-1 || blamed || denied[level] != nil
	}
	for level := 0; level <= last; level++ {
		first := level
		for !shown(level) {
			level++
		}
		if level > first {
			c.rows = append(c.rows, conflictRow{role: elided, name: words.Count(level-first, "other")})
		}
		if view.DeadEnd && level == view.Target {
			c.to = len(c.rows)
		}
		c.rows = append(c.rows, c.row(level, denied[level]))
	}
	c.addJump()
	for _, row := range c.rows {
		c.nameWidth = max(c.nameWidth, min(widthOf(row.name)+14, 150), 64)
	}
	c.width = max(width-2*margin, gutter+c.nameWidth+215)
	return c
}

// denied lists, for each level, the values of the one in hand that it helped to refuse.
func (c *Conflicts) denied() map[int][]string {
	denied := map[int][]string{}
	for _, refusal := range c.view.Refusals {
		for _, level := range refusal.Culprits {
			denied[level] = append(denied[level], c.view.Names.ValueName(refusal.Value))
		}
	}
	return denied
}

func (c *Conflicts) row(level int, denied []string) conflictRow {
	at, last := c.view.Levels[level], len(c.view.Levels)-1
	row := conflictRow{name: at.Name, denies: strings.Join(denied, ", "), blame: c.set(at.Culprits)}
	if at.HasValue {
		row.name = at.Name + " = " + c.view.Names.ValueName(at.Value)
	}
	switch _, blamed := slices.BinarySearch(c.view.Levels[last].Culprits, level); {
	case level == last && c.view.DeadEnd:
		row.role, row.denies = exhausted, "no value left"
	case level == last:
		row.role = inHand
	case blamed:
		if row.role = culprit; denied == nil && c.view.Blame == inspect.ConflictSet {
			row.denies = "(from below)"
		}
	}
	return row
}

// set names some levels, the latest first.
func (c *Conflicts) set(levels []int) string {
	const most = 24 // more than any row has room for
	var names []string
	for i := len(levels) - 1; i >= 0 && len(names) < most; i-- {
		names = append(names, c.view.Levels[levels[i]].Name)
	}
	if len(levels) > most {
		names = append(names, "…")
	}
	return strings.Join(names, ", ")
}

// addJump points the arrow. After a jump, it adds the rows that were left.
func (c *Conflicts) addJump() {
	if jump := c.view.Jump; jump != nil {
		c.to = len(c.rows) - 1
		if skipped := jump.From - len(c.view.Levels); skipped > 0 {
			c.rows = append(c.rows, conflictRow{role: elided, name: fmt.Sprintf("%d skipped", skipped)})
		}
		row := conflictRow{role: exhausted, name: jump.Name, denies: "was the dead end"}
		if len(jump.Handed) > 0 {
			row.blame = "hands on " + c.set(jump.Handed)
		}
		c.rows = append(c.rows, row)
	}
	if c.to >= 0 {
		c.from = len(c.rows) - 1
	}
}

func (c *Conflicts) middle(row int) float64 {
	y := rowHeight * 1.6
	for _, above := range c.rows[:row] {
		y += above.height()
	}
	return y + (c.rows[row].height()-rowHeight)/2
}

func (row conflictRow) height() float64 {
	if row.role == elided {
		return rowHeight * 0.65
	}
	return rowHeight
}

// Extent implements Diagram.
func (c *Conflicts) Extent() (size Point, elastic bool) {
	return Point{X: c.width, Y: c.middle(len(c.rows)-1) + rowHeight*0.8}, false
}

// Focus implements Diagram.
func (c *Conflicts) Focus() Point { return Point{Y: c.middle(len(c.rows) - 1)} }

var blameHeadings = map[inspect.Blame]string{inspect.LatestCulprit: "Latest culprit", inspect.ConflictSet: "Conflict set"}

// Draw implements Diagram.
func (c *Conflicts) Draw(p *Pen) {
	denies := gutter + c.nameWidth + 10
	blame := denies + 100
	write := func(text string, x, y, width float64, font render.Font, row conflictRow) {
		ink := p.Ink
		if row.role == bystander || row.role == elided {
			ink = p.Muted
		}
		p.words(shortened(text, width), p.at(Point{X: x, Y: y}), ink, font, render.Left)
	}
	heading, top := conflictRow{}, rowHeight*0.6
	write("Path", gutter+4, top, c.nameWidth, render.Bold, heading)
	write("Denies "+c.view.Levels[len(c.view.Levels)-1].Name, denies, top, 90, render.Bold, heading)
	write(blameHeadings[c.view.Blame], blame, top, 100, render.Bold, heading)
	for i, row := range c.rows {
		y := c.middle(i)
		if row.role == elided {
			write(row.name, gutter+8, y, 200, render.Italic, row)
			continue
		}
		edge := [...]color.RGBA{bystander: p.Rule, culprit: p.Notice, inHand: p.Accent, exhausted: p.Conflict}[row.role]
		box := render.Rect{X: gutter, Y: y - rowHeight/2 + 1.5, W: c.nameWidth, H: rowHeight - 2.5}
		p.pill(box, shortened(row.name, c.nameWidth-6), edge, p.tint(edge), p.Ink)
		write(row.denies, denies, y, 94, render.Regular, row)
		write(row.blame, blame, y, c.width-blame-6, render.Regular, row)
	}
	if c.from >= 0 {
		from, to := Point{X: gutter, Y: c.middle(c.from)}, Point{X: gutter, Y: c.middle(c.to)}
		bend := Point{X: gutter - min(20+(from.Y-to.Y)/2, 1.7*gutter), Y: (from.Y + to.Y) / 2}
		p.curvedArrow(p.at(from), p.at(bend), p.at(to), p.density, p.stroke(p.Notice, 1.8))
	}
}
