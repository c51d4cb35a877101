package desk

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/document"
	"fixpoint/app/internal/modal"
	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/widgets"
	"fixpoint/widgets/render"
)

// A ruling is the verdict as it is put to the user.
type ruling struct {
	title, reason string
	tone          widget.Importance
	// offer labels the next step, if there is one, and take takes it.
	offer string
	take  func()
}

func (d *Desk) ruling() ruling {
	j := &d.judge
	var r ruling
	switch f := j.finding; {
	case j.err != nil:
		r = ruling{title: "Not a puzzle yet", reason: control.Sentence(j.err.Error()), tone: widget.DangerImportance}
	case f == nil:
		r = ruling{title: "Checking…"}
	case f.Verdict == solver.Unique:
		r = ruling{title: "Unique solution", reason: "Proved, with " + givensWords(countGivens(j.puzzle)) + ".", tone: widget.SuccessImportance}
	case f.Verdict == solver.Several:
		r = d.severalRuling()
	case f.Verdict == solver.None:
		r = d.noneRuling()
	default:
		r = ruling{title: "Undecided", reason: "The check has found no solution yet, nor ruled one out.", offer: "Keep looking", take: j.goOn}
		if len(f.Solutions) > 0 || j.solved() {
			r.reason = "There is a solution. The check has not found another, nor ruled one out."
		}
	}
	if j.stoppable() {
		r.offer, r.take = "Stop", j.stop
	}
	if len(d.doc.Sheet().Entries) > 0 && j.finding != nil {
		r.reason += " Your entries are not counted."
	}
	return r
}

func (d *Desk) severalRuling() ruling {
	f, p := d.judge.finding, d.judge.puzzle
	r := ruling{title: "Several solutions", reason: f.Explain(d.alphabet()), tone: widget.WarningImportance}
	switch {
	case isEmpty(p):
		r.reason = "The grid is empty. Type some givens, or let Fixpoint make them."
		r.offer, r.take = "Generate…", d.AskGenerate
	case d.options.Tool == widgets.PlayTool:
		r.reason = "It cannot be solved by logic alone."
	default:
		symbol := d.alphabet().Format(f.Suggestion.Value)
		r.offer, r.take = fmt.Sprintf("Give %s at %s", symbol, p.CellName(f.Suggestion.Cell)), d.takeSuggestion
	}
	return r
}

func (d *Desk) noneRuling() ruling {
	j, f := &d.judge, d.judge.finding
	r := ruling{title: "No solution", reason: f.Explain(d.alphabet()), tone: widget.DangerImportance}
	if j.narrowing.busy() {
		r.reason += " Narrowing it down…"
	}
	if f.Narrowable() && !j.narrowing.busy() {
		r.offer, r.take = "Narrow it down", j.narrowOn
	} else if len(f.Culprits) > 0 {
		r.offer, r.take = "Go to a given at fault", d.visitCulprit
	}
	return r
}

// alphabet returns the symbols that the grid on show is written in.
func (d *Desk) alphabet() sudoku.Symbols {
	return render.Grid{Puzzle: d.doc.Sheet().Puzzle, Symbols: d.doc.Sheet().Symbols}.Alphabet()
}

func givensWords(count int) string {
	switch count {
	case 0:
		return "no givens"
	case 1:
		return "1 given"
	}
	return fmt.Sprintf("%d givens", count)
}

// takeSuggestion enters the suggested given and, with symmetry, its partners.
func (d *Desk) takeSuggestion() {
	if f := d.judge.current(); f != nil && f.Verdict == solver.Several {
		d.doc.Apply(document.GiveFrom(d.withPartners([]int{f.Suggestion.Cell}), f.Solutions[0]))
		d.editor.MoveTo(f.Suggestion.Cell)
	}
}

// visitCulprit moves the cursor to the next given at fault, which on a large
// grid may be out of sight.
func (d *Desk) visitCulprit() {
	culprits := slices.Sorted(slices.Values(d.judge.finding.Culprits))
	next, _ := slices.BinarySearch(culprits, d.editor.CursorCell()+1)
	d.editor.MoveTo(culprits[next%len(culprits)])
}

// takeOffer does what the verdict's button says.
func (d *Desk) takeOffer() {
	if take := d.ruling().take; take != nil {
		take()
	}
}

// A verdictCard shows the verdict, and the questions that can be asked next.
type verdictCard struct {
	*fyne.Container
	icon                  *widget.Icon
	title, reason, answer *widget.Label
	offer                 *control.Button
	count, redundant      *control.Button
}

func newVerdictCard(d *Desk) *verdictCard {
	c := &verdictCard{
		icon: widget.NewIcon(theme.QuestionIcon()), title: control.Heading(""), reason: control.Hint(""), answer: control.Hint(""),
		offer:     control.NewButton("", nil, d.thenFocus(d.takeOffer)),
		count:     control.NewButton("Count…", nil, d.askCount),
		redundant: control.NewButton("Redundant?", nil, d.thenFocus(d.judge.findRedundant)),
	}
	c.reason.Importance, c.answer.Importance, c.answer.TextStyle.Bold = widget.MediumImportance, widget.MediumImportance, true
	heading := container.New(layout.NewCustomPaddedHBoxLayout(0), container.NewPadded(c.icon), c.title)
	words := container.New(layout.NewCustomPaddedVBoxLayout(-2*theme.Padding()), heading, c.reason, c.answer)
	c.Container = container.NewVBox(widget.NewSeparator(), words, c.offer, container.NewGridWithColumns(2, c.count, c.redundant))
	return c
}

func (c *verdictCard) show(r ruling, j *judge) {
	if c.title.Text != r.title {
		c.title.Importance = r.tone
		c.title.SetText(r.title)
		c.icon.SetResource(toneIcon(r.tone))
	}
	showText(c.reason, r.reason)
	answer := j.answer
	if !strings.HasSuffix(answer, "…") {
		answer = control.Sentence(answer)
	}
	showText(c.answer, answer)
	if c.offer.Text != r.offer {
		c.offer.SetText(r.offer)
	}
	control.SetVisible(c.offer, r.offer != "")
	control.Enable(j.err == nil, c.count)
	control.Enable(j.err == nil && countGivens(j.puzzle) > 0, c.redundant)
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

func (d *Desk) askCount() {
	const most = 1_000_000_000
	limit := newEntry("10000", "")
	modal.Show(d.window, modal.Spec{
		Title: "Count the solutions", Confirm: "Count", Focus: limit, Width: 24,
		Content: container.NewVBox(newForm(newField("Stop after", limit)), control.Hint("Under this limit, the count is exact.")),
		OnConfirm: func() error {
			n, err := wholeNumber(limit, "the limit", 1, most)
			if err == nil {
				d.judge.count(n)
				d.Focus()
			}
			return err
		},
	})
	limit.SelectAll()
}
