package logic

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/internal/reduce"
	"fixpoint/solver/technique"
)

// Options say which steps are wanted.
type Options struct {
	// Unique says that the model is proved to have just one solution.
	Unique bool
	// Limit, unless 0, is the rating of the hardest step to take.
	Limit technique.Rating
	// Only, unless empty, leaves out the other techniques.
	Only technique.Name
}

func (o Options) admit(form board.Form, b *board.Board) bool {
	return (o.Unique || !form.Technique.NeedsUniqueness()) && (o.Limit == 0 || form.Least <= o.Limit) &&
		(o.Only == "" || o.Only == form.Technique) && (form.Applies == nil || form.Applies(b))
}

// Reductions returns the techniques as the functions of one lane, from the easiest.
// It leaves out those that rest on uniqueness, which a search cannot assume. The
// network must fit a board.
func Reductions(net *kernel.Network, givens []csp.Assignment) []gi.Function {
	return newSearch(board.New(net), givens, Options{}).reductions()
}

func newSearch(b *board.Board, givens []csp.Assignment, o Options) *search {
	s := &search{notebook: newNotebook(b, givens), found: board.Collector{Limit: technique.MaxRating}, part: notBegun}
	s.notebook.position.Unique = o.Unique
	if o.Limit > 0 {
		s.found.Limit = o.Limit
	}
	s.forms = slices.DeleteFunc(slices.Clone(Forms), func(form board.Form) bool { return !o.admit(form, b) })
	s.finders = make([]board.Finder, len(s.forms))
	return s
}

func (s *search) reductions() []gi.Function {
	functions := []gi.Function{s.notebook}
	for form := range s.forms {
		functions = append(functions, &reduction{search: s, form: form})
	}
	return functions
}

// A reduction takes the steps of one form of a technique.
type reduction struct {
	search *search
	form   int
	latest technique.Step
	// failed says that the latest step left some cell no value.
	failed bool
}

func (r *reduction) Traits() gi.Traits { return reduce.Traits(r.search.forms[r.form].Name) }

func (r *reduction) Apply(l *gi.Lane) gi.Change {
	s := r.search
	if !s.notebook.ready() || s.wanted > 0 && len(s.path) == s.wanted {
		return 0
	}
	if s.restartIfChanged(l); s.notebook.position.Blanks() == 0 {
		return 0
	}
	if !s.through(l, r.form) {
		return gi.Paused
	}
	if !s.hasStep() || s.best != r.form {
		return 0
	}
	r.latest = s.found.Steps[0]
	// A step that is no harder than an earlier one cannot change the path's rating.
	s.found.Enough = max(s.found.Enough, r.latest.Rating)
	if s.wanted > 0 {
		s.path = append(s.path, r.latest)
	}
	l.Step(1)
	if r.failed = !r.take(l); r.failed {
		return l.Fail(l.Domains.Emptied(), kernel.None)
	}
	return gi.Narrowed | gi.Again
}

func (r *reduction) take(l *gi.Lane) bool {
	for _, c := range r.latest.Eliminations {
		if !l.Domains.Remove(c.Cell, c.Value) {
			return false
		}
	}
	for _, c := range r.latest.Placements {
		if !r.search.notebook.place(l, c.Cell, c.Value) {
			return false
		}
	}
	return true
}

func (r *reduction) Describe(l *gi.Lane) gi.Note {
	step := r.latest
	note := gi.Note{Text: step.Text, Changed: cellsOf(step.Placements, step.Eliminations), Causes: cellsOf(step.Support, step.Extras)}
	if note.Causes == nil {
		note.Causes = step.Cells
	}
	if r.failed {
		note.Text += " Dead end: " + l.Net.Name(l.Culprit) + " has no value left."
	}
	return note
}

func cellsOf(lists ...[]technique.Candidate) []int {
	var cells []int
	for _, c := range slices.Concat(lists...) {
		cells = append(cells, c.Cell)
	}
	slices.Sort(cells)
	return slices.Compact(cells)
}
