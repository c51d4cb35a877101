package backjump

import (
	"math/bits"

	"fixpoint/internal/inspect"
)

// A Rule follows a search's tests, and says where to go from a dead end.
type Rule interface {
	name() string
	blame() inspect.Blame
	start(levels int)
	enter(level int)
	// tested is told a level that is to blame for the loss of a value, or the
	// level itself if a value fits.
	tested(level, culprit int)
	// solved is told that the last level completed a solution. No level may be
	// skipped on the way back from it.
	solved(level int)
	// target returns the level to go back to when no value is left, and jump is
	// told that the search goes there.
	target(level int) int
	jump(level, target int)
	// culprits lists the earlier levels that the rule remembers as to blame.
	culprits(level int) []int
}

// Chronological always goes back one variable.
func Chronological() Rule { return &chronological{} }

type chronological struct{}

func (*chronological) name() string         { return "backtracking" }
func (*chronological) blame() inspect.Blame { return inspect.NoCulprit }
func (*chronological) start(int)            {}
func (*chronological) enter(int)            {}
func (*chronological) tested(_, _ int)      {}
func (*chronological) solved(int)           {}
func (*chronological) target(level int) int { return level - 1 }
func (*chronological) jump(_, _ int)        {}
func (*chronological) culprits(int) []int   { return nil }

// Gaschnig jumps to the latest variable that any value clashed with. If some
// value did fit, it does not know why that failed, and goes back only one.
func Gaschnig() Rule { return &gaschnig{} }

type gaschnig struct{ latest []int }

func (*gaschnig) name() string                { return "backjumping" }
func (*gaschnig) blame() inspect.Blame        { return inspect.LatestCulprit }
func (r *gaschnig) start(levels int)          { r.latest = make([]int, levels) }
func (r *gaschnig) enter(level int)           { r.latest[level] = root }
func (r *gaschnig) tested(level, culprit int) { r.latest[level] = max(r.latest[level], culprit) }
func (*gaschnig) solved(int)                  {}
func (r *gaschnig) target(level int) int      { return min(r.latest[level], level-1) }
func (*gaschnig) jump(_, _ int)               {}

func (r *gaschnig) culprits(level int) []int {
	if latest := r.latest[level]; latest != root && latest != level {
		return []int{latest}
	}
	return nil
}

// ConflictDirected keeps the set of variables to blame for each one. It jumps
// to the latest of them and hands the rest on, so that it can jump again.
func ConflictDirected() Rule { return &conflictDirected{} }

type conflictDirected struct {
	words int
	sets  []uint64
}

func (r *conflictDirected) set(level int) []uint64 { return r.sets[level*r.words:][:level/64+1] }

func (*conflictDirected) name() string         { return "conflict-directed backjumping" }
func (*conflictDirected) blame() inspect.Blame { return inspect.ConflictSet }

func (r *conflictDirected) start(levels int) {
	r.words = levels/64 + 1
	r.sets = make([]uint64, levels*r.words)
}

func (r *conflictDirected) enter(level int) { clear(r.set(level)) }

func (r *conflictDirected) tested(level, culprit int) {
	if culprit != root && culprit != level {
		r.set(level)[culprit/64] |= 1 << (culprit % 64)
	}
}

func (r *conflictDirected) solved(level int) {
	for earlier := range level {
		r.tested(level, earlier)
	}
}

func (r *conflictDirected) target(level int) int {
	set := r.set(level)
	for w := len(set) - 1; w >= 0; w-- {
		if set[w] != 0 {
			return 64*w + bits.Len64(set[w]) - 1
		}
	}
	return root
}

func (r *conflictDirected) jump(level, target int) {
	from, to := r.set(level), r.set(target)
	for w := range to {
		to[w] |= from[w]
	}
	to[target/64] &^= 1 << (target % 64)
}

func (r *conflictDirected) culprits(level int) (levels []int) {
	for w, word := range r.set(level) {
		for ; word != 0; word &= word - 1 {
			levels = append(levels, 64*w+bits.TrailingZeros64(word))
		}
	}
	return levels
}
