package board

// Sudoku Explainer rates a chain a tenth higher for each of 4, 6, 8, 12, 16, 24 and
// so on that its number of nodes, less two, passes. Those limits part the chains into
// classes of length, which count from 0.

// MostNodes returns the number of nodes of the longest chains in a class.
func MostNodes(class int) int { return (4+2*(class%2))<<(class/2) + 2 }

// LengthClass returns that of a chain with some number of nodes.
func LengthClass(nodes int) (class int) {
	for MostNodes(class) < nodes {
		class++
	}
	return class
}
