package inspect

// Backjumping shows the path of bt, bj or cbj. Levels are named by their
// indexes, and -1 is the root.
type Backjumping struct {
	Names Namer
	Blame Blame
	// Levels is the path. The last one is in hand.
	Levels []Level
	// Refusals says what became of the first values that the last level tried.
	Refusals []Refusal
	// DeadEnd is set when the last level has no value left. The next step then goes
	// back to Target, and at the root ends the search.
	DeadEnd bool
	Target  int
	// Jump is set when the latest step went back to the last level.
	Jump *Jump
}

// A Blame says what a search remembers of the earlier levels that were to blame.
type Blame uint8

// Those of bt, bj and cbj.
const (
	NoCulprit Blame = iota
	LatestCulprit
	ConflictSet
)

// A Level is a variable on the path.
type Level struct {
	Var  int
	Name string
	// Value has a meaning only with HasValue, which only the last level can lack.
	Value    int
	HasValue bool
	// Culprits lists the earlier levels to blame, in ascending order: under cbj the
	// conflict set, and under bj the latest culprit, until a value fits. It is left
	// out above the latest 200 levels.
	Culprits []int
}

// A Refusal is a value that was tried and failed.
type Refusal struct {
	Value  int
	Reason Reason
	// Culprits lists the levels that it clashed with, or that helped in a wipe-out.
	Culprits []int
	// Emptied names the variable of a wipe-out.
	Emptied string
}

// A Reason says why a value failed.
type Reason uint8

const (
	// Clash is with the earlier levels of one constraint, or with none if a unary constraint forbids the value.
	Clash Reason = iota
	// Wipeout is the loss of all values of a later variable, in looking ahead.
	Wipeout
	// Searched values did fit, and all below them is done.
	Searched
	// Outdone is a value that cannot beat the best solution. Nor can any that follows.
	Outdone
)

// A Jump is the way back from a dead end.
type Jump struct {
	// From is the level that had no value left, and Name its variable's.
	From int
	Name string
	// Handed lists the culprits that it passed on to the target.
	Handed []int
}
