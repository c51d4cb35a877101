package play

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/game"
	"fixpoint/internal/control"
	"fixpoint/solver/sudoku"
)

// An outcome is what is said of a full grid, or of a solution on show. It has no
// title while the game goes on.
type outcome struct {
	title, text string
	tone        widget.Importance
	// button, unless empty, names the action.
	button string
	action func()
}

func (p *Player) message() outcome {
	switch {
	case p.revealed != nil:
		return outcome{title: "The solution", text: p.revealed.legend(), button: "Hide the solution", action: p.HideSolution}
	case p.state == game.Wrong:
		return outcome{title: "Not solved yet", text: "The grid is full, but it breaks a rule.", tone: widget.WarningImportance}
	case p.state == game.Solved:
		return p.finish()
	}
	return outcome{}
}

func (p *Player) finish() outcome {
	o, record := outcome{title: "Finished", text: "Every cell is right.", tone: widget.SuccessImportance}, p.game.Record()
	if record.Elapsed > 0 { // it is 0 if the entries came from a file
		o.title += " in " + game.Clock(record.Elapsed)
	}
	if len(p.doc.Sheet().Puzzle.Drawings) > 0 {
		o.text = "The grid keeps every rule that Fixpoint knows. " + sudoku.DrawingsIgnored
	}
	if record.SolutionShown {
		o.text += " The solution was shown during this game."
	}
	if o.button, o.action = "Another like this…", p.editor.Another; p.host.Next() != nil {
		o.button, o.action = "Next puzzle", p.openNext
	}
	return o
}

// openNext asks afresh, as the collection may have changed since the finish.
func (p *Player) openNext() {
	if open := p.host.Next(); open != nil {
		open()
	}
}

// An outcomeCard shows an outcome.
type outcomeCard struct {
	words       *fyne.Container
	title, text *widget.Label
	button      *control.Button
	action      func()
}

func newOutcomeCard(focus func()) *outcomeCard {
	c := &outcomeCard{title: control.Paragraph(""), text: control.Paragraph("")}
	c.title.TextStyle.Bold, c.title.SizeName = true, theme.SizeNameSubHeadingText
	c.button = control.NewButton("", nil, func() {
		focus()
		c.action()
	})
	c.button.Importance = widget.HighImportance
	c.words = container.NewVBox(widget.NewSeparator(), control.Lines(c.title, c.text))
	return c
}

func (c *outcomeCard) show(o outcome) {
	c.title.Importance = o.tone
	control.SetText(c.title, o.title)
	control.SetText(c.text, o.text)
	control.SetVisible(c.words, o.title != "")
	if c.action = o.action; c.button.Text != o.button {
		c.button.SetText(o.button)
	}
	control.SetVisible(c.button, o.button != "")
}
