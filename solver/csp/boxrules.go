package csp

import "sort"

// The rules of arithmetic split a box by sign. In each part the magnitudes are
// related monotonically, so the ends of two sides bound the third.

func upFrom(value int) Interval { return Interval{value, tooLarge} }

// signed returns i times a sign, 1 or −1.
func (i Interval) signed(sign int) Interval {
	if sign < 0 {
		return i.neg()
	}
	return i
}

// bySigns applies a rule for magnitudes to each pair of signs of x and y. Zero
// counts as positive.
func bySigns(b box, signOfZ func(signX, signY int) int, rule func(box) box) box {
	hull := emptyBox
	for _, signX := range [...]int{1, -1} {
		for _, signY := range [...]int{1, -1} {
			signZ := signOfZ(signX, signY)
			part := box{b.x.signed(signX), b.y.signed(signY), b.z.signed(signZ)}
			part = part.intersect(box{upFrom(max(0, -signX)), upFrom(max(0, -signY)), upFrom(0)})
			if !part.empty() {
				part = rule(part)
				hull = hull.hull(box{part.x.signed(signX), part.y.signed(signY), part.z.signed(signZ)})
			}
		}
	}
	return hull
}

func signOfProduct(signX, signY int) int { return signX * signY }
func signOfDividend(signX, _ int) int    { return signX }

func narrowTimes(b box) box { return bySigns(b, signOfProduct, timesOfMagnitudes) }
func narrowDiv(b box) box   { return bySigns(b, signOfProduct, divOfMagnitudes) }
func narrowMod(b box) box   { return bySigns(b, signOfDividend, modOfMagnitudes) }

func timesOfMagnitudes(b box) box {
	z := b.z.intersect(Interval{product(b.x.Min, b.y.Min), product(b.x.Max, b.y.Max)})
	return box{factor(b.x, b.y, z), factor(b.y, b.x, z), z}
}

// factor narrows x in x × y = z, where none is negative.
func factor(x, y, z Interval) Interval {
	if z.Min > 0 {
		y.Min = max(y.Min, 1)
	}
	if y.Max > 0 {
		x.Min = max(x.Min, (z.Min+y.Max-1)/y.Max)
	}
	if y.Min > 0 {
		x.Max = min(x.Max, z.Max/y.Min)
	}
	return x
}

// divOfMagnitudes uses z × y ≤ x < (z+1) × y.
func divOfMagnitudes(b box) box {
	x, y, z := b.x, b.y, b.z
	y.Min = max(y.Min, x.Min/(z.Max+1)+1)
	if z.Min > 0 {
		y.Max = min(y.Max, x.Max/z.Min)
	}
	if y.empty() {
		return emptyBox
	}
	z = z.intersect(Interval{x.Min / y.Max, x.Max / y.Min})
	return box{x.intersect(Interval{product(z.Min, y.Min), product(z.Max+1, y.Max) - 1}), y, z}
}

// modOfMagnitudes uses x = q × y + z, with z < y.
func modOfMagnitudes(b box) box {
	x, y, z := b.x, b.y, b.z
	x.Min, y.Min, z.Max = max(x.Min, z.Min), max(y.Min, z.Min+1), min(z.Max, x.Max, y.Max-1)
	if x.Min > z.Max { // then q is at least 1
		y.Max = min(y.Max, x.Max-z.Min)
	}
	if y.Min == y.Max {
		x = withRemainders(x, y.Min, z)
	}
	if (box{x, y, z}).empty() {
		return emptyBox
	}
	if q := x.Min / y.Max; q == x.Max/y.Min {
		z = z.intersect(Interval{x.Min - q*y.Max, x.Max - q*y.Min})
		x = x.intersect(Interval{q*y.Min + z.Min, q*y.Max + z.Max})
	}
	return box{x, y, z}
}

// withRemainders moves the ends of x inwards until their remainders are allowed.
func withRemainders(x Interval, divisor int, allowed Interval) Interval {
	if r := x.Min % divisor; !allowed.contains(r) {
		x.Min += (allowed.Min - r + divisor) % divisor
	}
	if r := x.Max % divisor; !allowed.contains(r) {
		x.Max -= (r - allowed.Max + divisor) % divisor
	}
	return x
}

func narrowAbs(b box) box {
	hull := emptyBox
	for _, sign := range [...]int{1, -1} {
		z := b.z.intersect(b.x.signed(sign)).intersect(upFrom(0))
		hull = hull.hull(box{z.signed(sign), b.y, z})
	}
	return hull
}

func narrowSquare(b box) box {
	square := narrowPow(box{b.x, only(2), b.z})
	return box{square.x, b.y, square.z}
}

func narrowPow(b box) box {
	hull := emptyBox
	for _, constant := range [...]box{
		{everyValue, only(0), only(1)},
		{only(0), upFrom(1), only(0)},
		{only(1), everyValue, only(1)},
		{only(-1), withParity(b.y, 0), only(1)},
		{only(-1), withParity(b.y, 1), only(-1)},
		{upFrom(2), upFrom(1).neg(), only(0)},
		{upFrom(2).neg(), upFrom(1).neg(), only(0)},
	} {
		hull = hull.hull(b.intersect(constant))
	}
	exponents := b.y.intersect(upFrom(1))
	for _, growing := range [...]struct {
		signX, signZ int
		y            Interval
	}{{1, 1, exponents}, {-1, 1, withParity(exponents, 0)}, {-1, -1, withParity(exponents, 1)}} {
		part := box{b.x.signed(growing.signX).intersect(upFrom(2)), growing.y, b.z.signed(growing.signZ)}
		if !part.empty() {
			part = powOfMagnitudes(part)
			hull = hull.hull(box{part.x.signed(growing.signX), part.y, part.z.signed(growing.signZ)})
		}
	}
	return hull
}

// withParity moves the ends of i inwards until they are even (0) or odd (1).
func withParity(i Interval, parity int) Interval {
	return Interval{i.Min + (i.Min^parity)&1, i.Max - (i.Max^parity)&1}
}

// powOfMagnitudes is for x ≥ 2 and y ≥ 1, where the power grows with both.
func powOfMagnitudes(b box) box {
	z := b.z.intersect(Interval{power(b.x.Min, b.y.Min), power(b.x.Max, b.y.Max)})
	if z.empty() {
		return emptyBox
	}
	x := Interval{
		firstIn(b.x, func(x int) bool { return power(x, b.y.Max) >= z.Min }),
		firstIn(b.x, func(x int) bool { return power(x, b.y.Min) > z.Max }) - 1,
	}
	y := Interval{
		firstIn(b.y, func(y int) bool { return power(b.x.Max, y) >= z.Min }),
		firstIn(b.y, func(y int) bool { return power(b.x.Min, y) > z.Max }) - 1,
	}
	return box{x, y, z}
}

// firstIn returns the value of i from which a monotone test passes, or i.Max+1.
// The ends are tried first, as most calls move no bound.
func firstIn(i Interval, passes func(int) bool) int {
	switch {
	case passes(i.Min):
		return i.Min
	case !passes(i.Max):
		return i.Max + 1
	}
	return i.Min + sort.Search(i.Max-i.Min, func(k int) bool { return passes(i.Min + k) })
}
