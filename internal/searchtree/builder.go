package searchtree

import (
	"slices"

	"fixpoint/solver/csp"
)

// A Builder grows the tree of one search. Each method takes the number of the
// step in which the search made its move.
type Builder struct {
	// Limit is the most finished nodes that are kept one by one, unless the tree is
	// so deep that it needs more.
	Limit int

	finished []Node
	path     []ancestor
	// choices holds the places on the path of the open choices.
	choices  []int
	complete bool
	// shared is set once a Tree has the list, which must then be copied to be changed.
	shared bool
	// grain is the size of the subtrees that are kept as one node, in the list's
	// first coarse places. kept is its length when it was last summarised.
	grain        int64
	coarse, kept int
	moved        []int32
}

// NewBuilder returns a builder that stands at the root.
func NewBuilder(limit int) *Builder {
	b := &Builder{Limit: limit, path: []ancestor{{Node: Node{Kind: Restarts, Left: Never}}}, grain: 4}
	b.descend(Root, csp.Literal{}, 0)
	return b
}

func (b *Builder) current() *ancestor { return &b.path[len(b.path)-1] }

// Choose makes the current node an open choice: a Split or a Variable.
func (b *Builder) Choose(kind Kind) {
	n := b.current()
	n.Kind, n.Step, n.open = kind, n.Entered, true
	n.Choices++
	b.choices = append(b.choices, len(b.path)-1)
}

// Try goes to a new child of the latest open choice.
func (b *Builder) Try(literal csp.Literal, step int64) {
	b.ascend(b.choices[len(b.choices)-1], step)
	if b.current().Kind == Variable {
		b.descend(Value, literal, step)
	} else {
		b.descend(Guess, literal, step)
	}
}

// Conclude goes to the last child of the latest open choice.
func (b *Builder) Conclude(literal csp.Literal, step int64) {
	b.RunOut(step)
	b.descend(Consequence, literal, step)
}

// RunOut goes back to the latest open choice, and closes it.
func (b *Builder) RunOut(step int64) {
	last := len(b.choices) - 1
	b.ascend(b.choices[last], step)
	b.current().open, b.choices = false, b.choices[:last]
}

// Return goes back to the open choice at a level, counted from 0. That is a
// backjump if it passes over another.
func (b *Builder) Return(level int, step int64) {
	target := b.choices[level]
	if level < len(b.choices)-1 {
		b.current().Jumps++
		for i := target + 1; i < len(b.path); i++ {
			b.path[i].Jump, b.path[i].Skipped = int32(i-target), b.path[i].open
		}
	}
	b.choices = b.choices[:level+1]
	b.ascend(target, step)
}

// Restart gives up the open choices from a level on. From level 0 it begins a new tree.
func (b *Builder) Restart(level int, step int64) {
	target := 0
	if level > 0 {
		target = b.choices[level]
	}
	for i := target + 1; i < len(b.path); i++ {
		b.path[i].Abandoned = true
	}
	b.choices = b.choices[:level]
	b.ascend(target, step)
	b.current().open = false
	b.descend(Root, csp.Literal{}, step)
}

// Fail marks the current node as a dead end.
func (b *Builder) Fail(step int64) {
	n := b.current()
	if n.DeadEnds++; n.Kind == Undecided {
		n.Kind, n.Step = DeadEnd, step
	}
}

// Solve marks the current node as holding a solution.
func (b *Builder) Solve(isNew bool, step int64) {
	n := b.current()
	if n.Solved = true; isNew {
		n.Solutions++
	}
	if n.Kind == Undecided {
		n.Kind, n.Step = Solution, step
	}
}

// Improve is Solve for a solution with a better objective than any before.
func (b *Builder) Improve(objective int, step int64) {
	b.Solve(true, step)
	b.current().Objective = objective
}

// Finish records that nothing is left to search.
func (b *Builder) Finish() { b.complete = true }

// descend writes the node in place, as this is the inner loop of a watched search.
func (b *Builder) descend(edge Edge, literal csp.Literal, step int64) {
	first := b.current().from == len(b.finished)
	b.path = append(b.path, ancestor{})
	n := b.current()
	n.Literal, n.Edge, n.Nodes, n.firstChild, n.from = literal, edge, 1, first, len(b.finished)
	n.Entered, n.Step, n.Left = step, step, Never
}

// ascend finishes the nodes below a place on the path.
func (b *Builder) ascend(target int, step int64) {
	for last := len(b.path) - 1; last > target; last-- {
		n := &b.path[last]
		n.Left, n.stored = step, int32(len(b.finished)-n.from)
		b.path[last-1].include(&n.Node)
		b.finished, b.path = append(b.finished, n.Node), b.path[:last]
		if len(b.finished) >= max(b.Limit, 2*b.kept) {
			b.summarise()
		}
	}
}

func (n *Node) include(child *Node) {
	n.add(&child.Counts)
	if n.Solved = n.Solved || child.Solved; child.Solutions > 0 {
		n.Objective = child.Objective
	}
}

// Tree returns the tree as it is now.
func (b *Builder) Tree() *Tree {
	b.shared = true
	path := slices.Clone(b.path)
	for i := len(path) - 1; i > 0; i-- {
		path[i-1].include(&path[i].Node)
	}
	return &Tree{Complete: b.complete, finished: slices.Clip(b.finished), path: path}
}
