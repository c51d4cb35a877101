package diagram

import (
	"cmp"
	"fmt"
	"slices"

	"fixpoint/internal/implication"
	"fixpoint/widgets/render"
)

// arrowRows is the room between a split and the UIP under it.
const arrowRows = 0.6

// group puts each fact in a box, causes first, and joins the boxes as their facts are.
func (d *Implications) group(limits detail) {
	byRole := map[implication.Role][]int{}
	for i, fact := range d.Facts {
		byRole[fact.Role] = append(byRole[fact.Role], i)
	}
	byLevel := func(i, j int) int { return d.Facts[i].Level - d.Facts[j].Level }
	resolved := slices.Clone(d.Resolved)
	slices.Reverse(resolved)
	d.addBoxes(redundantBox, slices.SortedStableFunc(slices.Values(byRole[implication.Redundant]), byLevel), limits.redundant)
	d.addBoxes(keptBox, slices.SortedStableFunc(slices.Values(byRole[implication.Kept]), byLevel), limits.kept)
	slices.SortStableFunc(d.boxes, func(a, b box) int { return d.rank(&a) - d.rank(&b) })
	d.addUIP()
	d.addBoxes(resolvedBox, resolved, limits.resolved)

	boxOf := make([]int, len(d.Facts))
	for i, b := range d.boxes {
		for _, fact := range b.facts {
			boxOf[fact] = i
		}
	}
	join := func(i int, causes []int) {
		for _, cause := range causes {
			if b := &d.boxes[i]; boxOf[cause] != i && !slices.Contains(b.causes, boxOf[cause]) {
				b.causes = append(b.causes, boxOf[cause])
			}
		}
	}
	for _, fact := range d.Resolved {
		join(boxOf[fact], d.Facts[fact].Causes)
	}
	end := box{kind: deadEndBox, label: "dead end"}
	if d.AfterSolution {
		end.label = "solution"
	}
	d.boxes = append(d.boxes, end)
	join(len(d.boxes)-1, d.Conflict)
}

// rank orders the first column: shared boxes, and then the levels.
func (d *Implications) rank(b *box) int {
	if len(b.facts) > 1 {
		return 0
	}
	return d.Facts[b.facts[0]].Level
}

// addBoxes gives the last few facts a box each, and those before them one to share.
func (d *Implications) addBoxes(kind boxKind, facts []int, few int) {
	if shared := len(facts) - few; shared > 1 {
		d.boxes = append(d.boxes, box{kind: kind, label: fmt.Sprintf("%d facts", shared), facts: facts[:shared]})
		facts = facts[shared:]
	}
	for _, i := range facts {
		d.boxes = append(d.boxes, box{kind: kind, label: d.Names.Describe(d.Facts[i].Literal), facts: []int{i}})
	}
}

// addUIP adds the first unique implication point, after its level's split unless it is that.
func (d *Implications) addUIP() {
	uip := box{kind: uipBox, label: d.Names.Describe(d.UIP().Literal), facts: d.Clause[:1]}
	if !d.UIP().Decided {
		uip.causes = []int{len(d.boxes)}
		d.boxes = append(d.boxes, box{kind: decisionBox, label: d.Names.Describe(d.Decision)})
	}
	d.boxes = append(d.boxes, uip)
}

// arrange puts each box one column after the last of its causes, and spreads them over at least a height.
func (d *Implications) arrange(height float64) {
	for i := range d.boxes {
		b := &d.boxes[i]
		if b.label = shortened(b.label, maxBoxWidth); b.kind >= resolvedBox {
			b.column = 1
			for _, cause := range b.causes {
				b.column = max(b.column, d.boxes[cause].column+1)
			}
		}
		if b.column == len(d.columns) {
			d.columns = append(d.columns, nil)
		}
		d.columns[b.column] = append(d.columns[b.column], i)
	}
	height = max(height, d.reasonsHeight())
	for _, column := range d.columns {
		height = max(height, float64(len(column))*boxPitch)
	}
	x := float64(levelRoom)
	for c, column := range d.columns {
		width := 0.0
		for _, i := range column {
			width = max(width, widthOf(d.boxes[i].label)+10)
		}
		for _, i := range column {
			d.boxes[i].Rect = render.Rect{X: x, W: width, H: boxHeight}
		}
		if x += width + columnGap; c == 0 {
			d.stackReasons(height)
			d.cut, x = x-columnGap+10, x+columnGap/2
		} else {
			d.stack(column, height)
		}
	}
	d.size = Point{X: max(x-columnGap+6, d.cut+140), Y: headRoom + height}
}

// reasonsHeight leaves room in the first column for the UIP's name, and any arrow to it.
func (d *Implications) reasonsHeight() float64 {
	rows := float64(len(d.columns[0])) + 0.7
	if !d.UIP().Decided {
		rows += arrowRows
	}
	return rows * boxPitch
}

func (d *Implications) stackReasons(height float64) {
	y := headRoom + (height-d.reasonsHeight())/2 + 2
	for _, i := range d.columns[0] {
		if d.boxes[i].kind == uipBox && !d.UIP().Decided {
			y += boxPitch * arrowRows
		}
		d.boxes[i].Y, y = y, y+boxPitch
	}
}

// stack orders a column by the mean height of each box's causes, so that few
// arrows cross, and spreads it over the height.
func (d *Implications) stack(column []int, height float64) {
	for _, i := range column {
		b := &d.boxes[i]
		for _, cause := range b.causes {
			b.Y += d.boxes[cause].Y / float64(len(b.causes))
		}
	}
	slices.SortStableFunc(column, func(i, j int) int { return cmp.Compare(d.boxes[i].Y, d.boxes[j].Y) })
	pitch := height / float64(len(column))
	// Columns take turns to lie higher and lower, or a long arrow would hide behind the boxes between.
	sway := min(pitch-boxPitch, 2*boxPitch) / 2 * float64(d.boxes[column[0]].column%3-1)
	for row, i := range column {
		d.boxes[i].Y = headRoom + (float64(row)+0.5)*pitch - boxHeight/2 + sway
	}
}

// With more boxes than this, arrows go straight: few would find a free way.
const maxDetoured = 40

// detour returns a bend that takes an arrow clear of the boxes in its way. Behind
// one, it would seem to end there.
func (d *Implications) detour(from, to Point) (bend Point, needed bool) {
	if to.X-from.X < 2*columnGap || len(d.boxes) > maxDetoured {
		return bend, false
	}
	for _, rows := range []float64{0, -1, 1, -2, 2, -3, 3, -5, 5} {
		if bend = shifted(Between(from, to, 0.5), 0, rows*boxPitch); d.clear(from, bend, to) {
			return bend, rows != 0
		}
	}
	return bend, false
}

func (d *Implications) clear(from, bend, to Point) bool {
	const samples = 32
	for i := 1; i < samples; i++ {
		if p := onCurve(from, bend, to, float64(i)/samples); p.Y < headRoom || p.Y > d.size.Y || d.At(p) >= 0 {
			return false
		}
	}
	return true
}
