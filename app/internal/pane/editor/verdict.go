package editor

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/document"
	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/widgets/render"
)

// A verdictMessage is the verdict as it is put to the user.
type verdictMessage struct {
	title, reason string
	tone          widget.Importance
	rating        ratingNote
	// next is the step that has the shortcut. Starting and stopping other work is an
	// aside, so that the shortcut does the same however far that work has come.
	next, aside offer
}

// An offer is something to do, if take is not nil, as a button and a menu word it.
type offer struct {
	button, item string
	take         func()
}

// line puts the verdict, and the answer to any question, in running text.
func (r verdictMessage) line(answer string) string {
	return strings.TrimSpace(sentence(r.title) + " " + r.reason + " " + strings.TrimSpace(sentence(r.rating.label)+" "+sentence(answer)))
}

// sentence leaves alone a phrase that ends in an ellipsis.
func sentence(phrase string) string {
	if strings.HasSuffix(phrase, "…") {
		return phrase
	}
	return control.Sentence(phrase)
}

const addSuggestion, decideCandidates = "Add the Suggested Given", "Decide the Remaining Candidates"

func (e *Editor) verdictMessage() verdictMessage {
	j := &e.judge
	var r verdictMessage
	switch f := j.finding; {
	case j.err != nil:
		r = verdictMessage{title: "Not a puzzle yet", reason: control.Sentence(j.err.Error()), tone: widget.DangerImportance}
	case f == nil:
		r = verdictMessage{title: "Checking…"}
	case f.Verdict == solver.Unique:
		r = verdictMessage{title: "Unique solution", reason: "Proved, with " + clueWords(j.puzzle) + ".", tone: widget.SuccessImportance}
		e.addRating(&r)
	case f.Verdict == solver.Several:
		r = e.severalMessage()
	case f.Verdict == solver.None:
		r = e.noneMessage()
	default:
		r = verdictMessage{title: "Undecided", reason: "The check has found no solution yet, nor ruled one out."}
		r.next = offer{"Keep looking", "Keep Looking for Solutions", j.keepLooking}
		if len(f.Solutions) > 0 || j.solved() {
			r.reason = "There is a solution. The check has not found another, nor ruled one out."
		}
	}
	if j.stoppable() {
		r.aside = offer{"Stop", "Stop Checking", j.stop}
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
		r.reason = "There are no givens. Type some, or let Fixpoint make them."
		r.next = offer{"Generate…", "Fill the Empty Grid…", e.AskGenerate}
	case e.view == Play && (len(p.Drawings) > 0 || e.doc.Sheet().Text != ""):
		r.reason = "The rules that Fixpoint knows do not settle it."
	case e.view == Play:
		r.reason = "It cannot be solved by logic alone."
	default:
		given, _ := e.judge.suggestion()
		r.next = offer{fmt.Sprintf("Give %s at %s", e.alphabet().Format(given.Value), p.CellName(given.Cell)), addSuggestion, e.takeSuggestion}
		e.judge.addTrueCandidates(&r)
	}
	return r
}

// addTrueCandidates has the true candidates speak for a verdict, once there are some.
func (j *judge) addTrueCandidates(r *verdictMessage) {
	found := j.candidates.found
	if found == nil {
		return
	}
	if r.reason = found.summary; found.solution != nil {
		r.reason += " Look for the green discs."
	}
	switch {
	case found.complete || !j.candidates.fresh:
	case j.candidates.Busy():
		r.reason += " Looking further…"
	case found.solution == nil:
		r.aside = offer{"Decide the rest", decideCandidates, j.finishTrueCandidates}
	}
}

func (e *Editor) noneMessage() verdictMessage {
	j, f := &e.judge, e.judge.finding
	r := verdictMessage{title: "No solution", reason: f.Explain(e.alphabet()), tone: widget.DangerImportance}
	if j.narrowing.Busy() {
		r.reason += " Narrowing it down…"
	}
	if f.Narrowable() && !j.narrowing.Busy() {
		r.next = offer{"Narrow it down", "Narrow Down the Clues at Fault", j.narrowOn}
	} else if len(f.Culprits) > 0 {
		r.next = offer{"Go to a given at fault", "Go to a Given at Fault", e.visitCulprit}
	}
	return r
}

// alphabet returns the symbols that the grid on show is written in.
func (e *Editor) alphabet() sudoku.Symbols {
	return render.Grid{Puzzle: e.doc.Sheet().Puzzle, Symbols: e.doc.Sheet().Symbols}.Alphabet()
}

// clueWords counts a puzzle's givens, and any other clues that are on its grid.
func clueWords(p sudoku.Puzzle) string {
	givens := "no givens"
	if count := countGivens(p); count > 0 {
		givens = words.Count(count, "given")
	}
	clues := slices.DeleteFunc(p.AllRules(), func(r rule.Rule) bool { return r.Kind.Shape() == rule.Switch })
	if len(clues) == 0 {
		return givens
	}
	return words.Count(len(clues), "clue") + " and " + givens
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

func (e *Editor) nextOffer() offer { return e.verdict.next }

func (e *Editor) asideOffer() offer { return e.verdict.aside }

// taking returns an action that takes whatever is on offer by then.
func taking(current func() offer) func() {
	return func() {
		if take := current().take; take != nil {
			take()
		}
	}
}
