package formats_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/storage/formats"
)

func TestEndlessInputIsRefusedByItsLimit(t *testing.T) {
	for _, c := range []struct{ start, repeated, limit string }{
		{"", "1", "32 MB"},
		{"", "\n", "without a puzzle"},
		{"", "some words\n", "without a puzzle"},
		{"", nineLine[:79] + "\n", "100 bad puzzles"},
		{"", ",,,,,,,,\n", "without a puzzle"},
		{"<a/><a ", "b='' ", "500000 values"},
		{"", "[", "64 levels"},
		{"", `{"a":`, "64 levels"},
		{"", "<a>", "64 levels"},
		{"<a>", "<b/>", "500000 values"},
		{`{"givens":[`, "0,", "500000 values"},
		{"x = [", "0,", "32 MB"},
	} {
		var last error
		source := io.MultiReader(strings.NewReader(c.start), &endless{text: strings.Repeat(c.repeated, 4096)})
		for _, last = range formats.Read(source, formats.Options{}) {
			require.Error(t, last)
		}
		require.ErrorContains(t, last, c.limit, c.start+c.repeated)
	}
}

func TestSidesPastTheLimit(t *testing.T) {
	for _, input := range []string{
		`{"side": 1000000, "box": [1000, 1000], "givens": []}`, `{"size": 1000000, "grid": []}`, "1000x1000:a", "1x3:a",
		`<ksudoku><graph order="99999"/><values>_</values></ksudoku>`,
	} {
		require.ErrorContains(t, refusal(t, input), "from 4 to 100")
	}
}

func TestASmallWorkbookThatUnpacksToMuchIsRefused(t *testing.T) {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	_, err := archive.CreateRaw(&zip.FileHeader{Name: "xl/workbook.xml", Method: zip.Deflate, UncompressedSize64: 1 << 30})
	require.NoError(t, err)
	require.NoError(t, archive.Close())
	assert.ErrorContains(t, refusal(t, file.String()), "32 MB")
}

func TestALongListOfOtherNumbersIsGivenUpOn(t *testing.T) {
	var list strings.Builder
	for i := range 9000 {
		fmt.Fprintln(&list, i%9+1, i)
	}
	_, errs := readAll(list.String(), formats.Options{})
	require.ErrorContains(t, errs[len(errs)-1], "without a puzzle")
}
