package experiment

import (
	"math"

	"fixpoint/solver/experiment/internal/stats"
)

// A Measure is a way to count the effort of a run, or to judge its outcome.
type Measure string

// The measures. All but BestCost are efforts, and are fields of solver.Stats.
const (
	Moves       Measure = "moves"
	Nodes       Measure = "nodes"
	Seconds     Measure = "seconds"
	Evaluations Measure = "evaluations"
	Work        Measure = "work"
	// BestCost is how near a run came, and 0 for one with an answer.
	BestCost Measure = "best_cost"
)

// Measures lists the efforts.
func Measures() []Measure { return []Measure{Moves, Nodes, Seconds, Evaluations, Work} }

// Of returns a run's value, or NaN if its row does not record it.
func (m Measure) Of(r Row) float64 {
	switch {
	case m == BestCost && r.Answered():
		return 0
	case r.ofRelease1() && (m == Evaluations || m == Work || m == BestCost):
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
	default:
		return string(m)
	}
}

// runs gives the rows to the statistics. A best cost is never censored: it is what the limit allowed.
func (m Measure) runs(rows []Row) []stats.Run {
	runs := make([]stats.Run, len(rows))
	for i, row := range rows {
		switch runs[i].Spent = m.Of(row); {
		case m == BestCost || row.Answered():
			runs[i].Fate = stats.Answered
		case row.CutOff():
			runs[i].Fate = stats.CutOff
		default:
			runs[i].Fate = stats.GaveUp
		}
	}
	return runs
}
