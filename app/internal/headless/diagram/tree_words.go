package diagram

import (
	"fmt"
	"strings"

	"fixpoint/internal/searchtree"
	"fixpoint/internal/words"
)

// tally lists counts, without those of which there is none.
func (t *Tree) tally(c searchtree.Counts, best int) string {
	solution, reached := "solution", ""
	if t.Optimising && c.Solutions > 0 {
		solution, reached = "improvement", fmt.Sprint(" to ", best)
	}
	var parts []string
	for _, part := range []struct {
		n    int64
		noun string
	}{{c.Choices, "choice"}, {c.DeadEnds, "failure"}, {c.Jumps, "backjump"}, {c.Solutions, solution}} {
		if part.n > 0 {
			parts = append(parts, words.GroupedCount(part.n, part.noun))
		}
	}
	return strings.Join(parts, ", ") + reached
}

// Summary counts the whole tree.
func (t *Tree) Summary() string { return t.tally(t.Counts(), t.Best()) }

// Describe says what an item is.
func (t *Tree) Describe(i int) string {
	item := &t.Outline[i]
	text := t.subject(item)
	switch {
	case item.Folded() || item.Kind == searchtree.Restarts:
		text += ": " + t.tally(item.Counts, item.Objective)
		if item.Summarised() {
			text += ", kept only as counts"
		}
	case item.Kind == searchtree.DeadEnd:
		text += " fails at step " + words.Grouped(item.Step)
	case t.improves(item):
		text += fmt.Sprintf(" improves the objective to %d at step %s", item.Objective, words.Grouped(item.Step))
	case item.Kind == searchtree.Solution:
		text += " gives a solution at step " + words.Grouped(item.Step)
	case item.Entered > 0:
		text += ", from step " + words.Grouped(item.Entered)
	}
	if target := t.Outline.Target(i); target >= 0 {
		return fmt.Sprintf("%s. Step %s jumps back, and keeps the choices up to %s.", text, words.Grouped(item.Left), t.name(&t.Outline[target]))
	}
	if item.Skipped {
		return fmt.Sprintf("%s. Step %s jumps over it.", text, words.Grouped(item.Left))
	}
	return text + "."
}

func (t *Tree) subject(item *searchtree.Item) string {
	switch {
	case item.Kind == searchtree.Restarts:
		return "Each start of the search"
	case item.Kind == searchtree.Siblings:
		return "Several subtrees"
	case item.Edge == searchtree.Root && item.Entered > 0:
		return "The root again"
	case item.Edge == searchtree.Root:
		return "The root"
	}
	return t.name(item)
}

func (t *Tree) name(item *searchtree.Item) string {
	if item.Edge == searchtree.Root {
		return "the root"
	}
	return t.Names.Describe(item.Literal)
}
