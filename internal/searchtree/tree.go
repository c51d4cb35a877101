// Package searchtree keeps the tree of a watched search in bounded memory, and
// picks the part of it that is worth drawing.
//
// A depth-first search never returns to a subtree that it has left. So those are
// appended to a list, in postorder, and only the path to the current node can
// change. A snapshot shares the list and copies the path. Each node knows the
// steps at which it was entered and left, which is all that a replay needs.
package searchtree

import (
	"math"
	"slices"

	"fixpoint/solver/csp"
)

// A Kind says what became of a node.
type Kind uint8

const (
	// Undecided nodes have neither failed nor branched.
	Undecided Kind = iota
	// DeadEnd nodes failed.
	DeadEnd
	// Solution nodes hold one.
	Solution
	// Split nodes have two sides.
	Split
	// Variable nodes have a child for each value tried.
	Variable
	// Siblings stands for several subtrees of one parent.
	Siblings
	// Restarts is the parent of the trees that a search began.
	Restarts
)

// An Edge says how a node came from its parent.
type Edge uint8

const (
	// Root nodes begin a search, or begin it again.
	Root Edge = iota
	// Guess is the first side of a split.
	Guess
	// Consequence is what followed from a dead end: the other side of a split, or
	// what a learned clause asserts.
	Consequence
	// Value is one of a variable's.
	Value
)

// Counts measure a subtree, with its root. Solutions counts the new ones.
type Counts struct{ Nodes, Choices, DeadEnds, Solutions, Jumps int64 }

func (c *Counts) add(other *Counts) {
	c.Nodes += other.Nodes
	c.Choices += other.Choices
	c.DeadEnds += other.DeadEnds
	c.Solutions += other.Solutions
	c.Jumps += other.Jumps
}

// Never is the step at which a node on the path is left.
const Never = math.MaxInt64

// A Node is a state of the search, and sums up the subtree under it.
type Node struct {
	// Literal holds from here down, unless the Edge is Root.
	Literal csp.Literal
	Counts
	// The search is in the subtree from the step Entered to the one before Left.
	// Step is the one to look at: where a leaf failed or was solved, or else Entered.
	Entered, Step, Left int64
	// Objective is its value in the subtree's last new solution, if the tree has one.
	Objective int
	// Jump is how many levels up the backjump that left the subtree went, or 0.
	Jump int32
	// stored counts the descendants that come before the node in the list.
	stored int32
	Kind   Kind
	Edge   Edge
	// Solved says that the subtree holds a solution, new or not, and Abandoned
	// that a restart left it unfinished.
	Solved, Abandoned bool
	// Skipped marks a choice that a backjump passed over.
	Skipped bool
	// firstChild tells a node's first child from the next sibling of the node before.
	firstChild bool
}

// join makes n stand for the sibling after it too.
func (n *Node) join(next *Node) {
	n.include(next)
	n.Kind, n.Step, n.Left, n.Jump, n.Skipped = Siblings, n.Entered, next.Left, next.Jump, false
	n.Abandoned = n.Abandoned || next.Abandoned
}

// An ancestor is a node on the path. Its counts leave out the rest of the path.
type ancestor struct {
	Node
	// from is where its finished children begin in the list.
	from int
	// open is set while it is a choice that may get another child.
	open bool
}

// A Namer puts literals and values into words, on any goroutine.
type Namer interface {
	Describe(csp.Literal) string
	ValueName(value int) string
}

// A Method says in a word or two what a lane does.
type Method string

// The methods of lanes that have trees.
const (
	Splitting Method = "splitting"
	Learning  Method = "learning"
	// LNS lanes learn too.
	LNS Method = "lns"
	// Guided lanes split only to make room for a guided search.
	Guided Method = "guided"
)

// A Tree is all that one lane has searched, even when a replay is further back.
// It never changes.
type Tree struct {
	// Lane is the lane's place in its loop.
	Lane   int
	Method Method
	Names  Namer
	// Optimising says that there is an objective, so that each new solution is an improvement.
	Optimising bool
	// Now is the step at which the run stands.
	Now int64
	// Shown says that the rest of the snapshot is of this lane.
	Shown bool
	// Complete says that nothing is left to search.
	Complete bool

	finished []Node
	// path begins with the node of kind Restarts. Here its counts are whole.
	path []ancestor
}

// Counts measures the whole tree.
func (t *Tree) Counts() Counts { return t.path[0].Counts }

// Best returns the objective of the last new solution.
func (t *Tree) Best() int { return t.path[0].Objective }

// Stored returns how many nodes are kept one by one.
func (t *Tree) Stored() int { return len(t.finished) + len(t.path) }

// A subtree is a node with its place: in the list, or if it is not finished, on the path.
type subtree struct {
	*Node
	at int
}

func (t *Tree) root() subtree {
	top := subtree{&t.path[0].Node, 0}
	if t.path[1].from == 0 {
		return subtree{&t.path[1].Node, 1}
	}
	return top
}

// children lists those that are stored, in the order of the search.
func (t *Tree) children(parent subtree) (children []subtree) {
	from, to := parent.at-int(parent.stored), parent.at
	if parent.Left == Never {
		from, to = t.path[parent.at].from, len(t.finished)
		if next := parent.at + 1; next < len(t.path) {
			to, children = t.path[next].from, append(children, subtree{&t.path[next].Node, next})
		}
	}
	for i := to - 1; i >= from; i -= 1 + int(t.finished[i].stored) {
		children = append(children, subtree{&t.finished[i], i})
	}
	slices.Reverse(children)
	return children
}
