package kernel

import (
	"math"
	"math/bits"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/sealed"
)

// A History answers questions about the past of some domains: when a literal
// became true, and what was left before that. It links each variable's
// removals, which a search that asks nothing never pays for.
//
// A narrowing is named by the place of its first removal on the trail.
type History struct {
	d *Domains
	// latest holds each variable's last removal, and earlier each removal's
	// predecessor, or None.
	latest, earlier []int32
	past            Past
}

// NewHistory returns the history of some domains. It must be told of each Undo.
func NewHistory(d *Domains) *History { return &History{d: d} }

// Rewind is called before the trail is cut to a length.
func (h *History) Rewind(length int) {
	for i := len(h.earlier) - 1; i >= length; i-- {
		h.latest[h.d.trail[i].Var] = h.earlier[i]
	}
	h.earlier = h.earlier[:min(length, len(h.earlier))]
}

func (h *History) catchUp() {
	for len(h.latest) < h.d.Vars() {
		h.latest = append(h.latest, None)
	}
	for i := len(h.earlier); i < len(h.d.trail); i++ {
		latest := &h.latest[h.d.trail[i].Var]
		h.earlier, *latest = append(h.earlier, *latest), int32(i)
	}
}

// When returns the narrowing that made a literal true, or None if it held from
// the start. The literal must be true now.
func (h *History) When(l csp.Literal) int {
	h.catchUp()
	for i := h.latest[l.Var]; i != None; i = h.earlier[i] {
		if h.d.against(int(i), l) {
			return h.d.narrowingOf(int(i))
		}
	}
	return None
}

// against reports whether a removal took a value of which a literal is false,
// given that no later one did.
func (d *Domains) against(at int, l csp.Literal) bool {
	r := d.trail[at]
	v, w := int(r.Var), int(r.Word)
	if l.Relation == csp.Equal {
		return true
	}
	if d.Wide(v) {
		before := d.wideChanges[r.Bits].before
		if l.Relation != csp.NotEqual {
			return !l.Holds(before.Min) || !l.Holds(before.Max)
		}
		if r.Relation() == csp.NotEqual {
			return d.wideChanges[r.Bits].value == l.Value
		}
		then := d.wide(v)
		then.now = at
		return before.Min <= l.Value && l.Value <= before.Max && then.admits(l.Value)
	}
	if l.Relation == csp.NotEqual {
		return r.Bits&d.mask(v, w, l.Value, l.Value) != 0
	}
	return !l.Holds(d.Lowest(v, w, r.Bits)) || !l.Holds(d.highest(v, w, r.Bits))
}

func (d *Domains) narrowingOf(removal int) int {
	for d.trail[removal].Continues {
		removal--
	}
	return removal
}

// After returns the length of the trail just after a narrowing.
func (d *Domains) After(narrowing int) int {
	end := narrowing + 1
	for end < len(d.trail) && d.trail[end].Continues {
		end++
	}
	return end
}

// Asserted returns the weakest literal that does what a narrowing did. Of one
// that removed values singly, it names the least.
func (d *Domains) Asserted(narrowing int) csp.Literal {
	r := d.trail[narrowing]
	v := int(r.Var)
	switch relation := r.Relation(); {
	case d.Wide(v):
		return csp.Literal{Var: v, Relation: relation, Value: d.wideChanges[r.Bits].value}
	case relation == csp.Equal:
		return csp.Eq(v, d.Min(v))
	case relation == csp.NotEqual:
		return csp.Ne(v, d.Lowest(v, int(r.Word), r.Bits))
	case relation == csp.AtMost:
		return csp.Le(v, d.Lowest(v, int(r.Word), r.Bits)-1)
	}
	last := d.trail[d.After(narrowing)-1]
	return csp.Ge(v, d.highest(v, int(last.Word), last.Bits)+1)
}

// A Past shows the domains as they were at some length of the trail. It
// restores each variable, in a copy, when it is first asked about.
type Past struct {
	sealed.Implementation
	h    *History
	then *Domains
	// restored holds for each variable the visit in which that was last done.
	restored []uint64
	visit    uint64
}

// At returns the domains at a length of the trail. The result is valid until
// the next call, or the next change to the domains.
func (h *History) At(length int) *Past {
	h.catchUp()
	p := &h.past
	if len(p.restored) != h.d.Vars() {
		*p = Past{h: h, then: h.d.clone(), restored: make([]uint64, h.d.Vars())}
	}
	p.then.now, p.then.holes = length, h.d.holes
	p.visit++
	return p
}

func (p *Past) of(v int) *Domains {
	if p.restored[v] != p.visit {
		p.restore(v)
	}
	return p.then
}

func (p *Past) restore(v int) {
	h, d, then := p.h, p.h.d, p.then
	p.restored[v] = p.visit
	if d.Wide(v) {
		then.bounds[v] = d.bounds[v]
		for i := h.latest[v]; int(i) >= then.now; i = h.earlier[i] {
			then.bounds[v] = d.wideChanges[d.trail[i].Bits].before
		}
		then.sizes[v] = saturated(then.wideSize(v))
		return
	}
	for w := range d.Words(v) {
		*then.word(v, w) = d.Word(v, w)
	}
	then.sizes[v] = d.sizes[v]
	for i := h.latest[v]; int(i) >= then.now; i = h.earlier[i] {
		r := &d.trail[i]
		*then.word(v, int(r.Word)) |= r.Bits
		then.sizes[v] += int32(bits.OnesCount64(r.Bits))
	}
}

// Min implements csp.View.
func (p *Past) Min(v int) int { return p.of(v).Min(v) }

// Max implements csp.View.
func (p *Past) Max(v int) int { return p.of(v).Max(v) }

// Size implements csp.View.
func (p *Past) Size(v int) int { return p.of(v).Size(v) }

// Fixed implements csp.View.
func (p *Past) Fixed(v int) bool { return p.of(v).Fixed(v) }

// Has implements csp.View.
func (p *Past) Has(v, value int) bool { return p.of(v).Has(v, value) }

// Next implements csp.View.
func (p *Past) Next(v, above int) int { return p.of(v).Next(v, above) }

// Window implements csp.View.
func (p *Past) Window(v, from int) uint64 { return p.of(v).Window(v, from) }

// AppendDomain appends literals that say all that a variable had lost.
func (p *Past) AppendDomain(why []csp.Literal, v int) []csp.Literal {
	if p.Fixed(v) {
		return append(why, csp.Eq(v, p.Min(v)))
	}
	return p.h.appendLosses(why, v, p.then.now, math.MinInt, math.MaxInt)
}
