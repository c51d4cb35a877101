package hint

import (
	"fmt"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/hinting"
	"fixpoint/internal/control"
)

// A view is the card's controls.
type view struct {
	title, text, proof         *widget.Label
	explain, next, check, shut *button
}

func (c *Card) arrange() {
	v := view{
		title: control.Paragraph(""), text: control.Paragraph(""), proof: control.Hint(""),
		explain: c.newButton(func() { c.host.Explain(c.advice.Step.Technique) }), next: c.newButton(c.Next), check: c.newButton(c.Check), shut: c.newButton(c.Dismiss),
	}
	v.title.TextStyle.Bold, v.proof.Importance = true, widget.MediumImportance
	v.explain.Text, v.explain.Icon, v.explain.Importance = "How it works", theme.HelpIcon(), widget.LowImportance
	v.explain.Alignment = widget.ButtonAlignLeading
	v.check.Text, v.shut.Text = "Check my work", "Close"
	c.view = v
	c.Words = container.NewVBox(widget.NewSeparator(), control.Lines(v.title, v.text), v.explain, v.proof)
	c.Buttons = container.NewGridWithColumns(2, v.next, container.NewStack(v.check, v.shut))
}

// A wording is what the card says at one stage.
type wording struct {
	title, text, proof, next string
	tone                     widget.Importance
}

func (c *Card) wording() wording {
	a, step := c.advice, c.advice.Step
	heading := fmt.Sprintf("%s (%s)", step.Technique.Title(), step.Rating)
	switch {
	case c.stage == closed:
		return wording{next: "Hint"}
	case c.stage == searching:
		return wording{title: "Looking…", next: "Hint"}
	case c.stage == where:
		return wording{title: "Where to look", text: step.Where, proof: a.Text, next: "Technique"}
	case c.stage == whole:
		return wording{title: heading, text: step.Text, proof: hinting.Proof(step), next: "Apply"}
	case a.Kind == hinting.HasStep:
		return wording{title: heading, text: step.Where, next: "Show step"}
	case len(a.Mistakes) == 1:
		return wording{title: a.Title, text: a.Text, next: "Erase it", tone: widget.DangerImportance}
	case a.Kind == hinting.HasErrors:
		return wording{title: a.Title, text: a.Text, next: "Erase them", tone: widget.DangerImportance}
	case a.Kind == hinting.AllRight:
		return wording{title: a.Title, text: a.Text, next: "Hint", tone: widget.SuccessImportance}
	}
	return wording{title: a.Title, text: a.Text, next: "Hint", tone: widget.WarningImportance}
}

// show brings the controls up to date.
func (c *Card) show() {
	v, w := c.view, c.wording()
	v.title.Importance = w.tone
	for label, text := range map[*widget.Label]string{v.title: w.title, v.text: w.text, v.proof: w.proof} {
		label.SetText(text)
		control.SetVisible(label, text != "")
	}
	if v.next.Importance = widget.MediumImportance; c.stage >= where {
		v.next.Importance = widget.HighImportance
	}
	v.next.SetText(w.next)
	control.SetVisible(v.explain, c.stage >= named)
	control.SetVisible(v.check, !c.Open())
	control.SetVisible(v.shut, c.Open())
	control.SetVisible(c.Words, c.Open())
	control.Relayout(c.Words)
}
