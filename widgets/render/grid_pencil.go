package render

import (
	"slices"
	"strings"
)

// paintPlayersMarks writes a player's marks as on paper: the centre marks bold and
// together in the middle, and the corner marks along the top and the bottom.
func (p *painter) paintPlayersMarks(cell int, c Cell, pen pen) {
	room, underSum := p.markRoom(cell, c)
	middle := room.below(underSum)
	if corners := p.labelsIn(c.CornerMarks); len(corners) > 0 {
		size := min(max(p.size*0.22, p.minText*1.15), room.H/3)
		if size < p.minText {
			p.paintCount(middle, c.Marks.union(c.CornerMarks).count(), pen)
			return
		}
		top := max(underSum, room.Y+size)
		middle = Rect{room.X, top, room.W, room.Y + room.H - size - top}
		p.paintCornerMarks(cell, corners, room, pen.style(p.theme.Deduced, Regular, size), pen)
	}
	if labels := p.labelsIn(c.Marks); len(labels) > 0 {
		p.paintCentreMarks(labels, middle, pen)
	}
}

func (p *painter) labelsIn(values Values) (labels []string) {
	for value := range values.all() {
		if value <= p.Side {
			labels = append(labels, p.labels[value])
		}
	}
	return labels
}

// paintCentreMarks takes the number of lines that makes the text largest, but a
// further line only for a clear gain.
func (p *painter) paintCentreMarks(labels []string, box Rect, pen pen) {
	gap := strings.Repeat(" ", min(p.digits-1, 1))
	var best []string
	style := pen.style(p.theme.Deduced, Bold, 0)
	for count := 1; count <= len(labels) && box.H/float64(count) > style.Size; count++ {
		var lines []string
		size := min(max(p.size*0.28, p.minText*1.3), box.H/float64(count))
		for line := range slices.Chunk(labels, (len(labels)+count-1)/count) {
			lines = append(lines, strings.Join(line, gap))
			size = min(size, box.W/TextStyle{Font: Bold, Size: 1}.Width(lines[len(lines)-1]))
		}
		if size > style.Size*1.15 || size > style.Size && style.Size < p.minText {
			best, style.Size = lines, size
		}
	}
	if style.Size < p.minText {
		p.paintCount(box, len(labels), pen)
		return
	}
	for i, line := range best {
		pen.text(line, box.Centre().plus(Point{Y: (float64(i) - float64(len(best)-1)/2) * style.Size}), style)
	}
}

// paintCornerMarks fills the corners first, in reading order. A cage's sum keeps
// the top to itself, but for the far corner.
func (p *painter) paintCornerMarks(cell int, labels []string, room Rect, style TextStyle, pen pen) {
	pitch := digitWidth*float64(p.digits) + 0.1*float64(p.digits) // in heights of the text
	onTop := func(count int) int {
		switch sums := p.sums[cell]; {
		case len(sums) == 0:
			return max((count+1)/2, min(count, 2))
		case len(sums) == 1 && len(sums[0].label)+p.digits <= 3 && !p.decorOf(cell).cornered:
			return 1
		}
		return 0
	}
	fitting := func(count int) float64 { return room.W / pitch / float64(max(onTop(count), count-onTop(count))) }
	for len(labels) > 1 && fitting(len(labels)) < p.minText {
		labels = append(labels[:len(labels)-2], "…")
	}
	style.Size = min(style.Size, fitting(len(labels)))
	first, last := room.X+pitch*style.Size/2, room.X+room.W-pitch*style.Size/2
	write := func(labels []string, from, y float64) {
		for i, label := range labels {
			pen.text(label, Point{from + (last-from)*float64(i)/float64(max(len(labels)-1, 1)), y}, style)
		}
	}
	top := labels[:onTop(len(labels))]
	if y := room.Y + style.Size/2; len(p.sums[cell]) > 0 {
		write(top, last, y)
	} else {
		write(top, first, y)
	}
	write(labels[len(top):], first, room.Y+room.H-style.Size/2)
}
