// Package bitset holds a set of a grid's values in two words.
package bitset

import (
	"iter"
	"math/bits"
)

// End is just past the greatest value that a set can hold.
const End = 128

// A Set holds values from 0 up to End, which covers the largest grid.
type Set struct{ Low, High uint64 }

// Only returns the set of one value, which is empty if the value is out of range.
func Only(value int) Set { return Set{1 << uint(value), 1 << uint(value-64)} }

// Of returns the set of some values.
func Of(values ...int) (s Set) {
	for _, value := range values {
		s = s.Or(Only(value))
	}
	return s
}

// Below returns the values less than a limit, which may be any number.
func Below(limit int) Set { return prefixes[min(max(limit, 0), End)] }

var prefixes = func() (all [End + 1]Set) {
	for limit := 1; limit < len(all); limit++ {
		all[limit] = all[limit-1].Or(Only(limit - 1))
	}
	return all
}()

// Span returns the values from lo to hi, which may be any numbers.
func Span(lo, hi int) Set { return Below(min(hi, End) + 1).Without(Below(lo)) }

// Where returns the values from 1 to side that pass a test.
func Where(side int, test func(value int) bool) (s Set) {
	for value := 1; value <= side; value++ {
		if test(value) {
			s = s.Or(Only(value))
		}
	}
	return s
}

// Or returns the union.
func (s Set) Or(t Set) Set { return Set{s.Low | t.Low, s.High | t.High} }

// And returns the intersection.
func (s Set) And(t Set) Set { return Set{s.Low & t.Low, s.High & t.High} }

// Without returns the difference.
func (s Set) Without(t Set) Set { return Set{s.Low &^ t.Low, s.High &^ t.High} }

// Empty reports whether s has no value.
func (s Set) Empty() bool { return s.Low|s.High == 0 }

// Single reports whether s has just one.
func (s Set) Single() bool { return !s.Empty() && s.Rest().Empty() }

// Meets reports whether two sets share a value.
func (s Set) Meets(t Set) bool { return !s.And(t).Empty() }

// Has reports whether a value is in s.
func (s Set) Has(value int) bool { return s.Meets(Only(value)) }

// Size counts the values.
func (s Set) Size() int { return bits.OnesCount64(s.Low) + bits.OnesCount64(s.High) }

// Min returns the least value, or End if there is none.
func (s Set) Min() int {
	if s.Low != 0 {
		return bits.TrailingZeros64(s.Low)
	}
	return 64 + bits.TrailingZeros64(s.High)
}

// Max returns the greatest value, or -1 if there is none.
func (s Set) Max() int {
	if s.High != 0 {
		return 63 + bits.Len64(s.High)
	}
	return bits.Len64(s.Low) - 1
}

// Rest returns the set without its least value.
func (s Set) Rest() Set {
	if s.Low != 0 {
		return Set{s.Low & (s.Low - 1), s.High}
	}
	return Set{0, s.High & (s.High - 1)}
}

// All yields the values in ascending order.
func (s Set) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for rest := s; !rest.Empty() && yield(rest.Min()); {
			rest = rest.Rest()
		}
	}
}

// Hull fills the holes of a set.
func (s Set) Hull() Set { return Span(s.Min(), s.Max()) }

// Total adds up the values.
func (s Set) Total() (sum int) {
	for ; !s.Empty(); s = s.Rest() {
		sum += s.Min()
	}
	return sum
}
