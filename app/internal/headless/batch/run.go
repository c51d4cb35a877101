package batch

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"slices"

	"fixpoint/internal/words"
	"fixpoint/solver/sudoku"
)

const (
	// mostRepeats is how many puzzles in a row may be ones already made, before a
	// small grid is taken to have no more.
	mostRepeats = 1000
	// mostAhead bounds the puzzles that wait for a slow one, for each thread.
	mostAhead = 16
)

// A job makes one puzzle. Its fields change only on the goroutine of Run.
type job struct {
	done     float64
	finished bool
	creation sudoku.Creation
	err      error
}

// A report is the new state of a job.
type report struct {
	of    *job
	state job
}

// A run starts jobs in order, and takes their results in that order.
type run struct {
	Batch
	deliver func(sudoku.Creation) error
	// groups are those that are not yet delivered.
	groups           []*group
	reports          chan report
	running, repeats int
	accepted         map[[sha256.Size]byte]bool
	done             float64
}

func newRun(b Batch, deliver func(sudoku.Creation) error) *run {
	return &run{Batch: b, deliver: deliver, groups: b.groups(), reports: make(chan report), accepted: map[[sha256.Size]byte]bool{}}
}

func (r *run) complete(ctx context.Context) error {
	working, cancel := context.WithCancel(ctx)
	var err error
	for err == nil && len(r.groups) > 0 && ctx.Err() == nil {
		r.startJobs(working)
		if r.receive(); ctx.Err() == nil {
			err = r.advance()
			r.showProgress()
		}
	}
	for cancel(); r.running > 0; {
		r.receive()
	}
	switch {
	case len(r.groups) == 0:
		return err
	case err != nil:
		return cmp.Or(r.release(r.groups[0]), err)
	}
	return cmp.Or(r.salvage(), ctx.Err())
}

func (r *run) startJobs(ctx context.Context) {
	ahead := 0
	for _, g := range r.groups {
		for ahead += len(g.jobs); g.lacking > 0 && r.running < r.Threads && ahead/mostAhead < r.Threads; ahead++ {
			j := new(job)
			go r.work(ctx, j, g.recipe)
			g.jobs, g.recipe.Seed = append(g.jobs, j), g.seeds.Uint64()
			g.lacking--
			r.running++
		}
	}
}

// work is a job's goroutine. A panic becomes the job's error.
func (r *run) work(ctx context.Context, j *job, recipe sudoku.Recipe) {
	last := job{done: 1, finished: true}
	defer func() {
		if cause := recover(); cause != nil {
			last.err = fmt.Errorf("an internal error: %v", cause)
		}
		r.reports <- report{j, last}
	}()
	if recipe.Progress = nil; r.OnProgress != nil {
		recipe.Progress = func(done float64) { r.reports <- report{j, job{done: done}} }
	}
	last.creation, last.err = r.Generate(ctx, recipe)
}

func (r *run) receive() {
	news := <-r.reports
	if *news.of = news.state; news.state.finished {
		r.running--
	}
}

// advance takes the results that no unfinished job comes before.
func (r *run) advance() error {
	for ; len(r.groups) > 0; r.groups = r.groups[1:] {
		g := r.groups[0]
		for ; len(g.jobs) > 0 && g.jobs[0].finished; g.jobs = g.jobs[1:] {
			if err := g.jobs[0].err; err != nil {
				return err
			}
			if err := r.accept(g, g.jobs[0].creation); err != nil {
				return err
			}
		}
		if g.lacking+len(g.jobs) > 0 {
			break
		}
		if err := r.release(g); err != nil {
			return err
		}
	}
	return nil
}

// accept takes a puzzle, unless it is a repeat.
func (r *run) accept(g *group, c sudoku.Creation) error {
	key := sha256.Sum256(fmt.Append(nil, c.Puzzle))
	if r.accepted[key] {
		g.lacking++
		if r.repeats++; r.repeats == mostRepeats {
			return &sudoku.UnmetError{Reason: fmt.Sprintf("found only %s of this kind", words.Count(len(r.accepted), "puzzle"))}
		}
		return nil
	}
	r.accepted[key], r.repeats = true, 0
	if len(r.Spread) < 2 {
		return r.deliver(c)
	}
	g.held = append(g.held, c)
	return nil
}

// release delivers the puzzles that a group holds, from the easiest.
func (r *run) release(g *group) error {
	held := g.held
	g.held = nil
	slices.SortStableFunc(held, func(a, b sudoku.Creation) int { return cmp.Compare(a.Rating, b.Rating) })
	for _, c := range held {
		if err := r.deliver(c); err != nil {
			return err
		}
	}
	return nil
}

// salvage delivers what was finished when the run was stopped.
func (r *run) salvage() error {
	for _, g := range r.groups {
		for _, j := range g.jobs {
			if j.err != nil {
				continue
			}
			if err := r.accept(g, j.creation); err != nil {
				return err
			}
		}
		if err := r.release(g); err != nil {
			return err
		}
	}
	return nil
}

func (r *run) showProgress() {
	if r.OnProgress == nil {
		return
	}
	made, done := len(r.accepted), float64(len(r.accepted))
	for _, g := range r.groups {
		for _, j := range g.jobs {
			if done += j.done; j.finished && j.err == nil {
				made++
			}
		}
	}
	r.done = max(r.done, done/float64(r.Count))
	r.OnProgress(Progress{made, r.done})
}
