package csp

import "slices"

// A timeTable filters a resource by compulsory parts. A task whose latest start
// comes before its earliest end runs between them wherever it is put. These parts
// add up to a profile, and no task may run where it would not fit on top.
//
// It looks only at the times at which the profile changes, so the horizon may be
// of any width. It is cheap, and under learning it is most of what a resource needs.
type timeTable struct {
	tasks    []task
	capacity quantity
}

// A segment is a stretch of the profile, from one time until just before another.
type segment struct{ from, to, load int }

// A task is moved past a segment by its own length at a time, since each such step
// is explained by a single point in time. Beyond this many, it is moved at once.
const maxPointwiseSteps = 4

func (p *timeTable) Traits() Traits {
	return Traits{Scope: varsOfTasks(p.tasks, p.capacity), WakesOn: BoundMoved, Costly: true}
}

// buildProfile adds up the compulsory parts, and returns the peak. It stops after
// the first segment that is over the capacity.
func (w *workspace) buildProfile(capacity int) (peak int) {
	w.changes, w.profile = w.changes[:0], w.profile[:0]
	for i := range w.placements {
		if t := &w.placements[i]; t.latest < t.earliestEnd() {
			w.changes = append(w.changes, loadChange{t.latest, t.height}, loadChange{t.earliestEnd(), -t.height})
		}
	}
	slices.SortFunc(w.changes, byTime)
	load := 0
	for i, change := range w.changes {
		if load += change.by; load > capacity {
			w.profile = append(w.profile, segment{change.time, change.time + 1, load})
			return load
		}
		if load > 0 && w.changes[i+1].time > change.time {
			w.profile, peak = append(w.profile, segment{change.time, w.changes[i+1].time, load}), max(peak, load)
		}
	}
	return peak
}

func (p *timeTable) Propagate(d Domains) bool {
	w := workspaces.get()
	defer workspaces.put(w)
	capacity := max(0, p.capacity.max(d))
	w.placements = placeAll(w.placements[:0], p.tasks, d)
	peak := w.buildProfile(capacity)
	d.Spend(len(p.tasks) + 3*len(w.changes) + len(w.placements)*len(w.profile)/16)
	if peak > capacity || peak > 0 && !p.capacity.setMin(d, peak) {
		return false
	}
	for i := range w.placements {
		switch t := &w.placements[i]; {
		case t.height > capacity:
			return false
		case t.earliest < t.latest && t.height+peak > capacity:
			if !t.delay(d, w.profile, capacity-t.height) || !t.advance(d, w.profile, capacity-t.height) {
				return false
			}
		}
	}
	for i := range p.tasks {
		if t := &p.tasks[i]; (!t.duration.constant() || !t.demand.constant()) && !t.limitSize(d, w, capacity) {
			return false
		}
	}
	return true
}

// clashes reports whether the others' load in a segment is above some room.
func (p *placement) clashes(s segment, room int) bool {
	return s.load > room && !p.covers(only(s.from))
}

// delay raises the earliest start past the segments that leave no room.
func (p *placement) delay(d Domains, profile []segment, room int) bool {
	start := p.earliest
	for _, s := range profile {
		if s.from >= start+p.length {
			break
		}
		for s.to > start && p.clashes(s, room) {
			if start += p.length; start > s.to || (s.to-start)/maxPointwiseSteps >= p.length {
				start = s.to
			}
			if !p.start.setMin(d, start) {
				return false
			}
		}
	}
	return true
}

// advance is the mirror image of delay.
func (p *placement) advance(d Domains, profile []segment, room int) bool {
	end := p.latestEnd()
	for _, s := range slices.Backward(profile) {
		if s.to <= end-p.length {
			break
		}
		for s.from < end && p.clashes(s, room) {
			if end -= p.length; end < s.from || (end-s.from)/maxPointwiseSteps >= p.length {
				end = s.from
			}
			if !p.start.setMax(d, end-p.length) {
				return false
			}
		}
	}
	return true
}

// limitSize keeps a task's demand within the room above its compulsory part, and
// its duration short of the first clash that it could not start after.
func (t *task) limitSize(d Domains, w *workspace, capacity int) bool {
	now, counted := t.place(d), placement{}
	if i := slices.IndexFunc(w.placements, func(p placement) bool { return p.task == t }); i >= 0 {
		counted = w.placements[i]
	}
	d.Spend((len(w.placements) + len(w.profile)) / 8)
	if now.length > 0 && !t.demand.setMax(d, capacity) || now.height > capacity && !t.duration.setMax(d, 0) {
		return false
	}
	for _, s := range w.profile {
		if counted.covers(only(s.from)) {
			s.load -= counted.height
		}
		first := max(s.from, now.latest)
		switch {
		case first >= s.to:
		case now.covers(only(first)):
			if !t.demand.setMax(d, capacity-s.load) {
				return false
			}
		case now.height > 0 && s.load+now.height > capacity:
			return t.duration.setMax(d, first-now.earliest)
		}
	}
	return true
}

// Explain cites tasks that would be over the capacity at some time.
func (p *timeTable) Explain(before View, fact Literal, why []Literal) []Literal {
	w, s := workspaces.get(), supposition{before, fact}
	defer workspaces.put(w)
	capacity := max(0, s.max(&p.capacity))
	w.placements = s.placeAll(w.placements[:0], p.tasks)
	for i := range w.placements {
		t := &w.placements[i]
		if t.height > capacity {
			t.length = 1
			return s.cite(s.citeTask(why, t, everyValue), &p.capacity, AtMost, t.height-1)
		}
		if t.start.constant() || t.start.v != fact.Var {
			continue
		}
		// The task runs at one of these times, wherever it starts.
		times := Interval{min(t.earliestEnd()-1, t.latest), t.latest}
		if fact.Relation == AtMost {
			times = Interval{t.earliestEnd() - 1, max(t.earliestEnd()-1, t.latest)}
		}
		if reason, over := p.citeOverload(why, s, w, t, times); over {
			return s.citeTask(reason, t, Interval{times.Min + 1 - t.length, times.Max})
		}
	}
	w.buildProfile(capacity)
	why, _ = p.citeOverload(why, s, w, &placement{}, only(w.profile[len(w.profile)-1].from))
	return why
}

// citeOverload reports whether the tasks that cover some times leave another no
// room, and if so cites enough of them.
func (p *timeTable) citeOverload(why []Literal, s supposition, w *workspace, other *placement, times Interval) (_ []Literal, over bool) {
	capacity := max(0, s.max(&p.capacity))
	spare := other.height - capacity - 1
	w.numbers = w.numbers[:0]
	for i := 0; i < len(w.placements) && spare < MaxValue; i++ {
		if t := &w.placements[i]; t != other && t.covers(times) {
			w.numbers, spare = append(w.numbers, i), spare+t.height
		}
	}
	if spare < 0 {
		return why, false
	}
	for _, i := range w.numbers {
		if t := &w.placements[i]; t.height <= spare {
			spare -= t.height
		} else {
			why = s.citeTask(why, t, Interval{times.Max + 1 - t.length, times.Min})
		}
	}
	return s.cite(why, &p.capacity, AtMost, capacity+spare), true
}
