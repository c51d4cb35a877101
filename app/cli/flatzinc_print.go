package cli

import (
	"cmp"
	"fmt"
	"io"
	"sync"
	"time"

	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc"
)

// The lines by which a solver tells MiniZinc how things stand.
const (
	solutionLine      = "----------\n"
	exhaustedLine     = "==========\n"
	unsatisfiableLine = "=====UNSATISFIABLE=====\n"
	unknownLine       = "=====UNKNOWN=====\n"
)

// A protocolWriter answers MiniZinc. It writes each solution whole and at once,
// and can finish while the search is still running.
type protocolWriter struct {
	stdout, log              io.Writer
	began                    time.Time
	intermediate, statistics bool

	mutex sync.Mutex
	// model is nil until it has been read, which took loading.
	model                  *flatzinc.Model
	loading                time.Duration
	objective              *csp.Objective
	variables, constraints int
	stats                  solver.Stats
	found                  int
	// best is the objective in the last solution, and text what has yet to be written.
	best     int
	text     []byte
	finished bool
	err      error
}

func (w *protocolWriter) begin(model *flatzinc.Model, c solver.Config) error {
	rules, err := model.Model()
	if err != nil {
		return err
	}
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.model, w.loading = model, time.Since(w.began)
	w.objective, w.variables, w.constraints = rules.Objective, len(rules.Variables), len(rules.Constraints)
	w.logf("read %d variables and %d constraints; solving with %s and seed %d", w.variables, w.constraints, c.Strategy.Name(), c.Seed)
	return nil
}

func (w *protocolWriter) logf(format string, args ...any) {
	if !w.finished && w.log != io.Discard {
		_, _ = fmt.Fprintf(w.log, "%% %.3f s: %s\n", time.Since(w.began).Seconds(), fmt.Sprintf(format, args...))
	}
}

func (w *protocolWriter) progress(stats solver.Stats) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	if int(stats.Seconds) > int(w.stats.Seconds) {
		w.logf("%s", describeEffort(stats))
	}
	w.stats = stats
}

// solution prints one, or holds it back if only the best is wanted.
func (w *protocolWriter) solution(values []int) error {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	if w.finished {
		return w.err
	}
	w.found++
	w.text = append(w.model.AppendAnnotated(w.text[:0], values), solutionLine...)
	if w.objective != nil {
		w.best = values[w.objective.Var]
		w.logf("a solution with objective %d", w.best)
	}
	if w.objective == nil || w.intermediate {
		w.flush()
	}
	return w.err
}

func (w *protocolWriter) flush() {
	if w.err == nil {
		_, w.err = w.stdout.Write(w.text)
	}
	w.text = w.text[:0]
}

// finish takes the zero Outcome for a search that has not reported its end.
func (w *protocolWriter) finish(outcome solver.Outcome) error {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	result := outcome.Result
	if result.Ending != "" {
		w.stats = result.Stats
		w.logf("ended (%s) after %s", string(result.Ending), describeEffort(w.stats))
	}
	if w.finished = true; outcome.Err == nil {
		w.text = append(w.text, finalLine(result, w.found)...)
		if w.statistics {
			w.appendStatistics(result)
		}
	}
	w.flush()
	return cmp.Or(outcome.Err, w.err)
}

func finalLine(result solver.Result, found int) string {
	switch {
	case result.Status == solver.Unsatisfiable:
		return unsatisfiableLine
	case found == 0:
		return unknownLine
	case result.Exhausted:
		return exhaustedLine
	}
	return ""
}

// appendStatistics uses MiniZinc's names, where it has them.
func (w *protocolWriter) appendStatistics(result solver.Result) {
	add := func(name string, value int64) { w.text = fmt.Appendf(w.text, "%%%%%%mzn-stat: %s=%d\n", name, value) }
	addTime := func(name string, seconds float64) {
		w.text = fmt.Appendf(w.text, "%%%%%%mzn-stat: %s=%.6f\n", name, seconds)
	}
	if w.model == nil {
		addTime("initTime", time.Since(w.began).Seconds())
	} else {
		addTime("initTime", w.loading.Seconds())
		addTime("solveTime", (time.Since(w.began) - w.loading).Seconds())
		add("variables", int64(w.variables))
		add("propagators", int64(w.constraints))
	}
	add("solutions", int64(w.found))
	if w.objective != nil && w.found > 0 {
		add("objective", int64(w.best))
	}
	if result.Bound != nil {
		add("objectiveBound", int64(*result.Bound))
	}
	add("nodes", w.stats.Nodes)
	add("failures", w.stats.Failures)
	add("restarts", w.stats.Restarts)
	add("moves", w.stats.Moves)
	add("work", w.stats.Work)
	w.text = append(w.text, "%%%mzn-stat-end\n"...)
}
