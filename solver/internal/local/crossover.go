package local

import (
	"fmt"
	"slices"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// A gene is a set of variables that a child takes from one parent, which keeps
// the permutations true.
type gene struct {
	vars []int32
	// name is that of a whole permutation, if it has one.
	name string
}

// Crossover returns the function that opens a path from a child of two random
// members. Of the genes in which they differ, the child takes a random half from
// each. Its path begins with some mutations. It goes right after Selection.
func (p *Path) Crossover(mutations int) gi.Function { return &crossover{Path: p, mutations: mutations} }

type crossover struct {
	*Path
	mutations int
	// The latest child is a copy of the first parent, but for these genes of the second.
	first, second int
	taken         []gene
}

func (*crossover) Traits() gi.Traits { return RestartTraits("crossover") }

func (f *crossover) Apply(l *gi.Lane) gi.Change {
	pop := &f.population
	if !pop.breeding {
		return 0
	}
	f.first = l.Random.IntN(pop.size)
	f.second = (f.first + 1 + l.Random.IntN(pop.size-1)) % pop.size
	child, other := slices.Clone(pop.members[f.first].values), pop.members[f.second].values
	genes := f.differingGenes(child, other)
	f.taken = nil
	for i, g := range genes {
		if wanted := len(genes)/2 - len(f.taken); l.Random.IntN(len(genes)-i) < wanted {
			f.taken = append(f.taken, g)
			for _, v := range g.vars {
				child[v] = other[v]
			}
		}
	}
	l.Step(1 + len(child)/2)
	change := f.reopen(l)
	f.start, f.startName, pop.breeding, pop.unmutated = child, "child", false, f.mutations
	return change
}

// differingGenes cuts up what two samples disagree on. A gene is a whole
// permutation, or a variable that is in none. Where there is only one
// permutation, a child could then only copy a parent, so its cycles are the genes.
func (p *Path) differingGenes(x, y []int) (genes []gene) {
	permutations := p.permutations()
	for i := range permutations {
		unit := &permutations[i].Unit
		if len(permutations) == 1 {
			genes = cycles(unit, x, y)
		} else if slices.ContainsFunc(unit.Vars, func(v int32) bool { return x[v] != y[v] }) {
			genes = append(genes, gene{unit.Vars, p.net.Constraints[unit.Constraint].String()})
		}
	}
	for v := range x {
		if x[v] != y[v] && p.permutationOf(v) == nil && !p.derived(v) {
			genes = append(genes, gene{vars: []int32{int32(v)}})
		}
	}
	return genes
}

// cycles returns the smallest sets of a permutation's variables that hold the
// same values in two samples, but in another order.
func cycles(unit *kernel.Unit, x, y []int) (genes []gene) {
	lowest, holders := unit.First-int(unit.Shifts[0]), make([]int32, unit.Size)
	for _, v := range unit.Vars {
		holders[x[v]-lowest] = v
	}
	seen := make([]bool, len(x))
	for _, v := range unit.Vars {
		var cycle []int32
		for ; !seen[v]; v = holders[y[v]-lowest] {
			seen[v], cycle = true, append(cycle, v)
		}
		if len(cycle) > 1 {
			genes = append(genes, gene{vars: cycle})
		}
	}
	return genes
}

func (f *crossover) Describe(l *gi.Lane) gi.Note {
	var note gi.Note
	var names []string
	for _, g := range f.taken {
		if g.name != "" {
			names = append(names, g.name)
		}
		for _, v := range g.vars {
			if note.Changed = append(note.Changed, int(v)); g.name == "" {
				names = append(names, l.Net.Name(int(v)))
			}
		}
	}
	members, first, second := f.population.members, f.first+1, f.second+1
	child := fmt.Sprintf("The child takes %s from member %d, and the rest from member %d.", gi.List(names), second, first)
	if len(names) == 0 {
		child = fmt.Sprintf("Their difference cannot be divided, so the child is a copy of member %d.", first)
	}
	note.Text = fmt.Sprintf("Cross member %d (cost %d) with member %d (cost %d). %s", first, members[f.first].cost, second, members[f.second].cost, child)
	return note
}

// Mutation returns the function that makes the first moves of a child's path,
// each to a random neighbour. It goes ahead of the neighbourhoods.
func (p *Path) Mutation() gi.Function { return &mutation{p} }

type mutation struct{ *Path }

func (*mutation) Traits() gi.Traits {
	return gi.Traits{Name: "mutation", Kind: gi.Move, WakesOn: gi.Moved}
}

func (f *mutation) Apply(l *gi.Lane) gi.Change {
	if f.population.unmutated == 0 || !f.WantsOffer() {
		return 0
	}
	n, found := f.drawNeighbour(l)
	if !found {
		f.population.unmutated = 0
		return 0
	}
	f.population.unmutated--
	f.offer.filter = everything
	l.Evaluations++
	return f.take(l, n)
}

func (f *mutation) Describe(*gi.Lane) gi.Note { return f.DescribeMove("Mutation") }
