package editor

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/ui/form"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
	"fixpoint/internal/words"
)

// A verdictCard shows the verdict, and the questions that can be asked next.
type verdictCard struct {
	// words may be long, and buttons go under them.
	words, buttons        *fyne.Container
	icon                  *widget.Icon
	title, reason, answer *widget.Label
	rating, techniques    *widget.Label
	next, aside           *control.Button
	count, redundant      *control.Button
	questions             *fyne.Container
}

func newVerdictCard(e *Editor) *verdictCard {
	c := &verdictCard{
		icon: widget.NewIcon(theme.QuestionIcon()), title: control.Heading(""), reason: control.Hint(""), answer: control.Hint(""),
		rating: control.Hint(""), techniques: control.Hint(""),
		next:      control.NewButton("", nil, e.thenFocus(taking(e.nextOffer))),
		aside:     control.NewButton("", nil, e.thenFocus(taking(e.asideOffer))),
		count:     control.NewButton("Count…", nil, e.askCount),
		redundant: control.NewButton("Redundant?", nil, e.thenFocus(e.askRedundant)),
	}
	c.reason.Importance, c.answer.Importance, c.answer.TextStyle.Bold = widget.MediumImportance, widget.MediumImportance, true
	c.rating.Importance, c.techniques.Importance, c.rating.TextStyle.Bold = widget.MediumImportance, widget.MediumImportance, true
	heading := container.New(layout.NewCustomPaddedHBoxLayout(0), container.NewPadded(c.icon), c.title)
	words := container.New(layout.NewCustomPaddedVBoxLayout(-2*theme.Padding()), heading, c.reason, c.rating, c.techniques, c.answer)
	c.questions = container.NewGridWithColumns(2, c.count, c.redundant)
	c.words, c.buttons = container.NewVBox(widget.NewSeparator(), words), container.NewVBox(c.next, c.aside, c.questions)
	return c
}

func (c *verdictCard) show(r verdictMessage, j *judge, withQuestions bool) {
	if c.title.Text != r.title {
		c.title.Importance = r.tone
		c.title.SetText(r.title)
		c.icon.SetResource(toneIcon(r.tone))
	}
	showText(c.reason, r.reason)
	showText(c.rating, r.rating.label)
	showText(c.techniques, r.rating.detail)
	showText(c.answer, sentence(j.answer))
	showOffer(c.next, r.next)
	showOffer(c.aside, r.aside)
	control.SetVisible(c.questions, withQuestions)
	control.Enable(j.err == nil, c.count)
	control.Enable(j.mayHaveRedundant(), c.redundant)
}

func showOffer(button *control.Button, o offer) {
	if button.Text != o.button {
		button.SetText(o.button)
	}
	control.SetVisible(button, o.take != nil)
}

// showText fills a label, which takes no room while it is empty.
func showText(label *widget.Label, text string) {
	control.SetText(label, text)
	control.SetVisible(label, text != "")
}

func toneIcon(tone widget.Importance) fyne.Resource {
	switch tone {
	case widget.SuccessImportance:
		return theme.NewSuccessThemedResource(theme.ConfirmIcon())
	case widget.WarningImportance:
		return theme.NewWarningThemedResource(theme.WarningIcon())
	case widget.DangerImportance:
		return theme.NewErrorThemedResource(theme.ErrorIcon())
	default:
		return theme.QuestionIcon()
	}
}

func (e *Editor) askCount() {
	const usual, most = 10_000, 1_000_000_000
	limit := form.NewEntry(words.Grouped(cmp.Or(e.countLimit, usual)), "")
	modal.Show(e.window, modal.Spec{
		Title: "Count the solutions", Confirm: "Count", Focus: limit, Width: 24,
		Content: container.NewVBox(form.New(form.NewField("Stop after", limit)), control.Hint("Under this limit, the count is exact.")),
		OnConfirm: func() error {
			n, err := form.WholeNumber(limit, "the limit", 1, most)
			if err == nil {
				e.countLimit = n
				e.judge.count(n)
				e.Focus()
			}
			return err
		},
	})
}
