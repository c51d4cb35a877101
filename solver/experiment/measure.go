package experiment

import (
	"math"

	"fixpoint/solver"
	"fixpoint/solver/experiment/internal/stats"
)

// A Measure is a way to count the effort of a run, or to judge its outcome.
type Measure string

// The measures. The first five are efforts, and are fields of solver.Stats.
const (
	Moves       Measure = "moves"
	Nodes       Measure = "nodes"
	Seconds     Measure = "seconds"
	Evaluations Measure = "evaluations"
	Work        Measure = "work"
	// BestCost is how near a run came, and 0 for one with a solution or an answer.
	BestCost Measure = "best_cost"
	// Objective is that of a run's best solution. It applies only to the runs of one
	// instance. A run without a solution has the worst: +Inf, or under Maximise, -Inf.
	Objective Measure = "objective"
	// ObjectiveRank stands in for it over several instances. It is the percentage of
	// an Analysis's runs on the same instance that ended with a better objective,
	// and 100 without a solution.
	ObjectiveRank Measure = "objective_rank"
)

// Measures lists the efforts.
func Measures() []Measure { return []Measure{Moves, Nodes, Seconds, Evaluations, Work} }

// IsEffort tells the measures of what a run spent from those of its outcome.
func (m Measure) IsEffort() bool { return m != BestCost && m != Objective && m != ObjectiveRank }

// Of returns a run's value, or NaN if its row does not record it.
func (m Measure) Of(r Row) float64 {
	switch {
	case m == Objective && r.Objective != nil:
		return float64(*r.Objective)
	case m == Objective && r.Goal != "":
		return math.Inf(int(r.Goal.sign()))
	case m == Objective:
		return math.NaN()
	case m == ObjectiveRank:
		return r.rankOf(r.loss())
	case m == BestCost && r.Status != solver.Unknown:
		return 0
	case r.runByRelease1() && (m == Evaluations || m == Work || m == BestCost):
		return math.NaN()
	case m == BestCost:
		return float64(r.BestCost)
	case m == Nodes:
		return float64(r.Nodes)
	}
	return m.at(r.end())
}

// at takes any measure that a point lacks for time.
func (m Measure) at(p Point) float64 {
	switch m {
	case Moves:
		return float64(p.Moves)
	case Evaluations:
		return float64(p.Evaluations)
	case Work:
		return float64(p.Work)
	default:
		return p.Seconds
	}
}

// Noun names the measure in a sentence.
func (m Measure) Noun() string {
	switch m {
	case Seconds:
		return "time"
	case BestCost:
		return "best cost"
	case ObjectiveRank:
		return "objective rank"
	default:
		return string(m)
	}
}

// runs gives the rows to the statistics. An outcome is never censored: it is what the
// limit allowed. An objective goes as a loss.
func (m Measure) runs(rows []Row) []stats.Run {
	runs := make([]stats.Run, len(rows))
	for i, row := range rows {
		switch runs[i].Spent = m.Of(row); {
		case m == Objective && row.Objective == nil:
			runs[i] = stats.Run{Spent: math.Inf(1), Fate: stats.GaveUp}
		case m == Objective:
			runs[i] = stats.Run{Spent: float64(row.loss()), Fate: stats.Answered}
		case !m.IsEffort() || row.Answered():
			runs[i].Fate = stats.Answered
		case row.CutOff():
			runs[i].Fate = stats.CutOff
		default:
			runs[i].Fate = stats.GaveUp
		}
	}
	return runs
}
