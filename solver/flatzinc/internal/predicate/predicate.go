// Package predicate has the table of predicates. A row gives one's arguments,
// its plain definition and its translation, and so all its reified forms too.
package predicate

import (
	"context"
	"slices"
	"strings"

	"fixpoint/solver/flatzinc/internal/check"
	"fixpoint/solver/flatzinc/internal/ir"
	"fixpoint/solver/flatzinc/internal/syntax"
	"fixpoint/solver/flatzinc/internal/translate"
)

type row struct {
	// names are synonyms, with spaces between them.
	names     string
	params    []syntax.Type
	family    family
	holds     check.Func
	translate translate.Func
	validate  func(syntax.Args) error
}

// A family says which forms a predicate has, that take a Boolean as a last argument.
type family int

const (
	plain family = iota
	// reifiable has name_reif and name_imp.
	reifiable
	// connective is also reified under its own name.
	connective
)

// A form is a row in one mode. Its index is its signature's ID.
type form struct {
	*row
	mode ir.Mode
}

var forms, signatures = expand()

func expand() ([]form, syntax.Signatures) {
	var all []form
	byName := syntax.Signatures{}
	add := func(r *row, suffix string, mode ir.Mode) {
		params := r.params
		if mode != ir.Always {
			params = append(slices.Clip(params), boolean)
		}
		for name := range strings.FieldsSeq(r.names) {
			byName[name+suffix] = append(byName[name+suffix], syntax.Signature{ID: uint16(len(all)), Params: params, Validate: r.validate})
		}
		all = append(all, form{r, mode})
	}
	for i := range table {
		r := &table[i]
		if r.family == connective {
			add(r, "", ir.Iff)
		}
		if add(r, "", ir.Always); r.family != plain {
			add(r, "_reif", ir.Iff)
			add(r, "_imp", ir.If)
		}
	}
	return all, byName
}

// Signatures returns every form of every predicate. The caller must not change it.
func Signatures() syntax.Signatures { return signatures }

// Satisfies reports whether values, one for each variable of a file, lie in
// their domains and meet all its constraints.
func Satisfies(f *syntax.File, values []int) bool {
	for v := range f.Vars {
		if !f.Domain(v).Has(values[v]) {
			return false
		}
	}
	for _, c := range f.Constraints {
		form, call := forms[c.Predicate], check.Call{Args: f.Args(c), Values: values}
		holds, required := form.holds(call), form.mode == ir.Always || call.Value(len(form.params)) == 1
		if required && !holds || !required && holds && form.mode == ir.Iff {
			return false
		}
	}
	return true
}

// Translate returns a file in the intermediate form.
func Translate(ctx context.Context, f *syntax.File) (*ir.Model, error) {
	m := ir.New(f)
	call := translate.NewCall(m)
	for _, c := range f.Constraints {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		form := forms[c.Predicate]
		call.Begin(c, form.mode, len(form.params))
		form.translate(call)
	}
	return m, m.Err
}
