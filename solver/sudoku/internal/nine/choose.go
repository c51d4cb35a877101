package nine

// choose returns the place of the cell to split, unless none is open. Of those with
// the fewest digits, it takes the one with the most open peers: on hard puzzles that
// saves two splits in five.
func (g *grid) choose() (place int, open bool) {
	// The cells with at least so many digits.
	var one, two, three, four cellSet
	for _, cells := range g[:side] {
		one, two, three, four = one.or(cells), two.or(one.and(cells)), three.or(two.and(cells)), four.or(three.and(cells))
	}
	fewest := two.without(three)
	if fewest.empty() {
		fewest = three.without(four)
	}
	if fewest.empty() {
		fewest = four
	}
	// The count stands above the place, so that no branch has to be predicted.
	const placeBits = 8
	best := -1
	for ; !fewest.empty(); fewest = fewest.rest() {
		place := fewest.first()
		best = max(best, peers[place].and(two).size()<<placeBits|place)
	}
	return best & (1<<placeBits - 1), best >= 0
}
