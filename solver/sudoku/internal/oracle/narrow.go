package oracle

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"fixpoint/solver"
	"fixpoint/solver/sudoku/internal/subset"
)

// Suspects are givens that are proved to have no solution. Their slices are
// replaced, never changed, so a copy stays true.
type Suspects struct {
	// Givens has the other cells blank.
	Givens []int
	// Needed lists the cells without any one of which the rest have a solution.
	Needed []int
	// Proof is a method that refutes them: the weakest one known.
	Proof Method
	// Thinned says that the large steps are taken, and searches are to try the
	// rest one by one.
	Thinned bool
}

// Minimal reports whether every suspect is proved to be needed.
func (s Suspects) Minimal() bool { return len(s.open()) == 0 }

// open lists the suspects that are not known to be needed.
func (s Suspects) open() []int { return Cells(Without(s.Givens, s.Needed...)) }

// Refutation returns the weakest method that refutes some givens with no
// splitting, or Auto if the budget finds none.
func (o *Oracle) Refutation(givens []int) Method {
	for _, method := range propagations {
		if o.Solve(givens, method, Unlimited).Status == solver.Unsatisfiable {
			return method
		}
	}
	return Auto
}

// Narrow drops suspects until the rest are minimal or the budget is over, and
// tells shrunk of each smaller set. A given goes only by a proof that the rest
// have no solution, so it can stop at any point.
//
// Propagation comes first: it is cheap, and leaves the set whose contradiction
// is easiest to follow. Only a search can show that a given is needed.
func (o *Oracle) Narrow(s Suspects, shrunk func(Suspects)) Suspects {
	n := narrowing{o, s, shrunk, rand.New(rand.NewPCG(o.Budget.Seed, 0))}
	if !n.Thinned {
		n.byPropagation()
	}
	if !n.Thinned {
		n.trim(Auto)
	}
	InRounds(o.Budget, n.open(), func(_ []int, work int64) []int {
		if n.Thinned {
			n.pass(1, Auto, work)
		} else {
			n.inBatches(Auto, work)
		}
		return n.open()
	})
	return n.Suspects
}

// fewSuspects, as in most 9×9s, are soonest tried one by one.
const fewSuspects = 32

type narrowing struct {
	oracle *Oracle
	Suspects
	shrunk func(Suspects)
	random *rand.Rand
}

// byPropagation drops the suspects that take no splitting to rule out.
func (n *narrowing) byPropagation() {
	if n.Proof == Auto {
		n.Proof = n.oracle.Refutation(n.Givens)
	}
	if first := slices.Index(propagations, n.Proof); first >= 0 {
		for _, method := range propagations[first:] {
			n.trim(method)
			if n.inBatches(method, Unlimited); len(n.open()) <= fewSuspects {
				break
			}
		}
		n.Thinned = !n.oracle.Budget.Over()
	}
}

func (n *narrowing) inBatches(method Method, work int64) {
	if len(n.open()) <= fewSuspects {
		n.pass(1, method, work)
		return
	}
	for size := range subset.BatchSizes(func() int { return len(n.open()) }) {
		n.pass(size, method, work)
	}
}

// trimMisses is how many proofs in a row may fail to use fewer suspects.
const trimMisses = 12

// trim keeps only the suspects that one proof uses: the fewest of several.
// Each proof is offered first those that the others used most, and so comes
// upon the fault sooner. It leaves about half of the budget.
func (n *narrowing) trim(method Method) {
	budget := n.oracle.Budget
	q, cells := question{givens: n.Givens, method: method, work: budget.Left() / 4}, Cells(n.Givens)
	until := budget.Left() / 2
	uses := make([]float64, len(n.Givens))
	for misses := 0; len(n.open()) > fewSuspects && misses < trimMisses && budget.Left() > until; misses++ {
		for _, cell := range cells {
			uses[cell] = uses[cell]*0.8 + n.random.Float64()
		}
		slices.SortFunc(cells, func(a, b int) int { return cmp.Or(cmp.Compare(uses[b], uses[a]), a-b) })
		core := n.oracle.core(q, cells)
		if !core.Proved {
			return
		}
		for _, cell := range core.Vars {
			uses[cell] += 0.5
		}
		if len(core.Vars) < len(Cells(n.Givens)) {
			n.accept(Only(q.givens, core.Vars...), method)
			misses = -1
		}
	}
}

// pass offers each open suspect once, in batches of a size.
func (n *narrowing) pass(size int, method Method, work int64) {
	for queue := n.open(); len(queue) > 0 && !n.oracle.Budget.Over(); {
		batch := queue[:min(size, len(queue))]
		queue = queue[len(batch):]
		switch status := n.oracle.Solve(Without(n.Givens, batch...), method, work).Status; {
		case status == solver.Unsatisfiable:
			n.accept(Without(n.Givens, batch...), method)
		case status == solver.Solved && len(batch) == 1:
			// Any smaller set has this solution too, so the given stays needed.
			n.Needed = append(slices.Clip(n.Needed), batch[0])
		}
	}
}

// accept makes fewer givens, which a method refutes, the suspects.
func (n *narrowing) accept(givens []int, proof Method) {
	n.Givens, n.Proof = givens, proof
	n.shrunk(n.Suspects)
}
