package published

import (
	"slices"
	"time"

	"fixpoint/solver/experiment"
	"fixpoint/solver/problems"
)

func localSearch() Experiment {
	e := Experiment{Name: "local-search", Seeds: "1-50", Timeout: time.Minute, Table: Table{
		Title:  "Local search on empty Sudoku grids",
		Source: "Lambert, Monfroy and Saubion, A Generic Framework for Local Search: Application to the Sudoku Problem, Table 1",
		Note: "The paper averages 2,000 runs, and 500 at 36×36. It gives neither its share of random moves " +
			"nor its rule for ties, which Fixpoint breaks at random.",
	}}
	strategies := []string{"tabu", "random-walk", "descent-tabu", "descent-random-walk"}
	for _, row := range []struct {
		spec  string
		moves [4]float64
	}{
		{"sudoku:16", [4]float64{405, 443, 534, 544}},
		{"sudoku:25", [4]float64{3240, 2318, 3666, 2581}},
		{"sudoku:36", [4]float64{22333, 13975, 20878, 14908}},
	} {
		for i, strategy := range strategies {
			e.Figures = append(e.Figures, Figure{row.spec, strategy, Moves, row.moves[i]})
		}
	}
	return e
}

func hybridization() Experiment {
	const split, hybrid, tabu = "propagate-split-2004", "hybrid-2004", "tabu"
	e := Experiment{Name: "hybridization", Seeds: "1-50", Timeout: time.Minute, unseeded: []string{split}, Table: Table{
		Title:  "Propagation, local search and their hybrid",
		Source: "Monfroy, Saubion and Lambert, On Hybridization of Local Search and Constraint Propagation, Table 1",
		Note: "The paper averages 50 runs. It does not print its models, and the marathon and the schedule here " +
			"are Fixpoint's own, so compare the trend and not the digits.",
	}}
	for _, row := range []struct {
		spec                                                         string
		splitNodes, hybridNodes, hybridMoves, tabuSuccess, tabuMoves float64
	}{
		{"sum:SEND+MORE=MONEY", 10, 5.4, 375.2, 0.44, 59294},
		{"marathon", 8, 1, 11.5, 1, 18},
		{"schedule", 31, 1, 2.5, 0.08, 4726},
		{"queens:24", 3329800, 1.2, 62.8, 1, 201.7},
		{"magic:4", 39, 13.5, 743, 1, 3423},
		{"langford:2x4", 4, 1.6, 95, 1, 601},
	} {
		e.Figures = append(e.Figures,
			Figure{row.spec, split, Nodes, row.splitNodes},
			Figure{row.spec, hybrid, Nodes, row.hybridNodes},
			Figure{row.spec, hybrid, Moves, row.hybridMoves},
			Figure{row.spec, tabu, Success, row.tabuSuccess},
			Figure{row.spec, tabu, MovesWhenSolved, row.tabuMoves})
	}
	return e
}

func backjumping() Experiment {
	return Experiment{
		Name: "backjumping", Seeds: "1", Timeout: time.Minute, NeedsFile: true,
		unseeded: []string{"bt", "bj", "cbj", "ac3-bt", "ac3-bj", "ac3-cbj"},
		Table: Table{
			Title:  "Backtracking and backjumping on 9×9 puzzles",
			Source: "Elíasson and Titze, The CSP Sudoku, Tables 1 and 2",
			Note: "The report's puzzles are not part of Fixpoint. They come with their node counts from a file: " +
				"a tab-separated table with a column for the puzzle and one for each strategy.",
		},
	}
}

// specs returns the problems that figures name.
func specs(figures []Figure) (instances []experiment.Instance, err error) {
	for _, f := range figures {
		if slices.ContainsFunc(instances, func(i experiment.Instance) bool { return i.Name == f.Instance }) {
			continue
		}
		problem, err := problems.Parse(f.Instance)
		if err != nil {
			return nil, err
		}
		instances = append(instances, experiment.Instance{Name: f.Instance, Problem: problem})
	}
	return instances, nil
}
