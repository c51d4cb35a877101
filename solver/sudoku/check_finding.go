package sudoku

import (
	"regexp"
	"strconv"
	"strings"

	"fixpoint/solver"
	"fixpoint/solver/sudoku/internal/oracle"
)

// A Given is a value in a cell.
type Given struct{ Cell, Value int }

// A Finding is the verdict on a puzzle, with what a setter needs to act on it.
type Finding struct {
	solver.Judgement
	// Reason puts the verdict in words. It writes values as numbers.
	Reason string

	// Differing lists the cells where the two solutions of Several differ. Others
	// may differ anywhere: see Candidates.
	Differing []int
	// Suggestion is a given that keeps the first of them and not the second.
	Suggestion Given

	// Culprits lists, for None, givens that have no solution by themselves.
	// There are none when the rules alone have no solution.
	Culprits []int
	// Minimal says that without any one culprit, the rest have a solution. It
	// is false until that is proved; see Narrow.
	Minimal bool
	// Cage lists the cells of the cages at fault, if there are any. Until they
	// are narrowed, that may be every cage; Reason then says so. RulesAtFault
	// covers rules of every kind.
	Cage []int

	// wording is Reason with its values in braces, as in "{12}".
	wording string
	// side is that of the puzzle, and drawn says that it has Drawings.
	side  int
	drawn bool
	// puzzle is a copy of the one judged.
	puzzle Puzzle
	// suspects and rules are how far the fault is narrowed, and narrowable says
	// that more work could take them further.
	suspects   oracle.Suspects
	rules      suspectRules
	narrowable bool
}

// DrawingsIgnored ends the Reason of a puzzle with Drawings.
const DrawingsIgnored = "This leaves out any rule that the drawings stand for."

var bracedValue = regexp.MustCompile(`\{\d+\}`)

func (f *Finding) setReason(wording string) {
	if f.wording = wording; f.drawn {
		f.wording += " " + DrawingsIgnored
	}
	f.Reason = f.Explain(Numbers)
}

// Explain returns Reason with its values, but not its sums, in an alphabet.
func (f Finding) Explain(symbols Symbols) string { return inAlphabet(f.wording, symbols) }

// inAlphabet writes out the values that a wording has in braces.
func inAlphabet(wording string, symbols Symbols) string {
	return bracedValue.ReplaceAllStringFunc(wording, func(braced string) string {
		value, _ := strconv.Atoi(strings.Trim(braced, "{}")) // the pattern matched digits
		return symbols.Format(value)
	})
}
