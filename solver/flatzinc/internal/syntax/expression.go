package syntax

import (
	"bytes"

	"fixpoint/solver/csp"
)

const (
	floatAdvice = "floats are not supported, only integers and Booleans"
	setAdvice   = `compile the model for Fixpoint, or with "nosets.mzn" included, so that its sets become Booleans`
)

// A term is a number, a variable, or the place of a set in expression.sets.
type term struct {
	value int
	isVar bool
}

// An expression is an argument, or the value of a name.
type expression struct {
	// kind is variable if any term is.
	kind  Type
	terms []term
	sets  []Set
	// indexes is nil unless they were written, as by array2d.
	indexes []csp.Interval
	// A named array is stored once as numbers and once as variables, at most.
	stored *[2]span
}

func (e *expression) fits(want Type) bool {
	if e.kind&array != 0 && len(e.terms) == 0 {
		return want&array != 0
	}
	return e.kind == want || e.kind|variable == want
}

func (e *expression) indexSets() []int {
	if e.indexes == nil {
		return []int{1, len(e.terms)}
	}
	var ends []int
	for _, index := range e.indexes {
		ends = append(ends, index.Min, index.Max)
	}
	return ends
}

// bind stores an expression as an argument of a type that it fits.
func (p *parser) bind(e *expression, want Type) span {
	asVars, stored := want&variable != 0, new(span)
	if e.stored != nil {
		stored = &e.stored[want&variable/variable]
	}
	switch {
	case stored.length > 0:
	case want == IntSet:
		*stored = p.file.store(e.sets[0]...)
	default:
		p.values = p.values[:0]
		for _, t := range e.terms {
			if asVars {
				t.value = p.variableFor(t)
			}
			p.values = append(p.values, t.value)
		}
		*stored = p.file.store(p.values...)
	}
	if asVars || want == IntSet {
		p.spend(int(stored.length))
	} else {
		p.spend(int(stored.length) / numbersPerEntry)
	}
	return *stored
}

// variableFor returns a term's variable. All uses of a number share one.
func (p *parser) variableFor(t term) int {
	if t.isVar {
		return t.value
	}
	v, known := p.literals[t.value]
	if !known {
		v = p.addVar(Var{Line: int32(p.line)}, Set{t.value, t.value})
		p.literals[t.value] = v
	}
	return v
}

// expression reads one. Its terms last until the next item.
func (p *parser) expression() expression {
	switch {
	case p.token == '[':
		return p.arrayLiteral()
	case p.token == identifier && len(p.text) == len("array1d") && bytes.HasPrefix(p.text, []byte("array")) && p.skipSpace() == '(':
		return p.indexedArray()
	}
	return p.element()
}

// element reads anything but the literal of an array, so that nothing nests.
func (p *parser) element() expression {
	switch p.token {
	case identifier:
		return p.named()
	case '{':
		return p.setExpression(p.set())
	case integer:
		if p.skipSpace() == '.' {
			return p.setExpression(p.set())
		}
		return p.single(Int, term{value: p.integer()})
	case float:
		p.fail("%s is a float: %s", p.quote(), floatAdvice)
	case '[':
		p.fail("arrays cannot be nested")
	default:
		p.unexpected("a value")
	}
	return expression{}
}

func (p *parser) single(kind Type, t term) expression {
	p.terms = append(p.terms, t)
	return expression{kind: kind, terms: p.terms[len(p.terms)-1:]}
}

func (p *parser) setExpression(s Set) expression {
	e := p.single(IntSet, term{})
	e.sets = []Set{s}
	return e
}

func (p *parser) named() expression {
	if e := p.names.find(p.text); e != 0 {
		p.next()
		return p.single(e.kind(), term{e.variable(), true})
	}
	if truth := p.is("true"); truth || p.is("false") {
		p.next()
		if truth {
			return p.single(Bool, term{value: 1})
		}
		return p.single(Bool, term{})
	}
	e := p.symbols[string(p.text)]
	switch {
	case e == nil && p.skipSpace() < 0:
		p.fail("the file is cut short after %s", p.quote())
	case e == nil:
		p.fail("%s is not declared", p.quote())
	}
	if p.next(); e.kind&array != 0 && p.accept('[') {
		return p.entry(e)
	}
	return *e
}

// entry reads the rest of an access to an array.
func (p *parser) entry(of *expression) expression {
	i := p.integer()
	if i < 1 || i > len(of.terms) {
		p.fail("index %d is outside an array of %d entries", i, len(of.terms))
	}
	p.expect(']')
	t := of.terms[i-1]
	switch {
	case of.kind&IntSet != 0:
		return p.setExpression(of.sets[i-1])
	case t.isVar:
		return p.single(of.kind&Bool|variable, t)
	}
	return p.single(of.kind&Bool, t)
}

func (p *parser) arrayLiteral() expression {
	p.expect('[')
	e, first := expression{kind: array}, len(p.terms)
	p.list(']', func() {
		end := len(p.terms)
		entry := p.element()
		switch {
		case entry.kind&array != 0:
			p.fail("arrays cannot be nested")
		case end > first && (entry.kind^e.kind)&(Bool|IntSet) != 0:
			p.fail("an array mixes %v with %v", e.kind&^array, entry.kind)
		}
		p.terms = append(p.terms[:end], entry.terms[0])
		e.kind, e.sets = e.kind|entry.kind, append(e.sets, entry.sets...)
	})
	e.terms = p.terms[first:]
	return e
}

// indexedArray reads a call such as array2d(0..1, 1..2, [a, b, c, d]).
func (p *parser) indexedArray() expression {
	p.next()
	p.expect('(')
	var indexes []csp.Interval
	for p.token == integer {
		indexes = append(indexes, p.indexSet())
		p.expect(',')
	}
	var e expression
	if p.token == '[' {
		e = p.arrayLiteral()
	} else if e = p.element(); e.kind&array == 0 {
		p.fail("index sets need an array, and have %v", e.kind)
	}
	p.checkShape(indexes, len(e.terms))
	p.expect(')')
	e.indexes = indexes
	return e
}

func (p *parser) checkShape(indexes []csp.Interval, entries int) {
	size := 1
	for _, index := range indexes {
		size = int(min(int64(size)*int64(min(max(index.Max-index.Min+1, 0), entries+1)), int64(entries+1)))
	}
	if size != entries || len(indexes) == 0 {
		p.fail("the index sets do not fit an array of %d entries", entries)
	}
}

func (p *parser) integer() int {
	if p.token == integer && max(p.value, -p.value) == Infinity {
		p.fail("overflow: %s is beyond ±%d", p.quote(), csp.MaxValue)
	}
	return p.bound()
}

// bound reads an integer that may be infinite.
func (p *parser) bound() int {
	if p.token == float {
		p.fail("%s is a float: %s", p.quote(), floatAdvice)
	}
	if p.acceptWord("infinity") {
		return Infinity
	}
	value := p.value
	p.expect(integer)
	return value
}

func (p *parser) indexSet() csp.Interval {
	if p.accept('{') {
		p.expect('}')
		return csp.Interval{Min: 1}
	}
	lo := p.integer()
	p.expect(dots)
	return csp.Interval{Min: lo, Max: p.integer()}
}

func (p *parser) set() Set {
	if p.accept('{') {
		var values []int
		p.list('}', func() { values = append(values, p.integer()) })
		return SetOf(values)
	}
	lo := p.bound()
	p.expect(dots)
	switch hi := p.bound(); {
	case lo > hi:
		return nil
	case lo == Infinity || hi == -Infinity:
		p.fail("overflow: a range lies beyond ±%d", csp.MaxValue)
	default:
		return Set{lo, hi}
	}
	return nil
}
