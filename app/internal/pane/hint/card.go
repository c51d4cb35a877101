// Package hint is the card that gives a player hints and checks their work.
// It follows the document by itself, and takes back a hint that an edit outdates.
package hint

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/headless/hinting"
	"fixpoint/app/internal/ui/job"
	"fixpoint/internal/control"
	"fixpoint/solver/technique"
	"fixpoint/storage"
	"fixpoint/widgets/render"
)

// A Host is what a Card needs of the editor. Every function must be set.
type Host struct {
	// Changed says that the card's size, or what Mark draws, is no longer the same.
	Changed func()
	// Reveal pans the grid to show a cell, and leaves the cursor where it is.
	Reveal func(cell int)
	// Scroll moves the Words down by a distance, as far as they go.
	Scroll func(down float32)
	// Focus hands the keyboard back to the grid.
	Focus func()
	// Explain opens a technique's page in Help.
	Explain func(technique.Name)
	// KeepPeerMarks reports whether a placed value is to stay in its peers' marks.
	KeepPeerMarks func() bool
}

// A stage is how much the card is showing.
type stage uint8

const (
	closed    stage = iota
	searching       // the answer has yet to arrive
	answered        // any answer but a step
	where
	named
	whole
)

// A Card shows one hint or check at a time. It is for the UI goroutine, and its
// searches are not on that.
type Card struct {
	// Words may be long, and must scroll. They are hidden while the card is closed; Buttons never are.
	Words, Buttons *fyne.Container

	host    Host
	doc     *document.Document
	adviser hinting.Adviser
	task    job.Task
	stage   stage
	advice  hinting.Advice
	// early counts the calls of Next that came before the step did. They count
	// towards its stages, so that quick presses do the same however long the search takes.
	early int
	// part is the part of a long proof that is on show.
	part int
	// cells is the size of the grid that the advice is for.
	cells int
	view  view
}

// New returns a closed card for the puzzle of a document.
func New(doc *document.Document, host Host) *Card {
	c := &Card{host: host, doc: doc}
	c.arrange()
	c.show()
	doc.Listen(c.follow)
	return c
}

// Next does the next thing that one key should: it asks for a hint, goes through
// its stages, and then applies it. Mistakes it shows, and then erases.
func (c *Card) Next() {
	switch {
	case c.stage == searching:
		c.early++
	case c.stage == where || c.stage == named:
		c.enter(c.stage+1, c.advice)
	case c.stage == whole || c.advice.Kind == hinting.HasErrors:
		edit := c.advice.Apply
		if c.host.KeepPeerMarks() {
			edit = c.advice.ApplyKeepingPeerMarks
		}
		c.Dismiss()
		c.doc.Apply(edit)
	default:
		c.ask(c.adviser.Hint)
	}
}

// Check marks the player's mistakes, or says that there are none.
func (c *Card) Check() { c.ask(c.adviser.Check) }

// Open reports whether the card has anything to say, or is searching.
func (c *Card) Open() bool { return c.stage != closed }

// Proving reports whether a proof is on show that is too long to read without scrolling.
func (c *Card) Proving() bool {
	const shortProof = 8
	return c.stage == whole && len(c.advice.Step.Proof) > shortProof
}

// Dismiss puts the hint away, and ends any search for one.
func (c *Card) Dismiss() {
	if c.task.Drop(); c.Open() {
		c.enter(closed, hinting.Advice{})
	}
}

// Close ends any search, and waits for it.
func (c *Card) Close() { c.task.Close() }

// Mark adds the mistakes or the hint to a picture of the document's sheet. Call it
// last, as a step brings its own candidates.
func (c *Card) Mark(grid *render.Grid) {
	if len(grid.Cells) != c.cells {
		return // the editor has heard of another puzzle before the card has
	}
	for _, cell := range c.advice.Mistakes {
		grid.Cells[cell].Mistake = true
	}
	if c.stage >= where {
		grid.Hint = &render.Hint{Step: c.advice.Step, WhereOnly: c.stage != whole}
	}
	if c.stage != whole {
		return
	}
	for cell, candidates := range c.advice.Candidates {
		shown := &grid.Cells[cell]
		marks := slices.DeleteFunc(slices.Clone(candidates), func(value int) bool { return !shown.Marks.Has(value) })
		shown.Marks = render.ValuesOf(marks...)
	}
	for cell, candidates := range c.advice.CandidatesToShow() {
		grid.Cells[cell].Candidates = render.ValuesOf(candidates...)
	}
}

func (c *Card) ask(question func(context.Context, storage.Sheet) (hinting.Advice, error)) {
	sheet := c.doc.Sheet()
	if sheet.Problem != "" {
		return
	}
	c.cells, c.early = len(sheet.Puzzle.Givens), 0
	c.enter(searching, hinting.Advice{})
	job.Start(&c.task, func(ctx context.Context) (hinting.Advice, error) { return question(ctx, sheet) }, c.receive)
}

func (c *Card) receive(advice hinting.Advice, err error) {
	if err != nil {
		advice = hinting.Advice{Title: "The puzzle is not ready", Text: control.Sentence(err.Error())}
	}
	if advice.Kind != hinting.HasStep {
		c.enter(answered, advice)
		return
	}
	for c.enter(where, advice); c.early > 0 && c.Open(); c.early-- {
		c.Next()
	}
}

func (c *Card) follow(change document.Change) {
	if hinting.SameQuestion(change) {
		return
	}
	if rest, holds := c.advice.After(change); holds {
		c.stage, c.advice = answered, rest
		c.show()
		c.host.Changed()
	} else {
		c.Dismiss()
	}
}

func (c *Card) enter(stage stage, advice hinting.Advice) {
	c.stage, c.advice, c.part = stage, advice, 0
	c.show()
	c.host.Changed()
	c.host.Scroll(c.Words.Size().Height)
	if cells := c.subject(); len(cells) > 0 {
		c.host.Reveal(cells[len(cells)-1])
		c.host.Reveal(cells[0])
	}
}

// subject lists the cells that the card speaks of.
func (c *Card) subject() []int {
	switch c.stage {
	case where:
		return c.advice.Step.Cells
	case whole:
		return hinting.Cells(slices.Concat(c.advice.Step.Placements, c.advice.Step.Eliminations))
	}
	return c.advice.Mistakes
}
