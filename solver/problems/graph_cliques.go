package problems

import (
	"cmp"
	"slices"
)

// cliqueStarts is how many vertices largeClique starts from.
const cliqueStarts = 200

// byDegree sorts some vertices in place, those with the most neighbours first.
func byDegree(neighbours [][]int, vertices []int) []int {
	slices.SortStableFunc(vertices, func(a, b int) int { return cmp.Compare(len(neighbours[b]), len(neighbours[a])) })
	return vertices
}

// greedyColours returns a number of colours that is enough: that which is used
// when each vertex in turn takes the first colour left to it.
func greedyColours(neighbours [][]int) int {
	colours := make([]int, len(neighbours))
	for _, v := range byDegree(neighbours, sequence(0, 1, len(neighbours))) {
		taken := make([]bool, len(neighbours[v])+2)
		for _, u := range neighbours[v] {
			if colours[u] < len(taken) {
				taken[colours[u]] = true
			}
		}
		colours[v] = 1 + slices.Index(taken[1:], false)
	}
	return slices.Max(colours)
}

// grow adds to a clique the first of some candidates, which are joined to all of
// it, for as long as there are any.
func grow(neighbours [][]int, clique, candidates []int) []int {
	for len(candidates) > 0 {
		v := candidates[0]
		clique = append(clique, v)
		candidates = slices.DeleteFunc(candidates, func(u int) bool { return !joined(neighbours, v, u) })
	}
	return clique
}

func joined(neighbours [][]int, a, b int) bool {
	_, found := slices.BinarySearch(neighbours[a], b)
	return found
}

// common lists the neighbours that two vertices share, in ascending order. It goes
// through the shorter list, or a hub's would be read once for each of its edges.
func common(neighbours [][]int, a, b int) []int {
	if len(neighbours[a]) > len(neighbours[b]) {
		a, b = b, a
	}
	return slices.DeleteFunc(slices.Clone(neighbours[a]), func(v int) bool { return !joined(neighbours, b, v) })
}

// largeClique returns the largest of the cliques that grow greedily from the
// vertices of highest degree.
func largeClique(neighbours [][]int) (largest []int) {
	order := byDegree(neighbours, sequence(0, 1, len(neighbours)))
	for _, v := range order[:min(len(order), cliqueStarts)] {
		candidates := byDegree(neighbours, slices.Clone(neighbours[v]))
		if clique := grow(neighbours, []int{v}, candidates); len(clique) > len(largest) {
			largest = clique
		}
	}
	return largest
}

// cliqueCover divides the edges among cliques. An all-different on a clique prunes
// more than its edges would one by one, and takes less room.
func cliqueCover(neighbours [][]int) (cliques [][]int) {
	left := make([][]int, len(neighbours))
	for v, list := range neighbours {
		left[v] = slices.Clone(list)
	}
	for v := range left {
		for len(left[v]) > 0 {
			u := left[v][0]
			clique := grow(left, []int{v, u}, common(left, v, u))
			cliques = append(cliques, clique)
			for _, member := range clique {
				left[member] = without(left[member], clique)
			}
		}
	}
	return cliques
}

// without removes some vertices from an ascending list.
func without(list, vertices []int) []int {
	for _, v := range vertices {
		switch i, found := slices.BinarySearch(list, v); {
		case found && i == 0: // the usual place, and a hub's list is too long to shift each time
			list = list[1:]
		case found:
			list = slices.Delete(list, i, i+1)
		}
	}
	return list
}
