package gi

import (
	"fmt"

	"fixpoint/internal/words"
	"fixpoint/solver/csp"
)

// List joins phrases for a sentence, and sums up the tail of a long list.
func List(phrases []string) string {
	const most = 5
	if len(phrases) > most {
		phrases = append(phrases[:most-1:most-1], fmt.Sprintf("%d more", len(phrases)-most+1))
	}
	return words.List(phrases)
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
