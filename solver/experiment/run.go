package experiment

import (
	"context"
	"fmt"
	"math"
	"runtime"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"fixpoint/solver"
)

// Progress says how far a plan has come.
type Progress struct {
	Done, Total int           // runs of the plan, those made earlier included
	Resumed     int           // the runs made earlier
	Left        time.Duration // an estimate; 0 until a run has ended
}

// A Runner runs plans.
type Runner struct {
	// Threads is how many runs go at once, each on one thread. 0 is all cores.
	Threads int
	// OnRow gets each row as its run ends, one at a time. An error ends the experiment.
	OnRow func(Row) error
	// OnProgress, if set, is called at the start and after each row.
	OnProgress func(Progress)
}

// Run makes the runs of the plan that are not among the earlier rows. When ctx
// is cancelled it returns ctx's error, and the runs that were cut short give
// no row: they did not hit their limit, so they are still to be made.
func (r Runner) Run(ctx context.Context, plan Plan, earlier []Row) error {
	if err := plan.Validate(); err != nil {
		return err
	}
	made := make(map[Key]bool, len(earlier))
	for _, row := range earlier {
		made[row.Key] = true
	}
	tally := newTally(r, plan, made)
	group, live := errgroup.WithContext(ctx)
	group.SetLimit(r.threads())
	for j := range plan.jobs() {
		if live.Err() != nil {
			break
		}
		if !made[j.key] {
			group.Go(func() error { return j.run(live, tally) })
		}
	}
	if err := group.Wait(); err != nil || tally.Done == tally.Total {
		return err
	}
	return ctx.Err()
}

func (r Runner) threads() int {
	if r.Threads > 0 {
		return r.Threads
	}
	return runtime.GOMAXPROCS(0)
}

func (j job) run(ctx context.Context, tally *tally) error {
	var curve, improvements Curve
	result, err := solver.Solve(ctx, j.problem, solver.Config{
		Strategy: j.strategy, Seed: j.key.Seed, Threads: 1, OnBest: curve.add,
		OnImproved: func(objective int, at solver.Stats) {
			improvements = append(improvements, pointAt(int64(objective), at))
		},
		Timeout: j.key.Timeout, MaxMoves: j.key.MaxMoves, MaxWork: j.key.MaxWork,
	})
	if err != nil {
		return fmt.Errorf("%s on %s with seed %d: %w", j.key.Strategy, j.key.Instance, j.key.Seed, err)
	}
	if result.Ending == solver.Stopped {
		return nil
	}
	row := Row{
		Key: j.key, Status: result.Status, Moves: result.Moves, Nodes: result.Nodes, Restarts: result.Restarts,
		Seconds: microseconds(result.Seconds), Evaluations: result.Evaluations, Work: result.Work,
		BestCost: result.BestCost, Ending: result.Ending,
		Goal: j.goal(), Objective: result.Objective, Bound: result.Bound, Optimal: result.Optimal != nil && *result.Optimal,
	}
	row.Curve, row.Improvements = slices.Clone(append(curve.within(row), row.end())), improvements.within(row)
	return tally.add(row)
}

// microseconds rounds a time to what a file keeps of it.
func microseconds(seconds float64) float64 { return math.Round(seconds*1e6) / 1e6 }

// A tally passes on the rows of all threads, one at a time.
type tally struct {
	Progress
	runner Runner
	start  time.Time
	mu     sync.Mutex
}

func newTally(runner Runner, plan Plan, made map[Key]bool) *tally {
	t := &tally{runner: runner, start: time.Now()}
	for j := range plan.jobs() {
		t.Total++
		if made[j.key] {
			t.Resumed++
		}
	}
	t.Done = t.Resumed
	t.report()
	return t
}

func (t *tally) add(row Row) error {
	t.mu.Lock()
	defer t.mu.Unlock()
	if err := t.runner.OnRow(row); err != nil {
		return err
	}
	t.Done++
	t.Left = time.Since(t.start) / time.Duration(t.Done-t.Resumed) * time.Duration(t.Total-t.Done)
	t.report()
	return nil
}

func (t *tally) report() {
	if t.runner.OnProgress != nil {
		t.runner.OnProgress(t.Progress)
	}
}

// String gives the progress in plain words.
func (p Progress) String() string {
	text := fmt.Sprintf("%d of %d runs", p.Done, p.Total)
	if p.Left >= time.Second {
		text += fmt.Sprintf(", about %v left", p.Left.Round(time.Second))
	}
	return text
}
