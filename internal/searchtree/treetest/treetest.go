// Package treetest grows search trees at random, for tests and benchmarks.
package treetest

import (
	"fmt"
	"math/rand/v2"
	"strconv"

	"fixpoint/internal/searchtree"
	"fixpoint/solver/csp"
)

// Names calls the variables x0, x1 and so on.
type Names struct{}

// Describe implements searchtree.Namer.
func (Names) Describe(l csp.Literal) string {
	sign := "="
	if l.Relation != csp.Equal {
		sign = "≠"
	}
	return fmt.Sprintf("x%d %s %d", l.Var, sign, l.Value)
}

// ValueName implements searchtree.Namer.
func (Names) ValueName(value int) string { return strconv.Itoa(value) }

// A Search splits, fails, jumps and restarts at random.
type Search struct {
	*searchtree.Builder
	random *rand.Rand
	step   int64
	splits int
}

// New returns a search that keeps at most limit nodes. The limit does not change its moves.
func New(seed uint64, limit int) *Search {
	return &Search{Builder: searchtree.NewBuilder(limit), random: rand.New(rand.NewPCG(seed, 0))}
}

// Grow adds some nodes, and returns the tree.
func (s *Search) Grow(nodes int) *searchtree.Tree {
	for range nodes {
		s.step += 2
		literal := csp.Eq(s.random.IntN(81), 1+s.random.IntN(9))
		switch {
		case s.splits == 0 || s.random.IntN(40) >= s.splits+8:
			s.splits++
			s.Choose(searchtree.Split)
			s.Try(literal, s.step)
		case s.random.IntN(2000) == 0:
			s.splits = 0
			s.Restart(0, s.step)
		default:
			s.leave(literal.Not())
		}
	}
	tree := s.Tree()
	tree.Names, tree.Now, tree.Method = Names{}, s.step, searchtree.Splitting
	return tree
}

func (s *Search) leave(next csp.Literal) {
	if s.random.IntN(3000) == 0 {
		s.Solve(true, s.step-1)
	} else {
		s.Fail(s.step - 1)
	}
	if s.splits--; s.random.IntN(8) == 0 {
		s.splits = max(s.splits-1-s.random.IntN(3), 0)
	}
	s.Return(s.splits, s.step)
	s.Conclude(next, s.step)
}
