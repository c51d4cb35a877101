package csp

// A cellSet is a reversible bit set in a propagator's cells, given by the index
// of its first cell. It starts empty.
type cellSet int

// wordsFor returns how many words, or cells, a set of so many bits takes.
func wordsFor(bits int) int { return (bits + 63) / 64 }

func (s cellSet) word(d Domains, w int) uint64 { return uint64(d.Cell(int(s) + w)) }

// addWord adds the bits of a mask to one word, and reports whether any was new.
func (s cellSet) addWord(d Domains, w int, mask uint64) bool {
	word := s.word(d, w)
	if mask&^word == 0 {
		return false
	}
	d.SetCell(int(s)+w, int64(word|mask))
	return true
}

func (s cellSet) has(d Domains, i int) bool { return s.word(d, i/64)>>(i%64)&1 != 0 }

func (s cellSet) add(d Domains, i int) { s.addWord(d, i/64, 1<<(i%64)) }

// missing returns the bits that one word lacks, in a set of numbers below size.
func (s cellSet) missing(d Domains, w, size int) uint64 {
	return ^s.word(d, w) & (1<<min(64, size-64*w) - 1)
}
