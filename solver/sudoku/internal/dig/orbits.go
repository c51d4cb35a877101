package dig

// CanTotal reports whether some of the orbits have exactly so many cells.
func CanTotal(orbits [][]int, cells int) bool { return sizesOf(orbits).canTotal(cells) }

// orbitSizes counts orbits by their size, which is 1, 2, 4 or 8.
type orbitSizes [9]int

func sizesOf(orbits [][]int) orbitSizes { return orbitSizes{}.plus(1, orbits...) }

// plus counts some orbits in, or with a sign of -1 out.
func (s orbitSizes) plus(sign int, orbits ...[]int) orbitSizes {
	for _, orbit := range orbits {
		s[len(orbit)] += sign
	}
	return s
}

func (s orbitSizes) cells() int { return s[1] + 2*s[2] + 4*s[4] + 8*s[8] }

// canTotal reports whether some of the orbits have exactly so many cells.
func (s orbitSizes) canTotal(cells int) bool {
	for size := 8; size > 0 && cells > 0; size /= 2 {
		cells -= size * min(s[size], cells/size)
	}
	return cells == 0
}
