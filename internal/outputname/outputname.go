// Package outputname names the parts of what a FlatZinc model prints, as MiniZinc would.
package outputname

import (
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
