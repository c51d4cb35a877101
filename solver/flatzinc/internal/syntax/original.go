package syntax

import (
	"slices"
	"strconv"

	"fixpoint/solver/csp"
)

// originalKinds holds two predicates that constrain nothing. They tell which
// variables the model had before it was flattened, as in
//
//	constraint fixpoint_int_variable("x", [0,1, 1,2], [a, b, c, 3]);
//
// where the numbers are the ends of the index sets.
var originalKinds = map[string]Type{"fixpoint_int_variable": VarInts, "fixpoint_bool_variable": VarBools}

// original reads a call of one, from its name on.
func (p *parser) original(kind Type) {
	p.next()
	p.expect('(')
	name, err := strconv.Unquote(string(p.text))
	if p.token != quoted || err != nil {
		p.unexpected("a variable's name, as a string")
	}
	p.next()
	p.expect(',')
	ends := p.expression()
	p.expect(',')
	entries := p.expression()
	p.expect(')')
	p.annotations()
	if !ends.fits(Ints) || len(ends.terms)%2 != 0 || !entries.fits(kind) || len(ends.terms) == 0 && len(entries.terms) != 1 {
		p.fail("%s needs the two ends of each index set, and an %v", quote(name), kind)
	}
	a := Array{Name: name, Bool: kind&Bool != 0, Output: true, Original: true}
	for pair := range slices.Chunk(ends.terms, 2) {
		a.Indexes = append(a.Indexes, csp.Interval{Min: pair[0].value, Max: pair[1].value})
	}
	if a.Indexes != nil {
		p.checkShape(a.Indexes, len(entries.terms))
	}
	p.spend(len(entries.terms))
	for _, t := range p.ownVariables(&declared{line: p.line, kind: kind}, entries.terms) {
		a.Vars = append(a.Vars, t.value)
	}
	p.originals = append(p.originals, a)
}
