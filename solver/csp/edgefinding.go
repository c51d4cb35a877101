package csp

import "slices"

// An edgeFinder reasons about sets of tasks that run one at a time.
//
//   - Overload: a set must fit between its earliest start and its latest end.
//   - Detectable precedences: a task follows all those that must start before it
//     can end.
//   - Edge finding: a task follows all of a set if, together with them, it could
//     not be done by their latest end.
//
// A task that follows a set starts no sooner than all of the set can be done. The
// rules are run again with time reversed. They take quadratic time, and pay where
// a machine is nearly full, which reasoning about pairs of tasks cannot see.
type edgeFinder struct{ tasks []task }

func (p *edgeFinder) Traits() Traits {
	return Traits{Scope: varsOfTasks(p.tasks), WakesOn: BoundMoved, Costly: true}
}

// Redundant lets the solver skip runs, as other propagators find every violation.
func (*edgeFinder) Redundant() {}

// A sequence is some tasks in the order of their earliest starts.
type sequence struct {
	tasks []placement
	// reversed is set if time runs backwards, so that a start is an end negated.
	reversed bool
}

func (p *edgeFinder) sequence(d View, w *workspace, reversed bool) sequence {
	w.placements = placeAll(w.placements[:0], p.tasks, d)
	for i := 0; reversed && i < len(w.placements); i++ {
		t := &w.placements[i]
		t.earliest, t.latest = -t.latestEnd(), -t.earliestEnd()
	}
	slices.SortFunc(w.placements, byEarliest)
	return sequence{w.placements, reversed}
}

func (p *edgeFinder) Propagate(d Domains) bool {
	w := workspaces.get()
	defer workspaces.put(w)
	for _, reversed := range [...]bool{false, true} {
		s := p.sequence(d, w, reversed)
		d.Spend(len(s.tasks) * (3 + len(s.tasks)/2))
		w.numbers = zeroed(w.numbers, len(s.tasks))
		starts := w.numbers
		s.detectPrecedences(starts)
		if !s.findEdges(starts) {
			return false
		}
		for i, start := range starts {
			switch t := &s.tasks[i]; {
			case start <= t.earliest:
			case t.start.constant():
				// Some other task is moved in its turn, or the pair fails by itself.
			case reversed && !t.start.setMax(d, -start-t.length), !reversed && !t.start.setMin(d, start):
				return false
			}
		}
	}
	return true
}

// detectPrecedences sets the start of each task after those that must precede it.
func (s sequence) detectPrecedences(starts []int) {
	for i := range s.tasks {
		done, end := everyValue.Min, s.tasks[i].earliestEnd()
		for j := 0; j < len(s.tasks) && s.tasks[j].earliest < end; j++ {
			if t := &s.tasks[j]; j != i && t.latest < end {
				done = max(done, t.earliest) + t.length
			}
		}
		starts[i] = done
	}
}

// findEdges raises the starts by edge finding, and reports whether every set fits.
func (s sequence) findEdges(starts []int) bool {
	for k := range s.tasks {
		// The set is that of the tasks that must end by a deadline.
		deadline, done, rest := s.tasks[k].latestEnd(), everyValue.Min, 0
		for j := range s.tasks {
			if t := &s.tasks[j]; t.latestEnd() <= deadline {
				done, rest = max(done, t.earliest)+t.length, rest+t.length
			}
		}
		if done > deadline {
			return false
		}
		// The set's tasks so far can be done by sofar, and the others take rest.
		sofar := everyValue.Min
		for i := 0; i < len(s.tasks) && s.tasks[i].earliest < done; i++ {
			if t := &s.tasks[i]; t.latestEnd() <= deadline {
				sofar, rest = max(sofar, t.earliest)+t.length, rest-t.length
			} else if max(sofar, t.earliest)+t.length+rest > deadline {
				starts[i] = max(starts[i], done)
			}
		}
	}
	return true
}

// A block is the members of a set from some place in a sequence on.
type block struct{ first, length int }

// blockPast returns the shortest block that cannot be done by a time.
func (s sequence) blockPast(time int, member func(i int) bool) (b block, found bool) {
	for b.first = len(s.tasks) - 1; b.first >= 0; b.first-- {
		if t := &s.tasks[b.first]; member(b.first) {
			if b.length += t.length; t.earliest+b.length > time {
				return b, true
			}
		}
	}
	return b, false
}

// cite cites a task's duration, and that it starts within an interval.
func (s sequence) cite(why []Literal, i int, starts Interval) []Literal {
	t := &s.tasks[i]
	if s.reversed {
		starts = Interval{-starts.Max - t.length, -starts.Min - t.length}
	}
	return supposition{fact: False()}.citeTask(why, t, starts)
}

func (p *edgeFinder) Explain(before View, fact Literal, why []Literal) []Literal {
	w := workspaces.get()
	defer workspaces.put(w)
	s := p.sequence(before, w, fact.Relation == AtMost)
	if fact == False() {
		return s.explainOverload(why)
	}
	for i := range s.tasks {
		t, start := &s.tasks[i], fact.Value
		if t.start.v != fact.Var {
			continue
		}
		if s.reversed {
			start = -start - t.length
		}
		if reason, found := s.explainPrecedences(why, i, start); found {
			return reason
		}
		if reason, found := s.explainEdge(why, i, start); found {
			return reason
		}
	}
	panic("csp: an edge finder was asked to explain a bound that it did not set")
}

func (s sequence) explainOverload(why []Literal) []Literal {
	for k := range s.tasks {
		deadline := s.tasks[k].latestEnd()
		due := func(j int) bool { return s.tasks[j].latestEnd() <= deadline }
		if b, found := s.blockPast(deadline, due); found {
			for j := b.first; j < len(s.tasks); j++ {
				if due(j) {
					why = s.cite(why, j, Interval{deadline + 1 - b.length, deadline - s.tasks[j].length})
				}
			}
			break
		}
	}
	return why
}

// explainPrecedences cites tasks that precede task i, and are not done before a start.
func (s sequence) explainPrecedences(why []Literal, i, start int) (_ []Literal, found bool) {
	end := s.tasks[i].earliestEnd()
	precedes := func(j int) bool { return j != i && s.tasks[j].latest < end }
	b, found := s.blockPast(start-1, precedes)
	if !found {
		return why, false
	}
	for j := b.first; j < len(s.tasks); j++ {
		if precedes(j) {
			why = s.cite(why, j, Interval{start - b.length, end - 1})
		}
	}
	return s.cite(why, i, Interval{s.tasks[i].earliest, everyValue.Max}), true
}

// explainEdge cites a block that forces task i past a deadline, and one that is
// due by then but not done before a start.
func (s sequence) explainEdge(why []Literal, i, start int) (_ []Literal, found bool) {
	for k := range s.tasks {
		deadline := s.tasks[k].latestEnd()
		due := func(j int) bool { return j != i && s.tasks[j].latestEnd() <= deadline }
		ahead, late := s.blockPast(start-1, due)
		crowd, full := s.blockPast(deadline, func(j int) bool { return j == i || due(j) })
		if !late || !full {
			continue
		}
		release := s.tasks[crowd.first].earliest
		for j := min(ahead.first, crowd.first); j < len(s.tasks); j++ {
			starts := Interval{everyValue.Min, release + crowd.length - 1 - s.tasks[j].length}
			if j >= crowd.first {
				starts.Min = release
			}
			if j >= ahead.first {
				starts.Min = max(starts.Min, start-ahead.length)
			}
			if due(j) {
				why = s.cite(why, j, starts)
			}
		}
		if i < crowd.first { // the others are overloaded by themselves
			release = everyValue.Min
		}
		return s.cite(why, i, Interval{release, everyValue.Max}), true
	}
	return why, false
}

// findingEdges returns an edgeFinder for tasks that run one at a time, if it suits.
// It does not if lengths could overflow, or grow as starts are moved.
func findingEdges(tasks []task) []Propagator {
	total, starts := 0, make(map[int]bool, len(tasks))
	for _, t := range tasks {
		total, starts[t.start.v] = cappedSum(total, t.duration.declared.Max), !t.start.constant()
	}
	if len(tasks) < 3 || len(tasks) > maxQuadraticTasks || total == MaxValue ||
		slices.ContainsFunc(tasks, func(t task) bool { return starts[t.duration.v] }) {
		return nil
	}
	return []Propagator{&edgeFinder{tasks}}
}
