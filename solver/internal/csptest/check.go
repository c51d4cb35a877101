// Package csptest holds propagators to the plain definitions of their
// constraints. It draws small models, enumerates their solutions, and watches
// every narrowing and explanation while domains are pruned and restored at random.
//
// A new constraint needs one more of the Rows. The package does not import the
// kernel, so that the kernel can be tested against it.
package csptest

import (
	"fmt"
	"math/rand/v2"
	"runtime/debug"
	"slices"

	"fixpoint/solver/csp"
)

// Strengths lists the strengths at which a row is checked.
var Strengths = []csp.Strength{csp.BoundStrength, csp.DomainStrength, csp.LearningStrength}

// Random returns the generator for a seed.
func Random(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0)) }

// Check draws a row's model from a seed. It returns the first way in which the
// costs or the propagators break their contract, with the row and the seed.
func Check(row Row, seed uint64) error {
	r := Random(seed)
	rules := row.Model(r).Rules
	describe := func(err error) error {
		return fmt.Errorf("row %q, seed %d: %w\nconstraints %#v\ndomains %v", row.Name, seed, err, rules.Constraints, NewDomains(rules).lists)
	}
	if err := caught(func() { checkCost(row, rules) }); err != nil {
		return describe(err)
	}
	solutions := Solutions(rules)
	for _, strength := range Strengths {
		if err := caught(func() { newTrial(rules, solutions, strength, r).run() }); err != nil {
			return describe(fmt.Errorf("strength %d: %w", strength, err))
		}
	}
	return nil
}

// A violation is a breach of contract. It is thrown, as it is often noticed
// inside a propagator's call.
type violation struct{ error }

func require(holds bool, format string, args ...any) {
	if !holds {
		panic(violation{fmt.Errorf(format, args...)})
	}
}

func caught(check func()) (err error) {
	defer func() {
		switch thrown := recover().(type) {
		case nil:
		case violation:
			err = thrown.error
		default:
			err = fmt.Errorf("panic: %v\n%s", thrown, debug.Stack())
		}
	}()
	check()
	return nil
}

func checkCost(row Row, rules *csp.Rules) {
	c := rules.Constraints[0]
	scope := c.Scope()
	for values := range assignments(NewDomains(rules)) {
		// A cost that reads outside its scope meets a value that no variable has.
		masked := slices.Repeat([]int{csp.MaxValue + 1}, len(values))
		for _, v := range scope {
			masked[v] = values[v]
		}
		if cost, holds := c.Cost(masked), row.Holds(c, values); cost < 0 || holds != (cost == 0) {
			require(false, "the cost of %v is %d, and by the definition its truth is %t", values, cost, holds)
		}
	}
}
