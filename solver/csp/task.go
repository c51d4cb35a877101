package csp

// A task takes some of a resource for a time.
type task struct{ start, duration, demand quantity }

func varsOfTasks(tasks []task, others ...quantity) []int {
	for _, t := range tasks {
		others = append(others, t.start, t.duration, t.demand)
	}
	return openVars(others)
}

// A placement is what the bounds say of a task. It is taken at its least duration
// and demand, since any more could only make matters worse.
type placement struct {
	*task
	// earliest and latest bound its start.
	earliest, latest int
	length, height   int
}

func (p *placement) earliestEnd() int { return p.earliest + p.length }
func (p *placement) latestEnd() int   { return p.latest + p.length }

// covers reports whether the task is sure to run at every time of an interval.
func (p *placement) covers(times Interval) bool {
	return p.latest <= times.Min && times.Max < p.earliestEnd()
}

func (t *task) place(d View) placement {
	return placement{t, t.start.min(d), t.start.max(d), t.duration.min(d), t.demand.min(d)}
}

// placeAll appends the placements of the tasks that are sure to take something.
func placeAll(placements []placement, tasks []task, d View) []placement {
	for i := range tasks {
		if p := tasks[i].place(d); p.length > 0 && p.height > 0 {
			placements = append(placements, p)
		}
	}
	return placements
}

// placeAll is the same under a supposition.
func (s supposition) placeAll(placements []placement, tasks []task) []placement {
	for i := range tasks {
		t := &tasks[i]
		if p := (placement{t, s.min(&t.start), s.max(&t.start), s.min(&t.duration), s.min(&t.demand)}); p.length > 0 && p.height > 0 {
			placements = append(placements, p)
		}
	}
	return placements
}

// citeTask cites a task's size, and that it starts within an interval.
func (s supposition) citeTask(why []Literal, p *placement, starts Interval) []Literal {
	why = s.cite(s.cite(why, &p.start, AtLeast, starts.Min), &p.start, AtMost, starts.Max)
	return s.cite(s.cite(why, &p.duration, AtLeast, p.length), &p.demand, AtLeast, p.height)
}

// A workspace is the working memory of the propagators of a resource.
type workspace struct {
	placements []placement
	changes    []loadChange
	profile    []segment
	numbers    []int
}

var workspaces pool[workspace]
