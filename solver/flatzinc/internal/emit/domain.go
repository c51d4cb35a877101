package emit

import (
	"fmt"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/syntax"
)

// A domain with gaps is listed if it has at most this many values, and so many
// more for each gap.
const listedValues, listedPerGap = 256, 16

// declare gives a variable a number, unless it has one.
func (e *emitter) declare(v int) {
	if e.number(v) != syntax.None {
		return
	}
	n, b, gaps := len(e.out.Variables), e.Bounds(v), e.Gaps(v)
	// Only a model that has failed can still lack bounds.
	b = csp.Interval{Min: max(b.Min, -csp.MaxValue), Max: min(b.Max, csp.MaxValue)}
	e.numbers[e.Find(v)] = int32(n + 1)
	e.origins = append(e.origins, int32(v))
	e.out.Variables, e.varNames = append(e.out.Variables, b), append(e.varNames, e.names.Subject(v))

	size := b.Max - b.Min + 1
	for _, gap := range gaps {
		size -= gap.Max - gap.Min + 1
	}
	switch singleGaps := size == b.Max-b.Min+1-len(gaps); {
	case len(gaps) == 0 || e.FailedAt != 0:
	case size <= listedValues+listedPerGap*len(gaps) && (!singleGaps || size <= listedPerGap*len(gaps)):
		e.out.Sparse = append(e.out.Sparse, csp.Listing{Var: n, Values: values(b, gaps, size)})
	default:
		e.excludeGaps(n, gaps)
	}
}

func values(b csp.Interval, gaps []csp.Interval, size int) []int {
	all := make([]int, 0, size)
	for value := b.Min; value <= b.Max; value++ {
		if len(gaps) > 0 && value == gaps[0].Min {
			value, gaps = gaps[0].Max+1, gaps[1:]
		}
		all = append(all, value)
	}
	return all
}

func (e *emitter) excludeGaps(v int, gaps []csp.Interval) {
	for _, gap := range gaps {
		if gap.Min == gap.Max {
			e.out.Excluded = append(e.out.Excluded, csp.Assignment{Var: v, Value: gap.Min})
		} else {
			name := fmt.Sprintf("%s ∉ %d..%d", e.varNames[v], gap.Min, gap.Max)
			e.add(csp.Clause{Name: name, Literals: []csp.Literal{csp.Le(v, gap.Min-1), csp.Ge(v, gap.Max+1)}})
		}
	}
}
