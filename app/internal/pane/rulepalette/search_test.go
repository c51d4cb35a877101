package rulepalette

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"fixpoint/solver/sudoku/rule"
)

func TestThePaletteFindsEveryKindByItsTitle(t *testing.T) {
	assert.ElementsMatch(t, rule.Kinds(), searchKinds("", 9))
	for _, kind := range rule.Kinds() {
		assert.Equal(t, kind, searchKinds(kind.Title(), 9)[0])
	}
	for query, want := range map[string]rule.Kind{"THERMO": rule.Thermometer, "antiknight": rule.AntiKnight, "kropki black": rule.Ratio, "windoku": rule.ExtraRegion, "twice": rule.Ratio} {
		assert.Equal(t, want, searchKinds(query, 9)[0], query)
	}
}
