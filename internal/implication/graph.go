// Package implication describes how a search that learns got from a dead end to
// a clause.
package implication

import "fixpoint/solver/csp"

// A Role is the part that a fact has in an analysis.
type Role uint8

const (
	// Resolved facts lie between the cut and the dead end. Each was replaced by its causes.
	Resolved Role = iota
	// UIP is the first unique implication point: the latest fact of the dead end's
	// level that lies on every way from that level's decision to the dead end.
	UIP
	// Kept facts are of earlier levels. The clause denies them, with the UIP.
	Kept
	// Redundant facts are on the cut too, but the kept ones imply them.
	Redundant
)

// A Fact is a literal that held at the dead end. Those that hold at the root are left out.
type Fact struct {
	Literal csp.Literal
	// Level counts the splits in force when it came to hold.
	Level int
	Role  Role
	// Decided says that a split asserted it, and ByLearned that a learned clause did.
	Decided, ByLearned bool
	// Causes lists the facts that imply a Resolved one.
	Causes []int
}

// A Namer puts literals into words, on any goroutine.
type Namer interface{ Describe(csp.Literal) string }

// A Graph is the part of the implication graph that an analysis went through. It
// never changes.
type Graph struct {
	Names Namer
	Facts []Fact
	// Conflict lists the facts that cannot all hold, and Resolved those of that
	// role, the latest first. Clause lists the UIP and then the kept facts.
	Conflict, Resolved, Clause []int
	// Decision is the split that began the UIP's level.
	Decision csp.Literal
	// The search jumps From a level, which may be beyond the UIP's, To the deepest
	// of the kept facts.
	From, To int
	// Step is that of the jump, or 0 while the search still stands at the dead end.
	Step int64
	// AfterSolution says that the dead end was a solution, not to be found again.
	AfterSolution bool
	// Bound holds of the solutions that beat the best so far, and is nil until there
	// is one. Bounded says that the dead end was that it could not hold.
	Bound   *csp.Literal
	Bounded bool
}

// UIP returns the first unique implication point.
func (g *Graph) UIP() *Fact { return &g.Facts[g.Clause[0]] }
