package csp

// subtourPrevention follows each path of fixed successors, and keeps its last
// node from closing it while some required node is not on it.
type subtourPrevention struct{ successors }

// A pathNode is what a run of subtourPrevention knows of a node.
type pathNode struct {
	next                       int // or −1, if it is open or the node itself
	required, entered, visited bool
}

var pathNodes pool[[]pathNode]

func (p *subtourPrevention) Traits() Traits {
	if p.partial { // a node becomes required by losing itself
		return Traits{Scope: varsOf(p.next), WakesOn: AnyRemoval}
	}
	return Traits{Scope: varsOf(p.next), WakesOn: ValueFixed}
}

func (p *subtourPrevention) Propagate(d Domains) bool {
	buffer := pathNodes.get()
	defer pathNodes.put(buffer)
	*buffer = zeroed(*buffer, len(p.next))
	nodes, required := *buffer, 0
	for i := range nodes {
		if nodes[i].next, nodes[i].required = -1, p.required(d, i); nodes[i].required {
			required++
		}
		if !d.Fixed(p.next[i].v) {
			continue
		}
		if j := p.next[i].min(d); j != i && 0 <= j && j < len(nodes) {
			nodes[i].next, nodes[j].entered = j, true
		}
	}
	for first := range nodes {
		if nodes[first].entered || nodes[first].next < 0 {
			continue
		}
		last, outside := first, required
		for ; nodes[last].next >= 0 && !nodes[last].visited; last = nodes[last].next {
			nodes[last].visited = true
			outside--
		}
		if nodes[last].required {
			outside--
		}
		// A node is visited twice only if two share a successor, which fails elsewhere.
		if !nodes[last].visited && outside > 0 && !p.next[last].remove(d, first) {
			return false
		}
	}
	return true
}

// Explain cites the path, and a required node that is not on it.
func (p *subtourPrevention) Explain(before View, fact Literal, why []Literal) []Literal {
	last := p.nodeOf(fact.Var)
	onPath := zeroed(make([]bool, 0, stackItems), len(p.next))
	onPath[last] = true
	for _, at := p.next[last].read(fact); at != last; at = p.next[at].min(before) {
		onPath[at], why = true, p.next[at].cite(why, Equal, p.next[at].min(before))
	}
	outside := 0
	for onPath[outside] || !p.required(before, outside) {
		outside++
	}
	return p.citeRequired(why, outside)
}
