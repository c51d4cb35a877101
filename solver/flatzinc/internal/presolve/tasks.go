package presolve

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
)

// A task is a variable for its start, and a positive duration.
type task struct{ start, duration int }

// A precedence says, while its Boolean is true, that a task ends by another's start.
type precedence struct {
	task
	next, constraint int
}

// A disjunction is a clause of two precedences between the same tasks.
type disjunction struct {
	clause int
	orders [2]precedence
}

// gatherTasks finds the tasks that may not overlap. A clique of them is a machine,
// and becomes a Disjunctive, whose edge finding settles job shops in a fraction of
// the work. Any other pair becomes a Disjoint.
func gatherTasks(m *ir.Model) {
	pairs := disjunctions(m)
	var tasks []task
	var edges []edge
	nodes := map[task]int32{}
	node := func(t task) int32 {
		if _, known := nodes[t]; !known {
			nodes[t], tasks = int32(len(tasks)), append(tasks, t)
		}
		return nodes[t]
	}
	for _, p := range pairs {
		edges = append(edges, edge{x: node(p.orders[0].task), y: node(p.orders[1].task)})
	}
	covered := findCliques(len(tasks), edges, func(seed int, clique []arc) {
		var machine csp.Disjunctive
		for _, member := range clique {
			t := tasks[member.to]
			machine.Starts, machine.Durations = append(machine.Starts, t.start), append(machine.Durations, m.NewConstant(t.duration))
		}
		addGlobal(m, m.Constraints[pairs[seed].clause], machine)
	})
	for i, p := range pairs {
		if a, b := p.orders[0], p.orders[1]; !covered[i] {
			addGlobal(m, m.Constraints[p.clause], csp.Disjoint{A: a.start, B: b.start, DurationA: a.duration, DurationB: b.duration})
		}
		for _, order := range p.orders {
			fact, control := csp.Ge(order.next, order.duration), m.Constraints[order.constraint].Controller().Literal
			if !control.Holds(1) {
				fact = fact.Not()
			}
			m.Views[m.Find(control.Var)] = ir.View{Literal: fact, Minus: order.start, Relative: true}
			m.Constraints[order.constraint] = nil
		}
		m.Constraints[p.clause] = nil
	}
}

// disjunctions finds those whose Booleans serve nothing else.
func disjunctions(m *ir.Model) []disjunction {
	precedences := map[csp.Literal]precedence{}
	for i, c := range m.Constraints {
		if p, ok := precedenceOf(m, c); ok {
			p.constraint = i
			control, _ := m.Resolve(c.Controller().Literal)
			precedences[control] = p
		}
	}
	if len(precedences) == 0 {
		return nil
	}
	uses, observed := make([]int32, m.Vars()), m.Observed()
	use := func(v int) { uses[m.Find(v)]++ }
	for _, c := range m.Constraints {
		ir.VisitAll(c, use)
	}
	order := func(l csp.Literal) (precedence, bool) {
		l, truth := m.Resolve(l)
		p, ok := precedences[l]
		return p, ok && truth == ir.Open && m.Boolean(l.Var) && uses[l.Var] == 2 && !observed[l.Var]
	}
	var found []disjunction
	for i, c := range m.Constraints {
		if clause, ok := c.(*ir.Clause); ok && clause.Mode == ir.Always && len(clause.Literals) == 2 {
			a, okA := order(clause.Literals[0])
			b, okB := order(clause.Literals[1])
			if okA && okB && a.next == b.start && b.next == a.start {
				found = append(found, disjunction{i, [2]precedence{a, b}})
			}
		}
	}
	return found
}

func precedenceOf(m *ir.Model, c ir.Constraint) (p precedence, ok bool) {
	l, isLinear := c.(*ir.Linear)
	if !isLinear || l.Mode != ir.Iff || max(l.Target, -l.Target) > maxOffset {
		return p, false
	}
	x, y, ok := l.Difference()
	switch x, y = m.Find(x), m.Find(y); l.Relation {
	case csp.AtMost:
		p = precedence{task: task{x, -int(l.Target)}, next: y}
	case csp.AtLeast:
		p = precedence{task: task{y, int(l.Target)}, next: x}
	default:
	}
	return p, ok && x != y && p.duration > 0
}
