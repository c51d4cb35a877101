package hint

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/hinting"
	"fixpoint/internal/control"
)

// A view is the card's controls.
type view struct {
	title, text, key, proof    *widget.Label
	explain, next, check, shut *button
	earlier, later             *button
	turning                    *fyne.Container
}

func (c *Card) arrange() {
	button := func(action func()) *button {
		return c.newButton(func() {
			c.host.Focus()
			action()
		})
	}
	v := view{
		title: control.Paragraph(""), text: control.Paragraph(""), key: control.Hint(""), proof: control.Hint(""),
		explain: button(func() { c.host.Explain(c.advice.Step.Technique) }), next: button(c.Next), check: button(c.Check), shut: button(c.Dismiss),
	}
	v.title.TextStyle.Bold, v.proof.Importance = true, widget.MediumImportance
	v.explain.Text, v.explain.Icon = "How it works", theme.HelpIcon()
	v.check.Text, v.shut.Text = "Check my work", "Close"
	// These keep the keyboard, to read on.
	v.earlier, v.later = c.newButton(func() { c.turn(-1) }), c.newButton(func() { c.turn(1) })
	v.earlier.Text, v.later.Text, v.turning = "Earlier lines", "Later lines", container.NewGridWithColumns(2, v.earlier, v.later)
	c.view = v
	c.Words = container.NewVBox(widget.NewSeparator(), control.Lines(v.title, v.text), control.Tight(v.key, v.proof), v.turning, container.NewHBox(v.explain))
	c.Buttons = container.NewGridWithColumns(2, v.next, container.NewStack(v.check, v.shut))
}

// A wording is what the card says at one stage.
type wording struct {
	title, text, key, proof, next string
	tone                          widget.Importance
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
		return wording{title: heading, text: step.Text, key: hinting.Key(step), proof: strings.Join(c.proofPart(), "\n"), next: "Apply"}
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

// partLines is how much of a proof is shown at once. Fyne takes seconds to wrap the
// hundreds of lines of a nested chain.
const partLines = 30

func (c *Card) proofPart() []string {
	lines := hinting.Proof(c.advice.Step)[c.part*partLines:]
	return lines[:min(partLines, len(lines))]
}

// turn shows another part of the proof.
func (c *Card) turn(by int) {
	if part := c.part + by; part >= 0 && part*partLines < len(c.advice.Step.Proof) {
		c.part = part
	}
	c.show()
	c.host.Changed()
	c.host.Scroll(c.Words.Size().Height)
}

// show brings the controls up to date.
func (c *Card) show() {
	v, w := c.view, c.wording()
	v.title.Importance = w.tone
	for label, text := range map[*widget.Label]string{v.title: w.title, v.text: w.text, v.key: w.key, v.proof: w.proof} {
		label.SetText(text)
		control.SetVisible(label, text != "")
	}
	if v.next.Importance = widget.MediumImportance; c.stage >= where {
		v.next.Importance = widget.HighImportance
	}
	v.next.SetText(w.next)
	control.Enable(c.part > 0, v.earlier)
	control.Enable((c.part+1)*partLines < len(c.advice.Step.Proof), v.later)
	control.SetVisible(v.turning, c.stage == whole && len(c.advice.Step.Proof) > partLines)
	control.SetVisible(v.explain, c.stage >= named)
	control.SetVisible(v.check, !c.Open())
	control.SetVisible(v.shut, c.Open())
	control.SetVisible(c.Words, c.Open())
	control.Relayout(c.Words)
}
