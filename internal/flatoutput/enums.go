package flatoutput

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fixpoint/solver/flatzinc"
)

// WithEnums is a model to draw, with the names that FlatZinc has turned into numbers.
type WithEnums struct {
	Flat
	// Enums is keyed by the name of an output.
	Enums map[string]Enums
}

// Flat lets WithEnums embed a model and still have its method Model.
type Flat = *flatzinc.Model

// ValueName returns a way to write the values of all the model's variables, of which
// there are so many. It is nil unless they are all of one enum.
func (m WithEnums) ValueName(variables int) func(value int) string {
	var shared Enum
	named := make([]bool, variables)
	for _, output := range m.Outputs() {
		enum := m.Enums[output.Name].Values
		if enum == nil || shared != nil && !slices.Equal(enum, shared) {
			return nil
		}
		shared = enum
		for _, v := range output.Vars {
			named[v] = true
		}
	}
	if slices.Contains(named, false) {
		return nil
	}
	return func(value int) string { return cmp.Or(shared.Member(value), strconv.Itoa(value)) }
}

// An Enum lists the members, which stand for 1, 2 and so on. It is nil for plain numbers.
type Enum []string

// Member returns the one for a number, or "".
func (e Enum) Member(number int) string {
	if number < 1 || number > len(e) {
		return ""
	}
	return e[number-1]
}

// Gloss returns the members for some numbers, as in " (red, blue)", or "" unless all have one.
func (e Enum) Gloss(numbers ...int) string {
	members := make([]string, len(numbers))
	for i, number := range numbers {
		members[i] = e.Member(number)
	}
	return gloss(members)
}

func gloss(members []string) string {
	if len(members) == 0 || slices.Contains(members, "") {
		return ""
	}
	return " (" + strings.Join(members, ", ") + ")"
}

// Enums are those of an output's values, and of each of its dimensions.
type Enums struct {
	Values  Enum
	Indexes []Enum
}

// Index returns the enum of a dimension, which counts from 0.
func (e Enums) Index(dimension int) Enum {
	if dimension < 0 || dimension >= len(e.Indexes) {
		return nil
	}
	return e.Indexes[dimension]
}

// GlossElement is Gloss for the indexes of one of an output's Vars. It leaves out plain numbers.
func (e Enums) GlossElement(output flatzinc.Output, at int) string {
	var members []string
	for i, set := range slices.Backward(output.Indexes) {
		size := set.Max - set.Min + 1
		if member := e.Index(i).Member(set.Min + at%size); member != "" {
			members = slices.Insert(members, 0, member)
		}
		at /= size
	}
	return gloss(members)
}
