package inspect

// An ArcGraph shows a constraint graph and its queue: a small graph whole, and of a
// large one the variable that the arc in hand leads to, with its neighbours.
type ArcGraph struct {
	Names Namer
	// Method is "AC-3", "Forward checking" or "MAC".
	Method string
	// Nodes are in the order of their variables. Arcs holds all those among them.
	Nodes []ArcNode
	Arcs  []Arc
	// Centre is the node whose neighbours are shown, or -1 if the graph is whole.
	// It has Neighbours in all.
	Centre, Neighbours int
	// InHand is the arc that the latest step revised, if it did.
	InHand *NamedArc
	// Queue is the front of the queue, in which Waiting of all the Total arcs are.
	// Requeued is its very end, as far as the latest revision put it there.
	Queue, Requeued []NamedArc
	Waiting, Total  int
	// Undrawn counts the constraints that have no arcs, as they are not binary.
	Undrawn int
}

// An ArcNode is a variable with its domain.
type ArcNode struct {
	Var  int
	Name string
	// Values lists the least of the Size values that are left, and Lost the least
	// of the Losses that the latest step made.
	Values, Lost []int
	Size, Losses int
	// Assigned is set if the search has given the variable its value.
	Assigned bool
}

// An Arc joins two of a graph's nodes, by their indexes.
type Arc struct {
	From, To int
	State    ArcState
	// Requeued is set if the latest step made it wait.
	Requeued bool
}

// An ArcState says what is known of an arc.
type ArcState uint8

const (
	// Unchecked arcs are neither queued nor known to be consistent.
	Unchecked ArcState = iota
	// Waiting arcs are in the queue.
	Waiting
	// Consistent arcs have a partner for each value.
	Consistent
	// InHand is the arc that has just been revised.
	InHand
)

// A NamedArc is an arc by the names of its variables.
type NamedArc struct{ From, To string }
