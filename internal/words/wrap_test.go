package words

import (
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
)

func TestWrapBreaksBetweenWordsWhereItCan(t *testing.T) {
	letters := func(text string) float64 { return float64(utf8.RuneCountInString(text)) }
	for text, want := range map[string][]string{
		" \n ":           nil,
		"a bc d  ef":     {"a bc", "d ef"},
		"a\n\n \nb\nc\n": {"a", "", "b", "c"},
		"a ééééééé b":    {"a", "ééééé", "éé b"},
	} {
		assert.Equal(t, want, Wrap(text, 5, letters), "%q", text)
	}
}
