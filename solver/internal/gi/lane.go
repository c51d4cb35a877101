package gi

import (
	"math/bits"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/kernel"
)

// Counters measure a search. Work is in units of roughly ten nanoseconds.
type Counters struct {
	Work, Steps, Moves, Nodes, Failures, Restarts, Solutions int64
	WorkByKind                                               [Kinds]int64
	// Evaluations counts the neighbours weighed. LocalMinima counts the visits to
	// a sample whose neighbours were all weighed, and none was of lower cost.
	Evaluations, LocalMinima int64
	// Backjumps counts the returns from a dead end that skip at least one choice.
	Backjumps int64
}

// Add adds other to c.
func (c *Counters) Add(other Counters) {
	c.Work += other.Work
	c.Steps += other.Steps
	c.Moves += other.Moves
	c.Evaluations += other.Evaluations
	c.LocalMinima += other.LocalMinima
	c.Backjumps += other.Backjumps
	c.Nodes += other.Nodes
	c.Failures += other.Failures
	c.Restarts += other.Restarts
	c.Solutions += other.Solutions
	for kind, work := range other.WorkByKind {
		c.WorkByKind[kind] += work
	}
}

// A Lane is one line of search: domains with their stack of splits, perhaps a
// walk inside them, a random stream, and the functions that act on them.
type Lane struct {
	Net     *kernel.Network
	Domains *kernel.Domains
	Random  Random
	Shares  Shares
	Counters
	Progress
	Tree
	// Peers are the lanes whose root facts this one may take; see Traits.SharesRoot.
	Peers []*Lane
	// UpToSymmetry says that the lane leaves out solutions that mirror others. It
	// can prove that there is none, but cannot list them, so its first one ends it.
	UpToSymmetry bool
	// Complete says that the lane's splits lead to every solution. Listing says
	// that it has taken over its run, and must find none twice; see SolveAtLeaf.
	Complete, Listing bool

	observation
	sharesRoot bool
	goal       Goal
	over       bool
	repeats    int
	functions  []Function
	traits     []Traits
	rewinders  []Rewinder
	// explainers holds nil for a function that is none.
	explainers []Explainer
	history    *kernel.History
	wakes      [wakingChanges]set
	ofKind     [Kinds]set
	pending    set
	inHand     int
	stepped    int
	deadline   int64
}

// NewLane returns a lane with the given functions, in order of priority.
func NewLane(net *kernel.Network, domains *kernel.Domains, random Random, functions []Function) *Lane {
	l := &Lane{
		Net: net, Domains: domains, Random: random, Progress: newProgress(domains.Open()), Tree: newTree(),
		functions: functions, traits: make([]Traits, len(functions)), explainers: make([]Explainer, len(functions)),
		inHand: noFunction, stepped: noFunction,
	}
	for f, function := range functions {
		traits := function.Traits()
		l.traits[f] = traits
		l.explainers[f], _ = function.(Explainer)
		l.sharesRoot = l.sharesRoot || traits.SharesRoot
		l.ofKind[traits.Kind].add(f)
		for c := traits.WakesOn; c != 0; c &= c - 1 {
			l.wakes[bits.TrailingZeros16(uint16(c))].add(f)
		}
		if rewinder, ok := function.(Rewinder); ok {
			l.rewinders = append(l.rewinders, rewinder)
		}
	}
	l.pending = l.wokenBy(Started)
	return l
}

func (l *Lane) wokenBy(change Change) set {
	var woken set
	for c := change & (1<<wakingChanges - 1); c != 0; c &= c - 1 {
		woken |= l.wakes[bits.TrailingZeros16(uint16(c))]
	}
	return woken
}

func (l *Lane) apply(f int) Change {
	work, steps, failures := l.Work, l.Steps, l.Failures
	l.stepsBefore = steps
	l.Domains.Cause.Function = uint8(f)
	change := l.functions[f].Apply(l)
	l.WorkByKind[l.traits[f].Kind] += l.Work - work
	l.stepped = noFunction
	if l.Steps > steps {
		l.stepped = f
		if l.Walk == nil {
			l.reportOpen()
		}
	}
	if change&Failed != 0 && l.Failures > failures { // only now has its step been counted
		l.ReportFailure()
	}
	return change
}

// Busy reports whether any function is pending.
func (l *Lane) Busy() bool { return l.pending != 0 }

// HasBudget reports whether the function being applied may go on.
func (l *Lane) HasBudget() bool { return l.Work < l.deadline }

// Spend counts work that changed nothing a person could see.
func (l *Lane) Spend(work int) { l.Work += int64(work) }

// Step counts one visible step, which the function can Describe. Its work must
// be at least 1.
func (l *Lane) Step(work int) {
	l.Work += int64(work)
	l.Steps++
}

// Solve hands a solution to the goal, and returns how many times in a row the
// lane has now found one that was known. The function should return soon after.
func (l *Lane) Solve(values []int) (repeats int) {
	l.repeats++
	if l.goal.Accept(values) {
		l.repeats = 0
	}
	l.Solutions++
	l.observeSolution(values)
	l.Solved, l.low = true, 0
	l.improve(0)
	l.over = l.UpToSymmetry || l.goal.Reached()
	return l.repeats
}

// Exhaust ends the search, with a proof that no solution remains to be found.
func (l *Lane) Exhaust() {
	if !l.UpToSymmetry || l.Solutions == 0 {
		l.goal.Exhaust()
	}
	l.over = true
	l.observe(Finished, csp.Literal{}, 0)
}

// Pending names the functions that may still have work, in order of priority.
func (l *Lane) Pending() []string {
	var names []string
	for f, traits := range l.traits {
		if l.pending.has(f) && !traits.Quiet {
			names = append(names, traits.Name)
		}
	}
	return names
}

// Functions lists the lane's functions, for looking at. The caller must not change it.
func (l *Lane) Functions() []Function { return l.functions }

// Stepper returns the function that has just taken a step, or nil.
func (l *Lane) Stepper() Function {
	if !l.JustStepped() {
		return nil
	}
	return l.functions[l.stepped]
}

// JustStepped reports whether the function applied last took a step.
func (l *Lane) JustStepped() bool { return l.stepped != noFunction }

// Describe describes the lane's latest step, and the function that took it. The
// note is empty if the lane has since moved on.
func (l *Lane) Describe() (Traits, Note) {
	if !l.JustStepped() {
		return Traits{}, Note{}
	}
	return l.traits[l.stepped], l.functions[l.stepped].Describe(l)
}
