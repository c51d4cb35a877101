package search

import (
	"fixpoint/internal/searchtree"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/learn"
	"fixpoint/solver/internal/lns"
)

const (
	// The lanes that split share room for maxTreeNodes, of about 100 bytes each.
	maxTreeNodes = 1 << 16
	minTreeNodes = 1 << 8
)

// A treeRecorder builds the search trees of the first thread's lanes. It stays
// out of checkpoints, and passes over the events that a replay repeats.
type treeRecorder struct {
	lanes     []*laneTree
	splitting int
}

type laneTree struct {
	*searchtree.Builder
	serial int64
	// method is empty until the lane has split.
	method searchtree.Method
}

// KeepTrees makes a search that has done nothing yet record its trees.
func (s *Search) KeepTrees() {
	s.trees = &treeRecorder{}
	s.loop.Observe(s.trees)
}

// Trees returns those of the first thread's lanes that have split.
func (s *Search) Trees() (trees []*searchtree.Tree) {
	if s.trees == nil {
		return nil
	}
	for i, lane := range s.trees.lanes {
		if lane.method != "" {
			tree := lane.Tree()
			tree.Lane, tree.Method, tree.Names, tree.Now = i, lane.method, s.plan.Net, s.loop.Totals().Steps
			tree.Optimising = s.plan.Net.Objective != nil
			trees = append(trees, tree)
		}
	}
	return trees
}

// Shared implements gi.Shared.
func (*treeRecorder) Shared() {}

// Observe implements gi.Observer.
func (r *treeRecorder) Observe(l *gi.Lane, e gi.TreeEvent) {
	for len(r.lanes) <= e.Lane {
		r.lanes = append(r.lanes, &laneTree{Builder: searchtree.NewBuilder(minTreeNodes)})
	}
	tree := r.lanes[e.Lane]
	if e.Serial <= tree.serial {
		return
	}
	switch tree.serial = e.Serial; e.Kind {
	case gi.Chose:
		r.choose(l, tree)
	case gi.Tried:
		tree.Try(e.Literal, e.Step)
	case gi.Replaced:
		tree.Conclude(e.Literal, e.Step)
	case gi.RanOut:
		tree.RunOut(e.Step)
	case gi.Returned:
		tree.Return(e.Level, e.Step)
	case gi.Reset:
		tree.Restart(e.Level, e.Step)
	case gi.HitFailure:
		tree.Fail(e.Step)
	case gi.HitSolution:
		if isNew := l.Repeats() == 0; isNew && l.Net.Objective != nil {
			tree.Improve(e.Literal.Value, e.Step)
		} else {
			tree.Solve(isNew, e.Step)
		}
	case gi.Finished:
		tree.Finish()
	}
}

func (r *treeRecorder) choose(l *gi.Lane, tree *laneTree) {
	if tree.method == "" {
		tree.method = methodOf(l)
		r.splitting++
		for _, lane := range r.lanes {
			lane.Limit = max(maxTreeNodes/r.splitting, minTreeNodes)
		}
	}
	if len(l.Branches) > 0 {
		tree.Choose(searchtree.Split)
	} else {
		tree.Choose(searchtree.Variable)
	}
}

func methodOf(l *gi.Lane) searchtree.Method {
	switch {
	case lns.Runs(l):
		return searchtree.LNS
	case learn.Learns(l):
		return searchtree.Learning
	case l.Relaxed:
		return searchtree.Guided
	}
	return searchtree.Splitting
}
