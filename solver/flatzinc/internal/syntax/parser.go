package syntax

import (
	"context"
	"io"
	"slices"
	"strings"

	"fixpoint/solver/csp"
)

type parser struct {
	lexer
	file       *File
	signatures Signatures
	// names holds the scalar variables, which are most of the names, and symbols the others.
	names   names
	symbols map[string]*expression
	// literals finds the variable that stands for a number.
	literals map[int]int
	// entries counts the entries of all arrays and sets, each time that they are used.
	entries int
	// arguments, terms and values are those of the item being read.
	arguments []expression
	terms     []term
	values    []int
	// originals go before the file's other Arrays, so that their names are preferred.
	originals []Array
	// The domain that was stored last, which the next variable often has too.
	lastDomain span
}

// Parse reads a whole file. A fault in the text is an *Error; any other error is
// the reader's or the context's.
func Parse(ctx context.Context, r io.Reader, signatures Signatures) (file *File, err error) {
	p := &parser{
		lexer: lexer{ctx: ctx, source: r, buffer: make([]byte, 1<<16), line: 1, nextLine: 1},
		file:  &File{}, signatures: signatures,
		names: newNames(), symbols: map[string]*expression{}, literals: map[int]int{},
	}
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case bailout:
			file, err = nil, cause.err
		default:
			panic(cause)
		}
	}()
	p.skipByteOrderMark()
	p.next()
	p.items()
	p.file.Arrays = slices.Insert(p.file.Arrays, 0, p.originals...)
	return p.file, nil
}

func (p *parser) items() {
	for solved := false; !solved; p.expect(';') {
		p.terms = p.terms[:0]
		switch {
		case p.acceptWord("constraint"):
			p.constraint()
		case p.acceptWord("predicate"):
			p.skipAnnotation(0) // it has the same shape: a name and brackets
		case p.acceptWord("solve"):
			p.solve()
			solved = true
		case p.token == endOfFile:
			p.fail("the file ends without a solve item: it may be cut short")
		case p.token == '{' && p.skipSpace() == '"':
			p.fail("this is FlatZinc in JSON, and only its text form is read")
		case p.is("include"), p.is("output"), p.is("enum"), p.is("function"):
			p.fail("%s belongs to MiniZinc, which must be compiled to FlatZinc first", p.quote())
		default:
			p.declaration()
		}
	}
	if p.token != endOfFile {
		p.fail("%s follows the solve item, which must come last", p.quote())
	}
}

func (p *parser) constraint() {
	if p.token != identifier {
		p.unexpected("the name of a predicate")
	}
	if kind, is := originalKinds[string(p.text)]; is {
		p.original(kind)
		return
	}
	line, forms := p.line, p.signatures[string(p.text)]
	if forms == nil {
		p.refusePredicate()
	}
	var buffer [48]byte
	name := append(buffer[:0], p.text...)
	p.next()
	p.expect('(')
	p.arguments = p.arguments[:0]
	p.list(')', func() { p.arguments = append(p.arguments, p.expression()) })

	form := forms[0]
	for _, other := range forms[1:] {
		if other.arity() == len(p.arguments) {
			form = other
		}
	}
	if form.arity() != len(p.arguments) {
		p.failAt(line, "%s takes %d arguments, and has %d", string(name), form.arity(), len(p.arguments))
	}
	c := Constraint{Line: int32(line), firstArg: int32(len(p.file.args)), Predicate: form.ID}
	if i := p.bindArguments(form.Params); i >= 0 {
		p.failAt(line, "argument %d of %s must be of type %v, and is %v", i+1, string(name), form.Params[i], p.arguments[i].kind)
	}
	if form.Validate != nil {
		if err := form.Validate(p.file.Args(c)); err != nil {
			p.failAt(line, "%s: %w", string(name), err)
		}
	}
	notes := p.annotations()
	c.Defines, c.Domain = int32(notes.defines), notes.domain
	p.file.Constraints = append(withRoom(p.file.Constraints), c)
}

func (p *parser) refusePredicate() {
	switch name := string(p.text); {
	case p.skipSpace() < 0:
		p.fail("the file is cut short after %s", p.quote())
	case strings.Contains(name, "float"):
		p.fail("%s is a constraint on floats, which are not supported", p.quote())
	case strings.HasPrefix(name, "set_") || strings.Contains(name, "_set_element"):
		p.fail("%s is a constraint on set variables: %s", p.quote(), setAdvice)
	}
	p.fail("unknown predicate %s", p.quote())
}

// bindArguments stores the arguments, and returns the first of the wrong type, or -1.
func (p *parser) bindArguments(params []Type) int {
	var lastArray *expression
	for i, want := range params {
		if want == IndexSets {
			p.file.args = append(p.file.args, p.file.store(lastArray.indexSets()...))
			break
		}
		e := &p.arguments[i]
		if !e.fits(want) {
			return i
		}
		if want&array != 0 {
			lastArray = e
		}
		p.file.args = append(withRoom(p.file.args), p.bind(e, want))
	}
	return -1
}

// imply adds a constraint that a declaration stands for.
func (p *parser) imply(predicate string, line int, args ...span) {
	f := p.file
	f.Constraints = append(f.Constraints, Constraint{
		Line: int32(line), Defines: None, firstArg: int32(len(f.args)), Predicate: p.signatures[predicate][0].ID,
	})
	f.args = append(f.args, args...)
}

func (p *parser) solve() {
	for p.accept(colons) {
		p.searchAnnotation(0)
	}
	maximise := p.is("maximize")
	switch {
	case p.acceptWord("satisfy"):
	case p.acceptWord("minimize") || p.acceptWord("maximize"):
		e := p.expression()
		if !e.fits(VarInt) && !e.fits(VarBool) {
			p.fail("the objective must be an integer variable, and is %v", e.kind)
		}
		p.file.Objective = &csp.Objective{Var: p.variableFor(e.terms[0]), Maximise: maximise}
	default:
		p.unexpected("satisfy, minimize or maximize")
	}
}

// spend counts entries against the limit that keeps memory in proportion to the file.
func (p *parser) spend(entries int) {
	// What has been read ahead does not count, so that a reader's habits change nothing.
	limit := spareEntries + p.size - len(p.unread)
	if p.entries += entries; p.entries > limit {
		p.fail("the model is too large: its arrays, counted each time that they are used, have over %d entries", limit)
	}
}
