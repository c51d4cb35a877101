package lzstring

import (
	"math/bits"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/require"

	"fixpoint/storage/formats/internal/limit"
)

func unpacked(packed string) (string, error) {
	text, _, err := (&bitReader{text: packed}).unpack()
	return text, err
}

func TestASmallLinkThatUnpacksToMuchIsRefused(t *testing.T) {
	var w bitWriter
	w.number(narrowUnit, 2)
	w.number('a', 8)
	for next := firstPhrase + 1; next < 20_000; next++ {
		w.number(next, bits.Len(uint(next))) // the last phrase again, and one unit more
	}
	_, err := unpacked(w.String())
	require.ErrorIs(t, err, limit.ErrTooLarge)
}

func FuzzPacking(f *testing.F) {
	for _, seed := range []string{"", "a", "aaaaaaaaaa", "abababab", "é日😀é日😀", `{"size":9}`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		_, _ = unpacked(text) // must not panic
		if utf8.ValidString(text) {
			back, err := unpacked(Pack(text))
			require.NoError(t, err)
			require.Equal(t, text, back)
		}
	})
}
