package backjump

import (
	"fmt"
	"slices"

	"fixpoint/internal/inspect"
	"fixpoint/internal/words"
	"fixpoint/solver/internal/gi"
)

// An event is a step, as much as is needed to explain it.
type event struct {
	kind eventKind
	// other is the level that the one in hand clashed with, or jumped to.
	level, other int
	// constraint is that of a clash.
	constraint int
	// queued counts the arcs that a value gave the look-ahead.
	queued int
}

type eventKind uint8

const (
	assigned eventKind = iota
	clashed
	outdone
	primed
	revised
	ranOut
	jumped
)

func (f *search) Describe(l *gi.Lane) gi.Note {
	switch f.latest.kind {
	case primed:
		return f.ahead.queue.DescribeStart()
	case revised:
		return f.describeRevision(l)
	case ranOut:
		return f.describeDeadEnd(l)
	case jumped:
		return f.describeJump(l)
	default:
		return f.describeTry(l)
	}
}

func (f *search) nameAt(l *gi.Lane, level int) string { return l.Net.Name(f.path[level].v) }

func (f *search) varsAt(levels ...int) (vars []int) {
	for _, level := range levels {
		if level != root {
			vars = append(vars, f.path[level].v)
		}
	}
	return vars
}

func (f *search) describeTry(l *gi.Lane) gi.Note {
	e := f.latest
	name, value, note := f.nameAt(l, e.level), l.Net.ValueName(f.values[f.path[e.level].v]), gi.Note{Changed: f.varsAt(e.level)}
	causes := f.varsAt(e.other)
	if e.kind == clashed {
		causes = f.varsAt(f.culpritsOf(l.Net, clash{e.other, e.constraint})...)
	}
	switch {
	case e.kind == assigned && e.queued > 0:
		note.Text = fmt.Sprintf("%s takes %s, which queues %s into it from the variables to come.", name, value, words.Count(e.queued, "arc"))
	case e.kind == assigned:
		note.Text = fmt.Sprintf("%s takes %s: it clashes with nothing before it.", name, value)
	case e.kind == outdone:
		o := l.Net.Objective.Var
		note.Text = fmt.Sprintf("%s tries no more values: %s = %d does not beat the best solution so far.", name, l.Net.Name(o), f.values[o])
	case len(causes) > 1:
		note.Text = fmt.Sprintf("%s cannot be %s: with %s, that breaks %s.", name, value, l.Names(causes), l.Net.Constraints[e.constraint])
	case e.other == root:
		note.Text = fmt.Sprintf("%s cannot be %s, whatever the others are.", name, value)
	default:
		note.Text = fmt.Sprintf("%s cannot be %s: that clashes with %s.", name, value, f.nameAt(l, e.other))
	}
	if e.kind != assigned {
		note.Causes = causes
	}
	if at := f.path[e.level]; at.tried == 1 && e.kind != outdone {
		note.Text = f.whyVariable(l, e.level) + note.Text + f.whyValue(e.level)
	}
	return note
}

// whyVariable says why a level has its variable, in a sentence that others follow.
func (f *search) whyVariable(l *gi.Lane, level int) string {
	fewest := fmt.Sprintf("the fewest values (%d)", f.path[level].size)
	switch name := f.nameAt(l, level); {
	case f.Variables == InOrder || level == len(f.path)-1:
		return ""
	case f.Variables == SmallestDomain:
		return fmt.Sprintf("Next is %s, which has %s. ", name, fewest)
	case f.Variables == LargestDegree:
		return fmt.Sprintf("Next is %s, which has the most neighbours to come. ", name)
	default:
		return fmt.Sprintf("Next is %s, which has %s and, among those, the most neighbours to come. ", name, fewest)
	}
}

func (f *search) whyValue(level int) string {
	if f.Values != LeastConstraining || len(f.listed[level]) == 0 {
		return ""
	}
	return fmt.Sprintf(" That value goes first, as it rules out the fewest (%d).", f.listed[level][0].rulesOut)
}

func (f *search) describeRevision(l *gi.Lane) gi.Note {
	note, level := f.ahead.queue.Describe(l), f.latest.level
	switch {
	case f.wipedOut() && level != root:
		note.Text += fmt.Sprintf(" So %s cannot be %s.", f.nameAt(l, level), l.Net.ValueName(f.values[f.path[level].v]))
	case f.wipedOut() || f.phase == looking:
	case level == root:
		note.Text += " The queue is empty, so the search begins."
	default:
		note.Text += fmt.Sprintf(" The queue is empty, so %s keeps %s.", f.nameAt(l, level), l.Net.ValueName(f.values[f.path[level].v]))
	}
	return note
}

func (f *search) describeDeadEnd(l *gi.Lane) gi.Note {
	culprits := f.rule.culprits(f.level)
	note := gi.Note{Changed: f.varsAt(f.level), Causes: f.varsAt(culprits...)}
	note.Text = fmt.Sprintf("Dead end: %s has no value left.", f.nameAt(l, f.level))
	// A long list is cut short, and the latest culprit is the one that matters.
	latestFirst := slices.Clone(note.Causes)
	slices.Reverse(latestFirst)
	switch f.rule.blame() {
	case inspect.ConflictSet:
		if len(culprits) == 0 {
			note.Text += " Its conflict set is empty."
		} else {
			note.Text += fmt.Sprintf(" Its conflict set holds %s.", l.Names(latestFirst))
		}
	case inspect.NoCulprit:
	case inspect.LatestCulprit:
		if len(culprits) > 0 {
			note.Text += fmt.Sprintf(" The latest variable to blame is %s.", l.Names(latestFirst))
		} else if f.rule.target(f.level) != root {
			note.Text += " One of its values did fit, so backjumping can go back only one variable."
		}
	}
	return note
}

func (f *search) describeJump(l *gi.Lane) gi.Note {
	e := f.latest
	note := gi.Note{Changed: f.varsAt(e.level), Causes: f.varsAt(e.other)}
	switch e.other {
	case root:
		note.Text = "No earlier choice is to blame, so the search is complete."
		return note
	case e.level - 1:
		note.Text = fmt.Sprintf("No value is left: step back from %s to %s.", f.nameAt(l, e.level), f.nameAt(l, e.other))
	default:
		note.Text = fmt.Sprintf("No value is left: jump back from %s to %s, the latest choice to blame.", f.nameAt(l, e.level), f.nameAt(l, e.other))
	}
	if handed := f.handedOn(); len(handed) > 0 {
		slices.Reverse(handed)
		note.Text += fmt.Sprintf(" The conflict set of %s takes in the rest: %s.", f.nameAt(l, e.other), l.Names(f.varsAt(handed...)))
	}
	return note
}

// handedOn lists the culprits that the latest step, a jump, passed to its target.
func (f *search) handedOn() []int {
	culprits := f.rule.culprits(f.latest.level)
	return culprits[:max(len(culprits)-1, 0)]
}
