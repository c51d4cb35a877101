package backjump

import (
	"cmp"
	"maps"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/modeltest"
)

type levels map[int]bool

// A twin is the textbook form of every search here: recursive, with copied
// domains, and with a set of levels to blame for each domain's losses.
type twin struct {
	Settings
	rule       string
	m          *csp.Model
	neighbours [][]int
	path       []int
	values     []int
	conflicts  []levels
	calls      int64
	solution   []int
	// deadEnds holds the conflict set of each, in ascending order.
	deadEnds [][]int
}

type twinState struct {
	domains [][]int
	blame   []levels
}

func runTwin(m *csp.Model, rule string, settings Settings) *twin {
	vars := len(m.Variables)
	t := &twin{Settings: settings, rule: rule, m: m, values: make([]int, vars), conflicts: make([]levels, vars)}
	state := twinState{modeltest.Domains(m), make([]levels, vars)}
	for v := range vars {
		t.neighbours = append(t.neighbours, modeltest.Neighbours(m, v))
	}
	var queue [][2]int
	for v := 0; v < vars && t.Lookahead == ArcConsistency; v++ {
		queue = t.pushInto(queue, v, root)
	}
	if t.revise(state, queue) == root {
		t.search(state)
	}
	return t
}

func (t *twin) toCome(v int) []int {
	return slices.DeleteFunc(slices.Clone(t.neighbours[v]), func(w int) bool { return slices.Contains(t.path, w) })
}

func (t *twin) pushInto(queue [][2]int, v, except int) [][2]int {
	for _, w := range t.toCome(v) {
		if arc := [2]int{w, v}; w != except && !slices.Contains(queue, arc) {
			queue = append(queue, arc)
		}
	}
	return queue
}

// revise returns the variable that it empties, or root.
func (t *twin) revise(s twinState, queue [][2]int) (emptied int) {
	for len(queue) > 0 {
		x, y := queue[0][0], queue[0][1]
		queue = queue[1:]
		kept := modeltest.Supported(t.m, s.domains, x, y)
		if len(kept) == len(s.domains[x]) {
			continue
		}
		blame := levels{}
		maps.Copy(blame, s.blame[x])
		maps.Copy(blame, s.blame[y])
		if s.domains[x], s.blame[x] = kept, blame; len(kept) == 0 {
			return x
		}
		if t.Lookahead == ArcConsistency {
			queue = t.pushInto(queue, x, y)
		}
	}
	return root
}

func (t *twin) nextVariable(s twinState) int {
	var open []int
	for v := range s.domains {
		if !slices.Contains(t.path, v) {
			open = append(open, v)
		}
	}
	return slices.MinFunc(open, func(v, w int) int {
		size, degree := len(s.domains[v])-len(s.domains[w]), len(t.toCome(w))-len(t.toCome(v))
		return [...]int{InOrder: 0, SmallestDomain: size, LargestDegree: degree, SmallestThenDegree: cmp.Or(size, degree)}[t.Variables]
	})
}

func (t *twin) orderedValues(s twinState, v int) []int {
	rulesOut := func(a int) (count int) {
		for _, w := range t.toCome(v) {
			for _, b := range s.domains[w] {
				if _, fit := modeltest.Pair(t.m, v, a, w, b); !fit {
					count++
				}
			}
		}
		return count
	}
	values := slices.Clone(s.domains[v])
	if t.Values == Descending {
		slices.Reverse(values)
	}
	if t.Values == LeastConstraining {
		slices.SortStableFunc(values, func(a, b int) int { return rulesOut(a) - rulesOut(b) })
	}
	return values
}

// try returns the state after the latest variable has taken its value, or who is to blame.
func (t *twin) try(s twinState) (_ twinState, culprits levels) {
	level := len(t.path) - 1
	v := t.path[level]
	for earlier, w := range t.path[:level] {
		if _, fit := modeltest.Pair(t.m, v, t.values[v], w, t.values[w]); !fit {
			return s, levels{earlier: true}
		}
	}
	if t.Lookahead == NoLookahead || t.Lookahead == ArcConsistency && len(s.domains[v]) == 1 {
		return s, nil
	}
	s = twinState{slices.Clone(s.domains), slices.Clone(s.blame)}
	s.domains[v], s.blame[v] = []int{t.values[v]}, levels{level: true}
	if emptied := t.revise(s, t.pushInto(nil, v, root)); emptied != root {
		return s, s.blame[emptied]
	}
	return s, nil
}

func (t *twin) search(s twinState) (back int) {
	level, v := len(t.path), t.nextVariable(s)
	t.calls++
	t.path = append(t.path, v)
	defer func() { t.path = t.path[:level] }()
	conflicts, descended := levels{}, false
	t.conflicts[level] = conflicts
	maps.Copy(conflicts, s.blame[v])
	for _, t.values[v] = range t.orderedValues(s, v) {
		next, culprits := t.try(s)
		if maps.Copy(conflicts, culprits); culprits != nil {
			continue
		}
		if level == len(t.values)-1 {
			t.solution = slices.Clone(t.values)
			return root
		}
		if back = t.search(next); back < level {
			return back
		}
		descended = true
	}
	delete(conflicts, level)
	set := slices.Sorted(maps.Keys(conflicts))
	t.deadEnds = append(t.deadEnds, set)
	if t.rule == "bt" || t.rule == "bj" && descended {
		return level - 1
	}
	if back = slices.Max(append(set, root)); back != root {
		maps.Copy(t.conflicts[back], conflicts)
	}
	return back
}
