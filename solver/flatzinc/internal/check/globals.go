package check

import (
	"math/big"
	"slices"
)

// AllDifferent holds if no value comes twice.
func AllDifferent(c Call) bool {
	values := c.values(0)
	slices.Sort(values)
	return len(slices.Compact(values)) == len(c.Array(0))
}

// Table holds if the values are one of the rows of a flattened matrix.
func Table(c Call) bool {
	values := c.values(0)
	for row := range slices.Chunk(c.Array(1), len(values)) {
		if slices.Equal(row, values) {
			return true
		}
	}
	return false
}

// Regular holds if an automaton accepts the values, which run from 1 to S.
func Regular(c Call) bool { return accepts(c, 1, c.One(2)) }

// RegularSet is Regular for a range of values.
func RegularSet(c Call) bool { return accepts(c, c.Set(2).Range(0).Min, c.Set(2).Range(0).Max) }

// accepts runs an automaton whose states count from 1, and in which 0 rejects.
func accepts(c Call, first, last int) bool {
	state := c.One(4)
	for _, value := range c.values(0) {
		if state == 0 || value < first || value > last {
			return false
		}
		state = c.Array(3)[(state-1)*(last-first+1)+value-first]
	}
	return state != 0 && c.Set(5).Has(state)
}

// Circuit holds if following the values visits every node in one cycle. As in
// MiniZinc, no node may follow itself, even if it is the only one.
func Circuit(c Call) bool { return oneCycle(c.values(0), c.One(1), false) }

// Subcircuit is Circuit among the nodes that do not follow themselves.
func Subcircuit(c Call) bool { return oneCycle(c.values(0), c.One(1), true) }

func oneCycle(next []int, first int, loopsAllowed bool) bool {
	var members []int
	for node := range next {
		switch next[node] -= first; {
		case next[node] < 0 || next[node] >= len(next):
			return false
		case next[node] != node:
			members = append(members, node)
		case !loopsAllowed:
			return false
		}
	}
	if len(members) == 0 {
		return true
	}
	steps := 1
	for node := next[members[0]]; node != members[0] && steps <= len(members); node = next[node] {
		steps++
	}
	return steps == len(members)
}

// Inverse holds if f[i] = j just when g[j] = i. The arrays' first indexes follow them.
func Inverse(c Call) bool {
	undoes := func(f []int, firstF int, g []int, firstG int) bool {
		for i, value := range f {
			if j := value - firstG; j < 0 || j >= len(g) || g[j] != firstF+i {
				return false
			}
		}
		return true
	}
	f, g := c.values(0), c.values(1)
	return undoes(f, c.One(2), g, c.One(3)) && undoes(g, c.One(3), f, c.One(2))
}

// Cumulative holds if the tasks that run at any time need no more than the
// capacity. Durations and demands cannot be negative.
func Cumulative(c Call) bool {
	starts, durations, demands := c.values(0), c.values(1), c.values(2)
	changes := map[int][]int{}
	var times []int
	for i, start := range starts {
		if durations[i] < 0 || demands[i] < 0 || c.Value(3) < 0 {
			return false
		}
		end := start + durations[i]
		changes[start] = append(changes[start], demands[i])
		changes[end] = append(changes[end], -demands[i])
		times = append(times, start, end)
	}
	slices.Sort(times)
	load, capacity := new(big.Int), big.NewInt(int64(c.Value(3)))
	for _, time := range slices.Compact(times) {
		for _, change := range changes[time] {
			load.Add(load, big.NewInt(int64(change)))
		}
		if load.Cmp(capacity) > 0 {
			return false
		}
	}
	return true
}

// Disjunctive holds if no two tasks overlap. Unless it is strict, a task that
// takes no time may lie within another.
func Disjunctive(strict bool) Func {
	return func(c Call) bool {
		s, d := c.values(0), c.values(1)
		for i := range s {
			if d[i] < 0 {
				return false
			}
			for j := range i {
				if s[i]+d[i] > s[j] && s[j]+d[j] > s[i] && (strict || d[i] > 0 && d[j] > 0) {
					return false
				}
			}
		}
		return true
	}
}

// Count is n against the number of xs that equal y.
func Count(holds Comparison) Func {
	return func(c Call) bool { return holds(c.Value(2), occurrences(c.values(0), c.Value(1))) }
}

// Cardinality holds if each value of the cover occurs as often as its count
// says. If it is closed, no other value occurs.
func Cardinality(closed bool) Func {
	return func(c Call) bool { return occursWithin(c, c.values(2), c.values(2), closed) }
}

// CardinalityBetween is Cardinality with a range for each count.
func CardinalityBetween(closed bool) Func {
	return func(c Call) bool { return occursWithin(c, c.Array(2), c.Array(3), closed) }
}

func occursWithin(c Call, least, most []int, closed bool) bool {
	counts, covered := map[int]int{}, map[int]bool{}
	for _, value := range c.values(0) {
		counts[value]++
	}
	for i, value := range c.Array(1) {
		if covered[value] = true; counts[value] < least[i] || counts[value] > most[i] {
			return false
		}
	}
	return !closed || !slices.ContainsFunc(c.values(0), func(value int) bool { return !covered[value] })
}

// Lex compares two arrays as a dictionary does words.
func Lex(holds Comparison) Func {
	return func(c Call) bool { return holds(slices.Compare(c.values(0), c.values(1)), 0) }
}
