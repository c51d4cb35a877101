package modeltest

import (
	"math/rand/v2"

	"fixpoint/solver/csp"
)

// Phases draws search annotations, which may repeat a variable or leave it out.
func Phases(seed uint64, vars int) []csp.Phase {
	r := rand.New(rand.NewPCG(seed, 9))
	phases := make([]csp.Phase, 1+r.IntN(3))
	for i := range phases {
		phases[i].Variable, phases[i].Value = csp.VariableChoice(r.IntN(int(csp.DomWDeg)+1)), csp.ValueChoice(r.IntN(int(csp.ExceptGreatest)+1))
		for range r.IntN(vars + 1) {
			phases[i].Vars = append(phases[i].Vars, r.IntN(vars))
		}
	}
	return phases
}
