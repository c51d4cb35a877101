package problems

import (
	"fmt"
	"slices"

	"fixpoint/internal/words"
	"fixpoint/solver/csp"
)

// A Graph asks for a colour for each vertex, from 1, such that no edge joins two
// of one colour. Variable v is the colour of vertex v. If the number of colours is
// to be minimised, one more variable holds it.
type Graph struct {
	Vertices int
	// Edges number the vertices from 0.
	Edges [][2]int
	// Colours is how many may be used, or 0 for as few as can be.
	Colours int
}

// Title names the problem for people.
func (g Graph) Title() string {
	vertices, colours := fmt.Sprintf("%d vertices", g.Vertices), words.Count(g.Colours, "colour")
	if g.Vertices == 1 {
		vertices = "1 vertex"
	}
	if g.Colours == 0 {
		colours = "the fewest colours"
	}
	return fmt.Sprintf("Colour %s with %s", vertices, colours)
}

// Model implements solver.Problem.
func (g Graph) Model() (*csp.Model, error) {
	if err := g.validate(); err != nil {
		return nil, err
	}
	neighbours := g.neighbours()
	colours := greedyColours(neighbours)
	if g.Colours > 0 {
		colours = g.Colours
	}
	rules := &csp.Rules{Variables: csp.Uniform(g.Vertices, 1, colours), VarName: g.varName}
	for _, clique := range cliqueCover(neighbours) {
		rules.Constraints = append(rules.Constraints, csp.AllDifferent{Name: cliqueName(clique), Vars: clique})
	}
	model := &csp.Model{Rules: rules}
	if g.Colours == 0 {
		g.minimise(model, largeClique(neighbours), colours)
	}
	return model, nil
}

// minimise adds the objective. Colours are interchangeable, so those of one clique
// can be fixed, which spares the proof all their permutations.
func (g Graph) minimise(model *csp.Model, clique []int, most int) {
	model.Variables = append(model.Variables, csp.Interval{Min: len(clique), Max: most})
	model.Objective = &csp.Objective{Var: g.Vertices}
	model.Definitions = []csp.Definition{{Var: g.Vertices, Constraint: len(model.Constraints)}}
	model.Constraints = append(model.Constraints, csp.Maximum{Name: "the number of colours", Vars: sequence(0, 1, g.Vertices), Result: g.Vertices})
	for i, v := range clique {
		model.Givens = append(model.Givens, csp.Assignment{Var: v, Value: i + 1})
	}
}

func (g Graph) varName(v int) string {
	if v == g.Vertices {
		return "colours"
	}
	return fmt.Sprint("v", v+1)
}

func cliqueName(clique []int) string {
	if len(clique) == 2 {
		return fmt.Sprintf("the edge v%d–v%d", clique[0]+1, clique[1]+1)
	}
	return fmt.Sprintf("the clique of v%d, v%d and %d more", clique[0]+1, clique[1]+1, len(clique)-2)
}

func (g Graph) validate() error {
	if err := within("the number of vertices", g.Vertices, 1, maxVertices); err != nil {
		return err
	}
	if g.Colours != 0 {
		if err := within("the number of colours", g.Colours, 1, maxVertices); err != nil {
			return err
		}
	}
	for _, edge := range g.Edges {
		if err := g.validateEdge(edge); err != nil {
			return err
		}
	}
	return nil
}

func (g Graph) validateEdge(edge [2]int) error {
	for _, v := range edge {
		if v < 0 || v >= g.Vertices {
			return fmt.Errorf("there is no vertex %d: they run from 1 to %d", v+1, g.Vertices)
		}
	}
	if edge[0] == edge[1] {
		return fmt.Errorf("an edge joins vertex %d to itself", edge[0]+1)
	}
	return nil
}

// neighbours lists those of each vertex, once and in ascending order.
func (g Graph) neighbours() [][]int {
	neighbours := make([][]int, g.Vertices)
	for _, edge := range g.Edges {
		a, b := edge[0], edge[1]
		neighbours[a], neighbours[b] = append(neighbours[a], b), append(neighbours[b], a)
	}
	for v, list := range neighbours {
		slices.Sort(list)
		neighbours[v] = slices.Compact(list)
	}
	return neighbours
}

// Solves implements solver.Problem.
func (g Graph) Solves(values []int) bool {
	variables, most := g.Vertices, g.Colours
	if g.Colours == 0 {
		variables++
	}
	if g.Vertices < 1 || len(values) != variables {
		return false
	}
	colours := values[:g.Vertices]
	if g.Colours == 0 {
		if most = values[g.Vertices]; most != slices.Max(colours) {
			return false
		}
	}
	clash := func(edge [2]int) bool { return colours[edge[0]] == colours[edge[1]] }
	return slices.Min(colours) >= 1 && slices.Max(colours) <= most && !slices.ContainsFunc(g.Edges, clash)
}
