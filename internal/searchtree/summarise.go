package searchtree

import "slices"

// The ways to so few solutions are kept whole.
const fewSolutions = 16

// summarise makes room in the list. It keeps the newest nodes, for stepping
// back, and the top of the tree. Of each older small subtree it keeps only the
// root, which has the counts. What is small doubles until enough has gone.
func (b *Builder) summarise() {
	var total Counts
	for i := range b.path {
		total.add(&b.path[i].Counts)
	}
	if b.shared {
		b.finished, b.shared = slices.Clone(b.finished), false
	}
	for {
		b.coarsen(max(len(b.finished)-b.Limit/8, b.coarse), total.Solutions <= fewSolutions)
		if len(b.finished) <= b.Limit/2 || b.grain >= total.Nodes {
			break
		}
		b.grain, b.coarse = 2*b.grain, 0
	}
	b.kept = len(b.finished)
}

// coarsen brings the list to the present grain, up to a place in it.
func (b *Builder) coarsen(end int, keepSolved bool) {
	list := b.finished
	small := func(n *Node) bool { return n.Nodes <= b.grain && (!keepSolved || n.Solutions == 0) }
	// moved says where a subtree that began at each place begins now.
	b.moved = slices.Grow(b.moved[:0], len(list)+1)[:len(list)+1]
	moved, length := b.moved, int32(b.coarse)
	for i := range length {
		moved[i] = i
	}
	for i := b.coarse; i < len(list); i++ {
		n := &list[i]
		moved[i] = length
		start := moved[i-int(n.stored)]
		if i < end && small(n) {
			length = start
			if !n.firstChild && list[start-1].stored == 0 && small(&list[start-1]) && list[start-1].Nodes+n.Nodes <= b.grain {
				list[start-1].join(n)
				continue
			}
		}
		n.stored = length - start
		list[length] = *n
		length++
	}
	moved[len(list)] = length
	for i := range b.path {
		b.path[i].from = int(moved[b.path[i].from])
	}
	b.finished, b.coarse = list[:length], int(moved[end])
}
