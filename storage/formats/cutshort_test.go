package formats_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/storage/formats"
)

func TestALastLineThatIsCutShortIsReported(t *testing.T) {
	line := strings.Join(nineRows(".", ""), "")
	entries, errs := readAll(text(line, line, "1..4."), formats.Options{})
	assert.Len(t, entries, 2)
	require.Len(t, errs, 1)
	require.ErrorContains(t, errs[0], "line 3: there are 5 cells, where the lines before have 81")

	for _, footer := range []string{"2000", "25.12.2026", "..."} {
		entries, errs = readAll(text(line, line, footer), formats.Options{})
		assert.Len(t, entries, 2, footer)
		assert.Empty(t, errs, footer)
	}
}
