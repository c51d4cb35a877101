// Package flatoutput puts the outputs of a FlatZinc model into words and into JSON.
package flatoutput

import (
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"fixpoint/solver/flatzinc"
)

// Element names one of an output's Vars, as in "x[2,0]".
func Element(output flatzinc.Output, at int) string {
	if len(output.Indexes) == 0 {
		return output.Name
	}
	return output.Name + "[" + strings.Join(indexes(output, at), ",") + "]"
}

// Matrix names the one that holds an element, in an output of two dimensions or
// more, as in "x[2,..,..]".
func Matrix(output flatzinc.Output, at int) string {
	if len(output.Indexes) <= 2 {
		return output.Name
	}
	return output.Name + "[" + strings.Join(indexes(output, at)[:len(output.Indexes)-2], ",") + ",..,..]"
}

func indexes(output flatzinc.Output, at int) []string {
	texts := make([]string, len(output.Indexes))
	for i, set := range slices.Backward(output.Indexes) {
		size := set.Max - set.Min + 1
		texts[i], at = strconv.Itoa(set.Min+at%size), at/size
	}
	return texts
}

// Value writes one of an output's values.
func Value(output flatzinc.Output, value int) string {
	if output.Bool {
		return strconv.FormatBool(value != 0)
	}
	return strconv.Itoa(value)
}

// JSON returns a solution as an object in the order of the outputs, with a list
// for each dimension of an array.
func JSON(outputs []flatzinc.Output, solution []int) json.RawMessage {
	text := []byte{'{'}
	for i, output := range outputs {
		if i > 0 {
			text = append(text, ',')
		}
		name, _ := json.Marshal(output.Name) // a string always can be
		text = appendNested(append(append(text, name...), ':'), output, solution)
	}
	return append(text, '}')
}

func appendNested(text []byte, o flatzinc.Output, solution []int) []byte {
	switch {
	case len(o.Vars) == 0:
		return append(text, "[]"...)
	case len(o.Indexes) == 0:
		return append(text, Value(o, solution[o.Vars[0]])...)
	}
	before := byte('[')
	for part := range slices.Chunk(o.Vars, len(o.Vars)/(o.Indexes[0].Max-o.Indexes[0].Min+1)) {
		text = appendNested(append(text, before), flatzinc.Output{Indexes: o.Indexes[1:], Vars: part, Bool: o.Bool}, solution)
		before = ','
	}
	return append(text, ']')
}
