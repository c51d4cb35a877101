package tree

import "slices"

// pieceSize is more values than any list in one puzzle has. A longer list is a
// collection, and is handed over in pieces so that it may have any length.
const pieceSize = 100_000

// A Sink takes a long list with the items that it has so far, and says whether
// they were of use. The limits start again if they were. An error ends the
// reading. The list then loses those items, and gathers the next.
type Sink func(list *Node) (used bool, err error)

// handOver keeps the members that are too short to be a grid, such as
// "diagonal": true, since they speak of the next piece too.
func (s Sink) handOver(list *Node) (used bool, err error) {
	const mostKept, shortestGrid = 100, 16
	used, err = s(list)
	kept := slices.DeleteFunc(list.Items, func(item *Node) bool { return item.Key == "" || item.IsGroup() || len(item.Text) >= shortestGrid })
	list.Items = kept[:min(len(kept), mostKept)]
	return used, err
}
