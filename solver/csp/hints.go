package csp

// A Definition says that a constraint gives a variable its value, once the rest
// of its scope have theirs. Local search then derives that variable, and does not
// move it. One that it cannot use, as in a cycle, is ignored.
type Definition struct {
	Var int
	// Constraint indexes Rules.Constraints.
	Constraint int
}

// A Phase is a part of the search that a model's author suggests: it fixes some
// variables, before the next phase begins.
type Phase struct {
	Vars     []int
	Variable VariableChoice
	Value    ValueChoice
}

// A VariableChoice says which open variable of a Phase to split next. Ties go
// to the first.
type VariableChoice int

// The variable choices, which are those of MiniZinc.
const (
	InputOrder VariableChoice = iota
	// FirstFail takes the smallest domain, and AntiFirstFail the largest.
	FirstFail
	AntiFirstFail
	// Smallest takes the variable with the least value, and Largest the greatest.
	Smallest
	Largest
	// Occurrence takes the variable in the most constraints.
	Occurrence
	// MostConstrained is FirstFail, with ties broken by Occurrence.
	MostConstrained
	// MaxRegret takes the widest gap between the two least values.
	MaxRegret
	// DomWDeg takes the smallest domain for the dead ends that it has been in.
	DomWDeg
)

// A ValueChoice says which part of a domain a Phase searches first.
type ValueChoice int

// The value choices.
const (
	LeastValue ValueChoice = iota
	GreatestValue
	// MiddleValue is the nearest to the mean of the bounds.
	MiddleValue
	MedianValue
	RandomValue
	LowerHalf
	UpperHalf
	// ExceptLeast searches all but the least value first, and ExceptGreatest all but the greatest.
	ExceptLeast
	ExceptGreatest
)
