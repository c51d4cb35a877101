package split

import (
	"fmt"
	"math"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// Traits returns the traits of a function that splits whenever the domains
// have changed and nothing ahead of it has work.
func Traits(name string) gi.Traits {
	return gi.Traits{Name: name, Kind: gi.Split, WakesOn: gi.Started | gi.Narrowed}
}

// scanWork is the work of looking at every domain's size once.
func scanWork(l *gi.Lane) int { return 2 + l.Net.Vars()/8 }

// tryValue splits one random value from the rest, so that each seed finds its
// own solution.
func tryValue(l *gi.Lane, v int) gi.Change {
	value := l.Domains.Nth(v, l.Random.IntN(l.Domains.Size(v)))
	return l.Split(v, value, value)
}

// Describe describes a lane's latest split.
func Describe(l *gi.Lane, why string) gi.Note {
	if len(l.Branches) == 0 {
		return gi.Note{}
	}
	b := l.Branches[len(l.Branches)-1]
	return gi.Note{Text: fmt.Sprintf("Split: try %s, %s.", l.DescribeBranch(b), why), Changed: []int{b.Var}}
}

// Largest bisects the largest domain, lowest index first and lower half first.
func Largest() gi.Function { return &largest{} }

type largest struct{ size int32 }

func (*largest) Traits() gi.Traits { return Traits("split largest") }

func (f *largest) Apply(l *gi.Lane) gi.Change {
	d, chosen := l.Domains, kernel.None
	if d.Open() == 0 {
		return 0
	}
	f.size = 1
	for v, size := range d.Sizes() {
		if size > f.size {
			chosen, f.size = v, size
		}
	}
	l.Step(scanWork(l))
	return l.Split(chosen, d.Min(chosen), d.Nth(chosen, int(f.size-1)/2))
}

func (f *largest) Describe(l *gi.Lane) gi.Note {
	return Describe(l, fmt.Sprintf("the lower half of the largest domain (%d values)", f.size))
}

// Smallest tries a value of the smallest open domain, where a wrong guess is
// least likely and soonest found out.
func Smallest() gi.Function { return &smallest{} }

type smallest struct{ size int32 }

func (*smallest) Traits() gi.Traits { return Traits("split smallest") }

func (f *smallest) Apply(l *gi.Lane) gi.Change {
	if l.Domains.Open() == 0 {
		return 0
	}
	chosen := kernel.None
	f.size = math.MaxInt32
	for v, size := range l.Domains.Sizes() {
		if size > 1 && size < f.size {
			if chosen, f.size = v, size; size == 2 {
				break
			}
		}
	}
	l.Step(scanWork(l))
	return tryValue(l, chosen)
}

func (f *smallest) Describe(l *gi.Lane) gi.Note {
	return Describe(l, fmt.Sprintf("one of the %d values of the smallest domain", f.size))
}
