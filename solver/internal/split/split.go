// Package split holds the functions that make a search complete: they cut a
// domain in two, notice when a branch is finished, and take the other one.
package split

import (
	"fmt"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// Traits returns the traits of a function that splits whenever the domains
// have changed and nothing ahead of it has work.
func Traits(name string) gi.Traits {
	return gi.Traits{Name: name, Kind: gi.Split, WakesOn: gi.Started | gi.Narrowed}
}

// A wide domain with more values than this is bisected: refuting them one by
// one would take too long.
const maxTried = 64

// In a model with more variables than this, a wide domain is first tried at its
// least value, while that seldom fails. Bisection would take 30 splits for each,
// and a value inside would move the bounds of all that depend on it.
const manyVars = 1 << 10

// tryValue splits one random value from the rest, so that each seed finds its
// own solution.
func tryValue(l *gi.Lane, v int) gi.Change {
	d := l.Domains
	if d.Wide(v) && d.Size(v) > maxTried {
		if l.Net.Vars() > manyVars && l.Failures <= l.Nodes/maxTried {
			return l.Split(csp.Eq(v, d.Min(v)))
		}
		return l.Split(lowerHalf(d, v))
	}
	return l.Split(csp.Eq(v, d.Nth(v, l.Random.IntN(d.Size(v)))))
}

func lowerHalf(d *kernel.Domains, v int) csp.Literal {
	if d.Size(v) == 2 {
		return csp.Eq(v, d.Min(v))
	}
	return csp.Le(v, d.Nth(v, (d.Size(v)-1)/2))
}

// describeTry describes a split by tryValue, among a number of values.
func describeTry(l *gi.Lane, size int, where string) gi.Note {
	part := "one"
	if last := len(l.Branches) - 1; last >= 0 && l.Branches[last].Relation != csp.Equal {
		part = "the lower half"
	}
	return Describe(l, fmt.Sprintf("%s of the %d values %s", part, size, where))
}

// Describe describes a lane's latest split.
func Describe(l *gi.Lane, why string) gi.Note {
	if len(l.Branches) == 0 {
		return gi.Note{}
	}
	b := l.Branches[len(l.Branches)-1]
	return gi.Note{Text: fmt.Sprintf("Split: try %s, %s.", l.Net.Quote(b.Literal), why), Changed: l.Net.VarsOf(b.Literal)}
}

// Largest bisects the largest domain, lowest index first and lower half first.
func Largest() gi.Function { return &largest{} }

type largest struct{ size int }

func (*largest) Traits() gi.Traits { return Traits("split largest") }

func (f *largest) Apply(l *gi.Lane) gi.Change {
	d, chosen := l.Domains, kernel.None
	if d.Open() == 0 {
		return 0
	}
	f.size = 1
	for v := range d.Sizes() {
		if size := d.Size(v); size > f.size {
			chosen, f.size = v, size
		}
	}
	l.Step(scanWork(l.Net.Vars()))
	return l.Split(lowerHalf(d, chosen))
}

func (f *largest) Describe(l *gi.Lane) gi.Note {
	return Describe(l, fmt.Sprintf("the lower half of the largest domain (%d values)", f.size))
}

// Smallest tries a value of the smallest open domain, where a wrong guess is
// least likely and soonest found out.
func Smallest() gi.Function { return &smallest{} }

type smallest struct {
	scan scan
	size int
}

func (*smallest) Traits() gi.Traits { return Traits("split smallest") }

func (f *smallest) Apply(l *gi.Lane) gi.Change {
	if l.Domains.Open() == 0 {
		return 0
	}
	v := f.scan.smallest(l)
	f.size = l.Domains.Size(v)
	return tryValue(l, v)
}

func (f *smallest) Rewind(*gi.Lane, int, int) { f.scan.rewind() }

func (f *smallest) Describe(l *gi.Lane) gi.Note {
	return describeTry(l, f.size, "of the smallest domain")
}
