package solver

import "fixpoint/solver/internal/search"

// A Status is one of the three answers.
type Status string

const (
	// Solved is given only for solutions that passed the problem's own check.
	Solved Status = "solved"
	// Unsatisfiable is given only with a proof.
	Unsatisfiable Status = "unsatisfiable"
	// Unknown is anything else.
	Unknown Status = "unknown"
)

// An Ending says why a run ended.
type Ending string

// The ways in which a run ends.
const (
	Found     Ending = "found"
	Proved    Ending = "proved"
	AtRest    Ending = "at-rest"
	TimeLimit Ending = "time-limit"
	WorkLimit Ending = "work-limit"
	NodeLimit Ending = "node-limit"
	MoveLimit Ending = "move-limit"
	Stopped   Ending = "stopped"
	// SolutionLimit is that of Config.MaxRemembered.
	SolutionLimit Ending = "solution-limit"
	// AssumedBounds is for a complete search whose domains may leave out solutions;
	// see csp.Rules.Conclusive.
	AssumedBounds Ending = "assumed-bounds"
)

var endings = [...]Ending{
	search.Found: Found, search.Proved: Proved, search.AtRest: AtRest, search.Stopped: Stopped,
	search.TimeLimit: TimeLimit, search.WorkLimit: WorkLimit, search.NodeLimit: NodeLimit, search.MoveLimit: MoveLimit,
	search.SolutionLimit: SolutionLimit, search.AssumedBounds: AssumedBounds,
}

// String gives the ending in plain words.
func (e Ending) String() string {
	switch e {
	case Found:
		return "it found what was asked for"
	case Proved:
		return "the search was complete"
	case AtRest:
		return "the strategy had nothing left to try"
	case TimeLimit:
		return "the time limit was reached"
	case WorkLimit:
		return "the work limit was reached"
	case NodeLimit:
		return "the node limit was reached"
	case MoveLimit:
		return "the move limit was reached"
	case SolutionLimit:
		return "the limit on remembered solutions was reached"
	case AssumedBounds:
		return "the search was complete only within the bounds assumed for unbounded variables"
	case Stopped:
		return "it was stopped"
	}
	return string(e)
}

// Stats measure a run, over all its threads.
type Stats struct {
	// Work is in units of very roughly ten nanoseconds, the same on any machine.
	Work int64 `json:"work"`
	// Moves counts those of local search.
	Moves int64 `json:"moves"`
	// Nodes counts splits, or for backtracking and backjumping, variables entered.
	Nodes    int64 `json:"nodes"`
	Restarts int64 `json:"restarts"`
	// Seconds is time spent searching, without pauses.
	Seconds float64 `json:"seconds"`
	// Evaluations counts the neighbours that local search weighed to choose its
	// moves, whether it took them or refused them.
	Evaluations int64 `json:"evaluations"`
	// Failures counts dead ends: the times that a domain was emptied, a constraint
	// failed, or backtracking ran out of values.
	Failures int64 `json:"failures,omitempty"`
}

// A Result is the outcome of a run.
type Result struct {
	Status    Status  `json:"status"`
	Solutions [][]int `json:"solutions"`
	// Exhausted is set when it is proved that there are no other solutions, or
	// with an objective, no better ones.
	Exhausted bool `json:"exhausted"`
	// Objective is the objective's value in the last solution, which is the best,
	// and Optimal says whether it is proved that none is better. Both are nil
	// unless the model has an objective and the status is Solved.
	Objective *int  `json:"objective,omitempty"`
	Optimal   *bool `json:"optimal,omitempty"`
	// Bound is a value that it is proved no solution beats, and the optimum once that
	// is proved. It is nil without an objective, if there is no solution at all, and
	// while it would rest on assumed bounds.
	Bound *int `json:"bound,omitempty"`
	Stats
	Seed   uint64 `json:"seed"`
	Ending Ending `json:"ending"`
	// Best is the nearest that a run with the status Unknown came, and
	// BestCost its cost. It holds Open for a variable that had no value.
	Best     []int `json:"best,omitempty"`
	BestCost int64 `json:"best_cost,omitempty"`
	// BestOpen lists those variables if the model has negative values, among
	// which Open looks like -1. Otherwise it is nil.
	BestOpen []int    `json:"best_open,omitzero"`
	History  []Sample `json:"history,omitempty"`
}

// resultOf reports a search that has ended, and is at its frontier.
func resultOf(s *search.Search) (Result, error) {
	solutions, exhausted, err := s.Solutions()
	if err != nil {
		return Result{}, err
	}
	r := Result{
		Status: Unknown, Solutions: [][]int{}, Exhausted: exhausted,
		Stats: Stats(s.Stats()), Seed: s.Plan().Seed, Ending: endings[s.Ending()], History: historyOf(s),
	}
	r.Objective, r.Bound = s.Gap()
	switch {
	case len(solutions) > 0:
		r.Status, r.Solutions = Solved, solutions
		if r.Objective != nil {
			r.Optimal = new(exhausted)
		}
	case exhausted:
		r.Status = Unsatisfiable
	default:
		best := s.Nearest()
		r.Best, r.BestCost = withOpen(best), s.Best()
		if s.Plan().Net.Base < 0 {
			r.BestOpen = openVars(best)
		}
	}
	return r, nil
}
