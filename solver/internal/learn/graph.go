package learn

import (
	"fixpoint/internal/implication"
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// A record is what the latest analysis of a watched lane went through. It is
// flat, as it is written at every dead end and seldom read.
type record struct {
	// facts holds the conflict, then each resolved fact before its causes, then the clause.
	facts         []recorded
	decision      csp.Literal
	from, to      int
	step          int64
	afterSolution bool
	// bound asks for a better solution, if one is known, and bounded says that it failed.
	bound             csp.Literal
	hasBound, bounded bool
}

type recorded struct {
	literal csp.Literal // not a lit, as atoms are reused
	depth   int32
	decided bool
	part    part
}

// A part says why a fact is in a record.
type part uint8

const (
	asCause part = iota
	asResolved
	asResolvedByLearned
	inClause
)

// note records the opposites of false lits, unless they hold from the root.
func (f *analysis) note(l *gi.Lane, as part, lits ...lit) {
	for _, p := range lits {
		if state := f.states[p.atom()]; state.depth > 0 && f.values[p] == isFalse {
			literal, at := f.literal(p.not()), int(state.narrowing)
			decided := l.Branches[state.depth-1].Trail() == at && l.Domains.Rank(literal, at) == 0
			f.record.facts = append(f.record.facts, recorded{literal, state.depth, decided, as})
		}
	}
}

func (f *analysis) noteConflict(l *gi.Lane, conflict []lit) {
	r := &f.record
	r.facts, r.step = r.facts[:0], 0 // no graph until the clause is noted
	r.bound, r.hasBound = l.Bound()
	r.bounded = r.hasBound && !l.Solved && l.Culprit == r.bound.Var && l.FailedConstraint == kernel.None && r.bound.Not().Entailed(l.Domains)
	f.note(l, asCause, conflict...)
}

func (f *analysis) noteResolved(l *gi.Lane, p lit, reason reference) {
	if reason > 0 && f.origin(reason) == fromDeadEnd {
		f.note(l, asResolvedByLearned, p)
	} else {
		f.note(l, asResolved, p)
	}
	f.note(l, asCause, f.reason(reason)...)
}

func (f *analysis) noteClause(l *gi.Lane, depth int) {
	f.note(l, inClause, f.clause...)
	r := &f.record
	r.decision, r.from, r.to = l.Branches[f.depth-1].Literal, len(l.Branches), depth
	r.step, r.afterSolution = l.StepNumber(), f.afterSolution
}

// Learns reports whether a lane has an analysis.
func Learns(l *gi.Lane) bool {
	_, found := gi.Find[*analysis](l)
	return found
}

// LatestGraph returns the graph of the clause that a watched lane learned last, or nil.
func LatestGraph(l *gi.Lane) *implication.Graph {
	f, found := gi.Find[*analysis](l)
	if !found || f.record.step == 0 {
		return nil
	}
	return f.graph(l)
}

// ComingGraph returns the graph of the dead end at which a watched lane stands,
// or nil. An analysis changes what the search does next, so a copy makes it.
func ComingGraph(l *gi.Lane) *implication.Graph {
	if !l.Observed() || !Learns(l) || !l.AtDeadEnd() || l.Listing || len(l.Branches) == 0 {
		return nil
	}
	l = l.Copy()
	f, _ := gi.Find[*analysis](l)
	if !f.resolving && !f.open(l) {
		return nil
	}
	for done := false; !done; {
		done = f.resolve(l)
	}
	f.conclude(l)
	f.record.step = 0
	return f.graph(l)
}

func (f *analysis) graph(l *gi.Lane) *implication.Graph {
	r := &f.record
	g := &implication.Graph{Names: l.Net, Decision: r.decision, From: r.from, To: r.to, Step: r.step, AfterSolution: r.afterSolution}
	if r.hasBound {
		g.Bound, g.Bounded = new(r.bound), r.bounded
	}
	places := map[csp.Literal]int{}
	for _, fact := range r.facts {
		i, known := places[fact.literal]
		if !known {
			i, places[fact.literal] = len(g.Facts), len(g.Facts)
			g.Facts = append(g.Facts, implication.Fact{
				Literal: fact.literal, Level: int(fact.depth), Role: implication.Redundant, Decided: fact.decided,
			})
		}
		switch {
		case fact.part == inClause:
			g.Facts[i].Role, g.Clause = implication.Kept, append(g.Clause, i)
		case fact.part != asCause:
			g.Facts[i].Role, g.Facts[i].ByLearned = implication.Resolved, fact.part == asResolvedByLearned
			g.Resolved = append(g.Resolved, i)
		case len(g.Resolved) == 0:
			g.Conflict = append(g.Conflict, i)
		default:
			effect := &g.Facts[g.Resolved[len(g.Resolved)-1]]
			effect.Causes = append(effect.Causes, i)
		}
	}
	g.UIP().Role = implication.UIP
	return g
}
