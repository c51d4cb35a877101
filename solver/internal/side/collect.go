package side

import "fixpoint/solver/internal/gi"

// A collector takes the values with which the guided search satisfied the units.
type collector struct {
	*attempt
	first bool
}

func (*collector) Traits() gi.Traits {
	return gi.Traits{Name: "collect values", Kind: gi.Move, WakesOn: gi.Filled}
}

func (f *collector) Apply(l *gi.Lane) gi.Change {
	if f.first = f.relaxed == nil; f.first {
		f.relaxation = l.Work - f.posed
	}
	f.relaxed = l.Values()
	l.Step(l.Net.Vars())
	return 0
}

func (f *collector) Describe(*gi.Lane) gi.Note {
	if f.first {
		return gi.Note{Text: "These values satisfy every all-different that the search sees. They will guide the splits for the other constraints."}
	}
	return gi.Note{Text: "These values satisfy every all-different that the search sees, inside the domains that the splits left."}
}
