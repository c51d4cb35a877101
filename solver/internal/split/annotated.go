package split

import (
	"math"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// Annotated splits as the model's search phases say, and leaves to the next split
// the variables that are in none. If it alternates, it acts in only some of the
// runs between restarts.
func Annotated(net *kernel.Network, alternates bool) gi.Function {
	weighs := slices.ContainsFunc(net.Search, func(p csp.Phase) bool { return p.Variable == csp.DomWDeg })
	return &annotated{alternates: alternates, weighs: weighs, cells: kernel.None}
}

type annotated struct {
	conflictWeights
	alternates, weighs bool
	// cells is the first of two, which hold the phase and the place in it before
	// which every variable is fixed.
	cells int
	phase int
}

func (*annotated) Traits() gi.Traits { return Traits("split as annotated") }

func (f *annotated) Apply(l *gi.Lane) gi.Change {
	if f.alternates && !hasTurn(l.Restarts) || l.Domains.Open() == 0 {
		return 0
	}
	vars := f.advance(l)
	if len(vars) == 0 {
		return 0
	}
	phase := &l.Net.Search[f.phase]
	v := f.choose(l, phase.Variable, vars)
	l.Step(2)
	return l.Split(firstSide(l, v, phase.Value))
}

// hasTurn gives the phases every other run at first, and then every eighth. They
// are good at finding solutions soon, and seldom at a long proof.
func hasTurn(restarts int64) bool {
	const earlyRuns, latePeriod = 16, 8
	return restarts%2 == 0 && restarts < earlyRuns || restarts%latePeriod == 0
}

// advance returns the rest of the first phase that has an open variable, from that one on.
func (f *annotated) advance(l *gi.Lane) (vars []int) {
	d := l.Domains
	if f.cells == kernel.None {
		f.cells = d.AddCells(2)
	}
	place, skipped := int(d.Cell(f.cells+1)), 0
	for f.phase = int(d.Cell(f.cells)); f.phase < len(l.Net.Search); f.phase, place = f.phase+1, 0 {
		for vars = l.Net.Search[f.phase].Vars[place:]; len(vars) > 0 && d.Fixed(vars[0]); vars = vars[1:] {
			place, skipped = place+1, skipped+1
		}
		if len(vars) > 0 {
			break
		}
	}
	d.SetCell(f.cells, int64(f.phase))
	d.SetCell(f.cells+1, int64(place))
	l.Spend(skipped / 8)
	return vars
}

// choose returns the first open variable of least rank.
func (f *annotated) choose(l *gi.Lane, choice csp.VariableChoice, vars []int) (chosen int) {
	if choice == csp.InputOrder {
		return vars[0]
	}
	if len(vars) > maxScanned {
		vars = vars[:scanWindow]
	}
	if f.weighs {
		f.prepare(l)
	}
	least, tieBreak, open := math.MaxInt, 0, 0
	for _, v := range vars {
		if l.Domains.Fixed(v) {
			continue
		}
		open++
		if rank, second := f.rank(l, choice, v); rank < least || rank == least && second < tieBreak {
			chosen, least, tieBreak = v, rank, second
		}
	}
	l.Spend(len(vars)/8 + open/2)
	return chosen
}

func (f *annotated) rank(l *gi.Lane, choice csp.VariableChoice, v int) (rank, tieBreak int) {
	switch d := l.Domains; choice {
	case csp.FirstFail:
		return d.Size(v), 0
	case csp.AntiFirstFail:
		return -d.Size(v), 0
	case csp.Smallest:
		return d.Min(v), 0
	case csp.Largest:
		return -d.Max(v), 0
	case csp.Occurrence:
		return -degree(l.Net, v), 0
	case csp.MostConstrained:
		return d.Size(v), -degree(l.Net, v)
	case csp.MaxRegret:
		return d.Min(v) - d.Next(v, d.Min(v)), 0
	default: // positive floats are ordered as their bits are
		return -int(math.Float32bits(f.weights[v] / float32(d.Size(v)))), 0
	}
}

// firstSide returns the part of an open domain to search first.
func firstSide(l *gi.Lane, v int, choice csp.ValueChoice) csp.Literal {
	d := l.Domains
	lo, hi := d.Min(v), d.Max(v)
	switch choice {
	case csp.GreatestValue:
		return csp.Eq(v, hi)
	case csp.MiddleValue:
		return csp.Eq(v, middle(d, v))
	case csp.MedianValue:
		return csp.Eq(v, d.Nth(v, (d.Size(v)-1)/2))
	case csp.RandomValue:
		return csp.Eq(v, d.Nth(v, l.Random.IntN(d.Size(v))))
	case csp.LowerHalf:
		return csp.Le(v, (lo+hi)>>1)
	case csp.UpperHalf:
		return csp.Ge(v, (lo+hi)>>1+1)
	case csp.ExceptLeast:
		return csp.Ge(v, lo+1)
	case csp.ExceptGreatest:
		return csp.Le(v, hi-1)
	default:
		return csp.Eq(v, lo)
	}
}

// middle returns the value nearest to the mean of the bounds, the lesser of two.
func middle(d *kernel.Domains, v int) int {
	twice := d.Min(v) + d.Max(v)
	below, above := d.Previous(v, twice>>1+1), d.Next(v, twice>>1)
	if twice-2*below <= 2*above-twice {
		return below
	}
	return above
}

func (f *annotated) Rewind(l *gi.Lane, _, _ int) {
	if f.weighs {
		f.weigh(l)
	}
}

var (
	variablePhrases = [...]string{
		csp.InputOrder:      "the first open variable",
		csp.FirstFail:       "the variable with the fewest values",
		csp.AntiFirstFail:   "the variable with the most values",
		csp.Smallest:        "the variable that can be least",
		csp.Largest:         "the variable that can be greatest",
		csp.Occurrence:      "the variable in the most constraints",
		csp.MostConstrained: "the most constrained variable",
		csp.MaxRegret:       "the variable whose two least values are furthest apart",
		csp.DomWDeg:         "the variable with the most dead ends for its size",
	}
	valuePhrases = [...]string{
		csp.LeastValue:     "the least value",
		csp.GreatestValue:  "the greatest value",
		csp.MiddleValue:    "the middle value",
		csp.MedianValue:    "the median value",
		csp.RandomValue:    "a random value",
		csp.LowerHalf:      "the lower half",
		csp.UpperHalf:      "the upper half",
		csp.ExceptLeast:    "all but the least value",
		csp.ExceptGreatest: "all but the greatest value",
	}
)

func (f *annotated) Describe(l *gi.Lane) gi.Note {
	phase := &l.Net.Search[f.phase]
	return Describe(l, "as the model suggests: "+valuePhrases[phase.Value]+" of "+variablePhrases[phase.Variable])
}
