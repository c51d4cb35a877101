// Package play is what the editor has only in the Play view: the timer and the pause,
// hints, the finish, and a solution that is shown apart from the player's work.
package play

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/headless/game"
	"fixpoint/app/internal/pane/hint"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/solver/technique"
	"fixpoint/widgets/render"
)

// A Host is what a Player needs of the window. Every function must be set.
type Host struct {
	// Keep saves the record of the open puzzle's game.
	Keep func(game.Record)
	// Next returns what opens the next puzzle of a collection, or nil if there is none.
	Next func() func()
	// Explain opens a technique's page in Help.
	Explain func(technique.Name)
	// Chosen hears of each change to the settings.
	Chosen func(Settings)
}

// An Editor is what a Player needs of the editor that shows it. Every function must be set.
type Editor struct {
	// Changed asks for a new picture, and a call of Show.
	Changed func()
	// Focus, Reveal and Scroll are those of a hint.Host.
	Focus  func()
	Reveal func(cell int)
	Scroll func(down float32)
	// Solutions returns those that the check has found, or says why there is none.
	Solutions func() ([][]int, solver.Verdict, error)
	// Say shows a few words on the grid, until the next key or click.
	Say func(string)
	// Another offers to generate a puzzle like the open one.
	Another func()
	// GoToSolve opens the view in which a search can be watched.
	GoToSolve func()
	// More returns the menu items that have no button.
	More func() []*fyne.MenuItem
}

// Settings are a player's choices, which hold for every puzzle.
type Settings struct{ KeepPeerMarks, TimerHidden bool }

// A Player holds the controls of a game, for an editor to place.
type Player struct {
	// Header has the timer. Words may be long, and Buttons go under them.
	Header, Words, Buttons *fyne.Container
	// Cover takes the grid's place during a pause, and Resume the keyboard.
	Cover    *fyne.Container
	Resume   *control.Button
	Settings Settings

	window  fyne.Window
	doc     *document.Document
	host    Host
	editor  Editor
	game    *game.Game
	playing bool
	// puzzleSteps counts the changes to the puzzle itself, such as a paste, that were
	// made in this stay in the view. No earlier one can be undone from it.
	puzzleSteps int
	// state is that of the document's sheet.
	state game.State
	// revealed is the solution that the player has asked to see, while it is on show.
	revealed *shownSolution

	timer   *timerRow
	hints   *hint.Card
	outcome *outcomeCard
}

// New returns a player of the puzzle of a document.
func New(window fyne.Window, doc *document.Document, host Host, editor Editor) *Player {
	p := &Player{window: window, doc: doc, host: host, editor: editor, game: game.New(time.Now, host.Keep)}
	p.hints = hint.New(doc, hint.Host{
		Changed: editor.Changed, Reveal: editor.Reveal, Scroll: editor.Scroll, Focus: editor.Focus, Explain: host.Explain,
		KeepPeerMarks: func() bool { return p.Settings.KeepPeerMarks },
	})
	doc.GuardUndo(p.mayUndo)
	p.timer, p.outcome = newTimerRow(p), newOutcomeCard(editor.Focus)
	p.Cover, p.Resume = newPauseCover(p.TogglePause)
	p.Header, p.Words, p.Buttons = p.timer.Container, container.NewVBox(p.outcome.words, p.hints.Words), container.NewVBox(p.outcome.button, p.hints.Buttons)
	return p
}

// Restore takes up the open puzzle's game as it was left.
func (p *Player) Restore(r game.Record) {
	p.game.Load(r)
	p.editor.Changed()
}

// StopTimer saves the time of a game that is about to be left. It touches no widget,
// so it can follow the end of the UI goroutine.
func (p *Player) StopTimer() {
	if p.game.Running() {
		p.game.Stop()
	}
}

// Close ends the work in the background, and waits for it.
func (p *Player) Close() {
	p.timer.close()
	p.hints.Close()
}

// SetPlaying says whether the Play view is open.
func (p *Player) SetPlaying(playing bool) {
	if p.playing = playing; !playing {
		p.puzzleSteps = 0
		p.leave()
	}
}

// mayUndo keeps a player who undoes all their moves from going on into the givens.
func (p *Player) mayUndo(change document.Change) bool {
	refused := p.playing && p.puzzleSteps == 0 && change.PuzzleChanged()
	if refused {
		p.editor.Say("The step before this one changed the puzzle. Undo it in the Set view.")
	}
	return !refused
}

// Follow takes in a change to the document. The editor calls it, as it must come
// before the next picture.
func (p *Player) Follow(change document.Change) {
	wasSolved := p.state == game.Solved
	p.state = game.StateOf(change.After)
	if change.Loaded || change.PuzzleChanged() || !document.SamePlay(change.Before, change.After) {
		p.revealed = nil
	}
	switch {
	case change.Loaded:
		p.puzzleSteps = 0
	case !p.playing || !change.PuzzleChanged():
	case change.Undone:
		p.puzzleSteps--
	default:
		p.puzzleSteps++
	}
	p.game.Follow(change, p.playing)
	if p.playing && !change.Loaded && !wasSolved && p.state == game.Solved { // the player's eyes are on the grid
		p.editor.Say(p.finish().title + ".")
	}
}

// leave puts away all that belongs to the view.
func (p *Player) leave() {
	p.game.Stop()
	p.revealed = nil
	p.hints.Dismiss()
}

// Explaining reports whether a hint or an outcome has the verdict's place.
func (p *Player) Explaining() bool { return p.playing && (p.hints.Open() || p.message().title != "") }

// Proving reports whether a long proof is on show, which can use a wider column.
func (p *Player) Proving() bool { return p.hints.Proving() && !p.Paused() }

// Show brings the controls up to date.
func (p *Player) Show() {
	paused, message := p.game.Paused(), p.message()
	if p.hints.Open() {
		message = outcome{}
	}
	p.timer.show()
	p.outcome.show(message)
	control.SetVisible(p.hints.Buttons, p.state != game.Solved && p.revealed == nil)
	control.SetVisible(p.Words, p.Explaining() && !paused)
	control.SetVisible(p.Buttons, p.playing && !paused)
	if paused != p.Cover.Visible() {
		control.SetVisible(p.Cover, paused)
		control.Relayout(p.Cover)
	}
}

// Mark adds to a picture of the sheet what only a player sees.
func (p *Player) Mark(grid *render.Grid) {
	sheet := p.doc.Sheet()
	for cell, colour := range sheet.Colours {
		grid.Cells[cell].Colour = uint8(colour)
	}
	if p.revealed != nil {
		p.revealed.mark(*grid)
	}
	p.hints.Mark(grid)
}

// Hint asks for a hint, or goes on to its next stage.
func (p *Player) Hint() { p.ask(p.hints.Next) }

// Check marks the player's mistakes, or says that there are none.
func (p *Player) Check() { p.ask(p.hints.Check) }

func (p *Player) ask(question func()) {
	p.revealed = nil
	if p.state == game.Solved { // the finish says more than a hint could
		p.editor.Say(p.finish().title + ".")
	} else {
		p.game.Play(p.doc.Sheet())
		question()
	}
	p.editor.Changed()
	p.editor.Focus()
}

// DismissHint puts away a hint or a check.
func (p *Player) DismissHint() { p.hints.Dismiss() }

// Paused reports whether the grid must be hidden.
func (p *Player) Paused() bool { return p.game.Paused() }

// CanPause reports whether a game is going on.
func (p *Player) CanPause() bool { return p.playing && p.state != game.Solved }

// TogglePause stops the timer and hides the grid, or goes on with the game.
func (p *Player) TogglePause() {
	switch {
	case p.game.Paused():
		p.game.Play(p.doc.Sheet())
	case p.CanPause():
		p.revealed = nil
		p.game.Pause()
	}
	p.editor.Changed()
}

// AskToStartOver clears the player's work and time, if they confirm it.
func (p *Player) AskToStartOver() {
	modal.Confirm(p.window, "Start over?", "Your values, marks and colours go, and the timer returns to 0:00. Undo brings them back.", "Start over", func() {
		ended := p.doc.Sheet()
		p.leave()
		p.doc.Apply(document.StartOver)
		p.game.Restart(ended)
		p.editor.Changed()
		p.editor.Focus()
	})
}
