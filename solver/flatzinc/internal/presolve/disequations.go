package presolve

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
	"fixpoint/solver/flatzinc/internal/syntax"
)

// gatherDisequations replaces those that form cliques by all-differents. That
// gives the search hidden singles, matchings and permutations.
func gatherDisequations(m *ir.Model) {
	edges, constraints := make([]edge, 0, len(m.Constraints)), make([]int32, 0, len(m.Constraints))
	for i, c := range m.Constraints {
		if x, y, offset, ok := difference(m, c, csp.NotEqual); ok {
			edges, constraints = append(edges, edge{int32(x), int32(y), int32(offset)}), append(constraints, int32(i))
		}
	}
	covered := findCliques(m.Vars(), edges, func(seed int, clique []arc) {
		vars, offsets := make([]int, len(clique)), make([]int, len(clique))
		for i, member := range clique {
			vars[i], offsets[i] = int(member.to), int(member.offset-clique[0].offset)
		}
		addGlobal(m, m.Constraints[constraints[seed]], newAllDifferent(vars, offsets))
	})
	for e, i := range constraints {
		if covered[e] {
			m.Constraints[i] = nil
		}
	}
}

// addGlobal adds a constraint that was found from another.
func addGlobal(m *ir.Model, from ir.Constraint, c csp.Constraint) {
	m.Add(&ir.Global{Origin: ir.Origin{Line: from.Source().Line, Defines: syntax.None}, Constraint: c})
}
