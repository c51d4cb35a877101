package searchtree

import (
	"container/heap"
	"slices"
)

const (
	// maxItems bounds what is unfolded away from the path and the focus.
	maxItems = 4000
	// More siblings than this are folded in groups.
	maxSiblings = 16
)

// An Item is a node of an Outline.
type Item struct {
	*Node
	// Parent is -1 for the root. The children are the items from First to before End.
	Parent, First, End, Depth int
	// Untried says that a split's other side is still to be searched.
	Untried bool
}

// Folded reports whether the item stands for nodes that are not shown.
func (item *Item) Folded() bool { return item.First == item.End && item.Nodes > 1 }

// Summarised reports whether the nodes under a finished item are no longer kept.
func (item *Item) Summarised() bool { return item.Left != Never && item.stored == 0 && item.Nodes > 1 }

// An Outline is the part of a tree that is shown. Parents come before their children.
type Outline []Item

// Outline unfolds the way to where the search was at a step, and to what it left
// in that step. Then, nearest first and as far as there is room, it unfolds the
// ways to solutions, and unless failures are to be folded, everything else.
func (t *Tree) Outline(focus int64, foldFailures bool) Outline {
	o := outliner{tree: t, focus: focus, foldFailures: foldFailures}
	o.add(-1, t.root())
	for len(o.folded) > 0 {
		next := heap.Pop(&o.folded).(candidate)
		if next.distance > 0 && len(o.items) >= maxItems {
			break
		}
		first := len(o.items)
		o.addSiblings(next.item, t.children(next.subtree))
		o.items[next.item].First, o.items[next.item].End = first, len(o.items)
	}
	return o.items
}

// At returns the item in which the search was at a step.
func (o Outline) At(step int64) int {
	at := 0
	for {
		children := o[o[at].First:o[at].End]
		i := slices.IndexFunc(children, func(child Item) bool { return child.Entered <= step && step < child.Left })
		if i < 0 {
			return at
		}
		at = o[at].First + i
	}
}

// Target returns the item to which a backjump from an item leads, or -1.
func (o Outline) Target(from int) int {
	item := &o[from]
	if item.Jump == 0 || item.First < item.End && o[item.End-1].Jump > item.Jump {
		return -1 // if there is a jump, it starts further down
	}
	for range item.Jump {
		from = o[from].Parent
	}
	return from
}

type outliner struct {
	tree         *Tree
	focus        int64
	foldFailures bool
	items        Outline
	folded       candidates
}

// distance is in steps. The path is always near.
func (o *outliner) distance(n *Node) int64 {
	if n.Left == Never {
		return 0
	}
	return max(n.Entered-o.focus, o.focus-n.Left, 0)
}

func (o *outliner) add(parent int, s subtree) {
	item := Item{Node: s.Node, Parent: parent}
	if parent >= 0 {
		item.Depth = o.items[parent].Depth + 1
	}
	item.Untried = s.Left == Never && s.Kind == Split && o.tree.path[s.at].open && !o.tree.Complete
	distance := o.distance(s.Node)
	if s.Nodes > 1 && s.Kind != Siblings && (distance == 0 || s.Solved || !o.foldFailures) {
		heap.Push(&o.folded, candidate{s, len(o.items), distance})
	}
	o.items = append(o.items, item)
}

// addSiblings groups a long row by powers of maxSiblings, so that the groups stay
// the same while the row grows.
func (o *outliner) addSiblings(parent int, row []subtree) {
	size := 1
	for size*maxSiblings < len(row) {
		size *= maxSiblings
	}
	for group := range slices.Chunk(row, size) {
		if len(group) == 1 {
			o.add(parent, group[0])
			continue
		}
		whole := *group[0].Node
		for _, s := range group[1:] {
			whole.join(s.Node)
		}
		if whole.stored = int32(len(group)); o.distance(&whole) == 0 {
			o.addSiblings(parent, group)
		} else {
			o.add(parent, subtree{Node: &whole})
		}
	}
}

// A candidate is an item that may be unfolded.
type candidate struct {
	subtree
	item     int
	distance int64
}

// candidates is a heap, with the nearest on top.
type candidates []candidate

func (c candidates) Len() int           { return len(c) }
func (c candidates) Less(i, j int) bool { return c[i].distance < c[j].distance }
func (c candidates) Swap(i, j int)      { c[i], c[j] = c[j], c[i] }
func (c *candidates) Push(x any)        { *c = append(*c, x.(candidate)) }

func (c *candidates) Pop() any {
	last := (*c)[len(*c)-1]
	*c = (*c)[:len(*c)-1]
	return last
}
