package technique

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestEveryRatingHasTheOneGradeWhoseRangeHoldsIt(t *testing.T) {
	for rating := Rating(1); rating < 13; rating = rating.Plus(1) {
		for _, grade := range Grades() {
			assert.Equal(t, grade == rating.Grade(), grade.Ratings().Has(rating), "%s, %s", rating, grade)
		}
	}
}

func TestTenthsAddUpToTheirLiteral(t *testing.T) {
	assert.Equal(t, Rating(6.8), Rating(6.6).Plus(1).Plus(1))
	assert.Equal(t, "7.0", Rating(6.6).Plus(4).String())
}

func TestAnUnknownNameListsTheKnownOnes(t *testing.T) {
	require.NoError(t, XWing.Validate())
	require.ErrorContains(t, Name("xwing").Validate(), "x-wing")
	require.NoError(t, Tough.Validate())
	require.ErrorContains(t, Grade("hard").Validate(), "tough")
}

func TestAPathIsRatedByItsHardestStep(t *testing.T) {
	path := Path{Steps: []Step{
		{Technique: HiddenSingle, Rating: 1.5}, {Technique: XWing, Rating: 3.2}, {Technique: HiddenSingle, Rating: 1.2},
	}}
	assert.Equal(t, "3.2", path.Rating().String())
	assert.Equal(t, []Use{{XWing, 1, 3.2}, {HiddenSingle, 2, 1.5}}, path.Uses())
}
