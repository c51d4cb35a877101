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

func listOf[T any](items []T, phrase func(T) string) string {
	phrases := make([]string, len(items))
	for i, item := range items {
		phrases[i] = phrase(item)
	}
	return List(phrases)
}

// Names lists variables for a sentence.
func (l *Lane) Names(vars []int) string { return listOf(vars, l.Net.Name) }

// ValueNames lists values for a sentence.
func (l *Lane) ValueNames(values []int) string { return listOf(values, l.Net.ValueName) }

// Statements lists literals for a sentence.
func (l *Lane) Statements(literals []csp.Literal) string { return listOf(literals, l.Net.Describe) }

// DescribeBranch states a branch, as in "r4c7 = 5".
func (l *Lane) DescribeBranch(b Branch) string { return l.Net.Describe(b.Literal) }
