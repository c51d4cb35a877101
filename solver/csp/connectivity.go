package csp

import "math/bits"

// connectivity demands that each node of a circuit can reach a required one, the
// root, and be reached from it. Any other must name itself, and so stay out.
//
// It sees a subtour coming while its arcs are still open. The graph is read as a
// bit matrix, so a run costs little more than a look at each domain.
type connectivity struct{ successors }

// A reachability is a graph as a bit matrix, with the result of a search in it.
type reachability struct {
	words   int
	arcs    []uint64
	reached []uint64
	// order lists the nodes in the order in which the root reaches them.
	order []int
	work  int
}

var reachabilities pool[reachability]

func (p *connectivity) Traits() Traits {
	return Traits{Scope: varsOf(p.next), WakesOn: AnyRemoval, Costly: true}
}

func (r *reachability) read(d View, next []operand) {
	r.words = wordsFor(len(next))
	r.arcs, r.work = r.arcs[:0], 2*len(next)*r.words
	for i := range next {
		for from := 0; from < len(next); from += 64 {
			r.arcs = append(r.arcs, next[i].window(d, from)&(1<<min(64, len(next)-from)-1))
		}
	}
}

func (r *reachability) has(node int) bool { return r.reached[node/64]>>(node%64)&1 != 0 }

func (r *reachability) add(node int) { r.reached[node/64] |= 1 << (node % 64) }

func (r *reachability) row(node int) []uint64 { return r.arcs[node*r.words:][:r.words] }

// forwards finds the nodes that a root can reach.
func (r *reachability) forwards(root int) {
	r.reached, r.order = zeroed(r.reached, r.words), append(r.order[:0], root)
	r.add(root)
	for i := 0; i < len(r.order); i++ {
		for w, word := range r.row(r.order[i]) {
			for fresh := word &^ r.reached[w]; fresh != 0; fresh &= fresh - 1 {
				r.order = append(r.order, 64*w+bits.TrailingZeros64(fresh))
			}
			r.reached[w] |= word
		}
	}
}

// backwards keeps those of them that can reach the root. Taken from the farthest
// back, most are found in the first sweep.
func (r *reachability) backwards() {
	clear(r.reached)
	r.add(r.order[0])
	for grown := true; grown; r.work += len(r.order) * r.words / 8 {
		grown = false
		for i := len(r.order) - 1; i > 0; i-- {
			node := r.order[i]
			for w := 0; w < r.words && !r.has(node); w++ {
				if r.row(node)[w]&r.reached[w] != 0 {
					r.add(node)
					grown = true
				}
			}
		}
	}
}

// root returns the first required node, or −1.
func (p *connectivity) root(d View) int {
	for node := range p.next {
		if p.required(d, node) {
			return node
		}
	}
	return -1
}

func (p *connectivity) Propagate(d Domains) bool {
	root := p.root(d)
	if root < 0 {
		return true
	}
	r := reachabilities.get()
	defer reachabilities.put(r)
	r.read(d, p.next)
	r.forwards(root)
	r.backwards()
	d.Spend(r.work)
	for node := range p.next {
		if !r.has(node) && (!p.partial || !d.Assert(p.next[node].literal(Equal, node))) {
			return false
		}
	}
	return true
}

// Explain cites the missing arcs out of a set that holds just one of the root and
// a node that is cut off from it.
func (p *connectivity) Explain(before View, fact Literal, why []Literal) []Literal {
	r := reachabilities.get()
	defer reachabilities.put(r)
	root, node := p.root(before), p.nodeOf(fact.Var)
	r.read(before, p.next)
	if r.forwards(root); fact == False() {
		r.backwards()
		for node = 0; r.has(node); {
			node++
		}
		r.forwards(root)
	}
	if r.has(node) {
		r.forwards(node)
	}
	outside := make([]int, 0, stackItems)
	for other := range p.next {
		if !r.has(other) {
			outside = append(outside, other)
		}
	}
	for _, inside := range r.order {
		why = p.next[inside].citeAbsent(why, before, outside)
	}
	return p.citeRequired(why, root)
}
