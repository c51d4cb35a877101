package solver

import (
	"fmt"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
)

// The values are so large that no count in a sentence can be taken for one.
func TestNoSentenceWritesAValueWithoutItsName(t *testing.T) {
	const side, least = 5, 987_001
	p, number, letter := latinSquare(side), regexp.MustCompile(`987\d{3}`), regexp.MustCompile(`[α-ε]`)
	first := p.model.Variables[0].Min
	p.model.Variables = csp.Uniform(side*side, least, least+side-1)
	for i := range p.model.Givens {
		p.model.Givens[i].Value += least - first
	}
	for _, s := range append(Presets(), presetWith(t, "cbj", "lookahead=arc"), presetWith(t, "guided-walk", "guides=beliefs")) {
		if s.Name() == "logic" { // it takes only small values, and has a test of its own in package sudoku
			continue
		}
		c := Config{Strategy: s, Solutions: 3, MaxWork: 4000, ValueName: func(value int) string { return string('α' + rune(value-least)) }}
		named := false
		watchEveryStep(t, p, c, func(shot *Snapshot) {
			text := fmt.Sprint(shot.Step.Text, shot.Tabu, shot.Splits)
			require.NotRegexp(t, number, text, s.Name())
			named = named || letter.MatchString(text)
		})
		assert.True(t, named, s.Name())
	}
}
