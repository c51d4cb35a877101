package export

import (
	"slices"
	"strings"

	"fixpoint/internal/flatoutput"
	"fixpoint/solver"
	"fixpoint/solver/flatzinc"
	"fixpoint/storage"
)

// Pictured returns the problem to draw: for a MiniZinc model, one that knows the
// members of its enums. The model may be nil.
func Pictured(problem solver.Problem, model *storage.Model) solver.Problem {
	flat, isFlat := problem.(*flatzinc.Model)
	if !isFlat || model == nil || !mentionsEnum(model.Source) {
		return problem
	}
	d := declarationsOf(model.Source)
	pictured := flatoutput.WithEnums{Flat: flat, Enums: map[string]flatoutput.Enums{}}
	for _, output := range flat.Outputs() {
		declared := d.variables[output.Name]
		enums := flatoutput.Enums{Values: d.enum(declared.domain)}
		if len(declared.indexes) == len(output.Indexes) {
			for _, set := range declared.indexes {
				enums.Indexes = append(enums.Indexes, d.enum(set))
			}
		}
		pictured.Enums[output.Name] = enums
	}
	return pictured
}

// mentionsEnum spares most models a reading of their data.
func mentionsEnum(source storage.Source) bool {
	return strings.Contains(source.Text, "enum") ||
		slices.ContainsFunc(source.Includes, func(file storage.File) bool { return strings.Contains(file.Text, "enum") })
}

func (d declarations) enum(name string) flatoutput.Enum {
	if !d.enums[name] {
		return nil
	}
	return d.members[name]
}
