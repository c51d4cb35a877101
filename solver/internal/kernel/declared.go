package kernel

import "fixpoint/solver/internal/sealed"

// A declaredView is the csp.View of a builder: the declared domains, followed by
// as many helper Booleans as may be added.
type declaredView struct {
	sealed.Implementation
	net *Network
}

// boolean holds the domain of any helper, as its variable 0.
var boolean = &Domains{layouts: []layout{{words: 1}}, bits: []uint64{0b11}, sizes: []int32{2}}

func (w declaredView) find(v int) (*Domains, int) {
	if v >= w.net.Vars() {
		return boolean, 0
	}
	return w.net.declared, v
}

func (w declaredView) Min(v int) int {
	d, v := w.find(v)
	return d.Min(v)
}

func (w declaredView) Max(v int) int {
	d, v := w.find(v)
	return d.Max(v)
}

func (w declaredView) Size(v int) int {
	d, v := w.find(v)
	return d.Size(v)
}

func (w declaredView) Fixed(v int) bool { return w.Size(v) == 1 }

func (w declaredView) Has(v, value int) bool {
	d, v := w.find(v)
	return d.Has(v, value)
}

func (w declaredView) Next(v, above int) int {
	d, v := w.find(v)
	return d.Next(v, above)
}

func (w declaredView) Window(v, from int) uint64 {
	d, v := w.find(v)
	return d.Window(v, from)
}
