package emit

import "fixpoint/solver/flatzinc/internal/ir"

// An Encoder undoes a Decoder.
type Encoder struct {
	origins  []int32
	formulas []ir.Formula
}

// Encode returns the values of the solver's variables, given those of the file's.
// It appends to its argument.
func (e Encoder) Encode(values []int) []int {
	for _, formula := range e.formulas {
		values = append(values, formula(values))
	}
	encoded := make([]int, max(len(e.origins), 1)) // the solver always has a variable
	for n, v := range e.origins {
		encoded[n] = values[v]
	}
	return encoded
}
