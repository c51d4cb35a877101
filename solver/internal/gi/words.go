package gi

import (
	"fmt"
	"strings"

	"fixpoint/solver/csp"
)

// List joins words for a sentence, and sums up the tail of a long list.
func List(words []string) string {
	const most = 5
	if len(words) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(words[:most-1], ", "), len(words)-most+1)
	}
	if last := len(words) - 1; last > 0 {
		return strings.Join(words[:last], ", ") + " and " + words[last]
	}
	return strings.Join(words, "")
}

// Names lists variables for a sentence.
func (l *Lane) Names(vars []int) string {
	names := make([]string, len(vars))
	for i, v := range vars {
		names[i] = l.Net.Name(v)
	}
	return List(names)
}

// Statements lists literals for a sentence.
func (l *Lane) Statements(literals []csp.Literal) string {
	statements := make([]string, len(literals))
	for i, literal := range literals {
		statements[i] = l.Net.Describe(literal)
	}
	return List(statements)
}

// DescribeBranch states a branch, as in "r4c7 = 5".
func (l *Lane) DescribeBranch(b Branch) string { return l.Net.Describe(b.Literal) }
