package csp

// A Literal is a fact about one variable, such as x = 4 or x ≤ 7. Clauses and
// explanations are made of literals.
type Literal struct {
	Var      int
	Relation Relation
	Value    int
}

// Eq returns the literal v = value.
func Eq(v, value int) Literal { return Literal{v, Equal, value} }

// Ne returns the literal v ≠ value.
func Ne(v, value int) Literal { return Literal{v, NotEqual, value} }

// Le returns the literal v ≤ value.
func Le(v, value int) Literal { return Literal{v, AtMost, value} }

// Ge returns the literal v ≥ value.
func Ge(v, value int) Literal { return Literal{v, AtLeast, value} }

// False returns the literal that never holds. It is about no variable. To
// explain it is to say why a constraint cannot be met.
func False() Literal { return Literal{Var: -1} }

// Not returns the literal that holds just when l does not.
func (l Literal) Not() Literal {
	switch l.Relation {
	case Equal:
		return Ne(l.Var, l.Value)
	case NotEqual:
		return Eq(l.Var, l.Value)
	case AtMost:
		return Ge(l.Var, l.Value+1)
	default:
		return Le(l.Var, l.Value-1)
	}
}

// Holds reports whether l is true when its variable has a value.
func (l Literal) Holds(value int) bool {
	switch l.Relation {
	case Equal:
		return value == l.Value
	case NotEqual:
		return value != l.Value
	case AtMost:
		return value <= l.Value
	default:
		return value >= l.Value
	}
}

// Entailed reports whether l is true of every value that its variable has left.
func (l Literal) Entailed(d View) bool {
	switch l.Relation {
	case Equal:
		return d.Fixed(l.Var) && d.Has(l.Var, l.Value)
	case NotEqual:
		return !d.Has(l.Var, l.Value)
	case AtMost:
		return d.Max(l.Var) <= l.Value
	default:
		return d.Min(l.Var) >= l.Value
	}
}
