package bounds

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
)

// Intervals learn nothing from x < y < x, or from x = 2y = 2z + 1, while the
// variables have no bounds. Eliminating the variables one by one does: equations
// by Euclid's algorithm, and inequalities by Fourier and Motzkin's. That takes
// exponential time, so it is tried only on a system as small as these.
const maxColumns, maxRows, maxDerivedRows = 32, 128, 1 << 10

// A row has a weight for each variable, and last a constant.
type row []int64

// A system says that each row of equations adds up to 0, and each of inequalities to at most 0.
type system struct {
	columns                 int
	equations, inequalities []row
}

// unboundedSums returns the sums that must hold and have a variable without
// bounds, and their variables. It returns none if there are too many.
func (n *network) unboundedSums(b box) (sums []*ir.Linear, vars []int) {
	lacksBounds := func(v int) bool { return v >= 0 && unbounded(b[v]) }
	for i, c := range n.constraints {
		l := impliedSum(c, b, -1-i)
		if l == nil || !slices.ContainsFunc(l.Vars, lacksBounds) {
			continue
		}
		sums, vars = append(sums, l), slices.Compact(slices.Sorted(slices.Values(append(vars, l.Vars...))))
		if len(sums) > maxRows || len(vars) > maxColumns {
			return nil, nil
		}
	}
	return sums, vars
}

// impliedSum returns an equation or inequality that follows from a constraint, or
// nil. A remainder needs a variable for its quotient, which has a negative number.
func impliedSum(c ir.Constraint, b box, quotient int) *ir.Linear {
	switch c := c.(type) {
	case *ir.Linear:
		if c.Mode == ir.Always && c.Relation != csp.NotEqual {
			return c
		}
	case *ir.Global:
		if a, ok := c.Constraint.(csp.Arithmetic); ok && a.Operator == csp.Mod && b[a.Y].Min == b[a.Y].Max {
			return &ir.Linear{Origin: c.Origin, Vars: []int{quotient, a.Result, a.X}, Weights: []int64{int64(b[a.Y].Min), 1, -1}}
		}
	}
	return nil
}

// refuted reports whether elimination proves that no integers in a box meet some sums.
func refuted(sums []*ir.Linear, vars []int, b box) bool {
	s := system{columns: len(vars)}
	add := func(to *[]row, sign int64, terms []int, weights []int64, target int64) {
		r := make(row, s.columns+1)
		for i, v := range terms {
			r[slices.Index(vars, v)] += sign * weights[i]
		}
		r[s.columns] = -sign * target
		*to = append(*to, r)
	}
	for _, l := range sums {
		switch l.Relation {
		case csp.Equal:
			add(&s.equations, 1, l.Vars, l.Weights, l.Target)
		case csp.AtMost:
			add(&s.inequalities, 1, l.Vars, l.Weights, l.Target)
		default:
			add(&s.inequalities, -1, l.Vars, l.Weights, l.Target)
		}
	}
	for _, v := range vars {
		if v < 0 {
			continue // a quotient has no bounds
		}
		if b[v].Min == b[v].Max && !unbounded(b[v]) { // only an equation shows what divides what
			add(&s.equations, 1, []int{v}, []int64{1}, int64(b[v].Min))
			continue
		}
		for _, sign := range []int64{1, -1} {
			if end := ir.LeastEnd(-sign, b[v]); !ir.Infinite(end) {
				add(&s.inequalities, sign, []int{v}, []int64{1}, int64(end))
			}
		}
	}
	for len(s.equations) > 0 {
		if solvable, fits := s.eliminateEquation(); !solvable || !fits {
			return fits
		}
	}
	return s.inequalitiesConflict()
}

// eliminateEquation changes variables until the first equation has only one, and
// puts its value in the other rows. Each change keeps the integer solutions.
func (s *system) eliminateEquation() (solvable, fits bool) {
	all, equation := slices.Concat(s.equations, s.inequalities), s.equations[0]
	s.equations, fits = s.equations[1:], true
	reduce := func(column, by int) {
		quotient := equation[column] / equation[by]
		for _, r := range all {
			var ok bool
			r[column], ok = ir.MulAdd(r[column], -quotient, r[by])
			fits = fits && ok
		}
	}
	pivot := 0
	for column := 1; column < s.columns; column++ {
		for other := column; equation[other] != 0 && fits; pivot, other = other, pivot {
			reduce(pivot, other)
		}
	}
	if fits && equation[pivot] != 0 {
		reduce(s.columns, pivot)
		for _, r := range all {
			r[pivot] = 0 // the value of the variable that is left
		}
	}
	return equation[s.columns] == 0, fits
}

// inequalitiesConflict may leave rows out, which can only hide a conflict.
func (s *system) inequalitiesConflict() bool {
	rows := s.inequalities
	for column := range s.columns {
		var above, below, next []row
		for _, r := range rows {
			switch r.tighten(); {
			case r[column] > 0:
				above = append(above, r)
			case r[column] < 0:
				below = append(below, r)
			default:
				next = append(next, r)
			}
		}
		for _, a := range above {
			for i := 0; i < len(below) && len(next) < maxDerivedRows; i++ {
				if sum, fits := cancel(a, below[i], column); fits {
					next = append(next, sum)
				}
			}
		}
		rows = next
	}
	return slices.ContainsFunc(rows, func(r row) bool { return r[s.columns] > 0 })
}

// tighten makes an inequality's weights coprime, and rounds its constant as integers allow.
func (r row) tighten() {
	weights := r[:len(r)-1]
	if divisor := ir.CommonDivisor(weights); divisor > 1 {
		for i := range weights {
			weights[i] /= divisor
		}
		r[len(weights)] = -ir.FloorDiv(-r[len(weights)], divisor)
	}
}

// cancel adds positive multiples of two rows, so that a column drops out.
func cancel(above, below row, column int) (sum row, fits bool) {
	sum = make(row, len(above))
	for i := range sum {
		first, okFirst := ir.MulAdd(0, above[i], -below[column])
		if sum[i], fits = ir.MulAdd(first, below[i], above[column]); !okFirst || !fits {
			return nil, false
		}
	}
	return sum, true
}
