package diagram

import "fixpoint/internal/searchtree"

// A span is how far something reaches to the left and right of a place.
type span struct{ left, right float64 }

// A contour is a subtree's span at each depth, the deepest first, less a shift.
type contour struct {
	spans []span
	shift float64
}

// tidy places a tree as Reingold and Tilford do: siblings are as close as their
// contours allow, and a parent is midway over them. It takes each item's own
// span, and returns its place from the left edge, and the whole width.
//
// Two contours are joined in the time of the shorter, so the whole is linear.
func tidy(outline searchtree.Outline, own []span) (places []float64, width float64) {
	places, contours := make([]float64, len(outline)), make([]contour, len(outline))
	for i := len(outline) - 1; i >= 0; i-- {
		var joined contour
		if first, end := outline[i].First, outline[i].End; first < end {
			joined = contours[first]
			for child := first + 1; child < end; child++ {
				joined, places[child] = joined.beside(contours[child])
			}
			middle := places[end-1] / 2
			for child := first; child < end; child++ {
				places[child] -= middle
			}
			joined.shift -= middle
		}
		joined.spans = append(joined.spans, span{own[i].left - joined.shift, own[i].right - joined.shift})
		contours[i] = joined
	}
	var whole span
	for _, s := range contours[0].spans {
		whole = span{min(whole.left, s.left+contours[0].shift), max(whole.right, s.right+contours[0].shift)}
	}
	places[0] = -whole.left
	for i := 1; i < len(outline); i++ {
		places[i] += places[outline[i].Parent]
	}
	return places, whole.right - whole.left
}

// beside puts a contour to the right of c, and returns both as one, and how far it moved.
func (c contour) beside(next contour) (joined contour, moved float64) {
	shared := min(len(c.spans), len(next.spans))
	left, right := c.spans[len(c.spans)-shared:], next.spans[len(next.spans)-shared:]
	for i := range shared {
		moved = max(moved, left[i].right+c.shift-right[i].left-next.shift)
	}
	next.shift += moved
	if len(c.spans) >= len(next.spans) {
		for i := range shared {
			left[i].right = right[i].right + next.shift - c.shift
		}
		return c, moved
	}
	for i := range shared {
		right[i].left = left[i].left + c.shift - next.shift
	}
	return next, moved
}
