// Package collection lists the puzzles of a session that holds several, to
// browse them, rate and arrange them, and solve them in bulk.
package collection

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/grading"
	"fixpoint/app/internal/headless/puzzles"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/notice"
	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/solver"
)

// A Host is what a Pane needs of the window.
type Host struct {
	Window  fyne.Window
	Notices *notice.Bar
	// Config returns how to solve, or false after telling the user why not.
	Config func() (solver.Config, bool)
	// Sources returns the menu of ways to add a puzzle.
	Sources func() []*fyne.MenuItem
	Export  func()
	// Playing, if set, reports whether the list is to show a player's progress, and not the solver's.
	Playing func() bool
	// OrderChanged, if set, is called when Order or Sorted may have changed.
	OrderChanged func()
}

// A Pane shows the puzzles of the open session.
type Pane struct {
	View fyne.CanvasObject

	host    Host
	puzzles *puzzles.List
	// solving and sorting are nil unless they are going on.
	solving *bulk[puzzles.Answer]
	sorting *sorting
	// cutShort says that the last sort was stopped before it had rated them all.
	cutShort bool
	inView   inView
	rater    grading.Rater
	// pending says that some puzzle has neither a solution nor a proof of none.
	pending bool

	summary              *widget.Label
	rows                 *rows
	add, up, down, solve *control.Button
	heading, keep        *control.Button
}

// NewPane returns a pane, which is empty until Refresh.
func NewPane(list *puzzles.List, host Host) *Pane {
	p := &Pane{host: host, puzzles: list, summary: control.Hint("")}
	if host.OrderChanged == nil {
		p.host.OrderChanged = func() {}
	}
	if host.Playing == nil {
		p.host.Playing = func() bool { return false }
	}
	p.rows = newRows(list, p.Remove, p.rateInView)
	p.heading, p.keep = control.NewButton("", nil, p.nextOrder), control.NewButton("", nil, p.keepOrStop)
	p.heading.Importance, p.heading.IconPlacement, p.heading.Alignment = widget.LowImportance, widget.ButtonIconTrailingText, widget.ButtonAlignTrailing
	p.keep.Hide()
	p.add = control.NewButton("Add…", nil, p.offerSources)
	p.up = control.NewButton("", theme.MoveUpIcon(), func() { list.MoveTo(list.Index() - 1) })
	p.down = control.NewButton("", theme.MoveDownIcon(), func() { list.MoveTo(list.Index() + 1) })
	p.solve = control.NewButton("Solve all", theme.MediaFastForwardIcon(), p.ToggleBulk)
	buttons := container.NewVBox(p.keep,
		container.NewHBox(p.add, layout.NewSpacer(), p.up, p.down, layout.NewSpacer(), control.NewButton("Remove", nil, p.Remove)),
		container.NewGridWithColumns(2, p.solve, control.NewButton("Export…", theme.DocumentSaveIcon(), host.Export)))
	p.View = control.Border(control.Tight(p.summary, p.heading), buttons, nil, nil, p.rows)
	return p
}

// Focus gives the list the keyboard.
func (p *Pane) Focus() { p.host.Window.Canvas().Focus(p.rows) }

// Summary says how many puzzles there are, and what became of them.
func (p *Pane) Summary() string { return p.summary.Text }

// Refresh shows the puzzles as they now are.
func (p *Pane) Refresh() {
	var counts [puzzles.Failed + 1]int
	var firstErr error
	finished := 0
	p.rows.playing = p.host.Playing()
	for i := range p.puzzles.Len() {
		outcome, err := p.puzzles.Outcome(i)
		counts[outcome]++
		firstErr = cmp.Or(firstErr, err)
		if p.puzzles.Finished(i) {
			finished++
		}
	}
	parts := []string{words.Grouped(p.puzzles.Len()) + " puzzles"}
	if finished > 0 {
		parts = append(parts, "finished: "+words.Grouped(finished))
	}
	for outcome := puzzles.Solved; outcome <= puzzles.Failed; outcome++ {
		if counts[outcome] > 0 && !p.rows.playing {
			parts = append(parts, fmt.Sprintf("%s: %s", outcome, words.Grouped(counts[outcome])))
		}
	}
	summary := strings.Join(parts, " · ")
	if firstErr != nil {
		summary += "\n" + control.Sentence(firstErr.Error())
	}
	control.SetText(p.summary, summary)
	p.pending = counts[puzzles.Solved]+counts[puzzles.NoSolution] < p.puzzles.Len()
	p.showButtons()
	p.showRows()
}

func (p *Pane) showRows() {
	p.rows.show()
	p.rateInView()
}

func (p *Pane) showButtons() {
	control.Enable(!p.Sorted() && p.puzzles.Index() > 0, p.up)
	control.Enable(!p.Sorted() && p.puzzles.Index() < p.puzzles.Len()-1, p.down)
	control.Enable(p.pending && !p.rows.playing || p.solving != nil, p.solve)
	text, icon := "Solve all", theme.MediaFastForwardIcon()
	if p.solving != nil {
		text, icon = "Stop", theme.MediaStopIcon()
	}
	setButton(p.solve, text, icon)
	p.showSorting()
}

func (p *Pane) offerSources() {
	popUp := widget.NewPopUpMenu(fyne.NewMenu("", p.host.Sources()...), p.host.Window.Canvas())
	popUp.ShowAtRelativePosition(fyne.NewPos(0, -popUp.MinSize().Height), p.add)
}

// Remove takes the open puzzle out, and offers to put it back.
func (p *Pane) Remove() {
	text := fmt.Sprintf("Removed puzzle %d.", p.puzzles.Index()+1)
	if title := p.puzzles.Sheet(p.puzzles.Index()).Title; title != "" {
		text = fmt.Sprintf("Removed “%s”.", words.OnOneLine(title))
	}
	p.puzzles.Remove()
	p.host.Notices.Post(notice.Notice{Topic: notice.General, Brief: true, Text: text, Verb: "Put it back", Action: p.puzzles.Restore})
}

// AskToGo asks which puzzle to open.
func (p *Pane) AskToGo() { p.askNumber("Go to a puzzle", "Go", p.puzzles.Open) }

// AskToMove asks where to move the open puzzle.
func (p *Pane) AskToMove() { p.askNumber("Move this puzzle", "Move", p.puzzles.MoveTo) }

func (p *Pane) askNumber(title, verb string, accept func(index int)) {
	entry := control.NewEntry()
	entry.SetText(strconv.Itoa(p.puzzles.Index() + 1))
	label := widget.NewLabel(fmt.Sprintf("Number, from 1 to %d", p.puzzles.Len()))
	modal.Show(p.host.Window, modal.Spec{
		Title: title, Confirm: verb, Focus: entry, Content: container.New(layout.NewFormLayout(), label, entry),
		OnConfirm: func() error {
			number, err := strconv.Atoi(strings.TrimSpace(entry.Text))
			if err != nil || number < 1 || number > p.puzzles.Len() {
				return fmt.Errorf("the puzzles are numbered from 1 to %d", p.puzzles.Len())
			}
			accept(number - 1)
			return nil
		},
	})
}

// Stop ends any bulk solve or sort, and keeps all that it has found.
func (p *Pane) Stop() {
	p.stopSolving()
	p.stopSorting()
}

// Close is Stop for good, and waits for all the work in the background.
func (p *Pane) Close() {
	p.inView.closed = true
	p.Stop()
	p.inView.Close()
}
