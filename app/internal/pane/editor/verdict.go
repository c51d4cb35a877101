package editor

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/widgets/render"
)

// A verdictMessage is the verdict as it is put to the user.
type verdictMessage struct {
	title, reason string
	tone          widget.Importance
	offer
}

// An offer is the next step, if there is one, as a button and a menu word it.
type offer struct {
	button, item string
	take         func()
}

// line puts the verdict, and the answer to any question, in running text.
func (r verdictMessage) line(answer string) string {
	return strings.TrimSpace(sentence(r.title) + " " + r.reason + " " + sentence(answer))
}

// sentence leaves alone a phrase that ends in an ellipsis.
func sentence(phrase string) string {
	if strings.HasSuffix(phrase, "…") {
		return phrase
	}
	return control.Sentence(phrase)
}

const addSuggestion = "Add the Suggested Given"

func (e *Editor) verdictMessage() verdictMessage {
	j := &e.judge
	var r verdictMessage
	switch f := j.finding; {
	case j.err != nil:
		r = verdictMessage{title: "Not a puzzle yet", reason: control.Sentence(j.err.Error()), tone: widget.DangerImportance}
	case f == nil:
		r = verdictMessage{title: "Checking…"}
	case f.Verdict == solver.Unique:
		r = verdictMessage{title: "Unique solution", reason: "Proved, with " + givensWords(countGivens(j.puzzle)) + ".", tone: widget.SuccessImportance}
	case f.Verdict == solver.Several:
		r = e.severalMessage()
	case f.Verdict == solver.None:
		r = e.noneMessage()
	default:
		r = verdictMessage{title: "Undecided", reason: "The check has found no solution yet, nor ruled one out."}
		r.offer = offer{"Keep looking", "Keep Looking for Solutions", j.keepLooking}
		if len(f.Solutions) > 0 || j.solved() {
			r.reason = "There is a solution. The check has not found another, nor ruled one out."
		}
	}
	if j.stoppable() {
		r.offer = offer{"Stop", "Stop Checking", j.stop}
	}
	if j.finding != nil && len(j.puzzle.Drawings) > 0 && !strings.Contains(r.reason, sudoku.DrawingsIgnored) {
		r.reason += " " + sudoku.DrawingsIgnored
	}
	if len(e.doc.Sheet().Entries) > 0 && j.finding != nil {
		r.reason += " Your entries are not counted."
	}
	return r
}

func (e *Editor) severalMessage() verdictMessage {
	f, p := e.judge.finding, e.judge.puzzle
	r := verdictMessage{title: "Several solutions", reason: f.Explain(e.alphabet()), tone: widget.WarningImportance}
	switch {
	case isEmpty(p):
		r.reason = "The grid is empty. Type some givens, or let Fixpoint make them."
		r.offer = offer{"Generate…", "Fill the Empty Grid…", e.AskGenerate}
	case e.view == Play && len(p.Drawings) > 0:
		r.reason = "The rules that Fixpoint knows do not settle it."
	case e.view == Play:
		r.reason = "It cannot be solved by logic alone."
	default:
		given, _ := e.judge.suggestion()
		r.offer = offer{fmt.Sprintf("Give %s at %s", e.alphabet().Format(given.Value), p.CellName(given.Cell)), addSuggestion, e.takeSuggestion}
		e.judge.addCensus(&r)
	}
	return r
}

// addCensus has the true candidates speak for a verdict, once there are some.
func (j *judge) addCensus(r *verdictMessage) {
	found := j.census.found
	if found == nil {
		return
	}
	if r.reason = found.summary; found.solution != nil {
		r.reason += " Look for the green discs."
	}
	switch {
	case found.complete || !j.census.fresh:
	case j.census.busy():
		r.reason += " Looking further…"
	case found.solution == nil:
		r.offer = offer{"Decide the rest", "Decide the Remaining Candidates", j.finishCensus}
	}
}

func (e *Editor) noneMessage() verdictMessage {
	j, f := &e.judge, e.judge.finding
	r := verdictMessage{title: "No solution", reason: f.Explain(e.alphabet()), tone: widget.DangerImportance}
	if j.narrowing.busy() {
		r.reason += " Narrowing it down…"
	}
	if f.Narrowable() && !j.narrowing.busy() {
		r.offer = offer{"Narrow it down", "Narrow Down the Clues at Fault", j.narrowOn}
	} else if len(f.Culprits) > 0 {
		r.offer = offer{"Go to a given at fault", "Go to a Given at Fault", e.visitCulprit}
	}
	return r
}

// alphabet returns the symbols that the grid on show is written in.
func (e *Editor) alphabet() sudoku.Symbols {
	return render.Grid{Puzzle: e.doc.Sheet().Puzzle, Symbols: e.doc.Sheet().Symbols}.Alphabet()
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
func (e *Editor) takeSuggestion() {
	if f := e.judge.current(); f != nil && f.Verdict == solver.Several {
		given, solution := e.judge.suggestion()
		e.doc.Apply(document.GiveFrom(e.withPartners([]int{given.Cell}), solution))
		e.grid.MoveTo(given.Cell)
	}
}

// visitCulprit moves the cursor to the next given at fault, which on a large
// grid may be out of sight.
func (e *Editor) visitCulprit() {
	culprits := slices.Sorted(slices.Values(e.judge.finding.Culprits))
	next, _ := slices.BinarySearch(culprits, e.grid.CursorCell()+1)
	e.grid.MoveTo(culprits[next%len(culprits)])
}

// takeOffer does what the verdict's button says.
func (e *Editor) takeOffer() {
	if take := e.verdictMessage().take; take != nil {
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
	questions             *fyne.Container
}

func newVerdictCard(e *Editor) *verdictCard {
	c := &verdictCard{
		icon: widget.NewIcon(theme.QuestionIcon()), title: control.Heading(""), reason: control.Hint(""), answer: control.Hint(""),
		offer:     control.NewButton("", nil, e.thenFocus(e.takeOffer)),
		count:     control.NewButton("Count…", nil, e.askCount),
		redundant: control.NewButton("Redundant?", nil, e.thenFocus(e.judge.findRedundant)),
	}
	c.reason.Importance, c.answer.Importance, c.answer.TextStyle.Bold = widget.MediumImportance, widget.MediumImportance, true
	heading := container.New(layout.NewCustomPaddedHBoxLayout(0), container.NewPadded(c.icon), c.title)
	words := container.New(layout.NewCustomPaddedVBoxLayout(-2*theme.Padding()), heading, c.reason, c.answer)
	c.questions = container.NewGridWithColumns(2, c.count, c.redundant)
	c.Container = container.NewVBox(widget.NewSeparator(), words, c.offer, c.questions)
	return c
}

func (c *verdictCard) show(r verdictMessage, j *judge, withQuestions bool) {
	if c.title.Text != r.title {
		c.title.Importance = r.tone
		c.title.SetText(r.title)
		c.icon.SetResource(toneIcon(r.tone))
	}
	showText(c.reason, r.reason)
	showText(c.answer, sentence(j.answer))
	if c.offer.Text != r.button {
		c.offer.SetText(r.button)
	}
	control.SetVisible(c.offer, r.button != "")
	control.SetVisible(c.questions, withQuestions)
	control.Enable(j.err == nil, c.count)
	control.Enable(j.err == nil && !isEmpty(j.puzzle), c.redundant)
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
	const most = 1_000_000_000
	limit := newEntry("10000", "")
	modal.Show(e.window, modal.Spec{
		Title: "Count the solutions", Confirm: "Count", Focus: limit, Width: 24,
		Content: container.NewVBox(newForm(newField("Stop after", limit)), control.Hint("Under this limit, the count is exact.")),
		OnConfirm: func() error {
			n, err := wholeNumber(limit, "the limit", 1, most)
			if err == nil {
				e.judge.count(n)
				e.Focus()
			}
			return err
		},
	})
	limit.SelectAll()
}
