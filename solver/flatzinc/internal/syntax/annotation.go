package syntax

import "fixpoint/solver/csp"

// notes are the annotations of a declaration or a constraint that mean something here.
type notes struct {
	output, introduced, domain bool
	defines                    int
	// indexes are those of output_array.
	indexes []csp.Interval
}

func (p *parser) annotations() notes {
	n := notes{defines: None}
	for p.accept(colons) {
		switch {
		case p.acceptWord("defines_var"):
			p.expect('(')
			n.defines = p.names.find(p.text).variable()
			p.skipTo(')', 1)
		case p.acceptWord("output_array"):
			p.expect('(')
			p.expect('[')
			n.indexes = []csp.Interval{}
			p.list(']', func() { n.indexes = append(n.indexes, p.indexSet()) })
			p.expect(')')
		default:
			n.output = n.output || p.is("output_var")
			n.introduced = n.introduced || p.is("var_is_introduced")
			n.domain = n.domain || p.is("domain") || p.is("domain_propagation")
			p.skipAnnotation(0)
		}
	}
	return n
}

// skipAnnotation passes a name and any arguments, or a string.
func (p *parser) skipAnnotation(depth int) {
	if p.accept(quoted) {
		return
	}
	if p.expect(identifier); p.accept('(') {
		p.skipTo(')', depth+1)
	}
}

// skipTo passes everything up to the bracket that closes an open one, and that too.
func (p *parser) skipTo(closing token, depth int) {
	p.checkDepth(depth)
	for !p.accept(closing) {
		switch {
		case p.accept('('):
			p.skipTo(')', depth+1)
		case p.accept('['):
			p.skipTo(']', depth+1)
		case p.accept('{'):
			p.skipTo('}', depth+1)
		case p.token == ')' || p.token == ']' || p.token == '}' || p.token == ';' || p.token == endOfFile:
			p.unexpected(closing.String())
		default:
			p.next()
		}
	}
}

func (p *parser) checkDepth(depth int) {
	if depth > MaxDepth {
		p.fail("brackets are nested more deeply than the limit of %d", MaxDepth)
	}
}

// A choice that is not listed here counts as the first.
var (
	variableChoices = map[string]csp.VariableChoice{
		"input_order": csp.InputOrder, "first_fail": csp.FirstFail, "anti_first_fail": csp.AntiFirstFail,
		"smallest": csp.Smallest, "largest": csp.Largest, "occurrence": csp.Occurrence,
		"most_constrained": csp.MostConstrained, "max_regret": csp.MaxRegret, "dom_w_deg": csp.DomWDeg,
	}
	valueChoices = map[string]csp.ValueChoice{
		"indomain_min": csp.LeastValue, "indomain": csp.LeastValue, "indomain_max": csp.GreatestValue,
		"indomain_middle": csp.MiddleValue, "indomain_median": csp.MedianValue,
		"indomain_random": csp.RandomValue, "indomain_split_random": csp.RandomValue,
		"indomain_split": csp.LowerHalf, "indomain_interval": csp.LowerHalf, "indomain_reverse_split": csp.UpperHalf,
		"outdomain_min": csp.ExceptLeast, "outdomain_max": csp.ExceptGreatest,
	}
)

// searchAnnotation reads an annotation of the solve item.
func (p *parser) searchAnnotation(depth int) {
	p.checkDepth(depth)
	switch {
	case p.acceptWord("seq_search"):
		p.expect('(')
		if p.accept('[') {
			p.list(']', func() { p.searchAnnotation(depth + 2) })
		}
		p.skipTo(')', depth+1)
	case p.acceptWord("int_search") || p.acceptWord("bool_search"):
		p.expect('(')
		p.phase(depth + 1)
		p.skipTo(')', depth+1)
	default:
		p.skipAnnotation(depth)
	}
}

func (p *parser) phase(depth int) {
	var phase csp.Phase
	terms := p.expression().terms
	p.spend(len(terms))
	for _, t := range terms {
		if t.isVar {
			phase.Vars = append(phase.Vars, t.value)
		}
	}
	if p.accept(',') {
		phase.Variable = variableChoices[string(p.text)]
		p.skipAnnotation(depth)
	}
	if p.accept(',') {
		phase.Value = valueChoices[string(p.text)]
	}
	p.file.Search = append(p.file.Search, phase)
}
