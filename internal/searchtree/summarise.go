package searchtree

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
	// Snapshots share the old list, so the first pass writes a new one.
	into, recent := make([]Node, 0, len(b.finished)), b.Limit/8
	for {
		b.coarsen(into, recent, total.Solutions <= fewSolutions)
		if into = b.finished[:0]; len(b.finished) <= b.Limit/3 || b.grain >= total.Nodes {
			break
		}
		b.grain *= 2
	}
	b.kept = len(b.finished)
}

// coarsen rewrites the list at the present grain, but for its most recent nodes.
func (b *Builder) coarsen(into []Node, recent int, keepSolved bool) {
	small := func(n *Node) bool { return n.Nodes <= b.grain && (!keepSolved || n.Solutions == 0) }
	// moved says where a subtree that began at each old place begins now.
	moved := make([]int32, len(b.finished)+1)
	for i := range b.finished {
		n := &b.finished[i]
		moved[i] = int32(len(into))
		start := moved[i-int(n.stored)]
		if i < len(b.finished)-recent && small(n) {
			into = into[:start]
			if !n.firstChild && small(&into[start-1]) && into[start-1].Nodes+n.Nodes <= b.grain {
				into[start-1].join(n)
				continue
			}
		}
		into = append(into, *n)
		into[len(into)-1].stored = int32(len(into)-1) - start
	}
	moved[len(b.finished)] = int32(len(into))
	for i := range b.path {
		b.path[i].from = int(moved[b.path[i].from])
	}
	b.finished = into
}
