package rule

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestEveryKindHasAllItsParts(t *testing.T) {
	assert.Len(t, rowOf, len(table))
	assert.True(t, slices.IsSortedFunc(table, func(a, b row) int { return int(a.shape) - int(b.shape) }))
	for _, row := range table {
		assert.True(t, row.title != "" && row.noun != "" && row.holds != nil, row.kind)
		assert.True(t, row.units != nil || row.constraints != nil, row.kind)
		assert.True(t, strings.HasSuffix(New(row.kind, 9).Sentence(9), "."), row.kind)
	}
}

func TestAMalformedRuleIsNamed(t *testing.T) {
	for want, r := range map[string]Rule{
		`there is no kind of rule "snake"`:                                                         {Kind: "snake"},
		"the thermometer has cell 16, and cells run from 0 to 15":                                  {Kind: Thermometer, Cells: []int{16}},
		"the thermometer has no cells":                                                             {Kind: Thermometer},
		"the white dot at r1c1 needs 2 cells, and has 1":                                           {Kind: Difference, Cells: []int{0}},
		"the black dot between r1c1 and r1c2 has 0 for its ratio, which must be from 1 to 1000000": {Kind: Ratio, Cells: []int{0, 1}},
		"the X or V between r1c1 and r1c2 has the sum 7, which must be 10 or 5":                    {Kind: XV, Cells: []int{0, 1}, Number: 7},
		"the quadruple at r1c1 lists 5, and values run from 1 to 4":                                {Kind: Quadruple, Cells: []int{0, 1, 4, 5}, Values: []int{5}},
		"the arrow from r1c1 to r1c2 has no cell beyond its bulb":                                  {Kind: Arrow, Cells: []int{0, 1}, Number: 2},
		"the sandwich from r1c2 to r1c4 must cover a whole row or column, in order":                {Kind: Sandwich, Cells: []int{1, 2, 3}},
		"the little killer at r1c2 must cover a diagonal from edge to edge, in order":              {Kind: LittleKiller, Cells: []int{1}, Number: 1},
		"the extra region at r1c2 lists a cell twice":                                              {Kind: ExtraRegion, Cells: []int{1, 1}},
	} {
		assert.EqualError(t, r.Validate(4), want)
	}
}

func TestAnOutsideClueFindsItsPlaceAgain(t *testing.T) {
	const side = 5
	for _, y := range []Ray{{-1, 2, 1, 0}, {3, side, 0, -1}, {-1, -1, 1, 1}, {2, -1, -1, 1}, {-1, 1, 1, -1}, {-1, 3, 1, 1}, {side, 1, -1, -1}, {side, 3, -1, 1}} {
		assert.Equal(t, y, Rule{Cells: y.Cells(side)}.Ray(side))
	}
}

// The cases are those in which the rules' published definitions could be read another way.
func TestTheCheckersFollowTheFinePrint(t *testing.T) {
	values := []int{
		1, 2, 3, 4,
		3, 4, 1, 2,
		2, 1, 4, 3,
		4, 3, 2, 1,
	}
	regions := []int{0, 0, 1, 1, 0, 0, 1, 1, 2, 2, 3, 3, 2, 2, 3, 3}
	holds := func(r Rule, others ...Rule) bool { return NewContext(4, regions, append(others, r)).Holds(r, values) }

	assert.False(t, holds(New(Maximum, 4, 4)))
	assert.True(t, holds(New(Maximum, 4, 4), New(Maximum, 4, 5)), "other maximums are exempt")
	assert.True(t, holds(New(Renban, 4, 0, 1, 4, 0)), "a loop has its first cell once")
	assert.True(t, holds(New(RegionSum, 4, 0, 1, 2)))
	assert.False(t, holds(New(RegionSum, 4, 1, 2, 0)), "coming back starts a new part")
	assert.True(t, holds(New(Between, 4, 0, 1)), "two cells impose nothing")
	assert.True(t, holds(Rule{Kind: Arrow, Cells: []int{0, 1, 3, 5, 10}, Number: 2}), "the bulb reads 12")
	assert.True(t, holds(New(Zipper, 4, 0, 4, 8)))
	assert.False(t, holds(Rule{Kind: Quadruple, Cells: []int{0, 1, 4, 5}, Values: []int{1, 1}}))
	assert.True(t, holds(New(Sandwich, 4, 4, 5, 6, 7)), "0 makes the crusts neighbours")
}
