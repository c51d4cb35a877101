package strategy

import (
	"math"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/learn"
)

const (
	// Plain splitting's share of the complete searches' work lies between these.
	minSplitting, maxSplitting = 1.0 / 16, 7.0 / 8
	// Its end is in sight if, at its recent pace, that is within this many times its work.
	inSight = 24
	// It has its full share if a dead end costs this many times as much with learning.
	muchDearer = 3
)

// evidence weighs plain splitting against learning, whose dead ends cost several
// times as much.
type evidence struct {
	// Progress is measured from the earlier of these. They lie a doubling of work apart.
	earlier, later progress
}

type progress struct {
	work     int64
	searched float64
}

// splittingShare is large if splitting is near its end, or if the clauses learned
// blame nearly every split, and so rule out little. It is small all the same where
// learning makes a dead end little dearer.
func (e *evidence) splittingShare(splitter, learner *gi.Lane) float64 {
	now := progress{splitter.Work, splitter.Searched()}
	if now.work >= 2*e.later.work {
		e.earlier, e.later = e.later, now
	}
	pace := (now.searched - e.earlier.searched) / float64(now.work-e.earlier.work+1)
	blame := learn.Blame(learner)
	if pace*inSight*float64(now.work) > 1-now.searched {
		blame = (1 + blame) / 2
	}
	dearer := min((deadEndWork(learner)/deadEndWork(splitter)-1)/(muchDearer-1), 1)
	return min(max(blame*blame*blame*dearer, minSplitting), maxSplitting)
}

func deadEndWork(l *gi.Lane) float64 { return float64(l.Work+1) / float64(l.Failures+1) }

// An account says how much work a lane that is not one of the complete searches may have.
type account struct {
	// share is its part of the work, where the complete searches have 1.
	share float64
	// Unless stalledShare is 0, it takes over once the lane has done trial work
	// beyond its latest better solution.
	stalledShare, trial float64
	// improves makes the lane wait for a first solution, from any other.
	improves bool

	solutions, improvedAt, waited int64
}

// due returns the work of the complete searches at which the lane has its next turn.
func (a *account) due(l *gi.Lane, completeWork int64) float64 {
	if _, found := l.Incumbent(); a.improves && !found {
		a.waited = completeWork
		return math.MaxFloat64
	}
	if l.Solutions-int64(l.Repeats()) > a.solutions {
		a.improvedAt = l.Work
	}
	a.solutions = l.Solutions
	work := float64(l.Work + turnWork)
	due := work / a.share
	if allowed := a.trial + float64(a.improvedAt); a.stalledShare > 0 && work > allowed {
		due = allowed/a.share + (work-allowed)/a.stalledShare
	}
	// A walk that finds only known solutions leaves the rest to splitting.
	return float64(a.waited) + float64(due*float64((1+l.Repeats())*(1+l.Repeats())))
}
