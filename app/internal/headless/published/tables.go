package published

import (
	"slices"
	"strings"
	"time"

	"fixpoint/solver/experiment"
	"fixpoint/solver/problems"
)

func localSearch() Experiment {
	e := Experiment{Name: "local-search", Seeds: "1-50", Timeout: time.Minute, Table: Table{
		Title:  "Local search on empty Sudoku grids",
		Source: "Lambert, Monfroy and Saubion, A Generic Framework for Local Search: Application to the Sudoku Problem, Table 1",
		Note: "The paper averages 2,000 runs, and 500 at 36×36. It gives neither its share of random moves " +
			"nor its rule for ties, which Fixpoint breaks at random. Its times are those of its authors' machine and program, " +
			"and ours depend on this machine and on how many runs share it.",
	}}
	strategies := []string{"tabu", "random-walk", "descent-tabu", "descent-random-walk"}
	for _, row := range []struct {
		spec                       string
		moves, seconds, deviations [4]float64
	}{
		{"sudoku:16", [4]float64{405, 443, 534, 544}, [4]float64{3.14, 3.92, 2.34, 2.41}, [4]float64{1.28, 1.47, 1.42, 1.11}},
		{"sudoku:25", [4]float64{3240, 2318, 3666, 2581}, [4]float64{115.08, 105.22, 111.81, 82.94}, [4]float64{52.3, 49.3, 55.04, 36.99}},
		{"sudoku:36", [4]float64{22333, 13975, 20878, 14908}, [4]float64{3289.8, 2495, 2948, 2455}, [4]float64{1347.4, 1099, 1476, 1092}},
	} {
		for i, strategy := range strategies {
			e.Figures = append(e.Figures,
				Figure{row.spec, strategy, Moves, row.moves[i]},
				Figure{row.spec, strategy, Seconds, row.seconds[i]},
				Figure{row.spec, strategy, SecondsDeviation, row.deviations[i]})
		}
	}
	return e
}

func hybridization() Experiment {
	const split, hybrid, tabu = "propagate-split-2004", "hybrid-2004", "tabu"
	once := func(k experiment.Key) bool {
		return k.Strategy == split || k.Strategy == hybrid+violated && k.Instance == "queens:24"
	}
	e := Experiment{Name: "hybridization", Seeds: "1-50", Timeout: time.Minute, once: once, Table: Table{
		Title:  "Propagation, local search and their hybrid",
		Source: "Monfroy, Saubion and Lambert, On Hybridization of Local Search and Constraint Propagation, Table 1",
		Note: "The paper averages 50 runs. It does not print its models, and the marathon and the schedule here " +
			"are Fixpoint's own, so compare the trend and not the digits. Each walk is run with Fixpoint's cost, and as " +
			"“-violated” with the paper's, the number of broken constraints. Our queens have only three constraints, " +
			"which leaves that hybrid blind, so it gets one seed there.",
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
		e.Figures = append(e.Figures, Figure{row.spec, split, Nodes, row.splitNodes})
		for _, cost := range []string{"", violated} {
			e.Figures = append(e.Figures,
				Figure{row.spec, hybrid + cost, Nodes, row.hybridNodes},
				Figure{row.spec, hybrid + cost, Moves, row.hybridMoves},
				Figure{row.spec, tabu + cost, Success, row.tabuSuccess},
				Figure{row.spec, tabu + cost, MovesWhenSolved, row.tabuMoves})
		}
	}
	return e
}

func backjumping() Experiment {
	return Experiment{
		Name: "backjumping", Seeds: "1", Timeout: time.Minute, NeedsFile: true,
		once: func(k experiment.Key) bool {
			return slices.Contains([]string{"bt", "bj", "cbj"}, strings.TrimPrefix(k.Strategy, "ac3-"))
		},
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
