// Package game follows a person's play of a puzzle outside its undo history: the
// timer, a pause, the finish, and whether they have seen the solution.
//
// It is plain Go, for use on one goroutine.
package game

import (
	"fmt"
	"time"

	"fixpoint/app/internal/headless/document"
	"fixpoint/storage"
)

// A Record is what a session keeps of a game.
type Record struct {
	Elapsed       time.Duration
	SolutionShown bool
}

// recordInterval is the most thinking time that a crash can lose.
const recordInterval = time.Minute

// A Game times the play of one puzzle at a time.
type Game struct {
	now  func() time.Time
	keep func(Record)

	// record is the one last kept. While the timer runs, it is of the moment since.
	record          Record
	since           time.Time
	running, paused bool
	// ended is the last game that a fresh sheet took the place of, for an undo.
	ended struct {
		sheet  storage.Sheet
		record Record
	}
}

// New returns a game that reads the time from now, and gives keep each record
// that is worth saving.
func New(now func() time.Time, keep func(Record)) *Game { return &Game{now: now, keep: keep} }

// Load takes up another game. Its timer waits for a move.
func (g *Game) Load(r Record) { *g = Game{now: g.now, keep: g.keep, record: r} }

// Record returns the game's record as it stands.
func (g *Game) Record() Record {
	r := g.record
	if g.running {
		r.Elapsed += g.now().Sub(g.since)
	}
	return r
}

// Running reports whether the timer is counting.
func (g *Game) Running() bool { return g.running }

// Paused reports whether the player has asked for a pause, which hides the grid.
func (g *Game) Paused() bool { return g.paused }

func (g *Game) set(r Record, running bool) {
	changed := r != g.record
	g.record, g.running, g.paused, g.since = r, running, false, g.now()
	if changed {
		g.keep(r)
	}
}

// Play ends any pause, and runs the timer unless the sheet is solved.
func (g *Game) Play(sheet storage.Sheet) { g.set(g.Record(), StateOf(sheet) != Solved) }

// Stop ends any pause, and has the timer wait for the next move.
func (g *Game) Stop() { g.set(g.Record(), false) }

// Pause stops the timer until Play.
func (g *Game) Pause() {
	g.Stop()
	g.paused = true
}

// Tick keeps the record now and then, for a player who makes no move.
func (g *Game) Tick() {
	if g.running && g.now().Sub(g.since) >= recordInterval {
		g.set(g.Record(), true)
	}
}

// ShowSolution records that the player has seen it, and stops the timer.
func (g *Game) ShowSolution() { g.set(Record{g.Record().Elapsed, true}, false) }

// Restart ends the game on a sheet. Its record comes back if the sheet does.
func (g *Game) Restart(ended storage.Sheet) {
	if document.Played(ended) {
		g.ended.sheet, g.ended.record = ended, g.Record()
	}
	g.set(Record{}, false)
}

// Follow takes in a change to the document, made while playing or not.
func (g *Game) Follow(c document.Change, playing bool) {
	switch ended := g.ended; {
	case c.Loaded:
		g.Load(Record{})
	case c.Undone && ended.record != (Record{}) && ended.sheet.SameProblem(c.After) && document.SamePlay(ended.sheet, c.After):
		g.ended.sheet, g.ended.record = storage.Sheet{}, Record{}
		g.set(ended.record, false)
	case c.PuzzleChanged() && !document.Played(c.After):
		g.Restart(c.Before)
	case playing && !document.SamePlay(c.Before, c.After):
		g.Play(c.After)
	}
}

// Clock writes a time as a stopwatch does: "4:07", or "1:04:07".
func Clock(elapsed time.Duration) string {
	seconds := int64(elapsed / time.Second)
	if seconds < 3600 {
		return fmt.Sprintf("%d:%02d", seconds/60, seconds%60)
	}
	return fmt.Sprintf("%d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
}
