// Package collection lists the puzzles of a file that holds several, to browse
// them and to solve them in bulk.
package collection

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/storage/formats"
)

// A Host is what a Pane needs of the window.
type Host struct {
	// Config returns how to solve, or false after telling the user why not.
	Config func() (solver.Config, bool)
	// Browse shows one puzzle, with the solution found for it, if any.
	Browse func(entry formats.Entry)
	// Solved hears, after a bulk solve, of the puzzle that was last browsed.
	Solved func(entry formats.Entry)
	Export func(name string, entries []formats.Entry)
}

// A Pane shows one collection at a time.
type Pane struct {
	View fyne.CanvasObject

	host    Host
	name    string
	entries []formats.Entry
	answers []answer
	current int
	bulk    *bulk

	title, summary *widget.Label
	list           *control.List
	solve          *control.Button
}

// NewPane returns a pane with no collection.
func NewPane(host Host) *Pane {
	p := &Pane{host: host, title: control.Line(""), summary: control.Hint("")}
	p.list = control.NewList(func() int { return len(p.entries) }, newRow, p.fillRow)
	p.list.OnSelected = p.browse
	p.solve = control.NewButton("Solve all", theme.MediaFastForwardIcon(), p.toggleBulk)
	export := control.NewButton("Export…", theme.DocumentSaveIcon(), func() { host.Export(p.name, p.withSolutions()) })
	p.View = container.NewBorder(control.Tight(p.title, p.summary), container.NewGridWithColumns(2, p.solve, export), nil, nil, p.list)
	return p
}

// Show lists entries in place of the last collection, and browses the first.
func (p *Pane) Show(name string, entries []formats.Entry) {
	p.Stop()
	p.setBulk(nil)
	p.name, p.entries, p.answers = name, entries, make([]answer, len(entries))
	p.title.SetText(name)
	p.list.UnselectAll()
	p.refresh()
	p.list.Select(0)
}

// Move browses the puzzle some places after the current one.
func (p *Pane) Move(places int) { p.list.Select(p.current + places) }

// Unselect lets the puzzle that was last browsed be picked again.
func (p *Pane) Unselect() { p.list.UnselectAll() }

// Stop ends the bulk solve, if there is one.
func (p *Pane) Stop() {
	if p.bulk != nil {
		p.bulk.stop()
	}
}

// Summary says how many puzzles there are, and what became of them.
func (p *Pane) Summary() string { return p.summary.Text }

func (p *Pane) browse(i int) {
	p.current = i
	p.host.Browse(p.browsed())
}

func (p *Pane) browsed() formats.Entry {
	entry := p.entries[p.current]
	entry.Solution = p.answers[p.current].solution
	return entry
}

func (p *Pane) withSolutions() []formats.Entry {
	entries := slices.Clone(p.entries)
	for i, a := range p.answers {
		if a.solution != nil {
			entries[i].Solution = a.solution
		}
	}
	return entries
}

func (p *Pane) toggleBulk() {
	if p.bulk != nil {
		p.Stop()
	} else if config, ok := p.host.Config(); ok {
		clear(p.answers)
		p.setBulk(solveAll(p.entries, config, p.record))
		p.refresh()
	}
}

func (p *Pane) setBulk(b *bulk) {
	p.bulk = b
	p.solve.Text, p.solve.Icon = "Solve all", theme.MediaFastForwardIcon()
	if b != nil {
		p.solve.Text, p.solve.Icon = "Stop", theme.MediaStopIcon()
	}
	p.solve.Refresh()
}

func (p *Pane) record(from *bulk, fresh []answer, last bool) {
	if from != p.bulk {
		return // it was working on an earlier collection
	}
	for _, a := range fresh {
		p.answers[a.index] = a
	}
	if last {
		p.setBulk(nil)
		p.host.Solved(p.browsed())
	}
	p.refresh()
}

func (p *Pane) refresh() {
	counts := map[string]int{}
	var firstErr error
	for _, a := range p.answers {
		counts[a.String()]++
		firstErr = cmp.Or(firstErr, a.err)
	}
	parts := []string{fmt.Sprintf("%d puzzles", len(p.entries))}
	for _, word := range []string{solved, noSolution, unsolved, failed} {
		if counts[word] > 0 {
			parts = append(parts, fmt.Sprintf("%s: %d", word, counts[word]))
		}
	}
	summary := strings.Join(parts, " · ")
	if firstErr != nil {
		summary += "\n" + control.Sentence(firstErr.Error())
	}
	p.summary.SetText(summary)
	p.list.Refresh()
}

const solved, noSolution, unsolved, failed = "solved", "no solution", "unsolved", "failed"

func (a answer) String() string {
	if a.err != nil {
		return failed
	}
	return map[solver.Status]string{solver.Solved: solved, solver.Unsatisfiable: noSolution, solver.Unknown: unsolved}[a.status]
}

func newRow() fyne.CanvasObject {
	return container.NewBorder(nil, nil, nil, &widget.Label{SizeName: theme.SizeNameCaptionText}, control.Line(""))
}

func (p *Pane) fillRow(i int, object fyne.CanvasObject) {
	row, entry := object.(*fyne.Container), p.entries[i]
	name, status := row.Objects[0].(*widget.Label), row.Objects[1].(*widget.Label)
	name.Text = fmt.Sprintf("%d.  %s", i+1, cmp.Or(entry.Title, describe(entry)))
	status.Text, status.Importance = p.answers[i].String(), widget.WarningImportance
	if status.Text == solved {
		status.Importance = widget.SuccessImportance
	}
	row.Refresh()
}

func describe(entry formats.Entry) string {
	givens := 0
	for _, value := range entry.Puzzle.Givens {
		if value != 0 {
			givens++
		}
	}
	return fmt.Sprintf("%d×%[1]d, %d givens", entry.Puzzle.Side, givens)
}
