package cover

import "slices"

// An item is what the walk knows of one row of the matrix.
type item struct {
	// factors multiply into the weight of an option that covers the item: the
	// first if that ejects the owner, the second if nothing more is ejected.
	factors [2]float32
	// owner is the placed option that covers it, and ejected the one before.
	owner, ejected option
}

const (
	ejecting = 0
	vacant   = 1
)

// A packing is a set of placed options, no two of which share an item.
type packing struct {
	*matrix
	items []item
	// uncovered lists the required items with no owner, each at its place.
	uncovered, places []int32
	// empty counts the variables with no option: the cost.
	empty int64
	// heat counts the options placed at each variable.
	heat []uint32

	// The latest option placed, and those that it ejected.
	placed  option
	victims []option
	// Room for the items of two options.
	covered, freed []int32
}

func newPacking(m *matrix) packing {
	p := packing{
		matrix: m, items: make([]item, len(m.required)+m.net.UnitSpan),
		places: make([]int32, len(m.required)), heat: make([]uint32, m.net.Vars()),
	}
	for i := range p.items {
		p.items[i] = item{[2]float32{1, 1}, noOption, noOption}
	}
	return p
}

// optionOf returns the option that is placed at a variable, or noOption.
func (p *packing) optionOf(v int) option { return p.items[p.itemOf(uint16(v))].owner }

// clear takes out every option.
func (p *packing) clear() {
	p.uncovered, p.empty = p.uncovered[:0], 0
	for i, required := range p.required {
		p.items[i].owner = noOption
		p.uncover(int32(i), noOption)
		if required && p.isVariable(int32(i)) {
			p.empty++
		}
	}
}

func (p *packing) uncover(i int32, ejected option) {
	it := &p.items[i]
	it.factors[ejecting], it.owner, it.ejected = it.factors[vacant], noOption, ejected
	if p.required[i] {
		p.places[i] = int32(len(p.uncovered))
		p.uncovered = append(p.uncovered, i)
	}
}

// findVictims notes the placed options that are in the way of o.
func (p *packing) findVictims(o option) {
	p.placed, p.covered, p.victims = o, p.itemsOf(o, p.covered[:0]), p.victims[:0]
	for _, i := range p.covered {
		if owner := p.items[i].owner; owner != noOption && !slices.Contains(p.victims, owner) {
			p.victims = append(p.victims, owner)
		}
	}
}

// place ejects the victims, and puts in the option that they were found for.
// To eject it in turn will weigh the temperature over its own weight.
func (p *packing) place(temperature float32) {
	for _, victim := range p.victims {
		p.freed = p.itemsOf(victim, p.freed[:0])
		for _, i := range p.freed {
			p.uncover(i, victim)
		}
	}
	weight := float32(1)
	for _, i := range p.covered {
		weight *= p.items[i].factors[vacant]
	}
	resistance := temperature / weight
	for _, i := range p.covered {
		it := &p.items[i]
		it.factors[ejecting], it.owner = it.factors[vacant]*resistance, p.placed
		if p.required[i] {
			last := p.uncovered[len(p.uncovered)-1]
			p.uncovered[p.places[i]], p.places[last] = last, p.places[i]
			p.uncovered = p.uncovered[:len(p.uncovered)-1]
		}
	}
	p.empty += int64(len(p.victims)) - 1
	p.heat[p.placed.variable]++
}

// warm multiplies the temperature that every placed option is held at.
func (p *packing) warm(factor float32) {
	for i := range p.items {
		if it := &p.items[i]; it.owner != noOption {
			it.factors[ejecting] *= factor
		}
	}
}

// weigh writes the running total of the weights of an item's options, and
// returns the last. This loop is most of the walk's time. It has no branch that
// depends on the packing, as no processor could predict one.
func (p *packing) weigh(i int32, totals []float32) (total float32) {
	options, shifts, items := p.optionsOf(i), p.shifts, p.items
	variables, ejected := items[p.itemOf(0):], items[i].ejected
	totals = totals[:len(options)]
	for k, o := range options {
		var weight float32
		if s := &shifts[o.variable]; s.count > 3 {
			weight = p.weight(o)
		} else {
			value := int32(o.value)
			a, b, c := &items[s.first[0]+value], &items[s.first[1]+value], &items[s.first[2]+value]
			// An option that owns two of the slots is ejected only once.
			weight = variables[o.variable].factors[ejecting] * a.factors[ejecting] *
				b.factors[same(b, a)] * c.factors[same(c, a)|same(c, b)]
		}
		total += float32(weight * reluctance[oneIf(o == ejected)])
		totals[k] = total
	}
	return total
}

// reluctance scales down the option that would only undo the last ejection.
var reluctance = [2]float32{1, 0.4}

// same tells owners apart by variable, since each has one option at most.
func same(a, b *item) uint8 { return oneIf(a.owner.variable == b.owner.variable) }

func oneIf(condition bool) uint8 {
	if condition {
		return 1
	}
	return 0
}

// weight is that of one option, with any number of items.
func (p *packing) weight(o option) float32 {
	p.freed = p.itemsOf(o, p.freed[:0])
	weight := float32(1)
	for k, i := range p.freed {
		var counted uint8
		for _, earlier := range p.freed[:k] {
			counted |= same(&p.items[i], &p.items[earlier])
		}
		weight *= p.items[i].factors[counted]
	}
	return weight
}
