package naming

import (
	"slices"
	"strings"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/syntax"
)

// A place is where a variable comes in the array that it is named after.
type place struct {
	array *syntax.Array
	index int
}

// element names an entry as its author would: "a[i]", "q[i,3]". MiniZinc passes
// only a flat list from 1, so that is looked for in the named arrays.
func (n *Names) element(c csp.Element) string {
	index := func(first int) string { return n.subscript(c.Index, first-c.First) }
	open := slices.IndexFunc(c.Array, func(v int) bool { return !n.model.Fixed(v) })
	if open < 0 || n.places[n.model.Find(c.Array[open])].array == nil {
		return "[" + n.list(c.Array) + "][" + index(1) + "]"
	}
	at := n.places[n.model.Find(c.Array[open])]
	a, stride := at.array, 1
	for d, set := range slices.Backward(a.Indexes) {
		size := set.Max - set.Min + 1
		corner := at.index - open*stride
		if before := at.index/stride%size - open; before >= 0 && before+len(c.Array) <= size && n.lieAt(c.Array, a.Vars[corner:], stride) {
			indexes := indexesOf(a, corner)
			indexes[d] = index(set.Min + before)
			return a.Name + "[" + strings.Join(indexes, ",") + "]"
		}
		stride *= size
	}
	if len(c.Array) == len(a.Vars) && n.lieAt(c.Array, a.Vars, 1) {
		return "array1d(" + a.Name + ")[" + index(1) + "]"
	}
	return "[" + n.list(c.Array) + "][" + index(1) + "]"
}

// subscript names an index plus a number, without the brackets that it does not need there.
func (n *Names) subscript(v, number int) string {
	text := n.Var(v)
	if number == 0 && strings.HasPrefix(text, "(") {
		return text[1 : len(text)-1]
	}
	return plus(text, int64(number))
}

// lieAt reports whether some variables are the cells at equal distances.
func (n *Names) lieAt(vars, cells []int, stride int) bool {
	for i, v := range vars {
		if !n.model.Interchangeable(v, cells[i*stride]) {
			return false
		}
	}
	return true
}
