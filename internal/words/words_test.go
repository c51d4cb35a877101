package words

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestDigitsAreGroupedInThrees(t *testing.T) {
	for n, want := range map[int]string{0: "0", 999: "999", 1000: "1,000", -100: "-100", -123456: "-123,456", 1234567: "1,234,567"} {
		assert.Equal(t, want, Grouped(n))
	}
	assert.Equal(t, "12,000 nodes", GroupedCount(12000, "node"))
}

func TestACountIsReadWithOrWithoutItsGrouping(t *testing.T) {
	for _, text := range []string{"1234567", "1,234,567", " 1 234 567 "} {
		count, ok := ParseGrouped(text)
		assert.True(t, ok, text)
		assert.EqualValues(t, 1234567, count)
	}
	for _, text := range []string{"", "-1", "1.5", "2,5", "12,", "many", "99999999999999999999"} {
		_, ok := ParseGrouped(text)
		assert.False(t, ok, text)
	}
}
