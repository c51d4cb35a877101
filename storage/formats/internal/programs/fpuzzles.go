package programs

import (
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

// Link returns the address at which f-puzzles opens the entry.
func Link(e entry.Entry) (string, error) {
	data, err := fpuzzles.Write(e)
	return "https://www.f-puzzles.com/?load=" + lzstring.Pack(string(data)), err
}
