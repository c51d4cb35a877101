package kernel

// A Valued is an item in a list that ascends by value.
type Valued[T any] struct {
	Value int
	Item  T
}

// Find returns the first place in such a list with at least some value, and whether
// that is the value. Every move of a bound comes here, so unlike
// slices.BinarySearchFunc it makes no call, and no branch that cannot be predicted.
// The values must differ by no more than an int holds.
func Find[T any](list []Valued[T], value int) (i int, found bool) {
	for left := len(list); left > 0; left /= 2 {
		below := (list[i+left/2].Value - value) >> 63 // all ones or none
		i += (left - left/2) & below
	}
	return i, i < len(list) && list[i].Value == value
}
