package pattern

import (
	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
)

// A family is some sets, each under a key. Subsets and fish are one search of it,
// for n sets that have only n members between them:
//
//	naked subset    the candidates of each cell of a unit
//	hidden subset   the places of each value in a unit
//	fish            the places of one value in each row
type family struct{ members []member }

type member struct {
	key int
	set bitset.Set
}

// maxChoices keeps one search to about a millisecond. No 25×25 comes near it.
const maxChoices = 200_000

func (f *family) clear() { f.members = f.members[:0] }

// add takes in a set, if it has from two to most members. With fewer it is a single.
func (f *family) add(key int, set bitset.Set, most int) {
	if size := set.Size(); size >= 2 && size <= most {
		f.members = append(f.members, member{key, set})
	}
}

// choose visits each choice of n sets whose union with a seed has at most so many
// members, until visit returns false.
func (f *family) choose(n int, seed bitset.Set, most int, found *board.Collector, visit func(keys, union bitset.Set) bool) {
	if len(f.members) < n {
		return
	}
	c := choice{most: most}
	c.extend(f.members, n, bitset.Set{}, seed, visit)
	found.Spend(1 + c.tried/2)
}

type choice struct{ most, tried int }

func (c *choice) extend(rest []member, n int, keys, union bitset.Set, visit func(keys, union bitset.Set) bool) bool {
	if n == 0 {
		return visit(keys, union)
	}
	c.tried += len(rest)
	for i, m := range rest[:len(rest)-n+1] {
		wider := union.Or(m.set)
		if wider.Size() <= c.most && !c.extend(rest[i+1:], n-1, keys.Or(bitset.Only(m.key)), wider, visit) {
			return false
		}
	}
	return c.tried < maxChoices
}
