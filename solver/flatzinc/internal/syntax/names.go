package syntax

// names finds the scalar variables. Most names in a large file differ only in a
// number, as X_INTRODUCED_17_ does, and to index a slice by that misses the cache
// a third as often as a map.
type names struct {
	// families is keyed by what comes before the number.
	families map[string]*family
	// last is the family that was used last.
	last   *family
	others map[string]entry
	// room is how many more entries the families may have, so that they stay dense.
	room int
}

type family struct {
	prefix string
	// entries is indexed by twice the number, plus 1 if an underscore follows it.
	entries []entry
}

// An entry is 2 × (1 + a variable), plus 1 for a Boolean. It is 0 for no variable.
type entry int32

func (e entry) variable() int { return int(e>>1) - 1 }
func (e entry) kind() Type    { return variable | Type(e&1) }

func newNames() names {
	return names{families: map[string]*family{}, last: &family{prefix: "\n"}, others: map[string]entry{}, room: 1 << 16}
}

// split returns a name's prefix and its index in that family, which is -1 if it has no number.
func split(name []byte) (prefix []byte, index int) {
	const maxDigits = 8
	end := len(name)
	if end > 0 && name[end-1] == '_' {
		end, index = end-1, 1
	}
	start := end
	for weight := 2; start > 0 && end-start < maxDigits && isDigit(int(name[start-1])); weight *= 10 {
		start--
		index += weight * int(name[start]-'0')
	}
	if start == end || name[start] == '0' && end-start > 1 {
		return nil, -1
	}
	return name[:start], index
}

func (n *names) family(prefix []byte) *family {
	if n.last.prefix != string(prefix) {
		f := n.families[string(prefix)]
		if f == nil {
			return nil
		}
		n.last = f
	}
	return n.last
}

func (n *names) find(name []byte) entry {
	if prefix, index := split(name); index >= 0 {
		if f := n.family(prefix); f != nil && index < len(f.entries) && f.entries[index] != 0 {
			return f.entries[index]
		}
	}
	return n.others[string(name)]
}

func (n *names) add(name string, v int, kind Type) {
	const roomPerName = 16
	e := entry(2*(v+1) + int(kind&Bool))
	prefix, index := split([]byte(name))
	if n.room += roomPerName; index < 0 {
		n.others[name] = e
		return
	}
	f := n.family(prefix)
	if f == nil {
		f = &family{prefix: name[:len(prefix)]}
		n.families[f.prefix] = f
	}
	more := max(index+1-len(f.entries), 0)
	if more > n.room {
		n.others[name] = e
		return
	}
	f.entries, n.room = append(f.entries, make([]entry, more)...), n.room-more
	f.entries[index] = e
}
