package programs

import (
	"cmp"
	"errors"
	"net/url"
	"strings"

	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/fpuzzles"
	"fixpoint/storage/formats/internal/lzstring"
	"fixpoint/storage/formats/internal/tree"
)

func readFPuzzles(n *tree.Node, _ entry.Options) (entry.Entry, error) {
	e, err := fpuzzles.Read(n)
	if err == nil {
		offerSolution(&e, n.Get("solution"))
	}
	return e, err
}

// packedStart is what `{"` packs to, and so how every packed puzzle starts.
const packedStart = "N4Ig"

// isLink recognises a link to f-puzzles, the same puzzle in SudokuPad, and the
// packed text alone.
func isLink(text string) bool {
	return strings.HasPrefix(text, packedStart) && len(text) > 40 ||
		strings.Contains(text, "/") && (strings.Contains(text, "?load=") || strings.Contains(text, "fpuzzles"+packedStart) ||
			strings.HasPrefix(text, "http") && strings.Contains(text, "f-puzzles.com/?id="))
}

func readLink(text string, o entry.Options) (entry.Entry, error) {
	_, packed, ok := strings.Cut(text, "?load=")
	if start := strings.Index(text, packedStart); !ok && start >= 0 {
		packed = text[start:]
	} else if !ok {
		return entry.Entry{}, errors.New("an ?id= link holds no puzzle: open it, and export the full link with ?load=")
	}
	if end := strings.IndexAny(packed, "&#\t\"',;)>"); end >= 0 {
		packed = packed[:end]
	}
	packed, err := url.PathUnescape(packed)
	if err != nil {
		return entry.Entry{}, lzstring.ErrDamaged
	}
	unpacked, err := lzstring.Unpack(strings.NewReplacer(" ", "+", "-", "/").Replace(packed))
	if err != nil {
		return entry.Entry{}, err
	}
	n := tree.Literal(unpacked, 0)
	if n = cmp.Or(n.Get("data"), n); n == nil || n.Kind != tree.Object {
		return entry.Entry{}, lzstring.ErrDamaged
	}
	return readFPuzzles(n, o)
}

// Link returns the address at which f-puzzles opens the entry.
func Link(e entry.Entry) (string, error) {
	data, err := fpuzzles.Write(e)
	return "https://www.f-puzzles.com/?load=" + lzstring.Pack(string(data)), err
}
