package experiment

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func presets(t *testing.T, names ...string) (strategies []solver.Strategy) {
	t.Helper()
	for _, name := range names {
		s, err := solver.Preset(name)
		require.NoError(t, err)
		strategies = append(strategies, s)
	}
	return strategies
}

func empty(box int) Instance {
	return Instance{"empty", sudoku.New(sudoku.Box{Rows: box, Columns: box})}
}

func smallPlan(t *testing.T) Plan {
	t.Helper()
	return Plan{
		Instances: []Instance{empty(3)}, Strategies: presets(t, "tabu", "propagate-split"),
		Seeds: []uint64{1, 2, 3, 4, 5}, Version: "1.0.0",
	}
}

func collect(rows *[]Row) func(Row) error {
	return func(row Row) error {
		*rows = append(*rows, row)
		return nil
	}
}

func TestEachRowIsTheRunThatItsSeedGivesAlone(t *testing.T) {
	plan := smallPlan(t)
	var rows []Row
	require.NoError(t, Runner{Threads: 3, OnRow: collect(&rows)}.Run(t.Context(), plan, nil))
	require.Len(t, rows, 10)
	for _, row := range rows {
		strategy, err := row.Rebuild()
		require.NoError(t, err)
		alone, err := solver.Solve(t.Context(), plan.Instances[0].Problem, solver.Config{Strategy: strategy, Seed: row.Seed})
		require.NoError(t, err)
		assert.Equal(t, Row{Status: alone.Status, Moves: alone.Moves, Nodes: alone.Nodes}.outcome(), row.outcome())
		assert.Zero(t, row.Curve[len(row.Curve)-1].Cost)
	}
}

func TestAnInterruptedPlanResumesWithoutRepeatOrLoss(t *testing.T) {
	plan := smallPlan(t)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var rows []Row
	var last Progress
	runner := Runner{Threads: 2, OnRow: collect(&rows), OnProgress: func(p Progress) {
		if last = p; p.Done == 3 {
			cancel()
		}
	}}
	require.ErrorIs(t, runner.Run(ctx, plan, nil), context.Canceled)
	made := len(rows)
	require.NoError(t, runner.Run(t.Context(), plan, rows))
	assert.Equal(t, Progress{Done: 10, Total: 10, Resumed: made}, last)
	distinct, err := Merge(rows)
	require.NoError(t, err)
	assert.Len(t, rows, 10)
	assert.Len(t, distinct, 10)
	for _, row := range rows {
		assert.Equal(t, solver.Solved, row.Status, "a run that was cut short must leave no row")
	}
}

func TestRunsAtTheLimitAreRows(t *testing.T) {
	plan := Plan{Instances: []Instance{empty(7)}, Strategies: presets(t, "bt"), Seeds: []uint64{1}, Timeout: time.Millisecond}
	var rows []Row
	require.NoError(t, Runner{OnRow: collect(&rows)}.Run(t.Context(), plan, nil))
	require.Len(t, rows, 1)
	assert.Equal(t, solver.Unknown, rows[0].Status)
}

func TestARowThatCannotBeKeptEndsThePlan(t *testing.T) {
	full := errors.New("disk full")
	assert.ErrorIs(t, Runner{OnRow: func(Row) error { return full }}.Run(t.Context(), smallPlan(t), nil), full)
}

func TestBadPlansAreRefused(t *testing.T) {
	for want, spoil := range map[string]func(*Plan){
		"no puzzle":             func(p *Plan) { p.Instances = nil },
		"no strategy":           func(p *Plan) { p.Strategies = nil },
		"no seed":               func(p *Plan) { p.Seeds = nil },
		"negative":              func(p *Plan) { p.Timeout = -1 },
		"seed 1 is listed":      func(p *Plan) { p.Seeds = []uint64{1, 1} },
		"empty is listed twice": func(p *Plan) { p.Instances = []Instance{empty(2), empty(3)} },
		"tabu is listed twice":  func(p *Plan) { p.Strategies = presets(t, "tabu", "tabu") },
		"too many":              func(p *Plan) { p.Seeds, p.Instances = make([]uint64, 1e4), make([]Instance, 1e3) },
	} {
		plan := smallPlan(t)
		spoil(&plan)
		assert.ErrorContains(t, plan.Validate(), want)
	}
}

func TestSweepVariesOnlyTheStrategiesThatUseTheOption(t *testing.T) {
	swept, err := Sweep(presets(t, "random-walk", "bt"), "noise = 0.01, 0.3")
	require.NoError(t, err)
	var variants []Variant
	for _, s := range swept {
		variants = append(variants, Plan{Strategies: swept}.variant(s))
	}
	assert.Equal(t, []Variant{
		{Strategy: "random-walk", Options: "noise=0.01"}, {Strategy: "random-walk", Options: "noise=0.3"}, {Strategy: "bt"},
	}, variants)
	for _, sweep := range []string{"noise", "noise=", "noise=7", "nope=1"} {
		_, err := Sweep(presets(t, "random-walk"), sweep)
		require.Error(t, err, sweep)
	}
	_, err = Sweep(presets(t, "bt"), "noise=0.1")
	assert.ErrorContains(t, err, "none of the strategies uses")
}

func TestSweepsCombineInAnyOrder(t *testing.T) {
	options := func(preset string, sweeps ...string) (all []string) {
		grid, err := Grid(presets(t, preset), sweeps)
		require.NoError(t, err)
		for _, s := range grid {
			all = append(all, Plan{Strategies: grid}.variant(s).Options)
		}
		return all
	}
	assert.Equal(t, []string{
		"cooling=0.9;temperature=0.3", "cooling=0.99;temperature=0.3", "cooling=0.9;temperature=0.6", "cooling=0.99;temperature=0.6",
	}, options("annealing", "temperature=0.3,0.6", "cooling=0.9,0.99"))
	moves := "moves=" + presets(t, "tabu")[0].Get("moves") + ";" + presets(t, "annealing")[0].Get("moves")
	assert.Len(t, options("tabu", "cooling=0.9,0.99", moves), 3, "only annealing cools")
	assert.ElementsMatch(t, options("tabu", "cooling=0.9,0.99", moves), options("tabu", moves, "cooling=0.9,0.99"))
	_, err := Grid(presets(t, "annealing"), []string{"cooling=0.9", "cooling=0.99"})
	assert.ErrorContains(t, err, "swept twice")
}

func TestAVariantRebuildsItsStrategy(t *testing.T) {
	changed, err := presets(t, "random-walk")[0].With("noise", "0.25")
	require.NoError(t, err)
	for _, s := range append(solver.Presets(), changed, changed.Named("mine; 日本語"), changed.Named("tabu")) {
		rebuilt, err := Plan{}.variant(s).Rebuild()
		require.NoError(t, err)
		assert.Equal(t, s, rebuilt)
	}
}

func TestSeeds(t *testing.T) {
	for text, want := range map[string]string{
		"1-50": "1-50", "7": "7", "9, 3 - 5,4-6 ,0": "0,3-6,9",
		"18446744073709551614-18446744073709551615": "18446744073709551614-18446744073709551615",
	} {
		seeds, err := ParseSeeds(text)
		require.NoError(t, err)
		assert.Equal(t, want, FormatSeeds(seeds))
	}
	for text, want := range map[string]string{
		"": "empty", "9-1": "empty", "-3": "not a seed", "1-": "not a seed", "1,,2": "not a seed", "a": "not a seed",
		"0-18446744073709551615": "too many", "1-900000,2000000-2900000": "too many",
	} {
		_, err := ParseSeeds(text)
		assert.ErrorContains(t, err, want, text)
	}
}
