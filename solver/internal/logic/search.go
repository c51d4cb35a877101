package logic

import (
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// A search runs the finders over the present position, from the easiest. The
// techniques of a lane share it, because their ratings overlap: a long X-chain
// must give way to a short XY-chain, although it is found first.
type search struct {
	notebook *notebook
	forms    []board.Form
	// finders are made when first needed.
	finders []board.Finder
	found   board.Collector
	// edition is that of the position being searched.
	edition int
	// form and part are what comes next, and parts is how many that form has.
	form, part, parts int
	// best is the form whose step was found last.
	best int
	// path holds the steps taken, if any number of them is wanted. The techniques
	// rest once it has that many.
	path   []technique.Step
	wanted int
}

const notBegun = -1

// restartIfChanged starts afresh if the position is not the one being searched.
func (s *search) restartIfChanged(l *gi.Lane) {
	if s.notebook.catchUp(l); s.edition != s.notebook.edition {
		s.edition, s.form, s.part, s.found.Steps = s.notebook.edition, 0, notBegun, nil
	}
}

// through searches the forms up to the last. If they have a step, it goes on
// through those that might have an easier one. It returns false if it has to pause.
func (s *search) through(l *gi.Lane, last int) (done bool) {
	for s.form < len(s.forms) && (s.form <= last || s.hasStep()) {
		if !s.worthSearching() || s.part == s.parts {
			s.form, s.part = s.form+1, notBegun
			continue
		}
		if !l.HasBudget() {
			return false
		}
		s.advance(l)
	}
	return true
}

// hasStep reports whether there is a step to take.
func (s *search) hasStep() bool { return !s.found.All && len(s.found.Steps) > 0 }

func (s *search) worthSearching() bool {
	form := &s.forms[s.form]
	if s.found.All && form.LastResort && s.part == notBegun && len(s.found.Steps) > 0 {
		return false
	}
	return s.found.Wants(form.Least)
}

// advance begins a form, or searches its next part.
func (s *search) advance(l *gi.Lane) {
	p, before := s.notebook.position, s.easiest()
	if s.finders[s.form] == nil {
		s.finders[s.form] = s.forms[s.form].New()
	}
	if s.part == notBegun {
		s.parts = s.finders[s.form].Begin(p, &s.found)
	} else {
		s.finders[s.form].Find(p, s.part, &s.found)
	}
	if s.part++; s.easiest() < before {
		s.best = s.form
	}
	l.Spend(1 + s.found.Work)
	s.found.Work = 0
}

func (s *search) easiest() technique.Rating {
	if !s.hasStep() {
		return technique.MaxRating
	}
	return s.found.Steps[0].Rating
}
