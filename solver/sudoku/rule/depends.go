package rule

// DependsOn reports whether clues of another kind have a say, through the Context,
// in what a rule of this kind means. To remove such a clue can forbid a grid.
func (k Kind) DependsOn(other Kind) bool {
	switch k {
	case NonConsecutive, NegativeRatio:
		return other == Difference || other == Ratio
	case NegativeXV:
		return other == XV
	case Minimum, Maximum:
		return other == k
	}
	return false
}
