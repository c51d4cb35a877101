package sudokumaker

import (
	"slices"

	"fixpoint/solver/sudoku/rule"
)

// negatives gathers what the constraints say of neighbours without a clue.
type negatives struct {
	// banned lists the differences, ratios and sums, by the kind of their clue.
	banned map[rule.Kind][]int
	// bound holds the dots that do not exempt their cells from the other colour's
	// list, and drawn the kinds of which some clue is not enforced.
	bound []rule.Rule
	drawn []rule.Kind
	// strict is the non-consecutive constraint, from which no dot exempts.
	strict bool
}

func (r *reader) readNonConsecutive(rule.Kind) {
	if r.current.Get("solverignored").IsTrue() {
		r.Ignore(r.name)
	} else {
		r.negatives.strict = true
	}
}

func (r *reader) readNegativeList(kind rule.Kind) {
	list := r.numbers(r.current.Get("negative"))
	if r.negatives.banned == nil {
		r.negatives.banned = map[rule.Kind][]int{}
	}
	if !r.current.Get("solverignored").IsTrue() {
		r.negatives.banned[kind] = append(r.negatives.banned[kind], list...)
	} else if list != nil {
		r.Ignore(negativeNames[kind])
	}
}

var negativeNames = map[rule.Kind]string{
	rule.Difference: "negative differences", rule.Ratio: "negative ratios", rule.XV: "negative sums",
}

// addNegatives turns the lists into switches, where a switch bans just what they do.
func (r *reader) addNegatives() {
	n := r.negatives
	r.current = nil
	dotsKnown := !slices.Contains(n.drawn, rule.Difference) && !slices.Contains(n.drawn, rule.Ratio)
	if n.strict {
		if r.name = "non-consecutive neighbours"; slices.ContainsFunc(r.rules, isDot(rule.Difference, 1)) {
			r.Ignore(r.name)
		} else {
			r.enforce(rule.Rule{Kind: rule.NonConsecutive}, nil)
			n.bound = r.rules
		}
	}
	consecutive := r.addNegative(rule.Difference, rule.NonConsecutive, []int{1}, dotsKnown)
	if consecutive || n.strict {
		// Any dot exempts from our switch, so a black one that must not hold 1 and 2 says so itself.
		for _, dot := range n.bound {
			if isDot(rule.Ratio, 2)(dot) {
				r.rules = append(r.rules, rule.Rule{Kind: rule.Whispers, Cells: slices.Clone(dot.Cells), Number: 2})
			}
		}
	}
	var ratios []int
	for _, clue := range r.rules {
		if clue.Kind == rule.Ratio && !slices.Contains(ratios, clue.Number) {
			ratios = append(ratios, clue.Number)
		}
	}
	if ratios == nil {
		ratios = []int{2}
	}
	whiteIsBound := slices.ContainsFunc(r.negatives.bound, func(dot rule.Rule) bool { return dot.Kind == rule.Difference })
	r.addNegative(rule.Ratio, rule.NegativeRatio, ratios, dotsKnown && !whiteIsBound)
	r.addNegative(rule.XV, rule.NegativeXV, []int{5, 10}, !slices.Contains(n.drawn, rule.XV))
}

// addNegative adds a switch that bans some numbers, if the list of a kind of clue
// has them all and both exempt the same pairs. The rest of the list is named.
func (r *reader) addNegative(clue, kind rule.Kind, bans []int, sameExemptions bool) (added bool) {
	list := r.negatives.banned[clue]
	r.name = negativeNames[clue]
	if sameExemptions && includes(list, bans) {
		added = r.enforce(rule.Rule{Kind: kind}, nil)
	}
	if !added && len(list) > 0 {
		r.Ignore(r.name)
	} else if !includes(bans, list) {
		r.Ignore("some " + r.name)
	}
	return added
}

func isDot(kind rule.Kind, number int) func(rule.Rule) bool {
	return func(r rule.Rule) bool { return r.Kind == kind && r.Number == number }
}

func includes(all, some []int) bool {
	set := make(map[int]bool, len(all))
	for _, number := range all {
		set[number] = true
	}
	return !slices.ContainsFunc(some, func(number int) bool { return !set[number] })
}
