package modeltest

import "testing"

// Scaled returns how many seeds a property test tries, or how many cases of a kind
// it expects among them. Under -short, which is for the race detector, that is a tenth.
func Scaled(all int) int {
	if testing.Short() {
		return (all + 9) / 10
	}
	return all
}
