package render

import (
	"slices"
	"strconv"

	"fixpoint/solver/csp"
	"fixpoint/solver/problems"
)

// A gantt maps tasks and days to places on a chart.
type gantt struct {
	plot     Rect
	day, row float64
}

func (g gantt) bar(task, start, days int) Rect {
	return Rect{g.plot.X + float64(start)*g.day, g.plot.Y + (float64(task)+0.14)*g.row, float64(days) * g.day, 0.72 * g.row}
}

// schedule draws a Gantt chart, with a row for each task and its crew.
func (k *sketch) schedule(p problems.Schedule, area Rect) {
	tasks, caption := p.Tasks(), "A task waits for those linked to it, and a crew does one task at a time"
	rows := float64(len(tasks) + 1)
	if p.Shortest {
		rows, caption = rows+1, k.progress("the makespan", csp.Objective{Var: len(tasks)})
	}
	area = k.caption(caption, area)
	row := min(area.H/rows, area.W/15)
	text := min(row*0.48, area.W/40)
	names, crews := 4.8*text, 5.8*text
	g := gantt{row: row, plot: Rect{area.X + names + crews, area.Centre().Y - row*rows/2 + row, area.W - names - crews - text/2, row * (rows - 1)}}
	g.day = g.plot.W / float64(p.Horizon())

	k.calendar(g, p.Horizon(), text)
	for v, task := range tasks {
		y := g.plot.Y + float64(v)*row
		k.write(task.Name, Rect{area.X, y, names, row}, TextStyle{Colour: k.theme.Ink, Size: text, Align: Left})
		k.write(task.Crew, Rect{area.X + names, y, crews, row}, TextStyle{Colour: k.theme.Muted, Size: text * 0.85, Align: Left})
		for _, earlier := range task.After {
			k.link(g, earlier, tasks[earlier].Duration, v)
		}
	}
	for v, task := range tasks {
		crew := slices.IndexFunc(tasks, func(t problems.Task) bool { return t.Crew == task.Crew })
		k.task(g, v, task.Duration, crew)
	}
	if v := len(tasks); p.Shortest {
		k.write("makespan", Rect{area.X, g.plot.Y + float64(v)*row, names + crews, row}, TextStyle{Colour: k.theme.Accent, Font: Bold, Size: text, Align: Left})
		k.makespan(g, v)
	}
}

// makespan draws a bar up to the day by which all have ended, and a line there. While
// that is open, the bar spans the days that it may be, and a broken line is at the best found.
func (k *sketch) makespan(g gantt, v int) {
	mark := func(day int, dash float64) {
		x := g.bar(v, day, 0).X
		k.Line(Point{x, g.plot.Y}, Point{x, g.plot.Y + g.plot.H}, Stroke{Colour: k.theme.Accent, Width: 3 * hairline(g.row), Dash: dash})
	}
	if best := k.state.Objective; best != nil {
		mark(*best, g.row/5)
	}
	shade := Mix(k.theme.Paper, k.theme.Accent, 0.18)
	if days, known := k.value(v); known {
		mark(days, 0)
		k.plate(g.bar(v, 0, days), strconv.Itoa(days)+" days", shade, k.look(v))
	} else if days := listedDomain(k.domain(v)); days.size > 0 {
		window := g.bar(v, days.Min, days.Max-days.Min)
		k.write(days.bounds(), window, k.shade(window, shade, k.look(v)).style(k.theme.Muted, Regular, 0.55*window.H))
	}
}

// calendar draws the days, and numbers some of them.
func (k *sketch) calendar(g gantt, horizon int, text float64) {
	const numbered = 4
	style := TextStyle{Colour: k.theme.Muted, Size: text * 0.85}
	for day := 0; day <= horizon; day++ {
		x, colour := g.bar(0, day, 0).X, Mix(k.theme.Paper, k.theme.Rule, 0.35)
		if day%numbered == 0 {
			colour = k.theme.Rule
			k.write(strconv.Itoa(day), Rect{x - g.day, g.plot.Y - g.row, 2 * g.day, g.row}, style)
		}
		k.Line(Point{x, g.plot.Y}, Point{x, g.plot.Y + g.plot.H}, Stroke{Colour: colour, Width: hairline(g.row)})
	}
	style.Align = Right
	k.write("day", Rect{g.plot.X - 4*text, g.plot.Y - g.row, 3 * text, g.row}, style)
}

// link joins the end of a task to the start of one that waits for it.
func (k *sketch) link(g gantt, earlier, duration, later int) {
	first, known := k.value(earlier)
	second, alsoKnown := k.value(later)
	if !known || !alsoKnown {
		return
	}
	stroke := Stroke{Colour: k.theme.Muted, Width: 1.2 * hairline(g.row)}
	if second < first+duration {
		stroke.Colour, stroke.Dash = k.theme.Conflict, g.row/8
	}
	from, to := g.bar(earlier, first+duration, 0).Centre(), g.bar(later, second, 0).Centre()
	from.X -= g.day / 2
	k.polyline([]Point{from, {from.X, to.Y}, to}, stroke)
}

// task draws a task's bar, or the days that it may still fall on.
func (k *sketch) task(g gantt, v, duration, crew int) {
	if start, known := k.value(v); known {
		k.plate(g.bar(v, start, duration), strconv.Itoa(start), Mix(k.theme.Paper, k.tint(crew), 0.45), k.look(v))
		return
	}
	if starts := k.domain(v); len(starts) > 0 {
		window := g.bar(v, starts[0], starts[len(starts)-1]-starts[0]+duration)
		k.shade(window, Mix(k.theme.Paper, k.tint(crew), 0.14), k.look(v))
		for _, start := range starts {
			k.FillCircle(g.bar(v, start, 1).Centre(), min(g.day, g.row)*0.12, k.theme.Muted)
		}
	}
}
