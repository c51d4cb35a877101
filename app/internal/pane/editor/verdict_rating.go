package editor

import (
	"context"
	"time"

	"fixpoint/app/internal/headless/grading"
	"fixpoint/app/internal/ui/job"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
)

// A ratingSearch rates a puzzle that the verdict has proved unique.
type ratingSearch struct {
	job.Task
	// limits take the place of the usual one, and there is none if it was asked for.
	limits solver.Config
	asked  bool
	// begun says that it has been started on the present puzzle. Like a verdict, the
	// last one's note stays up for a moment, rather than blink at every key.
	begun bool
	note  ratingNote
	slow  *time.Timer
}

// A ratingNote is the rating as it is put to the user.
type ratingNote struct {
	label, detail string
	grading.Summary
}

// restart gives up the work, so that followRating begins it again.
func (r *ratingSearch) restart() {
	r.Drop()
	r.begun, r.asked = false, false
	if r.slow != nil {
		r.slow.Stop()
	}
}

// followRating starts the search once there is a verdict for it and the processor
// is free.
func (j *judge) followRating() {
	switch r, f := &j.rating, j.finding; {
	case f == nil || f.Verdict != solver.Unique:
		r.restart()
		r.note = ratingNote{}
	case j.suspended && r.Busy() && !r.asked:
		r.restart()
		r.note = ratingNote{}
	case !j.suspended && !r.begun && j.current() != nil:
		j.startRating(grading.Config(r.limits, j.puzzle, sudoku.Numbers))
	}
}

// keepRating searches again with no limit, until it is stopped.
func (j *judge) keepRating() {
	j.rating.restart()
	j.rating.asked, j.rating.note = true, ratingNote{label: "Rating…"}
	j.startRating(solver.Config{})
	j.changed()
}

func (j *judge) startRating(config solver.Config) {
	r, f := &j.rating, *j.finding
	show := func(note ratingNote) {
		r.note = note
		j.changed()
	}
	r.begun = true
	job.Start(&r.Task, func(ctx context.Context) (ratingNote, error) {
		result := grading.RateFinding(ctx, f, config)
		return ratingNote{result.Label(), result.Reason(), result.Summary}, result.Err
	}, func(note ratingNote, err error) {
		if r.slow.Stop(); err != nil {
			note = ratingNote{label: "Not rated", detail: sentence(err.Error())}
		}
		show(note)
	})
	post := r.Poster()
	r.slow = time.AfterFunc(patience, func() { post(func() { show(ratingNote{label: "Rating…"}) }) })
}

// addRating puts the rating under a verdict of one solution.
func (e *Editor) addRating(m *verdictMessage) {
	r := &e.judge.rating
	switch m.rating = r.note; {
	case r.note.Ending == grading.Full:
		m.rating = ratingNote{}
	case r.note.Ending == grading.Rated && e.view != Set:
		m.rating.detail = "" // the techniques are for a setter, and would be a hint to a player
	case r.note.Ending == grading.Unfinished && r.begun:
		m.next = offer{"Keep rating", "Keep Rating", e.judge.keepRating}
	}
}
