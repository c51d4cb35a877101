package entry

import (
	"regexp"
	"slices"
	"strings"

	"fixpoint/solver/sudoku/rule"
)

// RulesOfTheText names, in a notice, what TextStatesMore has found.
const RulesOfTheText = "any rule that only its text states"

// TextStatesMore reports whether the setter's text may state a rule that the puzzle
// lacks. Prose cannot be parsed, so this goes by words: a sentence is accounted for
// if it has only those of the classic rules, or shares a term with a rule of the
// puzzle. It errs both ways, and knows only English.
func (e *Entry) TextStatesMore() bool {
	if e.Text == "" || e.Puzzle.ValidateShape() != nil {
		return false
	}
	terms, negative := map[string]bool{}, false
	for _, r := range slices.CompactFunc(e.Puzzle.AllRules(), func(a, b rule.Rule) bool { return a.Kind == b.Kind }) {
		for _, stem := range stems(r.Kind.Title() + " " + r.Sentence(e.Puzzle.Side)) {
			terms[stem] = !classicStems[stem] && !commonStems[stem]
		}
		negative = negative || r.Kind == rule.NegativeXV || r.Kind == rule.NegativeRatio || r.Kind == rule.NonConsecutive
	}
	for _, sentence := range sentenceEnd.Split(e.Text, -1) {
		used := stems(sentence)
		switch {
		case remark.MatchString(sentence):
		case !negative && allAreGiven.MatchString(sentence):
			return true
		case slices.ContainsFunc(used, func(stem string) bool { return terms[stem] }):
		case slices.ContainsFunc(used, func(stem string) bool { return !classicStems[stem] }):
			return true
		}
	}
	return false
}

var (
	sentenceEnd = regexp.MustCompile(`[.!?]\s|\n`)
	// A remark illustrates a rule, says what is allowed, or names a site.
	remark = regexp.MustCompile(`(?i)^\W*(for (instance|example)|so\b|e\.g|i\.e|note\b)|\b(not all|no negative|necessarily|may or may not|(may|can) repeat)\b` +
		`|\w\.(com|net|org|app)\b`)
	// allAreGiven is a negative constraint, which has the terms of the plain clue.
	allAreGiven = regexp.MustCompile(`(?i)\ball\b.{1,40}\bare given`)
	word        = regexp.MustCompile(`\pL{3,}|\b[XV]`)
)

var (
	classicStems = stemSet(`normal standard classic regular usual sudoku rules apply place put fill enter grid digit digits number
		numbers value cell cells empty row rows column box boxes region outlined bold marked indicated irregular shaped each every all once exactly only one
		contain appear repeat must not cannot the and with without from into through that this there are has have its within same also
		good luck fun enjoy`)
	// commonStems occur in rules of many kinds, and so point to none.
	commonStems = stemSet(`hold differ different unless which where than for those them their any two other between apart
		least more corner`)
)

// stems returns the first letters of each word, so that "arrow" matches "arrows".
func stems(text string) []string {
	const length = 5
	all := word.FindAllString(text, -1)
	for i, w := range all {
		letters := []rune(strings.TrimSuffix(strings.ToLower(w), "s"))
		all[i] = string(letters[:min(len(letters), length)])
	}
	return all
}

func stemSet(words string) map[string]bool {
	set := map[string]bool{}
	for _, stem := range stems(words) {
		set[stem] = true
	}
	return set
}
