package belief

import (
	"math"
	"math/bits"
	"unsafe"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// A factorGraph is all the blocks, and the messages between them.
type factorGraph struct {
	blocks []*block
	// claims totals the messages to each slot. They differ by many orders of
	// magnitude and are kept by adding and subtracting, hence float64.
	claims []float64
	// Room for the update of any one block.
	rivals, tallies []vector
	cells           []cellScratch
	lines           []lineScratch
	favourites      []favourite
}

// dropClaims empties the totals, and with them their rounding errors.
func (g *factorGraph) dropClaims(net *kernel.Network) {
	g.claims = atLeast(g.claims, net.Slots)
	for u := range net.Units {
		unit := &net.Units[u]
		unclaimed := slack
		if !unit.Exact() {
			unclaimed = 1 // a cage is as content without a value as with it
		}
		for slot := range unit.Size {
			g.claims[unit.First+slot] = unclaimed
		}
	}
}

func (g *factorGraph) add(b *block) {
	g.blocks = append(g.blocks, b)
	for len(g.rivals) < len(b.toLines) {
		g.rivals = append(g.rivals, vector{1, 1, 1, 1, 1, 1, 1, 1})
	}
	g.tallies, g.cells = atLeast(g.tallies, len(b.vars)), atLeast(g.cells, len(b.vars))
	g.lines, g.favourites = atLeast(g.lines, len(b.shifts)), atLeast(g.favourites, width*b.strips())
}

func atLeast[T float64 | vector | cellScratch | lineScratch | favourite](s []T, n int) []T {
	if len(s) < n {
		return make([]T, n)
	}
	return s
}

// update renews all the messages that a block sends, and returns the new
// favourite of each of its values.
func (g *factorGraph) update(b *block, how blend) []favourite {
	g.subtractClaims(b)
	s := g.stripsOf(b, how)
	clear(s.tallies)
	for i := range b.strips() {
		s.moveTo(b, g.rivals, i)
		s.update()
		*(*[width]favourite)(g.favourites[i*width:]) = s.favourites
	}
	for c := range s.tallies {
		b.claims[c] = slack + s.tallies[c].sum()
	}
	g.addClaims(b)
	return g.favourites[:len(b.values)]
}

// stripsOf returns what the strips of a block have in common.
func (g *factorGraph) stripsOf(b *block, how blend) strip {
	return strip{
		blend: how, claims: b.claims, tallies: g.tallies[:len(b.vars)],
		crossings: b.crossings, ends: b.ends, cells: g.cells, lines: g.lines,
	}
}

// moveTo makes s the i-th strip of its block.
func (s *strip) moveTo(b *block, rivals []vector, i int) {
	cells, lines := len(b.vars), len(b.shifts)
	s.entries, s.toLines, s.rivals = b.entries[i*cells:][:cells], b.toLines[i*lines:][:lines], rivals[i*lines:]
}

func (v *vector) sum() float32 {
	return ((v[0] + v[1]) + (v[2] + v[3])) + ((v[4] + v[5]) + (v[6] + v[7]))
}

// subtractClaims takes a block's claims off the lines, and notes those that remain.
func (g *factorGraph) subtractClaims(b *block) {
	claims, own, rivals := g.claims, flatten(b.toLines), flatten(g.rivals)
	for _, k := range b.links {
		rest := claims[k.slot] - float64(own[k.at])
		claims[k.slot], rivals[k.at] = rest, float32(rest)
	}
}

// addClaims puts a block's claims on the lines.
func (g *factorGraph) addClaims(b *block) {
	claims, own := g.claims, flatten(b.toLines)
	for _, k := range b.links {
		claims[k.slot] += float64(own[k.at])
	}
}

// blur makes a block forget part of what it has learnt, by raising each message
// to the power memory. With 0 it starts afresh. Its claims must have been dropped.
func (g *factorGraph) blur(b *block, memory float32, random *gi.Random) {
	own := flatten(b.toLines)
	for _, k := range b.links {
		own[k.at] = power(own[k.at], memory)
	}
	g.addClaims(b)
	for c := range b.vars {
		b.claims[c] = slack
		for i := c; i < len(b.entries); i += len(b.vars) {
			b.entries[i].blur(memory, random.Uint64())
			b.claims[c] += b.entries[i].message.sum()
		}
	}
}

// blur also shakes each message by up to a quarter, and draws new quirks.
func (e *entry) blur(memory float32, noise uint64) {
	for v := range width {
		present := float32(min(math.Float32bits(e.bias[v]), 1))
		shake := 1 + float32(uint8(noise))/1024
		e.message[v] = present * power(e.message[v], memory) * shake
		e.bias[v] = present * withQuirk(1, uint32(noise))
		noise = bits.RotateLeft64(noise, 8)
	}
}

// flatten sees vectors as the one array of numbers that they are.
func flatten(vectors []vector) []float32 {
	return unsafe.Slice((*float32)(unsafe.Pointer(unsafe.SliceData(vectors))), width*len(vectors))
}
