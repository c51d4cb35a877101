package tree

import "slices"

// A list of more than pieceSize values may be a collection, and is handed over in
// pieces so that it may have any length.
const pieceSize = 100_000

// A Sink takes a long list with the items that it has so far, and says whether
// it has used them. If so, the list loses them and the limits start again. If not
// it keeps them, as they may be the rules of one puzzle. An error ends the reading.
type Sink func(list *Node) (used bool, err error)

// handOver keeps the members that are too short to be a grid, such as
// "diagonal": true, since they speak of the next piece too.
func (s Sink) handOver(list *Node) (used bool, err error) {
	const mostKept, shortestGrid = 100, 16
	if used, err = s(list); !used {
		return false, err
	}
	kept := slices.DeleteFunc(list.Items, func(item *Node) bool { return item.Key == "" || item.IsGroup() || len(item.Text) >= shortestGrid })
	list.Items = kept[:min(len(kept), mostKept)]
	return used, err
}
