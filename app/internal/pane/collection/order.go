package collection

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fixpoint/app/internal/headless/puzzles"
	"fixpoint/internal/control"
	"fixpoint/internal/words"
)

// nextOrder is what the heading of the ratings does.
func (p *Pane) nextOrder() { p.Sort((p.Order() + 1) % (puzzles.HardestFirst + 1)) }

// Sorted reports whether the list is in another order than the collection's own.
func (p *Pane) Sorted() bool { return p.puzzles.Order() != puzzles.AsArranged }

// Step opens the puzzle that is so many rows down the list, if there is one.
func (p *Pane) Step(rows int) { p.rows.open(p.rows.selected() + rows) }

// showOrder shows a change of order. From the top, as that is what a sort is for.
func (p *Pane) showOrder() {
	if p.showRows(); p.Sorted() && p.sorting == nil {
		p.rows.ScrollToTop()
	}
	p.showButtons()
	p.host.OrderChanged()
}

func (p *Pane) showSorting() {
	icon := map[puzzles.Order]fyne.Resource{
		puzzles.AsArranged: theme.MenuDropDownIcon(), puzzles.EasiestFirst: theme.MoveUpIcon(), puzzles.HardestFirst: theme.MoveDownIcon(),
	}[p.Order()]
	label := map[puzzles.Order]string{
		puzzles.AsArranged: "Sort by rating", puzzles.EasiestFirst: "Easiest first", puzzles.HardestFirst: "Hardest first",
	}[p.Order()]
	if p.sorting != nil {
		label += ", once rated"
		setButton(p.keep, "Stop rating ("+words.Grouped(p.sorting.left)+" to go)", theme.MediaStopIcon())
	} else {
		setButton(p.keep, "Keep this order", theme.ConfirmIcon())
	}
	setButton(p.heading, label, icon)
	if wanted := p.sorting != nil || p.Sorted(); wanted != p.keep.Visible() {
		if !wanted && p.host.Window.Canvas().Focused() == p.keep {
			p.Focus()
		}
		control.SetVisible(p.keep, wanted)
		p.View.Refresh()
	}
}

func (p *Pane) keepOrStop() {
	if p.sorting != nil {
		p.stopSorting()
	} else {
		p.KeepOrder()
	}
}

func setButton(b *control.Button, text string, icon fyne.Resource) {
	if text != b.Text {
		b.Text = text
		b.SetIcon(icon)
	}
}
