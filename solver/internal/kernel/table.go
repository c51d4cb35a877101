package kernel

// A table lists some items for each variable, in one array.
type table[T Membership | Subscription | Trigger | Share | int32] struct {
	starts []int32
	items  []T
}

// of returns nothing for a helper Boolean that is newer than the table.
func (t *table[T]) of(v int) []T {
	if v+1 >= len(t.starts) {
		return nil
	}
	return t.items[t.starts[v]:t.starts[v+1]]
}

// newTable runs fill twice: to count the items, and to place them.
func newTable[T Membership | Subscription | Trigger | Share | int32](vars int, fill func(add func(v int, item T))) table[T] {
	starts := make([]int32, vars+2)
	fill(func(v int, _ T) { starts[v+2]++ })
	for v := range vars {
		starts[v+2] += starts[v+1]
	}
	items := make([]T, starts[vars+1])
	fill(func(v int, item T) {
		items[starts[v+1]] = item
		starts[v+1]++
	})
	return table[T]{starts[:vars+1], items}
}
