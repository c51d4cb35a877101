package emit

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/syntax"
)

// A Decoder says for each variable of the file where its value comes from.
type Decoder []source

// A source is an ir.View of the solver's variables. Without any, it is a value.
type source struct {
	value    int
	v, minus int32
	relation int8
	isTruth  bool
}

func (e *emitter) decoder() Decoder {
	d := make(Decoder, len(e.File.Vars))
	for v := range d {
		view, isView := e.Views[e.Find(v)]
		if !isView {
			view.Var, view.Shifted = v, true
		}
		s := source{view.Value, int32(e.number(view.Var)), syntax.None, int8(view.Relation), !view.Shifted}
		if view.Relative {
			s.minus = int32(e.number(view.Minus))
		}
		if s.v == syntax.None {
			s = source{value: s.of(e.anyValue(view.Var)), v: syntax.None, minus: syntax.None}
		}
		d[v] = s
	}
	return d
}

// anyValue picks one for a variable that is in no constraint.
func (e *emitter) anyValue(v int) int {
	b := e.Bounds(v)
	switch {
	case e.Has(v, 0):
		return 0
	case b.Min > 0:
		return b.Min
	case b.Max < 0:
		return b.Max
	}
	return e.Gaps(v)[0].Max + 1
}

func (s source) of(value int) int {
	switch {
	case !s.isTruth:
		return value + s.value
	case csp.Literal{Relation: csp.Relation(s.relation), Value: s.value}.Holds(value):
		return 1
	}
	return 0
}

// Var returns the solver's variable for an output or the objective.
func (d Decoder) Var(v int) int { return int(d[v].v) }

// Decode returns the values of the file's variables, given those of the solver's.
func (d Decoder) Decode(values []int) []int {
	decoded := make([]int, len(d))
	for v, s := range d {
		switch {
		case s.v == syntax.None:
			decoded[v] = s.value
		case s.minus == syntax.None:
			decoded[v] = s.of(values[s.v])
		default:
			decoded[v] = s.of(values[s.v] - values[s.minus])
		}
	}
	return decoded
}
