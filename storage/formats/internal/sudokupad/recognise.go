package sudokupad

import (
	"regexp"
	"slices"

	"fixpoint/internal/words"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// A reading takes some drawings, by their indexes, for rules.
type reading struct {
	rules    []rule.Rule
	drawings []int
}

func (g *reading) add(clue rule.Rule, drawings ...int) {
	g.rules, g.drawings = append(g.rules, clue), append(g.drawings, drawings...)
}

// A look is how a kind of rule is usually drawn and spoken of.
type look struct {
	name   string
	kind   rule.Kind
	spoken *regexp.Regexp
	// find returns the sets of drawings that have the look, one for each style.
	find func(*sketch, rule.Kind) []reading
}

func spoken(pattern string) *regexp.Regexp { return regexp.MustCompile("(?i)" + pattern) }

var looks = []look{
	{"anti-knight", rule.AntiKnight, spoken(`anti-?knight|knight['’]?s?[- ]move[^.]*(not|n['’]t|different)`), (*sketch).unseen},
	{"anti-king", rule.AntiKing, spoken(`anti-?king|\bking['’]?s?[- ]move[^.]*(not|n['’]t|different)`), (*sketch).unseen},
	{"thermometers", rule.Thermometer, spoken(`thermo`), (*sketch).thermometers},
	{"slow thermometers", rule.SlowThermometer, spoken(`slow[- ]thermo|thermo[^.]*the same`), (*sketch).thermometers},
	{"arrows", rule.Arrow, spoken(`arrow[^.]*\b(sum|add)|\bsum[^.]*arrow`), (*sketch).arrows},
	{"white dots", rule.Difference, spoken(`white[^.]*consecutive`), (*sketch).dots},
	{"black dots", rule.Ratio, spoken(`black[^.]*(ratio|double|twice)`), (*sketch).dots},
	{"XV clues", rule.XV, spoken(`\bX\b[^.]*\b(10|ten)\b|\bV\b[^.]*\b(5|five)\b`), (*sketch).letters},
	{"whispers", rule.Whispers, spoken(`german whisper|differ[^.]*(least (5|five)|(5|five) or more)`), (*sketch).lines},
	{"renbans", rule.Renban, spoken(`renban|consecutive[^.]*any order`), (*sketch).lines},
	{"palindromes", rule.Palindrome, spoken(`palindrom`), (*sketch).lines},
	{"region sum lines", rule.RegionSum, spoken(`region[- ]sum|segments[^.]*(same|equal) sum`), (*sketch).lines},
	{"entropic lines", rule.Entropic, spoken(`entrop`), (*sketch).lines},
	{"modular lines", rule.Modular, spoken(`modular`), (*sketch).lines},
	{"nabner lines", rule.Nabner, spoken(`nabner`), (*sketch).lines},
	{"zipper lines", rule.Zipper, spoken(`zipper`), (*sketch).lines},
}

// maxRecognised bounds the work of matching drawings with each other.
const maxRecognised = 2000

// recognise turns the drawings into rules if each style of them fits just one rule
// that the text names and the solution obeys. It takes all or none: one drawing
// left over shows a rule of the setter's own, which may change what the others
// mean. It returns a sentence that says what it took.
func (r *reader) recognise() string {
	if !r.arithmetic || r.DrawingsLeftOut || len(r.Puzzle.Drawings) > maxRecognised || !sudoku.NewLatin(r.Side).Solves(r.solution) {
		return ""
	}
	s := &sketch{side: r.Side, drawings: r.Puzzle.Drawings}
	type match struct {
		reading
		name string
	}
	var matches []match
	claims := make([]int, len(s.drawings))
	for _, l := range looks {
		if !l.spoken.MatchString(r.Text) || slices.ContainsFunc(r.rules, rule.Rule{Kind: l.kind}.Equal) {
			continue
		}
		for _, g := range l.find(s, l.kind) {
			if g.rules == nil || slices.ContainsFunc(g.rules, func(clue rule.Rule) bool { return !r.holds(clue) }) {
				continue
			}
			slices.Sort(g.drawings)
			matches = append(matches, match{g, l.name})
			for _, i := range slices.Compact(slices.Clone(g.drawings)) {
				claims[i]++
			}
		}
	}
	if matches == nil || slices.ContainsFunc(claims, func(count int) bool { return count != 1 }) {
		return ""
	}
	var names []string
	for _, m := range matches {
		r.rules, names = append(r.rules, m.rules...), append(names, m.name)
	}
	r.Puzzle.Drawings = nil
	return "recognised from its drawings, text and solution: " + words.List(slices.Compact(names))
}
