package csp

// A Propagating constraint brings its own reasoning.
type Propagating interface {
	Constraint
	// Propagators returns those that suit b.Strength. It may return none.
	Propagators(b Builder) []Propagator
}

// A Propagator removes values that are in no solution of its constraint.
//
// All lanes and threads share it, so it must not change. What it removes must
// follow from the domains of its scope alone.
type Propagator interface {
	Traits() Traits
	// Propagate reports whether a solution may remain. It returns false as soon
	// as a narrowing does.
	Propagate(d Domains) bool
}

// An Explainer is a propagator that can say why it removed a value. For any
// other, the explanation is all that its scope had lost, from which little can
// be learned.
type Explainer interface {
	Propagator
	// Explain appends literals that are true of before, and that imply fact
	// under the constraint. Before shows the domains just ahead of the
	// narrowing, and fact has the relation of that narrowing:
	//
	//	Remove, RemoveWindow   x ≠ one of the values removed
	//	Restrict               x ≤ hi or x ≥ lo, or a weaker bound
	//	Assert                 the literal, or a weaker bound
	//
	// A narrowing that was refused is explained in the same way. If Propagate
	// returned false without one, fact is False.
	Explain(before View, fact Literal, why []Literal) []Literal
}

// Traits say when a propagator is run.
type Traits struct {
	// Scope lists the variables that it reads.
	Scope   []int
	WakesOn Event
	// Costly makes it wait until the others are at rest.
	Costly bool
	// Idempotent spares it a second run after its own removals.
	Idempotent bool
	// Cells is how many numbers it keeps between runs; see Domains.Cell.
	Cells int
}

// An Event is a change to a domain. Each includes those after it.
type Event uint8

// The events that wake a propagator.
const (
	AnyRemoval Event = iota
	BoundMoved
	ValueFixed
)

// A Strength says how much a strategy asks of propagators.
type Strength uint8

const (
	// BoundStrength reasons about the ends of domains alone.
	BoundStrength Strength = iota
	// DomainStrength removes all that can be found at a fair price.
	DomainStrength
	// LearningStrength is DomainStrength for a search that learns clauses. It
	// alone may add Booleans and clauses.
	LearningStrength
)

// A Builder is what a constraint sees while its propagators are made. Its View
// shows the declared domains, without the givens, and those of the added Booleans.
type Builder interface {
	View
	Strength() Strength
	// Name names one of the model's variables, for the phrases of NewBool.
	Name(v int) string
	// NewBool adds a variable from 0 to 1 that stands for a fact about the
	// others, so that learned clauses can name that fact. It is no part of a
	// solution. The phrases state the fact and its opposite.
	NewBool(ifOne, ifZero string) (v int)
	// Uses returns the literal of such a Boolean, which holds when one of some
	// variables has a value. All who ask about the same variables share it.
	Uses(vars []int, value int) Literal
	// AddClause adds a clause that the constraint implies: one of its literals
	// holds.
	AddClause(literals ...Literal)
}
