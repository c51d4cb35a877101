package csptest

import (
	"math/big"
	"slices"

	"fixpoint/solver/csp"
)

// Each global constraint has its random models here, and then its naive definition.

func (d *draft) symbols(count, first, size int) []int {
	vars := make([]int, count)
	for i := range vars {
		vars[i] = d.symbol(first, size, first+d.IntN(size))
	}
	return vars
}

// symbol returns a variable with a witness and most of some consecutive values,
// and now and then one beyond them.
func (d *draft) symbol(first, size, witness int) int {
	if d.IntN(4) == 0 && d.repeating() {
		return d.IntN(len(d.witness))
	}
	values := []int{witness}
	for value := first - 1; value <= first+size; value++ {
		inside := value >= first && value < first+size
		if value != witness && (inside && d.IntN(size+1) < 3 || !inside && d.IntN(20) == 0) {
			values = append(values, value)
		}
	}
	return d.declare(values, witness)
}

func (d *draft) first() int { return pick(d.Rand, 0, 1, -3, 62, csp.MaxValue-9, 1-csp.MaxValue) }

func drawRegular(d *draft) csp.Regular {
	states, symbols := d.between(1, 4), d.between(2, 4)
	c := csp.Regular{Name: "the pattern", First: d.first(), Start: d.IntN(states)}
	c.Vars = d.symbols(d.between(0, 5), c.First, symbols)
	for state := range states {
		row := make([]int, symbols-d.IntN(8)/7)
		for i := range row {
			row[i] = d.between(-1, states-1)
		}
		if c.Next = append(c.Next, row); d.IntN(3) > 0 {
			c.Accepting = append(c.Accepting, state)
		}
	}
	return c
}

func regularHolds(c csp.Regular, x []int) bool {
	state := c.Start
	for _, v := range c.Vars {
		if state < 0 || x[v] < c.First || x[v] >= c.First+len(c.Next[state]) {
			return false
		}
		state = c.Next[state][x[v]-c.First]
	}
	return slices.Contains(c.Accepting, state)
}

func drawCircuit(partial bool) func(*draft) csp.Circuit {
	return func(d *draft) csp.Circuit {
		c := csp.Circuit{Name: "the tour", First: d.first(), Partial: partial}
		tour := d.Perm(pick(d.Rand, 0, 1, 2, 3, 4, 4, 5, 5, 5, 6, 6))
		for node := range tour {
			next := tour[(slices.Index(tour, node)+1)%len(tour)]
			c.Vars = append(c.Vars, d.symbol(c.First, len(tour), c.First+next))
		}
		return c
	}
}

func circuitHolds(c csp.Circuit, x []int) bool {
	var members []int
	for node, v := range c.Vars {
		if !c.Partial || x[v] != c.First+node {
			members = append(members, node)
		}
	}
	if len(members) == 0 {
		return true
	}
	var visited []int
	at := members[0]
	for range members {
		if !slices.Contains(members, at) || slices.Contains(visited, at) {
			return false
		}
		visited, at = append(visited, at), x[c.Vars[at]]-c.First
	}
	return at == members[0]
}

func drawInverse(d *draft) csp.Inverse {
	c := csp.Inverse{Name: "the pairing", FirstForward: d.first(), FirstBackward: d.first()}
	order := d.Perm(pick(d.Rand, 0, 1, 2, 3, 3, 3, 4))
	for _, j := range order {
		c.Forward = append(c.Forward, d.symbol(c.FirstBackward, len(order), c.FirstBackward+j))
	}
	if d.IntN(5) == 0 {
		c.Backward, c.FirstForward = c.Forward, c.FirstBackward
		return c
	}
	for j := range len(order) - d.IntN(20)/19 {
		c.Backward = append(c.Backward, d.symbol(c.FirstForward, len(order), c.FirstForward+slices.Index(order, j)))
	}
	return c
}

func inverseHolds(c csp.Inverse, x []int) bool {
	undoes := func(from, to []int, firstFrom, firstTo int) bool {
		for i, v := range from {
			if j := x[v] - firstTo; j < 0 || j >= len(to) || x[to[j]] != firstFrom+i {
				return false
			}
		}
		return true
	}
	return undoes(c.Forward, c.Backward, c.FirstForward, c.FirstBackward) && undoes(c.Backward, c.Forward, c.FirstBackward, c.FirstForward)
}

func drawCount(d *draft) csp.Count {
	c := csp.Count{Name: "the count", Vars: d.variables(0, 4), Value: d.variable()}
	c.Result = d.around(tally(c.Vars, d.witness, d.witness[c.Value]), 1)
	return c
}

func tally(vars, x []int, value int) int {
	return len(slices.DeleteFunc(valuesOf(vars, x), func(other int) bool { return other != value }))
}

func countHolds(c csp.Count, x []int) bool { return tally(c.Vars, x, x[c.Value]) == x[c.Result] }

func drawCardinality(d *draft) csp.Cardinality {
	c := csp.Cardinality{Name: "the counts", Vars: d.variables(1, 3), Closed: d.IntN(3) == 0}
	for i := range d.between(0, 3) {
		value := d.witness[c.Vars[i%len(c.Vars)]]
		if d.IntN(3) == 0 {
			value = d.value(pick(d.Rand, c.Vars...))
		}
		c.Values, c.Counts = append(c.Values, value), append(c.Counts, d.around(tally(c.Vars, d.witness, value), 1))
	}
	return c
}

func cardinalityHolds(c csp.Cardinality, x []int) bool {
	for i, value := range c.Values {
		if tally(c.Vars, x, value) != x[c.Counts[i]] {
			return false
		}
	}
	return !c.Closed || !slices.ContainsFunc(c.Vars, func(v int) bool { return !slices.Contains(c.Values, x[v]) })
}

func drawLex(d *draft) csp.Lex {
	d.booleans = d.IntN(2) == 0
	n := d.between(0, 3)
	return csp.Lex{Name: "the order", Left: d.variables(n, n+d.IntN(5)/4), Right: d.variables(n, n+d.IntN(5)/4), Strict: d.IntN(2) == 0}
}

func lexHolds(c csp.Lex, x []int) bool {
	order := slices.Compare(valuesOf(c.Left, x), valuesOf(c.Right, x))
	return order < 0 || order == 0 && !c.Strict
}

// amount returns a duration, demand or capacity of a few units. One time in so
// many it is not a constant.
func (d *draft) amount(units, unit, rarity int) int {
	if d.IntN(rarity) == 0 {
		return d.around(units*unit, unit)
	}
	return d.declare([]int{clamp(units * unit)}, clamp(units*unit))
}

// tasks draws many with constant durations, or a few with any.
func (d *draft) tasks(many bool) (starts, durations []int, rarity int) {
	count, rarity := d.between(0, 3), 3
	if d.booleans = false; many {
		count, rarity = d.between(3, 4), 30
	}
	for range count {
		start := d.variable()
		if many {
			start = d.around(d.centre+d.stride*d.between(-3, 3), d.stride*pick(d.Rand, 1, 1, 2))
		}
		starts, durations = append(starts, start), append(durations, d.amount(pick(d.Rand, 0, 1, 1, 2, 2, 3, 3), d.stride, rarity))
	}
	return starts, durations, rarity
}

func drawCumulative(many bool) func(*draft) csp.Cumulative {
	return func(d *draft) csp.Cumulative {
		starts, durations, rarity := d.tasks(many)
		unit := pick(d.Rand, 1, 1, 1, csp.MaxValue/4)
		c := csp.Cumulative{Name: "the resource", Starts: starts, Durations: durations, Capacity: d.amount(d.between(2, 3), unit, rarity)}
		for range starts {
			c.Demands = append(c.Demands, d.amount(pick(d.Rand, 0, 1, 1, 2, 2, 2), unit, rarity+1))
		}
		return c
	}
}

func cumulativeHolds(c csp.Cumulative, x []int) bool {
	for _, v := range c.Starts {
		load := new(big.Int)
		for i, start := range c.Starts {
			if x[start] <= x[v] && x[v] < x[start]+x[c.Durations[i]] {
				load.Add(load, exact(x[c.Demands[i]]))
			}
		}
		if load.Cmp(exact(x[c.Capacity])) > 0 {
			return false
		}
	}
	return slices.Min(valuesOf(slices.Concat(c.Durations, c.Demands, []int{c.Capacity}), x)) >= 0
}

func drawDisjunctive(many bool) func(*draft) csp.Disjunctive {
	return func(d *draft) csp.Disjunctive {
		starts, durations, _ := d.tasks(many)
		return csp.Disjunctive{Name: "the machine", Starts: starts, Durations: durations, Strict: d.IntN(2) == 0}
	}
}

func disjunctiveHolds(c csp.Disjunctive, x []int) bool {
	starts, durations := valuesOf(c.Starts, x), valuesOf(c.Durations, x)
	for i := range starts {
		for j := range i {
			exempt := !c.Strict && (durations[i] == 0 || durations[j] == 0)
			if !exempt && starts[i]+durations[i] > starts[j] && starts[j]+durations[j] > starts[i] {
				return false
			}
		}
	}
	return !slices.ContainsFunc(durations, func(duration int) bool { return duration < 0 })
}
