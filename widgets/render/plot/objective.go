package plot

import (
	"math"
	"slices"
	"strconv"

	"fixpoint/internal/words"
)

// tailShare is the part of an axis that goes to the far values on one side.
const tailShare = 0.17

// A tail is an end of a linear scale, beyond which it goes on logarithmically.
type tail struct {
	// reach is how far the values go past the end, and 0 if they do not.
	reach float64
}

func (t tail) share() float64 {
	if t.reach > 0 {
		return tailShare
	}
	return 0
}

// fraction returns how much of the axis lies between the end and a value so far past
// it, where the linear part spans width.
func (t tail) fraction(past, width float64) float64 {
	if t.reach == 0 {
		return 0
	}
	return tailShare * min(math.Log1p(past/width)/math.Log1p(t.reach/width), 1)
}

// objectiveScale hugs the near values, and gives the rest of all a tail on either side.
func objectiveScale(all, near extent, intervals int) scale {
	// Beyond 2⁵³ a step of 1 would get nowhere.
	least := max(1, 1e-14*max(math.Abs(near.min), math.Abs(near.max)))
	room := max((near.max-near.min)*0.06, least/2)
	s := scale{low: near.min - room, high: near.max + room}
	s.below.reach, s.above.reach = max(s.low-all.min, 0), max(all.max-s.high, 0)
	intervals = max(int(float64(intervals)*(1-s.below.share()-s.above.share())), 2)
	s.ticks = evenTicks(s.low, s.high, max(Count.step(s.high-s.low, intervals), roundUp(least)))
	if s.below.reach > 0 {
		s.ticks = slices.Insert(s.ticks, 0, tick{value: all.min})
	}
	if s.above.reach > 0 {
		s.ticks = append(s.ticks, tick{value: all.max})
	}
	for i, t := range s.ticks {
		s.ticks[i].label = wholeLabel(t.value, t.value < s.low || t.value > s.high)
	}
	return s
}

// wholeLabel keeps every digit, as neighbouring ticks may differ only in the last.
// A far value is rounded instead, if it is long.
func wholeLabel(v float64, far bool) string {
	switch size := math.Abs(v); {
	case far && size >= 1e6 || size >= 1<<63:
		rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'e', 2, 64), 64)
		if rounded != v {
			return "~" + tickLabel(rounded)
		}
		return tickLabel(v)
	default:
		return words.Grouped(int64(math.Round(v)))
	}
}

// endgame returns the extent of the values that are near the axis's best. A value is
// far if it would dwarf the last few steps, or if it held only at the very start.
func (p Panel) endgame(all extent) extent {
	const (
		dwarfs     = 50  // times the first quartile of the distances
		start      = 0.1 // of the X axis
		lastSteps  = 8
		worthATail = 4 // times the radius
	)
	var distances []float64
	late := 0.0 // the greatest distance after the start
	for _, s := range p.Series {
		knots := s.knots()
		for i, k := range knots {
			distance := math.Abs(k.y - p.Y.Best)
			if distance > 0 {
				distances = append(distances, distance)
			}
			if knots[min(i+1, len(knots)-1)].x > start*knots[len(knots)-1].x {
				late = max(late, distance)
			}
		}
	}
	slices.Sort(distances)
	if distances = slices.Compact(distances); len(distances) == 0 {
		return all
	}
	radius := min(dwarfs*distances[(len(distances)-1)/4], max(late, distances[min(lastSteps, len(distances))-1]))
	var near extent
	near.add(p.Y.Best)
	for _, s := range p.Series {
		for _, k := range s.knots() {
			for _, v := range []float64{k.y, k.low, k.high} {
				if math.Abs(v-p.Y.Best) <= radius {
					near.add(v)
				}
			}
		}
	}
	width := near.max - near.min
	if near.min-all.min <= (worthATail-1)*width {
		near.add(all.min)
	}
	if all.max-near.max <= (worthATail-1)*width {
		near.add(all.max)
	}
	return near
}

// yScale is the scale of the panel's Y axis.
func (p Panel) yScale(intervals int) scale {
	all := p.yExtent()
	if p.Y.Kind == Objective && p.Y.Log && all.seen {
		return objectiveScale(all, p.endgame(all), intervals)
	}
	return newScale(p.Y, all, intervals)
}

// drawBreaks marks where the scale stops being linear.
func (p placedPanel) drawBreaks(c *canvas) {
	mark := func(end float64, t tail) {
		if y := p.position(end); t.reach > 0 {
			c.line(c.pen(c.theme.ink(mutedInk), 0.8, 1, 2), point{p.area.left, y}, point{p.area.right, y})
		}
	}
	mark(p.y.low, p.y.below)
	mark(p.y.high, p.y.above)
}
