package syntax

import (
	"slices"
	"strings"

	"fixpoint/solver/csp"
)

// A declared is what comes before the "=" of a declaration.
type declared struct {
	name string
	line int
	kind Type
	// length is that of an array.
	length int
	// restricted is set if the type gives a domain narrower than int or bool.
	restricted bool
	domain     Set
	notes
}

func (d *declared) variable() Var {
	return Var{Name: d.name, Line: int32(d.line), Bool: d.kind&Bool != 0, Introduced: d.introduced}
}

func (p *parser) addVar(v Var, domain Set) int {
	f := p.file
	if len(f.Vars) == MaxVars {
		p.fail("the model has more than the limit of %d variables", MaxVars)
	}
	if !slices.Equal(f.slice(p.lastDomain), domain) {
		p.lastDomain = f.store(domain...)
	}
	p.spend(len(domain))
	v.domain = p.lastDomain
	f.Vars = append(withRoom(f.Vars), v)
	return len(f.Vars) - 1
}

func (p *parser) declaration() {
	d := declared{line: p.line}
	p.declaredType(&d)
	p.expect(':')
	if p.token != identifier {
		p.unexpected("a name")
	}
	d.name = string(p.text)
	if p.names.find(p.text) != 0 || p.symbols[d.name] != nil || p.is("true") || p.is("false") {
		p.fail("%s is declared twice", p.quote())
	}
	p.next()
	d.notes = p.annotations()
	d.introduced = d.introduced || strings.HasPrefix(d.name, "X_INTRODUCED_")

	var value *expression
	if p.accept('=') {
		e := p.expression()
		if value = &e; !e.fits(d.kind) {
			p.fail("%s is of type %v, and its value is %v", quote(d.name), d.kind, e.kind)
		}
		if d.kind&array != 0 && len(e.terms) != d.length {
			p.fail("%s has %d entries, and its index set %d", quote(d.name), len(e.terms), d.length)
		}
	}
	switch {
	case d.kind&variable == 0:
		p.parameter(&d, value)
	case d.kind&array == 0:
		p.scalarVariable(&d, value)
	default:
		p.arrayOfVariables(&d, value)
	}
}

func (p *parser) declaredType(d *declared) {
	if p.acceptWord("array") {
		p.expect('[')
		index := p.indexSet()
		if d.kind, d.length = array, max(index.Max, 0); index.Min != 1 {
			p.fail("an array's index set must start at 1")
		}
		p.spend(d.length)
		p.expect(']')
		p.expectWord("of")
	}
	if p.acceptWord("var") {
		d.kind |= variable
	} else {
		p.acceptWord("par")
	}
	if p.acceptWord("set") {
		if d.kind&variable != 0 {
			p.fail("set variables are not read: %s", setAdvice)
		}
		p.expectWord("of")
		d.kind |= IntSet
	}
	switch {
	case p.acceptWord("int"):
		d.domain = Set{-Infinity, Infinity}
	case p.acceptWord("bool"):
		d.kind, d.domain = d.kind|Bool, Set{0, 1}
	case p.is("float") || p.token == float:
		p.fail(floatAdvice)
	case p.token == integer || p.token == '{':
		d.restricted, d.domain = true, p.set()
	case p.token == identifier && p.symbols[string(p.text)] != nil && p.symbols[string(p.text)].kind == IntSet:
		d.restricted, d.domain = true, p.named().sets[0]
	case d.kind == Int:
		p.unexpected("a declaration, a constraint or a solve item")
	default:
		p.unexpected("a type")
	}
}

func (p *parser) parameter(d *declared, value *expression) {
	if value == nil {
		p.unexpected(`"=" and the value of ` + quote(d.name))
	}
	for _, t := range value.terms {
		if d.restricted && d.kind&IntSet == 0 && !d.domain.Has(t.value) {
			p.fail("%s has the value %d, which is outside its type", quote(d.name), t.value)
		}
	}
	if (d.output || d.indexes != nil) && d.kind&IntSet == 0 {
		p.publish(d, p.ownVariables(d, value.terms))
	}
	p.symbols[d.name] = &expression{kind: d.kind, terms: slices.Clone(value.terms), sets: value.sets, stored: new([2]span)}
}

func (p *parser) scalarVariable(d *declared, value *expression) {
	v := p.addVar(d.variable(), d.domain)
	p.names.add(d.name, v, d.kind)
	if value != nil {
		p.imply("int_eq", d.line, p.file.store(v), p.bind(value, VarInt))
	}
	if d.output {
		p.publish(d, []term{{v, true}})
	}
}

func (p *parser) arrayOfVariables(d *declared, value *expression) {
	var terms []term
	switch {
	case value == nil:
		for range d.length {
			v := d.variable()
			terms = append(terms, term{p.addVar(v, d.domain), true})
		}
	case d.introduced && d.indexes == nil:
		terms = slices.Clone(value.terms)
	default:
		terms = p.ownVariables(d, value.terms)
	}
	if value != nil && d.restricted {
		domain := p.file.store(d.domain...)
		for _, t := range terms {
			p.spend(len(d.domain))
			p.imply("set_in", d.line, p.file.store(p.variableFor(t)), domain)
		}
	}
	if value == nil || !d.introduced || d.indexes != nil {
		p.publish(d, terms)
	}
	p.symbols[d.name] = &expression{kind: d.kind, terms: terms, stored: new([2]span)}
}

// ownVariables gives each literal a variable of its own, as it is a cell of the
// author's array that the compiler has fixed.
func (p *parser) ownVariables(d *declared, terms []term) []term {
	terms = slices.Clone(terms)
	for i, t := range terms {
		if !t.isVar {
			terms[i] = term{p.addVar(Var{Line: int32(d.line), Bool: d.kind&Bool != 0}, Set{t.value, t.value}), true}
		}
	}
	return terms
}

// publish lists variables among the file's Arrays.
func (p *parser) publish(d *declared, terms []term) {
	a := Array{Name: d.name, Vars: make([]int, len(terms)), Bool: d.kind&Bool != 0, Output: d.output}
	for i, t := range terms {
		a.Vars[i] = t.value
	}
	if d.kind&array != 0 {
		if a.Indexes, a.Output = d.indexes, d.indexes != nil; !a.Output {
			a.Indexes = []csp.Interval{{Min: 1, Max: d.length}}
		}
		p.checkShape(a.Indexes, d.length)
	}
	p.file.Arrays = append(withRoom(p.file.Arrays), a)
}
