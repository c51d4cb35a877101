package csp

// everyValue holds the values of any operand.
var everyValue = Interval{-3 * MaxValue, 3 * MaxValue}

// noValue is the empty interval from which hulls are grown.
var noValue = Interval{everyValue.Max, everyValue.Min}

func only(value int) Interval { return Interval{value, value} }

func (i Interval) empty() bool { return i.Min > i.Max }

func (i Interval) contains(value int) bool { return i.Min <= value && value <= i.Max }

// enumerable reports whether a propagator may visit each of the values.
func (i Interval) enumerable() bool { return i.Max-i.Min < maxEnumerated }

func (i Interval) neg() Interval { return Interval{-i.Max, -i.Min} }

func (i Interval) intersect(j Interval) Interval {
	return Interval{max(i.Min, j.Min), min(i.Max, j.Max)}
}

func (i Interval) hull(j Interval) Interval {
	return Interval{min(i.Min, j.Min), max(i.Max, j.Max)}
}

// entails reports whether every value of i has a relation to a number.
func (i Interval) entails(r Relation, number int) bool {
	switch r {
	case Equal:
		return i.Min == number && i.Max == number
	case NotEqual:
		return !i.contains(number)
	case AtMost:
		return i.Max <= number
	default:
		return i.Min >= number
	}
}
