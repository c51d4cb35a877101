package modeltest

import (
	"math/rand/v2"
	"slices"

	"fixpoint/solver/csp"
)

// Binary returns a model of binary constraints near the edge of having solutions,
// so that a search meets many dead ends. Some pairs have several constraints.
func Binary(seed uint64, vars, size int) *csp.Model {
	r := rand.New(rand.NewPCG(seed, 3))
	m := &csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(vars, 0, size-1)}}
	for range vars + r.IntN(vars+1) {
		var c csp.Constraint
		switch s := r.Perm(vars); r.IntN(4) {
		case 0:
			c = csp.AllDifferent{Vars: s[:2+r.IntN(2)]}
		case 1:
			c = csp.AllDifferent{Vars: s[:2], Offsets: []int{0, r.IntN(3) - 1}}
		default:
			pairs := forbidden{x: s[0], y: s[1]}
			for range size * size / 3 {
				pairs.pairs = append(pairs.pairs, [2]int{r.IntN(size), r.IntN(size)})
			}
			c = pairs
		}
		m.Constraints = append(m.Constraints, c)
	}
	return m
}

type forbidden struct {
	x, y  int
	pairs [][2]int
}

func (forbidden) String() string { return "some forbidden pairs" }
func (c forbidden) Scope() []int { return []int{c.x, c.y} }

func (c forbidden) Cost(values []int) int64 {
	if slices.Contains(c.pairs, [2]int{values[c.x], values[c.y]}) {
		return 1
	}
	return 0
}

// Pair reports whether two variables share a constraint, and whether two of their
// values fit all that they share. It takes an all-different as pairwise not-equals.
func Pair(m *csp.Model, x, a, y, b int) (linked, fit bool) {
	values := make([]int, len(m.Variables))
	values[x], values[y], fit = a, b, true
	for _, c := range m.Constraints {
		i, j := slices.Index(c.Scope(), x), slices.Index(c.Scope(), y)
		if i < 0 || j < 0 || x == y {
			continue
		}
		if all, pairwise := c.(csp.AllDifferent); pairwise {
			linked, fit = true, fit && a+all.Offset(i) != b+all.Offset(j)
		} else {
			linked, fit = true, fit && c.Cost(values) == 0
		}
	}
	return linked, fit
}

// Supported returns the values of x that have a partner among those of y.
func Supported(m *csp.Model, domains [][]int, x, y int) []int {
	return slices.DeleteFunc(slices.Clone(domains[x]), func(a int) bool {
		return !slices.ContainsFunc(domains[y], func(b int) bool {
			_, fit := Pair(m, x, a, y, b)
			return fit
		})
	})
}

// Neighbours lists the variables that share a constraint with x, in ascending order.
func Neighbours(m *csp.Model, x int) (neighbours []int) {
	for y := range m.Variables {
		if linked, _ := Pair(m, x, 0, y, 0); linked {
			neighbours = append(neighbours, y)
		}
	}
	return neighbours
}

// Domains lists the values that a model allows each variable.
func Domains(m *csp.Model) [][]int {
	domains := make([][]int, len(m.Variables))
	for v := range domains {
		domains[v] = slices.DeleteFunc(declared(m, v), func(value int) bool { return !Allows(m, v, value) })
	}
	return domains
}
